package view

// The Chart view: the memo table as Earley sets.

import (
	"fmt"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

const (
	narrowestItem, widestItemShown = 14, 32
	// bandHeight is the least that a second row of columns is worth drawing in.
	bandHeight = 11
)

// Chart shows the items in a column for each position.
type Chart struct {
	selection
	itemWidth int
}

// Traits describes the view.
func (*Chart) Traits() Traits { return Traits{Name: "Chart", Items: true} }

// widestItem measures a grammar once, so that columns keep their width from step to step.
func widestItem(g *grammars.Grammar) int {
	ruler, widest := screen.New(0, 0, false), narrowestItem
	for rule := 0; rule < min(len(g.Rules()), 500) && widest < widestItemShown; rule++ {
		widest = max(widest, ruler.Width(trace.Item{Rule: rule}.Text(g)))
	}
	return min(widest, widestItemShown)
}

// column is the items shown at one position, as a list that is never copied.
type column struct {
	steps  trace.Steps
	extra  int // a folded item that must show all the same, or 0
	folded int
}

func (s Scene) column(position int) column {
	all := s.Run.Column(position, s.Step)
	if s.Detail == trace.Every {
		return column{steps: all}
	}
	c := column{steps: s.Run.Alive(position, s.Step)}
	c.folded = all.Len() - c.steps.Len()
	if item, ok := s.Run.Item(s.Subject()); ok && item.To == position {
		if _, alive := c.steps.Index(item.Step); !alive {
			c.extra, c.folded = item.Step, c.folded-1
		}
	}
	return c
}

func (c column) len() int { return c.steps.Len() + min(c.extra, 1) }

func (c column) at(i int) int {
	if i == c.steps.Len() {
		return c.extra
	}
	return c.steps.At(i)
}

func (c column) index(step int) (int, bool) {
	if step == c.extra && step != 0 {
		return c.steps.Len(), true
	}
	return c.steps.Index(step)
}

// Draw draws the chart or, while that is still empty, the grammar.
func (v *Chart) Draw(box screen.Area, s Scene) {
	if s.Step == 1 {
		drawOpening(box, s)
		return
	}
	if v.itemWidth == 0 {
		v.itemWidth = widestItem(s.Grammar)
	}
	positions := len(s.Run.Words()) + 1
	across := max(1, min(positions, (box.W-1)/(v.itemWidth+len(fmt.Sprint(positions))+6)))
	bands := (positions + across - 1) / across
	if bands*bandHeight > box.H {
		drawBand(box, s, firstPosition(s.focusPosition(), positions, across), across, true)
		return
	}
	for band := range bands {
		top, bottom := band*box.H/bands, (band+1)*box.H/bands
		drawBand(box.Sub(0, top, box.W, bottom-top), s, band*across, across, false)
	}
}

// drawOpening uses the room of a chart that is still empty to show the grammar.
func drawOpening(box screen.Area, s Scene) {
	a, categories := box.Box("The grammar").Inset(1), len(s.Grammar.Categories())
	top := max(0, min(1, a.H-categories))
	for y := range min(categories, a.H) {
		drawRules(a.Sub(1, top+y, a.W, 1), s.Grammar, grammars.Symbol(y))
	}
	if categories > a.H {
		box.Caption("press 7 for all " + text.Count(categories, "category"))
	}
}

// drawBand draws a row of columns. If it is paged, it says which positions lie off screen.
func drawBand(box screen.Area, s Scene, first, across int, paged bool) {
	words, k := s.Run.Words(), s.marks()
	box.Box("")
	for i := 0; i < across && first+i <= len(words); i++ {
		left, right := i*(box.W-1)/across, (i+1)*(box.W-1)/across
		if i > 0 {
			for y := range box.H {
				box.Clip(left, y, screen.Line, "│")
			}
			box.Clip(left, 0, screen.Line, "┬")
			box.Clip(left, box.H-1, screen.Line, "┴")
		}
		a := box.Sub(left+1, 0, right-left-1, box.H)
		a.Inset(1).Put(0, 0, screen.Strong, " "+render.Heading(words, first+i)+" ")
		drawColumn(a, s, s.column(first+i), k)
	}
	if paged {
		drawOffScreen(box, first, first+across-1, len(words))
	}
}

// drawColumn draws between the top and bottom lines of an area, which are the frame's.
func drawColumn(framed screen.Area, s Scene, c column, k marks) {
	a := framed.Sub(0, 1, framed.W-1, framed.H-2)
	focus := c.len() - 1
	for _, step := range append(append([]int{}, k.sources...), k.made, s.Selected) {
		if i, ok := c.index(step); ok {
			focus = i
		}
	}
	room := a.H
	if c.len() > room && room > 2 {
		room-- // for the line that says how many are hidden
	}
	first := FirstShown(focus, c.len(), room)
	shown := min(room, c.len()-first)
	for y := range shown {
		drawItem(a.Row(y), s, c.at(first+y), k)
	}
	var remarks []string
	if first > 0 {
		remarks = append(remarks, "↑ "+text.Number(first))
	}
	if below := c.len() - first - shown; below > 0 {
		remarks = append(remarks, "↓ "+text.Number(below))
	}
	if c.folded > 0 {
		remarks = append(remarks, "+"+text.Count(c.folded, "dead end"))
	}
	a.Put(3, shown, screen.Faint, strings.Join(remarks, "  "))
}

func drawItem(row screen.Area, s Scene, step int, k marks) {
	item, _ := s.Run.Item(step)
	mark, role, marked := k.of(step)
	markRole := role
	switch rhs := s.Grammar.Rules()[item.Rule].RHS; {
	case marked:
	case item.Dot == len(rhs):
		mark, markRole = "✓", screen.Result
	case !rhs[item.Dot].IsWord() && s.Run.Entry(rhs[item.Dot], item.To, s.Step).Waiting.Len() > 0:
		mark, markRole = "…", screen.Faint
	}
	if a := s.Run.Answer; s.Dim && a != nil && a.Forest != nil && !a.Forest.Uses(item.Rule, item.Dot, item.From, item.To) {
		if role, markRole = screen.Faint, screen.Faint; !marked {
			mark = "·"
		}
	}
	row.Put(1, 0, markRole, mark)
	end := row.PutRight(0, screen.Faint, fmt.Sprint(item.From))
	label := row.Sub(3, 0, end-4, 1)
	label.Put(0, 0, role, fitItem(label, item.Text(s.Grammar)))
	if step == s.Selected {
		row.Put(0, 0, screen.Plain, "›")
		row.Reverse()
	}
	OnClick(row, Select(step))
}

// fitItem drops symbols from before the dot of a long item, so that the dot and what follows it still show.
func fitItem(a screen.Area, item string) string {
	head, body, _ := strings.Cut(item, " → ")
	for a.Width(item) > a.W {
		before, after, _ := strings.Cut(body, "•")
		next, _, _ := strings.Cut(strings.TrimSpace(after), " ")
		_, rest, more := strings.Cut(strings.TrimPrefix(before, "… "), " ")
		if !more || a.Width(head+" → "+before+"• "+next) < a.W {
			break
		}
		body = "… " + rest + "•" + after
		item = head + " → " + body
	}
	return item
}

// Move moves the selection.
func (v *Chart) Move(s Scene, across, down int) { v.selected = nextItem(s, across, down) }

// nextItem returns the item that lies some columns and rows from the selected one.
func nextItem(s Scene, across, down int) int {
	position := s.focusPosition()
	c := s.column(position)
	i, found := c.index(s.Selected)
	if !found { // The first press selects what the step is about.
		item, _ := s.Run.Item(s.Step)
		i, _ = c.index(item.Step)
		if across, down = 0, 0; c.len() == 0 {
			return s.Selected
		}
	}
	positions := len(s.Run.Words()) + 1
	for tried := 0; across != 0 && (tried == 0 || c.len() == 0); tried++ {
		position = (position + across + positions) % positions
		c = s.column(position)
	}
	return c.at(min(max(i+down, 0), c.len()-1))
}
