// Package spell writes words, rules and positions as a blackboard would, the same way everywhere.
package spell

import (
	"fmt"
	"math"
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
	if s.IsWord() && g.Pattern(s) == "" {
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

// Dummy stands for the rule γ → S, with which some textbooks begin a chart.
const Dummy = -1

// How many symbols are written on each side of the dot. A rule may have millions.
const onScreen, inFile = 12, 200

// Item writes a rule with a dot, or without one if dot is -1.
func Item(g *grammars.Grammar, rule, dot int) string { return write(g, rule, dot, onScreen, Symbol) }

// Plain is Item as textbooks have it, with nothing but the dot for an empty rule.
func Plain(g *grammars.Grammar, rule, dot int) string {
	if rule != Dummy && len(g.Rules()[rule].RHS) == 0 && dot == 0 {
		return g.Label(g.Rules()[rule].Category) + " → •"
	}
	return write(g, rule, dot, inFile, Symbol)
}

// Quoted is Item for a file, with every word in quotes.
func Quoted(g *grammars.Grammar, rule, dot int) string {
	return write(g, rule, dot, inFile, (*grammars.Grammar).Label)
}

// Spanned is Plain with the item's span.
func Spanned(g *grammars.Grammar, rule, dot, from, to int) string {
	return fmt.Sprintf("%s [%d,%d]", Plain(g, rule, dot), from, to)
}

// RightSide writes what follows a rule's arrow, with each symbol as label has it.
func RightSide(g *grammars.Grammar, rule, dot int, label labeller) string {
	return rightSide(g, g.Rules()[rule].RHS, dot, onScreen, label)
}

type labeller = func(*grammars.Grammar, grammars.Symbol) string

func write(g *grammars.Grammar, rule, dot, reach int, label labeller) string {
	if rule == Dummy {
		return "γ → " + rightSide(g, []grammars.Symbol{g.Start()}, dot, reach, label)
	}
	return g.Label(g.Rules()[rule].Category) + " → " + rightSide(g, g.Rules()[rule].RHS, dot, reach, label)
}

func rightSide(g *grammars.Grammar, rhs []grammars.Symbol, dot, reach int, label labeller) string {
	var parts []string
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

// Probability writes 2 to the power of -bits in a few characters, however small that is.
func Probability(bits float64) string {
	if bits > 1000 && !math.IsInf(bits, 0) {
		return fmt.Sprintf("2^-%.0f", bits)
	}
	return strings.Replace(fmt.Sprintf("%.3g", math.Exp2(-bits)), "e-0", "e-", 1)
}
