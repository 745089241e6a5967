package generate

// A random sentence grows from the start category, by expanding the leftmost category with a random rule.
// Left alone, a recursive grammar would often never finish. So a sentence has a number of spare words,
// and choosing a longer rule uses some up. If the shortest NP has 1 word and the shortest phrase of
// NP → NP PP has 3, that rule uses up 2.

import (
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/index/length"
)

const (
	// extraWords is how much longer than the shortest sentence a random one may be.
	extraWords = 14
	// maxChoices is how many symbols of a tree are visited before the random choices stop. The rest get their
	// shortest phrases, because empty rules and unit rules can go on without using up any word.
	maxChoices = 2000
	// patternVariants is how many examples of a pattern, such as [0-9]+, there are to draw from.
	patternVariants = 1000
)

// Random yields sentences without end, or none if the grammar has none. It
// chooses among rules by their weights.
func Random(ctx context.Context, g *grammars.Grammar, seed uint64) iter.Seq2[[]string, error] {
	return agreeing(ctx, g, random(g, seed))
}

// random is Random without regard to features.
func random(g *grammars.Grammar, seed uint64) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		s := &sampler{grammar: g, lengths: length.Measure(g), random: rand.New(rand.NewPCG(seed, seed))}
		switch s.lengths.Of(g.Start()) {
		case length.Never: // The language is empty.
			return
		case length.TooLong:
			yield(nil, ErrTooLong)
			return
		}
		for {
			if !yield(s.sentence(), nil) {
				return
			}
		}
	}
}

// sampler draws the sentences of a grammar that has some.
type sampler struct {
	grammar *grammars.Grammar
	lengths length.Measures
	random  *rand.Rand
}

// sentence draws one sentence.
func (s *sampler) sentence() []string {
	g := s.grammar
	words := []string{}
	spare := min(extraWords, grammars.MaxWords-s.lengths.Of(g.Start()))
	stack := []grammars.Symbol{g.Start()} // the rest of the sentence, with its leftmost symbol on top
	for taken := 0; len(stack) > 0; taken++ {
		symbol := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		var rule int
		switch {
		case symbol.IsWord():
			words = append(words, s.spell(symbol))
			continue
		case taken < maxChoices:
			rule = s.chooseRule(symbol, spare)
		case s.lengths.Of(symbol) == 0:
			continue // Its shortest phrase has no words, though the tree of that phrase may be huge.
		default:
			rule = s.lengths.ShortestRule(symbol)
		}
		spare -= s.lengths.OfRule(rule) - s.lengths.Of(symbol)
		for _, next := range slices.Backward(g.Rules()[rule].RHS) {
			stack = append(stack, next)
		}
	}
	return words
}

// spell converts the grammar's word (terminal) to a word of the sentence. The two are the same, unless
// the terminal is a pattern such as [0-9]+, which becomes a random text that it matches.
func (s *sampler) spell(word grammars.Symbol) string {
	variant := 0
	if s.grammar.Pattern(word) != "" { // Drawing a number for every word would change what each seed gives.
		variant = s.random.IntN(patternVariants)
	}
	return s.grammar.Example(word, variant)
}

// chooseRule draws one of a category's rules that can finish within the spare words, each in
// proportion to its weight. It takes one pass: a rule displaces the choice so far with a
// probability that is its share of the weights so far.
func (s *sampler) chooseRule(category grammars.Symbol, spare int) int {
	chosen := s.lengths.ShortestRule(category) // a fallback, in case all the weights are 0
	longest := s.lengths.Of(category) + spare
	total := 0.0
	for _, rule := range s.grammar.RulesOf(category) {
		if fewest := s.lengths.OfRule(rule); fewest == length.Never || fewest > longest {
			continue
		}
		weight := s.grammar.Rules()[rule].Weight
		total += weight
		if s.random.Float64()*total < weight {
			chosen = rule
		}
	}
	return chosen
}
