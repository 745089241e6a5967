package form

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/grammars"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
)

type symbols map[grammars.Symbol]bool

// closure goes through the rules again and again, and adds what each gives, until the set has stopped growing.
func closure(g *grammars.Grammar, set symbols, gives func(grammars.Rule, symbols) []grammars.Symbol) symbols {
	for range len(g.Categories()) + 1 {
		for _, r := range g.Rules() {
			for _, s := range gives(r, set) {
				set[s] = true
			}
		}
	}
	return set
}

func (set symbols) hasAll(list []grammars.Symbol) bool {
	return !slices.ContainsFunc(list, func(s grammars.Symbol) bool { return !set[s] })
}

// breaks reports whether a rule breaks a form, by the definition of that form.
func breaks(g *grammars.Grammar, form grammars.Form, index int) bool {
	rule := g.Rules()[index]
	upward := func(r grammars.Rule, set symbols) []grammars.Symbol {
		if set.hasAll(r.RHS) {
			return []grammars.Symbol{r.Category}
		}
		return nil
	}
	startIsUsed := slices.ContainsFunc(g.Rules(), func(r grammars.Rule) bool { return slices.Contains(r.RHS, g.Start()) })
	mayBeEmpty := rule.Category == g.Start() && !startIsUsed
	shape := ""
	for _, s := range rule.RHS {
		if s.IsWord() {
			shape += "w"
		} else {
			shape += "C"
		}
	}
	switch form {
	case grammars.CNF:
		return shape != "CC" && shape != "w" && (shape != "" || !mayBeEmpty)
	case grammars.NoEmpty:
		return shape == "" && !mayBeEmpty
	case grammars.NoUnit:
		return shape == "C"
	case grammars.NoUseless:
		finishes := closure(g, symbols{-1: true, -2: true}, upward) // There are at most two words.
		reached := closure(g, symbols{g.Start(): true}, func(r grammars.Rule, set symbols) []grammars.Symbol {
			if set[r.Category] && finishes.hasAll(r.RHS) {
				return r.RHS
			}
			return nil
		})
		return !reached[rule.Category] || !finishes.hasAll(rule.RHS)
	case grammars.NoLeftRecursion:
		nullable := closure(g, symbols{}, upward)
		return closure(g, symbols{}, func(r grammars.Rule, set symbols) (begins []grammars.Symbol) {
			isThisRule := r.Category == rule.Category && slices.Equal(r.RHS, rule.RHS)
			for i, s := range r.RHS {
				if (isThisRule || set[r.Category]) && nullable.hasAll(r.RHS[:i]) {
					begins = append(begins, s)
				}
			}
			return begins
		})[rule.Category]
	}
	return slices.ContainsFunc(g.RulesOf(rule.Category), func(i int) bool {
		other := g.Rules()[i].RHS
		return i != index && len(other) > 0 && shape != "" && other[0] == rule.RHS[0]
	})
}

func TestTheRulesNamedAreThoseThatBreakTheDefinition(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g := testkit.RandomGrammar(t, false)
		for _, form := range grammars.Forms() {
			failures := Check(g, form, nil)
			for rule := range g.Rules() {
				isNamed := slices.ContainsFunc(failures, func(f Failure) bool { return f.Rule == rule })
				if isNamed != breaks(g, form, rule) {
					t.Fatalf("%s\n%s: %s, and the failures are %v", g, form, g.RuleText(rule), failures)
				}
			}
		}
	})
}

func TestWhatARewritingPrintsHasItsForm(t *testing.T) {
	testkit.CheckSome(t, 150, func(t *rapid.T) {
		g := testkit.RandomGrammar(t, false)
		if rapid.Bool().Draw(t, "EBNF") {
			g = testkit.Grammar(t, "T -> S ('a' | S 'b')* 'b'? | S ('a' | 'b')\n"+g.String())
		}
		for _, form := range grammars.Forms() {
			stages, err := g.Rewrite(form)
			if err != nil { // An empty language has no form without useless rules.
				continue
			}
			printed := g.String()
			if len(stages) > 0 {
				printed = stages[len(stages)-1].Grammar.String()
			}
			result, err := grammars.Read("g", []byte(printed), grammars.Options{})
			if err != nil {
				t.Fatal(err)
			}
			if failures := Check(result, form, nil); failures != nil {
				t.Fatalf("%s\nas %s is\n%s\n%v", g, form, printed, failures)
			}
		}
	})
}

// A case is a form, and then a grammar.
func TestReasons(t *testing.T) {
	golden.Cases(t, "testdata/reasons.txtar", func(t *testing.T, input string) string {
		name, file, _ := strings.Cut(input, "\n")
		g, err := grammars.Read("g", []byte(file), grammars.Options{})
		if err != nil {
			t.Fatal(err)
		}
		answer := ""
		for _, failure := range Check(g, grammars.Form(name), nil) {
			answer += fmt.Sprintf("%d: %s: %s\n", g.Rules()[failure.Rule].Line, g.RuleText(failure.Rule), failure.Why)
		}
		if answer == "" {
			return "it has the form"
		}
		return answer
	})
}
