package notation

// This file turns drafts into plain rules, whatever notation they came from. A draft is one rule as written: a head
// (the name before the arrow) and a body of tokens. This is a recursive descent over those tokens, and each
// function that reads a part of a rule has that part's production as its comment. A group or an operator becomes a
// helper category, which ebnf.go makes.

import (
	"encoding/binary"
	"math"
	"regexp"
	"slices"
	"strings"

	"chartwalk/grammars/internal/format"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
)

// maxNesting bounds the builder's recursion.
const maxNesting = format.MaxNesting

// These are EBNF's operators, by what they do.
const (
	closingBrackets = ")]}"
	repeatOperators = "?*+"
)

var closerOf = map[string]string{"(": ")", "[": "]", "{": "}"}

type builder struct {
	*reader
	g            *Reading
	logarithms   bool            // the weights are logarithms
	isBareHead   []bool          // by category: some rule's head spells it NP, and not <NP>
	lineOf       map[string]int  // the line of each rule so far, by the key that addRule makes
	featureRules []*feature.Rule // featureRules[i] belongs to g.Rules[i], if the rules have features
	uses         usage           // where each symbol is first used, for warnOfUndefined

	helpers     map[string]Symbol // by operator and content
	helperRules []Rule
	numbered    int // the last number that a helper's name was given

	// The draft being read.
	head  token
	rest  []token // the tokens not yet read
	depth int     // how many groups are open
}

// defaultWeight is the weight of a rule that is written without one.
const defaultWeight = 1

// alternative is one right side, before it has a category.
type alternative struct {
	symbols []Symbol
	weight  float64
	at      int
}

// build returns the grammar that the drafts describe. Its start is the first category.
func (r *reader) build() *Reading {
	b := r.newBuilder()
	for i, d := range r.drafts {
		b.rule(d)
		r.drafts[i].body = nil // The tokens of a large file are most of its memory.
	}
	if len(r.drafts) == 0 && len(r.errors) == 0 {
		r.reportNoRules()
	}
	b.finish()
	b.warnOfUndefined()
	return b.g
}

// newBuilder begins a grammar, and numbers the categories that have rules in the order of those rules.
func (r *reader) newBuilder() *builder {
	g := &Reading{
		Categories: makeNames(len(r.heads)),
		Words:      makeNames(len(r.drafts)),
		Rules:      make([]Rule, 0, len(r.drafts)),
		Notation:   r.notation.name,
		Samples:    r.samples,
		Tokens:     r.patterns,
		Aliases:    r.aliases,
	}
	b := &builder{
		reader:     r,
		g:          g,
		logarithms: r.weightsAreLogarithms(),
		lineOf:     make(map[string]int, len(r.drafts)),
		helpers:    map[string]Symbol{},
	}
	for _, d := range r.drafts {
		category := g.Categories.Add(d.head.text)
		if isNew := category == len(b.isBareHead); isNew {
			b.isBareHead = append(b.isBareHead, r.heads[d.head.text].bare)
		}
	}
	return b
}

// finish fills in the parts of the grammar that depend on all of its rules.
func (b *builder) finish() {
	g := b.g
	if b.options.Start != "" { // The file's features were meant for the file's own start.
		b.startFeatures = nil
	}
	if b.features != nil && len(b.errors) == 0 {
		g.Features = b.features.Finish(b.featureRules, b.startFeatures)
	}
	b.normalizeWeights()

	g.Rules = append(g.Rules, b.helperRules...)
	g.RulesOf = make([][]int, len(g.Categories.List))
	for i, rule := range g.Rules {
		g.RulesOf[rule.Category] = append(g.RulesOf[rule.Category], i)
	}

	isSeveralCharacters := func(word string) bool { return text.CharacterLength(word) < len(word) }
	// A sentence is cut into characters only if that can give every word of the grammar.
	g.Characters = b.notation.symbolPerCharacter && !slices.ContainsFunc(g.Words.List, isSeveralCharacters)
	// A pattern that no rule uses is dropped.
	g.Tokens = slices.DeleteFunc(g.Tokens, func(t format.Token) bool {
		_, used := g.Words.Index[t.Name]
		return !used
	})
}

// commentedRule matches "# S -> NP".
var commentedRule = regexp.MustCompile(`(?m)#+[ \t]*[^\s#]+[ \t]*(?:-+>|→|:*=)[ \t]*\S`)

