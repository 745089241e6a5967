package tui

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/spinner"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/dialog"
	"chartwalk/tui/internal/view"
)

const (
	minWidth, minHeight = 60, 16
	// Below roomyHeight the tabs and one line of the entry pane give way to the view.
	roomyHeight = 20
	// From this size up the side panes are shown.
	wideWidth, wideHeight = 120, 36
)

func (m *model) View() string {
	if m.width == 0 || m.desk.Fatal != nil {
		return ""
	}
	return m.draw().Render(m.theme.Paint)
}

func (m *model) framed() bool { return !m.focus || m.dialog != nil }

// bodyRows returns the first row that the frame leaves free, and the one after the last.
func (m *model) bodyRows() (top, bottom int) {
	switch {
	case !m.framed():
		return 0, m.height
	case m.height < roomyHeight:
		return 3, m.height - 2
	}
	return 4, m.height - 2
}

func (m *model) draw() screen.Area {
	a, s := screen.New(m.width, m.height, m.ascii), m.scene()
	if a.W < minWidth || a.H < minHeight {
		a.Paragraph(0, screen.Plain, screen.Plain, fmt.Sprintf("chartwalk needs %dx%d, and this window is %dx%d. Enlarge it, or press Ctrl-C to quit.", minWidth, minHeight, a.W, a.H))
		return a
	}
	top, bottom := m.bodyRows()
	if m.framed() {
		m.drawHeader(a.Row(0).Inset(1), s)
		if a.H >= roomyHeight {
			m.drawTabs(a.Row(1).Inset(1))
		}
		view.DrawSentence(a.Sub(0, top-2, a.W, 2).Inset(1), s)
		drawTimeline(a.Row(a.H-2).Inset(1), s)
		drawHints(a.Row(a.H-1).Inset(1), m.hints(s))
	}
	if body := a.Sub(0, top, a.W, bottom-top); m.dialog != nil {
		m.drawDialog(body, s)
	} else {
		m.drawStage(body, s, view.Caption(body, s))
	}
	return a
}

// drawDialog gives a dialog its place. Only the dialog can be clicked.
func (m *model) drawDialog(body screen.Area, s view.Scene) {
	draw := func(a screen.Area) {
		a.ForgetClicks()
		m.dialog.Draw(a, s)
	}
	switch traits := m.dialog.Traits(s); traits.Place {
	case dialog.Whole:
		draw(body)
	case dialog.Under:
		m.drawStage(body, s, view.Panel{Height: traits.Height, Alone: traits.Alone, Draw: draw})
	case dialog.Over:
		caption := view.Caption(body, s)
		m.drawStage(body, s, caption)
		height := min(max(traits.Height, caption.Height+2), body.H)
		box := body.Sub(0, body.H-height, body.W, height)
		for y := range box.H {
			box.Fill(0, box.W, y, screen.Plain, " ")
		}
		draw(box)
	}
}

// drawStage fills the middle of the screen: the view, the current entry, and a panel of text.
func (m *model) drawStage(body screen.Area, s view.Scene, p view.Panel) {
	v, wide := m.view(), m.view().Traits().Wide
	entryHeight := 1
	if m.height >= roomyHeight && !wide {
		entryHeight = 2
	}
	remark := view.Notice(s)
	if remark.Text != "" {
		entryHeight = min(max(entryHeight, len(body.Inset(1).Wrap(remark.Text))), max(entryHeight, body.H/3))
	} else if m.focus || p.Alone || wide && m.height < roomyHeight {
		entryHeight = 0
	}
	panelHeight := min(p.Height, body.H)
	entryHeight = min(entryHeight, body.H-panelHeight)
	box := body.Sub(0, 0, body.W, body.H-panelHeight-entryHeight)
	if m.width >= wideWidth && m.height >= wideHeight && !m.focus && !wide {
		view.DrawSidePanes(box.Sub(box.W-view.SideWidth, 0, view.SideWidth, box.H), s)
		v.Draw(box.Sub(0, 0, box.W-view.SideWidth, box.H), s)
	} else if box.H >= 3 {
		v.Draw(box, s)
	}
	if entry := body.Sub(0, box.H, body.W, entryHeight).Inset(1); remark.Text != "" {
		entry.Paragraph(0, remark.Role, remark.Role, remark.Text)
	} else {
		view.DrawEntry(entry, s)
	}
	p.Draw(body.Sub(0, body.H-panelHeight, body.W, panelHeight).Inset(1))
}

func (m *model) drawHeader(a screen.Area, s view.Scene) {
	progress := fmt.Sprintf("step %s of %s", text.Number(s.Step), text.Number(s.Run.Len()))
	if s.Run.Outcome() == trace.Running {
		progress += "+ running " + spinner.Line.Frames[s.Run.Batches/4%len(spinner.Line.Frames)]
	}
	if s.Detail != trace.Usual {
		progress = s.Detail.String() + " · " + progress
	}
	a = a.Sub(0, 0, a.PutRight(0, screen.Plain, progress)-2, 1)
	first := "chartwalk"
	if m.height < roomyHeight {
		first = fmt.Sprintf("[%d %s]", m.shown+1, s.View)
	}
	name := text.Shorten(s.Document.Title(), 24)
	if s.Document.Unsaved() {
		name += "*"
	}
	x := a.Put(0, 0, screen.Accent, first)
	x = a.Put(x+2, 0, screen.Strong, name)
	a.Put(a.Put(x, 0, screen.Faint, " · "), 0, screen.Strong, s.Method.String())
}

func (m *model) drawTabs(a screen.Area) {
	x := 0
	for i, v := range m.views {
		label, role := fmt.Sprintf(" %d %s ", i+1, v.Traits().Name), screen.Faint
		if i == m.shown {
			label, role = fmt.Sprintf("[%d %s]", i+1, v.Traits().Name), screen.Accent
		}
		if a.W < 70 {
			label = strings.TrimSpace(label)
		}
		end := a.Put(x, 0, role, label)
		view.OnClick(a.Sub(x, 0, end-x, 1), view.Show(v.Traits().Name))
		x = end + 1
	}
}

func drawTimeline(a screen.Area, s view.Scene) {
	last := max(s.Run.Len()-1, 1)
	column := func(step int) int { return (step - 1) * (a.W - 1) / last }
	a.Fill(0, a.W, 0, screen.Line, "─")
	a.Fill(0, column(s.Step), 0, screen.Accent, "━")
	for x := range a.W {
		if stop, ok := s.Stops.Next((x*last+a.W-2)/(a.W-1), 1); ok && column(stop) == x {
			a.Clip(x, 0, screen.Bad, "╹")
		}
	}
	a.Clip(column(s.Step), 0, screen.Accent, "●")
	a.OnClick(func(x int) any { return desk.GoTo(1 + (x*last+a.W-2)/(a.W-1)) })
}
