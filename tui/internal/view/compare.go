package view

// The Compare view: every strategy on this sentence, and two of them side by side.

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
)

// Compare shows what each strategy costs.
type Compare struct {
	selection // of no step
	rival     int
	runs      []*trace.Timeline
	asked     bool
}

// Traits describes the view.
func (*Compare) Traits() Traits {
	return Traits{Name: "Compare", Wide: true, Hints: input.Hints("↑/↓", "strategy", "Enter", "run it")}
}

// Prepare runs the strategies, once.
func (v *Compare) Prepare(s Scene) desk.Job {
	if v.asked {
		return nil
	}
	if v.asked = true; s.Method.Strategy == trace.Backtrack {
		v.rival = slices.Index(trace.Strategies(), trace.CPSMemo)
	}
	g, words, limit := s.Grammar, s.Run.Words(), min(cmp.Or(s.MaxSteps, record.CompareSteps), record.CompareSteps)
	return func(ctx context.Context) func() {
		runs, _ := record.Compare(ctx, g, words, limit) // Each one's outcome tells how it ended.
		return func() { v.runs = runs }
	}
}

// Draw draws the view.
func (v *Compare) Draw(box screen.Area, s Scene) {
	const tableHeight, paneHeight = 10, 8
	runs, table := v.runs, box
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
	first := FirstShown(v.rival, len(runs), rows.H-1)
	render.DrawComparison(rows, runs, first)
	for y, run := range runs[first:min(len(runs), first+rows.H-1)] {
		row := table.Sub(2, rows.Y-table.Y+1+y, 11, 1)
		if run.Method().Strategy == s.Method.Strategy {
			row.Put(0, 0, screen.Accent, "▶")
		}
		if onClick(row, func() { v.rival = first + y }); first+y == v.rival {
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
		rival := runs[v.rival]
		step := min(s.Step, rival.Len())
		if s.Finished() {
			step = rival.Len()
		}
		drawRunner(panes.Sub(0, 0, panes.W/2, panes.H), s.Run.Timeline, s.Step, s.Detail)
		drawRunner(panes.Sub(panes.W/2, 0, panes.W-panes.W/2, panes.H), rival, step, s.Detail)
	}
}

// drawRunner shows one strategy's calls at a step, over a line that says what the step did.
func drawRunner(a screen.Area, t *trace.Timeline, step int, detail trace.Detail) {
	title := fmt.Sprintf("%s, step %s", t.Method(), text.Number(step))
	newCallTree(t, step, detail).draw(a.Sub(0, 0, a.W, a.H-1), title, nil)
	line := a.Row(a.H - 1).Inset(1)
	line.Put(line.Put(0, 0, roleOf(t.Kind(step)), t.Kind(step).String())+1, 0, screen.Plain, t.Summary(step))
}

// Move chooses another rival.
func (v *Compare) Move(_ Scene, across, down int) {
	n := len(trace.Strategies())
	v.rival = (v.rival + across + down + n) % n
}

// Enter switches to the selected strategy, and makes the old one the rival.
func (v *Compare) Enter(s Scene) tea.Msg {
	return desk.All{
		desk.UseMethod(trace.Method{Strategy: trace.Strategies()[v.rival]}),
		&Compare{rival: slices.Index(trace.Strategies(), s.Method.Strategy), runs: v.runs, asked: v.runs != nil},
	}
}
