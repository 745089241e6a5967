package notation

// The one rule reader: a recursive descent over the tokens of each draft.

import (
	"encoding/binary"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/grammars/internal/format"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
)

// maxNesting bounds the reader's recursion.
const maxNesting = format.MaxNesting

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

type builder struct {
	*reader
	g            *Reading
	head         token
	rest         []token // of the rule being read
	depth        int
	written      map[string]int    // the line of each rule, by its symbols
	helpers      map[string]Symbol // by operator and content
	helperRules  []Rule
	featureRules []*feature.Rule
	numbered     int    // helpers whose content was too long for a name
	bareHeads    []bool // by category: it is written without angle brackets
	uses         usage
	logarithms   bool
}

// alternative is one right-hand side, before it has a category.
type alternative struct {
	symbols []Symbol
	weight  float64
	at      int
}

func (r *reader) build() *Reading {
	g := &Reading{Categories: roomFor(len(r.heads)), Words: roomFor(len(r.drafts)), Notation: r.notation.name, Samples: r.samples, Tokens: r.tokens, Aliases: r.aliases}
	b := &builder{reader: r, g: g, written: make(map[string]int, len(r.drafts)), helpers: map[string]Symbol{}, logarithms: r.weightsAreLogarithms()}
	for _, d := range r.drafts {
		if g.Categories.Add(d.head.text) == len(b.bareHeads) {
			b.bareHeads = append(b.bareHeads, r.heads[d.head.text].bare)
		}
	}
	g.Rules = make([]Rule, 0, len(r.drafts))
	for i, d := range r.drafts {
		b.rule(d)
		r.drafts[i].body = nil // The tokens of a large file are most of its memory.
	}
	if len(r.drafts) == 0 && len(r.errors) == 0 {
		r.reportNoRules()
	}
	if r.options.Start != "" {
		r.startFeatures = nil
	}
	if r.features != nil && len(r.errors) == 0 {
		g.Features = r.features.Finish(b.featureRules, r.startFeatures)
	}
	b.normalizeWeights()
	g.Rules = append(g.Rules, b.helperRules...)
	g.RulesOf = make([][]int, len(g.Categories.List))
	for i, rule := range g.Rules {
		g.RulesOf[rule.Category] = append(g.RulesOf[rule.Category], i)
	}
	g.Characters = r.notation.characters && !slices.ContainsFunc(g.Words.List, func(word string) bool { return text.CharacterLength(word) < len(word) })
	g.Tokens = slices.DeleteFunc(g.Tokens, func(t format.Token) bool {
		_, used := g.Words.Index[t.Name]
		return !used
	})
	b.warnOfUndefined()
	return g
}

var commentedRule = regexp.MustCompile(`(?m)#+[ \t]*[^\s#]+[ \t]*(?:-+>|→|:*=)[ \t]*\S`)

func (r *reader) reportNoRules() {
	if at := commentedRule.FindStringIndex(r.text); at != nil {
		r.report(Error, at[0], "every rule is behind a #, which begins a comment; delete the # before each rule")
	} else if r.options.Notation != "" && indexStrongArrow(r.text) >= 0 {
		r.report(Error, wholeFile, "there is no rule in the %s notation here; try without --notation", r.options.Notation)
	} else {
		r.report(Error, wholeFile, "the grammar is empty: it has no rules; write one such as S -> 'a' S | 'a'")
	}
}

// rule = head arrow alternatives
func (b *builder) rule(d draft) {
	b.head, b.rest = d.head, d.body
	category := Symbol(b.g.Categories.Index[d.head.text])
	alternatives := b.alternativeList(d.head.at)
	if d.head.text == "" {
		b.report(Error, d.head.at, "this rule's category has no name")
	}
	if len(b.rest) > 0 {
		b.report(Error, b.rest[0].at, "nothing opens this %s; quote it to make it a word", b.rest[0].text)
	}
	for _, a := range alternatives {
		key := keyOf([]Symbol{category}, a.symbols)
		if d.features != nil {
			key += d.features.Key()
		}
		if line, ok := b.written[key]; ok {
			b.report(Warning, a.at, "this rule for %s is already on line %d, so it counts once", d.head.text, line)
			continue
		}
		if b.written[key] = b.line(a.at); d.features != nil {
			b.featureRules = append(b.featureRules, d.features)
		}
		b.g.Rules = append(b.g.Rules, Rule{category, a.symbols, a.weight, b.line(a.at)})
	}
}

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

func (b *builder) take() token {
	t := b.rest[0]
	b.rest = b.rest[1:]
	return t
}

func (b *builder) nextIsOperator(oneOf string) bool {
	return len(b.rest) > 0 && b.rest[0].kind == operator && strings.Contains(oneOf, b.rest[0].text)
}

