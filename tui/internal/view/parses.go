package view

// At the end of an accepted run, the Trees view pages through the sentence's parses. There may
// be more than an int can count, so the index of a parse is a big.Int. Each is fetched
// from the forest and laid out in the background, while the last one stays on screen.

import (
	"context"
	"math/big"
	"slices"

	"github.com/charmbracelet/bubbles/key"

	"chartwalk/internal/draw/render"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
)

var bigOne = big.NewInt(1)

// parse is one tree, laid out both as a drawing and as an outline.
type parse struct {
	index         *big.Int // among the sentence's parses, from 0; nil for the tree of an item
	layout        *render.Layout
	outline       *render.Outline
	differingNode int     // the layout's index of the first node that differs from the previous parse, or noNode
	bits          float64 // -log2 of its probability, if the grammar has weights
	err           error   // why the tree could not be fetched; there is then no layout
}

func newParse(tree *forest.Tree, s Scene) *parse {
	layout := render.NewLayout(tree, s.ASCII)
	return &parse{layout: layout, outline: render.NewOutline(layout, s.Run.Words()), differingNode: noNode}
}

// hasTree reports whether there is a tree to draw. The receiver may be nil.
func (p *parse) hasTree() bool { return p != nil && p.err == nil }

// needsOutline reports whether the tree is too wide to be drawn, and so is shown as an outline.
func (p *parse) needsOutline(s Scene) bool { return !p.layout.FitsIn(s.Width - 2*stageMargin) }

// showsParses reports whether the Trees view shows the parses of the whole sentence, and not the tree of an item.
func showsParses(s Scene) bool {
	return s.Finished() && s.Selected == 0 && s.Run.Outcome() == trace.Accepted && s.Run.Answer.HasTrees()
}

// Prepare returns a background job that fetches the parse that is asked for, or nil if none is needed.
// It also deselects the node if the selected or current step has changed, and with it the tree.
func (v *Trees) Prepare(s Scene) desk.Job {
	if v.treeStep != s.SelectedOrCurrent() {
		v.treeStep = s.SelectedOrCurrent()
		v.selectIndex(noNode)
	}
	isShown := v.shown != nil && v.shown.index.Cmp(&v.parseIndex) == 0
	if !showsParses(s) || v.busy || isShown {
		return nil
	}
	if isPastLast(s.Run.Answer, &v.parseIndex) { // A lesson can ask for any number.
		v.parseIndex.Sub(s.Run.Answer.Count, bigOne)
	}
	index := new(big.Int).Set(&v.parseIndex)
	v.busy = true
	return func(context.Context) func() {
		p := fetchParse(s, index)
		return func() {
			v.shown = p
			v.busy = false
			v.selectIndex(noNode)
		}
	}
}

// isPastLast reports whether an index is beyond the last parse. A nil Count means infinitely many parses.
func isPastLast(a *desk.Answer, index *big.Int) bool {
	return a.Count != nil && index.Cmp(a.Count) >= 0
}

// fetchParse lays out the parse at an index, and compares it with the one before.
func fetchParse(s Scene, index *big.Int) *parse {
	previous, tree, err := treePair(s.Run.Answer, index)
	if err != nil {
		return &parse{index: index, differingNode: noNode, err: err}
	}
	if tree != s.Run.Answer.First { // That one is filled in already, and is shared with other goroutines.
		explain.FillInFeatures(s.Run.WrittenGrammar, tree)
	}
	p := newParse(tree, s)
	p.index = index
	if previous != nil {
		p.differingNode = firstDifference(previous, p.layout)
	}
	p.bits = tree.Bits(s.Run.WrittenGrammar)
	return p
}

// describeProbability writes a parse's probability and its share of the sum. A narrow window gets no bits.
func (p *parse) describeProbability(s Scene) string {
	const minWidthForBits = 78
	share := s.Run.Answer.Sum.OfTree(p.bits)
	if s.Width < minWidthForBits {
		return "probability " + spell.Probability(p.bits) + share
	}
	return explain.Probability(p.bits) + share
}

// treePair returns the tree at an index, and the one before it if there is one.
func treePair(a *desk.Answer, index *big.Int) (previous, tree *forest.Tree, err error) {
	if index.Sign() == 0 {
		return nil, a.First, nil
	}
	if !a.Forest.Ranked() {
		// An error here means only that no difference is marked.
		previous, _ = a.Forest.Tree(new(big.Int).Sub(index, bigOne))
		tree, err = a.Forest.Tree(index)
		return previous, tree, err
	}
	// The trees of a weighted or cyclic grammar are ranked, best or simplest
	// first. One of those can only be reached by listing all that come before it.
	var rank int64
	for tree, err = range a.Forest.Trees() {
		if rank >= index.Int64() || err != nil {
			break
		}
		previous = tree
		rank++
	}
	return previous, tree, err
}

// firstDifference walks a layout and the previous tree together, parents before children. It returns the index of the
// first node that has another rule or divides its words otherwise, or noNode if there is none.
func firstDifference(previous *forest.Tree, layout *render.Layout) int {
	sameEnd := func(a, b *forest.Tree) bool { return a.To == b.To }
	i := 0
	for old, entering := range previous.Walk() {
		if !entering { // Walk visits each node twice: on the way down, and on the way back up.
			continue
		}
		for layout.Nodes[i].Tree == nil { // The ε under an empty rule is in the layout, but not in the tree.
			i++
		}
		node := layout.Nodes[i].Tree
		if node.Rule != old.Rule || !slices.EqualFunc(node.Children, old.Children, sameEnd) {
			return i
		}
		i++
	}
	return noNode
}

// turn asks for the next parse (by = 1) or the previous one (by = -1), and reports whether there is one.
// If wrap is set, the last parse is followed by the first.
func (v *Trees) turn(a *desk.Answer, by int, wrap bool) (turned bool) {
	next := new(big.Int).Add(&v.parseIndex, big.NewInt(int64(by)))
	if wrap && canReachLast(a) {
		next.Mod(next, a.Count)
	}
	if next.Sign() < 0 || isPastLast(a, next) || next.Cmp(&v.parseIndex) == 0 {
		return false
	}
	v.parseIndex.Set(next)
	return true
}

// canReachLast reports whether there is a last parse that is quick to fetch.
// The last of many ranked trees could only be found by listing them all.
func canReachLast(a *desk.Answer) bool {
	const tooManyToList = 512
	if a.Count == nil {
		return false
	}
	return !a.Forest.Ranked() || a.Count.Cmp(big.NewInt(tooManyToList)) < 0
}

// Turn lets the step keys, and so a teacher's clicker, page through the parses once there are no more steps.
func (v *Trees) Turn(s Scene, by int) bool {
	if !showsParses(s) {
		return false
	}
	const wrap = false
	return v.turn(s.Run.Answer, by, wrap)
}

// ShowTree asks for a parse by its number, from 1.
func (v *Trees) ShowTree(number int) { v.parseIndex.SetInt64(int64(number - 1)) }

// PageHints names the key for the next parse, if there are several.
func (*Trees) PageHints(s Scene) []key.Binding {
	if !showsParses(s) {
		return nil
	}
	if count := s.Run.Answer.Count; count != nil && count.Cmp(bigOne) == 0 {
		return nil
	}
	return []key.Binding{input.Describe(input.Keys.Next, "next tree")}
}
