// Package naive holds the oracles of the tests: parsers that are slow, and simple enough to be plainly right.
// They share nothing with the product's recognizers or its unifier.
package naive

import (
	"maps"

	"chartwalk/grammars"
)

// Item is a dotted rule, and the span that it has matched.
type Item struct{ Rule, Dot, From, To int }

// Earley applies predict, scan and complete until nothing changes.
func Earley(g *grammars.Grammar, words []string) map[Item]bool {
	chart := map[Item]bool{}
	predict := func(category grammars.Symbol, at int) {
		for _, rule := range g.RulesOf(category) {
			chart[Item{rule, 0, at, at}] = true
		}
	}
	predict(g.Start(), 0)
	for size := 0; size != len(chart); {
		size = len(chart)
		for item := range maps.Clone(chart) {
			rhs := g.Rules()[item.Rule].RHS
			if item.Dot == len(rhs) {
				continue
			}
			next := rhs[item.Dot]
			if next.IsWord() {
				if item.To < len(words) && words[item.To] == g.Name(next) {
					chart[Item{item.Rule, item.Dot + 1, item.From, item.To + 1}] = true
				}
				continue
			}
			predict(next, item.To)
			for found := range chart {
				rule := g.Rules()[found.Rule]
				if found.From == item.To && rule.Category == next && found.Dot == len(rule.RHS) {
					chart[Item{item.Rule, item.Dot + 1, item.From, found.To}] = true
				}
			}
		}
	}
	return chart
}

// Constituent is a category, and a span that it can match.
type Constituent struct {
	Category string
	From, To int
}

// Constituents tries every rule on every span, in every way, until nothing changes.
func Constituents(g *grammars.Grammar, words []string) map[Constituent]bool {
	found := map[Constituent]bool{}
	matches := func(s grammars.Symbol, from, to int) bool {
		if s.IsWord() {
			return to == from+1 && words[from] == g.Name(s)
		}
		return found[Constituent{g.Name(s), from, to}]
	}
	var spans func(rhs []grammars.Symbol, from, to int) bool
	spans = func(rhs []grammars.Symbol, from, to int) bool {
		if len(rhs) == 0 {
			return from == to
		}
		for middle := from; middle <= to; middle++ {
			if matches(rhs[0], from, middle) && spans(rhs[1:], middle, to) {
				return true
			}
		}
		return false
	}
	for size := -1; size != len(found); {
		size = len(found)
		for _, rule := range g.Rules() {
			for from := range len(words) + 1 {
				for to := from; to <= len(words); to++ {
					if spans(rule.RHS, from, to) {
						found[Constituent{g.Name(rule.Category), from, to}] = true
					}
				}
			}
		}
	}
	return found
}
