package dialog

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
	"chartwalk/tui/internal/view"
)

// problemsOf returns the errors in the document's text or, if it has none, its warnings.
func problemsOf(s view.Scene) []grammars.Problem {
	var syntax grammars.SyntaxError
	if errors.As(s.Document.Problem, &syntax) || s.Document.Problem != nil {
		return syntax
	}
	return slices.DeleteFunc(slices.Clone(s.Run.Written.Notes()), func(p grammars.Problem) bool { return p.Severity == grammars.Note })
}

// Draw shows the text beside the last good run's chart, over its verdict.
func (e *Editor) Draw(body screen.Area, s view.Scene) {
	const verdictHeight = 4
	s.Step, s.Selected = s.Run.Len(), 0
	top := body.Sub(0, 0, body.W, body.H-verdictHeight)
	box := top
	if body.W >= 80 {
		box = top.Sub(0, 0, max(52, body.W/2), top.H)
		new(view.Chart).Draw(top.Sub(box.W, 0, top.W-box.W, top.H).Inset(1), s)
		body.ForgetClicks()
	}
	e.drawText(box, s)

	a := body.Sub(0, top.H, body.W, verdictHeight).Inset(1)
	n, role := trace.Narration{Title: "RUNNING"}, screen.Faint
	if s.Run.Outcome() != trace.Running {
		n, role = view.Verdict(s)
	}
	aside := ""
	switch problems := problemsOf(s); {
	case s.Document.Problem != nil:
		aside = "the last good run was " + strings.ToLower(n.Title)
		n, role = trace.Narration{Title: "ERROR", Text: view.FirstProblem(s.Document.Problem)}, screen.Bad
	case len(problems) > 0:
		n.Text = view.DescribeProblem(problems[0]) + "\n" + n.Text
	}
	view.DrawRule(a, n.Title, role, aside, screen.Faint)
	y := 1
	if status := view.Status(s); status.Text != "" {
		y = a.Paragraph(y, status.Role, status.Role, status.Text)
	}
	a.Paragraph(y, screen.Plain, screen.Strong, n.Text)
}

func (e *Editor) drawText(box screen.Area, s view.Scene) {
	a, lines := box.Box("Editing "+s.Document.Title()), strings.Split(strings.ReplaceAll(e.page.Text(), "\t", "⇥"), "\n")
	row, column := e.page.Cursor()
	box.Caption(fmt.Sprintf("%d:%d", row+1, column+1))
	e.top = min(max(e.top, row-a.H+1), row)
	gutter, problems := len(fmt.Sprint(len(lines)))+1, problemsOf(s)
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
			drawTyping(room, []rune(line), column, role)
		} else {
			room.Put(0, 0, role, line)
		}
		room.OnClick(func(x int) any {
			column := 0
			for runes := []rune(line); column < min(len(runes), 4*room.W) && room.Width(string(runes[:column+1])) <= x; {
				column++
			}
			e.page.MoveTo(e.top+y, column)
			return nil
		})
	}
}
