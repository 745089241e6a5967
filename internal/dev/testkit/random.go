package testkit

import (
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/grammars"
)

// Check runs a property on 400 cases, from a fixed seed. $RAPID_CHECKS and $RAPID_SEED give others.
// Rapid keeps these settings for the whole process, so a test that calls this cannot be parallel.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	CheckSome(t, 400, property)
}

// CheckSome is Check for a property that is too costly for so many cases.
func CheckSome(t *testing.T, cases int, property func(*rapid.T)) {
	t.Helper()
	setUnlessGiven(t, "checks", strconv.Itoa(cases))
	setUnlessGiven(t, "seed", "1995")
	setUnlessGiven(t, "nofailfile", "true")
	rapid.Check(t, property)
}

// setUnlessGiven changes one of rapid's settings, unless its flag or its variable was given.
func setUnlessGiven(t *testing.T, name, value string) {
	setting := flag.Lookup("rapid." + name)
	isGiven := os.Getenv("RAPID_"+strings.ToUpper(name)) != ""
	flag.Visit(func(given *flag.Flag) { isGiven = isGiven || given == setting })
	if isGiven {
		return
	}
	if err := setting.Value.Set(value); err != nil {
		t.Fatal(err)
	}
}

// RandomGrammar draws a small grammar over a and b, rich in empty rules, cycles and left recursion.
func RandomGrammar(t *rapid.T, weighted bool) *grammars.Grammar {
	categories := []string{"S", "A", "B", "C"}[:rapid.IntRange(1, 4).Draw(t, "categories")]
	symbol := rapid.SampledFrom(append([]string{"'a'", "'b'", "'a'"}, categories...))
	var b strings.Builder
	for _, category := range categories {
		for _, rhs := range rapid.SliceOfN(rapid.SliceOfN(symbol, 0, 3), 1, 4).Draw(t, category) {
			fmt.Fprintf(&b, "%s -> %s", category, strings.Join(rhs, " "))
			if weighted {
				fmt.Fprintf(&b, " [%s]", rapid.SampledFrom([]string{"0.5", "0.3", "0.05", "1.0"}).Draw(t, "weight"))
			}
			b.WriteString("\n")
		}
	}
	return Grammar(t, b.String())
}

// RandomWords draws a sentence of up to five words.
func RandomWords(t *rapid.T) []string {
	return rapid.SliceOfN(rapid.SampledFrom([]string{"a", "a", "b"}), 0, 5).Draw(t, "words")
}
