// Package limit bounds work by counting it in steps. The limits themselves are in limits.go.
//
// A request has one Budget, which travels in its context as a deadline does. A part
// of the request may have a smaller budget of its own, and then spends from both.
package limit

import (
	"context"
	"errors"
	"math"
	"sync/atomic"

	"chartwalk/internal/base/text"
)

// OutOfSteps is the error of a budget that has been overdrawn, and is the size of that budget.
// A caller that finds it wrapped in another error can tell the user which flag raises the limit.
type OutOfSteps int

func (n OutOfSteps) Error() string { return text.Count(int(n), "step") }

// IsOutOfSteps reports whether an error is, or wraps, an OutOfSteps.
func IsOutOfSteps(err error) bool { return errors.As(err, new(OutOfSteps)) }

// Budget is the steps that a piece of work may take. It serves one goroutine at a time.
type Budget struct {
	steps, spent int
	outer        *Budget // the larger budget that this is a part of, or nil
}

type contextKey struct{}

// Within returns a context for work of at most so many steps. They also count against any budget that ctx has.
func Within(ctx context.Context, steps int) (context.Context, *Budget) {
	b := &Budget{steps: steps, outer: of(ctx)}
	return context.WithValue(ctx, contextKey{}, b), b
}

// of returns the budget that a context carries, or nil.
func of(ctx context.Context) *Budget {
	b, _ := ctx.Value(contextKey{}).(*Budget)
	return b
}

// Spent returns the steps that have been taken from a context's budget, or 0 if it has none.
func Spent(ctx context.Context) int {
	if b := of(ctx); b != nil {
		return b.spent
	}
	return 0
}

// Spend counts some work against a context's budget, if it has one.
// It fails if that is overdrawn, or if the context has been cancelled.
func Spend(ctx context.Context, steps int) error {
	if err := of(ctx).Spend(steps); err != nil {
		return err
	}
	return ctx.Err()
}

// Request is Within for all that is done about one sentence. Given maxSteps, the limit on one table
// (0 for the default), it allows twice that: half for the verdict, and half for the trees or the explanation.
func Request(ctx context.Context, maxSteps int) (context.Context, *Budget) {
	return Within(ctx, Times(2, Or(maxSteps, MaxWork)))
}

// Or returns a limit that a caller has set, or the usual one if it is not positive.
func Or(maxSteps, usual int) int {
	if maxSteps <= 0 {
		return usual
	}
	return maxSteps
}

// Times returns n times a limit or, if that would overflow, nearly the greatest int.
func Times(n, steps int) int { return n * min(steps, math.MaxInt/n) }

// Spend counts some work against this budget and all those around it.
// If that overdraws any, the error is the OutOfSteps of the innermost.
func (b *Budget) Spend(steps int) error {
	total.Add(int64(steps))
	var err error
	for ; b != nil; b = b.outer {
		b.spent += steps
		if b.spent > b.steps && err == nil {
			err = OutOfSteps(b.steps)
		}
	}
	return err
}

// Spent returns the steps taken so far.
func (b *Budget) Spent() int { return b.spent }

// Left returns the steps that can still be taken.
func (b *Budget) Left() int {
	left := max(0, b.steps-b.spent)
	if b.outer == nil {
		return left
	}
	return min(left, b.outer.Left())
}

// total counts the steps of all budgets, for the display of progress.
var total atomic.Int64

// Total returns the steps that the whole process has taken. Any goroutine may ask.
func Total() int { return int(total.Load()) }
