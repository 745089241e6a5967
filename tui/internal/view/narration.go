package view

import (
	"errors"
	"fmt"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// panel is the text under the view.
type panel struct {
	height int
	draw   func(a screen.Area)
	alone  bool // it is shown without the entry pane
}

// caption returns the narration or, in a lesson, its page. It keeps one height
// from step to step, and grows only for text that needs it.
func (m *model) caption(body screen.Area) panel {
	n, role := m.narration()
	aside, asideRole := "", screen.Faint
	if n.Earley != "" {
		aside = "Earley: " + n.Earley
	}
	if len(m.method.Without) > 0 {
		aside, asideRole = "part of the memo is off: the verdict may be wrong", screen.Bad
	}
	usual := 3
	if body.W < 80 {
		usual = 4
	}
	if m.tour.active() {
		n.Title, n.Text, role, usual = m.tour.Title, m.tour.page().Text, screen.Accent, usual+1
		aside, asideRole = fmt.Sprintf("page %d of %d", m.tour.at+1, len(m.tour.Pages)), screen.Faint
	}
	lines := min(max(usual, len(body.Inset(1).Wrap(n.Text))), body.H-2)
	return panel{height: 1 + lines, alone: m.tour.active() && (m.step == 1 || !m.method.HasTable()), draw: func(a screen.Area) {
		drawRule(a, n.Title, role, aside, asideRole)
		a.Paragraph(1, screen.Plain, screen.Strong, n.Text)
	}}
}

func (m *model) narration() (trace.Narration, screen.Role) {
	if m.finished() {
		return m.verdict()
	}
	return m.run.Narrate(m.step), roleOf(m.run.Kind(m.step))
}

// drawRule draws a line across the top of an area, with a title and an aside on it.
func drawRule(a screen.Area, title string, role screen.Role, aside string, asideRole screen.Role) {
	a.Fill(0, a.W, 0, screen.Line, "─")
	x := a.Put(a.Put(0, 0, role|screen.Reversed, " "+title+" "), 0, screen.Plain, " ")
	if aside != "" {
		a.Sub(x, 0, a.W-x, 1).PutRight(0, asideRole, " "+aside)
	}
}

// notice returns what stands in for the entry pane, if anything. The first step has
// no entry yet, so it says how the input was read, or greets a newcomer.
func (m *model) notice() notice {
	switch {
	case m.status.text != "":
		return m.status
	case m.doc.problem != nil:
		return notice{firstProblem(m.doc.problem) + " This is the last good run; e edits the grammar.", screen.Bad}
	case m.step != 1 || m.selected != 0 || m.tour.active() || m.dialog != nil:
		return notice{}
	}
	if unknown := explain.UnknownWords(m.grammar, m.run.sentence); len(unknown) > 0 {
		return notice{strings.Join(unknown, " "), screen.Bad}
	}
	remarks := text.Map(m.run.sentence.Notes, sentenceCase)
	if notes := m.grammar.Notes(); len(notes) > 0 {
		remarks = append(remarks, describeProblem(notes[0]))
		if len(notes) > 1 {
			remarks = append(remarks, fmt.Sprintf("(%d more: press 7)", len(notes)-1))
		}
	}
	if len(remarks) == 0 && !m.focus && m.run.opening {
		remarks = []string{"New to parsing? Press t for short guided lessons. Or press → to step."}
	}
	return notice{strings.Join(remarks, " "), screen.Accent}
}

func describeProblem(p grammars.Problem) string {
	if p.Line == 0 {
		return sentenceCase(p.Message)
	}
	return fmt.Sprintf("Line %d:%d: %s.", p.Line, p.Column, p.Message)
}

func firstProblem(err error) string {
	var problems grammars.SyntaxError
	if !errors.As(err, &problems) {
		return sentenceCase(err.Error())
	}
	if len(problems) > 1 {
		return describeProblem(problems[0]) + " (And " + text.Count(len(problems)-1, "more error") + ".)"
	}
	return describeProblem(problems[0])
}

func sentenceCase(message string) string {
	if message == "" || message[0] < 'a' || message[0] > 'z' {
		return message + "."
	}
	return strings.ToUpper(message[:1]) + message[1:] + "."
}
