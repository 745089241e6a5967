package grammars

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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

// maxSentenceNotes keeps a long sentence from burying its verdict.
const maxSentenceNotes = 5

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
	unknown := map[string]bool{}
	for i, token := range tokens {
		words := []string{token}
		if !options.Exact && !g.knows(token) && !unknown[token] {
			words = s.fit(g, token, i == len(tokens)-1, len(tokens) == 1)
		}
		for _, word := range words {
			if !g.knows(word) && !unknown[word] {
				unknown[word] = true
				s.Unknown = append(s.Unknown, word)
			}
		}
		if s.Words = append(s.Words, words...); len(s.Words) > MaxWords {
			return Sentence{}, ErrTooManyWords
		}
	}
	return s, nil
}

func (g *Grammar) knows(word string) bool {
	_, ok := g.words.Index[word]
	return ok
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

// fit returns the words that an unknown token most likely stands for.
func (s *Sentence) fit(g *Grammar, token string, last, only bool) []string {
	if only && slices.Contains([]string{"ε", "ϵ", "𝜀", "λ"}, token) {
		s.note("read %s as the empty sentence", token)
		return nil
	}
	words := g.lexicon().match(token)
	if stem, stopped := strings.CutSuffix(token, "."); words == nil && stopped && last && !g.knows(".") {
		s.note("dropped the closing full stop, which the grammar has no use for")
		if stem == "" {
			return nil
		}
		token, words = stem, g.lexicon().match(stem)
	}
	if words == nil {
		return []string{token}
	}
	if len(words) > 1 {
		s.note("split %s into %s", text.Quote(token), text.Quote(strings.Join(words, " ")))
	} else if words[0] != token {
		s.note("read %s as %s", text.Quote(token), text.Quote(words[0]))
	}
	return words
}

// lexicon finds the grammar's words inside a token.
type lexicon struct {
	exact, folded map[string]string
	longest       int
	lettered      bool // the grammar spells things out: most of its words are single letters
}

func newLexicon(g *Grammar) *lexicon {
	l := &lexicon{exact: map[string]string{}, folded: map[string]string{}}
	letters := 0
	for _, word := range slices.Backward(g.Words()) {
		folded := text.Fold(word)
		l.exact[word], l.folded[folded] = word, word
		l.longest = min(max(l.longest, len(word), len(folded)), 100)
		if isLetter(word) {
			letters++
		} else if unicode.IsLetter(text.FirstRune(word)) {
			letters--
		}
	}
	l.lettered = letters >= 0
	return l
}

func isLetter(s string) bool {
	return unicode.IsLetter(text.FirstRune(s)) && utf8.RuneCountInString(s) == 1 && !unicode.Is(unicode.Han, text.FirstRune(s))
}

func (l *lexicon) match(token string) []string {
	if words := l.segment(token, l.exact); words != nil {
		return words
	}
	return l.segment(text.Fold(token), l.folded)
}

// segment cuts a token into as few known words as it can, or returns nil. It does
// not cut a lone letter out of a word, or a lexicon with "a" to "z" would know everything.
func (l *lexicon) segment(token string, known map[string]string) (words []string) {
	if len(token) > 16*MaxWords {
		return nil
	}
	type cut struct{ pieces, next int32 }
	best := make([]cut, len(token)+1) // for each tail of the token
	best[len(token)].pieces = 1
	for from := len(token) - 1; from >= 0; from-- {
		for to := min(len(token), from+l.longest); to > from; to-- {
			piece, pieces := token[from:to], best[to].pieces
			if pieces == 0 || known[piece] == "" || best[from].pieces != 0 && best[from].pieces <= pieces+1 {
				continue
			}
			if l.lettered || !isLetter(piece) || !unicode.IsLetter(text.LastRune(token[:from])) && !unicode.IsLetter(text.FirstRune(token[to:])) {
				best[from] = cut{pieces + 1, int32(to)}
			}
		}
	}
	for from := 0; from < len(token) && best[0].pieces > 0; from = int(best[from].next) {
		words = append(words, known[token[from:best[from].next]])
	}
	return words
}
