package exercise

// A marker that blames a student for its own misreading is worse than none. So a file gets no marks unless it has plainly been understood.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// Unread says why a file gets no marks.
type Unread struct {
	Why        string
	Understood string
	Example    string // of a form that is read
}

func (u *Unread) Error() string {
	return fmt.Sprintf("%s. Understood: %s. A form that is read: %s", u.Why, u.Understood, u.Example)
}

// reading says how the file was read.
func (m *marking) reading() string {
	parts := []string{m.sheet.Markup, m.sheet.Layout}
	namesOtherwise := m.sheet.IsGrid || m.sheet.Numbering != m.cells
	if namesOtherwise && m.faults() > 0 {
		parts[1] += " (this report writes " + m.cells.String() + ")"
	}
	if m.ownRules != nil {
		parts = append(parts, "in its own normal form")
	}
	return strings.Join(append(parts, m.findings...), "; ")
}

func (m *marking) unread(why string) Report {
	understood := "no entry of a chart"
	if entries, right, _ := m.explained(anyItem); entries > 0 {
		understood = fmt.Sprintf("%s; %s, of which %d would be right", m.reading(), text.Count(entries, "item"), right)
	}
	if i := slices.IndexFunc(m.report.Wrong, func(w Wrong) bool { return w.Err != nil }); i >= 0 {
		understood += fmt.Sprintf("; in line %d, %v", m.report.Wrong[i].Line, m.report.Wrong[i].Err)
	}
	return Report{Task: m.Task, Reading: m.reading(), PassedOver: m.passedOver(), Unread: &Unread{why, understood, m.example()}}
}

// example writes an item of this chart in a form that is always read.
func (m *marking) example() string {
	if m.Strategy == trace.CKY {
		return fmt.Sprintf("a line for each cell, as in %s %s", m.Marker.cells.Cell(0, len(m.Words)), m.Grammar.Label(m.Grammar.Start()))
	}
	item := dummy
	if rules := m.Grammar.RulesOf(m.Grammar.Start()); len(rules) > 0 {
		item = Item{Rule: rules[0]}
	}
	return "a line for each item, as in " + m.Text(item)
}

// whyUnread returns a reason to give a file no marks, or nothing. The layout of chartwalk's own files is known, however they are filled in.
func (m *marking) whyUnread(content string) string {
	const aFew = 2
	entries := len(m.sheet.Entries)
	unreadable := sift.Count(m.report.Wrong, func(w Wrong) bool { return w.Err != nil })
	unsure := slices.IndexFunc(m.report.Wrong, func(w Wrong) bool { return w.IsUnsure })
	remark := slices.IndexFunc(m.sheet.Entries, m.mayListMissing)
	switch {
	case 2*unreadable > entries:
		return "most of what looks like its entries cannot be read"
	case unsure >= 0:
		return fmt.Sprintf("in line %d, an entry cannot be told from working or a remark", m.report.Wrong[unsure].Line)
	case remark >= 0:
		return fmt.Sprintf("line %d has a remark that may hold what seems to be missing", m.sheet.Entries[remark].Line)
	case m.sheet.Origin != handwriting.Foreign || strings.TrimSpace(content) == "":
		return ""
	case entries == 0 && (m.sheet.Blanks > 0 || len(m.report.Missing) == 0):
		return ""
	case entries == 0:
		return "no chart was found in it"
	case m.sheet.IsUncut:
		return "its cells have no names, and it has no columns to tell them apart"
	case m.hasOwnHelpers():
		return "it seems to use a normal form of its own, and does not list its rules above the table"
	case unreadable > max(aFew, entries/5):
		return "too many of its entries cannot be read"
	case !m.explainsMost() || !m.showsLayout():
		return "no way of reading it makes most of it right"
	case m.sheet.Rival != "":
		return "it fits another way of reading as well: " + m.sheet.Rival
	case m.passesOverMost():
		return "far more of it was passed over than was read"
	case len(m.sheet.Doubtful) > 0 && len(m.report.Missing) > 0:
		return fmt.Sprintf("line %d cannot be made out, and may hold what seems to be missing", m.sheet.Doubtful[0].Number)
	}
	return ""
}

