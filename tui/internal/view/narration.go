package view

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// Panel is the text under the view.
type Panel struct {
	Height int
	Usual  int // the height that the view is laid out for; the rest covers the view's last rows
	Draw   func(a screen.Area)
	Alone  bool // it is shown without the entry pane
}

// caption is a title, its text, and the remarks that stand over them.
type caption struct {
	above []Remark
	trace.Narration
	role  screen.Role
	aside Remark // at the end of the last line: if it is faint, only where there is room
}

// Caption returns the narration, with the view's gloss, or in a lesson its page.
func Caption(body screen.Area, s Scene, gloss string) Panel {
	a, c, usual := body.Inset(1), narration(s, gloss), UsualPanelHeight(body)
	if s.Tour.Active() {
		c, usual = lessonPage(s, s.Tour.At), 0
		for at := range s.Tour.Pages[:min(len(s.Tour.Pages), 50)] {
			usual = max(usual, lessonPage(s, at).height(a))
		}
	}
	if selection, ok := readOut(s); ok && s.Tour.Active() {
		c.above = []Remark{{selection.Text, screen.Accent}}
	} else if ok {
		c = caption{Narration: selection, role: screen.Accent}
	}
	if notice := Notice(s); notice.Text != "" {
		c.above = slices.Insert(c.above, 0, notice)
	}
	most := body.H - 3
	return Panel{Height: min(max(usual, c.height(a)), most), Usual: min(usual, most), Alone: s.Tour.Active() && !s.Method.HasTable(), Draw: c.draw}
}

func (c caption) indent(a screen.Area) int { return a.Width(c.Title) + 3 }

func (c caption) height(a screen.Area) int {
	lines := len(a.WrapFrom(c.indent(a), c.Text))
	if c.aside.Text != "" && c.aside.Role != screen.Faint && !c.asideFits(a) {
		lines++
	}
	for _, remark := range c.above {
		lines += len(a.Wrap(remark.Text))
	}
	return lines
}

func (c caption) asideFits(a screen.Area) bool {
	lines := a.WrapFrom(c.indent(a), c.Text)
	used := a.Width(lines[len(lines)-1])
	if len(lines) == 1 {
		used += c.indent(a)
	}
	return used+2+a.Width(c.aside.Text) <= a.W
}

func (c caption) draw(a screen.Area) {
	// The remarks give way to the text.
	for len(c.above) > 1 && c.height(a) > a.H {
		c.above = c.above[:len(c.above)-1]
	}
	y := 0
	for _, remark := range c.above {
		y = a.Paragraph(y, remark.Role, remark.Role, remark.Text)
	}
	a.Put(0, y, c.role|screen.Reversed, " "+c.Title+" ")
	if y = a.ParagraphFrom(c.indent(a), y, screen.Plain, screen.Strong, c.Text); y < a.H || y == a.H && c.asideFits(a) {
		a.PutRight(a.H-1, c.aside.Role, c.aside.Text)
	}
}

func narration(s Scene, gloss string) (c caption) {
	t := s.Run.Timeline
	if s.Finished() {
		c.Narration, c.role = Verdict(s)
	} else {
		c.Narration, c.role = t.Narrate(s.Step), roleOf(t.Kind(s.Step))
	}
	if skipped := explain.Skipped(t, s.Step, s.Detail); skipped != "" && (!s.Finished() || t.Outcome() == trace.Accepted) {
		c.above = append(c.above, Remark{skipped, screen.Faint})
	}
	if c.Earley != "" {
		c.aside = Remark{"Earley: " + c.Earley, screen.Faint}
	}
	if s.Step == 2 && c.Earley != "" {
		gloss = `"Earley: predict" is what this step is called in Earley's chart parser.`
	}
	if gloss != "" && !s.InDialog {
		c.above = append(c.above, Remark{gloss, screen.Accent})
	}
	if explain.Spiral(t, s.Step) != nil {
		c.aside = Remark{"Press i to see an ordinary parser loop here.", screen.Accent}
		c.above = nil
	}
	if len(s.Method.Without) > 0 {
		c.aside = Remark{"part of memoization is off: the verdict may be wrong", screen.Bad}
	}
	return c
}

// lessonPage says so if the page has changed what is being run.
func lessonPage(s Scene, at int) caption {
	page := s.Tour.Pages[at]
	c := caption{Narration: trace.Narration{Title: fmt.Sprintf("%d/%d", at+1, len(s.Tour.Pages)), Text: page.Text}, role: screen.Accent}
	if at > 0 {
		if change := page.Change(s.Tour.Pages[at-1]); change != "" {
			c.above = []Remark{{change, screen.Accent}}
		}
	}
	return c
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
		if a.HasTrees() {
			n.Text += " Parsed without recording, the sentence is accepted."
		} else if a != nil && a.Why != nil {
			n.Text += " Parsed without recording, the sentence is rejected."
		}
	case outcome == trace.Looped || a == nil:
	case outcome == trace.Accepted && a.HasTrees():
		if n.Text += " It has " + text.Shorten(a.Trees, 90) + "."; s.View != "Trees" && !s.InDialog {
			n.Text += " Press 5 to look."
		}
	case outcome == trace.Rejected && a.HasTrees():
		n.Text = "This verdict is wrong: with all of memoization turned on, the sentence is accepted. " + plain
	case outcome == trace.Rejected && a.Why != nil:
		n.Text = strings.Join(a.Why.Lines, " ")
	}
	if r.Outcome() == trace.Accepted {
		return n, screen.Result
	}
	return n, screen.Bad
}
