package tui

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/spinner"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

const (
	minWidth, minHeight = 60, 16
	// Below roomyHeight the tabs and one line of the entry pane give way to the view.
	roomyHeight = 20
	// From this size up the side panes are shown.
	wideWidth, wideHeight = 120, 36
)

func (m *model) View() string {
	if m.width == 0 || m.fatal != nil {
		return ""
	}
	return m.draw().Render(m.theme.paint)
}

func (m *model) draw() screen.Area {
	m.buttons = nil
	a := screen.New(m.width, m.height, m.options.ASCII)
	if a.W < minWidth || a.H < minHeight {
		a.Paragraph(0, screen.Plain, screen.Plain, fmt.Sprintf("chartwalk needs %dx%d, and this window is %dx%d. Enlarge it, or press Ctrl-C to quit.", minWidth, minHeight, a.W, a.H))
		return a
	}
	top, bottom := 0, a.H
	if !m.focus || m.dialog != nil {
		m.drawHeader(a.Row(0).Inset(1))
		if top = 1; a.H >= roomyHeight {
			m.drawTabs(a.Row(1).Inset(1))
			top++
		}
		m.drawSentence(a.Sub(0, top, a.W, 2).Inset(1))
		m.drawTimeline(a.Row(a.H - 2).Inset(1))
		drawHints(a.Row(a.H-1).Inset(1), m.hints())
		top, bottom = top+2, a.H-2
	}
	if body := a.Sub(0, top, a.W, bottom-top); m.dialog != nil {
		m.buttons = nil
		m.dialog.draw(m, body)
	} else {
		m.drawStage(body, m.caption(body))
	}
	return a
}

// drawStage fills the middle of the screen: the view, the current entry, and a panel of text.
func (m *model) drawStage(body screen.Area, p panel) {
	entryHeight := 1
	if m.height >= roomyHeight && !views[m.view].wide {
		entryHeight = 2
	}
	remark := m.notice()
	if remark.text != "" {
		entryHeight = min(max(entryHeight, len(body.Inset(1).Wrap(remark.text))), max(entryHeight, body.H/3))
	} else if m.focus || p.alone || views[m.view].wide && m.height < roomyHeight {
		entryHeight = 0
	}
	panelHeight := min(p.height, body.H)
	entryHeight = min(entryHeight, body.H-panelHeight)
	box := body.Sub(0, 0, body.W, body.H-panelHeight-entryHeight)
	if v := views[m.view]; m.width >= wideWidth && m.height >= wideHeight && !m.focus && !v.wide {
		m.drawSidePanes(box.Sub(box.W-sideWidth, 0, sideWidth, box.H))
		v.draw(m, box.Sub(0, 0, box.W-sideWidth, box.H))
	} else if box.H >= 3 {
		v.draw(m, box)
	}
	if entry := body.Sub(0, box.H, body.W, entryHeight).Inset(1); remark.text != "" {
		entry.Paragraph(0, remark.role, remark.role, remark.text)
	} else {
		m.drawEntry(entry)
	}
	p.draw(body.Sub(0, body.H-panelHeight, body.W, panelHeight).Inset(1))
}

func (m *model) drawHeader(a screen.Area) {
	progress := fmt.Sprintf("step %s of %s", text.Number(m.step), text.Number(m.run.Len()))
	if m.run.Outcome() == trace.Running {
		progress += "+ running " + spinner.Line.Frames[m.run.batches/4%len(spinner.Line.Frames)]
	}
	if m.detail != trace.Usual {
		progress = m.detail.String() + " · " + progress
	}
	a = a.Sub(0, 0, a.PutRight(0, screen.Plain, progress)-2, 1)
	first := "chartwalk"
	if m.height < roomyHeight {
		first = fmt.Sprintf("[%d %s]", m.view+1, views[m.view].name)
	}
	name := text.Shorten(m.doc.title(), 24)
	if m.doc.unsaved() {
		name += "*"
	}
	x := a.Put(0, 0, screen.Accent, first)
	x = a.Put(x+2, 0, screen.Strong, name)
	a.Put(a.Put(x, 0, screen.Faint, " · "), 0, screen.Strong, m.method.String())
}

func (m *model) drawTabs(a screen.Area) {
	x := 0
	for i, v := range views {
		label, role := fmt.Sprintf(" %d %s ", i+1, v.name), screen.Faint
		if i == m.view {
			label, role = fmt.Sprintf("[%d %s]", i+1, v.name), screen.Accent
		}
		if a.W < 70 {
			label = strings.TrimSpace(label)
		}
		end := a.Put(x, 0, role, label)
		m.onClick(a.Sub(x, 0, end-x, 1), func() { m.showView(i) })
		x = end + 1
	}
}

func (m *model) drawTimeline(a screen.Area) {
	last := max(m.run.Len()-1, 1)
	column := func(step int) int { return (step - 1) * (a.W - 1) / last }
	a.Fill(0, a.W, 0, screen.Line, "─")
	a.Fill(0, column(m.step), 0, screen.Accent, "━")
	for x := range a.W {
		if stop, ok := m.stops.next((x*last+a.W-2)/(a.W-1), 1); ok && column(stop) == x {
			a.Clip(x, 0, screen.Bad, "╹")
		}
	}
	a.Clip(column(m.step), 0, screen.Accent, "●")
	m.buttons = append(m.buttons, button{a, func(x int) { m.goTo(1 + (x*last+a.W-2)/(a.W-1)) }})
}

// drawHints shows as many hints as fit, always with the last two.
func drawHints(a screen.Area, list []hint) {
	width := func(h hint) int { return a.Width(h.Key) + 1 + a.Width(h.Desc) + 2 }
	kept := max(0, len(list)-2)
	room := a.W + 2
	for _, h := range list[kept:] {
		room -= width(h)
	}
	x := 0
	for i, h := range list {
		if i < kept && x+width(h) > room {
			continue
		}
		x = a.Put(a.Put(x, 0, screen.Strong, h.Key)+1, 0, screen.Faint, h.Desc) + 2
	}
}
