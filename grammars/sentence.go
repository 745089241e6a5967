package grammars

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars/internal/lattice"
	"chartwalk/internal/base/text"
)

// MaxWords is the length of the longest sentence.
const MaxWords = 200_000

// ErrTooManyWords is returned for a sentence past MaxWords.
var ErrTooManyWords = fmt.Errorf("the sentence is longer than the limit of %s words", text.Number(MaxWords))

// SentenceOptions say how typed text becomes words.
type SentenceOptions struct {
	Characters bool // every character is a word
	Exact      bool // never split a token, change its case or drop a full stop
}

// Sentence is typed text, read as words.
type Sentence struct {
	Words   []string
	Unknown []string // the words that the grammar lacks, once each
	Notes   []string // what was changed to fit the grammar
}

const (
	// maxSentenceNotes keeps a long sentence from burying its verdict.
	maxSentenceNotes = 5
	// In a sentence of more words than this, each token is split into as few as it can be.
	longestChosen = 2000
)

// ReadSentence splits text at white space, and fits what the grammar does not know to what it does.
func (g *Grammar) ReadSentence(typed string, options SentenceOptions) (Sentence, error) {
	s := Sentence{Words: []string{}}
	tokens := strings.Fields(text.Normalize(typed))
	if options.Characters || g.characters {
		tokens = splitCharacters(tokens)
	}
	if len(tokens) > MaxWords {
		return s, ErrTooManyWords
	}
	choices, open := make([]lattice.Token, len(tokens)), false
	unknown, total := map[string]bool{}, 0
	for i, token := range tokens {
		words := []string{token}
		if !options.Exact && !g.knows(token) && !unknown[token] {
			token, words = s.fit(g, token, i == len(tokens)-1, len(tokens) == 1)
			unknown[token] = len(words) == 1 && !g.knows(words[0])
		}
		if choices[i].Words, tokens[i], total = words, token, total+len(words); total > MaxWords {
			return Sentence{}, ErrTooManyWords
		}
		if !options.Exact && total < longestChosen && len(words) > 0 {
			choices[i].Cuts = g.lexicon().cuts(token)
			open = open || len(choices[i].Cuts) > len(words) || len(choices[i].Cuts) > 0 && unknown[token]
		}
	}
	if open && total < longestChosen {
		s.choose(g, choices)
	}
	clear(unknown)
	for i, choice := range choices {
		s.noteChange(tokens[i], choice.Words)
		for _, word := range choice.Words {
			if s.Words = append(s.Words, word); !unknown[word] && !g.knows(word) {
				unknown[word], s.Unknown = true, append(s.Unknown, word)
			}
		}
	}
	return s, nil
}

// choose lets the grammar pick among the ways to split the tokens.
func (s *Sentence) choose(g *Grammar, tokens []lattice.Token) {
	rules := make([]lattice.Rule, len(g.rules))
	for i, rule := range g.rules {
		rules[i].Category = int32(rule.Category)
		for _, symbol := range rule.RHS {
			rules[i].RHS = append(rules[i].RHS, int32(symbol))
		}
	}
	splits := lattice.Parse(lattice.Grammar{Rules: rules, RulesOf: g.rulesOf, Start: int32(g.start), Matches: func(word int32, piece string) bool { return g.Matches(Symbol(word), piece) }}, tokens)
	if len(splits) == 0 {
		return
	}
	for i, words := range splits[0] {
		tokens[i].Words = words
	}
	if len(splits) > 1 && len(slices.Concat(splits[0]...)) > len(tokens) {
		s.note("more than one split parses, such as %s; type spaces to choose", text.Quote(strings.Join(slices.Concat(splits[1]...), " ")))
	}
}

func (s *Sentence) noteChange(token string, words []string) {
	if len(words) > 1 {
		s.note("split %s into %s", text.Quote(token), text.Quote(strings.Join(words, " ")))
	} else if len(words) == 1 && words[0] != token {
		s.note("read %s as %s", text.Quote(token), text.Quote(words[0]))
	}
}

func (g *Grammar) knows(word string) bool {
	_, ok := g.words.Index[word]
	return ok || g.Matching(word) != nil
}

func splitCharacters(tokens []string) (characters []string) {
	for _, token := range tokens {
		for token != "" && len(characters) <= MaxWords {
			n := text.CharacterLength(token)
			characters, token = append(characters, token[:n]), token[n:]
		}
	}
	return characters
}

func (s *Sentence) note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); len(s.Notes) < maxSentenceNotes && !slices.Contains(s.Notes, note) {
		s.Notes = append(s.Notes, note)
	}
}

// fit returns the words that an unknown token most likely stands for, and the token without a needless full stop.
func (s *Sentence) fit(g *Grammar, token string, last, only bool) (string, []string) {
	if only && slices.Contains([]string{"ε", "ϵ", "𝜀", "λ"}, token) {
		s.note("read %s as the empty sentence", token)
		return token, nil
	}
	words := g.lexicon().match(token)
	if stem, stopped := strings.CutSuffix(token, "."); words == nil && stopped && last && !g.knows(".") {
		s.note("dropped the closing full stop, which the grammar has no use for")
		if stem == "" {
			return token, nil
		}
		token, words = stem, g.lexicon().match(stem)
	}
	if words == nil {
		words = []string{token}
	}
	return token, words
}
