package forest

// The probability of a sentence is the sum over all its trees. A node of the forest can be made in one or more ways,
// each from a left and a right part. Its sum is that of its ways, and a way's is the product of its parts' sums. So
// it is found from the leaves up, as the count is: this is the inside algorithm.
//
// The nodes of a cycle depend on one another, and have infinitely many trees. Their sums are found by solving
// equations. With S → S [0.5] | 'a' [0.25], the node of S has S = 0.5 × S + 0.25, and so its sum is 0.5.

import (
	"context"
	"fmt"
	"math"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
)

// TotalBits returns -log2 of the sentence's probability, which is the sum of the probabilities of all its trees, even
// if they are endless. That is +Inf if the sum is 0, as it is without a tree, and -Inf if it diverges, as it does round
// a cycle of weight 1. It stops if ctx is cancelled.
func (f *Forest) TotalBits(ctx context.Context) (float64, error) {
	if f.Empty() {
		return math.Inf(1), nil
	}
	a := adder{Forest: f, sums: make([]probability.Number, len(f.nodes))}
	// f.order lists each node after its parts, except in f.cycles, which are stretches of it.
	done := 0
	for _, cycle := range f.cycles {
		a.addUp(f.order[done:cycle.first])
		err := a.solveCycle(ctx, f.order[cycle.first:cycle.end])
		if limit.IsOutOfSteps(err) {
			return 0, fmt.Errorf("%w of %w while adding up the trees", ErrLimit, err)
		}
		if err != nil {
			return 0, err
		}
		done = cycle.end
	}
	a.addUp(f.order[done:])
	return a.sums[f.root].Bits(), ctx.Err()
}

// adder adds up the trees of a forest.
type adder struct {
	*Forest
	sums []probability.Number // by node
}

// addUp works out the sum of each node in turn, from those of its parts.
func (a *adder) addUp(nodes []int32) {
	for _, n := range nodes {
		ways := a.waysOf(n)
		for way := range ways.count() {
			left, right := ways.at(way)
			product := a.ownWeight(n, right).Times(a.sumOf(left)).Times(a.sumOf(right))
			a.sums[n] = a.sums[n].Plus(product)
		}
	}
}

// ownWeight returns what a way multiplies its parts by. For a category's node that is the weight of the rule.
func (a *adder) ownWeight(n, right int32) probability.Number {
	if !a.isCategory(n) {
		return probability.One
	}
	return probability.Of(a.grammar.Rules()[ruleOf(right)].Weight)
}

// sumOf returns the sum of a part. One that is no node, such as a word, has 1.
func (a *adder) sumOf(part int32) probability.Number {
	if !isNode(part) {
		return probability.One
	}
	return a.sums[part]
}

// solveCycle works out the sums of the members of a cycle, which are the unknowns of its equations.
func (a *adder) solveCycle(ctx context.Context, members []int32) error {
	unknownOf := make(map[int32]int32, len(members))
	for unknown, n := range members {
		unknownOf[n] = int32(unknown)
	}
	equations := make(probability.Equations, len(members))
	for unknown, n := range members {
		ways := a.waysOf(n)
		equations[unknown] = make([]probability.Term, ways.count())
		for way := range ways.count() {
			left, right := ways.at(way)
			term := &equations[unknown][way]
			term.Factor = a.ownWeight(n, right)
			for _, part := range []int32{left, right} {
				if partUnknown, isMember := unknownOf[part]; isMember {
					term.Unknowns = append(term.Unknowns, partUnknown)
				} else {
					term.Factor = term.Factor.Times(a.sumOf(part))
				}
			}
		}
	}
	solution, err := equations.Solve(ctx)
	if err != nil {
		return err
	}
	for unknown, n := range members {
		a.sums[n] = solution[unknown]
	}
	return nil
}
