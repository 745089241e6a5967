package lattice_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"chartwalk/grammars/internal/lattice"
)

// words are those of every grammar here: words[0] is the symbol -1, and so on.
var words = []string{"a", "b", "aa", "ab", "ba"}

// grammar reads rules such as "S a A", in which S, A and B are the categories and S is the start.
func grammar(rules ...string) lattice.Grammar {
	categories := []string{"S", "A", "B"}
	g := lattice.Grammar{RulesOf: make([][]int, len(categories))}
	g.Matches = func(word int32, piece string) bool { return words[^word] == piece }
	for i, text := range rules {
		var symbols []int32
		for name := range strings.FieldsSeq(text) {
			if word := slices.Index(words, name); word >= 0 {
				symbols = append(symbols, ^int32(word))
			} else {
				symbols = append(symbols, int32(slices.Index(categories, name)))
			}
		}
		g.Rules = append(g.Rules, lattice.Rule{Category: symbols[0], RHS: symbols[1:]})
		g.RulesOf[symbols[0]] = append(g.RulesOf[symbols[0]], i)
	}
	return g
}

// token offers every word inside some text as a piece, and prefers the fewest.
func token(text string) lattice.Token {
	var cuts []lattice.Cut
	for from := range len(text) {
		for _, word := range words {
			if strings.HasPrefix(text[from:], word) {
				cuts = append(cuts, lattice.Cut{From: from, To: from + len(word), Word: word})
			}
		}
	}
	return lattice.Token{Words: lattice.Fewest(cuts), Cuts: cuts}
}

func TestTheFewestWordsWinAndThenTheLongestFirst(t *testing.T) {
	for text, want := range map[string]string{"": "", "ab": "ab", "aba": "ab a", "aaa": "aa a", "bbaa": "b ba a"} {
		cuts := token(text).Cuts
		longestFirst := slices.Clone(cuts)
		slices.SortFunc(longestFirst, func(a, b lattice.Cut) int { return 10*(a.From-b.From) + b.To - a.To })
		for _, cuts := range [][]lattice.Cut{cuts, longestFirst} {
			if got := strings.Join(lattice.Fewest(cuts), " "); got != want {
				t.Errorf("%v: got %q, want %q", cuts, got, want)
			}
		}
	}
}

func TestOfTwoWordsForOnePieceTheFirstWins(t *testing.T) {
	got := lattice.Fewest([]lattice.Cut{{To: 1, Word: "PLUS"}, {To: 1, Word: "+"}})
	if !slices.Equal(got, []string{"PLUS"}) {
		t.Errorf("got %q", got)
	}
}

func TestTheGrammarChoosesTheSplit(t *testing.T) {
	settled := lattice.Token{Words: []string{"b", "a"}}
	for _, test := range []struct {
		name   string
		rules  []string
		tokens []lattice.Token
		want   string
	}{
		{"the one that parses", []string{"S a ba"}, []lattice.Token{token("aba")}, "[[[a ba]]]"},
		{"the likeliest first", []string{"S a b", "S ab"}, []lattice.Token{token("ab")}, "[[[ab]] [[a b]]]"},
		{"none parses", []string{"S b"}, []lattice.Token{token("ab")}, "[]"},
		{"beside a settled token", []string{"S b a a b"}, []lattice.Token{settled, token("ab")}, "[[[b a] [a b]]]"},
		{"an empty category", []string{"S a A b", "A"}, []lattice.Token{token("ab")}, "[[[a b]]]"},
		{"one that was already found empty", []string{"S a A A b", "A"}, []lattice.Token{token("ab")}, "[[[a b]]]"},
		{"one that is empty elsewhere", []string{"S A A b", "A a"}, []lattice.Token{token("ab")}, "[]"},
		{
			"of equally likely ones, that of the earlier rule", []string{"S a b ab", "S ab a b", "S a ba b"},
			[]lattice.Token{{Cuts: token("abab").Cuts}}, "[[[a b ab]] [[ab a b]]]",
		},
	} {
		if got := fmt.Sprint(lattice.Parse(grammar(test.rules...), test.tokens)); got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, got, test.want)
		}
	}
}

func TestALongSearchIsGivenUp(t *testing.T) {
	g := grammar("S S S", "S a")
	for length, want := range map[int]int{20: 1, 190: 0} {
		tokens := slices.Repeat([]lattice.Token{token("a")}, length)
		if got := lattice.Parse(g, tokens); len(got) != want {
			t.Errorf("%d tokens: got %d splits, want %d", length, len(got), want)
		}
	}
}
