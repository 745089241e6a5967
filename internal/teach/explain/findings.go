package explain

// This file describes what is notable about each category of a grammar, such as that it is left-recursive.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
)

// costOfVisit is the steps that the search for a path takes at each category.
const costOfVisit = 10

// Finding is one fact about a category.
type Finding struct {
	Category grammars.Symbol
	Line     int    // in the grammar's file
	Tag      string // the fact in one word, such as "nullable"
	Text     string // the fact in full
	Warning  bool   // it is more likely a mistake than a choice
}

// Findings lists what is notable about each category, in the order of the file.
func (s *Study) Findings() []Finding {
	g := s.grammar
	categories := len(g.Categories())
	var findings []Finding
	for category := range grammars.Symbol(categories) {
		// To show the path of a recursion may visit every category, so only the first findings get one.
		canAffordPaths := len(findings)*categories*costOfVisit < limit.FindingPaths
		findings = append(findings, s.About(category, canAffordPaths)...)
	}
	if warning := endlessWarning(g); warning != "" {
		f := s.warning(g.Start(), "endless", "")
		f.Text = warning
		findings = append(findings, f)
	}
	if g.Features() != nil {
		// A doubt is a likely slip in a rule's features, such as a variable that is used only once.
		for _, doubt := range g.Features().Doubts() {
			rule := g.Rules()[doubt.Rule]
			findings = append(findings, Finding{
				Category: rule.Category,
				Line:     rule.Line,
				Tag:      "doubtful",
				Text:     doubt.Message,
				Warning:  true,
			})
		}
		findings = slices.Compact(findings) // The alternatives on one line may each raise the same doubt.
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return a.Line - b.Line })
	return findings
}

// About lists what is notable about one category. If showPaths is set, it also shows how a
// recursion or a cycle comes about, which takes a search. Otherwise it is quick on any grammar.
func (s *Study) About(category grammars.Symbol, showPaths bool) []Finding {
	g := s.grammar
	if len(g.RulesOf(category)) == 0 {
		return nil // The category is undefined, and was warned of when the file was read.
	}
	isAmong := func(list []grammars.Symbol) bool {
		_, ok := slices.BinarySearch(list, category)
		return ok
	}
	var findings []Finding
	if isAmong(s.Nullable) {
		findings = append(findings, s.remark(category, "nullable", ": it can match no words"))
	}
	if isAmong(s.LeftRecursive) {
		f := s.remark(category, "left-recursive", "")
		if showPaths {
			f.Text += s.howLeftRecursive(category)
		}
		findings = append(findings, f)
	}
	if isAmong(s.Cyclic) {
		f := s.remark(category, "cyclic", "")
		f.Warning = g.Features() == nil // With features, a clash may break the cycle.
		if showPaths && f.Warning {
			f.Text += ", so it has endless trees: " + s.pathText(s.Cycle(category), " can be just ")
		}
		findings = append(findings, f)
	}
	if isAmong(s.Unreachable) {
		detail := ": nothing leads to it from " + g.Label(g.Start())
		findings = append(findings, s.warning(category, "unreachable", detail))
	}
	if isAmong(s.Unproductive) {
		findings = append(findings, s.warning(category, "unproductive", ": none of its rules can ever finish"))
	}
	if total, off := s.Total(category); off {
		f := s.warning(category, "unnormalized", "")
		f.Text = fmt.Sprintf("the probabilities of %s add up to %.4g, not 1", g.Label(category), total)
		findings = append(findings, f)
	}
	return findings
}

// remark returns a finding at a category's first rule, whose text is like "NP is nullable" and then the detail.
func (s *Study) remark(category grammars.Symbol, tag, detail string) Finding {
	g := s.grammar
	return Finding{
		Category: category,
		Line:     g.Rules()[g.RulesOf(category)[0]].Line,
		Tag:      tag,
		Text:     g.Label(category) + " is " + tag + detail,
	}
}

// warning is like remark, but flags the finding as a likely mistake.
func (s *Study) warning(category grammars.Symbol, tag, detail string) Finding {
	f := s.remark(category, tag, detail)
	f.Warning = true
	return f
}

// Total adds up a category's probabilities, and reports whether the file is at fault for their missing 1.
func (s *Study) Total(category grammars.Symbol) (total float64, off bool) {
	total, off = totalWeight(s.grammar, category)
	return total, off && !spell.IsEBNFHelper(s.grammar, category) // A file cannot give weights to its rules.
}

// howLeftRecursive shows a category's left recursion, as in " (direct): NP calls NP, by NP → NP PP".
func (s *Study) howLeftRecursive(category grammars.Symbol) string {
	path, hidden := s.LeftRecursion(category)
	calls := len(path) - 1
	var kind string
	switch {
	case hidden:
		kind = "hidden behind symbols that can be empty"
	case calls == 1:
		kind = "direct"
	default:
		kind = "indirect"
	}
	return fmt.Sprintf(" (%s): %s, by %s", kind, s.pathText(path, " calls "), s.rulesAlong(path))
}

// pathText writes a path from a category back to itself. With the link " calls ", it
// gives "A calls B calls A". A long path is cut short.
func (s *Study) pathText(path []grammars.Symbol, link string) string {
	const maxListed = 12
	names := text.Map(path[:min(len(path), maxListed)], s.grammar.Label)
	if len(path) > maxListed {
		names = append(names, "…", names[0])
	}
	return strings.Join(names, link)
}

// rulesAlong names the rules that make the first few calls on a path of left recursion.
func (s *Study) rulesAlong(path []grammars.Symbol) string {
	const maxListed = 3
	g := s.grammar
	calls := len(path) - 1
	var names []string
	for i := range min(calls, maxListed) {
		caller, callee := path[i], path[i+1]
		for _, rule := range g.RulesOf(caller) {
			if callsBeforeReading(g, rule, callee) {
				names = append(names, spell.Item(g, rule, spell.NoDot))
				break
			}
		}
	}
	if calls > maxListed {
		names = append(names, "others")
	}
	return text.List(names, "and", len(names))
}

// callsBeforeReading reports whether a rule can call a category before it has read any word.
func callsBeforeReading(g *grammars.Grammar, rule int, category grammars.Symbol) bool {
	for _, s := range g.Rules()[rule].RHS {
		if s == category {
			return true
		}
		if !g.Nullable(s) {
			return false
		}
	}
	return false
}
