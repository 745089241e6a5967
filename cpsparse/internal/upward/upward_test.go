package cpsparse_test

import (
	"maps"
	"math"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

type constituent struct {
	category string
	from, to int
}

// bruteForce tries every rule on every span, in every way, until nothing changes.
func bruteForce(g *grammars.Grammar, words []string) map[constituent]bool {
	found := map[constituent]bool{}
	var spans func(rhs []grammars.Symbol, from, to int) bool
	spans = func(rhs []grammars.Symbol, from, to int) bool {
		for middle := from; middle <= to && len(rhs) > 0; middle++ {
			matches := !rhs[0].IsWord() && found[constituent{g.Name(rhs[0]), from, middle}] || rhs[0].IsWord() && middle == from+1 && words[from] == g.Name(rhs[0])
			if matches && spans(rhs[1:], middle, to) {
				return true
			}
		}
		return len(rhs) == 0 && from == to
	}
	for size := -1; size != len(found); {
		size = len(found)
		for _, rule := range g.Rules() {
			for from := range len(words) + 1 {
				for to := from; to <= len(words); to++ {
					if spans(rule.RHS, from, to) {
						found[constituent{g.Name(rule.Category), from, to}] = true
					}
				}
			}
		}
	}
	return found
}

func constituentsOf(t *rapid.T, run *trace.Timeline) map[constituent]bool {
	found := map[constituent]bool{}
	for it := range chartOf(t, run) {
		if rule := run.Grammar().Rules()[it.rule]; it.dot == len(rule.RHS) {
			found[constituent{run.Grammar().Name(rule.Category), it.from, it.to}] = true
		}
	}
	return found
}

func TestBottomUpAndCKYFindEveryConstituent(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		want := bruteForce(g, words)
		if got := constituentsOf(t, testkit.Record(t, g, words, trace.Method{Strategy: trace.BottomUp}, 0)); !maps.Equal(got, want) {
			t.Fatalf("bottom-up:\ngot  %v\nwant %v", got, want)
		}
		got := constituentsOf(t, testkit.Record(t, g, words, trace.Method{Strategy: trace.CKY}, 0))
		if byLength := constituentsOf(t, testkit.Record(t, g, words, trace.Method{Convention: trace.Hopcroft}, 0)); !maps.Equal(byLength, got) {
			t.Fatalf("hopcroft:\ngot  %v\nwant %v", byLength, got)
		}
		for _, found := range []map[constituent]bool{got, want} { // Normal form adds categories, and has no empty spans.
			maps.DeleteFunc(found, func(c constituent, _ bool) bool {
				_, written := g.Category(c.category)
				return !written || c.from == c.to
			})
		}
		if !maps.Equal(got, want) {
			t.Fatalf("cky:\ngot  %v\nwant %v", got, want)
		}
	})
}

func TestLeftCornerHasEarleysCompleteItems(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		got, want := chartOf(t, testkit.Record(t, g, words, trace.Method{Strategy: trace.LeftCorner}, 0)), naiveEarley(g, words)
		maps.DeleteFunc(want, func(it item, _ bool) bool { return it.dot == 0 && len(g.Rules()[it.rule].RHS) > 0 })
		if !maps.Equal(got, want) {
			t.Fatalf("got  %v\nwant %v", got, want)
		}
	})
}

func TestCKYFindsTheBestProbability(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, true), testkit.RandomWords(t)
		run, got, want := testkit.Record(t, g, words, trace.Method{Strategy: trace.CKY}, 0), -1.0, -1.0
		for _, c := range run.Cell(0, len(words), run.Len()) {
			if c.Category == run.Grammar().Start() {
				got = c.Bits
			}
		}
		f, _ := cpsparse.Optimize(g).Parse(t.Context(), words)
		if best, err := f.Best(); err == nil {
			want = best.Bits(g)
		}
		if got != want && math.Abs(got-want) > 1e-6 {
			t.Fatalf("got %v bits, want %v", got, want)
		}
	})
}
