package cpsparse

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"chartwalk/grammars"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/prefix"
)

// Frontier is the point at which some words stop being the beginning of a sentence.
type Frontier struct {
	Read   int    // how many of the words a sentence can begin with
	CanEnd bool   // those words are a whole sentence
	Wants  []Want // the rules that need a word after them, in the order written

	// Underway are the rules that have matched something and need more, word or category.
	Underway []Want

	// Cut says that words were left out of Wants, untried.
	Cut bool
}

// Want is a rule that needs the symbol at its Dot next.
type Want struct {
	Rule, Dot int
}

// Frontier tells how far the words get, and what could come next from there.
func (f *Fast) Frontier(ctx context.Context, words []string) (Frontier, error) {
	return f.ShortFrontier(ctx, words, math.MaxInt)
}

// ShortFrontier is Frontier for a caller that needs only so many next words. With
// features each costs a parse, so the others are then left out.
func (f *Fast) ShortFrontier(ctx context.Context, words []string, enough int) (Frontier, error) {
	frontier, err := f.plainFrontier(ctx, words)
	if f.features == nil || err != nil {
		return frontier, err
	}
	begins := func(words []string) bool {
		_, viable, fault := f.unify(ctx, words, true, false)
		err = cmp.Or(err, fault)
		return viable || len(words) == 0
	}
	if !begins(words[:frontier.Read]) {
		if read := sort.Search(frontier.Read-1, func(i int) bool { return !begins(words[:i+1]) }); err == nil {
			frontier, err = f.plainFrontier(ctx, words[:read])
		}
	}
	words, fits := slices.Clip(words[:frontier.Read]), map[grammars.Symbol]bool{}
	frontier.Wants = slices.DeleteFunc(frontier.Wants, func(want Want) bool {
		word := f.grammar.Rules()[want.Rule].RHS[want.Dot]
		if _, tried := fits[word]; !tried && enough == 0 {
			frontier.Cut = true
		} else if !tried && err == nil {
			if fits[word] = (len(fits)+1)*len(words) > mostWordsTried || begins(append(words, f.grammar.Name(word))); fits[word] {
				enough--
			}
		}
		return !fits[word]
	})
	if err == nil {
		frontier.CanEnd, err = f.Recognize(ctx, words)
	}
	return frontier, err
}

// Each word that may come next is tried against the features, until this many words have been parsed in all.
const mostWordsTried = 3000

// plainFrontier pays no heed to features.
func (f *Fast) plainFrontier(ctx context.Context, words []string) (Frontier, error) {
	r := f.newRun(ctx)
	defer r.Close()
	var wants []Want
	r.Open = func(nodes []prefix.Node, node *prefix.Node) {
		note := func(branches []prefix.Branch) {
			r.Spend(len(branches) * costOfResult)
			for _, branch := range branches {
				wants = append(wants, Want{int(nodes[branch.Node].Rule), int(node.Dot)})
			}
		}
		if note(node.Words); node.Dot > 0 {
			note(node.Categories)
		}
	}
	accepted := len(f.match(r, words, lookahead.Word{}, f.grammar.Start())) > 0
	if r.Err != nil {
		return Frontier{}, r.Err
	}
	if r.Read < len(words) {
		return f.plainFrontier(ctx, words[:r.Read])
	}
	slices.SortFunc(wants, func(a, b Want) int { return cmp.Or(a.Rule-b.Rule, a.Dot-b.Dot) })
	frontier := Frontier{Read: r.Read, CanEnd: accepted}
	for _, want := range slices.Compact(wants) {
		if f.grammar.Rules()[want.Rule].RHS[want.Dot].IsWord() {
			frontier.Wants = append(frontier.Wants, want)
		}
		if want.Dot > 0 {
			frontier.Underway = append(frontier.Underway, want)
		}
	}
	return frontier, nil
}

// Spanning returns every category that matches all the words, whether or not it is the start.
// It returns none for a grammar with features.
func (f *Fast) Spanning(ctx context.Context, words []string) (categories []grammars.Symbol, err error) {
	if f.features != nil {
		return nil, nil
	}
	first := f.lookahead.AnyEnd()
	if len(words) > 0 {
		first = f.lookahead.At(f.grammar, words, 0)
	}
	for category := range grammars.Symbol(len(f.grammar.Categories())) {
		if first.Allows(category) {
			categories = append(categories, category)
		}
	}
	r := f.newRun(ctx)
	defer r.Close()
	categories = f.match(r, words, f.lookahead.AnyEnd(), categories...)
	return categories, r.Err
}