// reportNoRules gives the likeliest reason why a file has no rule.
func (r *reader) reportNoRules() {
	switch span := commentedRule.FindStringIndex(r.text); {
	case span != nil:
		r.report(Error, span[0], "every rule is behind a #, which begins a comment; delete the # before each rule")
	case r.options.Notation != "" && hasStrongArrow(r.text):
		r.report(Error, wholeFile, "there is no rule in the %s notation here; try without --notation",
			r.options.Notation)
	default:
		r.report(Error, wholeFile, "the grammar is empty: it has no rules; write one such as S -> 'a' S | 'a'")
	}
}

// take moves past the draft's next token, and returns it.
func (b *builder) take() token {
	t := b.rest[0]
	b.rest = b.rest[1:]
	return t
}

func (b *builder) sees(kind tokenKind) bool { return len(b.rest) > 0 && b.rest[0].kind == kind }

// seesOperator reports whether the next token is an operator whose character is in oneOf.
func (b *builder) seesOperator(oneOf string) bool {
	return b.sees(operator) && strings.Contains(oneOf, b.rest[0].text)
}

// rule = head arrow alternativeList
func (b *builder) rule(d draft) {
	b.head = d.head
	b.rest = d.body
	category := Symbol(b.g.Categories.Index[d.head.text])
	alternatives := b.alternativeList(d.head.at)
	if d.head.text == "" {
		b.report(Error, d.head.at, "this rule's category has no name")
	}
	if len(b.rest) > 0 { // Only a closing bracket stops alternativeList early.
		closer := b.rest[0]
		b.report(Error, closer.at, "nothing opens this %s; quote it to make it a word", closer.text)
	}
	for _, a := range alternatives {
		b.addRule(category, a, d.features)
	}
}

// addRule adds an alternative as a rule of the grammar, unless that has the same rule already.
func (b *builder) addRule(category Symbol, a alternative, features *feature.Rule) {
	key := keyOf([]Symbol{category}, a.symbols)
	if features != nil {
		key += features.Key()
	}
	if line, repeated := b.lineOf[key]; repeated {
		b.report(Warning, a.at, "this rule for %s is already on line %d, so it counts once", b.head.text, line)
		return
	}
	line := b.lineNumber(a.at)
	b.lineOf[key] = line
	b.g.Rules = append(b.g.Rules, Rule{Category: category, RHS: a.symbols, Weight: a.weight, Line: line})
	if features != nil {
		b.featureRules = append(b.featureRules, features)
	}
}

// keyOf encodes some lists of symbols as a map key. Two keys are equal only if their lists are.
func keyOf(lists ...[]Symbol) string {
	key := make([]byte, 0, 64)
	for _, list := range lists {
		key = binary.AppendVarint(key, int64(len(list)))
		for _, s := range list {
			key = binary.AppendVarint(key, int64(s))
		}
	}
	return string(key)
}

// alternativeList reads the alternatives that follow the head or the bracket at an offset.
//
//	alternativeList = sequence { "|" sequence }
func (b *builder) alternativeList(at int) []alternative {
	list := []alternative{b.sequence(at)}
	for b.sees(bar) {
		separator := b.take()
		list = append(list, b.sequence(separator.at))
	}
	return list
}

// sequence reads one alternative. An empty one has no token to give it an offset, so it gets the offset at.
//
//	sequence = { term } [ weight ]
func (b *builder) sequence(at int) alternative {
	const usualLength = 8
	a := alternative{weight: defaultWeight, at: at}
	if !b.atBarOrEnd() {
		a.at = b.rest[0].at
		a.symbols = make([]Symbol, 0, min(len(b.rest), usualLength))
	}
	for !b.atBarOrEnd() && !b.seesOperator(closingBrackets) {
		if b.sees(weight) {
			a.weight = b.weight()
		} else {
			a.symbols = b.term(a.symbols)
		}
	}
	return a
}

func (b *builder) atBarOrEnd() bool { return len(b.rest) == 0 || b.rest[0].kind == bar }

// weight = "[" number [ "/" number ] "]" | "(" number ")" | number
func (b *builder) weight() float64 {
	t := b.take()
	value, ok := weightValue(t.text)
	switch {
	case !ok, value < 0 && !b.logarithms:
		b.report(Error, t.at, "the weight %s is not a number from 0 up", text.Quote(t.text))
	case b.depth > 0:
		b.report(Error, t.at, "a weight belongs to a whole alternative; move it out of the group")
	}
	b.g.Weighted = true
	if b.logarithms {
		return value
	}
	return math.Abs(value) // This turns -0 into 0. Any other negative weight was an error above.
}

