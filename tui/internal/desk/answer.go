package desk

import (
	"context"
	"math/big"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

// answerSteps bounds the work on an answer. Counting cannot be cancelled, so it must be brief.
const answerSteps = 30_000_000

// Answer is the truth about a sentence, whatever the method on screen makes of it.
type Answer struct {
	Forest *forest.Forest
	Count  *big.Int // nil if the trees are endless
	First  *forest.Tree
	Trees  string   // how many, in words
	Why    []string // it was rejected
	Err    error
}

func findAnswer(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, sentence grammars.Sentence) *Answer {
	a := &Answer{}
	if a.Forest, a.Err = fast.Parse(ctx, sentence.Words); a.Err != nil {
		return a
	}
	if a.Forest.Empty() {
		a.Why = explain.Rejection(ctx, g, fast, sentence).Lines
	} else if a.Count, a.Err = a.Forest.CountContext(ctx); a.Err == nil {
		a.First, a.Err = a.Forest.Best()
		a.Trees = explain.Trees(a.Forest, a.Count)
		a.Forest.Uses(0, 0, 0, 0) // builds its index here, off the keyboard's time
	}
	return a
}

// HasTrees reports whether the answer is known, and is some trees.
func (a *Answer) HasTrees() bool { return a != nil && a.First != nil }
