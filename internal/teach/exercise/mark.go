package exercise

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/index/lexical"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// Report is the marking of one chart.
type Report struct {
	Right    int
	Wrong    []Wrong
	Missing  []Missing
	Repeated []handwriting.Entry // right, but written before
}

// Wrong is a line that is no item of the chart.
type Wrong struct {
	handwriting.Entry
	Mistake
	Follows int // the line of the mistake that it only follows from, or 0
}

// Missing is an item that the file lacks.
type Missing struct {
	Item
	Way     Way
	Follows bool // it is miswritten on a wrong line, or cannot be made until some other missing item is
}

// Consequence is the kind of an item that is rightly made from a wrong one.
const Consequence Kind = "follows from a mistake"

// Marker marks charts of one sentence. Goroutines may share one.
type Marker struct {
	*Task
	reader *handwriting.Reader
}

// NewMarker works out the chart. The error is that of a run with no verdict.
func NewMarker(ctx context.Context, g *grammars.Grammar, words []string, strategy trace.Strategy, maxSteps int) (*Marker, error) {
	t, err := NewTask(ctx, g, words, trace.Method{Strategy: strategy}, maxSteps)
	if err != nil {
		return nil, err
	}
	if t.lenient = true; strategy != trace.CKY {
		t.know(dummy)
	}
	for _, item := range t.yields(t.truth, dummy, Complete) {
		t.know(item)
	}
	return &Marker{t, handwriting.NewReader(t.Grammar, words)}, nil
}

// Mark marks the text of a chart file.
func (m *Marker) Mark(content string) (r Report) {
	sheet := m.read(m.reader, content)
	right, wrong := newChart(m.Grammar), map[Item]handwriting.Entry{}
	for _, e := range sheet.Entries {
		switch _, known := wrong[e.Item]; {
		case e.Err != nil:
			r.Wrong = append(r.Wrong, Wrong{Entry: e, Mistake: Mistake{Unreadable, e.Err.Error()}})
		case right.has[e.Item] || known:
			r.Repeated = append(r.Repeated, e)
		case m.truth.has[e.Item]:
			right.add(e.Item)
		default:
			wrong[e.Item] = e
		}
	}
	if r.Right = len(right.items); len(wrong) > 0 {
		r.Wrong = append(r.Wrong, m.blame(right, wrong)...)
	}
	for _, item := range m.truth.items {
		if !right.has[item] && !m.optional(item, sheet) {
			way, direct := m.derive(right, item)
			if !direct {
				way, _ = m.derive(m.truth, item)
			}
			r.Missing = append(r.Missing, Missing{item, way, !direct || miswritten(item, r.Wrong)})
		}
	}
	slices.SortStableFunc(r.Wrong, func(a, b Wrong) int { return a.Line - b.Line })
	return r
}

// miswritten reports whether a first mistake is this item but for its dot or one end of its span.
func miswritten(item Item, wrong []Wrong) bool {
	return slices.ContainsFunc(wrong, func(w Wrong) bool {
		return w.Err == nil && w.Follows == 0 && w.Dot != AnyRule && w.Rule == item.Rule && differences(w.Item, item) == 1
	})
}

func (m *Marker) optional(item Item, sheet handwriting.Sheet) bool {
	return item.Rule == spell.Dummy || item.Dot == 0 && lexical.Rule(m.Grammar.Rules()[item.Rule]) ||
		m.deadEnds[item] && (sheet.Folded[item.To] || sheet.Folded[handwriting.AnyColumn])
}

// blame tells first mistakes from the items that are rightly made from them.
func (m *Marker) blame(right *chart, wrong map[Item]handwriting.Entry) (blamed []Wrong) {
	entries := slices.SortedFunc(maps.Values(wrong), func(a, b handwriting.Entry) int {
		return cmp.Or(a.Line-b.Line, a.To-b.To, a.From-b.From, a.Rule-b.Rule, a.Dot-b.Dot)
	})
	all, explained := newChart(m.Grammar, right.items...), newChart(m.Grammar, right.items...)
	written := newChart(m.Grammar)
	for _, e := range entries {
		all.add(e.Item)
		written.add(e.Item)
	}
	// Wrong items can hold each other up, as a left-recursive prediction does itself. The earliest of those is first.
	for _, propped := range []bool{false, true} {
		for _, first := range entries {
			if _, derivable := m.derive(all, first.Item); derivable && !propped {
				continue
			}
			m.spread(explained, []Item{first.Item}, written, func(item Item) {
				if item == first.Item {
					blamed = append(blamed, Wrong{Entry: first, Mistake: *m.diagnose(explained, item)})
					return
				}
				blamed = append(blamed, Wrong{wrong[item], *mistake(Consequence, "it is made rightly, but from what line %d got wrong", first.Line), first.Line})
			})
		}
	}
	return blamed
}
