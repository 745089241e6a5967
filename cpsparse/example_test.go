package cpsparse_test

import (
	"context"
	"fmt"
	"strings"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/trace"
)

// The paper's fragment with the left-recursive NP of (35), on the sentence of (36).
func Example() {
	type Parser = cpsparse.Parser
	memo, seq, alt, word := cpsparse.Memo, cpsparse.Seq, cpsparse.Alt, cpsparse.Terminal

	PN, V := alt(word("Kim"), word("Sandy")), alt(word("likes"), word("knows"))
	Det, N := alt(word("every"), word("no")), alt(word("student"), word("professor"))
	var S, VP, NP Parser
	S = memo("S", func() Parser { return seq(NP, VP) })
	VP = memo("VP", func() Parser { return alt(seq(V, NP), seq(V, S)) })
	NP = memo("NP", func() Parser { return alt(PN, seq(NP, N), seq(Det, N)) })

	words := strings.Fields("Kim professor knows every student")
	for event := range cpsparse.New(S).Stream(context.Background(), words) {
		switch event.Kind {
		case trace.Result:
			fmt.Println(event.Category, words[event.From:event.To])
		case trace.Done:
			fmt.Println("accepted:", event.Accepted)
		}
	}
	// Output:
	// NP [Kim]
	// NP [Kim professor]
	// NP [every student]
	// VP [knows every student]
	// S [Kim professor knows every student]
	// accepted: true
}

// The cheapest trips from a town, on roads that run in circles. The definition is
// left-recursive: a trip is no travel, or a trip and then one more road.
func ExampleMemoize() {
	type trip struct {
		to    string
		miles int
	}
	roads := map[string][]trip{"a": {{"c", 9}, {"b", 1}}, "b": {{"c", 2}}, "c": {{"a", 1}}, "d": {{"a", 5}}}

	var trips func(string, func(trip))
	trips = cpsparse.Memoize(func(from string, k func(trip)) {
		k(trip{from, 0})
		trips(from, func(t trip) {
			for _, road := range roads[t.to] {
				k(trip{road.to, t.miles + road.miles})
			}
		})
	}, func(earlier, later trip) bool { return earlier.to == later.to && earlier.miles <= later.miles })

	cheapest := map[string]int{}
	trips("a", func(t trip) {
		if miles, known := cheapest[t.to]; !known || t.miles < miles {
			cheapest[t.to] = t.miles
		}
	})
	fmt.Println(cheapest)
	// Output: map[a:0 b:1 c:3]
}

// Features and meanings ride on the continuations, and each tree has them.
func Example_features() {
	g, err := grammars.Read("tiny", []byte(`
S[SEM=<?vp(?np)>] -> NP[NUM=?n, SEM=?np] VP[NUM=?n, SEM=?vp]
NP[NUM=sg, SEM=<kim>] -> 'Kim'
VP[NUM=sg, SEM=<\x.sing(x)>] -> 'sings'
VP[NUM=pl, SEM=<\x.sing(x)>] -> 'sing'`), grammars.Options{})
	if err != nil {
		panic(err)
	}
	for _, words := range [][]string{{"Kim", "sings"}, {"Kim", "sing"}} {
		f, err := cpsparse.Optimize(g).Parse(context.Background(), words)
		if err != nil {
			panic(err)
		}
		if tree, err := f.Best(); err == nil {
			fmt.Println(words, tree.Features)
		} else {
			fmt.Println(words, "do not agree")
		}
	}
	// Output:
	// [Kim sings] [SEM=<sing(kim)>]
	// [Kim sing] do not agree
}
