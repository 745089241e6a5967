package view

// Where they fit, a chart's positions sit on a grid that is read row by row.

import "slices"

// gridFlow lays the sets out in as few rows as the width allows, and reports whether they fit.
func gridFlow(extents []extent, width, height int) (flow, bool) {
	for rows := 1; rows <= len(extents); rows++ {
		across := (len(extents) + rows - 1) / rows
		widths, wideEnough := gridWidths(extents, across, width)
		if !wideEnough {
			continue
		}
		heights := gridHeights(extents, across)
		spare := height - sum(heights)
		if spare < 0 {
			return flow{}, false
		}
		gap := 0
		if spare >= len(heights)-1 {
			gap = 1
		}
		return newGrid(len(extents), widths, heights, gap), true
	}
	return flow{}, false
}

// gridWidths returns the roomiest widths of some columns that fit: all alike, each as wide as its headings, or as its items.
func gridWidths(extents []extent, across, room int) (widths []int, ok bool) {
	items, headings := make([]int, across), make([]int, across)
	for set, e := range extents {
		column := set % across
		items[column] = max(items[column], e.width)
		headings[column] = max(headings[column], e.width, e.heading)
	}
	alike := slices.Repeat([]int{slices.Max(headings)}, across)
	gutters := across - 1
	for _, widths := range [][]int{alike, headings} {
		if sum(widths)+2*gutters <= room {
			return widths, true
		}
	}
	return items, sum(items)+gutters <= room
}

// gridHeights gives each row the room of its longest set, and of a heading.
func gridHeights(extents []extent, across int) (heights []int) {
	for row := range slices.Chunk(extents, across) {
		longest := 0
		for _, e := range row {
			longest = max(longest, e.items)
		}
		heights = append(heights, 1+longest)
	}
	return heights
}

func newGrid(sets int, widths, heights []int, gap int) flow {
	across := len(widths)
	f := flow{columns: make([]pageColumn, across), across: across, whole: true, regular: true}
	for set := range sets {
		row, column := set/across, &f.columns[set%across]
		column.width = widths[set%across]
		column.slots = append(column.slots, slot{set: set, y: sum(heights[:row]) + row*gap, rows: heights[row] - 1})
	}
	return f
}

func sum(numbers []int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return total
}
