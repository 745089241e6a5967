package exercise

// Textbooks and programs differ in which items they write down, above all in how they treat the words.
// A file that leaves out every item of some kind, and goes on as if it had them, follows such a manner.

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/index/corner"
	"chartwalk/internal/index/lexical"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// manner is a way to write a chart without some of its items.
type manner struct {
	name      string
	leavesOut func(Item) bool
	// isShown reports whether the file does leave them out, and has not merely stopped short of them.
	isShown func(leftOut []Item) bool
}

// askedItems returns a test of which true items a file must have. Those that its manner leaves out are taken for granted.
func (m *marking) askedItems() func(Item) bool {
	switch {
	case !m.lenient:
		return func(item Item) bool { return m.Convention != trace.Paper || !m.deadEnds[item] }
	case m.sheet.Blanks > 0:
		return m.askedByWorksheet()
	}
	m.implied = map[Item]bool{}
	for _, manner := range m.manners() {
		leftOut := sift.Keep(m.truth.items, func(item Item) bool {
			return item.Rule != spell.Dummy && !m.implied[item] && manner.leavesOut(item)
		})
		lacksAll := !slices.ContainsFunc(leftOut, m.isWritten)
		matters := slices.ContainsFunc(leftOut, m.isUsuallyAsked)
		if !lacksAll || !matters || !manner.isShown(leftOut) {
			continue
		}
		m.findings = append(m.findings, manner.name)
		for _, item := range leftOut {
			m.implied[item] = true
			m.right.add(item)
		}
	}
	return m.isUsuallyAsked
}

func (m *marking) isWritten(item Item) bool { return m.right.has[item] && !m.implied[item] }

// isUsuallyAsked leaves out the dummy start, the predictions of rules of one word, and the dead ends that are only counted.
func (m *marking) isUsuallyAsked(item Item) bool {
	isFolded := m.deadEnds[item] && (m.sheet.Folded[item.To] || m.sheet.Folded[handwriting.AnyColumn])
	return item.Rule != spell.Dummy && !m.predictsOneWord(item) && !isFolded
}

func (t *Task) isOneWord(item Item) bool {
	return item.Rule != spell.Dummy && lexical.Rule(t.Grammar.Rules()[item.Rule])
}

func (t *Task) predictsOneWord(item Item) bool { return item.Dot == 0 && t.isOneWord(item) }

func (t *Task) isPartOfSpeech(item Item) bool {
	return item.Rule != spell.Dummy && lexical.For(t.Grammar)[categoryOf(t.Grammar, item)]
}

// askedByWorksheet asks for all the items of the sheet that a file with blanks must be: the one that has as many rows.
func (m *marking) askedByWorksheet() func(Item) bool {
	paper := func(item Item) bool { return item.Rule != spell.Dummy && !m.deadEnds[item] }
	classic := func(item Item) bool { return item.Rule != spell.Dummy }
	jm := func(item Item) bool {
		return item == dummy || item.Rule != spell.Dummy && (item.Dot > 0 || !m.isPartOfSpeech(item))
	}
	if len(m.sheet.Folded) > 0 || m.Strategy.Upward() {
		return paper
	}
	misfit := func(asks func(Item) bool) int {
		rows := sift.Count(m.truth.items, asks) - len(m.sheet.Entries) - m.sheet.Blanks
		return max(rows, -rows) + len(m.right.items) - sift.Count(m.right.items, asks)
	}
	return slices.MinFunc([]func(Item) bool{classic, jm, paper}, func(a, b func(Item) bool) int { return misfit(a) - misfit(b) })
}

func (m *marking) manners() []manner {
	terminals := []manner{
		{"words without items of their own", m.isOneWord, m.areBuiltOn},
		{"parts of speech as terminals", m.isPartOfSpeech, m.areBuiltOn},
	}
	lookingAhead := manner{"only items that can go on with the next word", m.cannotGoOn(), m.looksAhead}
	switch m.Strategy {
	case trace.CKY:
		return nil
	case trace.BottomUp:
		return append(terminals, manner{"rules begun with their first symbol matched", m.hasNothingMatched, m.goesOnWithout}, lookingAhead)
	case trace.LeftCorner:
		return append(terminals, lookingAhead)
	}
	return append(terminals, manner{"words predicted only when they come next", m.predictsOtherWord, m.predictsNextWords})
}

