package desk

import (
	"context"
	"math/big"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

// Answer is what the fast parser finds for the sentence: its trees, or why it has none.
// It does not depend on the parser on screen, which may loop, or miss trees if part of memoization is turned off.
type Answer struct {
	Forest *forest.Forest
	Count  *big.Int        // nil if there are infinitely many trees
	First  *forest.Tree    // the best tree; nil if there is none
	Trees  string          // how many trees there are, in words
	Why    *explain.Reason // why the sentence was rejected; nil until that is known
	Err    error           // why the parser gave up

	// These are nil without weights.
	Sum       *explain.Sum // over the trees; nil too if a limit was met
	Surprisal *Surprisal   // nil until it is known
}

// findAnswer parses the run's sentence in the background. Further jobs find out why it is rejected, if it is, and then
// its surprisal, so that the verdict need not wait for those. They share one limit on their work, and so go one after
// another, and they stop when the run is replaced.
// Each job returns a function, done, that stores its result and is called on the desk's own goroutine.
func (d *Desk) findAnswer() {
	run := d.Run
	answer := &Answer{}
	budgeted, _ := limit.Request(d.ctx, run.Fast.MaxSteps)
	measureSurprisal := func(context.Context) (done func()) {
		found := findSurprisal(budgeted, run.WrittenGrammar, run.Sentence.Words)
		return func() { answer.Surprisal = found }
	}
	goOnToSurprisal := func() {
		if run.WrittenGrammar.Weighted() {
			d.Start(measureSurprisal)
		}
	}
	explainRejection := func(context.Context) (done func()) {
		why := explain.Rejection(budgeted, run.WrittenGrammar, run.Fast, run.Sentence)
		return func() {
			answer.Why = &why
			goOnToSurprisal()
		}
	}
	d.Start(func(context.Context) (done func()) {
		answer.Forest, answer.Err = run.Fast.Parse(budgeted, run.Sentence.Words)
		if answer.Err == nil && !answer.Forest.Empty() {
			answer.describeTrees(budgeted, run.WrittenGrammar)
		}
		return func() {
			d.Run.Answer = answer
			if answer.Err == nil && answer.Forest.Empty() {
				d.Start(explainRejection)
			} else {
				goOnToSurprisal()
			}
		}
	})
}

// describeTrees works out all that the views will ask about the forest, so that drawing it is quick.
func (a *Answer) describeTrees(ctx context.Context, g *grammars.Grammar) {
	a.Count, a.Err = a.Forest.CountContext(ctx)
	if a.Err != nil {
		return
	}
	a.First, a.Err = a.Forest.Best()
	if a.Err == nil {
		explain.FillInFeatures(g, a.First)
	}
	if g.Weighted() {
		a.Sum, _ = explain.SumOf(ctx, a.Forest) // Past the limit, the trees are shown without their sum.
	}
	a.Trees = explain.Trees(a.Forest, a.Count)
	a.Forest.Uses(0, 0, 0, 0) // Any arguments will do: the point is that the first call builds a slow index.
}

// HasTrees reports whether the answer is known, and the sentence has a tree.
func (a *Answer) HasTrees() bool { return a != nil && a.First != nil }

// StuckAt returns the position at which parsing of a rejected sentence got stuck, if that is known.
func (a *Answer) StuckAt() (position int, known bool) {
	if a == nil || a.Why == nil || a.Why.Position == explain.Unplaced {
		return 0, false
	}
	return a.Why.Position, true
}
