package cli

import (
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/internal/teach/generate"
)

func (a *app) generateCommand() *cobra.Command {
	count, random, seed := 20, false, 0
	c := &cobra.Command{
		Use:   "generate GRAMMAR",
		Short: "Print sentences of a grammar, shortest first",
		Long:  "Print sentences of a grammar, shortest first. The empty sentence is written ε.",
		Example: `  chartwalk generate palindromes --count 10
  chartwalk generate pp-attachment --random --seed 7`,
		Args: takes(1, 1),
		RunE: func(c *cobra.Command, args []string) error {
			g, err := a.load(args[0])
			if err != nil {
				return err
			}
			defer a.progress.Begin("making sentences").End()
			sentences := generate.Shortest(c.Context(), g)
			if c.Flags().Changed("seed") {
				sentences = generate.Random(c.Context(), g, uint64(seed))
			} else if random {
				sentences = generate.Random(c.Context(), g, rand.Uint64())
			}
			printed := 0
			for words, err := range sentences {
				switch {
				case err != nil:
					a.note("%v", err)
					a.status = exitNoVerdict
					return nil
				case a.json:
					a.writeJSON(map[string]any{"words": words})
				case len(words) == 0:
					a.write("ε\n")
				default:
					a.write(strings.Join(words, " ") + "\n")
				}
				if printed++; printed == count || a.broken != nil {
					return nil
				}
			}
			if printed == 0 {
				a.note("the grammar generates nothing: no rule of %s can ever finish", g.Label(g.Start()))
			}
			return nil
		},
	}
	a.grammarFlags(c)
	a.jsonFlag(c, nil)
	c.Flags().VarP(atLeast{&count, 1}, "count", "n", "how many sentences")
	c.Flags().BoolVar(&random, "random", false, "choose them at random, by the rules' weights")
	numberFlag(c, &seed, "seed", 0, "make the random choice repeatable")
	return c
}
