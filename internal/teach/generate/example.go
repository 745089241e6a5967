package generate

import (
	"context"

	"chartwalk/grammars"
)

// Example returns a sentence of a few words, always the same one, or nil if it finds none within the budget of ctx.
func Example(ctx context.Context, g *grammars.Grammar) (best []string) {
	const tries, ideal = 20, 5
	distance := func(words []string) int { return max(len(words)-ideal, 2*(ideal-len(words))) }
	tried := 0
	for words, err := range Random(ctx, g, 1) {
		tried++
		if err != nil || tried > tries {
			break
		}
		if best == nil || distance(words) < distance(best) {
			best = words
		}
	}
	return best
}
