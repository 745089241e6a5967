// Package trace defines the events that a recognizer sends, and the Timeline that
// records them and answers what the table held at any step.
//
// The words used throughout:
//
//	position      a gap between words, from 0 to the number of words
//	entry         the table's cell for one category at one position
//	result        a position where an entry's category can end
//	continuation  the rest of a caller's rule, waiting in an entry for results
//	item          a rule with a dot, and the span matched before the dot
//	step          an event's number, from 1
package trace

import (
	"errors"
	"slices"
)

// A run that ends without a verdict returns an error that wraps one of these, or its context's.
var (
	ErrLoop  = errors.New("the recognizer loops")
	ErrLimit = errors.New("stopped at the limit")
)

// Kind says what an Event reports.
type Kind uint8

// The kinds of event, with the fields that each sets.
const (
	Call    Kind = iota + 1 // Category is called at From
	Predict                 // its rules will run; a memo in continuation-passing style makes the entry now
	Expand                  // its Alternative begins
	Scan                    // Word is tried at From, and matches if OK
	Result                  // Category reached To from From, perhaps as a Duplicate
	Replay                  // the continuation of the step Caller resumes with that result, perhaps a Stored one
	Store                   // the direct memo stores the entry of Category at From, now that it has returned
	Loop                    // Category was called at From beneath itself, and the run ends
	Done                    // the run finished, with the start category's Ends

	// These are sent only by the strategies that begin with the words. There a Call is an item that waits.

	Read    // the sentence's Word, at From, is taken in
	Begin   // an Alternative of Category is started by its first symbol, as an item from From to To
	Split   // CKY cuts the span From to To at Middle; it is OK if some rule joins the two cells
	Combine // an Alternative of Category does so

	// These are sent only for a grammar with features.

	Clash  // the result that its cause handed over, a Category from From to To, does not unify: see Timeline.Clash
	Reduce // a meaning of the complete Category takes one step, the Alternative-th, toward its normal form
)

var kindNames = []string{"", "call", "predict", "expand", "scan", "result", "replay", "store", "loop", "done", "read", "begin", "split", "combine", "clash", "reduce"}

func (k Kind) String() string { return kindNames[k] }

// KindNamed is the inverse of Kind.String.
func KindNamed(name string) (Kind, bool) {
	i := slices.Index(kindNames, name)
	return Kind(max(i, 0)), i > 0
}

// Event is one thing that a recognizer did.
type Event struct {
	Step  int
	Cause int // the step that led to this one; 0 for the first call and for Done
	Kind  Kind

	OK, Duplicate, Stored, Accepted bool

	Category    string
	Word        string
	From, To    int
	Middle      int
	Alternative int // from 0, in the order written
	Caller      int
	Result      int   // of a Replay under a grammar with features: the step that found what it hands over
	Ends        []int // ascending
}
