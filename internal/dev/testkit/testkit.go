// Package testkit holds what the tests of several packages share.
package testkit

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
	"chartwalk/trace"
)

// T is what *testing.T, *testing.B and *rapid.T have in common.
type T interface {
	Context() context.Context
	Helper()
	Fatal(args ...any)
}

// Conjoined is a left-recursive feature grammar whose meaning grows at each turn.
const Conjoined = `S[SEM=<?v(?n)>] -> NP[NUM=?k,SEM=?n] VP[NUM=?k,SEM=?v]
NP[NUM=sg,SEM=<ola>] -> 'Ola'
VP[NUM=?k,SEM=<\x.(?a(x) & ?b(x))>] -> VP[NUM=?k,SEM=?a] 'and' VP[NUM=?k,SEM=?b]
VP[NUM=sg,SEM=<\x.hum(x)>] -> 'hums'
VP[NUM=pl,SEM=<\x.hum(x)>] -> 'hum'
`

// Grammar reads rules, or loads a grammar by name if the text has no arrow.
func Grammar(t T, text string) *grammars.Grammar {
	t.Helper()
	g, err := grammars.Read("test", []byte(text), grammars.Options{})
	if !strings.Contains(text, "->") {
		g, err = grammars.Load(text, grammars.Options{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Record runs a method on a sentence to its end, or to the limit of steps.
func Record(t T, g *grammars.Grammar, words []string, method trace.Method, limit int) *trace.Timeline {
	t.Helper()
	recognizer, err := cpsparse.Compile(g, method)
	if err != nil {
		t.Fatal(err)
	}
	recognizer.MaxSteps = limit
	timeline := trace.NewTimeline(g, words, method)
	timeline.Record(recognizer.Stream(context.Background(), words))
	return timeline
}

// Repeat returns the words of a phrase, n times over.
func Repeat(phrase string, n int) []string { return strings.Fields(strings.Repeat(phrase+" ", n)) }

// Chain returns a grammar in which each of n categories is just the next, and the last is last.
func Chain(n int, last string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "A%d -> A%d\n", i, i+1)
	}
	return fmt.Sprintf("%sA%d -> %s\n", b.String(), n, last)
}

// Check runs a property from a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "1995", "rapid.checks": "400", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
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

// Corpus returns a path under $CHARTWALK_CORPUS, and skips the test if that is unset.
func Corpus(tb testing.TB, name string) string {
	tb.Helper()
	root := os.Getenv("CHARTWALK_CORPUS")
	if root == "" {
		tb.Skip("CHARTWALK_CORPUS is not set")
	}
	return filepath.Join(root, name)
}

// Lines returns the lines of a text file that are neither blank nor comments.
func Lines(tb testing.TB, path string) (lines []string) {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	content, _, err := textfile.Decode(data)
	if err != nil {
		tb.Fatal(err)
	}
	for line := range strings.SplitSeq(content, "\n") {
		if strings.TrimSpace(line) != "" && line[0] != '#' {
			lines = append(lines, line)
		}
	}
	return lines
}

// ATIS returns the ATIS grammar, its sentences and their published counts of trees.
func ATIS(tb testing.TB) (g *grammars.Grammar, sentences [][]string, counts []int) {
	return Counted(tb, "nltk/atis.cfg", "nltk/atis_sentences.txt")
}

// Counted is ATIS for any grammar of the corpus, and its file of lines such as "2 : some words".
func Counted(tb testing.TB, grammar, tests string) (g *grammars.Grammar, sentences [][]string, counts []int) {
	tb.Helper()
	for _, line := range Lines(tb, Corpus(tb, tests)) {
		number, words, _ := strings.Cut(line, ":")
		count, err := strconv.Atoi(strings.TrimSpace(number))
		if err != nil {
			tb.Fatal(err)
		}
		sentences, counts = append(sentences, strings.Fields(words)), append(counts, count)
	}
	return Grammar(tb, Corpus(tb, grammar)), sentences, counts
}

// Unindexed returns a copy of a grammar for which no table has been worked out, so that a benchmark pays for them.
func Unindexed(g *grammars.Grammar) *grammars.Grammar {
	fresh := *g
	return &fresh
}
