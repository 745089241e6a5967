package differential

// Grammars with weights, against NLTK's InsideChartParser. The reply has the sum over the trees of each sentence.

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/teach/generate"
)

func TestSumsAgreeWithNLTK(t *testing.T) {
	nltk := startPeer(t, pythonWithNLTK(t), "sums.py")
	t.Run("weighted", func(t *testing.T) { compareSums(t, nltk, "weighted") })
	for _, file := range []string{
		"nltk/spanish1.pcfg", "nltk/spanish2.pcfg", "jhu/arith.gr", "jhu/papa.gr", "jhu/subtle_bug.gr", "jhu/grammar.gr",
		"textbook/compact-arrow-weights.txt", "textbook/weights-parens.cfg",
	} {
		t.Run(file, func(t *testing.T) { compareSums(t, nltk, testkit.Corpus(t, file)) })
	}
}

func compareSums(t *testing.T, nltk peer, name string) {
	const draws = 40
	g := testkit.Grammar(t, name)
	q := question{Grammar: inNLTKNotation(g)}
	for words, err := range generate.Random(t.Context(), g, 1) {
		if err != nil {
			t.Fatal(err)
		}
		q.Sentences = append(q.Sentences, words)
		if len(q.Sentences) == draws {
			break
		}
	}
	var sums []float64
	nltk.ask(q, &sums)

	fast := cpsparse.Optimize(g)
	for i, words := range q.Sentences {
		f, err := fast.Parse(t.Context(), words)
		if err != nil {
			t.Fatal(err)
		}
		bits, err := f.TotalBits(t.Context())
		if want := -math.Log2(sums[i]); err != nil || math.Abs(bits-want) > 1e-9 {
			t.Errorf("%q: got %v bits and %v, want %v", words, bits, err, want)
		}
	}
}

// inNLTKNotation numbers the categories and writes the weights in full, since NLTK is strict about both.
func inNLTKNotation(g *grammars.Grammar) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%%start C%d\n", g.Start())
	for _, rule := range g.Rules() {
		fmt.Fprintf(&b, "C%d ->", rule.Category)
		for _, s := range rule.RHS {
			if s.IsWord() {
				fmt.Fprintf(&b, ` "%s"`, g.Name(s))
			} else {
				fmt.Fprintf(&b, " C%d", s)
			}
		}
		fmt.Fprintf(&b, " [%s]\n", strconv.FormatFloat(rule.Weight, 'f', -1, 64))
	}
	return b.String()
}
