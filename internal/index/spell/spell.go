// Package spell writes words, rules and positions as a blackboard would, the same way everywhere.
package spell

import (
	"fmt"
	"strings"
	"unicode"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// Word writes a word bare, unless it could be taken for a category, a position or a mark.
func Word(g *grammars.Grammar, word string) string {
	_, isCategory := g.Category(word)
	odd := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r) && !unicode.IsDigit(r) && r != '-'
	}
	if !isCategory && unicode.IsLetter(text.FirstRune(word)) && word != "ε" && !strings.ContainsFunc(word, odd) {
		return word
	}
	if s, known := g.Word(word); known {
		return g.Label(s)
	}
	return "'" + word + "'"
}

// Symbol writes a category's name, or a Word.
func Symbol(g *grammars.Grammar, s grammars.Symbol) string {
	if s.IsWord() {
		return Word(g, g.Name(s))
	}
	return g.Label(s)
}

// Position names a position by its number and the word before it.
func Position(g *grammars.Grammar, words []string, position int) string {
	if position == 0 {
		return "0"
	}
	return fmt.Sprint(position, " after ", text.Shorten(Word(g, words[position-1]), 24))
}

// Item writes a rule with a dot, or without one if dot is -1.
func Item(g *grammars.Grammar, rule, dot int) string {
	return g.Label(g.Rules()[rule].Category) + " → " + RightSide(g, rule, dot, Symbol)
}

// RightSide writes what follows a rule's arrow, with each symbol as label has it.
func RightSide(g *grammars.Grammar, rule, dot int, label func(*grammars.Grammar, grammars.Symbol) string) string {
	const reach = 12 // symbols on each side of the dot; a rule may have millions
	var parts []string
	rhs := g.Rules()[rule].RHS
	from, to := max(0, dot-reach), min(len(rhs), max(dot, reach)+reach)
	if from > 0 {
		parts = append(parts, "…")
	}
	if len(rhs) == 0 {
		parts = append(parts, "ε")
	}
	for i := from; i <= to; i++ {
		if i == dot {
			parts = append(parts, "•")
		}
		if i < to {
			parts = append(parts, label(g, rhs[i]))
		}
	}
	if to < len(rhs) {
		parts = append(parts, "…")
	}
	return strings.Join(parts, " ")
}
