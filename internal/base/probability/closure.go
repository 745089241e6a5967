package probability

// This file solves linear equations, such as x = 0.3 x + 0.7, by Gaussian elimination. Read as a graph, with an edge
// for each term, a solution is a sum over all paths. The equations are taken in turn:
//
//   - every earlier unknown is replaced by its own equation;
//   - if the unknown then stands on both sides, as in x = a x + b, that becomes x = (1 + a + a² + …) b.
//
// The invariant is that a finished equation has only later unknowns on its right. So the last has none, and the
// values follow from there backward. Only the terms that exist are kept, so a long chain costs no more than its length.

import (
	"context"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/queue"
)

// costOfKeptTerm is the steps for the memory of one term.
const costOfKeptTerm = 4

// Linear is a term of a linear equation: a factor times an unknown.
type Linear struct {
	Factor  Number
	Unknown int32
}

// Closure is a set of linear equations, solved once for any constants that may be added to them.
type Closure struct {
	rows []row
	size int // how many rows and terms it has
}

// row is the equation of one unknown, after elimination.
type row struct {
	replaced []Linear // the earlier unknowns that were replaced, each with the factor that it had then
	turns    Number   // the sum over every number of turns round the unknown's own loop
	later    []Linear // the terms that remain
}

// NewClosure solves some equations, in which each unknown equals the sum of its terms and a constant.
// It spends from the budget of ctx.
func NewClosure(ctx context.Context, equations [][]Linear) (*Closure, error) {
	c := &Closure{rows: make([]row, len(equations))}
	sum := newLinearSum(len(equations))
	for unknown, terms := range equations {
		sum.add(One, terms)
		r, work := c.eliminate(int32(unknown), sum)
		c.rows[unknown] = r
		size := 1 + len(r.replaced) + len(r.later)
		c.size += size
		if err := limit.Spend(ctx, len(terms)+work+size*costOfKeptTerm); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// eliminate makes the row of an unknown from the right side of its equation, which it empties.
// It also returns how many terms it put in the place of earlier unknowns.
func (c *Closure) eliminate(unknown int32, sum *linearSum) (r row, work int) {
	r.turns = One
	for !sum.isEmpty() {
		term := sum.takeFirst()
		switch {
		case term.Unknown < unknown:
			earlier := &c.rows[term.Unknown]
			sum.add(term.Factor.Times(earlier.turns), earlier.later)
			r.replaced = append(r.replaced, term)
			work += len(earlier.later)
		case term.Unknown == unknown:
			r.turns = term.Factor.star()
		default:
			r.later = append(r.later, term)
		}
	}
	return r, work
}

// Cost returns the steps that one call of Solve takes.
func (c *Closure) Cost() int { return c.size }

// Solve takes the constant of each equation, and overwrites it with the value of that equation's unknown.
func (c *Closure) Solve(values []Number) {
	// The constants go through the same elimination as the terms did.
	for unknown, r := range c.rows {
		constant := values[unknown].Plus(evaluate(r.replaced, values))
		values[unknown] = r.turns.Times(constant)
	}
	for unknown := len(c.rows) - 1; unknown >= 0; unknown-- {
		r := c.rows[unknown]
		fromLater := r.turns.Times(evaluate(r.later, values))
		values[unknown] = values[unknown].Plus(fromLater)
	}
}

// evaluate returns the sum of some terms, given the values of the unknowns.
func evaluate(terms []Linear, values []Number) (sum Number) {
	for _, term := range terms {
		sum = sum.Plus(term.Factor.Times(values[term.Unknown]))
	}
	return sum
}

// linearSum is the right side of the equation that is being worked on. It has one term for each unknown in it.
type linearSum struct {
	factors  []Number            // by unknown; 0 if it is not in the sum
	unknowns *queue.Queue[int32] // those that are, the earliest first
}

func newLinearSum(unknowns int) *linearSum {
	isEarlier := func(a, b int32) bool { return a < b }
	return &linearSum{factors: make([]Number, unknowns), unknowns: queue.New(isEarlier)}
}

func (s *linearSum) isEmpty() bool { return s.unknowns.Len() == 0 }

// add adds a multiple of some terms.
func (s *linearSum) add(multiple Number, terms []Linear) {
	for _, term := range terms {
		factor := multiple.Times(term.Factor)
		if factor.IsZero() {
			continue
		}
		if s.factors[term.Unknown].IsZero() {
			s.unknowns.Push(term.Unknown)
		}
		s.factors[term.Unknown] = s.factors[term.Unknown].Plus(factor)
	}
}

// takeFirst removes the term of the earliest unknown, and returns it.
func (s *linearSum) takeFirst() Linear {
	unknown := s.unknowns.Pop()
	term := Linear{Factor: s.factors[unknown], Unknown: unknown}
	s.factors[unknown] = Number{}
	return term
}
