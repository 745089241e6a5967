// Package generate lists the sentences of a grammar, shortest first or at random.
package generate

// This file lists sentences in order of length, by a best-first search of our own design.
//
// Every rule is cut into joints of two parts: S → A B C says that S is A and then the tail "B C", and
// that this tail is B and then the tail "C". Each part keeps a list of its phrases. A candidate names one
// phrase from each side of a joint, and joining the two gives a phrase of the joint's whole.
//
// Candidates wait on an agenda, ranked by the length of the shortest sentence that could contain their
// phrase. The invariant is that each part gets its phrases shortest first. So the candidate (i, j) need
// not be offered until (i, j-1) has been taken, nor (i, 0) until (i-1, 0) has, and the agenda stays
// finite though the language may not be.

import (
	"context"
	"fmt"
	"iter"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/queue"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/length"
)

const (
	// costOfCandidate is how many steps of limit.Listing a candidate and its phrase count for.
	costOfCandidate = 20
	maxCandidates   = limit.Listing / costOfCandidate
)

var (
	// ErrTooLong ends a listing at a sentence past the limit on words.
	ErrTooLong = fmt.Errorf("the next sentence is longer than the limit of %s words", text.Number(grammars.MaxWords))
	// ErrTooMany ends a listing that has tried too many phrases.
	ErrTooMany = fmt.Errorf("stopped at the limit of %s phrases tried; --random has no such limit",
		text.Number(maxCandidates))
)

// part is a category, a word, or the tail of a rule.
type part struct {
	phrases []*phrase       // those found so far, shortest first
	known   map[uint64]bool // their hashes
	waiting []candidate     // the candidates that need this part's next phrase
	around  int             // the fewest words that a sentence has around this part
}

// joint is a rule with exactly two parts on its right side: whole → first second.
type joint struct{ whole, first, second *part }

// candidate joins the i-th phrase of a joint's first part to the j-th of its second.
type candidate struct {
	*joint
	i, j int32
}

// rankedCandidate is a candidate on the agenda, where both of its phrases are known.
type rankedCandidate struct {
	candidate
	sentenceLength int   // of the shortest sentence that could contain the joined phrase
	length         int32 // of the joined phrase
	number         int32 // in order of arrival on the agenda
}

// precedes orders the agenda. For sentences of one length the longer
// phrase goes first, because it is nearer to being a sentence.
func precedes(a, b rankedCandidate) bool {
	switch {
	case a.sentenceLength != b.sentenceLength:
		return a.sentenceLength < b.sentenceLength
	case a.length != b.length:
		return a.length > b.length
	}
	return a.number < b.number
}

// lister is the state of one listing.
type lister struct {
	agenda *queue.Queue[rankedCandidate]
	pushed int32 // how many candidates have been put on the agenda
}

// Shortest yields each sentence once, shortest first. It makes a phrase only once it has reached
// the length of the shortest sentence that could contain it. If the language is finite, the listing ends.
func Shortest(ctx context.Context, g *grammars.Grammar) iter.Seq2[[]string, error] {
	return agreeing(ctx, g, shortest(g))
}

// shortest is Shortest without regard to features.
func shortest(g *grammars.Grammar) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		l := &lister{agenda: queue.New(precedes)}
		start := l.makeParts(g)
		for l.agenda.Len() > 0 {
			next := l.agenda.Pop()
			if next.sentenceLength > grammars.MaxWords {
				yield(nil, ErrTooLong)
				return
			}
			if l.pushed > maxCandidates {
				yield(nil, ErrTooMany)
				return
			}
			l.offerSuccessors(next.candidate)
			joined := join(next.first.phrases[next.i], next.second.phrases[next.j])
			if next.whole.known[joined.hash] {
				continue
			}
			l.add(next.whole, joined)
			if next.whole != start { // The phrase is not a sentence.
				continue
			}
			if !yield(joined.words(g), nil) {
				return
			}
		}
	}
}

// makeParts cuts the rules that some sentence uses into joints, offers the first
// candidate of each, and gives the words their phrases. It returns the start category's part.
func (l *lister) makeParts(g *grammars.Grammar) *part {
	lengths := length.Measure(g)
	around := lengths.Around(g)
	empty := &part{} // the tail after a rule's last symbol
	categories := make([]part, len(g.Categories()))
	words := make([]part, len(g.Words()))
	partOf := func(s grammars.Symbol) *part {
		if s.IsWord() {
			return &words[^s] // Words count down from -1, and ^s is -1-s.
		}
		return &categories[s]
	}

	for i, rule := range g.Rules() {
		if around[rule.Category] == length.Never || lengths.OfRule(i) == length.Never { // No sentence uses the rule.
			continue
		}
		whole := partOf(rule.Category)
		whole.around = around[rule.Category]
		if len(rule.RHS) == 0 {
			l.offer(candidate{joint: &joint{whole: whole, first: empty, second: empty}})
		}
		for dot, s := range rule.RHS {
			tail := empty
			if dot+1 < len(rule.RHS) {
				tail = &part{around: whole.around + lengths.Of(s)}
			}
			l.offer(candidate{joint: &joint{whole: whole, first: partOf(s), second: tail}})
			whole = tail
		}
	}

	l.add(empty, emptyPhrase())
	for i := range words {
		l.add(&words[i], wordPhrase(i))
	}
	return partOf(g.Start())
}

// add gives a part a phrase that is new to it, and offers again the candidates that waited for one.
func (l *lister) add(to *part, p *phrase) {
	if to.known == nil {
		to.known = map[uint64]bool{}
	}
	to.known[p.hash] = true
	to.phrases = append(to.phrases, p)

	waiting := to.waiting
	to.waiting = nil
	for _, c := range waiting {
		l.offer(c)
	}
}

// offerSuccessors offers the candidates that come next after c, in such a way that each pair (i, j) is offered once.
func (l *lister) offerSuccessors(c candidate) {
	l.offer(candidate{joint: c.joint, i: c.i, j: c.j + 1})
	if c.j == 0 {
		l.offer(candidate{joint: c.joint, i: c.i + 1, j: 0})
	}
}

// offer puts a candidate on the agenda. If one of its phrases has not been found yet, it waits in that part instead.
func (l *lister) offer(c candidate) {
	if int(c.i) == len(c.first.phrases) {
		c.first.waiting = append(c.first.waiting, c)
		return
	}
	if int(c.j) == len(c.second.phrases) {
		c.second.waiting = append(c.second.waiting, c)
		return
	}
	l.pushed++
	words := c.first.phrases[c.i].length + c.second.phrases[c.j].length
	l.agenda.Push(rankedCandidate{
		candidate:      c,
		sentenceLength: int(words) + c.whole.around,
		length:         words,
		number:         l.pushed,
	})
}
