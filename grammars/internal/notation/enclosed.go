package notation

// This file reads the tokens that stand between two delimiters: 'word', <name> and [0.5].
// Each function takes a text that may begin with one, and gives a length of 0 if it does not.
// spell.go does the reverse for the first two.

import (
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

// readQuoted reads a word from a line that begins with a quote. It tries the strict reading first,
// then one in which a backslash is no escape, as in '\', then one in which the quotes do not match.
func readQuoted(line string) (word string, length int) {
	opener, openerSize := utf8.DecodeRuneInString(line)
	rest := line[openerSize:]

	// Three quotes in a row, ''', are a quote mark in quotes.
	quote := string(opener)
	if after, tripled := strings.CutPrefix(rest, quote+quote); tripled && !isAlphanumeric(text.FirstRune(after)) {
		return quote, 3 * openerSize
	}

	family := singleQuotes
	if strings.ContainsRune(doubleQuotes, opener) {
		family = doubleQuotes
	}
	const withEscapes, withoutEscapes = true, false
	if end, size := closingQuote(rest, family, withEscapes); end >= 0 {
		return unescape(rest[:end]), openerSize + end + size
	}
	for _, closers := range []string{family, allQuotes} {
		if end, size := closingQuote(rest, closers, withoutEscapes); end >= 0 {
			return rest[:end], openerSize + end + size
		}
	}
	return "", 0
}

// closingQuote finds the quote that ends the word at the start of s, which may be any character in closers. It
// returns the quote's offset, or -1, and its size in bytes. If escapes is set, the character after a backslash is
// skipped.
func closingQuote(s, closers string, escapes bool) (at, size int) {
	escaped := false
	for i, r := range s {
		switch {
		case escaped:
			escaped = false
		case escapes && r == '\\':
			escaped = true
		case strings.ContainsRune(closers, r):
			size = utf8.RuneLen(r)
			before, after := s[:i], s[i+size:]
			if closers == singleQuotes && isApostrophe(before, after) {
				continue
			}
			if opensNextWord(before, after) {
				return -1, 0
			}
			return i, size
		}
	}
	return -1, 0
}

// isApostrophe reports whether a quote between two texts is like that of "it's".
func isApostrophe(before, after string) bool {
	return unicode.IsLetter(text.LastRune(before)) && unicode.IsLower(text.FirstRune(after))
}

// opensNextWord reports whether a quote between two texts is like the second in 'a | 'b', where the first is unclosed.
func opensNextWord(before, after string) bool {
	followsGap := strings.HasSuffix(before, " ") || (strings.HasSuffix(before, "|") && before != "|")
	return followsGap && isAlphanumeric(text.FirstRune(after)) && strings.TrimSpace(before) != ""
}

// These are the escapes that spell.go writes. Any other backslash stands for itself.
const (
	escapedDelimiter = `[\\'"‘’“”„<>⟨⟩]`
	escapedControl   = `u00[01789][0-9a-f]|u20[26][0-9a-f]`
	escapedAccent    = `u03[0-6][0-9a-f]`
	escapedBracket   = `uff(?:0[89]|1[ce]|[35][bd])` // one of wideBrackets
)

var knownEscape = regexp.MustCompile(
	`\\(?:` + escapedBracket + `|` + escapedControl + `|` + escapedAccent + `|` + escapedDelimiter + `)`)

// unescape replaces each known escape with its character.
func unescape(s string) string {
	if !strings.Contains(s, `\`) {
		return s
	}
	return knownEscape.ReplaceAllStringFunc(s, func(match string) string {
		digits, isCode := strings.CutPrefix(match, `\u`)
		if !isCode {
			return match[1:]
		}
		code, _ := strconv.ParseUint(digits, 16, 16) // They are four hexadecimal digits.
		return string(rune(code))
	})
}

// readAngled reads a name in angle brackets, on one line. Each run of spaces in it counts as one.
func readAngled(s string) (name string, length int) {
	opener, openerSize := utf8.DecodeRuneInString(s)
	if opener != '<' && opener != '⟨' {
		return "", 0
	}
	rest := s[openerSize:]
	escaped := false // The previous character was a backslash.
	for i, r := range rest {
		switch {
		case r == '\n':
			return "", 0
		case escaped:
			escaped = false
		case r == '\\':
			escaped = true
		case r == '<' || r == '⟨':
			return "", 0
		case r == '>' || r == '⟩':
			name = strings.Join(strings.Fields(rest[:i]), " ")
			return unescape(name), openerSize + i + utf8.RuneLen(r)
		}
	}
	return "", 0
}

// weightLength returns the length of the [0.5], (0.5) or [1/2] that a line begins with.
// It returns 0 if there is none, or if more symbols follow in its alternative.
func weightLength(line string) int {
	const mayFollow = `|#\;./` // a bar, a comment, a continuation or a terminator
	closer := "]"
	if line[0] == '(' {
		closer = ")"
	}
	length := strings.Index(clip(line, shortLook), closer) + 1 // 0 if there is no closer
	digits := weightDigits(line[:length])
	isFractionalWeight := closer == "]" && isFraction(digits) // (1/2) is more likely arithmetic.
	if !isNumber(digits) && !isFractionalWeight {
		return 0
	}
	rest := line[skipBlanks(line, length):]
	if rest != "" && !strings.ContainsRune(mayFollow, text.FirstRune(rest)) {
		return 0
	}
	return length
}

// weightDigits returns the 0.5 of [0.5].
func weightDigits(written string) string { return strings.Trim(written, "[]() \t") }

// isNumber reports whether s is like 3, -0.5, .5 or 1e-3.
func isNumber(s string) bool {
	if s == "" || s[0] == '+' || strings.TrimLeft(s, "0123456789.eE+-") != "" {
		return false
	}
	_, err := strconv.ParseFloat(s, 64)
	return !errors.Is(err, strconv.ErrSyntax) // One that is out of range is still a number.
}

// isFraction reports whether s is like 1/3.
func isFraction(s string) bool {
	numerator, denominator, _ := strings.Cut(s, "/")
	return isNumber(numerator) && isNumber(denominator)
}

// weightValue returns the number that a weight such as [0.5] or [1/2] stands for, and reports whether there is one.
func weightValue(written string) (float64, bool) {
	numerator, denominator, hasSlash := strings.Cut(weightDigits(written), "/")
	value, err := strconv.ParseFloat(numerator, 64)
	if err != nil || !hasSlash {
		return value, err == nil
	}
	divisor, err := strconv.ParseFloat(denominator, 64)
	quotient := value / divisor
	return quotient, err == nil && divisor > 0 && !math.IsInf(quotient, 0)
}

// isLikeWeight reports whether s is a number with a point or a minus, in brackets or not. Other numbers are more often
// words, or number the rules.
func isLikeWeight(s string) bool { return strings.ContainsAny(s, ".-") && isNumber(weightDigits(s)) }

// endsInNumber reports whether the last field of a line is like 0.5 or [0.5].
func endsInNumber(line string) bool { return isNumber(weightDigits(lastField(line))) }
