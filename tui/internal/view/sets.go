package view

// A chart that is not a run's, such as a student's.

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
)

// Set is one position of such a chart.
type Set struct {
	Heading Remark
	Aside   string // says what the numbers on the right are
	Len     int
	Room    int                         // for those lines and the ones to come
	Line    func(i int) (Line, tea.Msg) // with what a click on it sends
}

// DrawSets draws such a chart with one row of one set in sight. The scene's run is the one that it will come to equal.
func (v *Chart) DrawSets(a screen.Area, s Scene, sets []Set, focusSet, focusRow int) {
	f := v.layOut(a, s)
	if !f.regular {
		f = flowOfSets(a, sets)
	}
	f.draw(a, s, focusSet, func(column screen.Area, place slot) {
		set := sets[place.set]
		focus := set.Len - 1
		if place.set == focusSet {
			focus = focusRow
		}
		set.draw(column.Sub(0, place.y, column.W, 1+f.rowsFor(place, column.H)), focus)
	})
}

// rowsFor gives a set all the rows down to the next, for a student may add dead ends too.
func (f flow) rowsFor(place slot, height int) int {
	if !f.regular {
		return place.rows
	}
	slots := f.columns[place.set%f.across].slots
	if next := slices.Index(slots, place) + 1; next < len(slots) {
		height = slots[next].y
	}
	return height - place.y - 1
}

func flowOfSets(a screen.Area, sets []Set) flow {
	const roundedTo = 2 // so that the room does not tell when a set is full
	items := func(position int) int { return (sets[position].Room + roundedTo - 1) / roundedTo * roundedTo }
	widths := func(position int) (item, heading int) {
		for i := range min(sets[position].Room, itemsMeasured) {
			line, _ := sets[position].Line(i)
			item = max(item, line.width(a))
		}
		return item, 0
	}
	extents, width := measure(len(sets), items, widths)
	f := newFlow(extents, a.W, a.H, width)
	if slices.ContainsFunc(f.columns, func(c pageColumn) bool { return c.slots[0].first > 0 }) { // The empty rest of a set would have no meaning.
		f = pagedFlow(extents, a.W, a.H, width)
	}
	return f
}

// draw writes the heading, and as many lines around one as there is room for.
func (set Set) draw(box screen.Area, focus int) {
	box.Heading("", set.Aside)
	box.Put(0, 0, set.Heading.Role, set.Heading.Text+" ")
	a := box.Sub(0, 1, box.W, box.H-1)
	rows := min(set.Len, a.H)
	if set.Len > a.H && a.H > 1 {
		rows-- // for the line that says how many are hidden
	}
	first := min(FirstShown(focus, set.Len, rows), set.Len-rows)
	if rows < set.Len {
		a.Put(2, rows, screen.Faint, hiddenRows(first, set.Len-first-rows))
	}
	for y := range rows {
		line, click := set.Line(first + y)
		line.draw(a.Row(y))
		OnClick(a.Row(y), click)
	}
}
