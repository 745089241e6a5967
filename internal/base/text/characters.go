package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Normalize erases differences that the eye cannot see: kinds of space, and how accents are stored.
func Normalize(s string) string {
	if IsASCII(s) && !strings.Contains(s, "\r") && !strings.Contains(s, "\v") && !strings.Contains(s, "\f") {
		return s
	}
	s = strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t' || r >= ' ' && r < 0x7f:
			return r
		case r == '\u00ad' || r == '\u200e' || r == '\u200f' || r == '\u2060':
			return -1
		case r == '\u2028' || r == '\u2029' || r == '\u0085':
			return '\n'
		case unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff':
			return ' '
		}
		return r
	}, s)
	return norm.NFC.String(s)
}

// CharacterLength measures the first character of s with its accents.
func CharacterLength(s string) int {
	_, size := utf8.DecodeRuneInString(s)
	return len(s) - len(strings.TrimLeftFunc(s[size:], unicode.IsMark))
}

// FirstRune returns the rune that s begins with, or utf8.RuneError.
func FirstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

// LastRune returns the rune that s ends with, or utf8.RuneError.
func LastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// IsASCII reports whether s has no other characters.
func IsASCII(s string) bool {
	for i := range len(s) {
		if s[i] > unicode.MaxASCII {
			return false
		}
	}
	return true
}
