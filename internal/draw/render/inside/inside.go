// Package inside works out the probabilities that a chart of items shows, if its grammar has weights. They are those
// of an item's own trees, which lie inside its span: its rule's weight, times the probability of each daughter.
//
// A phrase is a category over a span, and a daughter is a phrase that an item's dot has passed. The items and phrases
// of a run are the nodes of a hypergraph, and each way in which the run makes one is an edge:
//
//	A → α B • β from i to k   is made of   A → α • B β from i to j,  and the phrase B from j to k
//	A → α w • β from i to k   is made of   A → α • w β from i to k-1
//	the phrase A from i to k  is made of   any complete item A → α • from i to k
//
// An item with its dot at the front needs no node, unless its rule is empty: the rule's weight stands in for it.
// Probabilities are given as bits, their negative logarithms to base 2.
//
// This file builds the hypergraph, and working.go reads from it the arithmetic behind a number.
package inside

import (
	"context"
	"sort"

	"chartwalk/grammars"
	"chartwalk/internal/base/hypergraph"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/trace"
)

// The steps that the work takes, with its memory.
const (
	costOfStep = 1
	costOfEdge = 18
	costOfNode = 30
)

// Chart has the probabilities of a run's items. It does not change once it is made, so goroutines may share it.
type Chart struct {
	run      *trace.Timeline
	graph    *hypergraph.Graph
	nodes    map[subject]hypergraph.Node
	subjects []subject // by node

	// FirstStep is the step that makes the first complete item, or 0 if none does.
	FirstStep int
	rises     []Rise // in the order of their steps

	// SumErr is why there are no sums, although there are best trees.
	SumErr     error
	sums       []probability.Number // by node
	hasOneTree []bool               // by node
}

// subject is what a node stands for: an item or, if its dot is noDot, a phrase.
type subject struct {
	rule     int32 // for a phrase, its category
	dot      int32
	from, to int32
}

const noDot = -1

func itemSubject(item trace.Item) subject {
	return subject{rule: int32(item.Rule), dot: int32(item.Dot), from: int32(item.From), to: int32(item.To)}
}

func phraseSubject(category grammars.Symbol, from, to int) subject {
	return subject{rule: int32(category), dot: noDot, from: int32(from), to: int32(to)}
}

func (s subject) isPhrase() bool { return s.dot == noDot }

// item returns the item that a subject is, without the step that made it.
func (s subject) item() trace.Item {
	return trace.Item{Rule: int(s.rule), Dot: int(s.dot), From: int(s.from), To: int(s.to)}
}

// Rise says that a step gave a better tree to a complete item that had one.
type Rise struct {
	Step int
	Item trace.Item // without the step that made it
}

// Applies reports whether a run's items have probabilities. CKY has no items, and its cells keep their own.
func Applies(run *trace.Timeline) bool {
	return run.Grammar().Weighted() && run.Method().Strategy != trace.CKY
}

// AtStep returns a chart that has only the best trees, and only those of one step. It spends from the budget of ctx.
func AtStep(ctx context.Context, run *trace.Timeline, last int) (*Chart, error) {
	b := newBuilder(run)
	for step := 1; step <= last; step++ {
		if err := limit.Spend(ctx, b.addStep(step)); err != nil {
			return nil, err
		}
	}
	if _, err := b.graph.Settle(ctx, last); err != nil {
		return nil, err
	}
	return b.Chart, nil
}

// AtEveryStep returns a chart that has the best trees of every step of a run that has ended, and the sums over all
// the trees that the run finds. It spends from the budget of ctx.
func AtEveryStep(ctx context.Context, run *trace.Timeline) (*Chart, error) {
	b := newBuilder(run)
	for step := 1; step <= run.Len(); step++ {
		if err := limit.Spend(ctx, b.addStep(step)); err != nil {
			return nil, err
		}
		risen, err := b.graph.Settle(ctx, step)
		if err != nil {
			return nil, err
		}
		b.noteRises(risen, step)
	}
	b.sums, b.SumErr = b.graph.Sums(ctx)
	b.findSingleTrees()
	return b.Chart, nil
}

// builder is a chart that is being made.
type builder struct {
	*Chart
	known map[way]bool // A strategy without a table takes the same way many times, and it must count once.
}

// way tells apart the edges into items: by the item, and by the position where its last symbol begins.
type way struct {
	item   hypergraph.Node
	middle int32
}

func newBuilder(run *trace.Timeline) *builder {
	chart := &Chart{run: run, graph: hypergraph.New(), nodes: map[subject]hypergraph.Node{}}
	return &builder{Chart: chart, known: map[way]bool{}}
}

