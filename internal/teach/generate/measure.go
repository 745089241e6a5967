package generate

import (
	"cmp"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/queue"
)

const (
	// tooLong caps a length, which can double with each rule.
	tooLong = grammars.MaxWords + 1
	never   = -1
)

// measures are the fewest words that each category and rule can match, or never.
type measures struct {
	ofCategory, ofRule []int
	shortestRule       []int // by category; following these always ends
}

func (m measures) of(s grammars.Symbol) int {
	if s.IsWord() {
		return 1
	}
	return m.ofCategory[s]
}

// measure is Knuth's extension of Dijkstra's algorithm to grammars.
func measure(g *grammars.Grammar) measures {
	rules, categories := g.Rules(), len(g.Categories())
	m := measures{slices.Repeat([]int{never}, categories), slices.Repeat([]int{never}, len(rules)), make([]int, categories)}
	missing, usedIn := make([]int, len(rules)), make([][]int, categories)
	ready := newQueue[int]()
	finish := func(rule int) {
		length := 0
		for _, s := range rules[rule].RHS {
			length = min(length+m.of(s), tooLong)
		}
		m.ofRule[rule] = length
		ready.Push(ranked[int]{length, rule, rule})
	}
	for i, rule := range rules {
		for _, s := range rule.RHS {
			if !s.IsWord() {
				missing[i], usedIn[s] = missing[i]+1, append(usedIn[s], i)
			}
		}
		if missing[i] == 0 {
			finish(i)
		}
	}
	for ready.Len() > 0 {
		next := ready.Pop()
		category := rules[next.value].Category
		if m.ofCategory[category] != never {
			continue
		}
		m.ofCategory[category], m.shortestRule[category] = next.rank, next.value
		for _, rule := range usedIn[category] {
			if missing[rule]--; missing[rule] == 0 {
				finish(rule)
			}
		}
	}
	return m
}

// around returns the fewest words that a sentence has around each category, or never.
func (m measures) around(g *grammars.Grammar) []int {
	around := slices.Repeat([]int{never}, len(m.ofCategory))
	open := newQueue[grammars.Symbol]()
	for open.Push(ranked[grammars.Symbol]{value: g.Start()}); open.Len() > 0; {
		next := open.Pop()
		if around[next.value] != never {
			continue
		}
		around[next.value] = next.rank
		for _, rule := range g.RulesOf(next.value) {
			for _, s := range g.Rules()[rule].RHS {
				if !s.IsWord() && m.ofRule[rule] != never && around[s] == never {
					open.Push(ranked[grammars.Symbol]{rank: min(next.rank+m.ofRule[rule]-m.of(s), tooLong), value: s})
				}
			}
		}
	}
	return around
}

type ranked[T any] struct {
	rank, tie int
	value     T
}

func newQueue[T any]() *queue.Queue[ranked[T]] {
	return queue.New(func(a, b ranked[T]) bool { return cmp.Or(a.rank-b.rank, a.tie-b.tie) < 0 })
}
