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
	"chartwalk/internal/index/length"
	"chartwalk/internal/index/spell"
)

// Failure is a rule that breaks a form.
type Failure struct {
	Rule int    // an index into the grammar's rules
	Why  string // to follow the rule and a colon
}

// judge says why a rule, given by its index, breaks a form, or returns "" if it does not.
type judge func(rule int) string

// Check returns the rules that break a form, in the order of their lines. The form must be one of grammars.Forms.
func Check(g *grammars.Grammar, form grammars.Form) []Failure {
	judges := map[grammars.Form]func(*grammars.Grammar) judge{
		grammars.CNF:             chomsky,
		grammars.NoEmpty:         noEmpty,
		grammars.NoUnit:          noUnit,
		grammars.NoUseless:       noUseless,
		grammars.NoLeftRecursion: noLeftRecursion,
		grammars.LeftFactored:    leftFactored,
	}
	whyNot := judges[form](g)
	var failures []Failure
	for rule := range g.Rules() {
		if why := whyNot(rule); why != "" {
			failures = append(failures, Failure{Rule: rule, Why: why + helperRemark(g, rule)})
		}
	}
	slices.SortStableFunc(failures, func(a, b Failure) int { return g.Rules()[a.Rule].Line - g.Rules()[b.Rule].Line })
	return failures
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
func chomsky(g *grammars.Grammar) judge {
	whyNotEmpty, whyNotUnit := noEmpty(g), noUnit(g)
	return func(rule int) string {
		rhs := g.Rules()[rule].RHS
		switch len(rhs) {
		case 0:
			return whyNotEmpty(rule)
		case 1:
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

// noUseless allows only the rules that are in the tree of some sentence.
func noUseless(g *grammars.Grammar) judge {
	lengths := length.Measure(g)
	around := lengths.Around(g)
	unreachable := g.Analyze().Unreachable
	neverFinishes := func(s grammars.Symbol) bool { return lengths.Of(s) == length.Never }
	return func(rule int) string {
		r := g.Rules()[rule]
		name := g.Label(r.Category)
		_, isUnreachable := slices.BinarySearch(unreachable, r.Category)
		stuck := slices.IndexFunc(r.RHS, neverFinishes)
		switch {
		case stuck >= 0 && len(g.RulesOf(r.RHS[stuck])) == 0:
			return "it uses " + g.Label(r.RHS[stuck]) + ", which has no rule"
		case stuck >= 0:
			return "it uses " + g.Label(r.RHS[stuck]) + ", none of whose rules can ever finish"
		case isUnreachable:
			return "nothing leads to " + name + " from the start, " + g.Label(g.Start())
		case around[r.Category] == length.Never:
			return "the start leads to " + name + " only through rules that can never finish"
		}
		return ""
	}
}

// leftFactored allows no two rules of a category that begin with the same symbol.
func leftFactored(g *grammars.Grammar) judge {
	rulesBeginning := map[[2]grammars.Symbol][]int{} // by category and first symbol
	for i, r := range g.Rules() {
		if len(r.RHS) > 0 {
			key := [2]grammars.Symbol{r.Category, r.RHS[0]}
			rulesBeginning[key] = append(rulesBeginning[key], i)
		}
	}
	return func(rule int) string {
		r := g.Rules()[rule]
		if len(r.RHS) == 0 {
			return ""
		}
		for _, other := range rulesBeginning[[2]grammars.Symbol{r.Category, r.RHS[0]}] {
			if other != rule {
				return "it begins with " + g.Label(r.RHS[0]) + ", and so does " + cite(g, other)
			}
		}
		return ""
	}
}
