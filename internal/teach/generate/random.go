package generate

import (
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	"chartwalk/grammars"
)

// A random sentence takes the shortest way out once it is this many words longer
// than the shortest sentence, or has made this many choices. Left alone, a
// recursive grammar would often never finish.
const (
	extraWords = 14
	maxChoices = 2000
)

// Random yields sentences without end, or none if the grammar has none. It
// chooses among rules by their weights.
func Random(ctx context.Context, g *grammars.Grammar, seed uint64) iter.Seq2[[]string, error] {
	return agreeing(ctx, g, random(g, seed))
}

func random(g *grammars.Grammar, seed uint64) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		m, random := measure(g), rand.New(rand.NewPCG(seed, seed))
		switch m.of(g.Start()) {
		case never:
		case tooLong:
			yield(nil, ErrTooLong)
		default:
			for more := true; more; {
				more = yield(m.sentence(g, random), nil)
			}
		}
	}
}

func (m measures) sentence(g *grammars.Grammar, random *rand.Rand) []string {
	words := []string{}
	spare := min(extraWords, grammars.MaxWords-m.of(g.Start()))
	for stack, choices := []grammars.Symbol{g.Start()}, 0; len(stack) > 0; choices++ {
		s := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if s.IsWord() {
			variant := 0
			if g.Pattern(s) != "" { // Drawing a number for every word would change what each seed gives.
				variant = random.IntN(1000)
			}
			words = append(words, g.Example(s, variant))
			continue
		}
		rule := m.shortestRule[s]
		if choices < maxChoices {
			rule = m.choose(g, s, spare, random)
		} else if m.of(s) == 0 {
			continue
		}
		spare -= m.ofRule[rule] - m.of(s)
		for _, next := range slices.Backward(g.Rules()[rule].RHS) {
			stack = append(stack, next)
		}
	}
	return words
}

// choose picks among the rules that can finish within the spare words.
func (m measures) choose(g *grammars.Grammar, category grammars.Symbol, spare int, random *rand.Rand) int {
	chosen, total := m.shortestRule[category], 0.0
	for _, rule := range g.RulesOf(category) {
		if weight := g.Rules()[rule].Weight; m.ofRule[rule] != never && m.ofRule[rule]-m.of(category) <= spare {
			if total += weight; random.Float64()*total < weight {
				chosen = rule
			}
		}
	}
	return chosen
}
