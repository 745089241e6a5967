package generate

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
)

// mostWordsRefused bounds the words of the sentences that are made in a row, only to fail on their features.
const mostWordsRefused = 400_000

// ErrNoneAgree ends a listing in which the features have refused too much.
var ErrNoneAgree = errors.New("stopped after many sentences whose features do not agree")

// agreeing keeps those sentences of a grammar's plain rules that its features allow.
// All that are tried on the way to one that is kept share one budget.
func agreeing(ctx context.Context, g *grammars.Grammar, sentences iter.Seq2[[]string, error]) iter.Seq2[[]string, error] {
	if g.Features() == nil {
		return sentences
	}
	return func(yield func([]string, error) bool) {
		fast := cpsparse.Optimize(g)
		search, _ := limit.Within(ctx, limit.MaxWork)
		refused := 0
		for words, err := range sentences {
			accepted := false
			if err == nil {
				accepted, err = fast.Recognize(search, words)
			}
			refused += len(words) + 1
			if errors.As(err, new(limit.Steps)) || !accepted && refused > mostWordsRefused {
				err = fmt.Errorf("%w: %s words in all", ErrNoneAgree, text.Number(refused))
			}
			if err != nil {
				yield(nil, err)
				return
			}
			if !accepted {
				continue
			}
			if !yield(words, nil) {
				return
			}
			search, _ = limit.Within(ctx, limit.MaxWork)
			refused = 0
		}
	}
}
