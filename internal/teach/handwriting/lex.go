package handwriting

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

// lex reads what stands around a dotted rule.
func (r *Reader) lex(s string) tokens { return r.lexWith(s, nil) }

// lexCell reads some of CKY's table, which names categories.
func (r *Reader) lexCell(s string) tokens {
	const mostKept = 10_000
	if ts, ok := r.lexed[s]; ok {
		return ts
	}
	ts := r.lexWith(s, new(r.categories()))
	if r.lexed != nil && len(r.lexed) < mostKept {
		r.lexed[s] = ts
	}
	return ts
}

func (r *Reader) lexWith(s string, categories *categoryTable) tokens {
	if skipSpace(s) == "" {
		return nil
	}
	s = plainCharacters(s)
	ts := make(tokens, 0, min(len(s)/2+1, 12))
	inQuotes := false
	for {
		rest := skipSpace(s)
		if rest == "" {
			return ts
		}
		gap := gapOf(s[:len(s)-len(rest)])
		followsSet := categories == nil && isSetNumber(ts, len(ts)-2) // as in "S(1).3"
		continues := gap == touching && (mayBeContinued(ts.at(len(ts)-1)) || followsSet)
		t := r.firstToken(rest, inQuotes, continues, categories)
		t.gap = gap
		if t.isMark("'") {
			inQuotes = !inQuotes
		}
		ts = append(ts, t)
		s = rest[len(t.text):]
	}
}

func gapOf(space string) gap {
	switch space {
	case "":
		return touching
	case " ":
		return narrow
	}
	return wide
}

// mayBeContinued reports whether a full stop that touches a token belongs with it, as in "S1.2" or "0..1".
func mayBeContinued(t token) bool {
	if t.kind == markToken {
		return t.isMark(".")
	}
	return t.kind != noToken
}

// firstToken returns the token that some text begins with. If it continues a name or a number, a full stop is no decimal point.
func (r *Reader) firstToken(s string, inQuotes, continues bool, categories *categoryTable) token {
	if categories != nil {
		if t, ok := r.firstCategory(s, inQuotes, categories); ok {
			return t
		}
		if isGreekWithSubscript(s) {
			return token{kind: markToken, text: s[:len("β_")]}
		}
	}
	if length := arrowLength(s, noteArrows); length > 0 {
		return token{kind: arrowToken, text: s[:length]}
	}
	if length := numberLength(s); length > 0 && (s[0] != '.' || !continues) {
		return token{kind: numberToken, text: s[:length]}
	}
	if length := wordLength(s, inQuotes); length > 0 {
		return token{kind: wordToken, text: s[:length]}
	}
	if length := r.quotedLength(s, categories); length > 0 {
		return token{kind: quotedToken, text: s[:length]}
	}
	_, size := utf8.DecodeRuneInString(s)
	return token{kind: markToken, text: s[:size]}
}

// isGreekWithSubscript reports whether some text begins as β_NP does, the inside probability of an NP.
func isGreekWithSubscript(s string) bool {
	letter, size := utf8.DecodeRuneInString(s)
	subscript, hasSubscript := strings.CutPrefix(s[size:], "_")
	return 'α' <= letter && letter <= 'ω' && hasSubscript && unicode.IsLetter(text.FirstRune(subscript))
}

func digitsAt(s string, i int) (end int) {
	for i < len(s) && '0' <= s[i] && s[i] <= '9' {
		i++
	}
	return i
}

// numberLength measures 12, 0.5, .5 or 1.2e-3.
func numberLength(s string) int {
	end := digitsAt(s, 0)
	if strings.HasPrefix(s[end:], ".") && digitsAt(s, end+1) > end+1 {
		end = digitsAt(s, end+1)
	}
	for _, exponent := range []string{"e-", "E-", "e+", "E+"} {
		if end > 0 && strings.HasPrefix(s[end:], exponent) && digitsAt(s, end+2) > end+2 {
			return digitsAt(s, end+2)
		}
	}
	return end
}

// wordLength measures a name such as VP, @VP_V or VP'. Digits are a token of their own.
func wordLength(s string, inQuotes bool) (length int) {
	for length < len(s) {
		r, size := utf8.DecodeRuneInString(s[length:])
		mayJoin := r == '@' && length == 0 || r == '_' && length > 0
		joins := mayJoin && unicode.IsLetter(text.FirstRune(s[length+1:]))
		isPrime := r == '\'' && length > 0 && !inQuotes
		if !unicode.IsLetter(r) && !unicode.IsMark(r) && !joins && !isPrime {
			break
		}
		length += size
	}
	return length
}

// quotedLength measures a word of the sentence in quotes, unless that could be a category in a printed list.
func (r *Reader) quotedLength(s string, categories *categoryTable) int {
	const longest = 100
	if s[0] != '\'' && s[0] != '"' {
		return 0
	}
	inside, _, closed := strings.Cut(s[1:min(len(s), longest)], s[:1])
	_, isCategory := r.grammar.Category(inside)
	mayBePunctuation := inside == "," || categories != nil && isCategory
	if !closed || !r.inSentence(inside) || mayBePunctuation {
		return 0
	}
	return len(inside) + 2
}
