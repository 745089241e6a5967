package exercise

import (
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

// setup is the first line of a case in a table: "GRAMMAR / SENTENCE / STRATEGY OR CONVENTION".
// The grammar is a built-in one, a file of testdata/marking, or rules with "; " between them.
type setup struct {
	grammar *grammars.Grammar
	words   []string
	method  trace.Method
}

func readSetup(t *testing.T, input string) (s setup, rest string) {
	t.Helper()
	first, rest, _ := strings.Cut(input, "\n")
	if grammar, _, _ := strings.Cut(first, " / "); strings.HasSuffix(grammar, ".cfg") {
		first = folder + first
	}
	s.grammar, s.words, s.method = testkit.Setup(t, first)
	return s, rest
}

func (s setup) task(t *testing.T) *Task {
	t.Helper()
	task, err := NewTask(t.Context(), s.grammar, s.words, s.method, 0)
	if err != nil {
		t.Fatal(err)
	}
	return task
}
