package desk

import (
	"context"
	"math/big"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

// answerSteps bounds the work on a sentence's table, which the screen needs sooner than a command does.
const answerSteps = 30_000_000

// Answer is the truth about a sentence, whatever the method on screen makes of it.
type Answer struct {
	Forest *forest.Forest
	Count  *big.Int // nil if the trees are endless
	First  *forest.Tree
	Trees  string          // how many, in words
	Why    *explain.Reason // it was rejected; nil until that is known
	Err    error
}

// findAnswer parses the run's sentence in the background, and then explains a rejection on the same budget.
func (d *Desk) findAnswer() {
	r, a := d.Run, &Answer{}
	request, _ := limit.Request(d.ctx, r.Fast.MaxSteps)
	explainRejection := func(context.Context) func() {
		why := explain.Rejection(request, r.Written, r.Fast, r.Sentence)
		return func() { a.Why = &why }
	}
	d.Start(func(context.Context) func() {
		a.Forest, a.Err = r.Fast.Parse(request, r.Sentence.Words)
		if a.Err == nil && !a.Forest.Empty() {
			a.countTrees(request)
		}
		return func() {
			d.Run.Answer = a
			if a.Err == nil && a.Forest.Empty() {
				d.Start(explainRejection)
			}
		}
	})
}

func (a *Answer) countTrees(ctx context.Context) {
	a.Count, a.Err = a.Forest.CountContext(ctx)
	if a.Err != nil {
		return
	}
	a.First, a.Err = a.Forest.Best()
	a.Trees = explain.Trees(a.Forest, a.Count)
	a.Forest.Uses(0, 0, 0, 0) // builds its index here, off the keyboard's time
}

// HasTrees reports whether the answer is known, and is some trees.
func (a *Answer) HasTrees() bool { return a != nil && a.First != nil }

// StuckAt returns the position where a rejected sentence stopped, if that is known.
func (a *Answer) StuckAt() (position int, known bool) {
	if a == nil || a.Why == nil || a.Why.Position == explain.Unplaced {
		return 0, false
	}
	return a.Why.Position, true
}
