package grammars

// A notation is a few switches that steer split.go. This file sets them from the
// evidence in the text, and says so wherever another reading was possible.

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/text"
)

type notation struct {
	name       string
	terminator string // ends each rule
	characters bool   // each character is a symbol
	operators  bool   // ( ) [ ] { } ? * + are EBNF's
	commas     bool   // a comma only separates symbols, as in ISO EBNF
	repeats    bool   // * + ? are operators where they hug a category
	optionals  bool   // ( ) mark an optional part where they hug one
	unglues    bool   // punctuation comes off a category's name
}

var notations = []notation{
	{name: "nltk"},
	{name: "textbook", unglues: true},
	{name: "compact", characters: true},
	{name: "bnf", unglues: true},
	{name: "ebnf", operators: true},
	{name: "linguist", repeats: true, optionals: true, unglues: true},
	{name: "grammophone", terminator: "."},
	{name: "jhu"},
	{name: "jflap", characters: true},
}

// Notations returns the names that Options.Notation accepts.
func Notations() []string {
	return text.Map(notations, func(n notation) string { return n.name })
}

func notationNamed(name string) notation {
	return notations[slices.Index(Notations(), name)]
}

const ebnfOperators = "()[]{}?*+"

var (
	singleLetter = regexp.MustCompile(`^\pL\pM*(?:_?[\pN]+)?['’′″]*$`)
	clitic       = regexp.MustCompile(`^['’](?:s|d|m|t|ll|re|ve|em)$`)
	hugged       = regexp.MustCompile(`^(\(*)([\pL][\pL\pM\pN_'’-]*)([)*+?]*)$`)
	capitalized  = regexp.MustCompile(`^\p{Lu}\p{Ll}{2,}$`)
)

func (r *reader) detect(seen remarks) {
	terminator := r.likelyTerminator()
	if r.options.Notation != "" {
		r.notation = notationNamed(r.options.Notation)
		if r.notation.terminator != "" || terminator == "." && !r.quoting && !r.notation.operators || r.notation.name == "textbook" {
			terminator = r.notation.terminator
		}
	}
	r.removeTerminators(terminator)
	r.settleWeights()
	if r.options.Notation == "" {
		r.notation = r.likelyNotation(terminator)
	}
	r.notation.commas = r.notation.operators && (terminator != "" || seen.arrow == "=")

	for _, d := range r.drafts {
		if i := strings.IndexByte(d.head.text, '['); i > 0 && d.head.kind == bare {
			r.refuseFeatures(d.head.at + i)
		}
	}
	for _, t := range seen.unclosed {
		looksQuoted := strings.ContainsFunc(t.text, isAlphanumeric) && !clitic.MatchString(t.text)
		if r.quoting || looksQuoted && r.options.Notation == "" {
			r.report(Error, t.at, "this quote is never closed; add the closing quote, or write a quote mark that is a word as \"'\"")
		}
	}
	for _, at := range seen.runOn {
		if terminator == "" && !r.notation.operators {
			r.report(Warning, at, "this line has no arrow, so it was read as running on from the rule above; begin it with | if it is another alternative")
		}
	}
}

func (r *reader) likelyTerminator() string {
	endings := map[string]int{}
	for _, d := range r.drafts {
		endings[endingOf(d.body)]++
	}
	switch n := len(r.drafts); {
	case n == 0:
		return ""
	case endings[";"] == n || r.quoting && endings[";"] > 0 && endings[";"] >= endings["."]:
		return ";"
	case 3*endings["."] > 2*n || r.quoting && endings["."] > 0:
		return "."
	case n > 1 && endings[","] >= max(n-1, 2):
		return ","
	}
	return ""
}

func (r *reader) removeTerminators(terminator string) {
	if terminator == "" {
		return
	}
	if r.options.Notation == "" && !r.quoting {
		r.report(Note, wholeFile, "read the %q that closes each rule as punctuation; --notation textbook makes it a word", terminator)
	}
	for i, d := range r.drafts {
		if ending := endingOf(d.body); ending == terminator || terminator == "," && ending == "." {
			r.drafts[i].body = withoutEnding(d.body)
		}
	}
}

// alternatives yields each alternative of each rule, as if no rule had groups.
func (r *reader) alternatives() iter.Seq2[token, []token] {
	return func(yield func(token, []token) bool) {
		for _, d := range r.drafts {
			from := 0
			for i := 0; i <= len(d.body); i++ {
				if i < len(d.body) && d.body[i].kind != bar {
					continue
				}
				if !yield(d.head, d.body[from:i]) {
					return
				}
				from = i + 1
			}
		}
	}
}

