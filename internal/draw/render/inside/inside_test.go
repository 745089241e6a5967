package inside_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/trace"
)

var methods = []string{"cps-memo", "earley", "classic", "jm", "bottom-up", "left-corner", "backtrack", "memo", "cps"}

// randomGrammar is rich in empty rules, cycles and left recursion, and has some rules of weight 0.
func randomGrammar(t *rapid.T) *grammars.Grammar {
	plain := testkit.RandomGrammar(t, false)
	var b strings.Builder
	for rule := range plain.Rules() {
		weight := rapid.SampledFrom([]float64{0.1, 0.25, 0.05, 0.4, 0.15, 1, 0}).Draw(t, "weight")
		if rule == 0 {
			weight = 0.2 // If no weight were above 0, they would be read as logarithms.
		}
		fmt.Fprintf(&b, "%s [%v]\n", plain.RuleText(rule), weight)
	}
	return testkit.Grammar(t, b.String())
}

type phrase struct {
	category grammars.Symbol
	from, to int
}

// oracle has the probability of every category over every span, from trees up to some height.
type oracle struct {
	g       *grammars.Grammar
	words   []string
	combine func(a, b float64) float64
	phrases map[phrase]float64
	isExact bool // taller trees change nothing
}

func newOracle(g *grammars.Grammar, words []string, combine func(a, b float64) float64) *oracle {
	const maxHeight = 150
	o := &oracle{g: g, words: words, combine: combine}
	for height := 0; height < maxHeight && !o.isExact; height++ {
		taller := map[phrase]float64{}
		for to := range len(words) + 1 {
			for from := range to + 1 {
				for rule, r := range g.Rules() {
					p := phrase{r.Category, from, to}
					taller[p] = combine(taller[p], o.ofItem(trace.Item{Rule: rule, From: from, To: to}))
				}
			}
		}
		o.isExact = true
		for p, value := range taller {
			o.isExact = o.isExact && value <= o.phrases[p]*(1+1e-13) && !math.IsInf(value, 1)
		}
		o.phrases = taller
	}
	return o
}

func (o *oracle) ofItem(item trace.Item) float64 {
	rule := o.g.Rules()[item.Rule]
	return times(rule.Weight, o.ofSymbols(rule.RHS, item.From, item.To))
}

func (o *oracle) ofSymbols(symbols []grammars.Symbol, from, to int) (total float64) {
	switch {
	case len(symbols) == 0 && from == to:
		return 1
	case len(symbols) == 0:
		return 0
	case symbols[0].IsWord():
		if from < to && o.g.Matches(symbols[0], o.words[from]) {
			return o.ofSymbols(symbols[1:], from+1, to)
		}
		return 0
	}
	for middle := from; middle <= to; middle++ {
		if first := o.phrases[phrase{symbols[0], from, middle}]; first > 0 {
			total = o.combine(total, times(first, o.ofSymbols(symbols[1:], middle, to)))
		}
	}
	return total
}

func times(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	return a * b
}

func isNear(bits, want float64) bool {
	got := math.Exp2(-bits)
	return got == want || math.Abs(got-want) <= 1e-7*want
}

func completeItems(run *trace.Timeline) (items []trace.Item) {
	for position := range len(run.Words()) + 1 {
		for step := range run.Column(position, run.Len()).All() {
			if item, _ := run.Item(step); item.Complete(run.Grammar()) {
				items = append(items, item)
			}
		}
	}
	return items
}

func weigh(t testkit.T, run *trace.Timeline) *inside.Chart {
	chart, err := inside.AtEveryStep(t.Context(), run)
	if err != nil {
		t.Fatal(err)
	}
	return chart
}

func TestTheLastNumbersAreThoseOfBruteForce(t *testing.T) {
	testkit.CheckSome(t, 150, func(t *rapid.T) {
		g, words := randomGrammar(t), testkit.RandomWords(t)
		best := newOracle(g, words, math.Max)
		total := newOracle(g, words, func(a, b float64) float64 { return a + b })
		for _, method := range methods {
			run := testkit.Record(t, g, words, testkit.Method(method), 3000)
			if run.Outcome() != trace.Accepted && run.Outcome() != trace.Rejected {
				continue
			}
			chart := weigh(t, run)
			for _, item := range completeItems(run) {
				if bits, ok := chart.Best(item, run.Len()); !ok || !isNear(bits, best.ofItem(item)) {
					t.Fatalf("%s: the best of %v is %v, not %v", method, item, math.Exp2(-bits), best.ofItem(item))
				}
				sum, want := chart.Sum(item), total.ofItem(item)
				// A sum that has not settled is only known to be at least what it has come to.
				if isAbove := !total.isExact && math.Exp2(-sum.Bits) > want; !isAbove && !isNear(sum.Bits, want) {
					t.Fatalf("%s: the sum of %v is %v, not %v", method, item, math.Exp2(-sum.Bits), want)
				}
				checkTerms(t, sum, best.ofItem(item))
			}
		}
	})
}

func checkTerms(t *rapid.T, sum inside.Sum, best float64) {
	if sum.HasOneTree && (len(sum.Terms) != 1 || !isNear(sum.Bits, best)) {
		t.Fatalf("%+v is not just the best tree, %v", sum, best)
	}
	added := 0.0
	for _, term := range sum.Terms {
		added += math.Exp2(-term.Bits)
	}
	if len(sum.Terms) > 0 && !isNear(sum.Bits, added) {
		t.Fatalf("the terms of %+v add up to %v", sum, added)
	}
}

