package view

// The Chart view lists the set of items that end at each position and, if they leave room, shows the
// memo table under them. This file places the sets, and chartset.go draws one. CKY's chart is in cky.go.
//
//	0 ✗1 ─────── from  1 after Kim ───────
//	… S → • NP VP   0  ◆ PN → Kim •      0
//	… NP → • PN     0  ▶ NP → PN •       0

import (
	"github.com/charmbracelet/bubbles/key"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
	"chartwalk/tui/internal/input"
)

// Chart shows a set of items for each position.
type Chart struct {
	selection
	cky ckyTable // the layout under CKY, which uses none of the fields below

	flow            flow       // where each set lies on screen
	laidOutFor      chartShape // what flow was laid out for
	showsOperations bool       // each item is followed by the operation that made it, and its back-pointers
	isWeighted      bool       // complete items have probabilities, which those of a student's chart never do
}

// chartShape is all that the layout of a run's chart depends on. A layout is kept until its shape changes.
type chartShape struct {
	steps         int
	width, height int
	hidesDeadEnds bool // items that cannot match the next word are only counted
}

// Traits describes the view.
func (*Chart) Traits() Traits {
	return Traits{
		Name:  chartView,
		About: "each rule under way, and how far it has got",
		Items: true,
		Hints: []key.Binding{input.Relabel(input.Keys.Down, "↑/↓", "select")},
	}
}

// Move selects another item.
func (v *Chart) Move(s Scene, across, down int) bool {
	if s.Method.Strategy == trace.CKY {
		return v.moveTo(nextConstituent(s, across, down))
	}
	return v.moveTo(nextItem(s, across, down))
}

// Draw draws the chart or, while that is still empty, what a newcomer needs to know.
func (v *Chart) Draw(a screen.Area, s Scene) {
	if s.Method.Strategy == trace.CKY {
		v.cky.draw(a, s)
		return
	}
	if isOpening(s) {
		drawOpening(a, s)
		return
	}
	v.isWeighted = s.Grammar.Weighted()
	f := v.layOut(a, s)
	m := s.marks()
	focus := s.focusPosition()

	// If a long caption covers the row of the item that it speaks of, the chart moves up.
	columns, _ := f.page(focus, a.W)
	lastRow := a.H - 1
	lift := max(0, focusItemRow(s, columns)-lastRow)

	f.draw(a, s, focus, func(column screen.Area, place slot) {
		place.y -= lift
		v.drawSet(column, s, place, m)
	})
	if f.allInSight {
		drawMemoUnder(a, s, f.height())
	}
}

// focusItemRow returns the row on which a page has the item that must be in sight.
// It returns 0 if the page lacks the item, or if the item's set scrolls to show it.
func focusItemRow(s Scene, columns []pageColumn) int {
	item := s.itemInSight() // the item of the selected or current step
	if item.Step == 0 {     // There is none.
		return 0
	}
	i, _ := s.column(item.To).index(item.Step)
	for _, c := range columns {
		for _, place := range c.slots {
			holdsItem := place.set == item.To && place.first <= i && i < place.first+place.rows
			if holdsItem && !place.scrolls {
				return place.y + headingHeight + i - place.first
			}
		}
	}
	return 0
}

// layOut returns where each set lies. It makes room for the sets as they are at
// the end of the run, so that no item moves as the chart fills.
func (v *Chart) layOut(a screen.Area, s Scene) flow {
	shape := chartShape{
		steps:         s.Run.Len(),
		width:         a.W,
		height:        s.usualHeight(a),
		hidesDeadEnds: s.Detail != trace.Every,
	}
	if shape == v.laidOutFor {
		return v.flow
	}
	v.laidOutFor = shape
	s.Step = s.Run.Len()
	s.Selected = 0

	// Under a textbook's convention, such as Jurafsky and Martin's, the items are numbered.
	// Each also says where it came from, but only if the whole chart then still fits on screen.
	if s.Method.Convention.Numbered() {
		v.showsOperations = true
		extents, _ := v.measureSets(a, s)
		v.flow = newFlow(extents, shape.width, shape.height, a.W)
		if v.flow.allInSight {
			return v.flow
		}
	}
	v.showsOperations = false
	extents, widest := v.measureSets(a, s)
	v.flow = newFlow(extents, shape.width, shape.height, pageColumnWidth(widest, a.W))
	return v.flow
}

// measureSets returns the room that each set needs at step s.Step, and the width of the widest.
func (v *Chart) measureSets(a screen.Area, s Scene) (extents []extent, widest int) {
	items := func(position int) int { return s.column(position).len() }
	widths := func(position int) (item, heading int) {
		c := s.column(position)
		for i := range min(c.len(), maxItemsMeasured) {
			item = max(item, v.lineOf(s, c.at(i)).width(a))
		}
		heading = a.Width(spell.Position(s.Grammar, s.Run.Words(), position) + deadEndCount(c))
		return item, heading
	}
	return measure(s.positions(), items, widths)
}

// pageColumnWidth returns how wide to make the columns of a chart that has several pages. That is the width
// of the widest item, unless shortening it a little would make room for a second column.
func pageColumnWidth(widest, pageWidth int) int {
	const (
		minHalfWidth  = 22
		maxShortening = 4
	)
	half := (pageWidth - usualGutter) / 2
	if half >= minHalfWidth && widest <= half+maxShortening {
		return min(widest, half)
	}
	return widest
}
