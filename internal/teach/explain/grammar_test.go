package explain_test

// What is said about a grammar, and about a sentence that it rejects.

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/teach/explain"
)

func TestTheFindingsAboutAGrammar(t *testing.T) {
	golden.Cases(t, "testdata/findings.txtar", func(t *testing.T, input string) string {
		var b strings.Builder
		for _, finding := range explain.NewStudy(testkit.OneLineGrammar(t, input)).Findings() {
			severity := "note"
			if finding.Warning {
				severity = "warning"
			}
			fmt.Fprintf(&b, "line %d, %s (%s): %s\n", finding.Line, severity, finding.Tag, finding.Text)
		}
		return b.String()
	})
}

func TestFindingsWithoutPathsOnlyNameTheFact(t *testing.T) {
	g := testkit.OneLineGrammar(t, "cycle")
	findings := explain.NewStudy(g).About(g.Start(), false)
	if len(findings) != 2 || findings[0].Text != "S is left-recursive" || findings[1].Text != "S is cyclic" {
		t.Errorf("got %+v", findings)
	}
}

func TestACategoryWithoutRulesHasNoProbabilitiesToAddUp(t *testing.T) {
	g := testkit.OneLineGrammar(t, "<S> -> a [0.5] | <U> [0.5]")
	undefined, ok := g.Category("U")
	if _, off := explain.NewStudy(g).Total(undefined); !ok || off {
		t.Errorf("U is a category: %v; its total is off: %v", ok, off)
	}
}

func TestALongPathIsCutShort(t *testing.T) {
	for links, end := range map[int]string{10: "A10 can be just A0", 11: "A11 can be just … can be just A0"} {
		g := testkit.Grammar(t, testkit.Chain(links, "A0 | 'a'"))
		if cyclic := explain.NewStudy(g).About(g.Start(), true)[1]; !strings.HasSuffix(cyclic.Text, end) {
			t.Errorf("got %q, want it to end in %q", cyclic.Text, end)
		}
	}
}

func TestAGrammarMayBeTooLargeForItsSets(t *testing.T) {
	var rules strings.Builder
	for i := range 24_000 {
		fmt.Fprintf(&rules, "A%d -> 'a%[1]d'\n", i)
	}
	g := testkit.Grammar(t, rules.String())
	study := explain.NewStudy(g)
	study.PrepareSets(t.Context())
	first, _ := study.SetsText(g.Start(), 5)
	if ll1 := study.LL1(g.Start()); !strings.Contains(first, "too many") || !strings.HasPrefix(ll1, "too large") {
		t.Errorf("got %q and %q", first, ll1)
	}
}

func TestSetsAndCollisionsOfEachCategory(t *testing.T) {
	golden.Cases(t, "testdata/sets.txtar", func(t *testing.T, input string) string {
		const wordsListed = 2
		g := testkit.OneLineGrammar(t, input)
		study := explain.NewStudy(g)
		study.PrepareSets(t.Context())
		var b strings.Builder
		for category := range grammars.Symbol(len(g.Categories())) {
			first, follow := study.SetsText(category, wordsListed)
			fmt.Fprintf(&b, "%s: first %s, follow %s; %s\n", g.Label(category), first, follow, study.LL1(category))
		}
		return b.String()
	})
}

func TestSetsAreStillFoundIfPreparingThemWasCancelled(t *testing.T) {
	g := testkit.OneLineGrammar(t, "cycle")
	study := explain.NewStudy(g)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	study.PrepareSets(ctx)
	if first, follow := study.SetsText(g.Start(), 5); first != "{'a'}" || follow != "{$}" {
		t.Errorf("got %s and %s", first, follow)
	}
}

// A case is a grammar, and then the form to rewrite it to.
func TestTheChangesOfARewriting(t *testing.T) {
	golden.Cases(t, "testdata/changes.txtar", func(t *testing.T, input string) string {
		rules, form, _ := strings.Cut(input, "\n")
		before := testkit.OneLineGrammar(t, rules)
		stages, err := before.Rewrite(grammars.Form(strings.TrimSpace(form)))
		if err != nil {
			t.Fatal(err)
		}
		var b strings.Builder
		for _, stage := range stages {
			fmt.Fprintln(&b, stage.Title)
			for _, change := range explain.Changes(before, stage) {
				fmt.Fprintf(&b, "%c %s\n", change.Mark, change.Grammar.RuleText(change.Rule))
			}
			before = stage.Grammar
		}
		return b.String()
	})
}

// A case is a grammar, and then sentences.
func TestAllThatARejectionSays(t *testing.T) {
	golden.Cases(t, "testdata/rejections.txtar", func(t *testing.T, input string) string {
		rules, sentences, _ := strings.Cut(input, "\n")
		g := testkit.OneLineGrammar(t, rules)
		var b strings.Builder
		for typed := range strings.Lines(sentences) {
			sentence, err := g.ReadSentence(strings.Trim(typed, "\"\n"), grammars.SentenceOptions{Exact: true})
			if err != nil {
				t.Fatal(err)
			}
			ctx, _ := limit.Request(t.Context(), 0)
			why := explain.Rejection(ctx, g, cpsparse.Optimize(g), sentence)
			fmt.Fprintf(&b, "%s stops at %d\n", strings.TrimSpace(typed), why.Position)
			fmt.Fprintf(&b, "    %s\n", strings.Join(why.Lines, "\n    "))
		}
		return b.String()
	})
}
