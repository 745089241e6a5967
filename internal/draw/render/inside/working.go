package inside

// This file gives the working behind a complete item's probabilities. A split is one way to share the item's words
// among the symbols of its rule. It is a path of edges, back from the item through those with the dot further left.
// The work is in proportion to the length of the rule, and not to the size of the chart.

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/hypergraph"
	"chartwalk/internal/base/probability"
	"chartwalk/trace"
)

// Product is a rule's weight times the probabilities of some daughters.
type Product struct {
	WeightBits float64
	Daughters  []Daughter // from left to right
	Bits       float64    // of the result
}

// Daughter is a phrase, with the bits of its best tree or of all its trees.
type Daughter struct {
	Category grammars.Symbol
	From, To int
	Bits     float64
}

// BestProduct returns the product behind the number that Best gives.
func (c *Chart) BestProduct(item trace.Item, step int) (Product, bool) {
	tree, ok := c.bestTree(item, step)
	if !ok {
		return Product{}, false
	}
	return c.bestProductOf(item, c.graph.Top(tree).Parts(), step), true
}

// ProductOfStep returns the complete item that a step makes, if any, and the
// product behind the best tree that the step gives it. The item may have a better one.
func (c *Chart) ProductOfStep(step int) (trace.Item, Product, bool) {
	item, middle, ok := c.madeBy(step)
	if !ok || !item.Complete(c.run.Grammar()) {
		return trace.Item{}, Product{}, false
	}
	_, parts := c.partsOf(item, middle)
	return item, c.bestProductOf(item, parts, step), true
}

// bestProductOf returns the product behind the best tree that some parts give an item by some step.
func (c *Chart) bestProductOf(item trace.Item, parts []hypergraph.Node, step int) Product {
	weightBits := probability.Bits(c.run.Grammar().Rules()[item.Rule].Weight)
	p := Product{WeightBits: weightBits, Bits: weightBits}
	for stack := slices.Clone(parts); len(stack) > 0; {
		node := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		tree, _ := c.graph.Best(node, step) // A part has a tree before its item does.
		if c.subjects[node].isPhrase() {
			p.Daughters = append(p.Daughters, c.daughter(node, tree.Bits))
			p.Bits += tree.Bits
		} else {
			stack = append(stack, c.graph.Top(tree).Parts()...)
		}
	}
	slices.Reverse(p.Daughters)
	return p
}

func (c *Chart) daughter(phrase hypergraph.Node, bits float64) Daughter {
	s := c.subjects[phrase]
	return Daughter{Category: grammars.Symbol(s.rule), From: int(s.from), To: int(s.to), Bits: bits}
}

// Sum is the sum over all the trees that a run finds for an item.
type Sum struct {
	Bits       float64 // -Inf if it diverges
	HasOneTree bool
	Terms      []Product // for each split, the weight times the daughters' sums; nil if there are over maxTerms
}

// maxTerms is as many terms of a sum as anyone would add up by eye.
const maxTerms = 4

// Sum returns the sum of an item for which Best has a number. The chart must be from AtEveryStep, and have no SumErr.
func (c *Chart) Sum(item trace.Item) Sum {
	node := c.nodes[itemSubject(item)]
	sum := Sum{Bits: c.sums[node].Bits(), HasOneTree: c.hasOneTree[node]}
	for _, phrases := range c.splits(node) {
		product := probability.Of(c.run.Grammar().Rules()[item.Rule].Weight)
		term := Product{WeightBits: product.Bits()}
		for _, phrase := range slices.Backward(phrases) {
			term.Daughters = append(term.Daughters, c.daughter(phrase, c.sums[phrase].Bits()))
			product = product.Times(c.sums[phrase])
		}
		term.Bits = product.Bits()
		sum.Terms = append(sum.Terms, term)
	}
	return sum
}

// splits returns the daughters of each split of an item, from right to left, or nil if there are over maxTerms splits.
func (c *Chart) splits(item hypergraph.Node) [][]hypergraph.Node {
	// A path is a split that has been followed back as far as some item.
	type path struct {
		item    hypergraph.Node
		phrases []hypergraph.Node
	}
	var splits [][]hypergraph.Node
	for paths := []path{{item: item}}; len(paths) > 0; {
		p := paths[0]
		paths = paths[1:]
		edges := c.graph.EdgeCount(p.item)
		if len(splits)+len(paths)+edges > maxTerms { // Every path ends in a split.
			return nil
		}
		for i := range edges {
			parts := c.graph.Edge(p.item, i).Parts()
			phrases := p.phrases
			if edges > 1 {
				phrases = slices.Clone(phrases)
			}
			if last := len(parts) - 1; last >= 0 && c.subjects[parts[last]].isPhrase() {
				phrases = append(phrases, parts[last])
				parts = parts[:last]
			}
			if len(parts) == 0 {
				splits = append(splits, phrases)
			} else {
				paths = append(paths, path{item: parts[0], phrases: phrases})
			}
		}
	}
	return splits
}
