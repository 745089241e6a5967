package render

// A tree that is too wide to draw is an outline: a row for each phrase, with its words and its features.

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
)

const (
	// deepestIndent is the last level that is indented. Deeper rows give their level as a number.
	deepestIndent = 10
	// longestFeatures bounds what is written of one phrase's features.
	longestFeatures = 4000
	columnGap       = 2
)

// Outline lists the nodes of a Layout, each before its children.
type Outline struct {
	Rows []int // the nodes that have a row: all but a word that is its parent's only child

	layout      *Layout
	words       []string
	widestLabel int // with its indent
	hasFeatures bool
}

// NewOutline takes the words of the tree's sentence.
func NewOutline(l *Layout, words []string) *Outline {
	o := &Outline{layout: l, words: words}
	for i, node := range l.Nodes {
		if o.isOnlyWord(i) {
			continue
		}
		o.Rows = append(o.Rows, i)
		indent := 2 * min(node.Level, deepestIndent+1)
		o.widestLabel = max(o.widestLabel, indent+text.Width(node.Tree.Label))
		o.hasFeatures = o.hasFeatures || node.Label != node.Tree.Label
	}
	return o
}

func (o *Outline) isOnlyWord(i int) bool {
	node := o.layout.Nodes[i]
	if node.Tree == nil { // the ε under an empty rule
		return true
	}
	isRealWord := node.Tree.IsWord() && node.Tree.To > node.Tree.From
	return isRealWord && len(o.layout.Nodes[node.Parent].Tree.Children) == 1
}

// columns cuts an area into the room of the labels, of the words and of the features.
func (o *Outline) columns(a screen.Area) (labels, words, features screen.Area) {
	labels = a.Sub(0, 0, min(o.widestLabel, a.W/2), a.H)
	rest := a.Sub(labels.W+columnGap, 0, a.W, a.H)
	width := rest.W
	if o.hasFeatures {
		longest := o.phrase(rest.Sub(0, 0, rest.W*2/5, 1), 0)
		width = max(rest.Width(longest), rest.W/4)
	}
	return labels, rest.Sub(0, 0, width, a.H), rest.Sub(width+columnGap, 0, a.W, a.H)
}

// phrase writes a node's words, without the middle ones if they do not all fit.
func (o *Outline) phrase(a screen.Area, i int) string {
	tree := o.layout.Nodes[i].Tree
	words := o.words[tree.From:tree.To]
	switch {
	case tree.IsWord():
		return ""
	case len(tree.Children) == 0:
		return "ε"
	case len(words) < 3:
		return strings.Join(words, " ")
	}
	if whole := strings.Join(words[:min(len(words), a.W+1)], " "); a.Width(whole) <= a.W {
		return whole
	}
	head, tail := words[0], " … "+words[len(words)-1]
	for _, word := range words[1 : len(words)-1] {
		if a.Width(head+" "+word+tail) > a.W {
			break
		}
		head += " " + word
	}
	return head + tail
}

var onlyMeaning = regexp.MustCompile(`^\[\w+=<([^=]*)>\]$`)

// featureLines wraps a node's features, or just its meaning if it has no others. All but the first line are indented.
func (o *Outline) featureLines(a screen.Area, i int) []string {
	if !o.hasFeatures {
		return []string{""}
	}
	features := o.layout.Nodes[i].Tree.Features.Brief(longestFeatures)
	lines := a.Sub(2, 0, a.W, 1).Wrap(onlyMeaning.ReplaceAllString(features, "$1"))
	for i := 1; i < len(lines); i++ {
		lines[i] = "  " + lines[i]
	}
	return lines
}

// Height returns the lines that a node's row takes in an area.
func (o *Outline) Height(a screen.Area, node int) int {
	_, _, features := o.columns(a)
	return len(o.featureLines(features, node))
}

// DrawRow draws a node's row at the top of an area, with its label in some role.
func (o *Outline) DrawRow(a screen.Area, node int, role screen.Role) {
	labels, words, features := o.columns(a)
	first, below := o.branches(node)
	labels.Put(labels.Put(0, 0, screen.Faint, first), 0, role, o.layout.Nodes[node].Tree.Label)
	words.Put(0, 0, screen.Scan, o.phrase(words, node))
	for y, line := range o.featureLines(features, node) {
		features.Put(0, y, screen.Plain, line)
		if y > 0 {
			labels.Clip(0, y, screen.Faint, below)
		}
	}
}

// branches returns the lines that lead to a node, and those that pass by its row on their way down.
func (o *Outline) branches(i int) (first, below string) {
	nodes := o.layout.Nodes
	hasLaterSibling := func(i int) bool { return nodes[nodes[i].Parent].last != i }
	passing := func(i int) string {
		if hasLaterSibling(i) {
			return "│ "
		}
		return "  "
	}
	if level := nodes[i].Level; level > deepestIndent {
		return fmt.Sprintf("%*d ", 2*deepestIndent+1, level), ""
	}
	if child := nodes[i].first; child != 0 && !o.isOnlyWord(child) {
		below = "│"
	}
	if nodes[i].Parent < 0 {
		return "", below
	}
	first, below = "╰ ", passing(i)+below
	if hasLaterSibling(i) {
		first = "├ "
	}
	for above := nodes[i].Parent; nodes[above].Parent >= 0; above = nodes[above].Parent {
		first, below = passing(above)+first, passing(above)+below
	}
	return first, below
}

// Write writes the whole outline in lines of some width.
func (o *Outline) Write(w io.Writer, width int, ascii bool) error {
	for _, node := range o.Rows {
		a := screen.New(width, o.Height(screen.New(width, 1, ascii), node), ascii)
		o.DrawRow(a, node, screen.Plain)
		if _, err := io.WriteString(w, a.Render(nil)+"\n"); err != nil {
			return err
		}
	}
	return nil
}
