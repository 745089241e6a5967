package probability

// This file solves equations by Newton's method. It begins with 0 for every unknown. The shortfall of an unknown is
// how far it is below the right side of its equation. Each round pretends that the equations are linear, with the
// slopes that they have at the present values, and raises the values by what would then make up the shortfalls.
//
// The invariant is that the values never pass the least solution. Linear equations take one round, and others a
// few. Nothing is subtracted, so no digits are lost. The method is that of Javier Esparza, Stefan Kiefer and
// Michael Luttenberger, "Newtonian Program Analysis", Journal of the ACM, 2010.

import (
	"context"
	"math"

	"chartwalk/internal/base/limit"
)

// negligible is the share of a value that may be no more than the error of rounding.
const negligible = 1e-14

// costOfUnknown is the steps that each unknown of a term takes in a round.
const costOfUnknown = 4

// newton returns the least solution.
func (e Equations) newton(ctx context.Context) ([]Number, error) {
	values := make([]Number, len(e))
	shortfalls := make([]Number, len(e))
	for unknown := range e {
		shortfalls[unknown] = e.rightSide(int32(unknown), values)
	}
	for !areNegligible(shortfalls, values) {
		linear, err := e.slopesAt(ctx, values)
		if err != nil {
			return nil, err
		}
		linear.Solve(shortfalls)
		rises := shortfalls
		shortfalls = e.beyondLinear(values, rises)
		for unknown, rise := range rises {
			values[unknown] = values[unknown].Plus(rise)
		}
	}
	return e.sharpen(values), nil
}

// areNegligible reports whether no shortfall could change its value, beyond the last few digits.
func areNegligible(shortfalls, values []Number) bool {
	for unknown, shortfall := range shortfalls {
		value := values[unknown]
		if shortfall.IsZero() || value.IsInfinite() {
			continue
		}
		if value.IsZero() || shortfall.Over(value).Float() > negligible {
			return false
		}
	}
	return true
}

// slopesAt returns the linear equations that behave as these do near some values.
func (e Equations) slopesAt(ctx context.Context, values []Number) (*Closure, error) {
	linear := make([][]Linear, len(e))
	for unknown, terms := range e {
		for _, term := range terms {
			linear[unknown] = append(linear[unknown], term.slopesAt(values)...)
		}
		if err := limit.Spend(ctx, len(linear[unknown])*costOfUnknown); err != nil {
			return nil, err
		}
	}
	return NewClosure(ctx, linear)
}

// slopesAt returns how fast a term grows with each of its unknowns, which is the product of all the rest of it.
func (t Term) slopesAt(values []Number) []Linear {
	slopes := make([]Linear, len(t.Unknowns))
	before := t.Factor
	for i, unknown := range t.Unknowns {
		slopes[i] = Linear{Factor: before, Unknown: unknown}
		before = before.Times(values[unknown])
	}
	after := One
	for i := len(slopes) - 1; i >= 0; i-- {
		slopes[i].Factor = slopes[i].Factor.Times(after)
		after = after.Times(values[slopes[i].Unknown])
	}
	return slopes
}

// beyondLinear returns the shortfalls that are left when the values rise. They are what the slopes did not foresee.
func (e Equations) beyondLinear(values, rises []Number) []Number {
	shortfalls := make([]Number, len(e))
	for unknown, terms := range e {
		for _, term := range terms {
			shortfalls[unknown] = shortfalls[unknown].Plus(term.beyondLinear(values, rises))
		}
	}
	return shortfalls
}

// beyondLinear multiplies a term out, with value + rise for each unknown, and adds up the products of several rises.
func (t Term) beyondLinear(values, rises []Number) Number {
	// These are the sums of the products so far, by how many rises they have in them.
	none := t.Factor
	var one, several Number
	for _, unknown := range t.Unknowns {
		value, rise := values[unknown], rises[unknown]
		several = several.Times(value.Plus(rise)).Plus(one.Times(rise))
		one = one.Times(value).Plus(none.Times(rise))
		none = none.Times(value)
	}
	return several
}

// sharpen rounds a solution, if the round values solve the equations too. That is for equations whose two solutions
// coincide, as they do at 1 for S = 0.5 × S × S + 0.5. There the method can find only half of the digits.
func (e Equations) sharpen(values []Number) []Number {
	const sureDigits = 20 // binary
	round := make([]Number, len(values))
	for unknown, value := range values {
		round[unknown] = value.rounded(sureDigits)
	}
	for unknown, value := range round {
		if value.IsZero() || value.IsInfinite() {
			continue
		}
		ratio := e.rightSide(int32(unknown), round).Over(value)
		if math.Abs(ratio.Float()-1) > negligible {
			return values
		}
	}
	return round
}
