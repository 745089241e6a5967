package feature_test

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
)

func read(t *testing.T, rules string) *grammars.Grammar {
	t.Helper()
	g := testkit.Grammar(t, rules)
	if g.Features() == nil {
		t.Fatal("the grammar has no features")
	}
	return g
}

// mothers returns the structure of each rule's mother, as the rule writes it.
func mothers(g *grammars.Grammar) (structures []feature.Structure) {
	u := g.Features().NewUnifier()
	for rule := range g.Rules() {
		structures = append(structures, u.Mother(u.Begin(rule)))
	}
	return structures
}

func TestAStructureIsWrittenAsTextJSONAndAMatrix(t *testing.T) {
	golden.Cases(t, "testdata/print.txtar", func(t *testing.T, input string) string {
		g := read(t, input)
		var b strings.Builder
		for _, s := range mothers(g) {
			data, err := s.MarshalJSON()
			if err != nil {
				t.Fatal(err)
			}
			fmt.Fprintf(&b, "text %s\njson %s%s\n", s, data, strings.Join(s.Matrix(), "\n"))
		}
		if again := read(t, g.String()); fmt.Sprint(mothers(again)) != fmt.Sprint(mothers(g)) {
			t.Errorf("it is saved as\n%swhich reads back as %v", g, mothers(again))
		}
		return b.String()
	})
}

func TestAPlainPhraseHasNoStructure(t *testing.T) {
	var none feature.Structure
	data, err := none.MarshalJSON()
	if none.String() != "" || none.Matrix() != nil || string(data) != "{}" || err != nil {
		t.Errorf("got %q, %q, %s and %v", none, none.Matrix(), data, err)
	}
}

func TestSlipsInFeaturesAreDoubted(t *testing.T) {
	golden.Cases(t, "testdata/doubts.txtar", func(t *testing.T, input string) string {
		var b strings.Builder
		for _, doubt := range read(t, input).Features().Doubts() {
			fmt.Fprintf(&b, "rule %d: %s\n", doubt.Rule+1, doubt.Message)
		}
		return b.String()
	})
}
