package explain

import (
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/spell"
)

// Collision is two rules of a category that the next word cannot choose between.
type Collision struct {
	Rules [2]int
	Word  grammars.Symbol // 0 for the end of the sentence
}

// maxChoices bounds the pairs of a rule and a word that are tried.
const maxChoices = 100_000_000

// Collisions returns the first of each category, so none if the grammar is LL(1). It reports false for too large a grammar.
func (s *Study) Collisions() ([]Collision, bool) { return s.collisions() }

func (s *Study) findCollisions() (collisions []Collision, known bool) {
	g, tried := s.grammar, 0
	if s.table == nil {
		return nil, false
	}
	for category := range grammars.Symbol(len(g.Categories())) {
		for i := 0; i <= len(g.Words()) && len(g.RulesOf(category)) > 1; i++ {
			word, facts := ^grammars.Symbol(i), lookahead.Word{}
			if i == len(g.Words()) {
				word, facts = 0, s.table.End()
			} else {
				facts = s.table.Of(word)
			}
			if tried++; !facts.Allows(category) {
				continue
			}
			if tried += len(g.RulesOf(category)); tried > maxChoices {
				return collisions, len(collisions) > 0
			}
			if chosen := s.chosen(category, word, facts); len(chosen) == 2 {
				collisions = append(collisions, Collision{[2]int(chosen), word})
				break
			}
		}
	}
	return collisions, true
}

// chosen returns up to two rules that can begin with a word, or can be empty before it.
func (s *Study) chosen(category, word grammars.Symbol, facts lookahead.Word) (chosen []int) {
	g := s.grammar
	for _, rule := range g.RulesOf(category) {
		rhs := g.Rules()[rule].RHS
		begins := func(symbol grammars.Symbol) bool {
			return symbol.IsWord() && symbol == word || !symbol.IsWord() && facts.Begins(symbol)
		}
		i := slices.IndexFunc(rhs, func(symbol grammars.Symbol) bool { return begins(symbol) || !g.Nullable(symbol) })
		if i >= 0 && begins(rhs[i]) || i < 0 && facts.Follows(category) {
			if chosen = append(chosen, rule); len(chosen) == 2 {
				break
			}
		}
	}
	return chosen
}

// LL1 says whether the grammar is LL(1). If not, it names a collision: a category's own, if it has one.
func (s *Study) LL1(category grammars.Symbol) string {
	g := s.grammar
	collisions, known := s.Collisions()
	if !known {
		return "too large to tell whether it is LL(1)"
	} else if len(collisions) == 0 {
		return "LL(1): the next word always chooses the rule"
	}
	c, word := collisions[max(0, slices.IndexFunc(collisions, func(c Collision) bool { return g.Rules()[c.Rules[0]].Category == category }))], "the end of the sentence"
	if c.Word != 0 {
		word = g.Label(c.Word)
	}
	if g.Features() != nil {
		word += ", features aside"
	}
	return fmt.Sprintf("not LL(1): [%s] and [%s] collide on %s", spell.Quoted(g, c.Rules[0], -1), spell.Quoted(g, c.Rules[1], -1), word)
}
