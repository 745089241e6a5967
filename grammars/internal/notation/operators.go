package notation

// Brackets and stars are operators in some files and words in others. This file
// weighs the evidence for each reading.

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

const ebnfOperators = "()[]{}?*+"

// hugged is a name with the linguists' marks around it.
var hugged = regexp.MustCompile(`^([({]*)([\pL][\pL\pM\pN_'’-]*)([)}*+?]*)$`)

func (r *reader) usesOperators() bool {
	for _, d := range r.drafts {
		for _, t := range d.body {
			if t.kind == bare && strings.ContainsAny(t.text, ebnfOperators+",") && !r.isCategory(t) && (len(d.body) > 1 || len(t.text) > 1) {
				return true
			}
		}
	}
	return false
}

// huggingOperators looks for the linguists' Adj* and (Det). In a grammar of
// formulas or of code, parentheses are more likely words.
func (r *reader) huggingOperators() (repeats, optionals bool) {
	formulas := false
	for head, alternative := range r.alternatives() {
		for i, t := range alternative {
			if t.kind != bare || !strings.ContainsFunc(t.text, isSign) || r.isCategory(t) {
				continue
			}
			if r.repeatsAngled(alternative, i) {
				repeats = true
				continue
			}
			parts := hugged.FindStringSubmatch(t.text)
			if parts == nil || strings.Contains(parts[1], "{") && strings.Contains(parts[3], "}") {
				formulas = formulas || strings.ContainsFunc(t.text, func(c rune) bool { return isSign(c) && !strings.ContainsRune(".,?!", c) })
			} else if name := parts[2]; r.canHug(name) && (name != head.text || parts[3] == "?" && len(alternative) > 1 && !slices.ContainsFunc(alternative, isColon)) {
				repeats = repeats || strings.ContainsAny(parts[3], "*+?")
				optionals = optionals || strings.Contains(parts[1], "(") && (len(alternative) > 1 || strings.ContainsAny(parts[3], "*+"))
			}
		}
	}
	if formulas && r.lettered {
		return false, false
	}
	return repeats || optionals && !formulas, optionals && !formulas
}

// bracketsOneCategory reports whether a rule has the linguists' (Det), which as an EBNF group would do nothing.
func (r *reader) bracketsOneCategory() bool {
	for _, alternative := range r.alternatives() {
		for _, t := range alternative {
			if t.kind == bare && t.text[0] == '(' && len(alternative) > 1 {
				if parts := hugged.FindStringSubmatch(t.text); parts != nil && parts[1]+parts[3] == "()" && r.canHug(parts[2]) {
					return true
				}
			}
		}
	}
	return false
}

func isColon(t token) bool { return strings.Contains(t.text, ":") }

func isSign(r rune) bool { return !isAlphanumeric(r) && !strings.ContainsRune(primes+"-", r) }

func (r *reader) canHug(name string) bool {
	compact := r.heads[string(text.FirstRune(name))].bare && !capitalized.MatchString(name) && r.lettered
	return r.heads[name].bare || unicode.IsUpper(text.FirstRune(name)) && !compact
}

// repeatsAngled reports whether the token at i is the + of "<digit>+".
func (r *reader) repeatsAngled(tokens []token, i int) bool {
	t := tokens[i]
	return t.glued && i > 0 && tokens[i-1].kind == angled && len(t.text) == 1 && strings.ContainsAny(t.text, "*+?") &&
		(i+1 == len(tokens) || !tokens[i+1].glued)
}

// bracketsInBNF reports whether unquoted BNF has braces or square brackets, and
// whether they look like EBNF's: around a bar, or as in "<item> {, <item>}".
func (r *reader) bracketsInBNF() (present, likely bool) {
	for _, d := range r.drafts {
		open := -1
		for i, t := range d.body {
			switch {
			case t.kind != bare:
			case open >= 0 && strings.ContainsAny(t.text, "]}"):
				inside := d.body[open+1 : i]
				repeated := open > 0 && len(inside) > 0 && d.body[open].text[0] == '{' && inside[len(inside)-1].text == d.body[open-1].text
				likely = likely || repeated || slices.ContainsFunc(inside, func(t token) bool { return t.kind == bar }) && len(inside) > 1
				present, open = true, -1
			case strings.ContainsAny(t.text, "[{"):
				open = i
			}
		}
	}
	return present, likely
}

// spareWords turns back into words the operators that make no sense as such: the
// + of "E -> E + T" and the parentheses of "F -> ( E )". Where words are not
// quoted, so are all that neither hug a symbol nor hold alternatives.
func (r *reader) spareWords(head token, body []token) {
	at := func(i int) token {
		if i < 0 || i >= len(body) {
			return token{kind: bar}
		}
		return body[i]
	}
	is := func(i int, marks string) bool {
		return at(i).kind == operator && strings.ContainsAny(at(i).text, marks)
	}
	spare := func(indexes ...int) {
		for _, i := range indexes {
			body[i].kind = quoted
		}
		if r.quoting {
			r.report(Note, body[indexes[0]].at, "read this %s as a word, since it makes no sense here as an EBNF operator; quote it to say so", body[indexes[0]].text)
		}
	}
	type group struct {
		open   int
		hasBar bool
	}
	var groups []group
	for i, t := range body {
		before, after := at(i-1), at(i+1)
		switch {
		case t.kind == bar && len(groups) > 0:
			groups[len(groups)-1].hasBar = true
		case is(i, "("):
			groups = append(groups, group{open: i})
		case is(i, ")") && len(groups) > 0:
			g := groups[len(groups)-1]
			groups = groups[:len(groups)-1]
			pointless := g.open == i-2 && r.isCategory(before) && at(g.open-1).kind == bar && after.kind == bar
			if pointless || !r.quoting && !g.hasBar && (!is(i+1, "*+?") || !after.glued) {
				spare(g.open, i)
			}
		case is(i, "*+?"):
			infix := !t.glued && r.isCategory(before) && r.isCategory(after) && (before.text == head.text || after.text == head.text)
			if infix || !r.quoting && (!t.glued || before.kind == bar || is(i-1, "([{")) {
				spare(i)
			}
		}
	}
}
