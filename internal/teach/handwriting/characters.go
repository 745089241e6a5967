package handwriting

import (
	"slices"
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

// plainCharacters writes full-width characters as ASCII, X₁₂ as X_12, and 10⁻³ as 10^-3.
func plainCharacters(s string) string {
	if text.IsASCII(s) {
		return s
	}
	var b strings.Builder
	var level rune // the mark that began the subscript or superscript under way
	for _, r := range s {
		plain, mark := plainCharacter(r)
		if mark != 0 && mark != level {
			b.WriteRune(mark)
		}
		b.WriteRune(plain)
		if r != ',' { // There is no comma for subscripts, so V₁,₂ has a plain one.
			level = mark
		}
	}
	return b.String()
}

var superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")

func plainCharacter(r rune) (plain, mark rune) {
	switch {
	case r < utf8.RuneSelf:
		return r, 0
	case '！' <= r && r <= '～':
		return r - '！' + '!', 0
	case '₀' <= r && r <= '₉':
		return r - '₀' + '0', '_'
	case slices.Contains(superscripts, r):
		return rune(slices.Index(superscripts, r)) + '0', '^'
	case r == '⁻':
		return '-', '^'
	case r == '−':
		return '-', 0
	case r == '′' || r == '’' || r == '‘':
		return '\'', 0
	case r == '“' || r == '”':
		return '"', 0
	}
	return r, 0
}
