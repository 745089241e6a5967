package explain

// A grammar's weights are sound if the probabilities of all its sentences add up to 1. This file says why they are not.

import (
	"context"
	"fmt"
	"math"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/surprisal"
)

// weightTolerance is how far from 1 a sum of weights may be. It is enough for 0.33 + 0.33 + 0.33.
const weightTolerance = 0.0101

// The two faults that weights can have.
const (
	doNotAddUp  = "the probabilities do not add up to 1"
	mayNeverEnd = "derivations may never end"
)

// Unsoundness is what is wrong with a grammar's weights. The zero Unsoundness says that nothing is.
type Unsoundness struct {
	Brief string
	Full  string // with the figures, and what follows from them
}

// Unsound looks for what is wrong with a grammar's weights.
func Unsound(g *grammars.Grammar, model *surprisal.Model) Unsoundness {
	total := model.Total()
	var u Unsoundness
	switch off := unnormalized(g); {
	case len(off) > 0:
		u.Brief = doNotAddUp
		u.Full = describeUnnormalized(off)
	case model.Endless() > 0:
		u.Brief = mayNeverEnd
		u.Full = describeEndless(model.Endless())
	case math.Abs(total.Float()-1) > weightTolerance: // Recursion has multiplied the errors of rounding.
		u.Brief = "the probabilities add up to 1 only roughly"
		u.Full = u.Brief
	default:
		return u
	}

	switch {
	case total.IsInfinite():
		u.Full += ", and the sum over all sentences diverges"
	case total.IsZero():
		u.Full += ", and every sentence has probability 0"
	default:
		u.Full += ", so surprisal is measured from the sum over all sentences, " + spell.Probability(total.Bits())
	}
	return u
}

// unnormalized lists the categories whose weights do not add up to 1, each with its total: "NP (0.9)".
func unnormalized(g *grammars.Grammar) (listed []string) {
	for category := range grammars.Symbol(len(g.Categories())) {
		if total, off := totalWeight(g, category); off {
			listed = append(listed, fmt.Sprintf("%s (%.4g)", g.Label(category), total))
		}
	}
	return listed
}

// totalWeight adds up a category's weights, and reports whether they miss 1 by more than rounding would.
func totalWeight(g *grammars.Grammar, category grammars.Symbol) (total float64, off bool) {
	total = surprisal.TotalWeight(g, category)
	hasWeights := g.Weighted() && len(g.RulesOf(category)) > 0
	return total, hasWeights && math.Abs(total-1) > weightTolerance
}

// describeUnnormalized names the first few of the categories that unnormalized has listed.
func describeUnnormalized(listed []string) string {
	const maxListed = 3
	return doNotAddUp + " for " + text.List(listed, "and", maxListed)
}

// describeEndless says what part of all derivations goes on for ever.
func describeEndless(chance float64) string {
	return mayNeverEnd + " (" + percent(chance) + " of them grow for ever)"
}

// WeightWarning says what is wrong with a grammar's weights, or returns "". Unlike Unsound, it needs no model.
func WeightWarning(g *grammars.Grammar) string {
	if off := unnormalized(g); len(off) > 0 {
		return describeUnnormalized(off)
	}
	return endlessWarning(g)
}

// endlessWarning says so if a derivation may never end, although each category's weights add up to 1.
// Otherwise, or if that is too much work to tell, it returns "".
func endlessWarning(g *grammars.Grammar) string {
	if !g.Weighted() || len(g.RulesOf(g.Start())) == 0 || len(unnormalized(g)) > 0 {
		return ""
	}
	ctx, _ := limit.Within(context.Background(), limit.TestingEnds)
	chance, err := surprisal.Endless(ctx, g)
	if err != nil || chance == 0 {
		return ""
	}
	return describeEndless(chance)
}
