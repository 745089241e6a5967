package render

// CKY's table is a triangle: a row for where a span begins, and a column for where it ends.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
)

// Triangle is the table, or a window on it, laid out in character cells.
type Triangle struct {
	Words    []string
	From, To int   // of the cell at the top left
	Widths   []int // inside the columns
	Heights  []int
	Whole    bool // every cell is there, with room for all its entries
}

// Entries gives what a cell will hold. An entry is never broken over lines.
type Entries func(from, to int) []string

// CellName writes a span as textbooks label its cell.
func CellName(from, to int) string { return fmt.Sprintf("[%d,%d]", from, to) }

const comfortableCell, widestCell = 11, 30

// FlowEntries puts entries into lines, and returns the place of each.
func FlowEntries(widths []int, room int) (places [][2]int, lines int) {
	x, places := 0, make([][2]int, 0, len(widths))
	for i, width := range widths {
		if i == 0 || x+width > room {
			x, lines = 0, lines+1
		}
		places, x = append(places, [2]int{x, lines - 1}), x+width+1
	}
	return places, lines
}

// FitTriangle lays out the whole table in some room or, failing that, a window of it around one cell.
func FitTriangle(words []string, entries Entries, width, height, from, to int) Triangle {
	n := len(words)
	if n*len("[0,0] ") <= width && 2*n < height {
		t := layOutTriangle(words, entries, 0, 1, n, n, 0, height) // An entry a line is the easiest to read.
		if !t.Whole {
			t = layOutTriangle(words, entries, 0, 1, n, n, width, height)
		}
		if t.Width() <= width {
			for c := range t.Widths { // Spare room makes the cells easier to tell apart.
				t.Widths[c] += min(max(2, comfortableCell-t.Widths[c]), (width-t.Width())/(n-c))
			}
			return t
		}
	}
	columns, rows := max(1, min(n, (width-1)/(len(CellName(n, n))+8))), max(1, min(n, (height-1)/3))
	first := func(focus, room int) int { return max(0, min(focus/max(1, room-1)*max(1, room-1), n-room)) }
	t := layOutTriangle(words, entries, first(from, rows), 1+first(to-1, columns), rows, columns, width, height)
	for t.Whole = false; t.Width() > width && slices.Max(t.Widths) > 1; {
		t.Widths[slices.Index(t.Widths, slices.Max(t.Widths))]--
	}
	return t
}

func layOutTriangle(words []string, entries Entries, from, to, rows, columns, width, height int) Triangle {
	t := Triangle{Words: words, From: from, To: to, Widths: make([]int, columns), Heights: make([]int, rows), Whole: true}
	sizes, narrowest := make([][][]int, columns), make([]int, columns) // by column and row
	for c := range columns {
		sizes[c], narrowest[c] = make([][]int, rows), max(len(CellName(from+rows-1, to+c)), min(text.Width(words[to+c-1]), 12))
		for row := 0; row < rows && from+row < to+c; row++ {
			total := -1
			for _, entry := range entries(from+row, to+c) {
				size := text.Width(entry)
				sizes[c][row], narrowest[c], total = append(sizes[c][row], size), max(narrowest[c], size), total+size+1
			}
			t.Widths[c] = max(t.Widths[c], min(total, widestCell))
		}
		t.Widths[c] = max(t.Widths[c], narrowest[c])
	}
	if extentOf(narrowest) >= width {
		copy(t.Widths, narrowest)
	}
	lines := make([][]int, columns) // by column and row
	flow := func(c int) []int {
		needed := make([]int, rows)
		for row := range needed {
			_, needed[row] = FlowEntries(sizes[c][row], t.Widths[c])
		}
		return needed
	}
	for c := range lines {
		lines[c] = flow(c)
	}
	measure := func() int {
		for row := range t.Heights {
			t.Heights[row] = 1
			for c := range columns {
				t.Heights[row] = max(t.Heights[row], lines[c][row])
			}
		}
		return t.Height()
	}
	narrower := make([][]int, columns) // the lines of each column if it lost one cell
	for t.Width() > width {            // Narrow the column that costs the fewest lines.
		best, least := -1, 0
		for c := range columns {
			if t.Widths[c]--; t.Widths[c] >= narrowest[c] {
				if narrower[c] == nil {
					narrower[c] = flow(c)
				}
				lines[c], narrower[c] = narrower[c], lines[c]
				if height := measure(); best < 0 || height < least || height == least && t.Widths[c]-narrowest[c] >= t.Widths[best]-narrowest[best] {
					best, least = c, height
				}
				lines[c], narrower[c] = narrower[c], lines[c]
			}
			t.Widths[c]++
		}
		if best < 0 {
			break
		}
		t.Widths[best]--
		lines[best], narrower[best] = narrower[best], nil
	}
	for measure(); t.Height() > height && slices.Max(t.Heights) > 1; t.Whole = false {
		tallest := slices.Index(t.Heights, slices.Max(t.Heights))
		t.Heights[tallest] = min(t.Heights[tallest]-1, height)
	}
	return t
}

