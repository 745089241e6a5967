package handwriting

// A tree or a derivation is often written below a chart. It is full of categories, and is no part of the chart.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
)

// showsParse reports whether some text is a derivation, or a line of a tree in brackets.
func (r *Reader) showsParse(s string) bool {
	ts := r.lexCell(s)
	hasNumber := slices.ContainsFunc(ts, func(t token) bool { return t.kind == numberToken && !r.inSentence(t.text) })
	return !hasNumber && (r.isTree(ts) || r.isDerivation(ts))
}

// isTree reports whether some tokens begin as "(S (NP" or "[NP she" do.
func (r *Reader) isTree(ts tokens) bool {
	if !ts.at(0).isMark("([") || ts.at(1).kind != categoryToken {
		return false
	}
	beginsPhrase := ts.at(2).isMark("([") && ts.at(3).kind == categoryToken
	isWord := ts.at(2).kind == wordToken && r.inSentence(ts[2].text)
	return beginsPhrase || isWord
}

// isDerivation reports whether some tokens lead on from the start category by double arrows, with no dot or comma.
func (r *Reader) isDerivation(ts tokens) bool {
	start := ts.index(categoryToken)
	if start == len(ts) || ts[start].symbol != r.grammar.Start() || ts.at(start+1).kind != arrowToken {
		return false
	}
	isStep := func(t token) bool { return t.kind == arrowToken && strings.ContainsAny(t.text, "=⇒⟹") }
	marksItem := func(t token) bool { return t.isMark(",;.•·") && !r.inSentence(t.text) }
	steps := ts[start : len(ts)-1] // The last token may be a full stop.
	return sift.Count(steps, isStep) > 1 && !slices.ContainsFunc(steps, marksItem)
}
