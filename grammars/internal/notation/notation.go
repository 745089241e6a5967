package notation

import (
	"slices"

	"chartwalk/grammars/internal/format"
	"chartwalk/internal/base/text"
)

// notation is a format with a reader of its own, or a few switches that steer split.go.
type notation struct {
	name string

	recognizes func(content string) bool
	read       func(*reader) // fills in the drafts

	specified  bool   // no guess applies to it
	literal    bool   // white space alone parts its symbols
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
	{name: "jhu", recognizes: looksLikeJHU, read: (*reader).readJHU, specified: true, literal: true},
	{name: "jflap", recognizes: looksLikeXML, read: (*reader).readJFLAP, characters: true, specified: true},
	{name: "treebank", recognizes: looksLikeTreebank, read: (*reader).readTreebank, literal: true},
}

// All returns the names that Options.Notation accepts.
func All() []string {
	return append(text.Map(notations, func(n notation) string { return n.name }), format.Names()...)
}

func notationNamed(name string) notation {
	return notations[slices.Index(All(), name)]
}
