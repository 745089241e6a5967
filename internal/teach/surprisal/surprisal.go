// Package surprisal works out how unexpected each word of a sentence is, under a grammar with weights.
//
// A prefix is the first few words of a sentence, and its probability is the sum over all the sentences that begin so.
// Each word lowers it. A word's surprisal is that drop in bits: 3 bits if the word leaves an eighth. The measure is
// from John Hale, "A Probabilistic Earley Parser as a Psycholinguistic Model" (NAACL 2001).
//
// Here left recursion comes back. A sentence that begins with an NP may go round NP → NP PP any number of times,
// and every number adds to the sum. So model.go closes such sums once for a grammar, and forward.go uses them
// as it reads the words. That plan is from Andreas Stolcke, "An Efficient Probabilistic Context-Free Parsing
// Algorithm that Computes Prefix Probabilities", Computational Linguistics 21(2), 1995.
package surprisal

import (
	"context"
	"fmt"
	"math"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/base/progress"
	"chartwalk/trace"
)

// Profile holds the probability of each prefix of a sentence.
type Profile struct {
	// Prefixes is by number of words, from 0. The first is the sum over all sentences, which is 1 in a sound grammar.
	Prefixes []probability.Number
	// Whole is the probability of the sentence itself: of all its words, and then the end.
	Whole probability.Number
	// MostBits is the greatest surprisal that is finite, that of the end included.
	MostBits float64
}

// Words returns how many words the sentence has.
func (p *Profile) Words() int { return len(p.Prefixes) - 1 }

// After returns the probability that is left after what follows a position.
func (p *Profile) After(position int) probability.Number {
	if position == p.Words() {
		return p.Whole
	}
	return p.Prefixes[position+1]
}

// Bits returns the surprisal of what follows a position: a word or, at the last position, the end of the sentence.
// It is +Inf for what cannot come there. After such a word nothing has a surprisal, and Bits reports false.
func (p *Profile) Bits(position int) (bits float64, ok bool) {
	before := p.Prefixes[position]
	if before.IsZero() {
		return 0, false
	}
	return max(0, p.After(position).Over(before).Bits()), true // Rounding could put a certain word just below 0.
}

func (p *Profile) findMostBits() float64 {
	most := 0.0
	for position := range p.Prefixes {
		if bits, ok := p.Bits(position); ok && !math.IsInf(bits, 1) {
			most = max(most, bits)
		}
	}
	return most
}

// Measure returns the profile of some words, whether or not they are a sentence. It spends from the budget of ctx.
// The model must be one that IsDefined.
func (m *Model) Measure(ctx context.Context, words []string) (*Profile, error) {
	defer progress.Begin(ctx, "working out the surprisal").End()
	profile, err := newReader(m).read(ctx, words)
	if err != nil {
		return nil, nameLimit(err)
	}
	profile.MostBits = profile.findMostBits()
	return profile, nil
}

// nameLimit makes the error of an overdrawn budget say what the work was. It returns any other unchanged.
func nameLimit(err error) error {
	if limit.IsOutOfSteps(err) {
		return fmt.Errorf("%w of %w while working out the surprisal", trace.ErrLimit, err)
	}
	return err
}
