package view

// The caption is the text under the view. It narrates the step, or has the page of a lesson,
// or describes the selection. Remarks may appear above it, and a short aside at its bottom right.
//
//	Skipped 4-5: …                                            a remark
//	 PREDICT  The table has no entry for NP at 0, so …        the title and the text
//	                                    Earley: predict       the aside

import (
	"fmt"
	"slices"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// Panel is what stands under the view: a caption, or a dialog.
type Panel struct {
	Height     int
	Usual      int // the height that the view is laid out for; any more covers the view's last rows
	Draw       func(a screen.Area)
	HidesEntry bool // the entry pane is hidden
}

type caption struct {
	remarks []Remark // the most important first
	trace.Narration
	titleRole screen.Role
	aside     Remark // if it is faint, it is shown only where there is room anyway
}

// Caption returns the panel that holds the caption. The gloss, which may be empty,
// explains any marks, such as ▶, that the view shows for the first time at this step.
func Caption(body screen.Area, s Scene, gloss string) Panel {
	const minStageHeight = 3 // the rows that are always left for the view
	a := body.Inset(stageMargin)
	c := captionOf(s, gloss)
	usual := UsualPanelHeight(body)
	if s.Tour.Active() { // A lesson is on screen.
		usual = tallestPage(a, s)
	}
	maxHeight := body.H - minStageHeight
	return Panel{
		Height:     min(max(usual, c.height(a)), maxHeight),
		Usual:      min(usual, maxHeight),
		Draw:       c.draw,
		HidesEntry: s.Tour.Active() && !s.Method.HasTable(),
	}
}

// captionOf chooses what to say. The selection takes the place of the narration, but not of a lesson's page.
func captionOf(s Scene, gloss string) caption {
	var c caption
	switch selected, hasSelection := describeSelection(s); {
	case s.Tour.Active():
		c = lessonCaption(s, s.Tour.At)
		if hasSelection {
			c.remarks = []Remark{{Text: selected.Text, Role: screen.Accent}}
		}
	case hasSelection:
		c = caption{Narration: selected, titleRole: screen.Accent}
	default:
		c = stepCaption(s, gloss)
	}
	if notice := Notice(s); notice.Text != "" {
		c.remarks = slices.Insert(c.remarks, 0, notice)
	}
	return c
}

// stepCaption narrates the current step, and says what came of the steps that were skipped on the way to it.
func stepCaption(s Scene, gloss string) caption {
	const firstPrediction = 2 // the first step that has a name in Earley's algorithm
	t := s.Run.Timeline
	var c caption
	if s.Finished() {
		c.Narration, c.titleRole = Verdict(s)
	} else {
		c.Narration = t.Narrate(s.Step)
		c.titleRole = roleOf(t.Kind(s.Step))
	}
	if working := stepWorking(s); working != "" && s.Finished() {
		c.remarks = append(c.remarks, Remark{Text: working, Role: screen.Faint}) // It is about the steps before.
	} else if working != "" {
		c.Text += " " + working
	}

	endsBadly := s.Finished() && t.Outcome() != trace.Accepted
	if skipped := explain.Skipped(t, s.Step, s.Detail); skipped != "" && !endsBadly {
		c.remarks = append(c.remarks, Remark{Text: skipped, Role: screen.Faint})
	}
	if c.Earley != "" { // The step has a name in Earley's algorithm.
		c.aside = Remark{Text: "Earley: " + c.Earley, Role: screen.Faint}
		if s.Step == firstPrediction {
			gloss = `"Earley: predict" is what this step is called in Earley's chart parser.`
		}
	}
	if gloss != "" && !s.InDialog {
		c.remarks = append(c.remarks, Remark{Text: gloss, Role: screen.Accent})
	}
	// Where the memo table cuts off left recursion, the hint takes the place of all remarks.
	if tableStopsALoop := explain.Spiral(t, s.Step) != nil; tableStopsALoop {
		c.aside = Remark{Text: "Press i to see an ordinary parser loop here.", Role: screen.Accent}
		c.remarks = nil
	}
	if len(s.Method.Without) > 0 {
		c.aside = Remark{Text: "part of memoization is off: the verdict may be wrong", Role: screen.Bad}
	}
	return c
}

// lessonCaption returns the caption of a lesson's page, with a remark if the page changes what is being run.
func lessonCaption(s Scene, index int) caption {
	pages := s.Tour.Pages
	c := caption{titleRole: screen.Accent}
	c.Title = fmt.Sprintf("%d/%d", index+1, len(pages))
	c.Text = pages[index].Text
	if index > 0 {
		if change := pages[index].Change(pages[index-1]); change != "" {
			c.remarks = []Remark{{Text: change, Role: screen.Accent}}
		}
	}
	return c
}

// tallestPage returns the height of a lesson's tallest caption. Every page
// gets that height, so that the view does not move as the pages turn.
func tallestPage(a screen.Area, s Scene) int {
	const maxPagesMeasured = 50
	tallest := 0
	for index := range atMost(maxPagesMeasured, s.Tour.Pages) {
		tallest = max(tallest, lessonCaption(s, index).height(a))
	}
	return tallest
}

// describeSelection puts the selection into words, if it is an item or an entry.
func describeSelection(s Scene) (trace.Narration, bool) {
	t := s.Run.Timeline
	switch {
	case s.Selected == 0 || s.View == callsView:
		return trace.Narration{}, false
	case s.View == memoView:
		return trace.Narration{Title: "ENTRY", Text: explain.ReadEntry(t, s.Entry())}, s.Method.HasTable()
	case s.Selected == dummyStep && s.Method.Convention == trace.JM:
		// Jurafsky and Martin's chart begins with the dummy item γ → • S, which no step makes.
		dummy := trace.Item{Rule: spell.DummyStart}
		return trace.Narration{Title: "ITEM", Text: explain.ReadItem(s.Grammar, t.Words(), dummy)}, true
	}
	item, ok := t.Item(s.Selected)
	if !ok {
		return trace.Narration{}, false
	}
	return trace.Narration{Title: "ITEM", Text: "[" + t.ItemText(item) + "]: " + readItem(s, item)}, true
}

// textX returns where the text begins: after the title, which is padded on both sides, and a space.
func (c caption) textX(a screen.Area) int { return a.Width(" "+c.Title+" ") + 1 }

// height returns the rows that the caption needs in the width of an area.
func (c caption) height(a screen.Area) int {
	lines := len(a.WrapFrom(c.textX(a), c.Text))
	asideMustShow := c.aside.Text != "" && c.aside.Role != screen.Faint
	if asideMustShow && !c.asideFits(a) {
		lines++
	}
	for _, remark := range c.remarks {
		lines += len(a.Wrap(remark.Text))
	}
	return lines
}

// asideFits reports whether the last line of the text leaves room for the aside.
func (c caption) asideFits(a screen.Area) bool {
	const gap = 2
	lines := a.WrapFrom(c.textX(a), c.Text)
	used := a.Width(lines[len(lines)-1])
	if len(lines) == 1 {
		used += c.textX(a)
	}
	return used+gap+a.Width(c.aside.Text) <= a.W
}

// draw draws the caption. If it is too tall, it drops remarks from the last on, but always keeps the first.
func (c caption) draw(a screen.Area) {
	for len(c.remarks) > 1 && c.height(a) > a.H {
		c.remarks = c.remarks[:len(c.remarks)-1]
	}
	y := 0
	for _, remark := range c.remarks {
		y = a.Paragraph(y, remark.Role, remark.Role, remark.Text)
	}
	drawTitle(a, y, c.titleRole, c.Title)
	y = a.ParagraphFrom(c.textX(a), y, screen.Plain, screen.Strong, c.Text)
	lastRowIsFree := y < a.H
	endsOnLastRow := y == a.H
	if lastRowIsFree || (endsOnLastRow && c.asideFits(a)) {
		a.PutRight(a.H-1, c.aside.Role, c.aside.Text)
	}
}
