package exercise

// The notes on a right item are checked too. Like the spans, each kind may be meant in several ways.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/lexical"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// The kinds of mistake in a note, besides WrongOperation.
const (
	WrongPointer     Kind = "wrong back-pointer"
	WrongSplit       Kind = "wrong split point"
	WrongProbability Kind = "wrong probability"
)

// noted is an entry whose item is right, and what is wrong with its notes.
type noted struct {
	*handwriting.Entry
	faults  []Mistake
	follows int // the line of the mistake that its value follows from
}

func (n *noted) hasBare() bool { return len(n.Bare) > 0 }

func (n *noted) fault(kind Kind, format string, args ...any) {
	n.faults = append(n.faults, *mistake(kind, format, args...))
}

func (m *marking) checkNotes() {
	var entries []*noted
	for i := range m.sheet.Entries {
		if e := &m.sheet.Entries[i]; e.Err == nil && m.truth.has[e.Item] {
			entries = append(entries, &noted{Entry: e})
		}
	}
	m.takeBareAsValues(entries)
	if m.Strategy == trace.CKY {
		m.checkWays(entries)
	} else {
		m.checkOperations(entries)
		m.checkPointers(entries)
	}
	m.checkValues(entries)
	if slices.ContainsFunc(entries, (*noted).hasBare) {
		m.findings = append(m.findings, "other numbers not checked")
	}
	if remarks := sift.Count(entries, func(n *noted) bool { return n.HasRemark }); remarks > 0 {
		m.findings = append(m.findings, text.Count(remarks, "note")+" with a remark not checked")
	}
	m.reportNotes(entries)
}

// reportNotes counts an entry once, however many of its notes are wrong.
func (m *marking) reportNotes(entries []*noted) {
	seen := map[Item]bool{}
	for _, n := range entries {
		isFirst := !seen[n.Item]
		seen[n.Item] = true
		if len(n.faults) == 0 {
			continue
		}
		if isFirst {
			m.report.Right--
		}
		w := Wrong{Entry: *n.Entry, Mistake: n.faults[0], InNote: true}
		for _, fault := range n.faults[1:] {
			w.Why += "; and " + fault.String()
		}
		if w.Kind == Consequence {
			w.Follows = n.follows
		}
		m.report.Wrong = append(m.report.Wrong, w)
	}
}

// likeliest returns the way to read some notes under which most are right. The first is the usual one,
// and stands unless another makes at least a share of them right. Or else wrong notes could be explained away.
func likeliest[T any](ways []T, share float64, entries []*noted, isRight func(T, *noted) bool) T {
	best, most := ways[0], 0
	for i, way := range ways {
		right := sift.Count(entries, func(n *noted) bool { return isRight(way, n) })
		isEnough := i == 0 || float64(right) >= share*float64(len(entries))
		if right > most && isEnough {
			best, most = way, right
		}
		if most == len(entries) {
			break
		}
	}
	return best
}

// There are only three operations, so they often fit an unusual naming by chance. Numbers seldom do.
const shareOfOperations, shareOfNumbers = 0.9, 0.5

// checked says in the report that some notes were.
func (m *marking) checked(n int, noun, how string) {
	if n > 0 {
		m.findings = append(m.findings, strings.TrimSpace(fmt.Sprintf("%s checked %s", text.Count(n, noun), how)))
	}
}

// naming is what the operation beside an item may be meant to name.
type naming struct {
	how        string
	operations func(Item) []Operation // the usual one first
}

func (m *marking) checkOperations(entries []*noted) {
	entries = sift.Keep(entries, func(n *noted) bool { return n.Operation != "" })
	if m.sheet.OperationsGiven { // They stand by the blanks, which may be filled in any order.
		return
	}
	namings := []naming{{"", m.makers}, {"as what each item leads to", m.followers}}
	if m.sheet.Origin == handwriting.Worksheet {
		namings = namings[:1]
	}
	isRight := func(way naming, n *noted) bool {
		return slices.Contains(way.operations(n.Item), Operation(n.Operation))
	}
	way := likeliest(namings, shareOfOperations, entries, isRight)
	m.checked(len(entries), "operation", way.how)
	for _, n := range entries {
		if !isRight(way, n) {
			n.fault(WrongOperation, "the item is right, but its operation is %s, and not %s", way.operations(n.Item)[0], n.Operation)
		}
	}
}

// makers returns what the operation that adds an item may be called.
func (m *marking) makers(item Item) []Operation {
	g, symbols := m.Grammar, Symbols(m.Grammar, item)
	if item.Dot == 0 {
		opens := item == dummy || item.From == 0 && categoryOf(g, item) == g.Start()
		if opens || m.Strategy.Upward() {
			return []Operation{Predict, Start}
		}
		return []Operation{Predict}
	}
	last := symbols[item.Dot-1]
	names := []Operation{Complete}
	switch {
	case last.IsWord():
		names = []Operation{Scan}
	case m.isTerminal(item):
		names = []Operation{Scan, Complete}
	case g.Nullable(last) && m.truth.has[moved(item, -1, item.To)]: // Aycock and Horspool's predictor moves the dot itself.
		names = append(names, Predict)
	}
	if m.Strategy.Upward() && item.Dot == 1 && !m.isWritten(moved(item, -1, item.From)) {
		names = append(names, Start, Predict)
	}
	return names
}

// isTerminal reports whether the dot has just passed a category that the file treats as a word.
func (m *marking) isTerminal(item Item) bool {
	last := Symbols(m.Grammar, item)[item.Dot-1]
	return slices.ContainsFunc(m.truth.ended[spot{last, item.To}], func(found Item) bool { return m.implied[found] })
}

// followers returns what the operation that is applied to an item may be called.
func (m *marking) followers(item Item) []Operation {
	next, active := Next(m.Grammar, item)
	switch {
	case !active:
		return []Operation{Complete}
	case next.IsWord():
		return []Operation{Scan}
	case lexical.For(m.Grammar)[next]:
		return []Operation{Predict, Scan}
	}
	return []Operation{Predict, Start}
}
