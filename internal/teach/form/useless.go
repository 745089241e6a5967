package form

// A rule is useful if it is in the tree of some sentence: each of its symbols can
// finish, by deriving some words, and the start leads to it through rules that can finish too.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/grammars"
	"chartwalk/internal/base/derivation"
	"chartwalk/internal/base/graph"
	"chartwalk/internal/base/text"
)

// noUseless allows only the useful rules.
func noUseless(g *grammars.Grammar) judge {
	analysis := g.Analyze()
	isRuleless := rulelessSymbols(g, analysis)
	finishes := finishingCategories(g, isRuleless)
	neverFinishes := func(s grammars.Symbol) bool { return isRuleless[s] || (!s.IsWord() && !finishes[s]) }
	reached := reachedThroughUseful(g, neverFinishes)
	return func(rule int) string {
		r := g.Rules()[rule]
		name := g.Label(r.Category)
		_, isUnreachable := slices.BinarySearch(analysis.Unreachable, r.Category)
		stuck := slices.IndexFunc(r.RHS, neverFinishes)
		switch {
		case stuck >= 0 && isRuleless[r.RHS[stuck]]:
			return "it uses " + g.Name(r.RHS[stuck]) + ", which has no rule"
		case stuck >= 0:
			return "it uses " + g.Label(r.RHS[stuck]) + ", none of whose rules can ever finish"
		case isUnreachable:
			return "nothing leads to " + name + " from the start, " + g.Label(g.Start())
		case !reached.Has(int(r.Category)):
			return "the start leads to " + name + " only through rules that can never finish"
		}
		return ""
	}
}

// rulelessSymbols returns the categories that have no rule. In a file without quotes such a category is read as
// a word, as B is in S → AB | a, and a capital letter is then surely meant for one. A name such as NUM may not be.
func rulelessSymbols(g *grammars.Grammar, analysis *grammars.Analysis) map[grammars.Symbol]bool {
	isRuleless := map[grammars.Symbol]bool{}
	for _, s := range analysis.Undefined {
		stem := strings.TrimRight(g.Name(s), "'0123456789")
		isCapitalLetter := utf8.RuneCountInString(stem) == 1 && unicode.IsUpper(text.FirstRune(stem))
		isRuleless[s] = !s.IsWord() || isCapitalLetter
	}
	return isRuleless
}

// finishingCategories tells, by category, whether it derives some words without using a ruleless symbol.
func finishingCategories(g *grammars.Grammar, isRuleless map[grammars.Symbol]bool) []bool {
	usesRuleless := func(r grammars.Rule) bool {
		return slices.ContainsFunc(r.RHS, func(s grammars.Symbol) bool { return isRuleless[s] })
	}
	rules := slices.DeleteFunc(slices.Clone(g.Rules()), usesRuleless)
	return derivation.Productive(derivation.Grammar[grammars.Symbol]{
		Categories: len(g.Categories()),
		Rules:      len(rules),
		Rule:       func(i int) (grammars.Symbol, []grammars.Symbol) { return rules[i].Category, rules[i].RHS },
	})
}

// reachedThroughUseful returns the categories that the start leads to, through rules whose symbols can all finish.
func reachedThroughUseful(g *grammars.Grammar, neverFinishes func(grammars.Symbol) bool) graph.Set {
	uses := make(graph.Graph, len(g.Categories()))
	for _, r := range g.Rules() {
		if slices.ContainsFunc(r.RHS, neverFinishes) {
			continue
		}
		for _, s := range r.RHS {
			if !s.IsWord() {
				uses.Add(int(r.Category), int(s))
			}
		}
	}
	return uses.Reach(int32(g.Start()))
}
