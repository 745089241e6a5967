package notation

import (
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

// split divides bare tokens as the notation says.
func (r *reader) split() {
	noted := r.options.Notation != "" || r.notation.name != "textbook"
	for i, d := range r.drafts {
		var body []token // stays nil while nothing has changed
		open := 0        // linguists' parentheses
		for j, t := range d.body {
			var pieces []token
			switch n := r.notation; {
			case t.kind != bare || r.mayMeanEmpty(t) || r.isCategory(t):
			case n.characters:
				pieces = r.characters(t)
			case n.operators:
				pieces = r.cutOperators(t)
			case n.repeats && r.repeatsAngled(d.body, j):
				pieces = []token{t.as(operator)}
			case n.unglues && strings.ContainsFunc(t.text, isSign):
				if pieces = r.cutHugging(t, &open); pieces != nil {
					break
				}
				if pieces = r.unglue(t); pieces != nil && !noted {
					noted = true
					r.report(Note, t.at, "read %s as %s; quote it to keep it one word", text.Quote(t.text), text.Count(len(pieces), "symbol"))
				}
			}
			switch {
			case pieces != nil && body == nil:
				body = append(append(make([]token, 0, len(d.body)), d.body[:j]...), pieces...)
			case pieces != nil:
				body = append(body, pieces...)
			case body != nil:
				body = append(body, t)
			}
		}
		if body != nil {
			r.drafts[i].body = body
		}
		if r.notation.operators {
			r.spareWords(d.head, r.drafts[i].body)
		}
	}
}

// mayMeanEmpty reports whether a token must stay whole for markEmpties. The ? of "a"? is not a lone mark.
func (r *reader) mayMeanEmpty(t token) bool {
	return isEmptyMark(t.text) || t.text == r.options.Empty || !t.glued && slices.Contains(doubtfulEmpties, t.text)
}

func (t token) slice(from, to int) token {
	return token{text: t.text[from:to], at: t.at + from, glued: t.glued || from > 0}
}

func (t token) as(kind tokenKind) token {
	t.kind = kind
	return t
}

func (r *reader) cutOperators(t token) []token {
	pieces := []token{}
	from := 0
	for i, c := range t.text {
		isComma := c == ',' && r.notation.commas
		if !isComma && !strings.ContainsRune(ebnfOperators, c) {
			continue
		}
		if from < i {
			pieces = append(pieces, t.slice(from, i))
		}
		if from = i + 1; !isComma {
			pieces = append(pieces, t.slice(i, from).as(operator))
		}
	}
	if from < len(t.text) {
		pieces = append(pieces, t.slice(from, len(t.text)))
	}
	return pieces
}

// cutHugging reads the linguists' (Det) as EBNF's [Det], and (P NP)* as its (P NP)*.
// It returns nil for a token that has no such marks.
func (r *reader) cutHugging(t token, open *int) []token {
	parts := hugged.FindStringSubmatch(t.text)
	if parts == nil {
		return nil
	}
	before, name, after := parts[1], parts[2], parts[3]
	closing := strings.Count(after, ")") + strings.Count(after, "}")
	switch {
	case (before != "" || closing > 0) && !r.notation.optionals, closing > *open+len(before),
		closing < len(after) && !r.notation.repeats, before == "" && closing == 0 && !r.canHug(name):
		return nil
	}
	*open += len(before) - closing
	return r.cutOperators(t)
}

var abbreviation = regexp.MustCompile(`^(?:\pL+\.){2,}$`)

// unglue separates "(Expr)" and "Expr+Term", and in BNF the "read(" before a category.
// It returns nil for a token that is one word.
func (r *reader) unglue(t token) []token {
	const single = "()[]{},;"
	if abbreviation.MatchString(t.text) {
		return nil
	}
	var pieces []token
	from, previous := 0, text.FirstRune(t.text)
	for i, c := range t.text {
		if i > 0 && (isSign(c) != isSign(previous) || strings.ContainsRune(single, c) || strings.ContainsRune(single, previous)) {
			pieces = append(pieces, t.slice(from, i))
			from = i
		}
		previous = c
	}
	pieces = append(pieces, t.slice(from, len(t.text)))
	for _, piece := range pieces {
		if len(pieces) > 1 && (r.isCategory(piece) || strings.ContainsAny(t.text, "()[]{}") && isAlphanumeric(text.FirstRune(piece.text)) && r.standsAlone(piece.text) || r.notation.name == "bnf" && strings.Contains(single, piece.text)) {
			return pieces
		}
	}
	return nil
}

// standsAlone reports whether some rule has a symbol all by itself.
func (r *reader) standsAlone(symbol string) bool {
	if r.alone == nil {
		r.alone = map[string]bool{}
		for _, d := range r.drafts {
			for _, t := range d.body {
				r.alone[t.text] = true
			}
		}
	}
	return r.alone[symbol]
}
