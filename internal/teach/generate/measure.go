package generate

import (
	"cmp"
	"container/heap"
	"slices"

	"chartwalk/grammars"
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
	var ready queue[int]
	finish := func(rule int) {
		length := 0
		for _, s := range rules[rule].RHS {
			length = min(length+m.of(s), tooLong)
		}
		m.ofRule[rule] = length
		heap.Push(&ready, ranked[int]{length, rule, rule})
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
		next := heap.Pop(&ready).(ranked[int])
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
	for open := (queue[grammars.Symbol]{{value: g.Start()}}); open.Len() > 0; {
		next := heap.Pop(&open).(ranked[grammars.Symbol])
		if around[next.value] != never {
			continue
		}
		around[next.value] = next.rank
		for _, rule := range g.RulesOf(next.value) {
			for _, s := range g.Rules()[rule].RHS {
				if !s.IsWord() && m.ofRule[rule] != never && around[s] == never {
					heap.Push(&open, ranked[grammars.Symbol]{rank: min(next.rank+m.ofRule[rule]-m.of(s), tooLong), value: s})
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

// queue is a heap with the least rank on top.
type queue[T any] []ranked[T]

func (q *queue[T]) Len() int      { return len(*q) }
func (q *queue[T]) Swap(i, j int) { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue[T]) Push(x any)    { *q = append(*q, x.(ranked[T])) }

func (q *queue[T]) Less(i, j int) bool {
	return cmp.Or((*q)[i].rank-(*q)[j].rank, (*q)[i].tie-(*q)[j].tie) < 0
}

func (q *queue[T]) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
