package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
)

// The text report gives FIRST and FOLLOW for this many categories, and this many words of each set.
const (
	setsListed     = 1000
	setWordsListed = 12
)

// undefinedListed is how many undefined categories the text report names.
const undefinedListed = 30

type checkFlags struct {
	ambiguous bool
	sentences int    // how many the search for ambiguity tries
	against   string // the model: a file, a built-in name or "-"
	form      string
}

func (a *app) checkCommand() *cobra.Command {
	f := checkFlags{sentences: defaultAmbiguitySentences}
	c := &cobra.Command{
		Use:   "check GRAMMAR [TESTS]",
		Short: "Say what is odd about a grammar, test it, or compare it with a model",
		Long: `Say what is odd about a grammar, test it, or compare it with a model.

A line of TESTS is a sentence that must be accepted. "* words" must be rejected,
and "3 : words" must have three trees.

--against looks for a shortest sentence that only one of GRAMMAR and MODEL accepts.
The flags --start, --notation, --empty and --encoding do not concern MODEL.

A failed test, a difference or a broken form exits 1; warnings exit 0.`,
		Example: `  chartwalk check hidden
  chartwalk check homework.cfg tests.txt
  chartwalk check homework.cfg --against model.cfg --form cnf
  chartwalk check --ambiguous dangling-else`,
		Args: takesArgs(1, 2),
		RunE: func(c *cobra.Command, args []string) error {
			if c.Flags().Changed("against") && f.against == "" { // A script's unset variable must not pass a class.
				return usageError{errors.New("--against needs a model: a file, or one that 'chartwalk grammars' lists")}
			}
			return a.check(c.Context(), args, f)
		},
	}
	a.sentenceFlags(c)
	a.jsonFlag(c)
	c.Flags().BoolVar(&f.ambiguous, "ambiguous", false, "look for the shortest sentence with two trees")
	numberFlag(c, &f.sentences, "sentences", 1, "how many sentences --ambiguous tries")
	c.Flags().StringVar(&f.against, "against", "", "look for a shortest sentence on which it differs from `MODEL`")
	choiceFlag(c, &f.form, "form", "name the rules that break a form", formNames())
	return c
}

// check analyses a grammar, and then does each further check that was asked for.
// Text is printed as each part ends, and JSON as one report at the end.
func (a *app) check(ctx context.Context, args []string, f checkFlags) error {
	hasTests := len(args) == 2
	if hasTests && args[0] == "-" && args[1] == "-" { // Only one of them can come from standard input.
		return errStdinHoldsGrammar
	}
	if f.against == "-" && slices.Contains(args, "-") {
		return usageError{errors.New("standard input holds the model, so the other files must come from elsewhere")}
	}
	file, err := a.readGrammarFile(args[0])
	if err != nil {
		return err
	}
	var model grammarFile
	if f.against != "" {
		model, err = a.readModel(f.against)
		if err != nil {
			return err
		}
	}
	g := file.grammar
	for _, note := range g.Notes() {
		a.note("%s", note)
	}

	analysing := a.progress.Begin("analysing the grammar")
	study := explain.NewStudy(g)
	p := a.newParser(g)
	var report checkReport
	switch {
	case a.json:
		report = newCheckReport(g, study)
	case hasTests || f.ambiguous || f.form != "" || f.against != "":
		a.printFindings(file, study, warningsOnly)
	default:
		a.printFindings(file, study, allFindings)
		a.printf("%s: %s\n", text.Visible(file.name), study.LL1(g.Start()))
		a.printSets(g, study)
	}
	analysing.End()

	if hasTests {
		report.Tests, err = p.runTests(ctx, args[1])
		if err != nil {
			return err
		}
	}
	if f.ambiguous {
		report.Ambiguity = p.searchAmbiguity(ctx, f.sentences)
	}
	if f.form != "" {
		report.Form = a.checkForm(file, model, grammars.Form(f.form))
	}
	if f.against != "" {
		report.Against = a.compareWithModel(ctx, file, model)
	}
	if a.json {
		a.writeJSON(report)
	}
	return nil
}

// findingsShown says which findings are printed. A finding is a fact about a category, such as "NP is nullable".
type findingsShown int

const (
	warningsOnly findingsShown = iota
	allFindings
)

// printSize prints a grammar's size, and how it was read.
func (a *app) printSize(file grammarFile) {
	g := file.grammar
	rules := text.Count(len(g.Rules()), "rule")
	categories := text.Count(len(g.Categories()), "category")
	words := text.Count(len(g.Words()), "word")
	a.printf("%s: %s, %s and %s, read as %s; the start is %s\n",
		text.Visible(file.name), rules, categories, words, g.Notation(), explain.Start(g))
}

// printFindings prints a grammar's size, and then what is odd about it, each thing with its line in the file.
func (a *app) printFindings(file grammarFile, study *explain.Study, shown findingsShown) {
	g := file.grammar
	name := text.Visible(file.name)
	a.printSize(file)
	for _, finding := range study.Findings() {
		if finding.Warning {
			a.printf("%s:%d: warning: %s\n", name, finding.Line, finding.Text)
		} else if shown == allFindings {
			a.printf("%s:%d: %s\n", name, finding.Line, finding.Text)
		}
	}
	if len(study.Undefined) > 0 {
		a.printf("undefined: %s\n", text.List(text.Map(study.Undefined, g.Name), "and", undefinedListed))
	}
}

// printSets prints a table of the categories' FIRST and FOLLOW sets.
func (a *app) printSets(g *grammars.Grammar, study *explain.Study) {
	listed := min(len(g.Categories()), setsListed)
	var b strings.Builder
	const columnGap = 2
	table := tabwriter.NewWriter(&b, 0, 0, columnGap, ' ', 0)
	fmt.Fprint(table, "\n\tFIRST\tFOLLOW\n")
	for category := range grammars.Symbol(listed) {
		first, follow := study.SetsText(category, setWordsListed)
		fmt.Fprintf(table, "%s\t%s\t%s\n", text.Visible(g.Label(category)), first, follow)
	}
	_ = table.Flush() // A strings.Builder cannot fail.
	a.print(b.String())
	if leftOut := len(g.Categories()) - listed; leftOut > 0 {
		a.printf("and %s more\n", text.Number(leftOut))
	}
}