// alternatives = sequence { "|" sequence }
func (b *builder) alternativeList(at int) []alternative {
	list := []alternative{b.sequence(at)}
	for len(b.rest) > 0 && b.rest[0].kind == bar {
		list = append(list, b.sequence(b.take().at))
	}
	return list
}

// sequence = { term } [ weight ]
func (b *builder) sequence(at int) alternative {
	a := alternative{weight: 1, at: at}
	if len(b.rest) > 0 && b.rest[0].kind != bar {
		a.at, a.symbols = b.rest[0].at, make([]Symbol, 0, min(len(b.rest), 8))
	}
	for len(b.rest) > 0 && b.rest[0].kind != bar && !b.nextIsOperator(")]}") {
		if b.rest[0].kind == weight {
			a.weight = b.weight(b.take())
		} else {
			a.symbols = b.term(a.symbols)
		}
	}
	return a
}

func (b *builder) weight(t token) float64 {
	value, err := strconv.ParseFloat(weightDigits(t.text), 64)
	switch {
	case err != nil || value < 0 && !b.logarithms:
		b.report(Error, t.at, "the weight %s is not a number from 0 up", text.Quote(t.text))
	case b.depth > 0:
		b.report(Error, t.at, "a weight belongs to a whole alternative; move it out of the group")
	}
	b.g.Weighted = true
	if b.logarithms {
		return value
	}
	return math.Abs(value)
}

// term = ( symbol | group ) { "?" | "*" | "+" }
func (b *builder) term(symbols []Symbol) []Symbol {
	t := b.take()
	if t.kind != operator && !t.optional && !b.nextIsOperator("?*+") {
		return b.appendSymbols(symbols, t)
	}
	var content [][]Symbol
	marks := map[bool]string{true: "?"}[t.optional]
	switch {
	case t.kind != operator:
		content = [][]Symbol{b.appendSymbols(nil, t)}
	case closers[t.text] == "":
		b.report(Error, t.at, "%s has nothing before it to repeat; quote it to make it a word", t.text)
		return symbols
	case t.text == "{" && b.notation.repeats: // The linguists' braces hold a choice.
		content = b.group(t)
	case t.text == "{":
		content, marks = b.group(t), "*"
	default:
		content = b.group(t)
		if t.text == "[" || b.notation.optionals && !b.nextIsOperator("?*+") {
			marks = "?"
		}
	}
	for b.nextIsOperator("?*+") {
		marks = combine(marks, b.take().text)
	}
	if marks == "+" {
		return append(append(symbols, b.once(content)...), b.helper(content, "*"))
	}
	if marks == "" {
		return append(symbols, b.once(content)...)
	}
	return append(symbols, b.helper(content, marks))
}

// combine reads two operators in a row as one; ISO's {a}+ means one or more.
func combine(first, second string) string {
	if first == "" || first == second || first == "*" && second == "+" {
		return second
	}
	return "*"
}

// group = "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}"
func (b *builder) group(open token) (content [][]Symbol) {
	if b.depth == maxNesting {
		b.report(Error, open.at, "groups are nested deeper than the limit of %d", maxNesting)
		b.rest = nil
		return nil
	}
	errors := len(b.errors)
	b.depth++
	seen := map[string]bool{}
	for _, a := range b.alternativeList(open.at) {
		if key := keyOf(a.symbols); !seen[key] {
			seen[key] = true
			content = append(content, a.symbols)
		}
	}
	b.depth--
	if b.nextIsOperator(closers[open.text]) {
		b.take()
	} else if b.rest = nil; len(b.errors) == errors {
		b.report(Error, open.at, "this %s is never closed; add %s, or quote it to make it a word", open.text, closers[open.text])
	}
	return content
}

func (b *builder) appendSymbols(symbols []Symbol, t token) []Symbol {
	if t.kind == bare {
		if i, ok := b.g.Categories.Index[t.text]; ok && i < len(b.bareHeads) && b.bareHeads[i] {
			return append(symbols, b.uses.note(Symbol(i), t, b.head))
		}
	}
	switch {
	case t.kind == nothing:
		return symbols
	case t.kind == angled:
		return append(symbols, b.uses.note(Symbol(b.g.Categories.Add(t.text)), t, b.head))
	case t.kind == matched || t.kind == bare && b.declared[t.text]:
		return append(symbols, ^Symbol(b.g.Words.Add(t.text)))
	case strings.TrimSpace(t.text) == "":
		b.report(Warning, t.at, "sentences are split at spaces, so a quoted space is read as empty")
	}
	for word := range strings.FieldsSeq(t.text) {
		symbols = append(symbols, b.uses.note(^Symbol(b.g.Words.Add(word)), t, b.head))
	}
	return symbols
}
