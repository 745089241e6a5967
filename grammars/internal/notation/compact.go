package notation

// The compact notation, S -> aSb, has no spaces to tell its symbols apart: each
// character is one. This file recognizes that notation, and cuts its tokens.
//
// A draft is one rule as written: a head (its left side) and a body of tokens. A bare word is a token that has no
// quotes or angle brackets, and no rule.

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

var (
	// singleLetter matches a letter with its accents, index and primes: S, É, A1, A_{ij}, X_a and S'.
	singleLetter = regexp.MustCompile(`^\pL\pM*(?:_?\pN+|_\{\w+\}|_\pL)?['″]*$`)
	// capitalized matches an ordinary word with a capital, such as Sandy.
	capitalized = regexp.MustCompile(`^\p{Lu}\p{Ll}{2,}$`)
	// wholeWords are not cut: "F -> (E) | id" does not mean i and then d.
	wholeWords = []string{"id", "num", "int"}
)

// maxLetterCategories is more categories than any alphabet with primes and indexes would give.
const maxLetterCategories = 300

func (r *reader) allHeadsAreLetters() bool {
	if len(r.heads) > maxLetterCategories {
		return false
	}
	for name := range r.heads {
		if !singleLetter.MatchString(name) {
			return false
		}
	}
	return true
}

// detectCompact reports whether one-letter categories are written with no space around them.
// If so, it also reports an error for each left side that is several symbols, as in aS -> b.
func (r *reader) detectCompact() bool {
	if len(r.heads) > maxLetterCategories {
		return false
	}
	spaced := r.hasSpacedAlternative()
	var longHeads []token // like aS; any other long head, but for one like Xa, shows that the file is not compact
	hasSubscripts := false
	if !r.oneLetterCategories {
		for _, d := range r.drafts {
			if singleLetter.MatchString(d.head.text) {
				continue
			}
			switch {
			case spaced:
				return false
			case r.mayBeSeveralSymbols(d.head.text):
				longHeads = append(longHeads, d.head)
			case !isLetterWithSubscript(d.head.text):
				return false
			default:
				hasSubscripts = true
			}
		}
	}
	if !r.someTokenHidesCategory(spaced) {
		return false
	}
	if hasSubscripts && !r.someBareWord(r.isOnlyCategories) { // Such a name may also be a short word, as Np is.
		return false
	}
	for _, head := range longHeads {
		r.report(Error, head.at, "a context-free rule has one category before its arrow, and %s is several symbols",
			head.text)
	}
	return true
}

// hasSpacedAlternative reports whether some alternative has several tokens, as "a S b" has and "aSb" has not.
func (r *reader) hasSpacedAlternative() bool {
	for _, alternative := range r.alternatives() {
		if len(withoutWeight(alternative)) > 1 {
			return true
		}
	}
	return false
}

// mayBeSeveralSymbols reports whether a left side is short and holds a one-letter category, as aS does.
func (r *reader) mayBeSeveralSymbols(head string) bool {
	const maxLength = 4 // bytes
	return len(head) <= maxLength && strings.ContainsFunc(head, func(c rune) bool { return r.hasBareRule(string(c)) })
}

// isLetterWithSubscript reports whether a name is like Xa, which is how a normal form's X for the word a is typed.
func isLetterWithSubscript(name string) bool {
	letters := []rune(name)
	return len(letters) == 2 && unicode.IsUpper(letters[0]) && unicode.IsLower(letters[1])
}

// someTokenHidesCategory reports whether some bare word is like aSb.
func (r *reader) someTokenHidesCategory(spaced bool) bool {
	return r.someBareWord(func(t token) bool { return r.hidesCategory(t, spaced) })
}

// someBareWord reports whether a test holds of some bare word. The "EPS" that means ε does not count.
func (r *reader) someBareWord(test func(token) bool) bool {
	for _, d := range r.drafts {
		for _, t := range d.body {
			if r.isBareWord(t) && !isSureEmpty(t.text) && test(t) {
				return true
			}
		}
	}
	return false
}

// isOnlyCategories reports whether a token is nothing but categories run together, as XaXb is.
func (r *reader) isOnlyCategories(t token) bool {
	return !slices.ContainsFunc(r.cutCharacters(t), func(piece token) bool { return !r.isCategory(piece) })
}

// hidesCategory reports whether a token is a category run together with other symbols, as aSb is. If spaced is set,
// the file does put spaces between symbols, and so more evidence is needed: "Sandy", "NP" and "A10" are treated as
// names, and "(E)" only needs its punctuation cut off.
func (r *reader) hidesCategory(t token, spaced bool) bool {
	if pieces := r.cutIfSeveralSymbols(t); pieces != nil && spaced {
		return slices.ContainsFunc(pieces, func(piece token) bool {
			return !r.isCategory(piece) && r.hidesCategory(piece, spaced)
		})
	}
	pieces := r.cutCharacters(t)
	if !spaced {
		return slices.ContainsFunc(pieces, r.isCategory)
	}
	// There must be a capital, and every capital must be a category.
	sawCapital := false
	for _, piece := range pieces {
		if !unicode.IsUpper(text.FirstRune(piece.text)) {
			continue
		}
		if !r.isCategory(piece) {
			return false
		}
		sawCapital = true
	}
	return sawCapital && !capitalized.MatchString(t.text) && !singleLetter.MatchString(t.text)
}

// cutCharacters makes each character of a token a symbol, but keeps S' whole, and A1 if that has a rule.
func (r *reader) cutCharacters(t token) []token {
	var pieces []token
	for from := 0; from < len(t.text); {
		to := r.compactSymbolEnd(t.text, from)
		if unicode.IsUpper(text.FirstRune(t.text[from:])) {
			for isPrime(text.FirstRune(t.text[to:])) {
				to += text.CharacterLength(t.text[to:])
			}
		}
		pieces = append(pieces, t.slice(from, to))
		from = to
	}
	return pieces
}

// compactSymbolEnd returns the end of the symbol at an offset of s. That symbol is
// the longest name there that has a rule or is one of wholeWords, or else one character.
func (r *reader) compactSymbolEnd(s string, from int) int {
	const maxNameLength = 16
	characterEnd := from + text.CharacterLength(s[from:])
	for end := min(len(s), from+maxNameLength); end > characterEnd; end-- {
		name := s[from:end]
		insideWord := unicode.IsLower(text.LastRune(s[:from])) || unicode.IsLower(text.FirstRune(s[end:])) // id in void
		if r.hasBareRule(name) || (!insideWord && slices.Contains(wholeWords, name)) {
			return end
		}
	}
	return characterEnd
}
