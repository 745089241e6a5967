package cpsparse

// The fast path is the same Memo, Seq and Terminal on the left-to-right agenda,
// with four savings and no events:
//
//   - each dotted rule goes on once per span;
//   - rules that begin alike share their beginning, as in the paper's (2b);
//   - a category is not called where it cannot begin with the next word;
//   - a result is dropped if the next word cannot follow it, which keeps right recursion linear.

import (
	"context"
	"sync"

	"chartwalk/cpsparse/internal/probe"
	"chartwalk/cpsparse/internal/unifying"
	"chartwalk/grammars"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/packed"
	"chartwalk/internal/index/prefix"
	"chartwalk/trace/forest"
)

// Fast is a grammar compiled for speed. Goroutines may share one.
type Fast struct {
	// MaxSteps bounds the work on one sentence. At 0 it is what fits in about 2 GB.
	MaxSteps int

	grammar   *grammars.Grammar
	lookahead *lookahead.Table
	prefixes  prefix.Trees
	parsers   []Parser
	forests   *forest.Reader
	features  *unifying.Parser // nil if the grammar has none
}

// foresight is what a fast run knows about the word after each position.
type foresight struct {
	symbols [][]grammars.Symbol
	ahead   []lookahead.Word
	open    int    // the position after which any word may come, or -1
	wants   []Want // what was looked for there
}

// Optimize compiles a grammar for speed. Each category is compiled when it is first called.
func Optimize(g *grammars.Grammar) *Fast {
	f := &Fast{grammar: g, lookahead: lookahead.For(g), prefixes: prefix.For(g), forests: forest.NewReader(g)}
	if g.Features() != nil {
		f.features = unifying.New(g)
	}
	for i, name := range g.Categories() {
		c := &category{row: i, name: name, rules: sync.OnceValue(func() Parser { return f.shareRules(grammars.Symbol(i)) })}
		f.parsers = append(f.parsers, memo(c))
	}
	return f
}

// shareRules compiles a category's prefix tree, from the leaves up.
func (f *Fast) shareRules(category grammars.Symbol) Parser {
	nodes := f.prefixes.Of(category)
	branches := make([]Parser, len(nodes))
	for i := len(nodes) - 1; i > 0; i-- {
		rest := choose(category, nodes, i, branches)
		if s := nodes[i].Symbol; s.IsWord() {
			branches[i] = Seq(terminal(f.grammar.Name(s), func(string) bool { return true }), rest) // choose has seen that it matches.
		} else {
			branches[i] = seqOnce(f.parsers[s], i, rest)
		}
	}
	return choose(category, nodes, 0, branches)
}

// choose is Alt with a look at the next word.
func choose(category grammars.Symbol, nodes []prefix.Node, index int, branches []Parser) Parser {
	node := &nodes[index]
	return func(in *frame, at place, k continuation) {
		ahead := in.ahead[at.position]
		if node.Complete && ahead.Follows(category) {
			k(at)
		}
		for _, word := range in.symbols[at.position] {
			if next, ok := node.After(word); ok {
				branches[next](in, at, k)
			}
		}
		for _, branch := range node.Categories {
			if ahead.Allows(branch.Symbol) {
				branches[branch.Node](in, at, k)
			}
		}
		if at.position == in.open {
			in.noteWants(nodes, node)
		}
		in.Spend(len(node.Categories) / 32)
	}
}

// start prepares a run. If open, the words are only the beginning of a sentence.
func (f *Fast) start(ctx context.Context, words []string, open bool) *run {
	r := &run{Probe: probe.New(ctx, nil, f.MaxSteps), words: words}
	r.leftToRight = true
	r.foresight = &foresight{symbols: prefix.Symbols(f.grammar, words), ahead: make([]lookahead.Word, len(words)+1), open: -1}
	for position := range r.ahead {
		r.ahead[position] = f.lookahead.At(f.grammar, words, position)
	}
	if open {
		r.open, r.ahead[len(words)] = len(words), lookahead.Word{}
	}
	return r
}

func (f *Fast) recognize(ctx context.Context, words []string, open bool) (r *run, accepted bool, err error) {
	r = f.start(ctx, words, open)
	ends, err := r.recognize(f.parsers[f.grammar.Start()])
	return r, err == nil && len(ends) > 0 && ends[len(ends)-1] == len(words), err
}

// Recognize reports whether the words are a sentence of the grammar. Past MaxSteps the error wraps trace.ErrLimit.
func (f *Fast) Recognize(ctx context.Context, words []string) (bool, error) {
	if f.features != nil {
		_, accepted, err := f.unify(ctx, words, false, false)
		return accepted, err
	}
	_, accepted, err := f.recognize(ctx, words, false)
	return accepted, err
}

// Parse returns all the trees of a sentence; a rejected one has a forest of none.
// Past MaxSteps the error wraps trace.ErrLimit or, if the sentence was accepted, forest.ErrLimit.
func (f *Fast) Parse(ctx context.Context, words []string) (*forest.Forest, error) {
	if f.features != nil {
		trees, _, err := f.unify(ctx, words, false, true)
		if err != nil {
			return nil, err
		}
		return f.forests.Adopt(words, trees), nil
	}
	r, _, err := f.recognize(ctx, words, false)
	if err != nil {
		return nil, err
	}
	return f.forests.Read(ctx, words, finished{r}, f.MaxSteps)
}

func (f *Fast) unify(ctx context.Context, words []string, open, trees bool) (packed.Forest, bool, error) {
	p := probe.New(ctx, nil, f.MaxSteps)
	found, accepted := f.features.Parse(&p, words, open, trees)
	return found, accepted && p.Err == nil, p.Err
}

// finished offers a fast run's table to the forest.
type finished struct{ *run }

func (t finished) Ends(category grammars.Symbol, from int) []int {
	e := t.table.Get(int(category), from)
	if e == nil {
		return nil
	}
	ends := make([]int, len(e.results))
	for i, result := range e.results {
		ends[i] = result.position
	}
	return ends
}
