package generate

import (
	"context"
	"fmt"
	"iter"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// mostWordsRefused bounds the words of the sentences that are made in a row, only to fail on their features.
const mostWordsRefused = 400_000

// ErrNoneAgree ends a listing in which the features have refused too much.
var ErrNoneAgree = fmt.Errorf("stopped after %s words of sentences whose features do not agree", text.Number(mostWordsRefused))

// agreeing keeps those sentences of a grammar's plain rules that its features allow.
func agreeing(g *grammars.Grammar, sentences iter.Seq2[[]string, error]) iter.Seq2[[]string, error] {
	if g.Features() == nil {
		return sentences
	}
	return func(yield func([]string, error) bool) {
		fast, refused := cpsparse.Optimize(g), 0
		for words, err := range sentences {
			accepted := false
			if err == nil {
				accepted, err = fast.Recognize(context.Background(), words)
			}
			if refused += len(words) + 1; accepted {
				refused = 0
			} else if refused > mostWordsRefused {
				err = ErrNoneAgree
			}
			if (accepted || err != nil) && (!yield(words, err) || err != nil) {
				return
			}
		}
	}
}
