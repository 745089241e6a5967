package surprisal

// The mass of a category is the sum of the probabilities of all its trees. It need not be 1, even if each category's
// weights add up to 1. Under S → S S [0.6] | 'a' [0.4], a third of the derivations grow for ever and make no tree.

import (
	"context"

	"chartwalk/grammars"
	"chartwalk/internal/base/probability"
)

// masses has a sum over trees for each symbol.
type masses struct {
	ofCategory []probability.Number
	ofWord     probability.Number
}

func (m masses) of(s grammars.Symbol) probability.Number {
	if s.IsWord() {
		return m.ofWord
	}
	return m.ofCategory[s]
}

// findMasses sums over the trees of each category. The argument ofWord is a factor for each word in a tree:
// 1 to count all the trees, or 0 to count only the empty ones.
func findMasses(ctx context.Context, g *grammars.Grammar, ofWord probability.Number) (masses, error) {
	ofCategory, err := massEquations(g, ofWord).Solve(ctx)
	return masses{ofCategory: ofCategory, ofWord: ofWord}, err
}

// massEquations has an equation for each category, with a term for each of its rules.
func massEquations(g *grammars.Grammar, ofWord probability.Number) probability.Equations {
	equations := make(probability.Equations, len(g.Categories()))
	for _, rule := range g.Rules() {
		term := probability.Term{Factor: probability.Of(rule.Weight)}
		for _, s := range rule.RHS {
			if s.IsWord() {
				term.Factor = term.Factor.Times(ofWord)
			} else {
				term.Unknowns = append(term.Unknowns, int32(s))
			}
		}
		if !term.Factor.IsZero() {
			equations[rule.Category] = append(equations[rule.Category], term)
		}
	}
	return equations
}

// TotalWeight adds up the weights of a category's rules.
func TotalWeight(g *grammars.Grammar, category grammars.Symbol) (total float64) {
	for _, rule := range g.RulesOf(category) {
		total += g.Rules()[rule].Weight
	}
	return total
}

// Endless returns the chance that a derivation never ends, if each rule is chosen in proportion to its weight.
// It spends from the budget of ctx.
func Endless(ctx context.Context, g *grammars.Grammar) (float64, error) {
	const roundingError = 1e-6 // Where the chance only just is 0, half of the digits are lost.
	equations := massEquations(g, probability.One)
	for category, terms := range equations {
		total := probability.Of(TotalWeight(g, grammars.Symbol(category)))
		for i, term := range terms {
			terms[i].Factor = term.Factor.Over(total)
		}
	}
	ends, err := equations.Solve(ctx)
	if err != nil {
		return 0, err
	}
	chance := 1 - ends[g.Start()].Float()
	if chance < roundingError {
		return 0, nil
	}
	return chance, nil
}