// term reads one term, and appends its symbols to those before it.
//
//	term = ( symbol | group ) { "?" | "*" | "+" }
func (b *builder) term(symbols []Symbol) []Symbol {
	t := b.take()
	var content [][]Symbol // the alternatives that the operator applies to
	op := ""               // "?", "*", "+", or "" for a plain group
	switch {
	case t.kind == operator && closerOf[t.text] == "":
		b.report(Error, t.at, "%s has nothing before it to repeat; quote it to make it a word", t.text)
		return symbols
	case t.kind == operator:
		content = b.group(t)
		op = b.impliedOperator(t.text)
	case t.optional: // It is a pattern such as [0-9]*, which is read as an optional [0-9]+.
		content = [][]Symbol{b.appendSymbols(nil, t)}
		op = "?"
	case b.seesOperator(repeatOperators):
		content = [][]Symbol{b.appendSymbols(nil, t)}
	default:
		return b.appendSymbols(symbols, t)
	}
	for b.seesOperator(repeatOperators) {
		next := b.take()
		op = combine(op, next.text)
	}
	return b.appendRepeat(symbols, content, op)
}

// impliedOperator returns the operator that the brackets of the group just read stand for: in EBNF, [x] is x? and {x}
// is x*. In the linguists' notation, which writes repeats as x*, braces only hold a choice, and (x) is x? unless an
// operator follows.
func (b *builder) impliedOperator(opener string) string {
	switch {
	case opener == "[":
		return "?"
	case opener == "{" && !b.notation.hasLinguistRepeats:
		return "*"
	case opener == "(" && b.notation.parensMeanOptional && !b.seesOperator(repeatOperators):
		return "?"
	}
	return ""
}

// combine merges two operators in a row into one: x?? is x?, and x+? is x*. But * and then + give +, because ISO
// EBNF's {x}+ means one or more.
func combine(first, second string) string {
	switch {
	case first == "", first == second:
		return second
	case first == "*" && second == "+":
		return "+"
	}
	return "*"
}

// group reads on from an opening bracket, and returns the alternatives inside, without duplicates.
//
//	group = "(" alternativeList ")" | "[" alternativeList "]" | "{" alternativeList "}"
func (b *builder) group(opener token) [][]Symbol {
	if b.depth == maxNesting {
		b.report(Error, opener.at, "groups are nested deeper than the limit of %d", maxNesting)
		b.rest = nil
		return nil
	}
	errorsBefore := len(b.errors)
	b.depth++
	alternatives := b.alternativeList(opener.at)
	b.depth--

	var content [][]Symbol
	seen := map[string]bool{}
	for _, a := range alternatives {
		if key := keyOf(a.symbols); !seen[key] {
			seen[key] = true
			content = append(content, a.symbols)
		}
	}

	closer := closerOf[opener.text]
	if b.seesOperator(closer) {
		b.take()
		return content
	}
	b.rest = nil
	if len(b.errors) == errorsBefore { // An error inside the group would be the cause.
		b.report(Error, opener.at, "this %s is never closed; add %s, or quote it to make it a word",
			opener.text, closer)
	}
	return content
}

// appendSymbols appends the symbols that a token stands for. A quoted 'New York' is two words. The Symbol of word
// number i is ^i, which is negative.
func (b *builder) appendSymbols(symbols []Symbol, t token) []Symbol {
	if category, ok := b.bareCategory(t); ok {
		b.uses.note(category, t, b.head)
		return append(symbols, category)
	}
	switch {
	case t.kind == emptyString:
		return symbols
	case t.kind == angled:
		category := Symbol(b.g.Categories.Add(t.text))
		b.uses.note(category, t, b.head)
		return append(symbols, category)
	case t.kind == pattern, t.kind == bare && b.isPattern[t.text]:
		name := ^Symbol(b.g.Words.Add(t.text))
		return append(symbols, name)
	case strings.TrimSpace(t.text) == "":
		b.report(Warning, t.at, "sentences are split at spaces, so a quoted space is read as empty")
	}
	for field := range strings.FieldsSeq(t.text) {
		word := ^Symbol(b.g.Words.Add(field))
		b.uses.note(word, t, b.head)
		symbols = append(symbols, word)
	}
	return symbols
}

// bareCategory returns the category that a bare token (one without quotes or angle brackets) names. NP names a
// category only if some rule's head is NP; a rule for <NP> is not enough.
func (b *builder) bareCategory(t token) (Symbol, bool) {
	if t.kind != bare {
		return 0, false
	}
	i, ok := b.g.Categories.Index[t.text]
	return Symbol(i), ok && i < len(b.isBareHead) && b.isBareHead[i]
}
