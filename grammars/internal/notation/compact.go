package notation

// The compact notation, S -> aSb, has no spaces to tell its symbols apart.

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

var (
	singleLetter = regexp.MustCompile(`^\pL\pM*(?:_?\pN+|_\{\w+\}|_\pL)?['″]*$`)
	capitalized  = regexp.MustCompile(`^\p{Lu}\p{Ll}{2,}$`)
	// tokenNames stay whole: "F -> (E) | id" does not mean i and then d.
	tokenNames = []string{"id", "num", "int"}
)

// mostLetters is more categories than any alphabet with primes and indexes would give.
const mostLetters = 300

func (r *reader) allHeadsAreLetters() bool {
	if len(r.heads) > mostLetters {
		return false
	}
	for name := range r.heads {
		if !singleLetter.MatchString(name) {
			return false
		}
	}
	return true
}

// looksCompact reports whether one-letter categories are written with no space around
// them. It refuses such a file if a left side, as in aS -> b, is several symbols.
func (r *reader) looksCompact() bool {
	if len(r.heads) > mostLetters {
		return false
	}
	spaced := false
	for _, alternative := range r.alternatives() {
		spaced = spaced || len(withoutWeight(alternative)) > 1
	}
	var contexts []token
	for i := 0; i < len(r.drafts) && !r.lettered; i++ {
		if head := r.drafts[i].head; !singleLetter.MatchString(head.text) {
			if contexts = append(contexts, head); spaced || len(head.text) > 4 ||
				!strings.ContainsFunc(head.text, func(c rune) bool { return r.heads[string(c)].bare }) {
				return false
			}
		}
	}
	for _, d := range r.drafts {
		for _, t := range d.body {
			if t.kind == bare && !r.isCategory(t) && !isEmptyMark(t.text) && r.hidesCategory(t, spaced) {
				for _, head := range contexts {
					r.report(Error, head.at, "a context-free rule has one category before its arrow, and %s is several symbols", head.text)
				}
				return true
			}
		}
	}
	return false
}

// hidesCategory reports whether a token is a category run together with other symbols. Where
// the file does use spaces, "Sandy", "NP" and "A10" are taken for names, and "(E)" needs only ungluing.
func (r *reader) hidesCategory(t token, spaced bool) bool {
	if pieces := r.unglue(t); spaced && pieces != nil {
		return slices.ContainsFunc(pieces, func(piece token) bool { return !r.isCategory(piece) && r.hidesCategory(piece, spaced) })
	}
	found := false
	for _, piece := range r.characters(t) {
		switch upper := unicode.IsUpper(text.FirstRune(piece.text)); {
		case r.isCategory(piece):
			found = found || upper || !spaced
		case spaced && upper:
			return false
		}
	}
	return found && (!spaced || !capitalized.MatchString(t.text) && !singleLetter.MatchString(t.text))
}

// characters makes each character a symbol, keeping S' and A1 whole if they have rules.
func (r *reader) characters(t token) []token {
	const longestName = 16
	var pieces []token
	for from := 0; from < len(t.text); {
		to := from + text.CharacterLength(t.text[from:])
		for end := min(len(t.text), from+longestName); end > to; end-- {
			standsAlone := !unicode.IsLower(text.LastRune(t.text[:from])) && !unicode.IsLower(text.FirstRune(t.text[end:]))
			if r.heads[t.text[from:end]].bare || standsAlone && slices.Contains(tokenNames, t.text[from:end]) {
				to = end
			}
		}
		for unicode.IsUpper(text.FirstRune(t.text[from:])) && to < len(t.text) && strings.ContainsRune(primes, text.FirstRune(t.text[to:])) {
			to += text.CharacterLength(t.text[to:])
		}
		pieces = append(pieces, t.slice(from, to))
		from = to
	}
	return pieces
}
