package surprisal_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/dev/naive"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/teach/surprisal"
	"chartwalk/trace"
)

func newModel(t testkit.T, g *grammars.Grammar) *surprisal.Model {
	t.Helper()
	model, err := surprisal.NewModel(t.Context(), g)
	if err != nil {
		t.Fatal(err)
	}
	return model
}

func measure(t testkit.T, model *surprisal.Model, words []string) *surprisal.Profile {
	t.Helper()
	profile, err := model.Measure(t.Context(), words)
	if err != nil {
		t.Fatal(err)
	}
	return profile
}

func totalBits(t testkit.T, fast *cpsparse.Fast, words []string) float64 {
	t.Helper()
	f, err := fast.Parse(t.Context(), words)
	if err != nil {
		t.Fatal(err)
	}
	bits, err := f.TotalBits(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return bits
}

func isNear(got, want float64) bool { return got == want || math.Abs(got/want-1) < 1e-9 }

// drawGrammar draws a grammar that is rich in left recursion, cycles and empty rules. Weights
// above 1 are scaled to add up to 1 as they are read, and the others are left as they are.
func drawGrammar(t *rapid.T) *grammars.Grammar {
	weight := rapid.SampledFrom(rapid.SampledFrom([][]float64{{2, 3, 7}, {0.31, 0.07, 0.53, 0.19, 0}}).Draw(t, "weights"))
	g := testkit.RandomGrammar(t, false)
	var b strings.Builder
	for _, rule := range g.Rules() {
		b.WriteString(g.Name(rule.Category) + " ->")
		for _, s := range rule.RHS {
			b.WriteString(" " + g.Label(s))
		}
		fmt.Fprintf(&b, " [%v]\n", weight.Draw(t, "weight"))
	}
	return testkit.Grammar(t, b.String())
}

// agrees compares a number with the brute force, and reports whether that settled on a number above 0.
func agrees(t *rapid.T, got float64, g *grammars.Grammar, words []string, ending naive.Ending) bool {
	want, settled := naive.Mass(g, words, ending)
	if (settled && !isNear(got, want)) || got < want*(1-1e-9) {
		t.Fatalf("%s%q, ending %d: got %v, want %v", g, words, ending, got, want)
	}
	return settled && want > 0
}

func TestSumsAgreeWithBruteForce(t *testing.T) {
	compared := 0
	testkit.Check(t, func(t *rapid.T) {
		g, words := drawGrammar(t), testkit.RandomWords(t)
		if agrees(t, math.Exp2(-totalBits(t, cpsparse.Optimize(g), words)), g, words, naive.Exactly) {
			compared++
		}
	})
	if compared < 50 {
		t.Errorf("only %d sentences had a probability", compared)
	}
}

func TestPrefixesAgreeWithBruteForce(t *testing.T) {
	compared := 0
	testkit.Check(t, func(t *rapid.T) {
		g, words := drawGrammar(t), testkit.RandomWords(t)
		model := newModel(t, g)
		agrees(t, model.Total().Float(), g, nil, naive.AnyEnding)
		if !model.IsDefined() {
			return
		}
		profile := measure(t, model, words)
		agrees(t, profile.Whole.Float(), g, words, naive.Exactly)
		for n := 1; n <= len(words); n++ {
			if agrees(t, profile.Prefixes[n].Float(), g, words[:n], naive.AnyEnding) {
				compared++
			}
		}
	})
	if compared < 100 {
		t.Errorf("only %d prefixes had a probability", compared)
	}
}

// chanceOfGoingOn adds up the chances of each word, and of the end, after some words. It is false if those have none.
func chanceOfGoingOn(t testkit.T, model *surprisal.Model, words, vocabulary []string) (float64, bool) {
	endBits, ok := measure(t, model, words).Bits(len(words))
	sum := math.Exp2(-endBits)
	for _, next := range vocabulary {
		bits, _ := measure(t, model, append(slices.Clip(words), next)).Bits(len(words))
		sum += math.Exp2(-bits)
	}
	return sum, ok
}

func TestTheNextWordsAndTheEndAddUpToOne(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := drawGrammar(t), testkit.RandomWords(t)
		model := newModel(t, g)
		for n := 0; n <= len(words) && model.IsDefined(); n++ {
			if sum, ok := chanceOfGoingOn(t, model, words[:n], g.Words()); ok && math.Abs(sum-1) > 1e-6 {
				t.Fatalf("%safter %q they add up to %v", g, words[:n], sum)
			}
		}
	})
}

