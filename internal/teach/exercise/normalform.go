package exercise

// CKY needs Chomsky normal form, and there are many. A table may be for the student's own, if it lists the rules.

import (
	"context"
	"math"
	"slices"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// inOwnNormalForm marks a table that has faults again, by the rules that it lists, and returns whichever marking has fewer.
// It may instead say why those rules will not do.
func (m *marking) inOwnNormalForm(ctx context.Context, content string) (best *marking, disagreement string) {
	mayHaveOwnRules := m.Strategy == trace.CKY && m.sheet.Origin == handwriting.Foreign
	if !mayHaveOwnRules || m.faults() == 0 || len(content) > longestReread {
		return m, ""
	}
	hasEntry := map[int]bool{}
	for _, e := range m.sheet.Entries {
		hasEntry[e.Line] = true
	}
	listed := sift.Keep(m.reader.StatedRules(content), func(rule handwriting.StatedRule) bool { return !hasEntry[rule.Line] })
	stated, addsCategory := m.resolve(listed)
	for _, rules := range m.candidates(stated, len(listed)) {
		own, err := m.markerOf(ctx, rules)
		if err != nil {
			disagreement = "the rules that it lists cannot be used: " + err.Error()
			continue
		}
		disagreement = m.disagreement(own)
		if disagreement != "" {
			continue
		}
		work := own.compare(own.read(own.reader, content))
		if work.faults() > m.faults() && !m.hasOwnHelpers() {
			return m, ""
		}
		work.ownRules = listed
		return work, ""
	}
	if !addsCategory { // It has only misquoted the grammar.
		return m, ""
	}
	return m, disagreement
}

// passedOver returns the lines that had no part in the marks.
func (m *marking) passedOver() []handwriting.Line {
	hasRule := map[int]bool{}
	for _, rule := range m.ownRules {
		hasRule[rule.Line] = true
	}
	return slices.DeleteFunc(m.sheet.PassedOver, func(line handwriting.Line) bool { return hasRule[line.Number] })
}

// candidates returns the grammars that a file may mean by the short ones among some number of rules.
func (m *Marker) candidates(stated []shortRule, listed int) [][]shortRule {
	if len(stated) == 0 {
		return nil
	}
	given := shortRules(m.written)
	others := without(stated, shortRules(m.Grammar))
	switch {
	case len(without(others, given)) > 0: // It may list all its rules, or only the new ones.
		return [][]shortRule{stated, append(without(given, stated), stated...)}
	case len(others) == 0 && len(stated) == listed && m.Grammar != m.written: // It may drop the categories that normal form leaves unused.
		return [][]shortRule{stated}
	}
	return nil
}

// disagreement returns an entry by which the table of some other rules differs, for a category of the given grammar.
func (m *Marker) disagreement(own *Marker) string {
	const noNormalForm = "the rules that it lists are no normal form of this grammar: "
	const mostBits = 0.05 // Their weights may be rounded.
	for _, pair := range [][2]*Marker{{m, own}, {own, m}} {
		a, b := pair[0], pair[1]
		for _, item := range a.truth.items {
			name := a.Grammar.Name(categoryOf(a.Grammar, item))
			_, isGiven := m.written.Category(name)
			category, isShared := b.Grammar.Category(name)
			if !isGiven || !isShared {
				continue
			}
			if !b.inCell(b.truth, category, item.From, item.To) {
				if a == own {
					return noNormalForm + "they give " + a.Text(item) + ", and the grammar does not"
				}
				return noNormalForm + "they do not give " + a.Text(item)
			}
			if own.Grammar.Weighted() && math.Abs(a.best()[item]-b.best()[b.Phrase(category, item.From, item.To)]) > mostBits {
				return noNormalForm + "they change the probability of " + a.Text(item)
			}
		}
	}
	return ""
}

// hasOwnHelpers reports whether a table lacks categories that normal form adds, and has others in their place.
func (m *marking) hasOwnHelpers() bool {
	isHelper := func(item Item) bool {
		if item.Dot != AnyRule {
			return false
		}
		_, isGiven := m.written.Category(m.Grammar.Name(categoryOf(m.Grammar, item)))
		return !isGiven
	}
	lacking := sift.Count(m.report.Missing, func(missing Missing) bool { return isHelper(missing.Item) })
	unknown := sift.Count(m.report.Wrong, func(w Wrong) bool { return w.Err != nil })
	misused := sift.Count(m.report.Wrong, func(w Wrong) bool { return w.Err == nil && isHelper(w.Item) })
	isMoreThanASlip := unknown > 0 || misused > 1
	return lacking > 0 && isMoreThanASlip && unknown+misused >= sift.Count(m.right.items, isHelper)
}
