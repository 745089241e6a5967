package differ

// Two files may spell the same words differently: one has 'ab' where the other, in compact notation, has
// a and b; or one has PLUS, with the alias "+", where the other has '+'. This file brings them into line.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// maxAliasesTried is how many of one grammar's words are offered to the other, since each may cost a parse.
// A language has fewer tokens than this.
const maxAliasesTried = 300

// notationsWithAliases are those in which a file can give a word a second spelling.
var notationsWithAliases = []string{"yacc", "antlr", "lark", "nearley", "dcg"}

// Align returns two grammars as they are to be compared, and notes on what it has changed.
// If the options, or either grammar, split sentences into characters, then the words of both are split too.
// Otherwise, unless the options are exact, a word that one has under an alias gets the other's spelling.
func Align(pair [2]*grammars.Grammar, options grammars.SentenceOptions) (aligned [2]*grammars.Grammar, notes []string) {
	byCharacters := ByCharacters(options, pair[:]...)
	for i, g := range pair {
		var spellings map[string][]string
		switch {
		case byCharacters:
			spellings = InCharacters(g)
		case !options.Exact:
			spellings = byAliases(g, pair[opposite(i)])
		}
		pair[i] = respell(g, spellings)
		if pair[i] != g {
			notes = append(notes, describe(spellings))
		}
	}
	return pair, notes
}

// ByCharacters reports whether the options, or any of some grammars, split sentences into characters.
func ByCharacters(options grammars.SentenceOptions, all ...*grammars.Grammar) bool {
	return options.Characters || slices.ContainsFunc(all, readsCharacters)
}

// readsCharacters reports whether a grammar splits every sentence into characters.
func readsCharacters(g *grammars.Grammar) bool {
	sentence, _ := g.ReadSentence("ab", grammars.SentenceOptions{Exact: true}) // It is too short to fail.
	return len(sentence.Words) > 1
}

// literals returns the words of a grammar that are not patterns.
func literals(g *grammars.Grammar) (words []string) {
	for i, word := range g.Words() {
		if g.Pattern(^grammars.Symbol(i)) == "" {
			words = append(words, word)
		}
	}
	return words
}

// InCharacters maps each word that has several characters to those.
func InCharacters(g *grammars.Grammar) map[string][]string {
	spellings := map[string][]string{}
	for _, word := range literals(g) {
		sentence, err := g.ReadSentence(word, grammars.SentenceOptions{Characters: true, Exact: true})
		if err == nil && len(sentence.Words) > 1 {
			spellings[word] = sentence.Words
		}
	}
	return spellings
}

// byAliases maps words that only g has to words that only the other grammar has, where g reads the second as the first.
func byAliases(g, other *grammars.Grammar) map[string][]string {
	if !slices.Contains(notationsWithAliases, g.Notation()) {
		return nil
	}
	unknown := slices.DeleteFunc(literals(other), func(word string) bool {
		_, isKnown := g.Word(word)
		return isKnown
	})
	spellings := map[string][]string{}
	for _, alias := range unknown[:min(len(unknown), maxAliasesTried)] {
		sentence, err := g.ReadSentence(alias, grammars.SentenceOptions{})
		if err != nil || len(sentence.Words) != 1 || alias == sentence.Words[0]+"." { // That only drops a full stop.
			continue
		}
		word := sentence.Words[0]
		terminal, isOwn := g.Word(word)
		_, isShared := other.Word(word)
		if isOwn && !isShared && g.Pattern(terminal) == "" {
			spellings[word] = []string{alias}
		}
	}
	return spellings
}

// respell returns a grammar with some of its words replaced. It prints the grammar, replaces them
// in that text, and reads it again. If the result does not have the new words, it returns g itself.
func respell(g *grammars.Grammar, spellings map[string][]string) *grammars.Grammar {
	if len(spellings) == 0 {
		return g
	}
	replacements := map[string]string{}
	for word, words := range spellings {
		terminal, _ := g.Word(word)
		replacements[g.Label(terminal)] = strings.Join(text.Map(words, quote), " ")
	}
	var file strings.Builder
	for line := range strings.Lines(g.String()) {
		for _, field := range strings.Fields(line) { // No word has a space in it.
			if replacement, ok := replacements[field]; ok {
				field = replacement
			}
			file.WriteString(field + " ")
		}
		file.WriteString("\n")
	}
	respelled, err := grammars.Read("", []byte(file.String()), grammars.Options{})
	if err != nil {
		return g
	}
	for _, words := range spellings {
		if slices.ContainsFunc(words, func(word string) bool { return respelled.Matching(word) == nil }) {
			return g
		}
	}
	return respelled
}

// quote writes a word for a grammar's file.
func quote(word string) string {
	word = strings.ReplaceAll(word, `\`, `\\`)
	return "'" + strings.ReplaceAll(word, "'", `\'`) + "'"
}

// describe names the first few of some new spellings.
func describe(spellings map[string][]string) string {
	const maxListed = 3
	changes := text.Map(slices.Sorted(maps.Keys(spellings)), func(word string) string {
		return fmt.Sprintf("%s counts as %s", text.Quote(word), text.Quote(strings.Join(spellings[word], " ")))
	})
	return "in comparing the grammars, " + text.List(changes, "and", maxListed)
}
