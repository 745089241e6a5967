package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
)

func (a *app) rewriteCommand() *cobra.Command {
	var form string
	var steps bool
	forms := text.Map(grammars.Forms(), func(f grammars.Form) string { return string(f) })
	c := &cobra.Command{
		Use:   "rewrite --to FORM GRAMMAR",
		Short: "Print a grammar with the same sentences in another form",
		Example: `  chartwalk rewrite --to cnf fragment > cnf.cfg
  chartwalk rewrite --to no-left-recursion --steps arithmetic`,
		Args: takes(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			if form == "" {
				return usageError{errors.New("say which form, with --to " + text.List(forms, "or", len(forms)))}
			}
			g, err := a.load(args[0])
			if err != nil {
				return err
			}
			defer a.progress.Begin("rewriting").End()
			stages, err := g.Rewrite(grammars.Form(form))
			if err != nil {
				return fmt.Errorf("it cannot be rewritten as %s: %w", form, err)
			}
			if explain.HasNoSentence(g) {
				a.note("note: %s", explain.EmptyNote)
			}
			if len(stages) == 0 {
				a.note("note: the grammar has that form already")
			} else if g.Weighted() {
				a.note("note: %s", explain.WeightsNote)
			}
			for i, stage := range stages {
				if steps {
					a.printStage(i+1, g, stage)
				}
				g = stage.Grammar
			}
			for _, sample := range g.Samples() {
				a.write("# sample: " + text.Visible(sample) + "\n")
			}
			a.write(g.String())
			return nil
		},
	}
	a.grammarFlags(c)
	choiceFlag(c, &form, "to", "the form", forms)
	c.Flags().BoolVar(&steps, "steps", false, "first tell each stage, in comments")
	return c
}

// printStage writes comments, so that the whole output still loads.
func (a *app) printStage(number int, before *grammars.Grammar, stage grammars.Stage) {
	a.printf("# %d. %s\n# %s\n#\n", number, stage.Title, stage.Reason)
	for _, change := range explain.Changes(before, stage) {
		if a.printf("# %c %s", change.Mark, change.Grammar.RuleText(change.Rule)); before.Weighted() {
			a.printf(" [%.4g]", change.Grammar.Rules()[change.Rule].Weight)
		}
		a.print("\n")
	}
	a.print("\n")
}
