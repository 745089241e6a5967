package dialog

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

// problems returns the errors in the document's text or, if it has none, its warnings.
func (m *model) problems() []grammars.Problem {
	var syntax grammars.SyntaxError
	if errors.As(m.doc.problem, &syntax) || m.doc.problem != nil {
		return syntax
	}
	return slices.DeleteFunc(slices.Clone(m.grammar.Notes()), func(p grammars.Problem) bool { return p.Severity == grammars.Note })
}

// draw shows the text beside the last good run's chart, over its verdict.
func (e *editor) draw(m *model, body screen.Area) {
	const verdictHeight = 5
	top := body.Sub(0, 0, body.W, body.H-verdictHeight)
	box := top
	if body.W >= 80 {
		box = top.Sub(0, 0, max(52, body.W/2), top.H)
		m.drawChart(top.Sub(box.W, 0, top.W-box.W, top.H))
		m.buttons = nil
	}
	e.drawText(m, box)

	a := body.Sub(0, top.H, body.W, verdictHeight).Inset(1)
	n, role := trace.Narration{Title: "RUNNING"}, screen.Faint
	if m.run.Outcome() != trace.Running {
		n, role = m.verdict()
	}
	aside := ""
	switch problems := m.problems(); {
	case m.doc.problem != nil:
		aside = "the last good run was " + strings.ToLower(n.Title)
		n, role = trace.Narration{Title: "ERROR", Text: firstProblem(m.doc.problem)}, screen.Bad
	case len(problems) > 0:
		n.Text = describeProblem(problems[0]) + "\n" + n.Text
	}
	drawRule(a, n.Title, role, aside, screen.Faint)
	y := 1
	if m.status.text != "" {
		y = a.Paragraph(y, m.status.role, m.status.role, m.status.text)
	}
	a.Paragraph(y, screen.Plain, screen.Strong, n.Text)
}

func (e *editor) drawText(m *model, box screen.Area) {
	a, lines, row := box.Box("Editing "+m.doc.title()), strings.Split(e.area.Value(), "\n"), e.area.Line()
	box.Caption(fmt.Sprintf("%d:%d", row+1, e.column()+1))
	e.top = min(max(e.top, row-a.H+1), row)
	gutter, problems := len(fmt.Sprint(len(lines)))+1, m.problems()
	for y, line := range lines[e.top:min(len(lines), e.top+a.H)] {
		a.Sub(0, y, gutter, 1).PutRight(0, screen.Faint, fmt.Sprint(e.top+y+1))
		if slices.ContainsFunc(problems, func(p grammars.Problem) bool { return p.Line == e.top+y+1 }) {
			a.Put(gutter, y, screen.Bad, "!")
		}
		role, room := screen.Plain, a.Sub(gutter+1, y, a.W-gutter-1, 1)
		if strings.HasPrefix(strings.TrimSpace(line), "#") {
			role = screen.Faint
		}
		if e.top+y == row {
			drawTyping(room, []rune(line), e.column(), role)
		} else {
			room.Put(0, 0, role, line)
		}
		m.buttons = append(m.buttons, button{room, func(x int) { e.moveTo(e.top+y, x) }})
	}
}