// addStep adds the edge that a step takes, unless it takes none or a known one. It returns what that has cost.
func (b *builder) addStep(step int) (cost int) {
	item, middle, ok := b.madeBy(step)
	if !ok {
		return costOfStep
	}
	nodesBefore := len(b.subjects)
	head := b.nodeOf(itemSubject(item))
	taken := way{item: head, middle: int32(middle)}
	if b.known[taken] {
		return costOfEdge / 2 // It has taken the time of an edge, but not the memory.
	}
	b.known[taken] = true
	weight, parts := b.partsOf(item, middle)
	b.graph.AddEdge(head, weight, parts...)

	g := b.run.Grammar()
	if isNew := len(b.subjects) > nodesBefore; isNew && item.Complete(g) {
		phrase := b.nodeOf(phraseSubject(g.Rules()[item.Rule].Category, item.From, item.To))
		b.graph.AddEdge(phrase, 1, head)
		if b.FirstStep == 0 {
			b.FirstStep = step
		}
	}
	return costOfEdge + (len(b.subjects)-nodesBefore)*costOfNode
}

// nodeOf returns the node of a subject, which it adds if there is none.
func (b *builder) nodeOf(s subject) hypergraph.Node {
	node, ok := b.nodes[s]
	if !ok {
		node = b.graph.AddNode()
		b.nodes[s] = node
		b.subjects = append(b.subjects, s)
	}
	return node
}

// madeBy returns the item that a step makes, if that needs a node, and the position where its last symbol begins.
func (c *Chart) madeBy(step int) (item trace.Item, middle int, ok bool) {
	if !c.run.Makes(step) {
		return trace.Item{}, 0, false
	}
	item, _ = c.run.Item(step)
	switch c.run.Kind(step) {
	case trace.Scan:
		middle = item.To - 1
	case trace.Replay:
		_, middle = c.run.Subject(step) // the phrase that is handed over
	default: // The step begins a rule: before its first symbol or, under left-corner, after it.
		middle = item.From
	}
	return item, middle, item.Dot > 0 || item.Complete(c.run.Grammar())
}

// partsOf returns the weight and the parts of the edge that makes an item, whose last symbol begins at middle.
// A run makes the parts before the item, so they have their nodes.
func (c *Chart) partsOf(item trace.Item, middle int) (weight float64, parts []hypergraph.Node) {
	rule := &c.run.Grammar().Rules()[item.Rule]
	weight = rule.Weight
	if item.Dot > 1 {
		before := trace.Item{Rule: item.Rule, Dot: item.Dot - 1, From: item.From, To: middle}
		parts = append(parts, c.nodes[itemSubject(before)])
		weight = 1 // The rule's is in that part.
	}
	if item.Dot > 0 && !rule.RHS[item.Dot-1].IsWord() {
		parts = append(parts, c.nodes[phraseSubject(rule.RHS[item.Dot-1], middle, item.To)])
	}
	return weight, parts
}

// noteRises keeps the complete items among the nodes that a step has raised.
func (b *builder) noteRises(risen []hypergraph.Node, step int) {
	for _, node := range risen {
		if s := b.subjects[node]; !s.isPhrase() && s.item().Complete(b.run.Grammar()) {
			b.rises = append(b.rises, Rise{Step: step, Item: s.item()})
		}
	}
}

// findSingleTrees notes which nodes have just one tree. The parts of a node's first edge are all older than it is.
func (b *builder) findSingleTrees() {
	b.hasOneTree = make([]bool, len(b.subjects))
	for node := range hypergraph.Node(len(b.subjects)) {
		hasOne := b.graph.EdgeCount(node) == 1
		for _, part := range b.graph.Edge(node, 0).Parts() {
			hasOne = hasOne && b.hasOneTree[part]
		}
		b.hasOneTree[node] = hasOne
	}
}

// Best returns the bits of the best tree that a complete item has by some step. It reports false
// for any other item, for one that has not been made by then, and if the chart is nil.
func (c *Chart) Best(item trace.Item, step int) (bits float64, ok bool) {
	tree, ok := c.bestTree(item, step)
	return tree.Bits, ok
}

func (c *Chart) bestTree(item trace.Item, step int) (hypergraph.Tree, bool) {
	if c == nil {
		return hypergraph.Tree{}, false
	}
	node, ok := c.nodes[itemSubject(item)]
	if !ok || !item.Complete(c.run.Grammar()) {
		return hypergraph.Tree{}, false
	}
	return c.graph.Best(node, step)
}

// Rises returns the rises of the steps from first to last.
func (c *Chart) Rises(first, last int) []Rise {
	countBefore := func(step int) int {
		return sort.Search(len(c.rises), func(i int) bool { return c.rises[i].Step >= step })
	}
	return c.rises[countBefore(first):countBefore(last+1)]
}
