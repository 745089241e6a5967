// Package explain puts answers into words, for the screen and the subcommands alike.
package explain

import (
	"context"
	"errors"
	"fmt"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/progress"
	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

const (
	wordsListed = 8
	rulesListed = 3
)

// An explanation may take a multiple of the steps of its verdict. However quick that was, it has to
// try the grammar's words, so it gets some steps for each rule as well.
const (
	effortMultiple = 8
	effortPerRule  = 4000
	leastEffort    = 1_000_000
	// Raising the limit on a request raises this too, to a hundredth of it.
	effortShare = 100
)

// effort returns the most steps that an explanation may take, after a verdict of so many.
func effort(g *grammars.Grammar, verdictSteps, maxSteps int) int {
	return effortMultiple*verdictSteps + max(leastEffort, effortPerRule*len(g.Rules()), maxSteps/effortShare)
}

// Unplaced is the Position of a Reason that could not be worked out.
const Unplaced = -1

// Reason is why a sentence was rejected.
type Reason struct {
	Lines    []string // one for each point
	Position int      // how far the words get, as the lines tell it
}

// Rejection says why a sentence was rejected. The budget of ctx is that of the request, which has paid for the verdict.
func Rejection(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, s grammars.Sentence) Reason {
	defer progress.Begin(ctx, "finding out why").End()
	ctx, _ = limit.Within(ctx, effort(g, limit.Spent(ctx), fast.MaxSteps))

	lines := UnknownWords(g, s)
	frontier, err := fast.ShortFrontier(ctx, s.Words, wordsListed-1)
	if err != nil && !frontier.Plain {
		return Reason{append(lines, "How far it gets is not known: "+setback("the search for that", err)), Unplaced}
	}
	if frontier.Plain {
		lines = append(lines, "What follows leaves the features aside: "+setback("following them", err))
	}
	if frontier.Plain && frontier.CanEnd && frontier.Read == len(s.Words) {
		return Reason{append(lines, "Without them this would be a sentence, so somewhere they do not agree."), Unplaced}
	}
	if frontier.Clash != nil && len(s.Unknown) == 0 {
		lines = append(lines, "An agreement fails: "+clashText(g, *frontier.Clash))
	}
	lines = append(lines, howFar(s.Words, frontier), whatNext(g, frontier))
	if len(s.Unknown) == 0 {
		lines = append(lines, otherStarts(ctx, g, fast, s.Words)...)
	}
	return Reason{lines, frontier.Read}
}

// setback words the error that cut some part of an explanation short.
func setback(part string, err error) string {
	if errors.As(err, new(limit.Steps)) {
		return part + " ran out of steps (--max-steps gives it more)."
	}
	return part + " " + err.Error() + "."
}

func whatNext(g *grammars.Grammar, frontier cpsparse.Frontier) string {
	next := NextWords(g, frontier)
	copy(next, text.Map(next[:min(len(next), wordsListed)], text.Quote)) // The rest are only counted.
	if frontier.CanEnd {
		next = append([]string{"the end of the sentence"}, next...)
	}
	if frontier.Cut {
		next = append(next[:min(len(next), wordsListed-1)], "perhaps others")
	}
	if len(next) == 0 {
		return "No word could come next: some category there has no way to finish."
	}
	return "Next could come " + text.List(next, "or", wordsListed) + wantedBy(g, frontier) + "."
}

// otherStarts names the categories that do match the words, if there are any.
func otherStarts(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, words []string) []string {
	others, err := fast.Spanning(ctx, words)
	if err != nil {
		return []string{"Whether another category matches the words is not known: " + setback("trying them", err)}
	}
	if len(others) == 0 {
		return nil
	}
	names := text.List(text.Map(others, g.Label), "or", 3)
	return []string{fmt.Sprintf("The words do match %s, but the start category is %s; --start changes that.", names, g.Label(g.Start()))}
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

func howFar(words []string, frontier cpsparse.Frontier) string {
	read := frontier.Read
	switch {
	case len(words) == 0:
		return "A sentence cannot be empty."
	case read == len(words) && frontier.Clash != nil:
		return fmt.Sprintf("So the sentence cannot end at %d, though a longer one may begin with these words.", read)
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
	if len(frontier.Wants) == 0 {
		return ""
	}
	wants := frontier.Underway
	if len(wants) == 0 {
		wants = frontier.Wants
	}
	if g.Features() != nil {
		wants = distinct(g, wants)
	}
	items := make([]string, len(wants))
	for i, w := range wants[:min(len(wants), rulesListed)] {
		items[i] = "[" + trace.Item{Rule: w.Rule, Dot: w.Dot}.Text(g) + "]"
	}
	return ", wanted by " + text.List(items, "and", rulesListed)
}

// distinct keeps the first of the wants that differ only in their features, which are not shown.
func distinct(g *grammars.Grammar, wants []cpsparse.Want) (kept []cpsparse.Want) {
	seen := map[string]bool{}
	for _, w := range wants {
		if item := (trace.Item{Rule: w.Rule, Dot: w.Dot}).Text(g); !seen[item] {
			seen[item] = true
			kept = append(kept, w)
		}
	}
	return kept
}