// areBuiltOn reports whether the file has moved dots over the categories of some items. Over one alone, that may be a slip.
func (m *marking) areBuiltOn(leftOut []Item) bool {
	isBuiltOn := func(found Item) bool {
		return slices.ContainsFunc(m.yields(m.truth, found, Complete), m.isWritten)
	}
	return sift.Count(leftOut, isBuiltOn) > 1
}

func (t *Task) predictsOtherWord(item Item) bool {
	next, active := Next(t.Grammar, item)
	return item.Dot == 0 && active && next.IsWord() && !t.matches(next, item.To)
}

// predictsNextWords reports whether the file predicts the words that do come, and could have predicted some that does not.
func (m *marking) predictsNextWords(leftOut []Item) bool {
	predictsNext := func(item Item) bool {
		next, active := Next(m.Grammar, item)
		return item.Dot == 0 && active && next.IsWord() && m.matches(next, item.To)
	}
	predicted := sift.Count(m.right.items, predictsNext)
	predictsMost := predicted > 0 && 2*predicted >= sift.Count(m.truth.items, predictsNext)
	return predictsMost && slices.ContainsFunc(leftOut, m.couldMake)
}

func (m *marking) couldMake(item Item) bool {
	_, ok := m.derive(m.right, item)
	return ok
}

// looksAhead reports whether the file gets to the end without several items that it could have made.
// One that is left out may be a slip, and so may one more for each wrong entry.
func (m *marking) looksAhead(leftOut []Item) bool {
	if m.Strategy == trace.BottomUp && slices.ContainsFunc(m.right.items, m.isWrittenBeginning) {
		return false // Parsers that look ahead begin each rule with its first symbol matched.
	}
	end := slices.MaxFunc(m.truth.items, func(a, b Item) int { return a.To - b.To }).To
	getsToEnd := slices.ContainsFunc(m.right.items, func(item Item) bool { return item.To == end && m.isWritten(item) })
	unreadable := len(m.report.Wrong) // The other wrong entries join them later.
	slips := 1 + unreadable + len(m.wrong)
	return getsToEnd && sift.Count(leftOut, m.couldMake) > slips
}

func (m *marking) isWrittenBeginning(item Item) bool {
	return m.hasNothingMatched(item) && m.isWritten(item)
}

func (t *Task) hasNothingMatched(item Item) bool {
	return item.Dot == 0 && len(Symbols(t.Grammar, item)) > 0
}

func (m *marking) goesOnWithout(leftOut []Item) bool {
	return len(leftOut) > 1 && slices.ContainsFunc(m.right.items, func(item Item) bool { return item.Dot > 0 })
}

// cannotGoOn returns a test of whether what an item needs next cannot begin with the next word.
func (t *Task) cannotGoOn() func(Item) bool {
	beginnings := map[int]map[grammars.Symbol]bool{} // by position
	return func(item Item) bool {
		next, active := Next(t.Grammar, item)
		if !active || t.Grammar.Nullable(next) {
			return false
		}
		if beginnings[item.To] == nil {
			beginnings[item.To] = t.beginningAt(item.To)
		}
		return !beginnings[item.To][next]
	}
}

// beginningAt returns the symbols that can begin with the word after a position.
func (t *Task) beginningAt(position int) map[grammars.Symbol]bool {
	symbols := map[grammars.Symbol]bool{}
	if position == len(t.Words) {
		return symbols
	}
	for _, word := range t.Grammar.Matching(t.Words[position]) {
		symbols[word] = true
	}
	corners := corner.For(t.Grammar)
	for rules := corners.StartingWith(t.Grammar, t.Words[position]); len(rules) > 0; rules = rules[1:] {
		if category := t.Grammar.Rules()[rules[0]].Category; !symbols[category] {
			symbols[category] = true
			rules = append(rules, corners.Starting(category)...)
		}
	}
	return symbols
}
