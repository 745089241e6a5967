package view

// The Compare view: every strategy on this sentence, and two of them side by side.

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

func (m *model) prepareComparison() {
	r, limit := m.run, min(cmp.Or(m.options.MaxSteps, record.CompareSteps), record.CompareSteps)
	if !r.comparison.asked && m.method.Strategy == trace.Backtrack {
		r.rival = slices.Index(trace.Strategies(), trace.CPSMemo)
	}
	g, words := r.Grammar(), r.Words()
	r.comparison.ask(m, func(ctx context.Context) []*trace.Timeline {
		runs, _ := record.Compare(ctx, g, words, limit)
		return runs
	})
}

func (m *model) drawCompare(box screen.Area) {
	const tableHeight, paneHeight = 10, 8
	runs, table := m.run.comparison.value, box
	sideBySide := runs != nil && box.W >= 100 && box.H >= tableHeight+paneHeight
	if sideBySide {
		table = box.Sub(0, 0, box.W, tableHeight)
	}
	a := table.Box("").Inset(1)
	if runs == nil {
		a.Put(0, 0, screen.Faint, "Running all five strategies…")
		return
	}
	// Where the box is too low for the whole table, its heading goes on the frame.
	rows := a.Sub(2, 0, a.W-2, a.H)
	if a.H <= len(runs) {
		rows = table.Sub(4, 0, a.W-2, table.H-1)
	}
	first := firstShown(m.run.rival, len(runs), rows.H-1)
	render.DrawComparison(rows, runs, first)
	for y, run := range runs[first:min(len(runs), first+rows.H-1)] {
		row := table.Sub(2, rows.Y-table.Y+1+y, 11, 1)
		if run.Method().Strategy == m.method.Strategy {
			row.Put(0, 0, screen.Accent, "▶")
		}
		if m.onClick(row, func() { m.run.rival = first + y }); first+y == m.run.rival {
			row.Put(1, 0, screen.Plain, "›")
			row.Reverse()
		}
	}
	if hidden := len(runs) - (rows.H - 1); hidden > 0 {
		table.Caption(fmt.Sprint("↑↓ ", hidden, " more"))
	} else {
		table.Caption("▶ is running · Enter runs ›")
	}
	a.Paragraph(max(len(runs)+1, a.H-len(a.Wrap(render.ComparisonKey))), screen.Faint, screen.Faint, render.ComparisonKey)
	if sideBySide {
		panes := box.Sub(0, tableHeight, box.W, box.H-tableHeight)
		rival := runs[m.run.rival]
		step := min(m.step, rival.Len())
		if m.finished() {
			step = rival.Len()
		}
		m.drawRunner(panes.Sub(0, 0, panes.W/2, panes.H), m.run.Timeline, m.step)
		m.drawRunner(panes.Sub(panes.W/2, 0, panes.W-panes.W/2, panes.H), rival, step)
	}
}

// drawRunner shows one strategy's calls at a step, over a line that says what the step did.
func (m *model) drawRunner(a screen.Area, t *trace.Timeline, step int) {
	title := fmt.Sprintf("%s, step %s", t.Method(), text.Number(step))
	m.drawCallTree(a.Sub(0, 0, a.W, a.H-1), newCallTree(t, step, m.detail), title, false)
	line := a.Row(a.H - 1).Inset(1)
	line.Put(line.Put(0, 0, roleOf(t.Kind(step)), t.Kind(step).String())+1, 0, screen.Plain, t.Summary(step))
}

func (m *model) moveInCompare(across, down int) {
	n := len(trace.Strategies())
	m.run.rival = (m.run.rival + across + down + n) % n
}

// adoptRival switches to the selected strategy, and makes the old one the rival.
func (m *model) adoptRival() {
	old := m.run
	previous := slices.Index(trace.Strategies(), m.method.Strategy)
	m.method = trace.Method{Strategy: trace.Strategies()[old.rival]}
	m.restart(0)
	if m.run.rival = previous; old.comparison.value != nil {
		m.run.comparison = old.comparison
	}
}
