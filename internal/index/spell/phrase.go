package spell

import (
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// Phrase quotes some words, leaving out the middle of a long stretch.
func Phrase(words []string) string {
	const mostWords, mostBytes = 8, 36
	if len(words) == 0 {
		return "no words"
	}
	if len(words) <= mostWords {
		if whole := strings.Join(words, " "); len(whole) <= mostBytes || len(words) < 3 {
			return text.Quote(whole)
		}
	}
	return text.Quote(words[0] + " … " + words[len(words)-1])
}

// Noun names a symbol in a sentence, as `an NP` or `the word "Kim"`.
func Noun(g *grammars.Grammar, s grammars.Symbol) string {
	if s.IsWord() && g.Pattern(s) == "" {
		return "the word " + text.Quote(g.Name(s))
	}
	return text.WithArticle(text.Shorten(g.Label(s), 40))
}