func extentOf(sizes []int) (total int) {
	for _, size := range sizes {
		total += size + 1
	}
	return total
}

// Width includes the borders.
func (t Triangle) Width() int { return extentOf(t.Widths) + 1 }

// Height includes the borders.
func (t Triangle) Height() int { return extentOf(t.Heights) + 1 }

func (t Triangle) has(row, column int) bool {
	return row >= 0 && row < len(t.Heights) && column >= 0 && column < len(t.Widths) && t.From+row < t.To+column
}

// Draw draws the lines, with each cell's name in its top one and each word under its own cell.
// It hands fill the top line and the inside of each cell.
func (t Triangle) Draw(a screen.Area, fill func(from, to int, top, inside screen.Area)) {
	for row, y := 0, 0; row <= len(t.Heights); row++ {
		for c, x := 0, 0; c <= len(t.Widths); c++ {
			above, below, left := t.has(row-1, c), t.has(row, c), t.has(row-1, c-1) || t.has(row, c-1)
			arms := [4]bool{above || t.has(row-1, c-1), below || t.has(row, c-1), left, above || below}
			a.Clip(x, y, screen.Line, junctions[arms])
			for line := 1; arms[1] && line <= t.Heights[row]; line++ {
				a.Clip(x, y+line, screen.Line, "│")
			}
			if c == len(t.Widths) {
				break
			}
			top := a.Sub(x+1, y, t.Widths[c], 1)
			if above || below {
				top.Fill(0, top.W, 0, screen.Line, "─")
			}
			if below {
				top.Put(0, 0, screen.Faint, CellName(t.From+row, t.To+c))
				fill(t.From+row, t.To+c, top, a.Sub(x+1, y+1, t.Widths[c], t.Heights[row]))
			} else if above && t.From+row == t.To+c {
				top.Put(0, 0, screen.Strong, t.Words[t.To+c-1])
			}
			x += t.Widths[c] + 1
		}
		if row < len(t.Heights) {
			y += t.Heights[row] + 1
		}
	}
}

// junctions are by their arms: up, down, left and right.
var junctions = map[[4]bool]string{
	{true, true, true, true}: "┼", {true, true, true, false}: "┤", {true, true, false, true}: "├", {true, false, true, true}: "┴", {false, true, true, true}: "┬",
	{true, false, true, false}: "╯", {true, false, false, true}: "╰", {false, true, true, false}: "╮", {false, true, false, true}: "╭",
}

// Spare returns the most useful rectangle of an area that the triangle leaves empty.
func (t Triangle) Spare(a screen.Area) screen.Area {
	worth := func(r screen.Area) int { return min(r.W, 44) * min(r.H, 7) * min(r.W/20, 1) }
	best := a.Sub(0, t.Height(), a.W, a.H)
	for row := range t.Heights {
		if c := t.From + row + 1 - t.To; c > 0 {
			if r := a.Sub(0, extentOf(t.Heights[:row])+1, extentOf(t.Widths[:min(c, len(t.Widths))])-1, a.H); worth(r) > worth(best) {
				best = r
			}
		}
	}
	return best
}

func triangleText(words []string, entries Entries) string {
	const unbounded = 1 << 30
	t := layOutTriangle(words, entries, 0, 1, len(words), len(words), unbounded, unbounded)
	a := screen.New(t.Width(), t.Height(), false)
	t.Draw(a, func(from, to int, _, inside screen.Area) {
		cell := entries(from, to)
		places, _ := FlowEntries(widthsOf(cell), inside.W)
		for i, entry := range cell {
			inside.Put(places[i][0], places[i][1], screen.Plain, entry)
		}
	})
	return strings.TrimRight(a.Render(nil), "\n") + "\n"
}

func widthsOf(entries []string) (widths []int) {
	for _, entry := range entries {
		widths = append(widths, text.Width(entry))
	}
	return widths
}
