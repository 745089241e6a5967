package text

import (
	"strings"
	"unicode"
)

// WithArticle puts "a" or "an" before a name. One such as NP or S is read letter by letter.
func WithArticle(name string) string {
	first := unicode.ToUpper(FirstRune(name))
	vowelSounds := "AEIO"
	if isSpeltOut(name) {
		vowelSounds = "AEFHILMNORSX"
	}
	if strings.ContainsRune(vowelSounds, first) {
		return "an " + name
	}
	return "a " + name
}

// isSpeltOut reports whether the letters that begin a name cannot be said as a word, for lack of a vowel after the first.
func isSpeltOut(name string) bool {
	for i, r := range name {
		if !unicode.IsLetter(r) {
			break
		}
		if i > 0 && strings.ContainsRune("aeiouy", unicode.ToLower(r)) {
			return false
		}
	}
	return true
}
