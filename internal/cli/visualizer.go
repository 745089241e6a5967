package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/viewname"
	"chartwalk/internal/teach/lesson"
	"chartwalk/tui"
)

const defaultGrammar = "left-recursion"

func (a *app) visualizerCommand() *cobra.Command {
	var step int
	var view string
	c := &cobra.Command{
		Use:   "chartwalk [GRAMMAR [SENTENCE...]]",
		Short: "Step through a top-down recognizer, and watch its memo table become an Earley chart",
		Long: `Step through a top-down recognizer, and watch its memo table become an Earley chart.

GRAMMAR is a file or the name of a built-in grammar. A sentence is one quoted
argument or several, and "" is the empty one.

Exit status: 0 accepted, 1 rejected, 2 bad input, 3 no verdict (a loop or a limit).`,
		Example: `  chartwalk                                  the paper's left-recursive example
  chartwalk lesson                           guided lessons
  chartwalk arithmetic '1 + 2 * 3'           a built-in grammar
  chartwalk my.cfg the dog barks             your own
  chartwalk --strategy memo --view calls     watch left recursion loop`,
		Args: cobra.ArbitraryArgs,
		RunE: func(c *cobra.Command, args []string) error {
			if len(args) == 0 {
				args = []string{defaultGrammar}
			}
			s, err := a.read(args[0], args[1:]...)
			if err != nil {
				return suggestCommand(c, args[0], err)
			}
			g := s.Grammar
			if len(args) == 1 {
				piped, err := a.pipedSentence(g)
				if err != nil {
					return err
				}
				args = append(args, piped...)
			}
			if !isTerminal(os.Stdout) {
				a.showNotes(g)
				j, err := a.jobOn(g, args[1:])
				if err != nil {
					return err
				}
				return a.printChart(c, j, chartFlags{step: step, format: "text"})
			}
			options := a.screenOptions()
			options.Grammar, options.Source, options.Read, options.Step, options.View = s.name, s.data, g, step, view
			if sentence := strings.Join(args[1:], " "); len(args) > 1 {
				options.Sentence = &sentence
			}
			if options.Method, err = a.method(g); err != nil {
				return err
			}
			return a.visualize(c, options)
		},
	}
	a.methodFlags(c)
	a.conventionFlag(c)
	numberFlag(c, &step, "step", 1, "open at this step")
	c.Flags().Var(viewFlag{oneOf{&view, viewname.All}}, "view", "open on this view: "+strings.Join(viewname.All, ", "))
	complete(c, "view", viewname.All)
	return c
}

// viewFlag also takes the older name of a view.
type viewFlag struct{ oneOf }

func (v viewFlag) Set(name string) error { return v.oneOf.Set(viewname.Current(name)) }

// suggestCommand adds to a grammar's error if its name looks like a misspelt subcommand.
func suggestCommand(root *cobra.Command, name string, err error) error {
	suggestion := text.Suggest(name, text.Map(root.Commands(), (*cobra.Command).Name))
	if suggestion == "" || !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return fmt.Errorf("%w. If that is a command,%s", err, strings.TrimPrefix(suggestion, ";"))
}

// visualize hands the terminal over to the visualizer.
func (a *app) visualize(c *cobra.Command, options tui.Options) error {
	a.progress.stop()
	return tui.Run(c.Context(), options)
}

func (a *app) screenOptions() tui.Options {
	return tui.Options{Reading: a.reading, Words: a.words, MaxSteps: a.maxSteps, Theme: a.theme, ASCII: a.ascii}
}

func (a *app) lessonCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "lesson [NAME]",
		Short: "Play a guided lesson, built in or from a file",
		Long:  "Play a guided lesson, built in or from a file.\nWith output redirected, it lists the lessons, or checks one and prints its pages.",
		Example: `  chartwalk lesson                  choose from the list
  chartwalk lesson why-it-stops     by name, or by number
  chartwalk lesson week3.lesson     your own`,
		Args: takes(0, 1),
		ValidArgsFunction: cobra.FixedCompletions(
			text.Map(lesson.Builtins(), func(b lesson.Builtin) string { return b.Name + "\t" + b.Title }), cobra.ShellCompDirectiveDefault),
		RunE: func(c *cobra.Command, args []string) error {
			options := a.screenOptions()
			options.Grammar, options.Lesson, options.Lessons = defaultGrammar, strings.Join(args, ""), len(args) == 0
			if isTerminal(os.Stdout) {
				return a.visualize(c, options)
			}
			if len(args) == 0 {
				for i, builtin := range lesson.Builtins() {
					a.printf("%2d  %-15s %s\n", i+1, builtin.Name, builtin.Title)
				}
				return nil
			}
			l, err := lesson.Load(c.Context(), args[0], a.reading.Encoding)
			if err != nil {
				return err
			}
			if l.Note != "" {
				a.note("note: %s", l.Note)
			}
			a.printf("%s\n", l.Title)
			for i, page := range l.Pages {
				a.printf("\nPage %d: %s, %s, %s view, step %d\n%s\n", i+1, page.Name, page.Method, page.View, page.Step, page.Text)
			}
			return nil
		},
	}
	a.encodingFlag(c)
	return c
}
