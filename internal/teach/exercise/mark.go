package exercise

// Marking has three stages. Package markup finds a file's cells, package handwriting what they say, and here they get their marks.

import (
	"context"
	"slices"
	"sync"

	"chartwalk/grammars"
	"chartwalk/internal/strategy"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// Report is the marking of one chart.
type Report struct {
	*Task // spells the items as the file does, which may have a normal form of its own

	Reading    string // how the file was read, in a line
	PassedOver []handwriting.Line
	Unread     *Unread // why it gets no marks, if it gets none

	Right    int
	Wrong    []Wrong
	Missing  []Missing
	Repeated []handwriting.Entry // written before
}

// CommonText is Text with cells named by the convention, so that it is the same for every file of a class.
func (r Report) CommonText(item Item) string {
	task := *r.Task
	task.cells = strategy.ConventionNamed(r.Convention).Numbering
	return task.Text(item)
}

// Wrong is an entry that is no item of the chart, or that has a wrong note.
type Wrong struct {
	handwriting.Entry
	Mistake
	Follows int  // the line of the mistake that it only follows from, or 0
	InNote  bool // the item itself is right
}

// Missing is an item that the file lacks. If its Rule is NoRule, it is a worksheet's cell that was left blank, and is empty.
type Missing struct {
	Item
	Way     Way
	Follows bool // it is miswritten on a wrong line, or cannot be made until some other missing item is
}

// Marker marks charts of one sentence. Goroutines may share one.
type Marker struct {
	*Task
	written  *grammars.Grammar // as it was before any normal form
	maxSteps int
	reader   *handwriting.Reader

	// These are worked out only if some file needs them.
	best, total func() map[Item]float64 // by bitsOfItems
	others      func() []*Marker        // of the other strategies
	keys        func() []key
}

// NewMarker works out the chart. Without a convention, a file may follow any. The error is that of a run with no verdict.
func NewMarker(ctx context.Context, g *grammars.Grammar, words []string, method trace.Method, maxSteps int) (*Marker, error) {
	t, err := NewTask(ctx, g, words, method, maxSteps)
	if err != nil {
		return nil, err
	}
	t.lenient = method.Convention == ""
	if t.lenient && t.Strategy != trace.CKY {
		t.know(dummy)
		for _, item := range t.yields(t.truth, dummy, Complete) {
			t.know(item)
		}
	}
	m := &Marker{Task: t, written: g, maxSteps: maxSteps, reader: handwriting.NewReader(t.Grammar, words)}
	m.best = sync.OnceValue(func() map[Item]float64 { return t.bitsOfItems(bestOf) })
	m.total = sync.OnceValue(func() map[Item]float64 { return t.bitsOfItems(sumOf) })
	m.others = sync.OnceValue(func() []*Marker { return m.otherMarkers(ctx) })
	m.keys = sync.OnceValue(func() []key { return m.worksheetKeys(ctx) })
	return m, nil
}

// marking is the work on one file.
type marking struct {
	*Marker
	*Task // the marker's, but naming cells as the file does
	sheet handwriting.Sheet

	right    *chart // the true items that the file has, or takes for granted
	wrong    map[Item]handwriting.Entry
	implied  map[Item]bool            // those that it takes for granted
	ownRules []handwriting.StatedRule // if it is marked by those
	findings []string                 // for the line that says how it was read
	report   Report
}

// Mark marks the text of a chart file.
func (m *Marker) Mark(ctx context.Context, content string) Report {
	work := m.compare(m.read(m.reader, content))
	work, why := work.inOwnNormalForm(ctx, content)
	if why == "" {
		why = work.whyUnread(content)
	}
	if hint := work.otherStrategy(content, why != ""); hint != "" {
		why = hint
	}
	if why != "" {
		return work.unread(why)
	}
	return work.withNotes().finish()
}

func (m *marking) faults() int { return len(m.report.Wrong) + len(m.report.Missing) }

// withNotes checks the notes. If some do not fit, it may return the marking of a twin reading under which more do.
func (m *marking) withNotes() *marking {
	best, before := m, len(m.report.Wrong)
	m.checkNotes()
	allFit := len(m.report.Wrong) == before && !m.splitsOneWord()
	if allFit || m.sheet.Twins == nil {
		return m
	}
	for sheet := range m.sheet.Twins {
		twin := m.compare(sheet)
		if twin.splitsOneWord() {
			continue
		}
		twin.ownRules = m.ownRules
		twin.checkNotes()
		if best.splitsOneWord() || len(twin.report.Wrong) < len(best.report.Wrong) {
			best = twin
		}
	}
	return best
}

// splitsOneWord reports whether a word's own cell has a note of parts. Such a note goes unchecked.
func (m *marking) splitsOneWord() bool {
	isSplitWord := func(e handwriting.Entry) bool { return e.To-e.From == 1 && len(e.Ways) > 0 }
	return slices.ContainsFunc(m.sheet.Entries, isSplitWord)
}

// compare sets the entries of a sheet beside the true chart.
func (m *Marker) compare(sheet handwriting.Sheet) *marking {
	task := *m.Task
	if m.Strategy == trace.CKY {
		task.cells = sheet.Numbering
	}
	work := &marking{Marker: m, Task: &task, sheet: sheet, right: newChart(m.Grammar), wrong: map[Item]handwriting.Entry{}}
	work.sortEntries()
	isAsked := work.askedItems()
	if len(work.wrong) > 0 {
		work.report.Wrong = append(work.report.Wrong, work.blame(work.right, work.wrong)...)
	}
	work.findMissing(isAsked)
	return work
}

func (m *marking) sortEntries() {
	for _, e := range m.sheet.Entries {
		_, knownWrong := m.wrong[e.Item]
		switch {
		case e.Err != nil:
			m.report.Wrong = append(m.report.Wrong, Wrong{Entry: e, Mistake: Mistake{Unreadable, e.Err.Error()}})
		case m.right.has[e.Item] || knownWrong:
			if !e.IsCopy {
				m.report.Repeated = append(m.report.Repeated, e)
			}
		case m.truth.has[e.Item]:
			m.right.add(e.Item)
		default:
			m.wrong[e.Item] = e
		}
	}
	m.report.Right = len(m.right.items)
}

func (m *marking) findMissing(isAsked func(Item) bool) {
	for _, item := range m.truth.items {
		if m.right.has[item] || !isAsked(item) {
			continue
		}
		way, direct := m.derive(m.right, item)
		if !direct {
			way, _ = m.derive(m.truth, item)
		}
		m.report.Missing = append(m.report.Missing, Missing{item, way, !direct || miswritten(item, m.report.Wrong)})
	}
	for _, cell := range m.sheet.BlankCells {
		isThere := func(item Item) bool { return item.From == cell[0] && item.To == cell[1] }
		if !slices.ContainsFunc(m.truth.items, isThere) {
			dash := Item{Rule: NoRule, Dot: AnyRule, From: cell[0], To: cell[1]}
			m.report.Missing = append(m.report.Missing, Missing{Item: dash, Way: Way{Operation: LeaveEmpty}})
		}
	}
}

func (m *marking) finish() Report {
	m.report.Task = m.Task
	m.report.Reading = m.reading()
	m.report.PassedOver = m.passedOver()
	slices.SortStableFunc(m.report.Wrong, func(a, b Wrong) int { return a.Line - b.Line })
	return m.report
}
