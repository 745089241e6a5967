package cpsparse_test

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

type item struct{ rule, dot, from, to int }

// naiveEarley applies predict, scan and complete until nothing changes. It shares nothing with the recognizer.
func naiveEarley(g *grammars.Grammar, words []string) map[item]bool {
	chart := map[item]bool{}
	predict := func(category grammars.Symbol, at int) {
		for i, rule := range g.Rules() {
			if rule.Category == category {
				chart[item{i, 0, at, at}] = true
			}
		}
	}
	predict(g.Start(), 0)
	for size := -1; size != len(chart); {
		size = len(chart)
		for it := range maps.Clone(chart) {
			rhs := g.Rules()[it.rule].RHS
			switch {
			case it.dot == len(rhs):
			case rhs[it.dot].IsWord():
				if it.to < len(words) && words[it.to] == g.Name(rhs[it.dot]) {
					chart[item{it.rule, it.dot + 1, it.from, it.to + 1}] = true
				}
			default:
				predict(rhs[it.dot], it.to)
				for done := range chart {
					if rule := g.Rules()[done.rule]; done.from == it.to && rule.Category == rhs[it.dot] && done.dot == len(rule.RHS) {
						chart[item{it.rule, it.dot + 1, it.from, done.to}] = true
					}
				}
			}
		}
	}
	return chart
}

func chartOf(t *rapid.T, timeline *trace.Timeline) map[item]bool {
	chart := map[item]bool{}
	for position := range len(timeline.Words()) + 1 {
		for step := range timeline.Column(position, timeline.Len()).All() {
			it, _ := timeline.Item(step)
			key := item{it.Rule, it.Dot, it.From, it.To}
			if chart[key] || it.To != position {
				t.Fatalf("%v is listed twice, or in column %d", it, position)
			}
			chart[key] = true
		}
	}
	return chart
}

func TestTheMemoTableIsAnEarleyChart(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		want := naiveEarley(g, words)
		for _, strategy := range []trace.Strategy{trace.CPSMemo, trace.Earley} {
			timeline := testkit.Record(t, g, words, trace.Method{Strategy: strategy}, 0)
			if got := chartOf(t, timeline); !maps.Equal(got, want) {
				t.Fatalf("%s:\ngot  %v\nwant %v", strategy, got, want)
			}
			ran := map[[2]any]bool{}
			for step := 1; step < timeline.Len(); step++ {
				if e := timeline.Event(step); e.Kind == trace.Predict {
					if ran[[2]any{e.Category, e.From}] {
						t.Fatalf("%s ran %s twice at %d", strategy, e.Category, e.From)
					}
					ran[[2]any{e.Category, e.From}] = true
				}
			}
		}
	})
}

func TestTheTextbooksChartsHoldEarleysItems(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		want := naiveEarley(g, words)
		for _, convention := range []trace.Convention{trace.Classic, trace.JM} {
			if convention == trace.JM { // It predicts no part of speech.
				maps.DeleteFunc(want, func(it item, _ bool) bool {
					return it.dot == 0 && !slices.ContainsFunc(g.RulesOf(g.Rules()[it.rule].Category), func(rule int) bool {
						rhs := g.Rules()[rule].RHS
						return len(rhs) != 1 || !rhs[0].IsWord()
					})
				})
			}
			got := chartOf(t, testkit.Record(t, g, words, trace.Method{Strategy: trace.Earley, Convention: convention}, 0))
			if maps.DeleteFunc(got, func(it item, _ bool) bool { return it.rule < 0 }); !maps.Equal(got, want) {
				t.Fatalf("%s:\ngot  %v\nwant %v", convention, got, want)
			}
		}
	})
}

func TestEarleyFillsTheChartLeftToRight(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		timeline := testkit.Record(t, testkit.RandomGrammar(t, false), testkit.RandomWords(t), trace.Method{Strategy: trace.Earley}, 0)
		furthest := 0
		for step := 1; step <= timeline.Len(); step++ {
			if it, _ := timeline.Item(step); timeline.Makes(step) {
				if it.To < furthest {
					t.Fatalf("step %d goes back from %d to %d", step, furthest, it.To)
				}
				furthest = it.To
			}
		}
	})
}

func TestEveryMethodThatFinishesAgrees(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		some := append([]string{}, rapid.SliceOf(rapid.SampledFrom(g.Categories())).Draw(t, "memoized")...)
		methods := []trace.Method{{Memo: some}, {Strategy: trace.Memo, Memo: some}}
		for _, strategy := range trace.AllStrategies() {
			methods = append(methods, trace.Method{Strategy: strategy})
		}
		reference := testkit.Record(t, g, words, trace.Method{}, 0)
		want, chart := reference.Event(reference.Len()).Ends, naiveEarley(g, words)
		for _, method := range methods {
			timeline := testkit.Record(t, g, words, method, 5000)
			for it := range chartOf(t, timeline) {
				if !chart[it] && !method.Strategy.Upward() {
					t.Fatalf("%s makes %v, which Earley does not", method, it)
				}
			}
			switch last := timeline.Event(timeline.Len()); {
			case last.Kind == trace.Done && !slices.Equal(last.Ends, want):
				t.Fatalf("%s ends at %v, want %v", method, last.Ends, want)
			case last.Kind == trace.Loop:
				category, _ := g.Category(last.Category)
				if !slices.Contains(g.Analyze().LeftRecursive, category) || timeline.Recursion(last.Cause) == nil {
					t.Fatalf("%s says that %s loops, which is not left-recursive", method, last.Category)
				}
			}
		}
	})
}

