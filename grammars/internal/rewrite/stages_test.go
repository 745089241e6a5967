package rewrite_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/grammars/internal/rewrite"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
)

func rewritten(t *testing.T, form grammars.Form, rules string) ([]grammars.Stage, error) {
	t.Helper()
	return testkit.Grammar(t, rules).Rewrite(form)
}

// A case is a form and a grammar. Its answer is each stage, with those parts of the reason that vary.
func TestStages(t *testing.T) {
	golden.Cases(t, "testdata/stages.txtar", func(t *testing.T, input string) string {
		form, rules, _ := strings.Cut(input, "\n")
		stages, err := rewritten(t, grammars.Form(form), rules)
		if err != nil {
			return "refused: " + err.Error()
		}
		if len(stages) == 0 {
			return "no stages"
		}
		var b strings.Builder
		for _, stage := range stages {
			fmt.Fprintf(&b, "# %s: %d added, %d removed\n", stage.Title, len(stage.Added), len(stage.Removed))
			for _, opening := range []string{"Here A is", "That leaves the start"} {
				if at := strings.Index(stage.Reason, opening); at >= 0 {
					fmt.Fprintf(&b, "# %s\n", stage.Reason[at:])
				}
			}
			b.WriteString(stage.Grammar.String())
		}
		return b.String()
	})
}

func TestManyRecursionsAreTurnedRoundInOneStage(t *testing.T) {
	for recursions, want := range map[int]int{20: 30, 21: 1} {
		// The categories begin with each other in pairs, and a pair takes three stages.
		var rules strings.Builder
		for i := range recursions {
			partner := min(i^1, recursions-1)
			fmt.Fprintf(&rules, "A%d -> A%d 'x' | A%d 'y' | 'z'\n", i, i, partner)
		}
		stages, err := rewritten(t, grammars.NoLeftRecursion, rules.String()+"Other -> 'z'")
		if err != nil || len(stages) != want {
			t.Errorf("%d recursions: got %d stages and %v, want %d", recursions, len(stages), err, want)
		}
	}
}

func TestARepeatedEmptyCategoryDoesNotBlowUp(t *testing.T) {
	stages, err := rewritten(t, grammars.NoEmpty, "S -> 'b'"+strings.Repeat(" A", 30)+"\nA -> 'a' | ''")
	if err != nil || len(stages) != 1 || len(stages[0].Added) != 30 {
		t.Errorf("got %v and %v, want one stage that adds 30 rules", stages, err)
	}
}

// onlyS begins with some rules for S, which is the symbol 0, over the word a, which is -1.
func onlyS(alternatives ...[]rewrite.Symbol) *rewrite.Rewriter {
	g := rewrite.Grammar{Categories: []string{"S"}}
	for _, rhs := range alternatives {
		g.Rules = append(g.Rules, rewrite.Rule{RHS: rhs, Weight: 1})
	}
	return rewrite.New(g, func(rewrite.Symbol) string { return "a" })
}

func TestARuleThatIsOnlyItsCategoryIsNotTurnedRound(t *testing.T) {
	w := onlyS([]rewrite.Symbol{0}, []rewrite.Symbol{0, -1}, []rewrite.Symbol{-1})
	w.RemoveLeftRecursion()
	if len(w.Rules) != 3 || !strings.HasSuffix(w.Stages[0].Reason, "x is 'a'; and y is 'a'.") {
		t.Errorf("got %+v", w.Stages)
	}
}

func TestTheLimitOnSymbols(t *testing.T) {
	words := slices.Repeat([]rewrite.Symbol{-1}, 3_000_000)
	// The rule's category counts too.
	for length, want := range map[int]error{len(words) - 1: nil, len(words): rewrite.ErrTooBig} {
		w := onlyS(words[:length])
		w.DropUnreachable()
		if !errors.Is(w.Err, want) {
			t.Errorf("%d words: got %v, want %v", length, w.Err, want)
		}
	}
}
