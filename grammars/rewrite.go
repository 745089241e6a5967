package grammars

import (
	"errors"
	"maps"
	"slices"

	"chartwalk/grammars/internal/notation"
	"chartwalk/grammars/internal/rewrite"
	"chartwalk/internal/base/text"
)

// Form is a shape that any grammar can be given without changing its sentences.
type Form string

// The forms. In the first two, only the start may have an empty rule, and then no rule uses it.
const (
	CNF             Form = "cnf" // Chomsky normal form: each rule is two categories, or one word
	NoEmpty         Form = "no-empty"
	NoUnit          Form = "no-unit"
	NoUseless       Form = "no-useless"
	NoLeftRecursion Form = "no-left-recursion"
	LeftFactored    Form = "left-factored"
)

// Forms returns the forms.
func Forms() []Form { return []Form{CNF, NoEmpty, NoUnit, NoUseless, NoLeftRecursion, LeftFactored} }

// Stage is one step of a rewriting.
type Stage struct {
	Title, Reason string
	Grammar       *Grammar // after it
	Added         []int    // indexes into its Rules
	Removed       []int    // indexes into the Rules of the grammar before it
}

// Rewrite returns the stages that lead to a form, or none if the grammar has it. Each
// sentence keeps the probability of its best tree, but weights may no longer add up to 1.
func (g *Grammar) Rewrite(form Form) (stages []Stage, err error) {
	if g.features != nil {
		return nil, errors.New("a grammar with features cannot be rewritten, since that would drop them")
	}
	w := g.rewriter()
	switch form {
	case CNF:
		w.ShieldStart()
		w.WrapWords()
		w.Binarize()
		w.RemoveEmpties()
		w.RemoveUnits()
	case NoEmpty:
		w.ShieldStart()
		w.RemoveEmpties()
	case NoUnit:
		w.RemoveUnits()
	case NoUseless:
		w.DropUnproductive()
		w.DropUnreachable()
	case NoLeftRecursion:
		w = g.withoutLeftRecursion()
	case LeftFactored:
		w.LeftFactor()
	default:
		return nil, text.NoSuch("form", form, Forms())
	}
	if len(w.Stages) > 0 && form != LeftFactored {
		w.DropUnproductive()
	}
	if w.Err != nil {
		return nil, w.Err
	}
	var old map[string]int
	for _, s := range slices.Insert(w.Stages, 0, rewrite.Stage{Grammar: g.rewriter().Grammar}) {
		if !slices.ContainsFunc(s.Rules, func(r rewrite.Rule) bool { return r.Category == s.Start }) {
			if form == NoUseless {
				return nil, errors.New("the grammar has no sentence, so every rule is useless")
			}
			s.Rules = append(slices.Clip(s.Rules), neverFinishing(s.Start, form))
			s.Reason += " That leaves the start without a rule, for the language is empty. A file needs one, so it gets a rule that never finishes."
		}
		stage, keys := Stage{Title: s.Title, Reason: s.Reason}, map[string]int{}
		if old != nil {
			s.Rules = slices.SortedStableFunc(slices.Values(s.Rules), startFirst(s.Grammar))
			stage.Grammar = g.derived(s.Grammar)
		}
		for i, rule := range s.Rules {
			key := rewrite.Key(rule)
			if _, kept := old[key]; !kept {
				stage.Added = append(stage.Added, i)
			}
			keys[key] = i
			delete(old, key)
		}
		if stage.Removed = slices.Sorted(maps.Values(old)); old != nil {
			stages = append(stages, stage)
		}
		old = keys
	}
	return stages, nil
}

// neverFinishing stands in for no rules at all, which no file could say.
func neverFinishing(start rewrite.Symbol, form Form) rewrite.Rule {
	rule := rewrite.Rule{Category: start, RHS: []rewrite.Symbol{start, start}, Weight: 1, Line: 1}
	if form == NoLeftRecursion {
		rule.RHS[0] = ^0
	}
	return rule
}

