// Package form tells which rules keep a grammar from having one of the forms that a rewriting makes.
//
// It goes by the shapes of the rules, and never by the names of the categories. Features play no part.
package form

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
)

// Failure is a rule that breaks a form.
type Failure struct {
	Rule int    // an index into the grammar's rules
	Why  string // to follow the rule and a colon
}

// Splits maps each word that counts as several to those: ab counts as a b if sentences are read a character at a time.
type Splits map[string][]string

// of returns the words that a symbol counts as, or nil if it is just itself.
func (splits Splits) of(g *grammars.Grammar, s grammars.Symbol) []string {
	if !s.IsWord() {
		return nil
	}
	return splits[g.Name(s)]
}

// judge says why a rule, given by its index, breaks a form, or returns "" if it does not.
type judge func(rule int) string

// Check returns the rules that break a form, in the order of their lines. The form must be one of grammars.Forms.
func Check(g *grammars.Grammar, form grammars.Form, splits Splits) []Failure {
	whyNot := judgeOf(g, form, splits)
	var failures []Failure
	for rule := range g.Rules() {
		if why := whyNot(rule); why != "" {
			failures = append(failures, Failure{Rule: rule, Why: why + helperRemark(g, rule)})
		}
	}
	slices.SortStableFunc(failures, func(a, b Failure) int { return g.Rules()[a.Rule].Line - g.Rules()[b.Rule].Line })
	return failures
}

func judgeOf(g *grammars.Grammar, form grammars.Form, splits Splits) judge {
	switch form {
	case grammars.CNF:
		return chomsky(g, splits)
	case grammars.NoEmpty:
		return noEmpty(g)
	case grammars.NoUnit:
		return noUnit(g)
	case grammars.NoUseless:
		return noUseless(g)
	case grammars.NoLeftRecursion:
		return noLeftRecursion(g)
	case grammars.LeftFactored:
		return leftFactored(g, splits)
	}
	panic("no judge for the form " + form)
}

// helperRemark explains a failure that the file does not show as such, because of a helper. Otherwise it returns "".
func helperRemark(g *grammars.Grammar, rule int) string {
	r := g.Rules()[rule]
	switch {
	case spell.IsEBNFHelper(g, r.Category):
		return " (an EBNF operator counts as a category, and this is one of its rules)"
	case isUnit(r) && spell.IsEBNFHelper(g, r.RHS[0]):
		return " (an EBNF operator counts as a category)"
	}
	return ""
}

func isUnit(r grammars.Rule) bool { return len(r.RHS) == 1 && !r.RHS[0].IsWord() }

// cite writes a rule with its line, for a reason that involves a second rule.
func cite(g *grammars.Grammar, rule int) string {
	const maxCharacters = 60 // One long rule may be cited for many others.
	spelled := text.Shorten(spell.Item(g, rule, spell.NoDot), maxCharacters)
	return fmt.Sprintf("[%s] on line %d", spelled, g.Rules()[rule].Line)
}

// noEmpty allows only the start an empty rule, and only if no rule uses the start.
func noEmpty(g *grammars.Grammar) judge {
	usesStart := func(r grammars.Rule) bool { return slices.Contains(r.RHS, g.Start()) }
	user := slices.IndexFunc(g.Rules(), usesStart)
	return func(rule int) string {
		r := g.Rules()[rule]
		switch {
		case len(r.RHS) > 0:
			return ""
		case r.Category != g.Start():
			return "only the start, " + g.Label(g.Start()) + ", may have an empty rule"
		case user >= 0:
			return "the start may be empty only if no rule uses it, but " + cite(g, user) + " does"
		}
		return ""
	}
}

// noUnit allows no rule that is just one category.
func noUnit(g *grammars.Grammar) judge {
	return func(rule int) string {
		if !isUnit(g.Rules()[rule]) {
			return ""
		}
		return "it is a unit rule, whose right side is just one category"
	}
}

// chomsky allows two categories, one word, and the empty rule that noEmpty does.
func chomsky(g *grammars.Grammar, splits Splits) judge {
	whyNotEmpty, whyNotUnit := noEmpty(g), noUnit(g)
	return func(rule int) string {
		rhs := g.Rules()[rule].RHS
		switch len(rhs) {
		case 0:
			return whyNotEmpty(rule)
		case 1:
			if words := splits.of(g, rhs[0]); words != nil {
				return g.Label(rhs[0]) + " counts as " + text.Count(len(words), "word") + ", where only 1 is allowed"
			}
			return whyNotUnit(rule)
		}
		var reasons []string
		if len(rhs) > 2 {
			reasons = append(reasons, "it has "+text.Count(len(rhs), "symbol")+" where at most 2 are allowed")
		}
		if i := slices.IndexFunc(rhs, grammars.Symbol.IsWord); i >= 0 {
			reasons = append(reasons, "the word "+g.Label(rhs[i])+" must stand alone in a rule")
		}
		helper := slices.IndexFunc(rhs, func(s grammars.Symbol) bool { return spell.IsEBNFHelper(g, s) })
		if helper >= 0 && reasons == nil {
			return g.Label(rhs[helper]) + " is EBNF, and needs a category of its own"
		}
		return strings.Join(reasons, ", and ")
	}
}

// leftFactored allows no two rules of a category that begin with the same symbol.
func leftFactored(g *grammars.Grammar, splits Splits) judge {
	type beginning struct {
		category grammars.Symbol
		isWord   bool
		name     string
	}
	beginningOf := func(r grammars.Rule) beginning {
		b := beginning{category: r.Category, isWord: r.RHS[0].IsWord(), name: g.Name(r.RHS[0])}
		if words := splits.of(g, r.RHS[0]); words != nil {
			b.name = words[0]
		}
		return b
	}
	rulesBeginning := map[beginning][]int{}
	for i, r := range g.Rules() {
		if len(r.RHS) > 0 {
			b := beginningOf(r)
			rulesBeginning[b] = append(rulesBeginning[b], i)
		}
	}
	return func(rule int) string {
		r := g.Rules()[rule]
		if len(r.RHS) == 0 {
			return ""
		}
		b := beginningOf(r)
		first := g.Label(r.RHS[0])
		if splits.of(g, r.RHS[0]) != nil {
			first = "'" + b.name + "'"
		}
		for _, other := range rulesBeginning[b] {
			if other != rule {
				return "it begins with " + first + ", and so does " + cite(g, other)
			}
		}
		return ""
	}
}