func TestAtEveryStepANumberIsTheProductOfOthersOnScreenAndNeverFalls(t *testing.T) {
	testkit.CheckSome(t, 150, func(t *rapid.T) {
		g, words := randomGrammar(t), testkit.RandomWords(t)
		run := testkit.Record(t, g, words, testkit.Method(rapid.SampledFrom(methods).Draw(t, "method")), 600)
		chart, items := weigh(t, run), completeItems(run)
		for step := 1; step <= run.Len(); step++ {
			checkStep(t, run, chart, items, step)
		}

		step := rapid.IntRange(1, run.Len()).Draw(t, "step")
		printed, err := inside.AtStep(t.Context(), run, step)
		if err != nil {
			t.Fatal(err)
		}
		for _, item := range items {
			want, isMade := chart.Best(item, step)
			if got, ok := printed.Best(item, step); ok != isMade || !isNear(got, math.Exp2(-want)) {
				t.Fatalf("step %d alone gives %v %v bits, not %v", step, item, got, want)
			}
		}
	})
}

func checkStep(t *rapid.T, run *trace.Timeline, chart *inside.Chart, items []trace.Item, step int) {
	rules := run.Grammar().Rules()
	onScreen := map[phrase]float64{}
	for _, item := range items {
		if bits, ok := chart.Best(item, step); ok {
			p := phrase{rules[item.Rule].Category, item.From, item.To}
			onScreen[p] = max(onScreen[p], math.Exp2(-bits))
		}
	}
	for _, item := range items {
		bits, ok := chart.Best(item, step)
		if ok != (item.Step <= step) {
			t.Fatalf("at step %d, %v has a number: %v", step, item, ok)
		}
		if !ok {
			continue
		}
		before, hadNumber := chart.Best(item, step-1)
		isItsRise := func(r inside.Rise) bool { r.Item.Step = item.Step; return r.Item == item }
		isListed := slices.ContainsFunc(chart.Rises(step, step), isItsRise)
		hasRisen := hadNumber && bits < before
		if isListed != hasRisen || (hadNumber && bits > before) {
			t.Fatalf("at step %d, %v goes from %v bits to %v; listed as a rise: %v", step, item, before, bits, isListed)
		}
		p, _ := chart.BestProduct(item, step)
		product := rules[item.Rule].Weight
		for _, d := range p.Daughters {
			product *= onScreen[phrase{d.Category, d.From, d.To}]
		}
		if !isNear(bits, product) || !isNear(p.Bits, product) {
			t.Fatalf("at step %d, %v has %v bits, but %+v comes to %v", step, item, bits, p, product)
		}
	}
}

func TestSumsThroughCycles(t *testing.T) {
	for setup, want := range map[string]float64{
		"S -> S [0.999] | 'a' [0.001] / a / earley":         0.999,
		"S -> S [1] | 'a' [0.5] / a / classic":              math.Inf(1),
		"S -> S [0] | A [1]; A -> A [1] | 'a' [1] / a / jm": 0,
		"S -> S S [0.5] | [0.5] /  / left-corner":           0.5,
	} {
		g, words, method := testkit.Setup(t, setup)
		chart := weigh(t, testkit.Record(t, g, words, method, 0))
		first := trace.Item{Dot: len(g.Rules()[0].RHS), To: len(words)}
		if sum := chart.Sum(first); !isNear(sum.Bits, want) || sum.HasOneTree {
			t.Errorf("%s: got %+v, want %v", setup, sum, want)
		}
	}
}

func TestALongSentenceDoesNotUnderflow(t *testing.T) {
	const length = 3000
	g := testkit.Grammar(t, "S -> S 'a' [0.5] | 'a' [0.5]")
	run := testkit.Record(t, g, testkit.Repeat("a", length), trace.Method{}, 0)
	chart, whole := weigh(t, run), trace.Item{Dot: 2, To: length}
	if best, _ := chart.Best(whole, run.Len()); best != length || chart.Sum(whole).Bits != length {
		t.Errorf("got %v and %+v, want %d bits", best, chart.Sum(whole), length)
	}
}

func TestTheWorkKeepsToItsBudgetAndCanBeCancelled(t *testing.T) {
	run := testkit.Record(t, testkit.Grammar(t, "S -> S S [0.4] | 'a' [0.6]"), testkit.Repeat("a", 12), trace.Method{}, 0)
	ctx, budget := limit.Within(t.Context(), math.MaxInt)
	if chart, err := inside.AtEveryStep(ctx, run); err != nil || chart.SumErr != nil {
		t.Fatal(err, chart.SumErr)
	}
	almost, _ := limit.Within(t.Context(), budget.Spent()-1)
	if chart, err := inside.AtEveryStep(almost, run); err != nil || !limit.IsOutOfSteps(chart.SumErr) {
		t.Errorf("got %v; only the sums should be out of steps", err)
	}
	little, _ := limit.Within(t.Context(), budget.Spent()/4)
	if _, err := inside.AtEveryStep(little, run); !limit.IsOutOfSteps(err) {
		t.Errorf("got %v, want it out of steps", err)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := inside.AtStep(cancelled, run, run.Len()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want it cancelled", err)
	}
}

func BenchmarkWallStreet(b *testing.B) {
	g := testkit.Grammar(b, testkit.Corpus(b, "jhu/wallstreet.gr"))
	for _, sentence := range append([]string{"John is happy ."}, testkit.Lines(b, testkit.Corpus(b, "jhu/wallstreet.sen"))[1:4]...) {
		words := strings.Fields(sentence)
		b.Run(fmt.Sprint(len(words), "words"), func(b *testing.B) {
			run := testkit.Record(b, g, words, trace.Method{}, 0)
			for b.Loop() {
				ctx, budget := limit.Within(b.Context(), math.MaxInt)
				if _, err := inside.AtEveryStep(ctx, run); err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(budget.Spent()), "steps")
				b.ReportMetric(float64(run.Len()), "events")
			}
		})
	}
}