func TestKnownPrefixes(t *testing.T) {
	for _, c := range []struct {
		rules, sentence string
		prefixes        []float64
		whole           float64
	}{
		{"S -> S 'a' [0.3] | 'b' [0.7]", "b a a", []float64{1, 1, 0.3, 0.09}, 0.063},
		{"S -> S [0.5] | 'a' [0.25] | ε [0.25]", "a", []float64{1, 0.5}, 0.5},
		{"S -> S [0.5] | 'a' [0.25] | ε [0.25]", "", []float64{1}, 0.5},
		{"S -> S S [0.5] | 'a' [0.5]", "a a a", []float64{1, 1, 0.5, 0.375}, 0.0625},
		{"S -> E 'a' [1]; E -> E E [0.5] | ε [0.5]", "a", []float64{1, 1}, 1},
		{"S -> S S [0.6] | 'a' [0.4]", "a", []float64{2.0 / 3, 2.0 / 3}, 0.4},
		{"S -> 'a' S [0.5] | 'b' [0.5]", "a c b", []float64{1, 0.5, 0, 0}, 0},
		{"S -> 'a' [1] | 'b' U [0]; U -> U U [1] | 'a' [1]", "b a", []float64{1, 0, 0}, 0},
	} {
		g, words := testkit.OneLineGrammar(t, c.rules), strings.Fields(c.sentence)
		profile := measure(t, newModel(t, g), words)
		matches := func(got probability.Number, want float64) bool { return isNear(got.Float(), want) }
		if !slices.EqualFunc(profile.Prefixes, c.prefixes, matches) || !matches(profile.Whole, c.whole) {
			t.Errorf("%s, %q: got %v, want %v and %v", c.rules, c.sentence, profile, c.prefixes, c.whole)
		}
		if got := math.Exp2(-totalBits(t, cpsparse.Optimize(g), words)); !isNear(got, c.whole) {
			t.Errorf("%s, %q: its trees add up to %v, want %v", c.rules, c.sentence, got, c.whole)
		}
	}
}

func TestTheChanceOfNeverEnding(t *testing.T) {
	for rules, want := range map[string]float64{
		"S -> S S [0.6] | 'a' [0.4]":                     1.0 / 3,
		"S -> S S [0.3] | 'a' [0.2]":                     1.0 / 3,
		"S -> S S [0.5] | 'a' [0.5]":                     0,
		"S -> S S S [0.3333333333] | 'a' [0.6666666667]": 0,
		"S -> 'a' S [1]":                                 1,
	} {
		if got := newModel(t, testkit.Grammar(t, rules)).Endless(); !isNear(got, want) {
			t.Errorf("%s: got %v, want %v", rules, got, want)
		}
	}
}

func TestALongSentenceNeitherUnderflowsNorCostsMoreThanItsLength(t *testing.T) {
	const n = 5000
	words := testkit.Repeat("a", n)
	for _, rules := range []string{"S -> S 'a' [0.5] | 'a' [0.5]", "S -> 'a' S [0.5] | 'a' [0.5]"} {
		g := testkit.Grammar(t, rules)
		ctx, _ := limit.Within(t.Context(), 100*n)
		profile, err := newModel(t, g).Measure(ctx, words)
		if err != nil {
			t.Fatal(rules, err)
		}
		if sum := totalBits(t, cpsparse.Optimize(g), words); sum != n || profile.Whole.Bits() != n || profile.MostBits != 1 {
			t.Errorf("%s: got %v and %v bits, and at most %v a word", rules, sum, profile.Whole.Bits(), profile.MostBits)
		}
	}
}

// Whatever the budget is, the work either ends within it or names the limit.
func TestEveryPartOfTheWorkHasALimit(t *testing.T) {
	g, words := testkit.Grammar(t, "S -> S S [0.3] | S [0.2] | 'a' [0.3] | ε [0.2]"), testkit.Repeat("a", 4)
	run := func(ctx context.Context) error {
		model, err := surprisal.NewModel(ctx, g)
		if err == nil {
			_, err = model.Measure(ctx, words)
		}
		return err
	}
	ctx, needed := limit.Within(t.Context(), math.MaxInt)
	if err := run(ctx); err != nil {
		t.Fatal(err)
	}
	for steps := range needed.Spent() {
		ctx, _ := limit.Within(t.Context(), steps)
		if err := run(ctx); !limit.IsOutOfSteps(err) || !errors.Is(err, trace.ErrLimit) {
			t.Fatalf("with %d steps of %d: got %v", steps, needed.Spent(), err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := run(ctx); !errors.Is(err, context.Canceled) || errors.Is(err, trace.ErrLimit) {
		t.Errorf("when cancelled: got %v", err)
	}
}

func TestWallStreetSurprisalsAddUpToTheSum(t *testing.T) {
	g := testkit.Grammar(t, testkit.Corpus(t, "jhu/wallstreet.gr"))
	model, fast := newModel(t, g), cpsparse.Optimize(g)
	for _, line := range testkit.Lines(t, testkit.Corpus(t, "jhu/wallstreet.sen"))[:3] {
		words := strings.Fields(line)
		if got, want := measure(t, model, words).Whole.Bits(), totalBits(t, fast, words); !isNear(got, want) {
			t.Errorf("%s: got %v bits, want %v", line, got, want)
		}
	}
}

func BenchmarkWallStreet(b *testing.B) {
	written := testkit.Grammar(b, testkit.Corpus(b, "jhu/wallstreet.gr"))
	lines := testkit.Lines(b, testkit.Corpus(b, "jhu/wallstreet.sen"))
	for parts, name := range []string{"best trees", "and sums", "and surprisal"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				answerAll(b, testkit.Unindexed(written), lines, parts >= 1, parts >= 2)
			}
		})
	}
}

func answerAll(b *testing.B, g *grammars.Grammar, lines []string, withSums, withSurprisal bool) {
	fast := cpsparse.Optimize(g)
	var model *surprisal.Model
	if withSurprisal {
		model = newModel(b, g)
	}
	for _, line := range lines {
		f, err := fast.Parse(b.Context(), strings.Fields(line))
		if err == nil {
			_, err = f.Best()
		}
		if err == nil && withSums {
			_, err = f.TotalBits(b.Context())
		}
		if err != nil {
			b.Fatal(err)
		}
		if withSurprisal {
			measure(b, model, strings.Fields(line))
		}
	}
}