// startFirst keeps each category's rules together, in the order that the categories first have one.
func startFirst(g rewrite.Grammar) func(a, b rewrite.Rule) int {
	rank := slices.Repeat([]int{len(g.Rules)}, len(g.Categories))
	for i, rule := range slices.Backward(g.Rules) {
		rank[rule.Category] = i
	}
	rank[g.Start] = -1
	return func(a, b rewrite.Rule) int { return rank[a.Category] - rank[b.Category] }
}

func (g *Grammar) rewriter() *rewrite.Rewriter {
	rules := make([]rewrite.Rule, len(g.rules))
	for i, rule := range g.rules {
		rules[i] = rewrite.Rule{Category: rewrite.Symbol(rule.Category), Weight: rule.Weight, Line: rule.Line}
		for _, s := range rule.RHS {
			rules[i].RHS = append(rules[i].RHS, rewrite.Symbol(s))
		}
	}
	return rewrite.New(rewrite.Grammar{Categories: g.Categories(), Rules: rules, Start: rewrite.Symbol(g.start)}, func(s rewrite.Symbol) string { return g.Name(Symbol(s)) })
}

// withoutLeftRecursion removes empty rules and cycles first only if the recursion would outlast the cure.
func (g *Grammar) withoutLeftRecursion() *rewrite.Rewriter {
	w, a := g.rewriter(), g.Analyze()
	if len(a.LeftRecursive) == 0 {
		return w
	}
	if w.DropUnproductive(); len(a.Cyclic) == 0 && !a.hidesRecursion() {
		if w.RemoveLeftRecursion(); w.Err != nil || len(g.derived(w.Grammar).Analyze().LeftRecursive) == 0 {
			return w
		}
	}
	w = g.rewriter()
	w.ShieldStart()
	if w.RemoveEmpties(); len(a.Cyclic) > 0 {
		w.RemoveUnits()
	}
	w.DropUnproductive()
	w.RemoveLeftRecursion()
	return w
}

// hidesRecursion reports whether some rule has a left-recursive call behind a symbol that can be empty.
func (a *Analysis) hidesRecursion() bool {
	for _, rule := range a.grammar.rules {
		for i := 1; i < len(rule.RHS) && a.grammar.Nullable(rule.RHS[i-1]); i++ {
			if s := rule.RHS[i]; !s.IsWord() && a.corners.component[s] != 0 && a.corners.component[s] == a.corners.component[rule.Category] {
				return true
			}
		}
	}
	return false
}

// derived makes a grammar of some rules over this one's words. It has only the categories that they name.
func (g *Grammar) derived(from rewrite.Grammar) *Grammar {
	r := &notation.Reading{
		Categories: notation.Names{Index: map[string]int{}}, Words: g.words, Weighted: g.weighted,
		Notation: "nltk", Characters: g.characters, Samples: g.samples, Aliases: g.aliases,
	}
	if len(g.words.List) == 0 { // for neverFinishing
		r.Words = notation.Names{List: []string{"a"}, Index: map[string]int{"a": 0}}
	}
	for _, t := range g.tokens {
		r.Tokens = append(r.Tokens, t.Token)
	}
	numbers := make([]rewrite.Symbol, len(from.Categories)) // each one too high
	number := func(s rewrite.Symbol) rewrite.Symbol {
		if s.IsWord() {
			return s
		}
		if numbers[s] == 0 {
			numbers[s], r.RulesOf = rewrite.Symbol(r.Categories.Add(from.Categories[s])+1), append(r.RulesOf, nil)
		}
		return numbers[s] - 1
	}
	r.Start, r.Rules = number(from.Start), slices.Clone(from.Rules)
	for i := range r.Rules {
		r.Rules[i].Category = number(r.Rules[i].Category)
		r.RulesOf[r.Rules[i].Category] = append(r.RulesOf[r.Rules[i].Category], i)
	}
	for i, rule := range r.Rules {
		r.Rules[i].RHS = make([]rewrite.Symbol, len(rule.RHS))
		for j, s := range rule.RHS {
			r.Rules[i].RHS[j] = number(s)
		}
	}
	return newGrammar(r)
}
