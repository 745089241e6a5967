package probability

// Let S stand for the sum over all the trees of a category. The rules S → S S [0.4] | 'a' [0.6] then say that
//
//	S = 0.4 × S × S + 0.6
//
// Such equations may have several solutions, here 1 and 1.5, and the sum is the least. This file splits them into
// groups of unknowns that depend on one another, and newton.go solves each group after those that it depends on.

import (
	"context"
	"slices"

	"chartwalk/internal/base/graph"
	"chartwalk/internal/base/limit"
)

// Term is a factor times some unknowns, or none. An unknown may be in it more than once.
type Term struct {
	Factor   Number
	Unknowns []int32
}

// Equations has, for each unknown, the terms whose sum it equals.
type Equations [][]Term

// Solve returns the least solution, in which an unknown whose sum diverges is Infinite.
// It spends from the budget of ctx.
func (e Equations) Solve(ctx context.Context) ([]Number, error) {
	values := make([]Number, len(e))
	for group := range graph.AllComponents(len(e), e.dependencies) {
		if err := e.solveGroup(ctx, group, values); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// dependencies lists the unknowns on the right side of an unknown's equation.
func (e Equations) dependencies(unknown int32) []int32 {
	var unknowns []int32
	for _, term := range e[unknown] {
		unknowns = append(unknowns, term.Unknowns...)
	}
	return unknowns
}

// solveGroup fills in the values of a group, given those of all the other unknowns that it depends on.
func (e Equations) solveGroup(ctx context.Context, group []int32, values []Number) error {
	first := group[0]
	if hasLoop := len(group) > 1 || slices.Contains(e.dependencies(first), first); !hasLoop {
		values[first] = e.rightSide(first, values)
		return limit.Spend(ctx, 1+len(e[first]))
	}
	solution, err := e.within(group, values).newton(ctx)
	if err != nil {
		return err
	}
	for place, unknown := range group {
		values[unknown] = solution[place]
	}
	return nil
}

// rightSide returns the value of the right side of an unknown's equation, given the values of the unknowns in it.
func (e Equations) rightSide(unknown int32, values []Number) (sum Number) {
	for _, term := range e[unknown] {
		product := term.Factor
		for _, part := range term.Unknowns {
			product = product.Times(values[part])
		}
		sum = sum.Plus(product)
	}
	return sum
}

// within returns the equations of a group alone. Its members are numbered
// by their places in it, and any other unknown is replaced by its value.
func (e Equations) within(group []int32, values []Number) Equations {
	placeOf := make(map[int32]int32, len(group))
	for place, unknown := range group {
		placeOf[unknown] = int32(place)
	}
	own := make(Equations, len(group))
	for place, unknown := range group {
		var constant Number // the sum of the terms that have no member of the group
		for _, term := range e[unknown] {
			reduced := Term{Factor: term.Factor}
			for _, part := range term.Unknowns {
				if partPlace, isMember := placeOf[part]; isMember {
					reduced.Unknowns = append(reduced.Unknowns, partPlace)
				} else {
					reduced.Factor = reduced.Factor.Times(values[part])
				}
			}
			if len(reduced.Unknowns) == 0 {
				constant = constant.Plus(reduced.Factor)
			} else {
				own[place] = append(own[place], reduced)
			}
		}
		own[place] = append(own[place], Term{Factor: constant})
	}
	return own
}
