package grammars

import (
	"cmp"
	"slices"

	"chartwalk/grammars/internal/format"
)

// token is a word of the grammar that also stands for all that a pattern matches, as NUM does for 42.
type token struct {
	Symbol
	format.Token
}

func (g *Grammar) setTokens(tokens []format.Token) {
	g.tokens, g.tokenOf = make([]token, len(tokens)), map[Symbol]*token{}
	for i, t := range tokens {
		s, _ := g.Word(t.Name)
		g.tokens[i], g.tokenOf[s] = token{s, t}, &g.tokens[i]
	}
}

// Pattern returns the regular expression of one of the grammar's words, or "" if it matches only itself.
func (g *Grammar) Pattern(s Symbol) string {
	if t := g.tokenOf[s]; t != nil {
		return t.Source
	}
	return ""
}

// Matching returns the grammar's words that a sentence's word can be. Without patterns there is at most one.
func (g *Grammar) Matching(word string) (matching []Symbol) {
	if s, ok := g.Word(word); ok {
		matching = []Symbol{s}
	}
	for _, t := range g.tokens {
		if (!t.Exclusive || matching == nil) && t.Name != word && t.Matches(word) {
			matching = append(matching, t.Symbol)
		}
	}
	return matching
}

// Matches reports whether one of the grammar's words is among those Matching a sentence's word.
func (g *Grammar) Matches(s Symbol, word string) bool {
	if g.Name(s) == word {
		return true
	}
	t := g.tokenOf[s]
	return t != nil && t.Matches(word) && (!t.Exclusive || slices.Contains(g.Matching(word), s))
}

// Example returns something that one of the grammar's words matches. For a pattern,
// variant 0 is the plainest and others may differ.
func (g *Grammar) Example(s Symbol, variant int) string {
	if t := g.tokenOf[s]; t != nil {
		return cmp.Or(t.Example(max(variant, 0), func(word string) bool { return g.Matches(s, word) }), t.Name)
	}
	return g.Name(s)
}
