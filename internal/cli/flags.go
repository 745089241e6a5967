package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
	"chartwalk/tui"
)

// flags are those that several commands share.
type flags struct {
	reading              grammars.Options
	words                grammars.SentenceOptions
	strategy, convention string
	memo, without        []string
	maxSteps             int
	json, ascii          bool
	theme                string
}

// oneOf is a flag that takes one of a few names, and lists them when it gets another.
type oneOf struct {
	value   *string
	choices []string
}

func (o oneOf) String() string { return *o.value }
func (o oneOf) Type() string   { return "name" }

func (o oneOf) Set(name string) error {
	if !slices.Contains(o.choices, name) {
		return errors.New("choose " + text.List(o.choices, "or", len(o.choices)))
	}
	*o.value = name
	return nil
}

func choiceFlag(c *cobra.Command, value *string, name, usage string, choices []string) {
	c.Flags().Var(oneOf{value, choices}, name, usage+": "+strings.Join(choices, ", "))
	complete(c, name, choices)
}

func complete(c *cobra.Command, flag string, choices []string) {
	if err := c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)); err != nil {
		panic(err) // The flag was defined a line earlier.
	}
}

// atLeast is a flag that takes a whole number with a floor.
type atLeast struct {
	value *int
	floor int
}

func (n atLeast) String() string { return strconv.Itoa(*n.value) }
func (n atLeast) Type() string   { return "N" }

func (n atLeast) Set(typed string) error {
	value, err := strconv.Atoi(strings.NewReplacer(",", "", "_", "").Replace(typed))
	if err != nil || value < n.floor {
		return fmt.Errorf("give a whole number from %d up", n.floor)
	}
	*n.value = value
	return nil
}

func numberFlag(c *cobra.Command, value *int, name string, floor int, usage string) {
	c.Flags().Var(atLeast{value, floor}, name, usage)
}

func (a *app) displayFlags(root *cobra.Command) {
	root.PersistentFlags().BoolVar(&a.ascii, "ascii", false, "draw without box characters or other symbols")
	root.PersistentFlags().Var(oneOf{&a.theme, tui.Themes()}, "theme", "the visualizer's colours: "+strings.Join(tui.Themes(), ", "))
	complete(root, "theme", tui.Themes())
}

func (a *app) grammarFlags(c *cobra.Command) {
	choiceFlag(c, &a.reading.Notation, "notation", "how to read the grammar", grammars.Notations())
	c.Flags().StringVar(&a.reading.Start, "start", "", "the start `category` (default: the first rule's)")
	c.Flags().StringVar(&a.reading.Empty, "empty", "", "the `symbol` that stands for no words, or none")
	a.encodingFlag(c)
	c.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		if len(args) > 0 {
			return nil, cobra.ShellCompDirectiveDefault
		}
		return text.Map(grammars.Builtins(), func(b grammars.Builtin) string { return b.Name + "\t" + b.About }), cobra.ShellCompDirectiveDefault
	}
}

func (a *app) encodingFlag(c *cobra.Command) {
	c.Flags().StringVar(&a.reading.Encoding, "encoding", "", "the `name` of the files' encoding, such as gbk (default: worked out)")
	complete(c, "encoding", textfile.Encodings())
}

func (a *app) sentenceFlags(c *cobra.Command) {
	a.grammarFlags(c)
	c.Flags().BoolVar(&a.words.Characters, "chars", false, "read each character of a sentence as a word")
	c.Flags().BoolVar(&a.words.Exact, "exact", false, "never split a word, change its case or drop a full stop")
	numberFlag(c, &a.maxSteps, "max-steps", 1, "give up after this many steps")
}

func (a *app) methodFlags(c *cobra.Command) {
	a.sentenceFlags(c)
	choiceFlag(c, &a.strategy, "strategy", "how to recognize", strategyNames())
	c.Flags().StringArrayVar(&a.memo, "memo", nil, "the `categories` to memoize: all, none, or a list such as NP,S")
	c.Flags().StringArrayVar(&a.without, "without", nil, "`parts` of cps-memo to turn off: waiting, replay, duplicates")
	complete(c, "without", text.Map(trace.Parts(), func(p trace.Part) string { return string(p) }))
}

func strategyNames() []string {
	return text.Map(trace.AllStrategies(), func(s trace.Strategy) string { return string(s) })
}

// exerciseFlags are for the commands whose chart a student fills.
func (a *app) exerciseFlags(c *cobra.Command) {
	a.sentenceFlags(c)
	choiceFlag(c, &a.strategy, "strategy", "whose chart it is (default: earley)", strategy.Such(func(s strategy.Strategy) bool { return s.LeftToRight }))
}

func (a *app) conventionFlag(c *cobra.Command) {
	usage := "whose way of writing the chart:"
	var names []string
	for _, convention := range strategy.Conventions {
		names = append(names, convention.Name)
		usage += fmt.Sprintf("\n  %-9s %s", convention.Name, convention.Blurb)
	}
	c.Flags().Var(oneOf{&a.convention, names}, "convention", usage)
	complete(c, "convention", names)
}

// jsonFlag adds --json, and --format if the command has other formats.
func (a *app) jsonFlag(c *cobra.Command, format *string, formats ...string) {
	c.Flags().BoolVar(&a.json, "json", false, "print JSON")
	if format != nil {
		*format = formats[0]
		choiceFlag(c, format, "format", "what to print", formats)
	}
}

func (a *app) method(g *grammars.Grammar) (trace.Method, error) {
	method := trace.Method{Strategy: trace.Strategy(a.strategy), Convention: trace.Convention(a.convention), Without: trace.PartsNamed(strings.Join(a.without, ","))}.Normal()
	if a.memo != nil {
		method.Memo = trace.MemoNamed(g, strings.Join(a.memo, ","))
		if method.Memo == nil && (!method.HasTable() || method.Strategy.Upward()) {
			return method, trace.Method{Strategy: method.Strategy, Memo: g.Categories()}.Check(g)
		}
	}
	return method, method.Check(g)
}
