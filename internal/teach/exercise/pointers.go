package exercise

// Back-pointers, by the numbers that the file itself gives its items.

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

// labels are the numbers of a file's entries.
type labels struct {
	entries  map[string][]Item // an entry that cannot be read has NoRule
	of       map[Item]string
	highest  int
	restarts bool // each column is numbered by itself
}

// newLabels returns none unless most entries have a number. A sheet that gives the operations numbers only its blanks.
func newLabels(sheet handwriting.Sheet) labels {
	const mostAlike = 100
	labelled := sift.Keep(sheet.Entries, func(e handwriting.Entry) bool { return e.Label != "" })
	if 2*len(labelled) < len(sheet.Entries) || sheet.OperationsGiven {
		return labels{}
	}
	l := labels{entries: map[string][]Item{}, of: map[Item]string{}}
	for _, e := range labelled {
		if e.Err != nil {
			e.Rule = NoRule
		}
		l.of[e.Item] = e.Label
		alike := l.entries[e.Label]
		if len(alike) < mostAlike && !slices.Contains(alike, e.Item) {
			l.entries[e.Label] = append(alike, e.Item)
		}
		number, _ := strconv.Atoi(e.Label) // One such as 2.1 is not the highest.
		l.highest = max(l.highest, number)
	}
	l.highest += sheet.Blanks
	l.restarts = len(labelled) > len(l.entries)+1 // One number that is used twice may be a slip.
	return l
}

func (l labels) exist() bool { return l.entries != nil }

func (m *marking) checkPointers(entries []*noted) {
	l := newLabels(m.sheet)
	hasPointers := func(n *noted) bool { return len(n.Pointers) > 0 }
	if l.exist() {
		m.takeBareAsPointers(l, entries)
	} else if slices.ContainsFunc(entries, hasPointers) {
		m.findings = append(m.findings, "back-pointers not checked, for the items have no numbers")
	}
	entries = sift.Keep(entries, func(n *noted) bool { return len(n.Cited) > 0 || l.exist() && hasPointers(n) })
	m.checked(len(entries), "back-pointer", "")
	for _, n := range entries {
		if cited, ok := m.wrongSources(l, n); !ok {
			way, _ := m.derive(m.truth, n.Item)
			n.fault(WrongPointer, "the item is right, but it is not made from %s; one way is to %s%s", cited, m.How(way), l.numbers(way))
		}
	}
}

// takeBareAsPointers takes the numbers that nothing explains for back-pointers, if most of them are right as such.
func (m *marking) takeBareAsPointers(l labels, entries []*noted) {
	bare := sift.Keep(entries, (*noted).hasBare)
	right := sift.Count(bare, func(n *noted) bool { return m.pointsRightly(l, n, n.Bare) })
	if 2*right <= len(bare) {
		return
	}
	for _, n := range bare {
		n.Pointers = append(n.Pointers, n.Bare)
		n.Bare = nil
	}
}

// wrongSources returns the first of an entry's ways that is no way to make it.
func (m *marking) wrongSources(l labels, n *noted) (cited string, ok bool) {
	isWrong := func(item Item) bool {
		_, wrong := m.wrong[item]
		return wrong
	}
	if len(n.Cited) > 0 && !slices.ContainsFunc(n.Cited, isWrong) && !m.isMadeFrom(n.Item, n.Cited) {
		return text.List(text.Map(n.Cited, m.Text), "and", 2), false
	}
	for _, group := range n.Pointers {
		if l.exist() && !m.pointsRightly(l, n, group) && !m.isPrinted(n, group) {
			return text.List(group, "and", 4), false
		}
	}
	return "", true
}

// numbers writes the file's numbers for the sources of a way, if it has them all.
func (l labels) numbers(way Way) string {
	numbers := text.Map(way.Sources, func(source Item) string { return l.of[source] })
	if len(numbers) == 0 || slices.Contains(numbers, "") {
		return ""
	}
	return " (" + strings.Join(numbers, ", ") + ")"
}

