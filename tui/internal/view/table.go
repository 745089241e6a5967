package view

// Under CKY the Chart view is a triangle of cells.

import (
	"fmt"
	"slices"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// table keeps a layout for as long as its cells are in sight.
type table struct {
	render.Triangle
	laidFor chartShape
	weighed bool // there is room for a probability beside each category
}

// NeedsWidth reports whether the Chart view must have the room of the side panes.
func (*Chart) NeedsWidth(s Scene) bool {
	const cellWidth, margins = 11, 6
	side := narrowestSide + margins
	if s.HasCode {
		side = codeWidth + margins
	}
	return s.Method.Strategy == trace.CKY && len(s.Run.Words())*cellWidth > s.Width-side
}

func (s Scene) grid() render.Grid { return render.NewGrid(s.Run.Words(), s.Method.Convention) }

// split is the cell that a step works on, and where it cuts that, or 0.
type split struct{ from, middle, to int }

func splitAt(s Scene) split {
	e := s.Run.Event(s.Subject())
	for e.Kind == trace.Result || e.Kind == trace.Combine {
		e = s.Run.Event(e.Cause)
	}
	if e.Kind == trace.Call || e.Kind == trace.Done {
		return split{to: len(s.Run.Words())}
	}
	return split{e.From, e.Middle, e.To}
}

// mostInCell bounds what is measured and drawn of one cell.
const mostInCell = 16

func (t *table) entries(s Scene, cell []trace.Constituent) []string {
	return text.Map(cell[:min(len(cell), mostInCell)], func(c trace.Constituent) string {
		name := text.Shorten(s.Grammar.Label(c.Category), 16)
		if t.weighed {
			return name + " " + spell.Probability(c.Bits)
		}
		return name
	})
}

func (t *table) layOut(a screen.Area, s Scene, at split) {
	shape := chartShape{steps: s.Run.Len(), width: a.W, height: a.H + s.Covered}
	if shape == t.laidFor && t.Shows(at.from, at.to) {
		return
	}
	final := func(from, to int) []string { return t.entries(s, s.Run.Cell(from, to, s.Run.Len())) }
	for _, t.weighed = range slices.Compact([]bool{s.Grammar.Weighted(), false}) {
		if t.Triangle, t.laidFor = render.FitTriangle(s.grid(), final, shape.width, shape.height, at.from, at.to), shape; t.Whole {
			return
		}
	}
}

func (t *table) draw(a screen.Area, s Scene) {
	if len(s.Run.Words()) == 0 {
		a.Put(0, 1, screen.Faint, "The empty sentence has no cells.")
		return
	}
	at, k := splitAt(s), s.marks()
	t.layOut(a, s, at)
	if s.Asking {
		at = split{}
	}
	made, _ := s.Run.Subject(s.Subject())
	item, hasItem := s.Run.Item(s.Subject())
	t.Draw(a, func(from, to int, top, inside screen.Area) {
		cell, name, marked := s.Run.Cell(from, to, s.Step), t.CellName(from, to), -1
		role, symbol := k.role, made
		switch rhs := s.Grammar.Rules()[item.Rule].RHS; {
		case from == at.from && to == at.to:
			top.Put(0, 0, role|screen.Reversed, name)
		case at.middle > 0 && (from == at.from && to == at.middle || from == at.middle && to == at.to):
			if top.Put(top.Put(0, 0, screen.Strong, name), 0, screen.Strong, "◆"); hasItem {
				role, symbol = screen.Strong, rhs[min(from-at.from, 1)]
			}
		default:
			symbol = -1
		}
		if hasItem || s.Run.Kind(s.Step) == trace.Done {
			marked = slices.IndexFunc(cell, func(c trace.Constituent) bool { return c.Category == symbol })
		}
		DrawCell(inside, t.entries(s, cell), len(cell), func(i int, entry screen.Area) screen.Role {
			if OnClick(entry, Select(cell[i].Step)); i == marked {
				return role | screen.Reversed
			}
			return screen.Plain
		})
	})
	if !s.Asking {
		drawBackPointers(t.Spare(a), s, at)
	}
	if t.ByLength {
		drawRowsShown(s.Margin, t.Triangle)
	} else {
		drawOffScreen(s.Margin, min(t.Top, t.Left), t.Left+len(t.Widths), len(s.Run.Words()))
	}
}

// drawRowsShown says which rows of a table by length are in sight, and on which sides it goes on, unless all is in sight.
func drawRowsShown(margin screen.Area, t render.Triangle) {
	n := len(t.Words)
	if len(t.Heights) == n && len(t.Widths) == n {
		return
	}
	longest := n - t.Top
	shortest := longest - len(t.Heights) + 1
	_, _, goesOn := t.Span(n-shortest, t.Left+len(t.Widths))
	label := withArrows(fmt.Sprintf("rows %d-%d of %d", shortest, longest, n), t.Left > 0, goesOn)
	margin.PutRight(0, screen.Accent, " "+label)
}

// DrawCell writes the entries that fit, and counts the rest of some total. The role of each is asked for with its place.
func DrawCell(a screen.Area, entries []string, total int, role func(i int, entry screen.Area) screen.Role) {
	widths := make([]int, len(entries))
	for i, entry := range entries {
		widths[i] = a.Width(entry)
	}
	places, lines := render.FlowEntries(widths, a.W)
	isCut, lastLine := lines > a.H || total > len(entries), min(lines, a.H)-1
	for i, entry := range entries {
		x, y := places[i][0], places[i][1]
		more := fmt.Sprint("+", total-i)
		leavesRoom := x+widths[i]+len(more) < a.W
		endsLine := i+1 == len(entries) || places[i+1][1] > y
		if isCut && y == lastLine && (endsLine || !leavesRoom) {
			if leavesRoom {
				x, more = a.Put(x, y, role(i, a.Sub(x, y, widths[i], 1)), entry)+1, fmt.Sprint("+", total-i-1)
			}
			a.Put(min(x, a.W-len(more)), y, screen.Faint, more)
			return
		}
		a.Put(x, y, role(i, a.Sub(x, y, widths[i], 1)), entry)
	}
}

// drawBackPointers tells what each category of the current cell is made of.
func drawBackPointers(box screen.Area, s Scene, at split) {
	cell := s.Run.Cell(at.from, at.to, s.Step)
	if box.H < 2 || len(cell) == 0 {
		return
	}
	if box = box.Sub(0, min(1, max(0, box.H-len(cell)-1)), min(box.W, 48), box.H); s.Run.Written != s.Grammar && box.H > len(cell)+2 {
		box.Put(0, box.H-1, screen.Faint, "in normal form; r shows how")
	}
	category, _ := s.Run.Subject(s.Subject())
	current := slices.IndexFunc(cell, func(c trace.Constituent) bool { return c.Category == category })
	a, first := box.Heading("cell "+s.grid().CellName(at.from, at.to), ""), FirstShown(max(current, 0), len(cell), box.H-1)
	for y, c := range cell[first:min(len(cell), first+a.H)] {
		x := a.Put(0, y, screen.Strong, s.Grammar.Label(c.Category))
		if a.Put(x, y, screen.Plain, " → "+render.BackPointer(s.Run.Timeline, c)); s.Grammar.Weighted() {
			a.PutRight(y, screen.Result, " "+spell.Probability(c.Bits))
		}
		OnClick(a.Row(y), Select(c.Step))
	}
}

// nextInTable goes through a column's categories from its top cell down, or to the next column that has any.
func nextInTable(s Scene, across, down int) int {
	at, n, grid := splitAt(s), len(s.Run.Words()), s.grid()
	columnAt := func(column int) (steps []int) {
		bottom, _ := grid.Place(column, column+1)
		for row := max(0, bottom+1-mostWhole); row <= bottom; row++ {
			from, to, _ := grid.Span(row, column)
			for _, c := range s.Run.Cell(from, to, s.Step) {
				steps = append(steps, c.Step)
			}
		}
		return steps
	}
	_, column := grid.Place(at.from, at.to)
	steps := columnAt(column)
	i := slices.Index(steps, s.Selected)
	if i < 0 {
		i, across, down = slices.Index(steps, s.Step), 0, 0
	}
	for tried := 0; across != 0 && tried < min(n, mostWhole) && (tried == 0 || len(steps) == 0); tried++ {
		column = (column + across + n) % n
		steps = columnAt(column)
	}
	if len(steps) == 0 {
		return s.Selected
	}
	return steps[min(max(i+down, 0), len(steps)-1)]
}
