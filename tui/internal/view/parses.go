package view

// Which parse the Trees view shows. Each is fetched from the forest and laid out in the background.

import (
	"context"
	"math/big"
	"slices"

	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// treeCursor is which parse is shown, and which of its nodes is selected.
type treeCursor struct {
	index big.Int // from 0
	node  int     // one more than its index in the layout; 0 for none
	shown *parse  // the last one laid out
	busy  bool    // the forest is in use in the background
	item  int     // the step whose partial tree node refers to
}

// parse is one tree, laid out.
type parse struct {
	index   *big.Int
	layout  *render.Layout
	differs int // the first node that the previous tree lacks, or -1
	caption string
	err     error
}

func (m *model) showsParses() bool {
	return m.finished() && m.selected == 0 && m.run.Outcome() == trace.Accepted && m.run.answer.hasTrees()
}

func (m *model) prepareTree() {
	c, a := &m.run.trees, m.run.answer
	if key := m.subject(); c.item != key {
		c.item, c.node = key, 0
	}
	if !m.showsParses() || c.busy || c.shown != nil && c.shown.index.Cmp(&c.index) == 0 {
		return
	}
	if a.count != nil && c.index.Cmp(a.count) >= 0 {
		c.index.Sub(a.count, big.NewInt(1))
	}
	index, g, ascii := new(big.Int).Set(&c.index), m.grammar, m.options.ASCII
	c.busy = true
	inBackground(m, func(context.Context) *parse {
		previous, tree, err := a.pair(index)
		p := &parse{index: index, differs: -1, err: err}
		if err == nil {
			p.layout = render.NewLayout(tree, ascii)
			if p.differs = firstDifference(previous, p.layout); g.Weighted() {
				p.caption = explain.Probability(tree.Bits(g))
			}
		}
		return p
	}, func(p *parse) { c.shown, c.busy, c.node = p, false, 0 })
}

// pair returns the tree at an index, and the one before it if there is one.
func (a *answer) pair(index *big.Int) (previous, tree *forest.Tree, err error) {
	if index.Sign() == 0 {
		return nil, a.first, nil
	}
	if !a.forest.Ranked() {
		previous, _ = a.forest.Tree(new(big.Int).Sub(index, big.NewInt(1))) // Without it nothing is marked.
		tree, err = a.forest.Tree(index)
		return previous, tree, err
	}
	skipped := int64(0)
	for tree, err = range a.forest.Trees() {
		if skipped++; skipped > index.Int64() || err != nil {
			break
		}
		previous = tree
	}
	return previous, tree, err
}

// firstDifference returns the topmost node that is built differently from the same node in the previous tree.
func firstDifference(previous *forest.Tree, layout *render.Layout) int {
	if previous == nil {
		return -1
	}
	sameSpan := func(a, b *forest.Tree) bool { return a.To == b.To }
	i := 0
	for old, entering := range previous.Walk() {
		if !entering {
			continue
		}
		for layout.Nodes[i].Tree == nil {
			i++
		}
		if node := layout.Nodes[i].Tree; node.Rule != old.Rule || !slices.EqualFunc(node.Children, old.Children, sameSpan) {
			return i
		}
		i++
	}
	return -1
}

// turnTree goes to the next or previous parse. If wrap is set, the last is followed by the first.
func (m *model) turnTree(by int, wrap bool) {
	a, index := m.run.answer, &m.run.trees.index
	index.Add(index, big.NewInt(int64(by)))
	// The last of many ranked trees could only be found by listing them all.
	wrap = wrap && a.count != nil && (!a.forest.Ranked() || a.count.BitLen() < 10)
	switch {
	case wrap:
		index.Mod(index, a.count)
	case index.Sign() < 0 || a.count != nil && index.Cmp(a.count) >= 0:
		index.Sub(index, big.NewInt(int64(by)))
	}
}
