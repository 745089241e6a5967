package view

import (
	"sort"

	"chartwalk/internal/draw/screen"
)

// A set is the items at one position. Sets that fit no grid flow down the columns of a page,
// as in a textbook. Each has room from the start for all that it will hold, so nothing moves.

// extent is the room that a set needs.
type extent struct {
	items          int
	width, heading int // of its widest item, and of its heading
}

// slot is a heading and some rows for a set's items, from the first on.
type slot struct {
	set, first int
	y, rows    int
	scrolls    bool // the set has more items than any page has rows
}

type pageColumn struct {
	slots []slot
	width int
}

// flow is a chart laid out.
type flow struct {
	columns []pageColumn
	across  int // how many of them are on screen at once
	whole   bool
	regular bool // it is a grid
}

const (
	// mostWhole is more sets than any window could show at once.
	mostWhole = 200
	// From this height up a page has a blank row between its sets.
	airyPage = 20
)

// newFlow lays out the whole chart as airily as the room allows, or else cuts it into pages with columns of some width.
func newFlow(extents []extent, width, height, columnWidth int) flow {
	if len(extents) <= mostWhole {
		if f, ok := gridFlow(extents, width, height); ok {
			return f
		}
		if f, ok := wholeFlow(extents, width, height); ok {
			return f
		}
	}
	return pagedFlow(extents, width, height, columnWidth)
}

// measure asks once about each set. If there are more than any window could show, only the first sets get a width.
func measure(sets int, items func(set int) int, widths func(set int) (item, heading int)) (extents []extent, widest int) {
	extents = make([]extent, sets)
	for set := range extents {
		e := &extents[set]
		e.items = items(set)
		if sets <= mostWhole || set < itemsMeasured {
			e.width, e.heading = widths(set)
			e.width = max(e.width, narrowestItem+4)
		}
		if set < itemsMeasured {
			widest = max(widest, e.width)
		}
	}
	return extents, widest
}

func pagedFlow(extents []extent, width, height, columnWidth int) flow {
	f := flow{columns: pour(extents, height, min(1, height/airyPage), false), across: max(1, (width+2)/(columnWidth+2))}
	for i := range f.columns {
		f.columns[i].width = (width+2)/f.across - 2
	}
	return f
}

func wholeFlow(extents []extent, width, height int) (flow, bool) {
	tallest := 0
	for _, e := range extents {
		tallest = max(tallest, e.items+1)
	}
	for _, try := range []struct {
		lowest, gap, gutter int
		split, headings     bool
	}{
		{tallest, 1, 3, false, true}, {tallest, 1, 2, false, true}, {tallest, 0, 1, false, true}, {tallest, 0, 1, false, false}, {height, 0, 1, true, false},
	} {
		for h := try.lowest; h <= height; h++ {
			columns, used := pour(extents, h, try.gap, try.split), -try.gutter
			for i := range columns {
				c := &columns[i]
				for _, s := range c.slots {
					if c.width = max(c.width, extents[s.set].width); try.headings {
						c.width = max(c.width, extents[s.set].heading)
					}
				}
				used += c.width + try.gutter
			}
			if used <= width && height > 1 {
				return flow{columns: columns, across: len(columns), whole: true}, true
			}
		}
	}
	return flow{}, false
}

// pour fills one column after another. Unless split, a set stays in one piece, and scrolls if it must.
func pour(extents []extent, height, gap int, split bool) (columns []pageColumn) {
	height = max(height, 2)
	y := height
	for set, e := range extents {
		n := e.items
		for first := 0; first == 0 || first < n; {
			least := n - first
			if split {
				least = min(least, 2)
			}
			if y+1+least > height {
				columns, y = append(columns, pageColumn{}), 0
			}
			s := slot{set: set, first: first, y: y, rows: min(n-first, height-y-1)}
			s.scrolls = !split && s.rows < n
			last := &columns[len(columns)-1]
			last.slots, y, first = append(last.slots, s), y+1+s.rows+gap, first+s.rows
			if !split || n == 0 {
				break
			}
		}
	}
	return columns
}

// height returns the rows that the tallest column takes.
func (f flow) height() (height int) {
	for _, c := range f.columns {
		last := c.slots[len(c.slots)-1]
		height = max(height, last.y+1+last.rows)
	}
	return height
}

// columnOf returns the first column that has some of a set.
func (f flow) columnOf(set int) int {
	return sort.Search(len(f.columns)-1, func(i int) bool { return f.columns[i].slots[len(f.columns[i].slots)-1].set >= set })
}

// page returns the columns on screen, with the x of each, when a set must be among them.
func (f flow) page(set, width int) (columns []pageColumn, xs []int) {
	const widestGutter = 5
	first := 0
	if len(f.columns) > f.across {
		first = firstPosition(f.columnOf(set), len(f.columns), f.across)
	}
	columns = f.columns[first:min(len(f.columns), first+f.across)]
	spare := width
	for _, c := range columns {
		spare -= c.width
	}
	x, gutters := 0, max(1, len(columns)-1)
	for i, c := range columns {
		xs = append(xs, x)
		x += c.width + min((spare+i)/gutters, widestGutter)
	}
	return columns, xs
}

// draw hands each slot of the page that has a set to drawSlot, with its column.
func (f flow) draw(a screen.Area, s Scene, set int, drawSlot func(screen.Area, slot)) {
	columns, xs := f.page(set, a.W)
	for i, c := range columns {
		if i > 0 && xs[1] == columns[0].width+1 { // The first gap is the narrowest.
			a.Sub(0, 0, a.W, f.dividerHeight(a)).Divide(xs[i] - 1)
		}
		for _, place := range c.slots {
			drawSlot(a.Sub(xs[i], 0, c.width, a.H), place)
		}
	}
	if last := columns[len(columns)-1]; len(columns) < len(f.columns) {
		drawOffScreen(s.Margin, columns[0].slots[0].set, last.slots[len(last.slots)-1].set, len(s.Run.Words()))
	}
}

// dividerHeight ends the lines between a grid's columns where the grid does.
func (f flow) dividerHeight(a screen.Area) int {
	if f.regular {
		return f.height()
	}
	return a.H
}
