package cli

import (
	"errors"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/internal/base/textfile"
	"chartwalk/internal/teach/exercise"
	"chartwalk/trace"
)

func (a *app) practiceCommand() *cobra.Command {
	var memo bool
	var resume string
	c := &cobra.Command{
		Use:   "practice [GRAMMAR [SENTENCE...]]",
		Short: "Fill in the chart yourself, and be told about each wrong move",
		Example: `  chartwalk practice
  chartwalk practice fragment Kim knows Sandy
  chartwalk practice --convention jm homework.cfg book that flight
  chartwalk practice --resume homework.chart homework.cfg
  chartwalk practice --play-memo left-recursion`,
		Args: cobra.ArbitraryArgs,
		RunE: func(c *cobra.Command, args []string) error {
			if len(args) == 0 {
				args = []string{defaultGrammar}
			}
			s, err := a.read(args[0], args[1:]...)
			if err != nil {
				return err
			}
			options := a.screenOptions()
			options.Grammar, options.Source, options.Read, options.Practice, options.Resume = s.name, s.data, s.Grammar, "chart", resume
			if memo {
				options.Practice = "memo"
			}
			if resume != "" {
				content, err := textfile.ReadText(resume)
				if err != nil {
					return err
				}
				options.Sentence = exercise.ReadSaved(content).Sentence
			}
			if len(args) > 1 {
				options.Sentence = new(strings.Join(args[1:], " "))
			}
			switch options.Method, err = a.method(s.Grammar); {
			case err != nil:
				return err
			case s.Features() != nil:
				return exercise.ErrFeatures
			case memo && options.Method.Strategy != trace.CPSMemo:
				return usageError{errors.New("--play-memo plays the paper's recognizer, so it takes no --convention or --strategy")}
			case !isTerminal(os.Stdout):
				return errors.New("practice needs a terminal; 'chartwalk worksheet' prints a chart to fill in, and 'chartwalk mark' marks it")
			}
			return a.visualize(c, options)
		},
	}
	a.exerciseFlags(c)
	a.conventionFlag(c)
	c.Flags().BoolVar(&memo, "play-memo", false, "keep the memo table of cps-memo instead, call by call")
	c.Flags().StringVar(&resume, "resume", "", "go on from this chart `file`")
	return c
}
