package naive

import (
	"math"

	"chartwalk/grammars"
)

// Ending says which sentences Mass adds up.
type Ending int

// The endings.
const (
	Exactly   Ending = iota // only the words themselves
	AnyEnding               // every sentence that begins with them
)

// Mass adds up the probabilities of the trees of some sentences. Each round tries every rule on every span, and so
// takes in taller trees. If the sum has not settled after the last round, it is only a lower bound.
func Mass(g *grammars.Grammar, words []string, ending Ending) (sum float64, settled bool) {
	const rounds = 300
	a := adder{grammar: g, words: words, ending: ending}
	positions := len(words) + 1
	a.sums = make([]float64, len(g.Categories())*positions*positions)
	for round := 0; round < rounds && !settled; round++ {
		settled = true
		for i, taller := range a.tallerTrees() {
			if taller > a.sums[i]*(1+1e-14) {
				settled = false
			}
			a.sums[i] = taller
		}
	}
	return a.sums[a.index(g.Start(), 0, len(words))], settled
}

type adder struct {
	grammar *grammars.Grammar
	words   []string
	ending  Ending
	sums    []float64 // by category and span
}

func (a *adder) index(category grammars.Symbol, from, to int) int {
	positions := len(a.words) + 1
	return (int(category)*positions+from)*positions + to
}

func (a *adder) tallerTrees() []float64 {
	taller := make([]float64, len(a.sums))
	for _, rule := range a.grammar.Rules() {
		for from := range len(a.words) + 1 {
			for to := from; to <= len(a.words); to++ {
				taller[a.index(rule.Category, from, to)] += times(rule.Weight, a.ofSymbols(rule.RHS, from, to))
			}
		}
	}
	return taller
}

func (a *adder) ofSymbols(symbols []grammars.Symbol, from, to int) (sum float64) {
	if len(symbols) == 0 && from == to {
		return 1
	}
	for middle := from; middle <= to && len(symbols) > 0; middle++ {
		if first := a.ofSymbol(symbols[0], from, middle); first > 0 {
			sum += times(first, a.ofSymbols(symbols[1:], middle, to))
		}
	}
	return sum
}

// ofSymbol treats each word after the given ones as leading from the last position to itself.
func (a *adder) ofSymbol(s grammars.Symbol, from, to int) float64 {
	if !s.IsWord() {
		return a.sums[a.index(s, from, to)]
	}
	isGivenWord := to == from+1 && a.words[from] == a.grammar.Name(s)
	isLaterWord := a.ending == AnyEnding && from == len(a.words)
	if isGivenWord || isLaterWord {
		return 1
	}
	return 0
}

// times is multiplication in which 0 × Inf is 0.
func times(a, b float64) float64 {
	if product := a * b; !math.IsNaN(product) {
		return product
	}
	return 0
}
