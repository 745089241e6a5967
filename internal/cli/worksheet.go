package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/exercise"
)

func (a *app) worksheetCommand() *cobra.Command {
	format, seed, blanks, key := render.WorksheetFormats[0], 1, 0, false
	c := &cobra.Command{
		Use:   "worksheet GRAMMAR SENTENCE...",
		Short: "Print a chart to fill in, or its key",
		Example: `  chartwalk worksheet garden-path the old man the boats > sheet.md
  chartwalk worksheet --format latex --seed 2 --key garden-path > key.tex
  chartwalk worksheet --convention jm --blanks all fragment Kim knows Sandy`,
		Args: takes(1, -1),
		RunE: func(c *cobra.Command, args []string) error {
			j, err := a.readJob(args)
			if err != nil {
				return err
			}
			if j.grammar.Features() != nil {
				return exercise.ErrFeatures
			}
			j.method = exercise.Method(j.method)
			if t := a.record(c, j, nil); a.status != exitNoVerdict {
				a.write(render.Worksheet(t, format, uint64(seed), blanks, key))
			}
			return nil
		},
	}
	a.exerciseFlags(c)
	a.conventionFlag(c)
	choiceFlag(c, &format, "format", "what to print", render.WorksheetFormats)
	numberFlag(c, &seed, "seed", 0, "chooses the blanks; a sheet and its key take the same")
	c.Flags().Var(blankCount{atLeast{&blanks, 1}}, "blanks", "how many items to leave blank, or all (default: a third)")
	c.Flags().BoolVar(&key, "key", false, "fill in the answers")
	return c
}

// blankCount is a number, or "all".
type blankCount struct{ atLeast }

func (n blankCount) Set(typed string) error {
	if typed == "all" {
		*n.value = render.AllBlanks
	} else if err := n.atLeast.Set(typed); err != nil {
		return fmt.Errorf("%w, or all", err)
	}
	return nil
}
