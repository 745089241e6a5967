package render

import (
	"fmt"
	"io"
	"strings"

	"chartwalk/grammars"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// ForestDOT writes the packed forest: a box for each category and span, a dotted
// rule for each beginning of a longer rule, and a point for each way where a node has several.
func ForestDOT(w io.Writer, g *grammars.Grammar, words []string, f *forest.Forest) error {
	d := forestDrawing{nodes: map[int]forest.Node{}, drawn: map[string]bool{}, words: words, grammar: g}
	root := -1
	for node := range f.Nodes() {
		if d.nodes[node.ID] = node; node.Category == g.Name(g.Start()) && node.From == 0 && node.To == len(words) && (g.Features() == nil || node.ID == 0) {
			root = node.ID
		}
	}
	d.WriteString("digraph forest {\n  ordering=out; ranksep=0.3; node [shape=box, style=rounded, height=0.3]; edge [arrowsize=0.6]\n")
	if root >= 0 {
		d.name(forestPart{id: root})
	}
	for ; len(d.queue) > 0; d.queue = d.queue[1:] {
		d.draw(d.queue[0])
	}
	_, err := io.WriteString(w, d.String()+"}\n")
	return err
}

// forestPart is a node, and for part of a rule, a dotted rule that it stands for.
type forestPart struct {
	id   int
	item trace.Item
}

type forestDrawing struct {
	strings.Builder
	grammar *grammars.Grammar
	words   []string
	nodes   map[int]forest.Node
	drawn   map[string]bool
	queue   []forestPart
}

// name returns a node's name in the drawing, and sees that it gets drawn.
func (d *forestDrawing) name(p forestPart) string {
	name := fmt.Sprintf("n%d_%d", p.id, p.item.Rule)
	if !d.drawn[name] {
		d.drawn[name], d.queue = true, append(d.queue, p)
	}
	return name
}

func (d *forestDrawing) leaf(name, label string) string {
	if !d.drawn[name] {
		d.drawn[name] = true
		fmt.Fprintf(d, "  %s [label=%s, shape=plaintext, fontcolor=\"#0072b2\"]\n", name, dot(label))
	}
	return name
}

func (d *forestDrawing) draw(p forestPart) {
	node, name := d.nodes[p.id], d.name(p)
	var ways [][]string
	if node.Category == "" {
		fmt.Fprintf(d, "  %s [label=%s, style=dashed]\n", name, dot(fmt.Sprintf("%s  %d–%d", p.item.Text(d.grammar), node.From, node.To)))
		ways = d.waysOf(p)
	} else {
		fmt.Fprintf(d, "  %s [label=%s]\n", name, dot(fmt.Sprintf("%s  %d–%d", node.Category+node.Features.Brief(200), node.From, node.To)))
		for _, way := range node.Ways {
			if way.Left < 0 {
				ways = append(ways, []string{d.leaf(name+"_empty", "ε")})
			} else {
				ways = append(ways, d.waysOf(forestPart{way.Left, trace.Item{Rule: way.Rule, Dot: len(d.grammar.Rules()[way.Rule].RHS)}})...)
			}
		}
	}
	for i, children := range ways {
		from := name
		if len(ways) > 1 {
			from = fmt.Sprintf("%s_way%d", name, i)
			fmt.Fprintf(d, "  %s [shape=point, height=0.1]\n  %s -> %s [arrowhead=none]\n", from, name, from)
		}
		for _, child := range children {
			fmt.Fprintf(d, "  %s -> %s\n", from, child)
		}
	}
}

// waysOf names the children of each way to match the beginning of a rule. A
// beginning of one symbol is drawn as that symbol.
func (d *forestDrawing) waysOf(p forestPart) (ways [][]string) {
	node := d.nodes[p.id]
	for _, way := range node.Ways {
		var children []string
		if before := (forestPart{way.Left, trace.Item{Rule: p.item.Rule, Dot: p.item.Dot - 1}}); before.item.Dot == 1 {
			children = d.waysOf(before)[0]
		} else if way.Left >= 0 {
			children = []string{d.name(before)}
		}
		if way.Right < 0 {
			children = append(children, d.leaf(fmt.Sprint("word", node.To), d.words[node.To-1]))
		} else {
			children = append(children, d.name(forestPart{id: way.Right}))
		}
		ways = append(ways, children)
	}
	return ways
}
