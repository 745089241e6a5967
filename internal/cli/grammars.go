package cli

import (
	"github.com/spf13/cobra"

	"chartwalk/grammars"
)

type jsonGrammar struct {
	Name    string   `json:"name"`
	About   string   `json:"about"`
	Samples []string `json:"samples"`
	Text    string   `json:"text"`
}

func (a *app) grammarsCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "grammars [NAME]",
		Short: "List the built-in grammars, or print one",
		Long:  "List the built-in grammars, or print one.\nGiven a file, it prints the rules as they were read.",
		Example: `  chartwalk grammars
  chartwalk grammars arithmetic > mine.cfg
  chartwalk grammars handout.txt`,
		Args: takes(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 1 {
				return a.printGrammar(args[0])
			}
			for _, builtin := range grammars.Builtins() {
				if !a.json {
					a.printf("%-15s %s\n", builtin.Name, builtin.About)
				} else if err := a.printGrammar(builtin.Name); err != nil {
					return err
				}
			}
			return nil
		},
	}
	a.grammarFlags(c)
	a.jsonFlag(c, nil)
	return c
}

func (a *app) printGrammar(name string) error {
	s, err := a.read(name)
	if err != nil {
		return err
	}
	g := s.Grammar
	a.showNotes(g)
	j := jsonGrammar{Name: name, Samples: append([]string{}, g.Samples()...), Text: g.String()}
	for _, builtin := range grammars.Builtins() {
		if s.builtin && builtin.Name == name && a.reading == (grammars.Options{}) {
			j.About, j.Text = builtin.About, builtin.Text
		}
	}
	if a.json {
		a.writeJSON(j)
	} else {
		a.write(j.Text)
	}
	return nil
}
