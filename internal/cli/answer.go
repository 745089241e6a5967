package cli

import (
	"context"
	"errors"
	"iter"
	"math/big"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/surprisal"
	"chartwalk/trace/forest"
)

// This file works out the answer for a sentence, for the commands parse and check.
// It prints nothing, so several sentences can be parsed at once.

// parser answers one sentence after another under one grammar.
type parser struct {
	*app
	grammar       *grammars.Grammar
	fast          *cpsparse.Fast       // the optimized parser, which finds the trees
	chosenMethod  *cpsparse.Recognizer // set by --strategy, --memo or --without; it then gives the verdict
	surprisal     *surprisal.Model     // set by --surprisal, unless the weights give none
	output        parseFlags
	hasFixedStart bool // --start does not concern the grammar, so it is not suggested
}

func (a *app) newParser(g *grammars.Grammar) *parser {
	fast := cpsparse.Optimize(g)
	fast.MaxSteps = a.maxSteps
	return &parser{app: a, grammar: g, fast: fast, output: parseFlags{format: "text"}}
}

// answer is what is known about one sentence.
type answer struct {
	grammars.Sentence
	line    numberedLine
	readErr error // why the line could not be read as a sentence

	decided          bool // whether there is a verdict
	accepted         bool
	forest           *forest.Forest  // all its trees; nil unless they were counted
	count            *big.Int        // of the forest's trees; nil if there are infinitely many
	explainRejection func() []string // nil unless rejected; called later, so that the verdict need not wait
	err              error           // the loop or the limit that cut the work short

	weighing weighing // only for the command parse
}

// parseLine reads a line as a sentence, and then parses and weighs it within one budget.
func (p *parser) parseLine(ctx context.Context, line numberedLine) answer {
	sentence, err := p.grammar.ReadSentence(line.text, p.sentenceOptions)
	if err != nil {
		return answer{Sentence: sentence, line: line, readErr: err}
	}
	ctx, _ = limit.Request(ctx, p.maxSteps)
	ans := p.parse(ctx, sentence)
	ans.line = line
	ans.weighing = p.weigh(ctx, ans)
	return ans
}

// parse works out the answer for a sentence. Its verdict, trees and explanation share one budget of steps.
// The trees always come from the fast parser, even if a chosen method gives the verdict.
func (p *parser) parse(ctx context.Context, sentence grammars.Sentence) answer {
	defer p.progress.Begin("parsing").End()
	ctx, _ = limit.Request(ctx, p.maxSteps)
	ans := answer{Sentence: sentence}
	if p.chosenMethod != nil {
		result, err := p.chosenMethod.Run(ctx, sentence.Words, nil)
		if err != nil {
			ans.err = err
			return ans
		}
		ans.decide(result.Accepted)
	}

	trees, err := p.fast.Parse(ctx, sentence.Words)
	switch {
	case err != nil:
		ans.err = err
		if !ans.decided && errors.Is(err, forest.ErrLimit) {
			ans.decide(true) // Only an accepted sentence has a forest that could be too large.
		}
	case trees.Empty():
		ans.decided = true
		// The explanation is worked out later, when batch.Map may have cancelled ctx.
		uncancelled := context.WithoutCancel(ctx)
		ans.explainRejection = func() []string {
			why := explain.Rejection(uncancelled, p.grammar, p.fast, sentence)
			if p.hasFixedStart {
				return why.WithFixedStart()
			}
			return why.Lines
		}
	case ans.decided && !ans.accepted: // The chosen method has rejected a sentence that has trees.
		ans.explainRejection = func() []string {
			return []string{"This verdict is wrong: with all of memoization turned on, the sentence is accepted."}
		}
	default:
		ans.decide(true)
		ans.count, ans.err = trees.CountContext(ctx)
		if ans.err == nil {
			ans.forest = trees
		}
	}
	return ans
}

// decide records the verdict.
func (ans *answer) decide(accepted bool) {
	ans.decided = true
	ans.accepted = accepted
}

// isAmbiguous reports whether a sentence whose trees were counted has more than one.
func (ans *answer) isAmbiguous() bool {
	return ans.count == nil || ans.count.Cmp(big.NewInt(1)) > 0
}

// countText gives the number of trees as JSON and test files write it.
func (ans *answer) countText() string {
	switch {
	case ans.forest == nil:
		return "0"
	case ans.count == nil:
		return "infinite"
	}
	return ans.count.String()
}

// reasons works out why the sentence was rejected, if it was.
func (ans *answer) reasons() []string {
	if ans.explainRejection == nil {
		return nil
	}
	return ans.explainRejection()
}

// treeList yields the first few trees of an answer. Afterwards its fields listed and err tell how far it got.
type treeList struct {
	app      *app
	forest   *forest.Forest
	maxTrees int

	listed int
	err    error // the limit that cut the answer or the list short
}

func (p *parser) listTrees(ans answer, maxTrees int) *treeList {
	return &treeList{app: p.app, forest: ans.forest, maxTrees: maxTrees, err: ans.err}
}

// toShow is all, with each phrase given the values that it gets from the rest of its tree. JSON has the trees of all.
func (l *treeList) toShow(g *grammars.Grammar) iter.Seq[*forest.Tree] {
	return func(yield func(*forest.Tree) bool) {
		for tree := range l.all() {
			explain.FillInFeatures(g, tree)
			if !yield(tree) {
				return
			}
		}
	}
}

// all yields the trees one at a time, because a billion may be asked for. It stops if the output has failed.
func (l *treeList) all() iter.Seq[*forest.Tree] {
	return func(yield func(*forest.Tree) bool) {
		if l.forest == nil || l.maxTrees == 0 {
			return
		}
		for tree, err := range l.forest.Trees() {
			l.err = err
			if err != nil {
				return
			}
			l.listed++
			if !yield(tree) {
				return
			}
			if l.listed == l.maxTrees || l.app.outputErr != nil {
				return
			}
		}
	}
}
