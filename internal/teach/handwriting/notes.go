package handwriting

// What is written beside an entry.

import (
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Notes are what a file says about an entry.
type Notes struct {
	Label       string            // the number that the file gives it
	Operation   string            // Start, Predict, Scan or Complete
	Pointers    [][]string        // the labels of the items that it is made from, for each way given
	Cited       []trace.Item      // or those items, written out
	Ways        []Way             // in CKY's table
	Value       *Value            // a probability, or its logarithm
	MayBeWeight bool              // it stands in square brackets after a rule, as in a grammar file
	HasRemark   bool              // some note is left out, for words stand beside it
	MayList     []grammars.Symbol // categories in its remark that may be further entries of its cell
	IsCopy      bool              // it is one of several of a category in its cell, as S₂ is
	Bare        []string          // whole numbers with nothing to say what they are

	BareIsNoValue bool // the last of them may be a split point, or half of a number
}

// itemNotes reads the tokens that the span of an item has left.
func (r *Reader) itemNotes(d itemDraft, p placement, numbering spell.Numbering) (notes Notes) {
	for _, t := range p.before {
		if t.kind == numberToken {
			notes.Label = t.text
		}
	}
	if r.speaksOfOperation(p.after) {
		notes.HasRemark = true
	} else {
		notes.Operation = r.operationIn(slices.Concat(p.before, p.after))
	}
	rest := p.after
	if r.grammar.Weighted() {
		notes.Value, rest = takeValue(r.withoutWeightOfOne(d.rule, rest))
		notes.MayBeWeight = notes.Value != nil && strings.Contains(p.after.String(), "["+notes.Value.Text+"]")
	}
	notes.Pointers, notes.Bare = r.pointersIn(rest)
	for _, cited := range d.cited {
		if place, _, err := cited.place([]placing{pairAfter}); err == nil {
			from, to := place.span(numbering)
			notes.Cited = append(notes.Cited, trace.Item{Rule: cited.rule, Dot: cited.dot, From: from, To: to})
		}
	}
	if len(d.cited) > 0 { // Their numbers may stand before them.
		notes.Pointers, notes.Bare = nil, nil
	}
	return notes
}

// withoutWeightOfOne drops a [1] if that is the weight of the rule, for it would be taken for a back-pointer.
func (r *Reader) withoutWeightOfOne(rule int, ts tokens) tokens {
	if rule == spell.Dummy || r.grammar.Rules()[rule].Weight != 1 {
		return ts
	}
	for i, t := range ts {
		if t.isMark("[") && ts.at(i+1).text == "1" && ts.at(i+2).isMark("]") {
			return slices.Concat(ts[:i], ts[i+3:])
		}
	}
	return ts
}

// speaksOfOperation reports whether a sentence leads up to the name of one, as in "empty, so complete it at once".
func (r *Reader) speaksOfOperation(ts tokens) bool {
	operation := slices.IndexFunc(ts, func(t token) bool { return operationOf(t) != "" })
	return operation > 0 && r.isProse(ts[:operation])
}

var operationLetters = map[string]string{"p": Predict, "s": Scan, "c": Complete}

// operationIn returns the first operation that some tokens name. A letter counts if it is their only word.
func (r *Reader) operationIn(ts tokens) string {
	var words []int
	for i, t := range ts {
		if operation := operationOf(t); operation != "" && !r.isCategory(t.text) && !ts.at(i+1).isMark("=") {
			return operation
		}
		isLabel := t.isAny(sourceWords) || t.isAny(valueLabels) && !t.is("p") // That may be short for predict.
		if t.kind == wordToken && !isLabel && !ts.endsName(i+1) {
			words = append(words, i)
		}
	}
	if len(words) != 1 {
		return ""
	}
	next := ts.at(words[0] + 1)
	if next.isMark("=:_") || next.isMark(openers) && next.gap == touching {
		return ""
	}
	return operationLetters[strings.ToLower(ts[words[0]].text)]
}

// pointersIn returns the numbers that are marked as back-pointers, a group for each way, and the other whole numbers.
func (r *Reader) pointersIn(ts tokens) (pointers [][]string, bare []string) {
	var group []string
	endGroup := func() {
		if len(group) > 0 {
			pointers = append(pointers, group)
			group = nil
		}
	}
	marked := false
	for i, t := range ts {
		switch {
		case t.isMark("|") && t.gap == wide: // The numbers of another column follow.
			endGroup()
			marked = false
		case t.isMark(closers+";|/") || t.is("or"):
			endGroup()
		case t.isMark(openers) || t.kind == arrowToken || t.isAny(sourceWords):
			marked = true
		case operationOf(t) != "": // With weights, the number after it may be one.
			marked = marked || !r.grammar.Weighted()
		case t.kind != numberToken || countsSomethingElse(ts, i):
		case marked || ts.endsName(i):
			group = append(group, setBefore(ts, i)+t.text)
		case t.isWhole():
			bare = append(bare, t.text)
		}
	}
	endGroup()
	return pointers, bare
}

// setBefore returns "2." for the 1 of S(2)(1), S(2).1 or S(2) 1, and otherwise nothing.
func setBefore(ts tokens, i int) string {
	set := i - 2 // Its closing bracket stands between the numbers.
	if ts.at(i - 1).isMark("([.") {
		set--
	}
	if namesSet(ts, set) {
		return ts[set].text + "."
	}
	return ""
}

// isSetNumber reports whether a token is the 2 of S(2).
func isSetNumber(ts tokens, i int) bool {
	opens := ts.at(i-1).isMark("[(") && ts.at(i-1).gap == touching
	return ts.at(i).isWhole() && ts.at(i-2).text == "S" && opens && ts.at(i+1).isMark("])")
}

// namesSet reports whether a number is that of a set, before that of one of its items.
func namesSet(ts tokens, i int) bool {
	itemNumberFollows := ts.at(i+2).isMark("([.") || ts.at(i+2).isWhole()
	return isSetNumber(ts, i) && itemNumberFollows
}

// countsSomethingElse reports whether a number is not that of an item, as in "rule 3", "parse 1" or "S(0)(2)".
func countsSomethingElse(ts tokens, i int) bool {
	isBracketed := ts.at(i - 1).isMark("[(")
	before := ts.at(i - 1)
	if before.isMark("#_=:") || isBracketed && before.gap == touching {
		before = ts.at(i - 2)
	}
	if namesSet(ts, i) || ts.at(i+1).is("more") || before.is("r") || before.is("w") {
		return true
	}
	namesItem := len(before.text) == 1 || operationOf(before) != "" || before.isAny(sourceWords) || before.isAny(itemWords)
	return before.kind == wordToken && !namesItem
}