func TestATimelineGivesBackTheEventsThatWereSent(t *testing.T) {
	testkit.Check(t, func(rt *rapid.T) {
		g, words := testkit.RandomGrammar(rt, false), testkit.RandomWords(rt)
		method := trace.Method{Strategy: rapid.SampledFrom(trace.AllStrategies()).Draw(rt, "strategy")}
		recognizer, _ := cpsparse.Compile(g, method)
		recognizer.MaxSteps = 500
		timeline := trace.NewTimeline(g, words, method)
		for sent := range recognizer.Stream(t.Context(), words) {
			timeline.Add(sent)
			if got := timeline.Event(sent.Step); !reflect.DeepEqual(got, sent) || sent.Cause >= sent.Step {
				rt.Errorf("got %+v, sent %+v", got, sent)
			}
		}
	})
}

// rightRecursive draws a grammar whose rules mostly end in a category, with empty rules and cycles among them.
func rightRecursive(t *rapid.T) *grammars.Grammar {
	category := rapid.SampledFrom([]string{"S", "A", "A", "B", "C"})
	front := rapid.SampledFrom([]string{"'a'", "'a'", "'a'", "'b'", "", "'a' 'a'", "C", "'a' B"})
	rules := "S -> A " + rapid.SampledFrom([]string{"'a'", "", "B", "A 'a'"}).Draw(t, "after") + "\n"
	for _, name := range []string{"A", "B", "C"} {
		for range rapid.IntRange(1, 2).Draw(t, "tails") {
			rules += name + " -> " + front.Draw(t, "front") + " " + category.Draw(t, "tail") + "\n"
		}
		rules += name + " -> " + front.Draw(t, "base") + "\n"
	}
	return testkit.Grammar(t, rules)
}

// summary is a forest's count, its cycle, and its first trees in order.
func summary(f *forest.Forest) string {
	count, _ := f.Count()
	cycle, _ := f.Cycle()
	lines := []string{fmt.Sprint(count, cycle)}
	for tree, err := range f.Trees() {
		if lines = append(lines, fmt.Sprint(tree, err)); len(lines) > 12 {
			break
		}
	}
	return strings.Join(lines, "\n")
}

func TestTheFastPathAgreesWithTheFaithfulOne(t *testing.T) {
	check := func(rt *rapid.T, g *grammars.Grammar, words []string) {
		timeline, fast := testkit.Record(rt, g, words, trace.Method{}, 0), cpsparse.Optimize(g)
		faithful, _ := forest.NewReader(g).Read(t.Context(), words, timeline, 0)
		quick, _ := fast.Parse(t.Context(), words)
		accepted, _ := fast.Recognize(t.Context(), words)
		if got, want := summary(quick), summary(faithful); accepted != (timeline.Outcome() == trace.Accepted) || accepted == quick.Empty() || got != want {
			rt.Fatalf("fast: %v with %s\nfaithful: %v with %s", accepted, got, timeline.Outcome(), want)
		}
	}
	testkit.Check(t, func(rt *rapid.T) {
		check(rt, testkit.RandomGrammar(rt, rapid.Bool().Draw(rt, "weighted")), testkit.RandomWords(rt))
		g := rightRecursive(rt)
		check(rt, g, append(testkit.RandomWords(rt), testkit.RandomWords(rt)...))
		check(rt, g, testkit.Repeat("a", rapid.IntRange(3, 9).Draw(rt, "length")))
	})
}

func TestTheFrontierIsTheLastColumnOfTheChart(t *testing.T) {
	testkit.Check(t, func(rt *rapid.T) {
		g, words := testkit.RandomGrammar(rt, false), testkit.RandomWords(rt)
		chart, read := naiveEarley(g, words), 0
		for it := range chart {
			read = max(read, it.to)
		}
		want, got := map[grammars.Symbol]bool{}, map[grammars.Symbol]bool{}
		for it := range chart {
			if rhs := g.Rules()[it.rule].RHS; it.to == read && it.dot < len(rhs) && rhs[it.dot].IsWord() {
				want[rhs[it.dot]] = true
			}
		}
		frontier, _ := cpsparse.Optimize(g).Frontier(t.Context(), words)
		for _, w := range frontier.Wants {
			got[g.Rules()[w.Rule].RHS[w.Dot]] = true
		}
		if frontier.Read != read || !maps.Equal(got, want) {
			rt.Fatalf("got %v after %d words, want %v after %d", got, frontier.Read, want, read)
		}
	})
}

func TestSpanningFindsEveryCategoryThatWouldAccept(t *testing.T) {
	testkit.Check(t, func(rt *rapid.T) {
		g, words := testkit.RandomGrammar(rt, false), testkit.RandomWords(rt)
		var want []grammars.Symbol
		for i, name := range g.Categories() {
			restarted, _ := grammars.Read("g", []byte(g.String()), grammars.Options{Start: name})
			if testkit.Record(rt, restarted, words, trace.Method{}, 0).Outcome() == trace.Accepted {
				want = append(want, grammars.Symbol(i))
			}
		}
		if got, err := cpsparse.Optimize(g).Spanning(t.Context(), words); err != nil || !slices.Equal(got, want) {
			rt.Fatalf("got %v, %v, want %v", got, err, want)
		}
	})
}
