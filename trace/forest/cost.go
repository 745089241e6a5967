package forest

import (
	"math"
	"slices"
)

// cost ranks trees: by bits under a weighted grammar, else by size if the trees
// are endless, else not at all. It is an integer so that equal costs are equal.
type cost = int64

const (
	costPerBit = 1 << 30
	// costOfImpossible is for a rule of weight 0, which ranks below any real tree.
	costOfImpossible = 1 << 50
	// unreachable is small enough that three of them add up without overflow.
	unreachable = math.MaxInt64 / 4
)

// Ranked reports whether Trees come best first or simplest first, rather than in the order of Tree.
func (f *Forest) Ranked() bool { return f.grammar.Weighted() || len(f.components) > 0 }

// ruleCosts gives each rule a cost of at least 1, so that going round a cycle always ranks lower.
func (f *Forest) ruleCosts() []cost {
	costs := make([]cost, len(f.grammar.Rules()))
	for i, rule := range f.grammar.Rules() {
		costs[i] = 1 + cost(min(-math.Log2(rule.Weight)*costPerBit, costOfImpossible))
	}
	return costs
}

// wayCost is the cost of the cheapest tree that takes a way.
func (f *Forest) wayCost(n *node, way int) (total cost) {
	if left := n.Parts[way]; left >= 0 {
		total = f.least[left]
	}
	if right := n.Parts[way+1]; n.Category != partOfRule {
		total += f.costOfRule[^right]
	} else if right >= 0 {
		total += f.least[right]
	}
	return total
}

// findLeast finds the cost of each node's cheapest tree. Within a cycle it sweeps
// to and fro until nothing gets cheaper.
func (f *Forest) findLeast() {
	if f.least != nil {
		return
	}
	f.costOfRule, f.least = f.ruleCosts(), slices.Repeat([]cost{unreachable}, len(f.nodes))
	sweep := func(nodes []int32) (changed bool) {
		for _, n := range nodes {
			for way := 0; way < len(f.nodes[n].Parts); way += 2 {
				if c := f.wayCost(&f.nodes[n], way); c < f.least[n] {
					f.least[n], changed = c, true
				}
			}
		}
		return changed
	}
	done := 0
	for _, component := range f.components {
		sweep(f.order[done:component[0]])
		for members := slices.Clone(f.order[component[0]:component[1]]); sweep(members); {
			slices.Reverse(members)
		}
		done = component[1]
	}
	sweep(f.order[done:])
}
