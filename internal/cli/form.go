package cli

// This file reports on "check --form": whether a grammar has one of the forms that "rewrite" makes.

import (
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/differ"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/form"
)

// formReport is the outcome of --form, as --json prints it.
type formReport struct {
	Name     string        `json:"name"`
	OK       bool          `json:"ok"`
	Failures []formFailure `json:"failures"`
}

// formFailure is a rule that breaks the form.
type formFailure struct {
	Line int    `json:"line"`
	Rule string `json:"rule"`
	Why  string `json:"why"`
}

// checkForm finds the rules that break a form. Without --json it prints them.
// If there is a model, the words are split as they are when the two are compared.
func (a *app) checkForm(file, model grammarFile, name grammars.Form) *formReport {
	g := file.grammar
	if g.Features() != nil {
		a.note("note: --form looks at the categories and the words, and leaves the features aside")
	}
	all := []*grammars.Grammar{g}
	if model.grammar != nil {
		all = append(all, model.grammar)
	}
	var splits form.Splits
	if differ.ByCharacters(a.sentenceOptions, all...) {
		splits = differ.InCharacters(g)
	}
	failures := form.Check(g, name, splits)
	report := &formReport{Name: string(name), OK: len(failures) == 0, Failures: []formFailure{}}
	a.countVerdict(report.OK)
	for _, failure := range failures {
		report.Failures = append(report.Failures, formFailure{
			Line: g.Rules()[failure.Rule].Line,
			Rule: g.RuleText(failure.Rule),
			Why:  failure.Why,
		})
	}
	if a.json {
		return report
	}

	place := text.Visible(file.name)
	if report.OK {
		a.printf("%s: has the form %s (%s)\n", place, name, explain.FormBlurbs[name])
		return report
	}
	a.printf("%s: does not have the form %s (%s), because of %s\n",
		place, name, explain.FormBlurbs[name], text.Count(len(failures), "rule"))
	for _, failure := range failures {
		rule := spell.Item(g, failure.Rule, spell.NoDot)
		a.printf("%s:%d: [%s]: %s\n", place, g.Rules()[failure.Rule].Line, rule, failure.Why)
	}
	return report
}
