package explain

// This file says why a sentence was rejected. Most of that comes from its frontier: the position up to which
// its words can begin some sentence, with the rules that want a word there. Finding the frontier takes a search
// of its own, which may run out of steps. The explanation then says what it can, and what it could not find out.
// If "Kim knows" is rejected, its frontier is position 2, and a "want" there is a rule such as NP → • 'Sandy'.

import (
	"context"
	"fmt"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/progress"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// A line names at most this many words or rules, and counts the rest.
const (
	wordsListed = 8
	rulesListed = 3
)

// Unplaced is the Position of a Reason that could not be worked out.
const Unplaced = -1

// Reason is why a sentence was rejected.
type Reason struct {
	Lines    []string // one for each point
	Position int      // how far the words get, as the lines tell it

	aboutStart int // how many of the last lines are about other start categories
}

// WithFixedStart returns the lines for a grammar whose start category the user cannot change.
func (r Reason) WithFixedStart() []string { return r.Lines[:len(r.Lines)-r.aboutStart] }

// Rejection says why a sentence was rejected. It must be given the ctx that the sentence was parsed
// with, because the steps that it may take depend on how many the parse has spent from that budget.
func Rejection(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, s grammars.Sentence) Reason {
	activity := progress.Begin(ctx, "finding out why")
	defer activity.End()
	ctx, _ = limit.Within(ctx, limit.Explaining(limit.Spent(ctx), len(g.Rules()), fast.MaxSteps))

	lines := UnknownWords(g, s)
	const enoughWords = wordsListed - 1 // The last place in the list is kept for "perhaps others".
	frontier, err := fast.ShortFrontier(ctx, s.Words, enoughWords)
	ignoresFeatures := frontier.Plain // The search failed with the features, and was done again without them.
	if err != nil && !ignoresFeatures {
		lines = append(lines, "How far it gets is not known: "+setback("the search for that", err))
		return Reason{Lines: lines, Position: Unplaced}
	}
	if ignoresFeatures {
		lines = append(lines, "What follows leaves the features aside: "+setback("following them", err))
		if frontier.CanEnd && frontier.Read == len(s.Words) {
			lines = append(lines, "Without them this would be a sentence, so somewhere they do not agree.")
			return Reason{Lines: lines, Position: Unplaced}
		}
	}
	allWordsKnown := len(s.Unknown) == 0 // An unknown word is reason enough, so no other cause is suggested.
	if frontier.Clash != nil && allWordsKnown {
		lines = append(lines, "An agreement fails: "+clashText(g, *frontier.Clash))
	}
	lines = append(lines, howFar(s.Words, frontier), whatNext(g, frontier))
	var aboutStart []string
	if allWordsKnown {
		aboutStart = otherStarts(ctx, g, fast, s.Words)
	}
	return Reason{Lines: append(lines, aboutStart...), Position: frontier.Read, aboutStart: len(aboutStart)}
}

// setback describes the error that cut some part of an explanation short.
func setback(part string, err error) string {
	if limit.IsOutOfSteps(err) {
		return part + " ran out of steps (--max-steps gives it more)."
	}
	return part + " " + err.Error() + "."
}

// whatNext says which words could come at the frontier, and which rules want them.
func whatNext(g *grammars.Grammar, frontier cpsparse.Frontier) string {
	next := NextWords(g, frontier)
	for i := range min(len(next), wordsListed) { // The rest are only counted.
		if spell.IsVariable(g, next[i]) {
			next[i] = "a word for " + next[i]
		} else {
			next[i] = text.Quote(next[i])
		}
	}
	if frontier.CanEnd {
		next = append([]string{"the end of the sentence"}, next...)
	}
	if frontier.Cut { // Some words were not tried, so the rest cannot be counted.
		next = append(next[:min(len(next), wordsListed-1)], "perhaps others")
	}
	if len(next) == 0 {
		return "No word could come next: some category there has no way to finish."
	}
	return "Next could come " + text.List(next, "or", wordsListed) + wantedBy(g, frontier) + "."
}

// otherStarts returns a line that names the categories that do match all the words, or no line if none does.
// The user may have the wrong start category, as when "the dog" is an NP but no S.
func otherStarts(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, words []string) []string {
	const maxListed = 3
	others, err := fast.Spanning(ctx, words)
	if err != nil {
		return []string{"Whether another category matches the words is not known: " + setback("trying them", err)}
	}
	if len(others) == 0 {
		return nil
	}
	names := text.List(text.Map(others, g.Label), "or", maxListed)
	line := fmt.Sprintf("The words do match %s, but the start category is %s; --start changes that.",
		names, g.Label(g.Start()))
	return []string{line}
}

// UnknownWords names the sentence's words that the grammar lacks. For a misspelt one it suggests a known word.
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
		rest := text.Map(s.Unknown[named:], text.Quote)
		lines = append(lines, "Also unknown: "+text.List(rest, "and", wordsListed)+".")
	}
	return lines
}

// howFar says where the words stop being the beginning of a sentence.
func howFar(words []string, frontier cpsparse.Frontier) string {
	read := frontier.Read
	switch {
	case len(words) == 0:
		return "A sentence cannot be empty."
	case read == len(words) && frontier.Clash != nil: // This follows the line that tells of the clash.
		return fmt.Sprintf("So the sentence cannot end at %d, though a longer one may begin with these words.", read)
	case read == len(words):
		return fmt.Sprintf("Every word fits, but the sentence stops too early, at %d.", read)
	case read == 0:
		return "No sentence begins with " + text.Quote(words[0]) + "."
	}
	return fmt.Sprintf("It gets as far as position %d, after %s, where %s does not fit.",
		read, text.Quote(words[read-1]), text.Quote(words[read]))
}

// NextWords lists the grammar's words (terminals) that could come next at a frontier, once each.
func NextWords(g *grammars.Grammar, frontier cpsparse.Frontier) (words []string) {
	seen := map[grammars.Symbol]bool{}
	for _, want := range frontier.Wants {
		if word := g.Rules()[want.Rule].RHS[want.Dot]; !seen[word] {
			seen[word] = true
			words = append(words, g.Name(word))
		}
	}
	return words
}

// wantedBy returns a clause that names the rules at the frontier, or "" if no word is wanted. It prefers
// the rules that have matched something already, since those say what the sentence was in the middle of.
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
	for i := range min(len(wants), rulesListed) { // The rest are only counted.
		items[i] = "[" + wantText(g, wants[i]) + "]"
	}
	return ", wanted by " + text.List(items, "and", rulesListed)
}

// wantText writes a want as a dotted rule, without its features.
func wantText(g *grammars.Grammar, want cpsparse.Want) string {
	return trace.Item{Rule: want.Rule, Dot: want.Dot}.Text(g)
}

// distinct drops each want that would be written like an earlier one, because they differ only in their features.
func distinct(g *grammars.Grammar, wants []cpsparse.Want) []cpsparse.Want {
	var kept []cpsparse.Want
	seen := map[string]bool{}
	for _, want := range wants {
		if item := wantText(g, want); !seen[item] {
			seen[item] = true
			kept = append(kept, want)
		}
	}
	return kept
}
