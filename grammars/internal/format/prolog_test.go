package format_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
)

func TestDCGsGiveTheAnswersOfSWIProlog(t *testing.T) {
	golden.Reference(t, "testdata/prolog.txtar", func(t *testing.T, input string) string {
		rules, sentences := golden.Sentences(input)
		fast := cpsparse.Optimize(testkit.Grammar(t, rules))
		var b strings.Builder
		for _, sentence := range sentences {
			var answers []string
			for _, tree := range testkit.Trees(t, fast, strings.Fields(sentence)) {
				answers = append(answers, "yes"+tree.Features.String())
			}
			slices.Sort(answers)
			fmt.Fprintf(&b, "> %s\n%s\n", sentence, cmp.Or(strings.Join(slices.Compact(answers), "\n"), "no"))
		}
		return b.String()
	})
}
