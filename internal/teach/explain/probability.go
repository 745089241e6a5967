package explain

// This file puts probabilities into words. Each is given in bits, which is -log2 of it.

import (
	"context"
	"fmt"
	"math"

	"chartwalk/grammars"
	"chartwalk/trace/forest"
)

// Probability writes a weight both in bits and as a probability, which is 2 to the power of -bits.
func Probability(bits float64) string {
	const (
		maxBits = 1000     // A little beyond this, the probability does not fit a float64.
		minBits = 0.000005 // Less is written as 0, and must not get a minus sign.
	)
	switch {
	case math.Abs(bits) < minBits:
		bits = 0
	case math.IsInf(bits, 1):
		return "probability 0"
	case math.Abs(bits) > maxBits:
		return fmt.Sprintf("%.5f bits, probability 2^%.5f", bits, -bits)
	}
	return fmt.Sprintf("%.5f bits, probability %.4g", bits, math.Exp2(-bits))
}

// Caption returns what is said under each tree of a grammar: its probability, if the grammar has weights.
func Caption(g *grammars.Grammar) func(*forest.Tree) string {
	return func(tree *forest.Tree) string {
		if !g.Weighted() {
			return ""
		}
		return Probability(tree.Bits(g))
	}
}

// Sum is the probability of a sentence, which is the sum over all its trees.
type Sum struct{ Bits float64 }

// SumOf adds up the trees of a forest.
func SumOf(ctx context.Context, f *forest.Forest) (*Sum, error) {
	bits, err := f.TotalBits(ctx)
	if err != nil {
		return nil, err
	}
	return &Sum{Bits: bits}, nil
}

// Diverges reports whether the sum grows without bound.
func (s *Sum) Diverges() bool { return math.IsInf(s.Bits, -1) }

// String writes the sum as a line of its own.
func (s *Sum) String() string {
	if s.Diverges() {
		return "the sum over its trees diverges: the weights round a cycle are too large"
	}
	return "the sum over its trees: " + Probability(s.Bits)
}

// Share returns the part of the sum that one tree has, from 0 to 1. There is none of a sum that is 0 or diverges.
func (s *Sum) Share(treeBits float64) (share float64, ok bool) {
	if math.IsInf(s.Bits, 0) {
		return 0, false
	}
	return min(1, math.Exp2(s.Bits-treeBits)), true // Rounding could put an only tree just above 1.
}

// OfTree writes the share of one of the trees, to follow its probability: ", 75% of the sum".
// It returns "" if the tree has no share. The receiver is nil if the sum is not known.
func (s *Sum) OfTree(treeBits float64) string {
	if s == nil || math.IsInf(treeBits, 1) {
		return ""
	}
	share, ok := s.Share(treeBits)
	if !ok {
		return ""
	}
	return ", " + percent(share) + " of the sum"
}

// percent writes a share that is above 0. It never rounds a part to nothing, nor to the whole.
func percent(share float64) string {
	const (
		least         = 0.0001
		roundingError = 1e-9
	)
	switch {
	case share < least:
		return "under 0.01%"
	case share > 1-least && share < 1-roundingError:
		return "over 99.99%"
	}
	return fmt.Sprintf("%.4g%%", 100*share)
}
