package exercise

import (
	"flag"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

// checkSome runs a costly property on fewer cases than usual, unless -rapid.checks gives a number.
// The number is a flag of the whole process, so no test that calls this may be parallel.
func checkSome(t *testing.T, cases int, property func(*rapid.T)) {
	t.Helper()
	checks := flag.Lookup("rapid.checks")
	isGiven := false
	flag.Visit(func(f *flag.Flag) { isGiven = isGiven || f == checks })
	if !isGiven {
		set := func(value string) {
			if err := checks.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
		defer set(checks.Value.String())
		set(strconv.Itoa(cases))
	}
	testkit.Check(t, property)
}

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
	parts := strings.Split(first, " / ")
	if len(parts) != 3 {
		t.Fatalf("%q is not GRAMMAR / SENTENCE / METHOD", first)
	}
	grammar := strings.ReplaceAll(parts[0], "; ", "\n")
	if strings.HasSuffix(grammar, ".cfg") {
		grammar = folder + grammar
	}
	s = setup{testkit.Grammar(t, grammar), strings.Fields(parts[1]), trace.Method{Strategy: trace.Strategy(parts[2])}}
	if convention := trace.Convention(parts[2]); slices.Contains(trace.AllConventions(), convention) {
		s.method = trace.Method{Convention: convention}
	}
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
