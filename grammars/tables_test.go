package grammars_test

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/dev/golden"
)

func mustRead(t *testing.T, rules string) *grammars.Grammar {
	t.Helper()
	g, err := read(rules, grammars.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// A case is a grammar, a blank line, and sentences. Each may begin with --exact or --chars.
func TestSentencesAreFittedToTheGrammar(t *testing.T) {
	golden.Cases(t, "testdata/sentences.txtar", func(t *testing.T, input string) string {
		rules, sentences, _ := strings.Cut(input, "\n\n")
		g := mustRead(t, rules)
		var b strings.Builder
		for typed := range strings.Lines(sentences) {
			var options grammars.SentenceOptions
			typed, options.Exact = strings.CutPrefix(typed, "--exact")
			typed, options.Characters = strings.CutPrefix(typed, "--chars")
			s, err := g.ReadSentence(typed, options)
			if err != nil {
				t.Fatal(err)
			}
			fmt.Fprintln(&b, s.Words)
			if len(s.Unknown) > 0 {
				fmt.Fprintln(&b, "  unknown:", s.Unknown)
			}
			for _, note := range s.Notes {
				fmt.Fprintln(&b, " ", note)
			}
		}
		return b.String()
	})
}

// The answer is the file that is printed, and then each rule as it is shown.
func TestPrinting(t *testing.T) {
	golden.Cases(t, "testdata/printing.txtar", func(t *testing.T, input string) string {
		g := mustRead(t, input)
		checkPrintsBack(t, g)
		answer := g.String()
		for rule := range g.Rules() {
			answer += "  shown as " + g.RuleText(rule) + "\n"
		}
		return answer
	})
}

func TestFindings(t *testing.T) {
	golden.Cases(t, "testdata/analysis.txtar", func(t *testing.T, input string) string {
		g := mustRead(t, input)
		a := g.Analyze()
		var b strings.Builder
		list := func(finding string, symbols []grammars.Symbol) {
			if len(symbols) > 0 {
				fmt.Fprintln(&b, finding, text.Map(symbols, g.Label))
			}
		}
		list("nullable", a.Nullable)
		list("left-recursive", a.LeftRecursive)
		list("cyclic", a.Cyclic)
		list("unreachable", a.Unreachable)
		list("unproductive", a.Unproductive)
		list("undefined", a.Undefined)
		for category := range grammars.Symbol(len(g.Categories())) {
			if path, hidden := a.LeftRecursion(category); hidden {
				list("hidden recursion", path)
			} else {
				list("recursion", path)
			}
			list("cycle", a.Cycle(category))
		}
		return b.String()
	})
}
