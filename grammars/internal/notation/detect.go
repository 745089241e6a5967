package notation

// This file chooses among the notations that have no reader of their own, by the
// evidence in the text, and says so wherever another reading was possible.

import (
	"iter"
	"regexp"
	"strings"

	"chartwalk/internal/base/text"
)

// clitic is a word that begins with an apostrophe, not with a quote.
var clitic = regexp.MustCompile(`^['’](?:s|d|m|t|ll|re|ve|em)$`)

func (r *reader) detect(seen remarks) {
	r.lettered = r.allHeadsAreLetters()
	terminator := r.likelyTerminator()
	if r.options.Notation != "" {
		r.notation = notationNamed(r.options.Notation)
		if r.notation.terminator != "" || terminator == "." && !r.quoting && !r.notation.operators || r.notation.name == "textbook" {
			terminator = r.notation.terminator
		}
	}
	r.removeTerminators(terminator)
	r.settleWeights()
	r.findRanges()
	if r.arrow == noArrow {
		r.spacesAreBars()
	}
	if r.options.Notation == "" {
		r.findLists()
		r.notation = r.likelyNotation(terminator)
	}
	r.notation.commas = r.notation.operators && r.quoting && (terminator != "" || r.arrow == "=")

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
	case endings[","] >= max(n-1, 2):
		return ","
	}
	return ""
}

func (r *reader) removeTerminators(terminator string) {
	if n := len(r.drafts); terminator == "" && n > 0 && endingOf(r.drafts[n-1].body) == "." {
		if last := r.drafts[n-1].body[len(r.drafts[n-1].body)-1]; len(last.text) > 1 && last.text == strings.ToLower(last.text) {
			r.report(Note, last.at, "read %s as one word, full stop included, because the other rules do not end in one", text.Quote(last.text))
		}
	}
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

func (r *reader) likelyNotation(terminator string) notation {
	name := "textbook"
	if len(r.drafts) > 0 && r.drafts[0].head.kind == angled {
		name = "bnf"
	}
	switch {
	case r.quoting && terminator == "" && r.arrow != "::=" && r.arrow != "=" && r.bracketsOneCategory():
		r.report(Note, wholeFile, "read (X) as optional, as linguists write it; --notation ebnf makes it only a group")
		return notation{name: "linguist", operators: true, optionals: true}
	case r.quoting && r.usesOperators():
		r.report(Note, wholeFile, "read as EBNF, with ( ) [ ] { } ? * + as operators; --notation textbook makes them words")
		return notationNamed("ebnf")
	case r.quoting && name == "textbook":
		return notationNamed("nltk")
	case r.quoting:
		return notationNamed(name)
	}
	if present, likely := r.bracketsInBNF(); name == "bnf" && likely {
		r.report(Note, wholeFile, "read [ ] as optional and { } as repeated; --notation bnf makes them words")
		return notationNamed("ebnf")
	} else if name == "bnf" && present {
		r.report(Note, wholeFile, "read [ ] and { } as words; --notation ebnf makes them optional and repeated")
	}
	repeats, optionals := r.huggingOperators()
	switch compact := name == "textbook" && r.looksCompact(); {
	case terminator == "." && !compact:
		return notationNamed("grammophone")
	case optionals:
		r.report(Note, wholeFile, "read (X) as optional and X* as repeated, where they hug a name; --notation %s makes the marks words", name)
		return notationNamed("linguist")
	case repeats:
		r.report(Note, wholeFile, "read X* as repeated and parentheses as words; --notation %s makes both words, and --notation linguist neither", name)
		return notation{name: "linguist", repeats: true, unglues: true}
	case compact:
		r.report(Note, wholeFile, "read as compact, a character a symbol; --notation textbook keeps the characters together")
		return notationNamed("compact")
	}
	return notationNamed(name)
}
