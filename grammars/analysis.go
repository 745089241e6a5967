package grammars

import (
	"slices"

	"chartwalk/internal/base/graph"
)

// Analysis is what can be told about a grammar without a sentence. Each list is
// in the order that the categories were defined.
type Analysis struct {
	Nullable      []Symbol // can match no words
	LeftRecursive []Symbol // can call themselves before reading a word
	Cyclic        []Symbol // can consist of themselves alone, and so have endless trees
	Unreachable   []Symbol // are never called from the start category
	Unproductive  []Symbol // have rules, but can never finish
	Undefined     []Symbol // categories without a rule, and bare words that look like them

	corners, units loops
	grammar        *Grammar
}

// Analyze takes time linear in the size of the grammar.
func (g *Grammar) Analyze() *Analysis {
	n := len(g.Categories())
	uses, corners, units := make(graph.Graph, n), make(graph.Graph, n), make(graph.Graph, n)
	for _, rule := range g.rules {
		solid := 0 // symbols that cannot be empty
		for _, s := range rule.RHS {
			if !g.Nullable(s) {
				solid++
			}
		}
		leftmost := true
		for _, s := range rule.RHS {
			if !s.IsWord() {
				uses.Add(int(rule.Category), int(s))
				if leftmost {
					corners.Add(int(rule.Category), int(s))
				}
				if solid == 0 || solid == 1 && !g.Nullable(s) {
					units.Add(int(rule.Category), int(s))
				}
			}
			leftmost = leftmost && g.Nullable(s)
		}
	}
	a := &Analysis{corners: findLoops(corners), units: findLoops(units), grammar: g}
	reached, productive := uses.Reach(int32(g.start)), g.deriving(true)
	for category := range Symbol(n) {
		add := func(list *[]Symbol, is bool) {
			if is {
				*list = append(*list, category)
			}
		}
		defined := len(g.rulesOf[category]) > 0
		add(&a.Nullable, g.Nullable(category))
		add(&a.LeftRecursive, a.corners.component[category] != 0)
		add(&a.Cyclic, a.units.component[category] != 0)
		add(&a.Unreachable, defined && !reached.Has(int(category)))
		add(&a.Unproductive, defined && !productive[category])
		add(&a.Undefined, !defined)
	}
	a.Undefined = append(a.Undefined, g.suspects...)
	return a
}

// LeftRecursion returns a shortest path of calls from a category back to itself,
// and whether some call on it hides behind symbols that are empty.
func (a *Analysis) LeftRecursion(category Symbol) (path []Symbol, hidden bool) {
	path = a.corners.path(category)
	for i := 1; i < len(path); i++ {
		hidden = hidden || !slices.ContainsFunc(a.grammar.rulesOf[path[i-1]], func(rule int) bool {
			rhs := a.grammar.rules[rule].RHS
			return len(rhs) > 0 && rhs[0] == path[i]
		})
	}
	return path, hidden
}

// Cycle returns a shortest path by which a category consists of itself alone.
func (a *Analysis) Cycle(category Symbol) []Symbol { return a.units.path(category) }

// loops numbers the parts of a graph in which every node leads back to itself.
type loops struct {
	edges     graph.Graph
	component []int // 0 for a node on no loop
}

func findLoops(edges graph.Graph) loops {
	l := loops{edges, make([]int, len(edges))}
	all := make([]int32, len(edges))
	for i := range all {
		all[i] = int32(i)
	}
	for members := range graph.Components(len(edges), all, l.successors) {
		if first := members[0]; len(members) > 1 || slices.Contains(edges[first], first) {
			for _, member := range members {
				l.component[member] = int(first) + 1
			}
		}
	}
	return l
}

func (l loops) successors(node int32) []int32 { return l.edges[node] }

func (l loops) path(category Symbol) (path []Symbol) {
	if l.component[category] == 0 {
		return nil
	}
	inside := func(node int32) bool { return l.component[node] == l.component[category] }
	for _, node := range graph.Cycle(int32(category), l.successors, inside) {
		path = append(path, Symbol(node))
	}
	return append(path, category)
}

// deriving marks the categories that can finish: with words, or without any.
func (g *Grammar) deriving(withWords bool) []bool {
	derives := make([]bool, len(g.Categories()))
	missing := make([]int, len(g.rules)) // symbols of each rule not yet known to finish
	usedIn := make(graph.Graph, len(derives))
	var ready []int
	for i, rule := range g.rules {
		if !withWords && slices.ContainsFunc(rule.RHS, Symbol.IsWord) {
			continue
		}
		for _, s := range rule.RHS {
			if !s.IsWord() {
				missing[i]++
				usedIn.Add(int(s), i)
			}
		}
		if missing[i] == 0 {
			ready = append(ready, i)
		}
	}
	for ; len(ready) > 0; ready = ready[1:] {
		category := g.rules[ready[0]].Category
		if derives[category] {
			continue
		}
		derives[category] = true
		for _, rule := range usedIn[category] {
			if missing[rule]--; missing[rule] == 0 {
				ready = append(ready, int(rule))
			}
		}
	}
	return derives
}