// settleWeights decides which numbers are weights: a[0] and (1) alone are not,
// and bare numbers are only if every alternative ends in one.
func (r *reader) settleWeights() {
	var doubtful, numbers []*token
	firm, allNumbered, decimals, longer := false, true, false, false
	for _, alternative := range r.alternatives() {
		if len(alternative) == 0 {
			allNumbered = false
			continue
		}
		last := &alternative[len(alternative)-1]
		switch {
		case last.kind == weight && (strings.ContainsAny(last.text, ".eE") || last.text[0] == '[' && (!last.glued || r.quoting)):
			firm = true
		case last.kind == weight:
			doubtful = append(doubtful, last)
		}
		if allNumbered = allNumbered && last.kind == bare && isNumber(last.text); allNumbered {
			numbers = append(numbers, last)
			decimals, longer = decimals || strings.Contains(last.text, "."), longer || len(alternative) > 1
		}
	}
	for _, t := range doubtful {
		if !firm {
			t.kind, t.text = bare, strings.Join(strings.Fields(t.text), "")
		}
	}
	if allNumbered && decimals && longer {
		r.report(Note, wholeFile, "read the number that ends each alternative as its weight; quote a number to make it a word")
		for _, t := range numbers {
			t.kind = weight
		}
	}
}

func (r *reader) likelyNotation(terminator string) notation {
	name := "textbook"
	if len(r.drafts) > 0 && r.drafts[0].head.kind == angled {
		name = "bnf"
	}
	switch {
	case r.quoting && r.usesOperators():
		r.report(Note, wholeFile, "read as EBNF, with ( ) [ ] { } ? * + as operators; --notation textbook makes them words")
		return notationNamed("ebnf")
	case r.quoting && name == "textbook":
		return notationNamed("nltk")
	case r.quoting:
		return notationNamed(name)
	}
	repeats, optionals := r.huggingOperators()
	switch compact := name == "textbook" && r.looksCompact(); {
	case terminator == "." && !compact:
		return notationNamed("grammophone")
	case repeats || optionals:
		r.report(Note, wholeFile, "read (X) as optional and X* as repeated, where they hug a name; --notation %s makes the marks words", name)
		return notation{name: "linguist", repeats: repeats, optionals: optionals, unglues: true}
	case compact:
		r.report(Note, wholeFile, "read as compact, a character a symbol; --notation textbook keeps the characters together")
		return notationNamed("compact")
	}
	return notationNamed(name)
}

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
			if parts == nil {
				formulas = formulas || len(t.text) > 1 || !strings.ContainsAny(t.text, ".,?!")
			} else if name := parts[2]; r.canHug(name) && name != head.text {
				repeats = repeats || strings.ContainsAny(parts[3], "*+?")
				optionals = optionals || parts[1] != "" && (len(alternative) > 1 || strings.ContainsAny(parts[3], "*+"))
			}
		}
	}
	if formulas && r.allHeadsAreLetters() {
		return false, false
	}
	return repeats || optionals && !formulas, optionals && !formulas
}

func isSign(r rune) bool { return !isAlphanumeric(r) && !strings.ContainsRune(primes+"-", r) }

func (r *reader) canHug(name string) bool {
	return r.heads[name].bare || unicode.IsUpper(firstRune(name)) && !r.allHeadsAreLettersIn(name)
}

// allHeadsAreLettersIn reports whether name is a run of one-letter categories, as in the compact AB.
func (r *reader) allHeadsAreLettersIn(name string) bool {
	return r.heads[string(firstRune(name))].bare && !capitalized.MatchString(name) && r.allHeadsAreLetters()
}

// repeatsAngled reports whether the token at i is the + of "<digit>+".
func (r *reader) repeatsAngled(tokens []token, i int) bool {
	t := tokens[i]
	return t.glued && i > 0 && tokens[i-1].kind == angled && len(t.text) == 1 && strings.ContainsAny(t.text, "*+?") &&
		(i+1 == len(tokens) || !tokens[i+1].glued)
}

func (r *reader) allHeadsAreLetters() bool {
	if len(r.heads) > 300 {
		return false
	}
	for name := range r.heads {
		if !singleLetter.MatchString(name) {
			return false
		}
	}
	return true
}

// looksCompact reports whether one-letter categories are written with no space around them.
func (r *reader) looksCompact() bool {
	if !r.allHeadsAreLetters() {
		return false
	}
	spaced := false
	for _, alternative := range r.alternatives() {
		spaced = spaced || len(alternative) > 1 && alternative[1].kind != weight
	}
	for _, d := range r.drafts {
		for _, t := range d.body {
			if t.kind == bare && !r.isCategory(t) && !isEmptyMark(t.text) && r.hidesCategory(t, spaced) {
				return true
			}
		}
	}
	return false
}

// hidesCategory reports whether a token is a category run together with other symbols.
// Where the file does use spaces, "Sandy" and "NP" are taken for names.
func (r *reader) hidesCategory(t token, spaced bool) bool {
	found := false
	for _, piece := range r.characters(t) {
		switch upper := unicode.IsUpper(firstRune(piece.text)); {
		case r.isCategory(piece):
			found = found || upper || !spaced
		case spaced && upper:
			return false
		}
	}
	return found && (!spaced || !capitalized.MatchString(t.text))
}
