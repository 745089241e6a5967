// Package hypergraph finds the probabilities of things that are made from one another, as the items of a chart are.
//
// Each thing is a node. An edge is one way to make a node, its head, from at most two others, its parts. A tree of a
// node is one of its edges, with a tree for each part. The probability of a tree is the product of its edges' weights.
// A node has the probability of its best tree, and the sum over all its trees, which a cycle makes infinitely many.
//
// A best probability is kept as bits, its negative logarithm to base 2, so that products are sums and do not underflow.
// Fewer bits are better, and probability 0 is +Inf.
//
// The best trees are found as in Donald Knuth, "A Generalization of Dijkstra's Algorithm", 1977. An agenda holds the
// trees that may beat their node's, and the most probable is taken first. No weight is above 1, so nothing that is
// made from that tree can beat it, and a node rises at most once before the agenda is empty.
package hypergraph

import (
	"context"
	"sort"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/base/queue"
)

// The steps that the work takes, with its memory.
const (
	costOfOffer = 2  // for working out the best tree of an edge
	costOfRise  = 12 // for taking it through the agenda, and keeping it
	costOfTerm  = 8  // for writing an edge as a term of a sum
)

// roundingError is the most by which two sums of bits may differ, and still count as a tie.
const roundingError = 1e-9

// Node is the number of a node, from 0 in the order made.
type Node = int32

// Edge is one way to make a node.
type Edge struct {
	Weight    float64 // from 0 to 1
	head      Node
	parts     [2]Node
	partCount uint8
}

// Parts returns the nodes that an edge makes its head from.
func (e *Edge) Parts() []Node { return e.parts[:e.partCount] }

// Tree is the best tree that a node has had from some moment on.
type Tree struct {
	Bits  float64
	since int32
	edge  int32 // the one at its top
}

// Graph is some nodes and edges. It grows, and remembers the best tree that each node had at each moment.
type Graph struct {
	nodes   []node
	edges   []Edge
	settled int // how many of the edges the best trees take account of
	agenda  *queue.Queue[Tree]
}

type node struct {
	into, outOf []int32 // the edges of which it is the head, and those of which it is a part
	trees       []Tree  // each better than the one before
}

// New returns a graph without nodes.
func New() *Graph {
	isBetter := func(a, b Tree) bool { return a.Bits < b.Bits }
	return &Graph{agenda: queue.New(isBetter)}
}

// AddNode adds a node, which has no tree yet.
func (g *Graph) AddNode() Node {
	g.nodes = append(g.nodes, node{})
	return Node(len(g.nodes) - 1)
}

// AddEdge adds a way to make a node from at most two parts. It counts toward the best trees from the next Settle on.
func (g *Graph) AddEdge(head Node, weight float64, parts ...Node) {
	number := int32(len(g.edges))
	e := Edge{Weight: weight, head: head, partCount: uint8(len(parts))}
	for i, part := range parts {
		e.parts[i] = part
		g.nodes[part].outOf = append(g.nodes[part].outOf, number)
	}
	g.edges = append(g.edges, e)
	g.nodes[head].into = append(g.nodes[head].into, number)
}

// EdgeCount returns in how many ways a node is made.
func (g *Graph) EdgeCount(head Node) int { return len(g.nodes[head].into) }

// Edge returns the i-th way to make a node, from 0.
func (g *Graph) Edge(head Node, i int) *Edge { return &g.edges[g.nodes[head].into[i]] }

// Top returns the edge at the top of a tree.
func (g *Graph) Top(t Tree) *Edge { return &g.edges[t.edge] }

// Settle brings the best trees up to date with the edges, as of a moment that is later than that of the last call.
// It returns the nodes that had a tree, and have got a better one. It spends from the budget of ctx.
func (g *Graph) Settle(ctx context.Context, moment int) (risen []Node, err error) {
	offers := len(g.edges) - g.settled
	for ; g.settled < len(g.edges); g.settled++ {
		g.offer(int32(g.settled), moment)
	}
	for g.agenda.Len() > 0 {
		tree := g.agenda.Pop()
		if head := g.Top(tree).head; g.beatsBest(tree) {
			n := &g.nodes[head]
			if len(n.trees) > 0 {
				risen = append(risen, head)
			}
			n.trees = append(n.trees, tree)
			for _, edge := range n.outOf {
				g.offer(edge, moment)
			}
			offers += len(n.outOf)
		}
		if err := limit.Spend(ctx, costOfRise+offers*costOfOffer); err != nil {
			return nil, err
		}
		offers = 0
	}
	return risen, limit.Spend(ctx, offers*costOfOffer)
}

// offer puts the best tree of an edge on the agenda, if its parts have trees and it beats the tree of its head.
func (g *Graph) offer(edge int32, moment int) {
	e := &g.edges[edge]
	tree := Tree{Bits: probability.Bits(e.Weight), since: int32(moment), edge: edge}
	for _, part := range e.Parts() {
		trees := g.nodes[part].trees
		if len(trees) == 0 {
			return
		}
		tree.Bits += trees[len(trees)-1].Bits
	}
	if g.beatsBest(tree) {
		g.agenda.Push(tree)
	}
}

// beatsBest reports whether a tree is the first of its node, or is better than the best.
func (g *Graph) beatsBest(tree Tree) bool {
	known := g.nodes[g.Top(tree).head].trees
	return len(known) == 0 || tree.Bits < known[len(known)-1].Bits-roundingError
}

// Best returns the best tree that a node had at a moment, if it had any.
func (g *Graph) Best(n Node, moment int) (Tree, bool) {
	trees := g.nodes[n].trees
	count := sort.Search(len(trees), func(i int) bool { return int(trees[i].since) > moment })
	if count == 0 {
		return Tree{}, false
	}
	return trees[count-1], true
}

// Sums returns, for each node, the sum over all its trees. It spends from the budget of ctx.
func (g *Graph) Sums(ctx context.Context) ([]probability.Number, error) {
	if err := limit.Spend(ctx, len(g.edges)*costOfTerm); err != nil {
		return nil, err
	}
	equations := make(probability.Equations, len(g.nodes))
	for head, n := range g.nodes {
		equations[head] = make([]probability.Term, len(n.into))
		for i, edge := range n.into {
			e := &g.edges[edge]
			equations[head][i] = probability.Term{Factor: probability.Of(e.Weight), Unknowns: e.Parts()}
		}
	}
	return equations.Solve(ctx)
}
