package render

import (
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace/forest"
)

// Layout places a tree's nodes in terminal cells, top down.
type Layout struct {
	Nodes         []Placed // each before its children
	Width, Levels int
	cut           bool // some label lacks its end
}

// Placed is one node of a Layout.
type Placed struct {
	Tree          *forest.Tree // nil for the ε under an empty rule
	Label         string
	Width         int // of the label
	Center, Level int
	Parent        int // -1 for the root
	first, last   int // children; 0 if there are none
	offset, span  int // the subtree's left edge within its parent's, and its width
}

// NewLayout gives each subtree a strip of its own, and centres each label over its children.
func NewLayout(tree *forest.Tree, ascii bool) *Layout {
	l, ruler := &Layout{}, screen.New(0, 0, ascii)
	current := -1
	enter := func(t *forest.Tree, label string) {
		p := Placed{Tree: t, Label: text.Shorten(label, 60), Parent: current}
		l.cut = l.cut || p.Label != label
		if p.Width = ruler.Width(p.Label); current >= 0 {
			p.Level = l.Nodes[current].Level + 1
		}
		l.Nodes, l.Levels, current = append(l.Nodes, p), max(l.Levels, p.Level+1), len(l.Nodes)
	}
	for node, entering := range tree.Walk() {
		if entering {
			features := node.Features.Brief(featuresDrawn)
			l.cut = l.cut || strings.HasSuffix(features, "…")
			enter(node, node.Label+features)
			continue
		}
		if !node.IsWord() && len(node.Children) == 0 {
			enter(nil, "ε")
			current = l.finish(current)
		}
		current = l.finish(current)
	}
	l.Width = l.Nodes[0].span
	l.makeAbsolute()
	return l
}

// FitsIn reports whether the drawing is whole in some width.
func (l *Layout) FitsIn(width int) bool { return l.Width <= width && !l.cut }

// finish sizes a node whose children are done, and hands it to its parent, which
// it returns. Until makeAbsolute, a Center counts from the node's first child's strip.
func (l *Layout) finish(i int) int {
	const gap = 2
	p := &l.Nodes[i]
	if p.Center = p.Width / 2; p.first != 0 {
		first, last := l.Nodes[p.first], l.Nodes[p.last]
		p.Center = (first.offset + first.Center + last.offset + last.Center) / 2
	}
	overhang := max(0, p.Width/2-p.Center)
	p.span = overhang + max(p.span, p.Center+(p.Width+1)/2)
	if p.offset = overhang; p.Parent >= 0 {
		parent := &l.Nodes[p.Parent]
		if parent.first == 0 {
			parent.first = i
		} else {
			parent.span += gap
		}
		p.offset += parent.span
		parent.last, parent.span = i, parent.span+p.span
	}
	return p.Parent
}

func (l *Layout) makeAbsolute() {
	for i := range l.Nodes {
		p := &l.Nodes[i]
		if p.Parent >= 0 {
			p.offset += l.Nodes[p.Parent].offset
		}
		p.Center += p.offset
	}
}

// Draw puts the tree on an area with its corner at x, y. A level takes two lines,
// or, with a pitch of 1, shares one with its branches. Each visible node goes to visit, which draws its label.
func (l *Layout) Draw(a screen.Area, x, y, pitch int, visit func(node, x, y int)) {
	visible := func(p *Placed) bool { return y+p.Level*pitch >= -1 && y+p.Level*pitch <= a.H }
	for i := range l.Nodes {
		p := &l.Nodes[i]
		if !visible(p) {
			continue
		}
		if p.first != p.last {
			a.Fill(x+l.Nodes[p.first].Center, x+l.Nodes[p.last].Center, y+(p.Level+1)*pitch-1, screen.Faint, "─")
			a.Clip(x+p.Center, y+(p.Level+1)*pitch-1, screen.Faint, "┴")
		}
		if p.Parent >= 0 {
			a.Clip(x+p.Center, y+p.Level*pitch-1, screen.Faint, l.joint(i))
		}
	}
	for i := range l.Nodes {
		if p := &l.Nodes[i]; visible(p) && x+p.Center+p.Width >= 0 && x+p.Center-p.Width <= a.W {
			visit(i, x+p.Center-p.Width/2, y+p.Level*pitch)
		}
	}
}

// joint returns the piece of line above a node.
func (l *Layout) joint(i int) string {
	switch parent := &l.Nodes[l.Nodes[i].Parent]; {
	case parent.first == parent.last:
		return "│"
	case i == parent.first:
		return "╭"
	case i == parent.last:
		return "╮"
	case l.Nodes[i].Center == parent.Center:
		return "┼"
	}
	return "┬"
}

// maxDrawing bounds a tree's drawing in cells: a deep tree is as wide as it is tall.
const maxDrawing = 4_000_000

// Text draws the tree with box characters, unless it is too large.
func (l *Layout) Text(ascii bool) (drawing string, ok bool) {
	if l.Width*2*l.Levels > maxDrawing {
		return "", false
	}
	a := screen.New(l.Width, 2*l.Levels-1, ascii)
	l.Draw(a, 0, 0, 2, func(node, x, y int) { a.Clip(x, y, screen.Plain, l.Nodes[node].Label) })
	return a.Render(nil) + "\n", true
}

// featuresDrawn is how much of a node's features a drawing has room for. Brackets and JSON have them all.
const featuresDrawn = 50
