package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
)

// Options settle what a file leaves open. The zero value takes the likelier reading.
type Options struct {
	Notation string // one of Notations
	Start    string // the start category
	Empty    string // the symbol that stands for no words, or "none"
}

// Read reads a grammar from the bytes of a file; name appears in messages. If the
// text is at fault, the error is a SyntaxError.
//
// Reading goes in stages: scan cuts the text into drafts of rules,
// detect chooses a notation, split divides tokens as that notation does, and
// build turns the drafts into rules.
func Read(name string, data []byte, options Options) (*Grammar, error) {
	if options.Notation != "" && !slices.Contains(Notations(), options.Notation) {
		return nil, text.NoSuch("notation", options.Notation, Notations())
	}
	if len(data) > textfile.MaxSize {
		return nil, textfile.Explain(name, textfile.ErrTooBig)
	}
	content, format, err := textfile.Decode(data)
	if err != nil {
		return nil, textfile.Explain(name, err)
	}
	r := &reader{source: newSource(name, normalize(content)), options: options, heads: map[string]spelling{}}
	r.readDrafts()
	g := r.build()
	if len(r.errors) > 0 {
		return nil, SyntaxError(inOrder(r.errors))
	}
	if format.Guessed() && slices.ContainsFunc(g.Words(), func(word string) bool { return !isASCII(word) }) {
		r.report(Note, wholeFile, "some bytes are not UTF-8, so they were read as Windows-1252; save the file as UTF-8 if its words look wrong")
	}
	if err := r.chooseStart(g); err != nil {
		return nil, err
	}
	g.notes = inOrder(r.notes)
	return g, nil
}

// reader is the state that the stages share.
type reader struct {
	*source
	options  Options
	notation notation
	drafts   []draft
	heads    map[string]spelling // the names that have rules
	start    token               // the start category, if the file names one
	samples  []string
	arrow    string // the one that most rules use
	lettered bool   // each category is one letter
	quoting  bool   // the file puts its words in quotes
}

// spelling records how a name is written left of an arrow.
type spelling struct{ bare, angled bool }

// draft is one rule as written, with all its alternatives.
type draft struct {
	head token
	body []token
}

type tokenKind uint8

const (
	bare     tokenKind = iota // a category if it has a rule, else a word
	quoted                    // a word
	angled                    // a category
	bar                       // between alternatives
	weight                    // its text is as written, brackets included
	operator                  // one of EBNF's
	nothing                   // a mark for the empty string
	dropped                   // about to be removed
)

type token struct {
	text  string
	at    int // offset in the source
	kind  tokenKind
	glued bool // no space stands before it
}

func (r *reader) readDrafts() {
	switch named := r.options.Notation; {
	case named == "jflap" || named == "" && looksLikeXML(r.text):
		r.readJFLAP()
	case named == "jhu" || named == "" && looksLikeJHU(r.text):
		r.readJHU()
	default:
		r.unwrap()
		remarks := r.scan()
		r.detect(remarks)
		r.split()
		r.markEmpties()
	}
}

func (r *reader) isCategory(t token) bool {
	return t.kind == angled || t.kind == bare && r.heads[t.text].bare
}

func (r *reader) chooseStart(g *Grammar) error {
	name := r.options.Start
	if name == "" {
		name = r.start.text
	}
	if name == "" {
		return nil
	}
	start, ok := g.Category(normalize(name))
	if ok && len(g.RulesOf(start)) > 0 {
		g.start = start
		return nil
	}
	message := fmt.Sprintf("the start category %s has no rule: choose %s", text.Quote(name), text.List(g.Categories(), "or", 20))
	if r.options.Start != "" {
		r.start.at = wholeFile
	}
	r.report(Error, r.start.at, "%s%s", message, text.Suggest(name, g.Categories()))
	return SyntaxError(r.errors)
}

// normalize erases differences that the eye cannot see: kinds of space, and how accents are stored.
func normalize(s string) string {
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
	}, strings.TrimSuffix(s, "\x1a"))
	return norm.NFC.String(s)
}

func isASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII })
}
