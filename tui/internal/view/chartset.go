package view

// This file draws one set of the Chart view: the items that end at one position. Each item is known by the
// step that made it. A dead end is an item that cannot match the next word; the heading counts those not listed.
//
//	1 after Kim ✗2 ────
//	✓ PN → Kim •      0    complete, and begun at position 0
//	… S → NP • VP     0    waiting for the category after its dot
//	▶ NP → NP • N     0    made by the current step

import (
	"fmt"
	"slices"
	"strconv"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// drawSet draws the part of a set that belongs in a slot: a heading and some rows, in
// one column of the screen. The slot may begin above the area, if the chart has been moved up.
func (v *Chart) drawSet(a screen.Area, s Scene, place slot, m marks) {
	c := s.column(place.set)
	isHeadingInSight := place.y >= 0
	// A slot that continues a set from the previous column stays blank until the set has grown that long.
	isNeeded := place.first == 0 || c.len() > place.first
	if isHeadingInSight && isNeeded {
		drawSetHeading(a.Row(place.y), s, place, c)
	}

	top := place.y + headingHeight
	first := place.first
	rows := min(place.rows, a.H-top)
	if place.scrolls && c.len() > rows {
		rows-- // for the line that says how many are hidden
		first = FirstShown(rowInSight(c, m, s.Selected), c.len(), rows)
		a.Put(markWidth, top+rows, screen.Faint, hiddenRows(first, c.len()-first-rows))
	}
	end := first + rows
	var steps []int
	for i := first; i < min(c.len(), end); i++ {
		steps = append(steps, c.at(i))
	}
	v.drawItems(a, top, s, steps, m)

	// A dead end is listed, last, while it is the selected or current item, but the layout has no row for it.
	// If the set's other items fill its last slot, the dead end is drawn over that slot's heading.
	deadEndIsCut := c.shownDeadEnd != 0 && !place.scrolls && c.len() > end
	if deadEndIsCut && isHeadingInSight && end == finalLength(s, place.set) {
		a.Row(place.y).Clear()
		v.drawItems(a, place.y, s, []int{c.shownDeadEnd}, m)
	}
}

// finalLength returns how many items a set has at the end of the run, without its dead ends.
func finalLength(s Scene, set int) int { return s.Run.Alive(set, s.Run.Len()).Len() }

// rowInSight returns the row that a scrolling set keeps on screen. In order of preference, that is the row of the
// selected item, of the item that the current step made, of an item that this step worked from, or the last.
// Each item is given as the step that made it.
func rowInSight(c column, m marks, selected int) int {
	sources := slices.Clone(m.sources)
	slices.Reverse(sources)
	for _, step := range append([]int{selected, m.made}, sources...) {
		if row, listed := c.index(step); listed {
			return row
		}
	}
	return c.len() - 1
}

// drawSetHeading draws a heading such as "1 after Kim ✗2 ────". It is faint if the set is empty.
func drawSetHeading(row screen.Area, s Scene, place slot, c column) {
	title := spell.Position(s.Grammar, s.Run.Words(), place.set)
	count := deadEndCount(c)
	if place.first > 0 {
		title = fmt.Sprint(place.set, ", continued")
		count = ""
	}
	role := screen.Accent
	if c.len()+c.hiddenDeadEnds == 0 {
		role = screen.Faint
	}

	row.Fill(0, row.W, 0, screen.Line, "─")
	if place.set == 0 && !s.Method.Convention.Numbered() {
		// The first heading says what the numbers on the right are. A textbook's numbered chart has spans there.
		x := row.PutRight(0, screen.Faint, " from")
		row = row.Sub(0, 0, x, 1)
	}
	titleRoom := row.Sub(0, 0, row.W-row.Width(count), 1)
	x := titleRoom.Put(0, 0, role, title)
	row.Clip(x, 0, screen.Faint, count+" ")
}

// deadEndCount returns what a heading says of the dead ends that are not listed, such as " ✗2".
func deadEndCount(c column) string {
	if c.hiddenDeadEnds == 0 {
		return ""
	}
	return " ✗" + text.Number(c.hiddenDeadEnds)
}

// drawItems draws the items that some steps made, from the row top down. Those above the area are left out.
func (v *Chart) drawItems(a screen.Area, top int, s Scene, steps []int, m marks) {
	lines := make([]Line, len(steps))
	for i, step := range steps {
		lines[i] = v.markedLine(s, step, m)
	}
	tellApart(a, s, lines, steps)
	for i, line := range lines {
		if y := top + i; y >= 0 {
			line.draw(a.Row(y))
			OnClick(a.Row(y), Select(steps[i]))
		}
	}
}

// lineOf returns the line of the item that a step made, without marks. Under a
// textbook's convention, such as Jurafsky and Martin's, it has the item's number and its span.
func (v *Chart) lineOf(s Scene, step int) Line {
	item, isOfGrammar := s.Run.Item(step) // Jurafsky and Martin's dummy start is not.
	var line Line
	if s.Method.Convention.Numbered() {
		line = v.numberedLine(s, step)
	} else {
		line = Line{Item: s.Run.ItemText(item), Tail: strconv.Itoa(item.From)}
	}
	if v.isWeighted && isOfGrammar {
		line.probability, line.probabilityRoom = probabilityOf(s, item)
	}
	return line
}

// numberedLine returns the line that a textbook has for the item that a step made.
func (v *Chart) numberedLine(s Scene, step int) Line {
	row := render.RowAt(s.Run.Timeline, step)
	line := Line{
		Number: fmt.Sprintf("%2d ", row.Number),
		Item:   spell.Textbook(s.Grammar, row.Rule, row.Dot),
		Tail:   row.Span(),
	}
	if v.showsOperations {
		line.Tail += fmt.Sprintf(" %-8s %-8s", row.Operation, row.Pointers())
	}
	return line
}

// markedLine returns the line of the item that a step made, with its mark and its colours.
// The marks of the current step take precedence over all others.
func (v *Chart) markedLine(s Scene, step int, m marks) Line {
	line := v.lineOf(s, step)
	line.Selected = step == s.Selected
	mark, role, marked := m.of(step)
	line.Mark = mark
	line.MarkRole = role
	line.Role = role

	item, ok := s.Run.Item(step)
	if !ok { // It is Jurafsky and Martin's dummy start item, γ → • S, which is not a rule of the grammar.
		return line
	}
	if !marked && !s.Method.Convention.Numbered() {
		line.Mark, line.MarkRole = progressMark(s, item)
	}
	if s.Dim && isInNoTree(s, item) { // The user has asked for such items to be dimmed.
		line.Role = screen.Faint
		line.MarkRole = screen.Faint
		if !marked {
			line.Mark = "·"
		}
	}
	return line
}

// progressMark returns ✓ for an item that is complete, and … for one that waits in an entry of the memo table.
func progressMark(s Scene, item trace.Item) (string, screen.Role) {
	rhs := s.Grammar.Rules()[item.Rule].RHS
	if item.Dot == len(rhs) {
		return "✓", screen.Result
	}
	if next := rhs[item.Dot]; !next.IsWord() && s.Run.Entry(next, item.To, s.Step).Waiting.Len() > 0 {
		return "…", screen.Faint
	}
	return "", screen.Plain
}

// isInNoTree reports whether it is known that no parse of the sentence uses an item.
func isInNoTree(s Scene, item trace.Item) bool {
	answer := s.Run.Answer
	if answer == nil || answer.Forest == nil {
		return false
	}
	return !answer.Forest.Uses(item.Rule, item.Dot, item.From, item.To)
}
