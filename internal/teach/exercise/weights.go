package exercise

// The true probability of each item of the parser's chart, against which a student's is checked. A probability is kept
// as bits, its negative logarithm to base 2, so that products are sums and small ones do not underflow. Probability 1
// is 0 bits, and probability 0 is +Inf.
//
// An item's probability comes from those of its derivations, and a derivation's is the product of its parts' and its
// rule's. Taking the best derivation gives the probability of the best tree, and adding them up gives that of all the
// trees. Package hypergraph does both, exactly even through cycles of rules.

import (
	"context"
	"math"

	"chartwalk/internal/base/hypergraph"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// derivation is the last step of one way to make an item.
type derivation struct {
	rule  int    // the rule whose weight comes in at this step, or NoRule
	parts []Item // the items that it joins
}

// derivations returns all the ways to make an item, in one step, from those of a chart. A rule's weight comes in when
// the rule is begun, and so the item that predicted it is not among the parts.
func (t *Task) derivations(c *chart, item Item) []derivation {
	if t.Strategy == trace.CKY {
		return t.derivationsInCell(c, item)
	}
	if item.Dot == 0 {
		return []derivation{{rule: item.Rule}}
	}
	last := lastMatched(t.Grammar, item)
	if last.IsWord() {
		return []derivation{{rule: NoRule, parts: []Item{predecessor(item, item.To-1)}}}
	}
	var all []derivation
	for _, found := range c.completeTo(last, item.To) {
		before := predecessor(item, found.From)
		beginsRule := before.Dot == 0 && before.From == before.To // Not every strategy has such items in its chart.
		if beginsRule || c.has[before] {
			all = append(all, derivation{rule: NoRule, parts: []Item{before, found}})
		}
	}
	return all
}

// derivationsInCell is derivations for CKY's table.
func (t *Task) derivationsInCell(table *chart, item Item) []derivation {
	var all []derivation
	if item.To == item.From+1 {
		for _, rule := range t.Grammar.RulesOf(categoryOf(t.Grammar, item)) {
			if rhs := t.Grammar.Rules()[rule].RHS; len(rhs) == 1 && t.wordIsAt(rhs[0], item.From) {
				all = append(all, derivation{rule: rule})
			}
		}
		return all
	}
	for s := range t.splits(item) {
		if parts, ok := t.partsOf(table, s); ok {
			all = append(all, derivation{rule: s.rule, parts: parts})
		}
	}
	return all
}

// weightOfRule returns a rule's weight. NoRule and the dummy start rule γ → S have the weight 1.
func (t *Task) weightOfRule(rule int) float64 {
	if rule == NoRule || rule == spell.DummyStart {
		return 1
	}
	return t.Grammar.Rules()[rule].Weight
}

// bitsOfRule returns a rule's weight as bits.
func (t *Task) bitsOfRule(rule int) float64 { return probability.Bits(t.weightOfRule(rule)) }

// lookUpBits returns an item's bits from a table of them. An item with its dot at the front has those of its rule, and
// any other that is not in the table has probability 0.
func (t *Task) lookUpBits(bits map[Item]float64, item Item) float64 {
	if item.Dot == 0 {
		return t.bitsOfRule(item.Rule)
	}
	if known, ok := bits[item]; ok {
		return known
	}
	return math.Inf(1)
}

// An aggregate works out the bits of each node of a hypergraph from all its trees, and returns a way to look them up.
type aggregate func(ctx context.Context, g *hypergraph.Graph) (bitsOf func(hypergraph.Node) float64, err error)

// bestOf is the aggregate that takes the most probable tree.
func bestOf(ctx context.Context, g *hypergraph.Graph) (func(hypergraph.Node) float64, error) {
	const moment = 0 // The graph does not grow, so it has no other.
	_, err := g.Settle(ctx, moment)
	return func(node hypergraph.Node) float64 {
		tree, _ := g.Best(node, moment) // Every true item has a tree.
		return tree.Bits
	}, err
}

// sumOf is the aggregate that adds the trees up. A sum that diverges has -Inf bits.
func sumOf(ctx context.Context, g *hypergraph.Graph) (func(hypergraph.Node) float64, error) {
	sums, err := g.Sums(ctx)
	return func(node hypergraph.Node) float64 { return sums[node].Bits() }, err
}

// bitsOfItems returns the bits of every true item, or nil if that is too much work. It is
// done once for all the files that are marked, so it does not spend from the budget of any of them.
func (t *Task) bitsOfItems(overTrees aggregate) map[Item]float64 {
	ctx, _ := limit.Within(context.Background(), limit.MaxWork)
	g, err := t.hypergraph(ctx)
	if err != nil {
		return nil
	}
	bitsOf, err := overTrees(ctx, g)
	if err != nil {
		return nil
	}
	bits := map[Item]float64{}
	for node, item := range t.trueChart.items {
		bits[item] = bitsOf(hypergraph.Node(node))
	}
	return bits
}

// hypergraph returns a node for each true item, in their order, and an edge for each derivation.
func (t *Task) hypergraph(ctx context.Context) (*hypergraph.Graph, error) {
	const costOfDerivation = 8
	g := hypergraph.New()
	nodes := map[Item]hypergraph.Node{}
	for _, item := range t.trueChart.items {
		nodes[item] = g.AddNode()
	}
	for _, item := range t.trueChart.items {
		derivations := t.derivations(t.trueChart, item)
		for _, d := range derivations {
			weight := t.weightOfRule(d.rule)
			var parts []hypergraph.Node
			for _, part := range d.parts {
				if node, isTrue := nodes[part]; isTrue {
					parts = append(parts, node)
				} else { // It has its dot at the front, and the strategy leaves such items out.
					weight *= t.weightOfRule(part.Rule)
				}
			}
			g.AddEdge(nodes[item], weight, parts...)
		}
		if err := limit.Spend(ctx, len(derivations)*costOfDerivation); err != nil {
			return nil, err
		}
	}
	return g, nil
}
