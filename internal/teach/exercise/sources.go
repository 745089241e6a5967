package exercise

// What an item may be said to be made from. Textbooks point to the two items of a step, to one of them, or to all the children.

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// takesPart reports whether a true item can be among the back-pointers of another.
func (t *Task) takesPart(item, source Item) bool {
	if t.isMadeFrom(item, []Item{source}) {
		return true
	}
	if t.Strategy == trace.CKY {
		return false
	}
	isInside := item.From <= source.From && source.To <= item.To && source != item
	return isInside && t.isPhrase(source) && slices.Contains(Symbols(t.Grammar, item)[:item.Dot], categoryOf(t.Grammar, source))
}

func (t *Task) isPhrase(item Item) bool {
	_, active := Next(t.Grammar, item)
	return !active && item.Rule != spell.Dummy
}

func (t *Task) isPhraseAt(item Item, category grammars.Symbol, from int) bool {
	return t.isPhrase(item) && item.From == from && categoryOf(t.Grammar, item) == category
}

// isMadeFrom reports whether some items are the sources of another: those of one step, of several such steps, or all its children.
func (t *Task) isMadeFrom(item Item, sources []Item) bool {
	if slices.ContainsFunc(sources, func(source Item) bool { return !t.truth.has[source] }) {
		return false
	}
	size := 2
	phrases := sift.Count(sources, t.isPhrase)
	areAlike := phrases == 0 || phrases == len(sources)
	if areAlike && t.Strategy != trace.CKY { // Each stands for a way of its own.
		size = 1
	}
	for step := range slices.Chunk(sources, size) {
		if !t.isOneStep(item, step) {
			return t.Strategy != trace.CKY && t.areChildren(item, sources)
		}
	}
	return true
}

// isOneStep reports whether one operation makes an item from some true items, and perhaps one other.
func (t *Task) isOneStep(item Item, sources []Item) bool {
	if item == dummy {
		return sources[0] == dummy // It has no source, and programs write so.
	}
	symbols := Symbols(t.Grammar, item)
	beginsMatched := item.Dot == 1 && (symbols[0].IsWord() || t.Strategy == trace.LeftCorner)
	beginsRule := item.Rule != spell.Dummy && (item.Dot == 0 || beginsMatched)
	if beginsRule && len(sources) == 1 && t.leadsTo(sources[0], item) {
		return true
	}
	for _, making := range t.makings(t.truth, item) {
		if !slices.ContainsFunc(sources, func(source Item) bool { return !slices.Contains(making.parts, source) }) {
			return true
		}
	}
	return false
}

// leadsTo reports whether an item is a reason to begin another's rule: it wants its category or, bottom-up, is its first symbol.
func (t *Task) leadsTo(source, item Item) bool {
	symbols := Symbols(t.Grammar, item)
	if t.Strategy == trace.BottomUp {
		return len(symbols) > 0 && slices.Contains(t.truth.begun[spot{symbols[0], item.From}], source)
	}
	next, active := Next(t.Grammar, source)
	return active && source.To == item.From && (next == categoryOf(t.Grammar, item) || t.Strategy == trace.LeftCorner)
}

// areChildren reports whether some true items are the phrases that an item has matched, in order. Those of one word may be left out.
func (t *Task) areChildren(item Item, children []Item) bool {
	position := item.From
	for _, symbol := range Symbols(t.Grammar, item)[:item.Dot] {
		switch {
		case len(children) > 0 && t.isPhraseAt(children[0], symbol, position):
			position = children[0].To
			children = children[1:]
		case symbol.IsWord() || slices.ContainsFunc(t.truth.begun[spot{symbol, position}], t.isPartOfSpeech):
			position++
		default:
			return false
		}
	}
	return position == item.To && len(children) == 0
}
