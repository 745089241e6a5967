// Package spell writes words, rules and positions as a blackboard would, the same way everywhere.
package spell

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// Word writes a word bare, as in Kim, unless it could be mistaken for a category,
// a position or a sign of the notation. Then it is quoted, as in 'S', '1' or '•'.
func Word(g *grammars.Grammar, word string) string {
	if _, isCategory := g.Category(word); !isCategory && looksLikeWord(word) {
		return word
	}
	if s, known := g.Word(word); known { // Quote it as the grammar's rules do.
		return g.Label(s)
	}
	return "'" + word + "'"
}

// looksLikeWord reports whether s is a letter followed by letters, digits and hyphens, and is not ε, the empty string.
func looksLikeWord(s string) bool {
	isOdd := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r) && !unicode.IsDigit(r) && r != '-'
	}
	return unicode.IsLetter(text.FirstRune(s)) && s != "ε" && !strings.ContainsFunc(s, isOdd)
}

// Symbol writes a word as Word does, and a category or a pattern by its name.
func Symbol(g *grammars.Grammar, s grammars.Symbol) string {
	if isLiteral(g, s) {
		return Word(g, g.Name(s))
	}
	return g.Label(s)
}

// isLiteral reports whether a symbol is a word that stands for itself: no category, and no pattern such as NUMBER.
func isLiteral(g *grammars.Grammar, s grammars.Symbol) bool { return s.IsWord() && g.Pattern(s) == "" }

// Position names a position by its number and the word before it, as in "2 after knows".
func Position(g *grammars.Grammar, words []string, position int) string {
	const maxWordLength = 24
	if position == 0 { // No word comes before it.
		return "0"
	}
	return fmt.Sprint(position, " after ", text.Shorten(Word(g, words[position-1]), maxWordLength))
}

// Probability writes 2 to the power of -bits in a few characters, however small that is: 0.25, 9.54e-7 or 2^-2000.
// It may also be far above 1, as a sum can be.
func Probability(bits float64) string {
	const maxBitsAsDecimal = 1000 // A float64 cannot hold a number much further from 1 than this.
	switch {
	case math.IsInf(bits, 1):
		return "0"
	case math.IsInf(bits, -1):
		return "infinity"
	case math.Abs(bits) > maxBitsAsDecimal:
		return fmt.Sprintf("2^%.0f", -bits)
	}
	decimal := fmt.Sprintf("%.3g", math.Exp2(-bits))
	return strings.Replace(decimal, "e-0", "e-", 1) // 9.54e-07 becomes 9.54e-7.
}

// IsVariable reports whether one of a grammar's words is a variable, such as ?W, which takes the sentence's word.
func IsVariable(g *grammars.Grammar, word string) bool {
	s, _ := g.Word(word)
	return g.Features() != nil && g.Pattern(s) != "" // With features, no other word has a pattern.
}

// notationsWithOperators are those that have EBNF's operators. The reader makes up a
// category for each use of one, a helper, and gives it a name such as (A|B), A? or A*.
var notationsWithOperators = []string{"ebnf", "linguist", "antlr", "lark", "nearley", "dcg"}

// IsEBNFHelper reports whether a symbol is a category that stands for one of EBNF's operators.
func IsEBNFHelper(g *grammars.Grammar, s grammars.Symbol) bool {
	name := g.Name(s)
	looksMadeUp := strings.HasPrefix(name, "(") || strings.ContainsRune("?*", text.LastRune(name))
	return !s.IsWord() && looksMadeUp && slices.Contains(notationsWithOperators, g.Notation())
}
