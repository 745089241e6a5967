// Package length works out the fewest words that each category and each rule can match, and the fewest that a
// sentence has around them. With these, whatever makes up sentences need not begin a phrase that it cannot use.
package length

import (
	"cmp"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/derivation"
	"chartwalk/internal/base/queue"
)

// Two lengths have a special meaning.
const (
	// TooLong stands for every length past the limit. Lengths can double with each rule, and would overflow.
	TooLong = grammars.MaxWords + 1
	// Never is the length of something that matches no phrase at all.
	Never = -1
)

// Measures holds the length, in words, of the shortest phrase of each category and each rule.
type Measures struct {
	shortest []derivation.Tree[int] // by category, the tree of that phrase, with the length as its value
	ofRule   []int                  // by rule, the length
}

// Measure works out the Measures of a grammar.
func Measure(g *grammars.Grammar) Measures {
	rules := g.Rules()
	derivations := derivation.Grammar[grammars.Symbol]{
		Categories: len(g.Categories()),
		Rules:      len(rules),
		Rule:       func(i int) (grammars.Symbol, []grammars.Symbol) { return rules[i].Category, rules[i].RHS },
	}
	// derivation.Best finds each category's least tree, given how to measure a rule from its symbols' trees.
	length := func(rule int, shortest []derivation.Tree[int]) int {
		return Measures{shortest: shortest}.ofSequence(rules[rule].RHS)
	}
	m := Measures{
		shortest: derivation.Best(derivations, length, cmp.Compare),
		ofRule:   make([]int, len(rules)),
	}
	for i, rule := range rules {
		m.ofRule[i] = m.ofSequence(rule.RHS)
	}
	return m
}

// Of returns the fewest words that a symbol can match, or Never.
func (m Measures) Of(s grammars.Symbol) int {
	switch {
	case s.IsWord():
		return 1
	case !m.shortest[s].Exists():
		return Never
	}
	return m.shortest[s].Value
}

// OfRule returns the fewest words that a rule can match, or Never.
func (m Measures) OfRule(rule int) int { return m.ofRule[rule] }

// ShortestRule returns the rule at the top of a category's shortest phrase. The category must have one.
func (m Measures) ShortestRule(category grammars.Symbol) int { return m.shortest[category].Rule }

// ofSequence returns the fewest words that some symbols can match one after another, or Never.
func (m Measures) ofSequence(symbols []grammars.Symbol) int {
	total := 0
	for _, s := range symbols {
		length := m.Of(s)
		if length == Never {
			return Never
		}
		total = min(total+length, TooLong)
	}
	return total
}

// Around returns, for each category, the fewest words that a sentence has outside a phrase of that
// category, or Never if no usable rule leads to it. With S → 'a' B 'c', there are two words around B.
//
// This is Dijkstra's algorithm from the start category, where going down
// to one symbol of a rule costs the shortest phrases of its other symbols.
func (m Measures) Around(g *grammars.Grammar) []int {
	type offer struct {
		category grammars.Symbol
		around   int
	}
	around := slices.Repeat([]int{Never}, len(g.Categories()))
	offers := queue.New(func(a, b offer) bool { return a.around < b.around })
	offers.Push(offer{category: g.Start(), around: 0})
	for offers.Len() > 0 {
		parent := offers.Pop()
		if around[parent.category] != Never { // An offer at least as good has come first.
			continue
		}
		around[parent.category] = parent.around
		for _, rule := range g.RulesOf(parent.category) {
			if m.ofRule[rule] == Never {
				continue
			}
			for _, s := range g.Rules()[rule].RHS {
				if !s.IsWord() && around[s] == Never {
					siblings := m.ofRule[rule] - m.Of(s)
					offers.Push(offer{category: s, around: min(parent.around+siblings, TooLong)})
				}
			}
		}
	}
	return around
}
