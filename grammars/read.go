package grammars

import (
	"slices"
	"strings"
	"sync"

	"chartwalk/grammars/internal/notation"
	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
)

// Options settle what a file leaves open. The zero value takes the likelier reading.
type Options struct {
	Notation string // one of Notations
	Start    string // the start category
	Empty    string // the symbol that stands for no words, or "none"
	Encoding string // of the bytes, such as "gbk"
	Sentence string // one that will be parsed, as evidence of the encoding
}

// Notations returns the names that Options.Notation accepts.
func Notations() []string { return notation.All() }

// Read reads a grammar from the bytes of a file; name appears in messages. If the
// text is at fault, the error is a SyntaxError.
func Read(name string, data []byte, options Options) (*Grammar, error) {
	if options.Notation != "" && !slices.Contains(Notations(), options.Notation) {
		return nil, text.NoSuch("notation", options.Notation, Notations())
	}
	if len(data) > textfile.MaxSize {
		return nil, textfile.Explain(name, textfile.ErrTooBig)
	}
	content, format, err := textfile.Hints{Encoding: options.Encoding, Words: options.Sentence}.Decode(data)
	if err != nil {
		return nil, textfile.Explain(name, err)
	}
	reading, faults := notation.Read(content, notation.Options{File: name, Notation: options.Notation, Start: options.Start, Empty: options.Empty})
	if faults != nil {
		if format.Guess() != "" {
			faults[0].Message += " (" + format.Guess() + ")"
		}
		return nil, SyntaxError(problemsIn(name, faults))
	}
	g := newGrammar(reading)
	g.notes = problemsIn(name, reading.Notes)
	if format.Guess() != "" && (strings.Contains(content, "→") || !text.IsASCII(strings.Join(slices.Concat(g.Words(), g.Categories()), ""))) {
		g.notes = slices.Insert(g.notes, 0, Problem{Severity: Note, File: name, Message: format.Guess()})
	}
	return g, nil
}

func newGrammar(r *notation.Reading) *Grammar {
	g := &Grammar{
		categories: r.Categories, words: r.Words, rules: make([]Rule, len(r.Rules)), rulesOf: r.RulesOf, start: Symbol(r.Start), weighted: r.Weighted,
		notation: r.Notation, characters: r.Characters, samples: r.Samples, aliases: r.Aliases, features: r.Features, suspects: appendSymbols(nil, r.Suspects),
	}
	total := 0
	for _, rule := range r.Rules {
		total += len(rule.RHS)
	}
	symbols := make([]Symbol, 0, total) // of all rules, end to end
	for i, rule := range r.Rules {
		g.rules[i] = Rule{Category: Symbol(rule.Category), Weight: rule.Weight, Line: rule.Line}
		if from := len(symbols); len(rule.RHS) > 0 {
			symbols = appendSymbols(symbols, rule.RHS)
			g.rules[i].RHS = slices.Clip(symbols[from:])
		}
	}
	g.setTokens(r.Tokens)
	g.nullable = sync.OnceValue(func() []bool { return g.deriving(false) })
	g.lexicon = sync.OnceValue(func() *lexicon { return newLexicon(g) })
	return g
}

func appendSymbols(symbols []Symbol, read []notation.Symbol) []Symbol {
	for _, s := range read {
		symbols = append(symbols, Symbol(s))
	}
	return symbols
}

func problemsIn(file string, read []notation.Problem) (problems []Problem) {
	for _, p := range read {
		problems = append(problems, Problem{Severity(p.Severity), file, p.Line, p.Column, p.Message, p.Excerpt})
	}
	return problems
}
