package notation_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"chartwalk/grammars/internal/notation"
	"chartwalk/internal/dev/golden"
)

// TestReadings runs the tables in testdata. A case has one file or a few, with a blank line between
// them, and an answer for each in the same order. A file's first line may be "$" and some flags,
// and a line that is just "¶" stands for a blank one.
func TestReadings(t *testing.T) { golden.Tables(t, "testdata", readEach) }

func readEach(t *testing.T, input string) string {
	var answers []string
	for file := range strings.SplitSeq(strings.TrimSuffix(input, "\n"), "\n\n") {
		content, options := cutFlags(t, strings.ReplaceAll(file, "¶", ""))
		answer := describe(content+"\n", options)
		if unended := describe(content, options); unended != answer {
			t.Errorf("without its last line break,\n%s\nreads as\n%s", content, unended)
		}
		answers = append(answers, answer)
	}
	return strings.Join(answers, "\n")
}

func cutFlags(t *testing.T, file string) (content string, options notation.Options) {
	if !strings.HasPrefix(file, "$ --") {
		return file, options
	}
	line, content, _ := strings.Cut(file, "\n")
	flags := flag.NewFlagSet("case", flag.ContinueOnError)
	flags.StringVar(&options.File, "file", "", "")
	flags.StringVar(&options.Notation, "notation", "", "")
	flags.StringVar(&options.Start, "start", "", "")
	flags.StringVar(&options.Empty, "empty", "", "")
	if err := flags.Parse(strings.Fields(line)[1:]); err != nil {
		t.Fatal(err)
	}
	return content, options
}

// describe gives the notation and the rules on one line, and indents all else that was read or said.
func describe(content string, options notation.Options) string {
	g, faults := notation.Read(content, options)
	if faults != nil {
		return "refused\n" + describeProblems(faults)
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s\n", g.Notation, describeRules(g))
	if g.Start != g.Rules[0].Category {
		fmt.Fprintf(&b, "  starts at %s\n", label(g, g.Start))
	}
	if g.Characters {
		b.WriteString("  sentences split into characters\n")
	}
	if g.Features != nil {
		start := g.Features.Text(g.Features.Start, 1, true)
		fmt.Fprintf(&b, "  rules with features: %d; the start's are %q\n", len(g.Features.Rules), start)
	}
	for _, token := range g.Tokens {
		kind := "pattern"
		if token.Exclusive {
			kind = "token"
		}
		fmt.Fprintf(&b, "  %s %s is /%s/\n", kind, token.Name, token.Source)
	}
	for _, sample := range g.Samples {
		fmt.Fprintf(&b, "  sample %q\n", sample)
	}
	return b.String() + describeProblems(g.Notes)
}

func describeRules(g *notation.Reading) string {
	var parts []string
	for i, rule := range g.Rules {
		switch {
		case i == 0:
			parts = append(parts, label(g, rule.Category), "->")
		case rule.Category == g.Rules[i-1].Category:
			parts = append(parts, "|")
		default:
			parts = append(parts, "¶", label(g, rule.Category), "->")
		}
		for _, s := range rule.RHS {
			parts = append(parts, label(g, s))
		}
		if len(rule.RHS) == 0 {
			parts = append(parts, "''")
		}
		if g.Weighted {
			parts = append(parts, fmt.Sprintf("[%.3g]", rule.Weight))
		}
	}
	return strings.Join(parts, " ")
}

func label(g *notation.Reading, s notation.Symbol) string {
	if s.IsWord() {
		return notation.Label(g.Words.List[^s], true)
	}
	return notation.Label(g.Categories.List[s], false)
}

func describeProblems(problems []notation.Problem) string {
	var b strings.Builder
	for _, p := range problems {
		place := ""
		if p.Line > 0 {
			place = fmt.Sprintf("%d:%d: ", p.Line, p.Column)
		}
		fmt.Fprintf(&b, "  %s%s: %s\n", place, p.Severity, p.Message)
	}
	return b.String()
}