// pointsRightly reports whether some labels name a way to make an entry.
func (m *marking) pointsRightly(l labels, n *noted, group []string) bool {
	var sources []Item
	knowsAll := !l.restarts
	for i, label := range group {
		named := m.entriesNamed(l, n, label)
		fitting := slices.IndexFunc(named, func(item Item) bool { return m.truth.has[item] && m.takesPart(n.Item, item) })
		if fitting >= 0 {
			sources = append(sources, named[fitting])
			continue
		}
		number, _ := strconv.Atoi(label) // Anything else counts as column 0.
		isColumn := l.restarts && i+1 < len(group) && number <= n.To
		isWord := n.To > 0 && label == m.Words[n.To-1]
		if !isColumn && !isWord && !m.isCountedAlready(l, label, named, n.Item) {
			return false
		}
		knowsAll = false
	}
	return !knowsAll || m.isMadeFrom(n.Item, sources)
}

// entriesNamed returns the entries that a back-pointer may mean. Where each column is numbered by itself,
// 2.1 is the first of column 2, and a plain number beside such a one is in the entry's own column.
func (m *marking) entriesNamed(l labels, n *noted, label string) []Item {
	if hasColumn(label) && len(l.entries[label]) > 0 {
		return l.entries[label]
	}
	written, index := splitLabel(label)
	if !l.restarts || !slices.ContainsFunc(slices.Concat(n.Pointers...), hasColumn) {
		return l.entries[index]
	}
	column := n.To
	if hasColumn(label) {
		number, _ := strconv.Atoi(written) // The 0 of ".5" may be left out.
		column = number - m.sheet.Numbering.First
	}
	return sift.Keep(l.entries[index], func(item Item) bool { return item.To == column || !m.truth.has[item] })
}

func hasColumn(label string) bool { return strings.Contains(label, ".") }

// splitLabel returns the two parts of a label such as 2.1. A plain number has no column.
func splitLabel(label string) (column, index string) {
	if !hasColumn(label) {
		return "", label
	}
	column, index, _ = strings.Cut(label, ".")
	return column, index
}

// isCountedAlready reports whether a label is that of a wrong line, or of one that is not there.
// An item that points to it makes no further mistake.
func (m *marking) isCountedAlready(l labels, label string, named []Item, item Item) bool {
	if len(named) > 0 {
		return slices.ContainsFunc(named, func(source Item) bool { return !m.truth.has[source] })
	}
	_, index := splitLabel(label)
	number, err := strconv.Atoi(index)
	mayBeMissing := number <= l.highest+max(1, len(m.report.Missing)) // The last lines may be the ones that are lost.
	return err == nil && mayBeMissing && m.lacksSource(item)
}

// lacksSource reports whether an item can be made from something that the file has no entry for, such as a word.
func (m *marking) lacksSource(item Item) bool {
	if item.Dot > 0 && slices.ContainsFunc(Symbols(m.Grammar, item)[:item.Dot], grammars.Symbol.IsWord) {
		return true
	}
	return slices.ContainsFunc(m.truth.items, func(source Item) bool { return !m.isWritten(source) && m.takesPart(item, source) })
}

// A key is a numbered worksheet's chart, by item.
type key map[Item]render.Row

func (m *Marker) worksheetKeys(ctx context.Context) (keys []key) {
	for _, convention := range []trace.Convention{trace.Classic, trace.JM} {
		run, err := record.Run(ctx, m.Grammar, m.Words, trace.Method{Convention: convention}, m.maxSteps, nil)
		if err != nil {
			continue // No such sheet can have been printed.
		}
		k := key{}
		for _, row := range render.Rows(run, run.Len()) {
			row.Step = 0
			k[row.Item] = row
		}
		keys = append(keys, k)
	}
	return keys
}

// isPrinted reports whether a worksheet gave a back-pointer. It may name a blank, and blanks may be filled in any order.
func (m *marking) isPrinted(n *noted, group []string) bool {
	isGroup := func(way []int) bool { return slices.Equal(text.Map(way, strconv.Itoa), group) }
	return m.sheet.PointersGiven && slices.ContainsFunc(m.keys(), func(k key) bool {
		row, ok := k[n.Item]
		return ok && strconv.Itoa(row.Number) == n.Label && slices.ContainsFunc(row.Ways, isGroup)
	})
}
