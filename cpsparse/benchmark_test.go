package cpsparse_test

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/internal/dev/testkit"
)

// uncut is right recursion that no look at the next word cuts short.
const uncut = "S -> A 'a'\nA -> 'a' A | 'a'"

func BenchmarkATIS(b *testing.B) {
	g, sentences, _ := testkit.ATIS(b)
	b.Run("recognize", func(b *testing.B) {
		for b.Loop() {
			fast := cpsparse.Optimize(testkit.Unindexed(g))
			for _, words := range sentences {
				if _, err := fast.Recognize(b.Context(), words); err != nil {
					b.Fatal(err)
				}
			}
		}
	})
	b.Run("count", func(b *testing.B) {
		for b.Loop() {
			fast := cpsparse.Optimize(testkit.Unindexed(g))
			for _, words := range sentences {
				f, _ := fast.Parse(b.Context(), words)
				if _, err := f.Count(); err != nil {
					b.Fatal(err)
				}
			}
		}
	})
}

func BenchmarkGrowth(b *testing.B) {
	for _, test := range []struct {
		name, grammar, phrase, last string
		sizes                       []int
	}{
		{"left", "S -> S 'a' | 'a'", "a", "a", []int{10_000, 100_000}},
		{"right", "S -> 'a' S | 'a'", "a", "a", []int{10_000, 100_000}},
		{"uncut", uncut, "a", "a", []int{10_000, 100_000}},
		{"arithmetic", "arithmetic", "1 + 2 * ( 3 - 4 ) /", "5", []int{10_000, 100_000}},
		{"ambiguous", "ambiguous", "a", "a", []int{100, 200, 400}},
	} {
		fast := cpsparse.Optimize(testkit.Grammar(b, test.grammar))
		for _, n := range test.sizes {
			words := append(testkit.Repeat(test.phrase, (n-1)/len(strings.Fields(test.phrase))), test.last)
			b.Run(fmt.Sprint(test.name, "/", n), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if accepted, err := fast.Recognize(b.Context(), words); !accepted {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
