package explain_test

import (
	"slices"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

// grammarOf loads a built-in grammar, or reads rules that have "; " between them.
func grammarOf(t *testing.T, written string) *grammars.Grammar {
	t.Helper()
	return testkit.Grammar(t, strings.ReplaceAll(strings.TrimSpace(written), "; ", "\n"))
}

// runOf records the run that the first line of a case names: "GRAMMAR / SENTENCE / STRATEGY OR CONVENTION".
func runOf(t *testing.T, input string, maxSteps int) (run *trace.Timeline, rest string) {
	t.Helper()
	first, rest, _ := strings.Cut(input, "\n")
	parts := strings.Split(first, " / ")
	if len(parts) != 3 {
		t.Fatalf("%q is not GRAMMAR / SENTENCE / METHOD", first)
	}
	method := trace.Method{Strategy: trace.Strategy(parts[2])}
	if convention := trace.Convention(parts[2]); slices.Contains(trace.AllConventions(), convention) {
		method = trace.Method{Convention: convention}
	}
	return testkit.Record(t, grammarOf(t, parts[0]), strings.Fields(parts[1]), method, maxSteps), rest
}
