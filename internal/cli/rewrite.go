package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
)

type rewriteFlags struct {
	form  string
	steps bool
}

func (a *app) rewriteCommand() *cobra.Command {
	var f rewriteFlags
	forms := formNames()
	c := &cobra.Command{
		Use:   "rewrite --to FORM GRAMMAR",
		Short: "Print a grammar with the same sentences in another form",
		Example: `  chartwalk rewrite --to cnf fragment > cnf.cfg
  chartwalk rewrite --to no-left-recursion --steps arithmetic`,
		Args: takesArgs(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			if f.form == "" {
				return usageError{errors.New("say which form, with --to " + text.List(forms, "or", len(forms)))}
			}
			g, err := a.loadGrammar(args[0])
			if err != nil {
				return err
			}
			return a.rewrite(g, f)
		},
	}
	a.grammarFlags(c)
	choiceFlag(c, &f.form, "to", "the form", forms)
	c.Flags().BoolVar(&f.steps, "steps", false, "first tell each stage, in comments")
	return c
}

func formNames() []string {
	return text.Map(grammars.Forms(), func(form grammars.Form) string { return string(form) })
}

// rewrite converts a grammar to another form, such as Chomsky normal form, and prints it as a
// file that can be read back. The conversion goes in stages, each of which gives a new grammar.
func (a *app) rewrite(g *grammars.Grammar, f rewriteFlags) error {
	defer a.progress.Begin("rewriting").End()
	stages, err := g.Rewrite(grammars.Form(f.form))
	if err != nil {
		return fmt.Errorf("it cannot be rewritten as %s: %w", f.form, err)
	}
	if explain.HasNoSentence(g) {
		a.note("note: %s", explain.EmptyLanguageNote)
	}
	if len(stages) == 0 {
		a.note("note: the grammar has that form already")
	} else if g.Weighted() {
		a.note("note: %s", explain.WeightsNote)
	}
	for i, stage := range stages {
		if f.steps {
			a.printStage(i+1, g, stage)
		}
		g = stage.Grammar
	}
	for _, sample := range g.Samples() {
		a.write("# sample: " + text.Visible(sample) + "\n")
	}
	a.write(g.String())
	return nil
}

// printStage lists the rules that one stage of a rewriting adds and removes.
// It writes them as comments, so that the whole output is still a grammar.
func (a *app) printStage(number int, before *grammars.Grammar, stage grammars.Stage) {
	a.printf("# %d. %s\n# %s\n#\n", number, stage.Title, stage.Reason)
	for _, change := range explain.Changes(before, stage) {
		a.printf("# %c %s", change.Mark, change.Grammar.RuleText(change.Rule))
		if before.Weighted() {
			a.printf(" [%.4g]", change.Grammar.Rules()[change.Rule].Weight)
		}
		a.print("\n")
	}
	a.print("\n")
}
