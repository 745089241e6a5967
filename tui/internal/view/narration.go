package view

import (
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// Panel is the text under the view.
type Panel struct {
	Height int
	Draw   func(a screen.Area)
	Alone  bool // it is shown without the entry pane
}

// Caption returns the narration or, in a lesson, its page. It keeps one height
// from step to step, and grows only for text that needs it.
func Caption(body screen.Area, s Scene) Panel {
	n, role := narration(s)
	aside, asideRole := "", screen.Faint
	if n.Earley != "" {
		aside = "Earley: " + n.Earley
	}
	if len(s.Method.Without) > 0 {
		aside, asideRole = "part of the memo is off: the verdict may be wrong", screen.Bad
	}
	usual := 3
	if body.W < 80 {
		usual = 4
	}
	if s.Tour.Active() {
		n.Title, n.Text, role, usual = s.Tour.Title, s.Tour.Page().Text, screen.Accent, usual+1
		aside, asideRole = fmt.Sprintf("page %d of %d", s.Tour.At+1, len(s.Tour.Pages)), screen.Faint
	}
	lines := min(max(usual, len(body.Inset(1).Wrap(n.Text))), body.H-2)
	return Panel{Height: 1 + lines, Alone: s.Tour.Active() && (s.Step == 1 || !s.Method.HasTable()), Draw: func(a screen.Area) {
		DrawRule(a, n.Title, role, aside, asideRole)
		a.Paragraph(1, screen.Plain, screen.Strong, n.Text)
	}}
}

func narration(s Scene) (trace.Narration, screen.Role) {
	if s.Finished() {
		return Verdict(s)
	}
	return s.Run.Narrate(s.Step), roleOf(s.Run.Kind(s.Step))
}

// DrawRule draws a line across the top of an area, with a title and an aside on it.
func DrawRule(a screen.Area, title string, role screen.Role, aside string, asideRole screen.Role) {
	a.Fill(0, a.W, 0, screen.Line, "─")
	x := a.Put(a.Put(0, 0, role|screen.Reversed, " "+title+" "), 0, screen.Plain, " ")
	if aside != "" {
		a.Sub(x, 0, a.W-x, 1).PutRight(0, asideRole, " "+aside)
	}
}

// Verdict is the narration of a run's last step, with all that is known about the sentence.
func Verdict(s Scene) (trace.Narration, screen.Role) {
	r, a := s.Run, s.Run.Answer
	n := r.Narrate(r.Len())
	plain := n.Text
	n.Text = strings.TrimSpace(n.Text + " " + n.Doubt)
	switch outcome := r.Outcome(); {
	case outcome == trace.Stopped:
		n = trace.Narration{Title: "NO VERDICT", Text: "The run " + explain.Limit(r.Err) + ". What was recorded can still be browsed."}
		if r.Method().Lacks(trace.Duplicates) {
			n.Text += " Without the duplicate check, a cycle hands the same result round for ever."
		}
	case outcome == trace.Looped || a == nil:
	case outcome == trace.Accepted && a.HasTrees():
		if n.Text += " It has " + text.Shorten(a.Trees, 90) + "."; s.View != "Trees" && !s.InDialog {
			n.Text += " Press 5 to look."
		}
	case outcome == trace.Rejected && a.HasTrees():
		n.Text = "This verdict is wrong: with all of the memo turned on, the sentence is accepted. " + plain
	case outcome == trace.Rejected && len(a.Why) > 0:
		n.Text = strings.Join(a.Why, " ")
	}
	if r.Outcome() == trace.Accepted {
		return n, screen.Result
	}
	return n, screen.Bad
}
