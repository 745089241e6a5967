package unifying_test

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
)

// enoughWords is how many of the words that could come next are asked for.
const enoughWords = 3

func TestHowFarWordsGetAndWhichClashIsBlamed(t *testing.T) {
	golden.Cases(t, "testdata/frontier.txtar", func(t *testing.T, input string) string {
		rules, sentences := golden.Sentences(input)
		g := testkit.Grammar(t, rules)
		var b strings.Builder
		for _, sentence := range sentences {
			frontier, err := cpsparse.Optimize(g).ShortFrontier(t.Context(), strings.Fields(sentence), enoughWords)
			if err != nil {
				t.Fatal(err)
			}
			fmt.Fprintf(&b, "> %s\n%s", sentence, described(g, frontier))
		}
		return b.String()
	})
}

func described(g *grammars.Grammar, f cpsparse.Frontier) string {
	var b strings.Builder
	fmt.Fprintf(&b, "read %d; next:", f.Read)
	for _, want := range f.Wants {
		fmt.Fprint(&b, " ", g.Name(g.Rules()[want.Rule].RHS[want.Dot]))
	}
	if f.Cut {
		b.WriteString(" …")
	}
	if f.CanEnd {
		b.WriteString(" (the end)")
	}
	b.WriteString("; under way:")
	for _, want := range f.Underway {
		rule := g.Rules()[want.Rule]
		fmt.Fprintf(&b, " %s•%s", g.Name(rule.Category), g.Name(rule.RHS[want.Dot]))
	}
	b.WriteString("\n")
	if c := f.Clash; c != nil {
		place := "the start"
		if c.Rule >= 0 {
			place = g.RuleText(c.Rule)
		}
		fmt.Fprintf(&b, "%s is %s from %q and %s from %q, in %s\n",
			c.Feature, c.Values[0], c.Words[0], c.Values[1], c.Words[1], place)
	}
	return b.String()
}
