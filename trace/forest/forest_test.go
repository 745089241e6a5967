package forest_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/render"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

func TestMain(m *testing.M) {
	debug.SetMaxStack(256 << 10) // so that recursion on the input's size shows
	os.Exit(m.Run())
}

func parse(t testkit.T, g *grammars.Grammar, words []string) *forest.Forest {
	t.Helper()
	f, err := cpsparse.Optimize(g).Parse(context.Background(), words)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func countOf(f *forest.Forest) string {
	count, err := f.Count()
	if err == nil && count == nil {
		return "infinite"
	}
	return count.String()
}

func TestCounts(t *testing.T) {
	for _, line := range testkit.Lines(t, "testdata/cases.tsv")[1:] {
		fields := strings.Split(line, "\t")
		f := parse(t, testkit.Grammar(t, strings.ReplaceAll(fields[1], " ; ", "\n")), strings.Fields(fields[3]))
		if got := countOf(f); got != fields[2] {
			t.Errorf("%s: got %s trees, want %s", fields[0], got, fields[2])
		}
	}
}

func TestPublishedATISCounts(t *testing.T) {
	g, sentences, counts := testkit.ATIS(t)
	fast := cpsparse.Optimize(g)
	for i, words := range sentences {
		if f, _ := fast.Parse(t.Context(), words); countOf(f) != fmt.Sprint(counts[i]) {
			t.Errorf("%q: got %s trees, want %d", words, countOf(f), counts[i])
		}
	}
}

func TestCorpusCounts(t *testing.T) {
	for _, line := range testkit.Lines(t, testkit.Corpus(t, "expected.tsv"))[1:] {
		fields := strings.Split(line, "\t")
		g := testkit.Grammar(t, testkit.Corpus(t, fields[0]))
		sentence, _ := g.ReadSentence(fields[2], grammars.SentenceOptions{})
		if got := countOf(parse(t, g, sentence.Words)); got != fields[1] {
			t.Errorf("%s on %q: got %s trees, want %s", fields[0], fields[2], got, fields[1])
		}
	}
}

func TestCorpusBestTrees(t *testing.T) {
	squeeze := strings.NewReplacer(" ", "", "\n", "").Replace
	arith := squeeze(strings.Join(testkit.Lines(t, testkit.Corpus(t, "jhu/arith.par")), ""))
	for _, test := range []struct {
		name, trees string
		bits        []float64
	}{
		{"arith", arith, []float64{8.455324, 0, 15.325693, 65.527139}},
		{"subtle_bug", squeeze("(ROOT (S (N q) (Z (X a) (Y b c))))"), []float64{1.000433}},
		{"wallstreet", "", []float64{34.22401, 104.90923, 94.58118, 161.81896, 191.39054, 212.54527}},
	} {
		g := testkit.Grammar(t, testkit.Corpus(t, "jhu/"+test.name+".gr"))
		for i, want := range test.bits {
			tree, err := parse(t, g, strings.Fields(testkit.Lines(t, testkit.Corpus(t, "jhu/"+test.name+".sen"))[i])).Best()
			if want == 0 && errors.Is(err, forest.ErrNoTree) {
				continue
			}
			if math.Abs(tree.Bits(g)-want) > 1e-5 || test.trees != "" && !strings.Contains(test.trees, squeeze(tree.String())) {
				t.Errorf("%s %d: got %s with %v bits, want %v", test.name, i, tree, tree.Bits(g), want)
			}
		}
	}
}

func TestACycleIsNamed(t *testing.T) {
	cycle, ok := parse(t, testkit.Grammar(t, "S -> 'x' A \n A -> B | 'a' \n B -> A"), []string{"x", "a"}).Cycle()
	if !ok || !slices.Equal(cycle.Path, []string{"A", "B", "A"}) || cycle.From != 1 || cycle.To != 2 {
		t.Errorf("got %+v", cycle)
	}
}

func TestBracketsInWordsStayReadable(t *testing.T) {
	tree, _ := parse(t, testkit.Grammar(t, `<a b> -> '(' <e> ')' '\\'`+"\n<e> ->"), []string{"(", ")", `\`}).Best()
	if want := `(a_b -LRB- (e) -RRB- \ )`; tree.String() != want {
		t.Errorf("got %s, want %s", tree, want)
	}
}

func TestADeepTreeNeedsNoStack(t *testing.T) {
	const depth = 5_000
	for _, rules := range []string{"S -> S 'a' | 'a'", "S -> 'a' S [0.5] | 'a' [0.4] | S [0.1]"} {
		f := parse(t, testkit.Grammar(t, rules), testkit.Repeat("a", depth))
		tree, _ := f.Tree(new(big.Int))
		height := forest.Fold(tree, func(_ *forest.Tree, children []int) int { return slices.Max(append(children, -1)) + 1 })
		if height != depth || strings.Count(tree.String(), "(") != depth {
			t.Errorf("%s: got a height of %d", rules, height)
		}
	}
}

func TestAnAstronomicalTreeIsAnError(t *testing.T) {
	var rules strings.Builder
	for i := range 70 {
		fmt.Fprintf(&rules, "A%d -> A%d A%d [1.0]\n", i, i+1, i+1)
	}
	f := parse(t, testkit.Grammar(t, rules.String()+"A70 -> ε"), nil)
	if _, err := f.Best(); countOf(f) != "1" || !errors.Is(err, forest.ErrLimit) {
		t.Errorf("got %s trees and %v", countOf(f), err)
	}
}

func TestListingTreesHoldsNoneOfThem(t *testing.T) {
	const batch = 1500
	for _, rules := range []string{"S -> S S | 'a'", "S -> S S | S | 'a'", "S -> S S [0.3] | S S S [0.1] | 'a' [0.6]"} {
		var heap []uint64
		listed := 0
		f, allowed := parse(t, testkit.Grammar(t, rules), testkit.Repeat("a", 12)), uint64(10*batch)
		if f.Ranked() {
			allowed = 100 * batch // the queue of detours
		}
		for _, err := range f.Trees() {
			if err != nil {
				t.Fatal(err)
			}
			listed++
			if listed%batch == 0 {
				var stats runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&stats)
				heap = append(heap, stats.HeapAlloc)
				if len(heap) == 2 {
					break
				}
			}
		}
		if len(heap) < 2 || heap[1] > heap[0]+allowed {
			t.Errorf("%s: the heap went %v", rules, heap)
		}
	}
}

// BenchmarkFiftyOperands starts from the words each time, so both figures include parsing.
func BenchmarkFiftyOperands(b *testing.B) {
	g, words := testkit.Grammar(b, "E -> E '+' E | 'n'"), append(testkit.Repeat("n +", 49), "n")
	b.Run("count", func(b *testing.B) {
		for b.Loop() {
			if got := countOf(parse(b, g, words)); got != "509552245179617138054608572" {
				b.Fatal(got)
			}
		}
	})
	b.Run("draw the last", func(b *testing.B) {
		for b.Loop() {
			f := parse(b, g, words)
			count, _ := f.Count()
			tree, _ := f.Tree(count.Sub(count, big.NewInt(1)))
			if _, drawn := render.NewLayout(tree, false).Text(false); !drawn {
				b.Fatal("not drawn")
			}
		}
	})
}

func TestCountingCanBeCancelledAndTakenUpAgain(t *testing.T) {
	g, words := testkit.Grammar(t, "S -> S S | 'a'"), testkit.Repeat("a", 41)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	f := parse(t, g, words)
	if _, err := f.CountContext(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	if catalan := new(big.Int).Binomial(80, 40); countOf(f) != catalan.Div(catalan, big.NewInt(41)).String() {
		t.Errorf("then the count is %s", countOf(f))
	}
}

func TestThereIsNoTreeBeforeTheFirstOrAfterTheLast(t *testing.T) {
	f := parse(t, testkit.Grammar(t, "S -> S S | 'a'"), testkit.Repeat("a", 3))
	for _, k := range []int64{-1, 2} {
		if tree, err := f.Tree(big.NewInt(k)); !errors.Is(err, forest.ErrNoTree) {
			t.Errorf("tree %d is %v, %v", k, tree, err)
		}
	}
}

func TestOnlyWeightsOrCyclesRankTheTrees(t *testing.T) {
	for rules, want := range map[string]bool{"S -> 'a'": false, "S -> 'a' [1.0]": true, "S -> S | 'a'": true} {
		if got := parse(t, testkit.Grammar(t, rules), []string{"a"}).Ranked(); got != want {
			t.Errorf("%s: got %v", rules, got)
		}
	}
}

func TestAHugeCountAddsUpEveryWay(t *testing.T) {
	// Each x after the first two is an A in two ways, and an L is a sentence in three.
	g := testkit.Grammar(t, `
		S -> L | M | N
		L -> L A | 'x' 'x'
		M -> L E
		N -> L E E
		A -> 'x' | X
		X -> 'x'
		E -> ε`)
	want := new(big.Int).Lsh(big.NewInt(3), 70)
	if got := countOf(parse(t, g, testkit.Repeat("x", 72))); got != want.String() {
		t.Errorf("got %s trees, want %s", got, want)
	}
}

func TestThePackedForestHasEachPhraseOnce(t *testing.T) {
	g := testkit.Grammar(t, "S -> A[F=1] 'b' | 'a' 'b' \n A[F=1] -> 'a'")
	var got []string
	for node := range parse(t, g, []string{"a", "b"}).Nodes() {
		if node.Category == "" {
			continue
		}
		phrase := fmt.Sprintf("%s%s [%d,%d] by", node.Category, node.Features, node.From, node.To)
		for _, way := range node.Ways {
			phrase += fmt.Sprint(" ", way.Rule)
		}
		got = append(got, phrase)
	}
	if want := []string{"S [0,2] by 0 1", "A[F=1] [0,1] by 2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALimitGivesAnErrorOrEveryTree(t *testing.T) {
	g, words := testkit.Grammar(t, "S -> S S | 'a' | 'a' 'a'"), testkit.Repeat("a", 3)
	table := testkit.Record(t, g, words, trace.Method{}, 0)
	ctx, budget := limit.Within(t.Context(), limit.MaxWork)
	if _, err := forest.NewReader(g).Read(ctx, words, table, 0); err != nil {
		t.Fatal(err)
	}
	needed := budget.Spent()
	for steps := 1; steps < needed; steps++ {
		if _, err := forest.NewReader(g).Read(t.Context(), words, table, steps); !errors.Is(err, forest.ErrLimit) {
			t.Fatalf("with %d steps of %d: got %v", steps, needed, err)
		}
	}
	f, err := forest.NewReader(g).Read(t.Context(), words, table, needed)
	if err != nil || countOf(f) != "4" {
		t.Errorf("with just enough steps: got %v", err)
	}
}

func TestAnAstronomicalCountIsAnError(t *testing.T) {
	rules := testkit.Doubling(24, "ε | B") + "B -> ε" // Each doubling squares the count.
	f := parse(t, testkit.Grammar(t, rules), nil)
	if _, err := f.Count(); !errors.Is(err, forest.ErrLimit) {
		t.Errorf("got %v", err)
	}
}

func TestTheSumOverTheTreesStopsWhenCancelled(t *testing.T) {
	for _, rules := range []string{"S -> 'a' [1]", "S -> S [0.5] | 'a' [0.5]"} {
		f, err := cpsparse.Optimize(testkit.Grammar(t, rules)).Parse(t.Context(), []string{"a"})
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := f.TotalBits(ctx); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", rules, err)
		}
	}
}
