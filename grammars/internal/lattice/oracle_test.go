package lattice_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"chartwalk/grammars/internal/lattice"
)

func TestParseFindsTheTwoLikeliestOfAllSplitsThatParse(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for range 400 {
		var rules []string
		for range 9 {
			rule := pick("S", "S", "A", "B")
			for range random.IntN(3) {
				rule += " " + pick("S", "S", "A", "A", "B", "a", "b", pick(words...))
			}
			rules = append(rules, rule)
		}
		g := grammar(rules...)
		tokens := []lattice.Token{token(pick("a", "ab", "aab")), token(pick("b", "aa", "aba"))}
		for i := range tokens {
			splits := splitsOf(tokens[i], 0)
			tokens[i].Words = splits[random.IntN(len(splits))]
		}

		costs := map[string]int{} // of each split that parses
		var want []int
		for _, first := range splitsOf(tokens[0], 0) {
			for _, second := range splitsOf(tokens[1], 0) {
				if accepts(g, slices.Concat(first, second)) {
					cost := unlikely(tokens[0], first) + unlikely(tokens[1], second)
					costs[fmt.Sprint([][]string{first, second})] = cost
					want = append(want, cost)
				}
			}
		}
		slices.Sort(want)

		var got []int
		splits := lattice.Parse(g, tokens)
		for _, split := range splits {
			cost, parses := costs[fmt.Sprint(split)]
			if !parses {
				t.Fatalf("%q: %v does not parse, or is given twice", rules, split)
			}
			delete(costs, fmt.Sprint(split))
			got = append(got, cost)
		}
		if !slices.Equal(got, want[:min(len(want), 2)]) {
			t.Fatalf("%q on %v: got %v, which cost %v, want the least two of %v", rules, tokens, splits, got, want)
		}
	}
}

// splitsOf lists every way through a token from one of its bytes.
func splitsOf(token lattice.Token, from int) (splits [][]string) {
	if from == len(strings.Join(token.Words, "")) {
		return [][]string{nil}
	}
	for _, cut := range token.Cuts {
		if cut.From != from {
			continue
		}
		for _, rest := range splitsOf(token, cut.To) {
			splits = append(splits, append([]string{cut.Word}, rest...))
		}
	}
	return splits
}

// unlikely counts the words of a split that the token's likeliest split does not have in the same place.
func unlikely(token lattice.Token, split []string) (count int) {
	likeliest := map[int]string{}
	at := 0
	for _, word := range token.Words {
		likeliest[at] = word
		at += len(word)
	}
	at = 0
	for _, word := range split {
		if likeliest[at] != word {
			count++
		}
		at += len(word)
	}
	return count
}

// accepts applies every rule at every position until it learns nothing new.
func accepts(g lattice.Grammar, sentence []string) bool {
	var spans [3][7][7]bool // by category, beginning and end
	var matches func(symbols []int32, from, to int) bool
	matches = func(symbols []int32, from, to int) bool {
		if len(symbols) == 0 {
			return from == to
		}
		if symbols[0] < 0 {
			return from < to && g.Matches(symbols[0], sentence[from]) && matches(symbols[1:], from+1, to)
		}
		for middle := from; middle <= to; middle++ {
			if spans[symbols[0]][from][middle] && matches(symbols[1:], middle, to) {
				return true
			}
		}
		return false
	}
	for learnt := true; learnt; {
		learnt = false
		for _, rule := range g.Rules {
			for to := range len(sentence) + 1 {
				for from := range to + 1 {
					if !spans[rule.Category][from][to] && matches(rule.RHS, from, to) {
						spans[rule.Category][from][to] = true
						learnt = true
					}
				}
			}
		}
	}
	return spans[g.Start][0][len(sentence)]
}