// mayListMissing reports whether the remark on an entry lists a category that its cell seems to lack.
func (m *marking) mayListMissing(e handwriting.Entry) bool {
	return slices.ContainsFunc(e.MayList, func(category grammars.Symbol) bool {
		return m.inCell(m.truth, category, e.From, e.To) && !m.inCell(m.right, category, e.From, e.To)
	})
}

// passesOverMost reports whether most of the chart is missing, and could be in the lines that were passed over. Rules may be the grammar's.
func (m *marking) passesOverMost() bool {
	const titles = 5
	entries := len(m.sheet.Entries)
	passed := sift.Count(m.sheet.PassedOver, func(line handwriting.Line) bool { return !handwriting.LooksLikeItem(line.Text) })
	return len(m.report.Missing) > entries && passed > entries+titles
}

// explained counts some of the entries, those of them that are right, and those that are rightly made from a wrong one.
func (m *marking) explained(counts func(Item) bool) (entries, right, following int) {
	for _, e := range m.sheet.Entries {
		if counts(e.Item) {
			entries++
		}
		if counts(e.Item) && e.Err == nil && m.truth.has[e.Item] {
			right++
		}
	}
	return entries, right, sift.Count(m.report.Wrong, func(w Wrong) bool { return counts(w.Item) && w.Follows != 0 })
}

func anyItem(Item) bool { return true }

// explainsMost asks for some right entries too, for a chart that is numbered in some unknown way all follows from its first.
func (m *marking) explainsMost() bool {
	entries, right, following := m.explained(anyItem)
	if m.sheet.IsRare { // It is more likely to fit by chance.
		return 4*right > 3*entries
	}
	return 2*(right+following) > entries && 3*right >= entries
}

// showsLayout asks for right entries among the longer spans, if the words' own cells would be right however a table lies.
func (m *marking) showsLayout() bool {
	const tooFewToTell = 2
	if m.Strategy != trace.CKY || m.sheet.WordsSuffice {
		return true
	}
	entries, right, following := m.explained(func(item Item) bool { return item.To-item.From != 1 })
	return entries <= tooFewToTell || 2*(right+following) >= entries
}

// longestReread is the size of the largest file that is read again, for another strategy or another grammar.
const longestReread = 200_000

// otherMarkers returns those of the other strategies that have a chart within a modest limit.
func (m *Marker) otherMarkers(ctx context.Context) (markers []*Marker) {
	const mostSteps = 200_000
	for _, strategy := range []trace.Strategy{trace.Earley, trace.BottomUp, trace.LeftCorner, trace.CKY} {
		if strategy == m.Strategy {
			continue
		}
		if other, err := NewMarker(ctx, m.written, m.Words, trace.Method{Strategy: strategy}, mostSteps); err == nil {
			markers = append(markers, other)
		}
	}
	return markers
}

// otherStrategy says so if a file is plainly the chart of a strategy that was not asked for.
func (m *marking) otherStrategy(content string, isUnread bool) string {
	mayHaveStrayItems := len(m.wrong) > 0 && m.Strategy != trace.CKY && m.lenient
	if !isUnread && !mayHaveStrayItems {
		return ""
	}
	if len(content) > longestReread {
		return ""
	}
	for _, other := range m.others() {
		sheet := m.sheet
		if isUnread {
			sheet = other.read(other.reader, content)
		} else if other.Strategy == trace.CKY || 2*m.wrongButIn(other.truth) <= len(m.wrong) {
			continue
		}
		work := other.compare(sheet)
		fitsFarBetter := m.faults() > 1 && 3*work.faults() < m.faults()
		if fitsFarBetter && work.report.Right > len(m.Words)+1 && work.whyUnread(content) == "" {
			return fmt.Sprintf("it is a chart of %s and not of %s; if that is what was set, add --strategy %[1]s", other.Strategy, m.Strategy)
		}
	}
	return ""
}

func (m *marking) wrongButIn(other *chart) (n int) {
	for item := range m.wrong {
		if other.has[item] {
			n++
		}
	}
	return n
}
