// Package notation turns the text of a grammar, in any of the notations that
// courses hand out, into plain rules.
//
// A format with a specification has a reader of its own, here or in package format. All other text
// goes to the loose reader, in stages: scan cuts it into drafts of rules, detect chooses a notation, and split
// divides tokens as that notation does. Either way, build turns drafts into rules.
package notation

import (
	"cmp"
	"strings"

	"chartwalk/grammars/internal/format"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
)

// Options settle what a file leaves open.
type Options struct{ File, Notation, Start, Empty string }

// Read returns what a text says, or else every error in it, in order.
func Read(content string, options Options) (*Reading, []Problem) {
	content = text.Normalize(strings.TrimSuffix(content, "\x1a")) // DOS ends a file with Ctrl-Z.
	r := &reader{source: newSource(content), options: options, heads: map[string]spelling{}}
	g := r.read()
	if r.doubtsQuotes(g) {
		again := &reader{source: newSource(content), options: options, heads: map[string]spelling{}, plainQuotes: true}
		if other := again.read(); len(again.errors) == 0 && 2*len(other.Suspects) < len(g.Suspects) && again.notation.characters {
			again.report(Note, wholeFile, "read quote marks as words, since the other words have none; --notation nltk makes them quotes")
			r, g = again, other
		}
	}
	if len(r.errors) > 0 {
		return nil, inOrder(r.errors)
	}
	g.Notes = inOrder(r.notes)
	return g, nil
}

func (r *reader) read() *Reading {
	r.readDrafts()
	g := r.build()
	if len(r.errors) == 0 {
		r.chooseStart(g)
		r.doubtStart(g)
	}
	return g
}

// reader is the state that the stages share.
type reader struct {
	*source
	options       Options
	notation      notation
	drafts        []draft
	heads         map[string]spelling // the names that have rules
	start         token               // the start category, if the file names one
	samples       []string
	arrow         string // the one that most rules use
	tokens        []format.Token
	declared      map[string]bool // their names
	alone         map[string]bool // the symbols as the scanner cut them; made on demand
	features      *feature.Builder
	startFeatures *feature.Rule
	aliases       map[string]string
	firmWeights   bool // a mark says which numbers are weights
	plainQuotes   bool // a quote mark is a word like any other
	lettered      bool // each category is one letter
	quoting       bool // the file puts its words in quotes
}

// spelling records how a name is written left of an arrow.
type spelling struct{ bare, angled bool }

// draft is one rule as written, with all its alternatives.
type draft struct {
	head     token
	body     []token
	features *feature.Rule
	note     *token // a number in a comment after it
}

type tokenKind uint8

const (
	bare     tokenKind = iota // a category if it has a rule, else a word
	quoted                    // a word
	angled                    // a category
	matched                   // a word that names a pattern
	bar                       // between alternatives
	weight                    // its text is as written, brackets included
	operator                  // one of EBNF's
	nothing                   // a mark for the empty string
	dropped                   // about to be removed
)

type token struct {
	text     string
	at       int // offset in the source
	kind     tokenKind
	glued    bool // no space stands before it
	optional bool // a pattern that may match no word
	firm     bool // a category, whatever its name
}

func (r *reader) readDrafts() {
	named := r.options.Notation
	if g := format.Read(r.text, named, r.options.File); g != nil {
		r.adopt(g)
		for line := range strings.Lines(r.text) {
			if comment := strings.TrimLeft(line, "%/#"); comment != line {
				r.noteSample("#" + comment)
			}
		}
		return
	}
	if (named == "" || named == "nltk") && !r.plainQuotes && r.readNLTK() {
		r.settleWeights()
		r.markEmpties()
		return
	}
	for _, n := range notations {
		if n.read != nil && (n.name == named || named == "" && n.recognizes(r.text)) {
			r.notation = n
			n.read(r)
			return
		}
	}
	r.unwrap()
	r.detect(r.scan())
	r.split()
	r.markEmpties()
}

func (r *reader) isCategory(t token) bool {
	return t.kind == angled || t.kind == bare && r.heads[t.text].bare
}

func (r *reader) chooseStart(g *Reading) {
	name := cmp.Or(r.options.Start, r.start.text)
	if name == "" {
		return
	}
	if start, ok := g.Categories.Category(text.Normalize(name)); ok && len(g.RulesOf[start]) > 0 {
		g.Start = Symbol(start)
		return
	}
	if r.options.Start != "" {
		r.start.at = wholeFile
	}
	var names []string
	for category, rules := range g.RulesOf {
		if len(rules) > 0 {
			names = append(names, g.Categories.List[category])
		}
	}
	r.report(Error, r.start.at, "the start category %s has no rule: choose %s%s", text.Quote(name), text.List(names, "or", 20), text.Suggest(name, names))
}
