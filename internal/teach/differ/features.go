package differ

// Features can only take sentences away. So the sets of a grammar with features hold all its sentences and more,
// and this file walks through them in the order of a dictionary, and asks the parser about each.

import (
	"context"
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
)

// costOfParse is the steps that a parse takes beside those that the parser counts, for each word and for the end.
const costOfParse = 10

// parseEach tries the sentences that have a certain beginning, given what may follow that in each grammar.
// It recurses once for each word, so no deeper than MaxLength.
func (s *search) parseEach(ctx context.Context, beginning []letter, rests [2]set) error {
	var wanted set // what may follow in a sentence that is worth trying
	for i, side := range s.sides {
		if side.onlyOwn == nil {
			wanted = s.sets.union(wanted, rests[i])
		}
	}
	s.sets.spend(1)
	if s.sets.err != nil {
		return s.sets.err
	}
	if wanted == emptyPhrase {
		return s.try(ctx, s.spell(beginning), rests)
	}
	for _, b := range s.sets.branches[wanted] {
		next := [2]set{s.sets.after(rests[mine], b.first), s.sets.after(rests[model], b.first)}
		if err := s.parseEach(ctx, append(beginning, b.first), next); err != nil {
			return err
		}
	}
	return nil
}

// try keeps a sentence if it is a new kind of difference. A grammar whose rest is noPhrases is known to reject it.
func (s *search) try(ctx context.Context, words []string, rests [2]set) error {
	var accepted [2]bool
	for i, side := range s.sides {
		accepted[i] = rests[i] != noPhrases
		if !accepted[i] || side.grammar.Features() == nil {
			continue
		}
		s.sets.spend(costOfParse * (len(words) + 1))
		var err error
		accepted[i], err = side.parser.Recognize(ctx, words)
		if err != nil {
			return fmt.Errorf("parsing %s: %w", text.Quote(strings.Join(words, " ")), err)
		}
	}
	for i, side := range s.sides {
		if side.onlyOwn == nil && accepted[i] && !accepted[opposite(i)] {
			side.onlyOwn = words
		}
	}
	return nil
}
