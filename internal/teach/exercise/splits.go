package exercise

// The back-pointers of CKY's table: the two parts of an entry, their cells, and the split between them.

import (
	"slices"
	"strconv"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/handwriting"
)

// splitNaming is how a file writes the cells of two parts, and the split between them.
type splitNaming struct {
	cells spell.Numbering
	by    splitMark
}

// splitMark is the number that stands for a split.
type splitMark int

const (
	endOfFirst splitMark = iota // the second number of the first part's cell, which may be its length
	startOfSecond
	lastWordOfFirst
)

func (s splitNaming) split(first, second Item) int {
	switch s.by {
	case startOfSecond:
		return second.From + s.cells.First
	case lastWordOfFirst:
		return first.To - 1 + s.cells.First
	}
	return s.cells.End(first.From, first.To)
}

func (s splitNaming) cell(part Item) [2]int {
	a, b := s.cells.Numbers(part.From, part.To)
	return [2]int{a, b}
}

// splitNamings returns those that go with the names of the file's cells. A bare grid may use any.
func (m *marking) splitNamings() (namings []splitNaming) {
	numberings := []spell.Numbering{m.sheet.Numbering}
	if m.sheet.IsGrid {
		numberings = append(numberings, handwriting.Numberings...)
	}
	for _, numbering := range numberings {
		namings = append(namings, splitNaming{numbering, endOfFirst}, splitNaming{numbering, startOfSecond})
		if numbering.Ends == spell.ByLength {
			namings = append(namings, splitNaming{numbering, lastWordOfFirst})
		}
	}
	return namings
}

func (m *marking) checkWays(entries []*noted) {
	// A wrong entry has been counted already, so a way may rest on one.
	table := newChart(m.Grammar, m.truth.items...)
	for item := range m.wrong {
		table.add(item)
	}
	isLong := func(n *noted) bool { return n.To-n.From > 1 }
	m.checkEntryNumbers(table, sift.Keep(entries, isLong))
	m.takeBareAsSplits(table, entries, isLong)
	entries = sift.Keep(entries, func(n *noted) bool { return len(n.Ways) > 0 && isLong(n) })
	isRight := func(naming splitNaming, n *noted) bool { return m.wrongWay(table, naming, n.Item, n.Ways) == "" }
	naming := likeliest(m.splitNamings(), shareOfNumbers, entries, isRight)
	m.checked(len(entries), "back-pointer", "")
	for _, n := range entries {
		if kind := m.wrongWay(table, naming, n.Item, n.Ways); kind != "" {
			way, _ := m.derive(m.truth, n.Item)
			first, second := way.Sources[0], way.Sources[1]
			n.fault(kind, "the entry is right, but it is not made in that way; one way is to %s, split at %d", m.How(way), naming.split(first, second))
		}
	}
}

// checkEntryNumbers checks pairs such as (9, 12) as the numbers of two entries, if more are right so than as cells.
func (m *marking) checkEntryNumbers(table *chart, entries []*noted) {
	l := newLabels(m.sheet)
	isNumbered := l.exist() && !l.restarts
	if isNumbered {
		m.takeBareAsPointers(l, sift.Keep(entries, func(n *noted) bool { return len(n.Bare)%2 == 0 }))
	}
	paired := sift.Keep(entries, func(n *noted) bool { return len(n.Pointers) > 0 })
	rightAsEntries := sift.Count(paired, func(n *noted) bool { return isNumbered && m.pointsRightly(l, n, n.Pointers[0]) })
	areCells := slices.ContainsFunc(m.splitNamings(), func(naming splitNaming) bool {
		isRight := func(n *noted) bool { return len(n.Ways) > 0 && m.wrongWay(table, naming, n.Item, n.Ways) == "" }
		return sift.Count(paired, isRight) >= rightAsEntries
	})
	if !areCells {
		for _, n := range paired {
			n.Ways = sift.Keep(n.Ways, func(way handwriting.Way) bool { return way.Cells == nil })
		}
		m.checkPointers(paired)
	} else if slices.ContainsFunc(paired, func(n *noted) bool { return len(n.Ways) == 0 }) {
		m.findings = append(m.findings, "pairs of numbers not checked")
	}
}

// takeBareAsSplits does so if most of them are right, or if they stand just where splits would: alone by most long entries, and by no others.
func (m *marking) takeBareAsSplits(table *chart, entries []*noted, isLong func(*noted) bool) {
	asWays := func(n *noted) []handwriting.Way {
		ways := slices.Clone(n.Ways)
		for _, digits := range n.Bare {
			split, _ := strconv.Atoi(digits) // It is whole.
			if len(ways) != 1 || len(n.Bare) > 1 {
				ways = append(ways, handwriting.Way{})
			}
			ways[len(ways)-1].Split = []int{split}
		}
		return ways
	}
	bare := sift.Keep(entries, (*noted).hasBare)
	long := sift.Keep(bare, isLong)
	mostAreRight := slices.ContainsFunc(m.splitNamings(), func(naming splitNaming) bool {
		right := sift.Count(long, func(n *noted) bool { return m.wrongWay(table, naming, n.Item, asWays(n)) == "" })
		return 4*right > 3*len(long)
	})
	single := sift.Count(long, func(n *noted) bool { return len(n.Bare) == 1 })
	standAsSplits := len(long) == len(bare) && 2*single > sift.Count(entries, isLong)
	if !mostAreRight && !standAsSplits {
		return
	}
	for _, n := range long {
		n.Ways = asWays(n)
		n.Bare = nil
	}
}

// wrongWay returns the kind of mistake in the first of some ways that does not make an item, or nothing.
func (t *Task) wrongWay(table *chart, naming splitNaming, item Item, ways []handwriting.Way) Kind {
	for _, way := range ways {
		makings := t.makings(table, item)
		if way.OfCell {
			makings = t.makingsOfCell(table, item.From, item.To)
		}
		fitting := sift.Keep(makings, func(m making) bool { return t.hasParts(m, naming, way) })
		if len(fitting) == 0 {
			return WrongPointer
		}
		for _, split := range way.Split {
			if !slices.ContainsFunc(fitting, func(m making) bool { return naming.split(m.parts[0], m.parts[1]) == split }) {
				return WrongSplit
			}
		}
	}
	return ""
}

func (t *Task) makingsOfCell(table *chart, from, to int) (makings []making) {
	for category := range grammars.Symbol(len(t.Grammar.Categories())) {
		if t.inCell(table, category, from, to) {
			makings = append(makings, t.makings(table, t.Phrase(category, from, to))...)
		}
	}
	return makings
}

func (t *Task) hasParts(m making, naming splitNaming, way handwriting.Way) bool {
	for i, part := range m.parts {
		otherPart := way.Parts != nil && way.Parts[i] != categoryOf(t.Grammar, part)
		otherCell := way.Cells != nil && way.Cells[i] != naming.cell(part)
		if otherPart || otherCell {
			return false
		}
	}
	return true
}
