package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
)

// The text report gives the sets of this many categories, and this many words of each.
const setsListed, setWordsListed = 1000, 12

type checkReport struct {
	Start         string              `json:"start"`
	Rules         int                 `json:"rules"`
	Notation      string              `json:"notation"`
	Nullable      []string            `json:"nullable"`
	LeftRecursive []string            `json:"left_recursive"`
	Cyclic        []string            `json:"cyclic"`
	Unreachable   []string            `json:"unreachable"`
	Unproductive  []string            `json:"unproductive"`
	Undefined     []string            `json:"undefined"`
	Unnormalized  []string            `json:"unnormalized,omitempty"`
	Doubts        []string            `json:"doubts,omitempty"`
	LL1           *bool               `json:"ll1"`
	Collisions    []jsonCollision     `json:"collisions,omitempty"`
	First         map[string][]string `json:"first,omitempty"`
	Follow        map[string][]string `json:"follow,omitempty"`
	Endable       []string            `json:"endable,omitempty"`
	Tests         *testReport         `json:"tests,omitempty"`
	Ambiguity     *ambiguityReport    `json:"ambiguity,omitempty"`
}

type jsonCollision struct {
	Rules [2]string `json:"rules"`
	Word  *string   `json:"word"` // null for the end of the sentence
}

func (a *app) checkCommand() *cobra.Command {
	var ambiguous bool
	sentences := defaultAmbiguitySentences
	c := &cobra.Command{
		Use:   "check GRAMMAR [TESTS]",
		Short: "Say what is odd about a grammar, or run a file of test sentences",
		Long: `Say what is odd about a grammar, or run a file of test sentences.

A line of TESTS is a sentence that must be accepted. "* words" must be rejected,
and "3 : words" must have three trees. A difference exits 1; warnings exit 0.`,
		Example: `  chartwalk check hidden
  chartwalk check homework.cfg tests.txt
  chartwalk check --ambiguous dangling-else`,
		Args: takes(1, 2),
		RunE: func(c *cobra.Command, args []string) error {
			if len(args) == 2 && args[0] == "-" && args[1] == "-" {
				return errInputTaken
			}
			s, err := a.read(args[0])
			if err != nil {
				return err
			}
			g := s.Grammar
			for _, note := range g.Notes() {
				a.note("%s", note)
			}
			analysing := a.progress.Begin("analysing the grammar")
			study, fast := explain.NewStudy(g), cpsparse.Optimize(g)
			fast.MaxSteps = a.maxSteps
			var report checkReport
			if a.json {
				report = newCheckReport(g, study)
			} else {
				a.printStudy(s.name, g, study, len(args) == 1 && !ambiguous)
			}
			analysing.End()
			if len(args) == 2 {
				if report.Tests, err = a.runTests(c.Context(), g, fast, args[1]); err != nil {
					return err
				}
			}
			if ambiguous {
				report.Ambiguity = a.searchAmbiguity(c.Context(), g, fast, sentences)
			}
			if a.json {
				a.writeJSON(report)
			}
			return nil
		},
	}
	a.sentenceFlags(c)
	a.jsonFlag(c, nil)
	c.Flags().BoolVar(&ambiguous, "ambiguous", false, "look for the shortest sentence with two trees")
	numberFlag(c, &sentences, "sentences", 1, "how many sentences --ambiguous tries")
	return c
}

func newCheckReport(g *grammars.Grammar, s *explain.Study) checkReport {
	names := func(symbols []grammars.Symbol) []string { return text.Map(symbols, g.Name) }
	r := checkReport{
		Start: g.Name(g.Start()), Rules: len(g.Rules()), Notation: g.Notation(),
		Nullable: names(s.Nullable), LeftRecursive: names(s.LeftRecursive), Cyclic: names(s.Cyclic),
		Unreachable: names(s.Unreachable), Unproductive: names(s.Unproductive), Undefined: names(s.Undefined),
		First: map[string][]string{}, Follow: map[string][]string{},
	}
	for i, name := range g.Categories() {
		if _, off := s.Total(grammars.Symbol(i)); off {
			r.Unnormalized = append(r.Unnormalized, name)
		}
	}
	for _, finding := range s.Findings() {
		if finding.Tag == "doubtful" {
			r.Doubts = append(r.Doubts, fmt.Sprintf("line %d: %s", finding.Line, finding.Text))
		}
	}
	collisions, known := s.Collisions()
	if known {
		r.LL1 = new(len(collisions) == 0)
	}
	for i, c := range collisions {
		if r.Collisions = append(r.Collisions, jsonCollision{Rules: [2]string{g.RuleText(c.Rules[0]), g.RuleText(c.Rules[1])}}); c.Word != 0 {
			r.Collisions[i].Word = new(g.Name(c.Word))
		}
	}
	const mostPairs = 5_000_000 // of a category and a word, so that the answer stays a size that can be read
	if len(g.Categories())*len(g.Words()) > mostPairs {
		return r
	}
	for i, name := range g.Categories() {
		first, follow, last, ok := s.Sets(grammars.Symbol(i))
		if !ok {
			break
		}
		if r.First[name], r.Follow[name] = first, follow; last {
			r.Endable = append(r.Endable, name)
		}
	}
	return r
}

// printStudy lists the warnings and, if asked for everything, the other findings and the sets.
func (a *app) printStudy(name string, g *grammars.Grammar, study *explain.Study, everything bool) {
	name = text.Visible(name)
	a.printf("%s: %s, %s and %s, read as %s; the start is %s\n", name,
		text.Count(len(g.Rules()), "rule"), text.Count(len(g.Categories()), "category"), text.Count(len(g.Words()), "word"), g.Notation(), g.Label(g.Start()))
	for _, finding := range study.Findings() {
		if finding.Warning {
			a.printf("%s:%d: warning: %s\n", name, finding.Line, finding.Text)
		} else if everything {
			a.printf("%s:%d: %s\n", name, finding.Line, finding.Text)
		}
	}
	if len(study.Undefined) > 0 {
		a.printf("undefined: %s\n", text.List(text.Map(study.Undefined, g.Name), "and", 30))
	}
	if !everything {
		return
	}
	a.printf("%s: %s\n", name, study.LL1(g.Start()))
	listed := g.Categories()[:min(len(g.Categories()), setsListed)]
	var b strings.Builder
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "\n\tFIRST\tFOLLOW\n")
	for i := range grammars.Symbol(len(listed)) {
		first, follow := study.SetsText(i, setWordsListed)
		fmt.Fprintf(table, "%s\t%s\t%s\n", text.Visible(g.Label(i)), first, follow)
	}
	_ = table.Flush() // A strings.Builder cannot fail.
	if a.print(b.String()); len(listed) < len(g.Categories()) {
		a.printf("and %s more\n", text.Number(len(g.Categories())-len(listed)))
	}
}
