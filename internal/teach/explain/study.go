package explain

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/spell"
)

// pathBudget, divided by the number of categories, is how many findings get their
// path: each search can cover the whole grammar.
const pathBudget = 4_000_000

// Study is the analysis of a grammar, with its FIRST and FOLLOW sets.
type Study struct {
	*grammars.Analysis
	grammar    *grammars.Grammar
	collisions func() ([]Collision, bool)
	table      *lookahead.Table // nil if the grammar is too large for the sets
}

// NewStudy analyses a grammar. Its sets are worked out when they are first asked for.
func NewStudy(g *grammars.Grammar) *Study {
	s := &Study{Analysis: g.Analyze(), grammar: g}
	s.collisions = sync.OnceValues(s.findCollisions)
	if table := lookahead.For(g); table.Complete() {
		s.table = table
	}
	return s
}

// PrepareSets does that slow work now, so that each later question is quick.
func (s *Study) PrepareSets(ctx context.Context) {
	for i := 0; s.table != nil && i < len(s.grammar.Words()) && ctx.Err() == nil; i++ {
		s.table.Of(^grammars.Symbol(i))
	}
	if ctx.Err() == nil {
		s.collisions()
	}
}

// Sets returns the words that can begin a category and those that can follow it,
// and whether it can end a sentence. It reports false for too large a grammar.
func (s *Study) Sets(category grammars.Symbol) (first, follow []string, last, ok bool) {
	if s.table == nil {
		return nil, nil, false, false
	}
	first, follow = []string{}, []string{}
	for i, word := range s.grammar.Words() {
		facts := s.table.Of(^grammars.Symbol(i))
		if facts.Begins(category) {
			first = append(first, word)
		}
		if facts.Follows(category) {
			follow = append(follow, word)
		}
	}
	return first, follow, s.table.End().Follows(category), true
}

// SetsText writes the two sets as textbooks do, with ε for nullable and $ for the end.
func (s *Study) SetsText(category grammars.Symbol, limit int) (first, follow string) {
	firstWords, followWords, last, ok := s.Sets(category)
	if !ok {
		return "(too many categories and words to work out)", ""
	}
	spell := func(words []string, mark string, marked bool) string {
		labels := text.Map(words[:min(len(words), limit)], func(word string) string {
			symbol, _ := s.grammar.Word(word)
			return s.grammar.Label(symbol)
		})
		if marked {
			labels = append([]string{mark}, labels...)
		}
		if len(words) > limit {
			labels = append(labels, "+"+text.Number(len(words)-limit)+" more")
		}
		return "{" + strings.Join(labels, " ") + "}"
	}
	return spell(firstWords, "ε", s.grammar.Nullable(category)), spell(followWords, "$", last)
}

// Finding is one fact about a category.
type Finding struct {
	Category grammars.Symbol
	Line     int
	Tag      string // one word
	Text     string
	Warning  bool // it is more likely a mistake than a choice
}

// Findings lists what is notable about each category, in the order of the file.
func (s *Study) Findings() (findings []Finding) {
	for category := range grammars.Symbol(len(s.grammar.Categories())) {
		findings = append(findings, s.About(category, len(findings)*len(s.grammar.Categories()) < pathBudget)...)
	}
	if g := s.grammar; g.Features() != nil {
		for _, doubt := range g.Features().Doubts() {
			findings = append(findings, Finding{g.Rules()[doubt.Rule].Category, g.Rules()[doubt.Rule].Line, "doubtful", doubt.Message, true})
		}
		findings = slices.CompactFunc(findings, func(a, b Finding) bool { return a == b })
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return a.Line - b.Line })
	return findings
}

// About lists what is notable about one category. Without paths it is quick on any grammar.
func (s *Study) About(category grammars.Symbol, paths bool) (findings []Finding) {
	g := s.grammar
	if len(g.RulesOf(category)) == 0 {
		return nil // The reader has warned of it, with its place.
	}
	add := func(list []grammars.Symbol, tag string, warning bool, detail func() string) {
		if _, is := slices.BinarySearch(list, category); is {
			findings = append(findings, Finding{category, g.Rules()[g.RulesOf(category)[0]].Line, tag, g.Label(category) + " is " + tag + detail(), warning})
		}
	}
	add(s.Nullable, "nullable", false, func() string { return ": it can match no words" })
	add(s.LeftRecursive, "left-recursive", false, func() string {
		if !paths {
			return ""
		}
		path, hidden := s.LeftRecursion(category)
		kind := map[bool]string{true: "direct", false: "indirect"}[len(path) == 2]
		if hidden {
			kind = "hidden behind symbols that can be empty"
		}
		return fmt.Sprintf(" (%s): %s", kind, s.path(path, " calls ")+s.byRules(path))
	})
	add(s.Cyclic, "cyclic", g.Features() == nil, func() string {
		if !paths || g.Features() != nil {
			return ""
		}
		return ", so it has endless trees: " + s.path(s.Cycle(category), " can be just ")
	})
	add(s.Unreachable, "unreachable", true, func() string { return ": nothing leads to it from " + g.Label(g.Start()) })
	add(s.Unproductive, "unproductive", true, func() string { return ": none of its rules can ever finish" })
	if total, off := s.Total(category); off {
		findings = append(findings, Finding{category, g.Rules()[g.RulesOf(category)[0]].Line, "unnormalized", fmt.Sprintf("the probabilities of %s add up to %.4g, not 1", g.Label(category), total), true})
	}
	return findings
}

// Total adds up a category's probabilities, and reports whether they miss 1 by more than rounding would.
func (s *Study) Total(category grammars.Symbol) (total float64, off bool) {
	g := s.grammar
	for _, rule := range g.RulesOf(category) {
		total += g.Rules()[rule].Weight
	}
	name := g.Name(category)
	isHelper := strings.HasPrefix(name, "(") || strings.ContainsAny(name[len(name)-min(len(name), 1):], "?*") // EBNF's have no weights to give.
	return total, g.Weighted() && !isHelper && len(g.RulesOf(category)) > 0 && math.Abs(total-1) > 0.0101
}

func (s *Study) path(path []grammars.Symbol, link string) string {
	const shown = 12
	names := text.Map(path[:min(len(path), shown)], s.grammar.Label)
	if len(path) > shown {
		names = append(names, "…", names[0])
	}
	return strings.Join(names, link)
}

// byRules names the rule that makes each call of a path before any word is read.
func (s *Study) byRules(path []grammars.Symbol) string {
	const shown = 3
	g, rules := s.grammar, []string{}
	for i := 1; i < min(len(path), shown+1); i++ {
		calls := func(rule int) bool {
			rhs := g.Rules()[rule].RHS
			at := slices.Index(rhs, path[i])
			return at >= 0 && !slices.ContainsFunc(rhs[:at], func(s grammars.Symbol) bool { return !g.Nullable(s) })
		}
		choices := g.RulesOf(path[i-1])
		rules = append(rules, spell.Item(g, choices[slices.IndexFunc(choices, calls)], -1))
	}
	if len(path) > shown+1 {
		rules = append(rules, "others")
	}
	return ", by " + text.List(rules, "and", len(rules))
}
