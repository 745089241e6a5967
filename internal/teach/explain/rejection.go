// Package explain puts answers into words, for the screen and the subcommands alike.
package explain

import (
	"context"
	"fmt"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

const (
	wordsListed = 8
	rulesListed = 3
)

// Rejection says why a sentence was rejected, a line for each point.
func Rejection(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, s grammars.Sentence) []string {
	lines := UnknownWords(g, s)
	frontier, err := fast.ShortFrontier(ctx, s.Words, wordsListed-1)
	if err != nil {
		return lines
	}
	if g.Features() != nil && len(s.Unknown) == 0 {
		if clash := disagreement(ctx, g, s.Words, frontier.Read); clash != "" {
			lines = append(lines, clash)
		}
	}
	lines = append(lines, howFar(s.Words, frontier.Read))
	next := NextWords(g, frontier)
	copy(next, text.Map(next[:min(len(next), wordsListed)], text.Quote)) // The rest are only counted.
	if frontier.CanEnd {
		next = append([]string{"the end of the sentence"}, next...)
	}
	if frontier.Cut {
		next = append(next[:min(len(next), wordsListed-1)], "perhaps others")
	}
	if len(next) == 0 {
		lines = append(lines, "No word could come next: some category there has no way to finish.")
	} else {
		lines = append(lines, "Next could come "+text.List(next, "or", wordsListed)+wantedBy(g, frontier)+".")
	}
	if len(s.Unknown) > 0 {
		return lines
	}
	if others, _ := fast.Spanning(ctx, s.Words); len(others) > 0 {
		lines = append(lines, fmt.Sprintf("The words do match %s, but the start category is %s; --start changes that.",
			text.List(text.Map(others, g.Label), "or", 3), g.Label(g.Start())))
	}
	return lines
}

// UnknownWords names the words that the grammar lacks, each with the word that it may misspell.
func UnknownWords(g *grammars.Grammar, s grammars.Sentence) (lines []string) {
	const named = 3
	for _, word := range s.Unknown[:min(len(s.Unknown), named)] {
		line := "Unknown word " + text.Quote(word)
		if _, isCategory := g.Category(word); isCategory {
			line += ": that is a category, and a sentence is made of words"
		} else if nearest, ok := text.Near(word, g.Words()); ok {
			line += "; the nearest known word is " + text.Quote(nearest)
		}
		lines = append(lines, line+".")
	}
	if len(s.Unknown) > named {
		lines = append(lines, "Also unknown: "+text.List(text.Map(s.Unknown[named:], text.Quote), "and", wordsListed)+".")
	}
	return lines
}

func howFar(words []string, read int) string {
	switch {
	case len(words) == 0:
		return "A sentence cannot be empty."
	case read == len(words):
		return fmt.Sprintf("Every word fits, but the sentence stops too early, at %d.", read)
	case read == 0:
		return "No sentence begins with " + text.Quote(words[0]) + "."
	}
	return fmt.Sprintf("It gets as far as position %d, after %s, where %s does not fit.", read, text.Quote(words[read-1]), text.Quote(words[read]))
}

// NextWords lists the words that a frontier wants, once each.
func NextWords(g *grammars.Grammar, frontier cpsparse.Frontier) (words []string) {
	seen := map[grammars.Symbol]bool{}
	for _, want := range frontier.Wants {
		if word := g.Rules()[want.Rule].RHS[want.Dot]; !seen[word] {
			seen[word], words = true, append(words, g.Name(word))
		}
	}
	return words
}

// wantedBy names the rules under way first, since those say what the sentence was in the middle of.
func wantedBy(g *grammars.Grammar, frontier cpsparse.Frontier) string {
	wants := frontier.Underway
	if len(wants) == 0 {
		wants = frontier.Wants
	}
	if len(wants) == 0 {
		return ""
	}
	items := make([]string, len(wants))
	for i, w := range wants[:min(len(wants), rulesListed)] {
		items[i] = "[" + trace.Item{Rule: w.Rule, Dot: w.Dot}.Text(g) + "]"
	}
	return ", wanted by " + text.List(items, "and", rulesListed)
}
