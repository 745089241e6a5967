package grammars

import (
	"cmp"
	"strconv"
	"strings"

	"chartwalk/grammars/internal/notation"
	"chartwalk/internal/base/text"
)

// Label returns a symbol as a rule shows it: a word in quotes, a category bare.
func (g *Grammar) Label(s Symbol) string { return notation.Label(g.Name(s), s.IsWord()) }

// String returns the grammar as a file that reads back as the same grammar: in
// NLTK's notation, or in BNF if some name needs its brackets.
func (g *Grammar) String() string {
	bracketed := false
	for category, name := range g.Categories() {
		bracketed = bracketed || !notation.IsPlainName(name) || len(g.rulesOf[category]) == 0
	}
	spell := func(s Symbol) string {
		if bracketed && !s.IsWord() {
			return notation.Angled(g.Name(s))
		}
		return g.Label(s)
	}
	var b strings.Builder
	if g.start != g.rules[0].Category {
		b.WriteString("%start " + spell(g.start) + "\n")
	}
	for i, rule := range g.rules {
		if i == 0 || g.rules[i-1].Category != rule.Category {
			b.WriteString(spell(rule.Category) + " ->")
		}
		for _, s := range rule.RHS {
			b.WriteString(" " + spell(s))
		}
		if len(rule.RHS) == 0 {
			b.WriteString(" ''")
		}
		if g.weighted {
			b.WriteString(" [" + strconv.FormatFloat(rule.Weight, 'g', -1, 64) + "]")
		}
		if i+1 < len(g.rules) && g.rules[i+1].Category == rule.Category {
			b.WriteString(" |")
		} else {
			b.WriteString("\n")
		}
	}
	return b.String()
}

// RuleText returns one of Rules in full, as in "NP -> Det N".
func (g *Grammar) RuleText(rule int) string {
	rhs := strings.Join(text.Map(g.rules[rule].RHS, g.Label), " ")
	return g.Label(g.rules[rule].Category) + " -> " + cmp.Or(rhs, "''")
}
