package grammars

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"chartwalk/grammars/internal/lattice"
	"chartwalk/internal/base/text"
)

// longestPiece bounds what is looked for inside a token, in bytes.
const longestPiece = 100

// lexicon finds the grammar's words inside a token.
type lexicon struct {
	*Grammar
	exact, folded map[string]string
	longest       int
	lettered      bool // the grammar spells things out: most of its words are single letters
	spelt         bool // patterns may have to match the parts of a known word
}

func newLexicon(g *Grammar) *lexicon {
	l := &lexicon{Grammar: g, exact: map[string]string{}, folded: map[string]string{}}
	letters := 0
	for alias, word := range g.aliases {
		l.exact[alias], l.longest = word, min(max(l.longest, len(alias)), longestPiece)
	}
	for _, word := range slices.Backward(g.Words()) {
		folded := text.Fold(word)
		l.exact[word], l.folded[folded] = word, word
		l.longest = min(max(l.longest, len(word), len(folded)), longestPiece)
		if isLetter(word) {
			letters++
		} else if unicode.IsLetter(text.FirstRune(word)) {
			letters--
		}
	}
	l.lettered, l.spelt = letters >= 0, slices.ContainsFunc(g.tokens, func(t token) bool { return !t.Exclusive })
	return l
}

func isLetter(s string) bool {
	return unicode.IsLetter(text.FirstRune(s)) && utf8.RuneCountInString(s) == 1 && !unicode.Is(unicode.Han, text.FirstRune(s))
}

// match cuts a token into as few known words as it can, or returns nil.
func (l *lexicon) match(token string) []string {
	if words := lattice.Fewest(l.segment(token, l.exact)); words != nil {
		return words
	}
	return lattice.Fewest(l.segment(text.Fold(token), l.folded))
}

// cuts returns the pieces of every way to read a token, or nil if it is simply a word.
func (l *lexicon) cuts(token string) []lattice.Cut {
	switch _, isWord := l.Word(token); {
	case len(token) > longestChosen:
		return nil
	case l.knows(token) && !l.spelt:
		if word := l.aliases[token]; word != "" && !isWord {
			return []lattice.Cut{{To: len(token), Word: token}, {To: len(token), Word: word}}
		}
		return nil
	}
	if cuts := l.segment(token, l.exact); cuts != nil {
		return cuts
	}
	return l.segment(text.Fold(token), l.folded)
}

// segment returns the pieces that lie on some way through a token, from left to right. It does
// not cut a lone letter out of a word, or a lexicon with "a" to "z" would know everything.
func (l *lexicon) segment(token string, known map[string]string) (cuts []lattice.Cut) {
	const most = 16 * MaxWords
	if len(token) > most {
		return nil
	}
	reached := make([]bool, len(token)+1)
	reached[0] = true
	for from := 0; from < len(token) && len(cuts) < most; from++ {
		first := len(cuts)
		add := func(length int, word string) {
			if cut := (lattice.Cut{From: from, To: from + length, Word: word}); word != "" && !slices.Contains(cuts[first:], cut) {
				cuts, reached[cut.To] = append(cuts, cut), true
			}
		}
		for to := min(len(token), from+l.longest); to > from && reached[from]; to-- {
			if piece := token[from:to]; known[piece] != "" &&
				(l.lettered || l.spelt || !isLetter(piece) || !unicode.IsLetter(text.LastRune(token[:from])) && !unicode.IsLetter(text.FirstRune(token[to:]))) {
				add(to-from, known[piece])
			}
		}
		for i := 0; i < len(l.tokens) && reached[from]; i++ {
			length := l.tokens[i].Prefix(token[from:min(len(token), from+longestChosen)])
			add(length, token[from:from+length])
		}
	}
	leads := make([]bool, len(token)+1)
	leads[len(token)] = true
	for _, cut := range slices.Backward(cuts) {
		leads[cut.From] = leads[cut.From] || leads[cut.To]
	}
	if !leads[0] {
		return nil
	}
	return slices.DeleteFunc(cuts, func(cut lattice.Cut) bool { return !leads[cut.To] })
}
