// Package text holds the small pieces of English and of terminal hygiene that
// every message needs.
package text

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsControl reports whether a terminal would obey r instead of showing it.
func IsControl(r rune) bool {
	return unicode.IsControl(r) || r == '\u2028' || r == '\u2029' ||
		r >= '\u202a' && r <= '\u202e' || r >= '\u2066' && r <= '\u2069'
}

// Visible spells out control characters and broken bytes, so that s is safe to print.
func Visible(s string) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, IsControl) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		if IsControl(r) {
			fmt.Fprintf(&b, `\u%04x`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// Shorten cuts s to at most n characters, marking the cut.
func Shorten(s string, n int) string {
	count, cut := 0, 0
	for i := range s {
		if count == n-1 {
			cut = i
		}
		if count++; count > n {
			return s[:cut] + "…"
		}
	}
	return s
}

// Quote puts a user's text into a message.
func Quote(s string) string {
	return `"` + Visible(Shorten(s, 60)) + `"`
}

// Number writes n with commas between its thousands.
func Number(n int) string {
	return Digits(strconv.Itoa(n))
}

// Digits puts commas between the thousands of a decimal number.
func Digits(digits string) string {
	var b strings.Builder
	for i := range len(digits) {
		if i > 0 && (len(digits)-i)%3 == 0 && digits[i-1] != '-' {
			b.WriteByte(',')
		}
		b.WriteByte(digits[i])
	}
	return b.String()
}

// Count writes "1 word" or "2 words".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "ry"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	default:
		noun += "s"
	}
	return Number(n) + " " + noun
}

// List writes "a, b or c", naming at most limit items and counting the rest.
func List(items []string, conjunction string, limit int) string {
	if len(items) > limit {
		items = append(items[:limit:limit], Number(len(items)-limit)+" more")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Map applies name to each item.
func Map[T any](items []T, name func(T) string) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return names
}

// NoSuch is the error for a name that is none of a few choices.
func NoSuch[T ~string](what string, name T, choices []T) error {
	names := Map(choices, func(choice T) string { return string(choice) })
	return fmt.Errorf("no %s is called %s: choose %s", what, Quote(string(name)), List(names, "or", len(names)))
}

// Capital gives a message a capital.
func Capital(message string) string {
	if message == "" || message[0] < 'a' || message[0] > 'z' {
		return message
	}
	return strings.ToUpper(message[:1]) + message[1:]
}

// Sentence gives a message a capital and, unless it is a question, a full stop.
func Sentence(message string) string {
	if strings.HasSuffix(message, "?") {
		return Capital(message)
	}
	return Capital(message) + "."
}

// Choose finds a name in a list, with the first as the default.
func Choose(what, name string, names []string) (int, error) {
	if i := slices.Index(names, strings.ToLower(name)); i >= 0 || name == "" {
		return max(i, 0), nil
	}
	return 0, NoSuch(what, name, names)
}
