package grammars

// The analysis works on three graphs over the categories. For a rule A → … B …, there is an edge from A to B:
//
//   - in uses, always;
//   - in corners, if all that comes before B is nullable, so that B is a left corner of A;
//   - in units, if all the other symbols are nullable, so that A can consist of B alone.
//
// A symbol is nullable if it can derive the empty string.
// A category is left-recursive if it is on a loop of corners, and cyclic if it is on a loop of units.

import (
	"slices"

	"chartwalk/internal/base/derivation"
	"chartwalk/internal/base/graph"
)

// Analysis is what can be told about a grammar without a sentence. Each list is
// in the order that the categories were defined.
type Analysis struct {
	Nullable      []Symbol // can match no words
	LeftRecursive []Symbol // can call themselves before reading a word
	Cyclic        []Symbol // can consist of themselves alone, and so have endless trees
	Unreachable   []Symbol // are never called from the start category
	Unproductive  []Symbol // have rules, but derive no string of words, as with only A → A 'a'
	Undefined     []Symbol // categories without a rule, and unquoted words that look like forgotten categories

	corners, units loops
	grammar        *Grammar
}

// Analyze works out the grammar's Analysis, in time linear in the size of the grammar.
func (g *Grammar) Analyze() *Analysis {
	uses, corners, units := g.categoryGraphs()
	a := &Analysis{corners: findLoops(corners), units: findLoops(units), grammar: g}
	reached := uses.Reach(int32(g.start))
	productive := derivation.Productive(g.derivations())
	for category := range Symbol(len(g.Categories())) {
		if len(g.rulesOf[category]) == 0 {
			a.Undefined = append(a.Undefined, category)
			continue
		}
		if g.Nullable(category) {
			a.Nullable = append(a.Nullable, category)
		}
		if a.corners.has(category) {
			a.LeftRecursive = append(a.LeftRecursive, category)
		}
		if a.units.has(category) {
			a.Cyclic = append(a.Cyclic, category)
		}
		if !reached.Has(int(category)) {
			a.Unreachable = append(a.Unreachable, category)
		}
		if !productive[category] {
			a.Unproductive = append(a.Unproductive, category)
		}
	}
	a.Undefined = append(a.Undefined, g.likelyCategories...)
	return a
}

// derivations presents the rules to package derivation, which finds the productive and the nullable categories.
func (g *Grammar) derivations() derivation.Grammar[Symbol] {
	rules := g.rules
	return derivation.Grammar[Symbol]{
		Categories: len(g.Categories()),
		Rules:      len(rules),
		Rule:       func(i int) (Symbol, []Symbol) { return rules[i].Category, rules[i].RHS },
	}
}

// categoryGraphs builds the three graphs that the top of this file describes.
func (g *Grammar) categoryGraphs() (uses, corners, units graph.Graph) {
	uses = make(graph.Graph, len(g.Categories()))
	corners = make(graph.Graph, len(g.Categories()))
	units = make(graph.Graph, len(g.Categories()))
	for _, rule := range g.rules {
		nonNullable := 0
		for _, s := range rule.RHS {
			if !g.Nullable(s) {
				nonNullable++
			}
		}
		isLeftCorner := true
		for _, s := range rule.RHS {
			nullable := g.Nullable(s)
			if !s.IsWord() {
				from, to := int(rule.Category), int(s)
				uses.Add(from, to)
				if isLeftCorner {
					corners.Add(from, to)
				}
				othersAreNullable := nonNullable == 0 || (nonNullable == 1 && !nullable)
				if othersAreNullable {
					units.Add(from, to)
				}
			}
			if !nullable {
				isLeftCorner = false
			}
		}
	}
	return uses, corners, units
}

// LeftRecursion returns a shortest path of calls from a category back to itself, or nil if it is not
// left-recursive. It also reports whether some call on the path is hidden: it comes after
// nullable symbols, as the second A does in A → B A 'a' if B is nullable.
func (a *Analysis) LeftRecursion(category Symbol) (path []Symbol, hidden bool) {
	path = a.corners.path(category)
	for i := 1; i < len(path); i++ {
		if !a.grammar.hasRuleBeginning(path[i-1], path[i]) {
			return path, true
		}
	}
	return path, false
}

// hasRuleBeginning reports whether one of a category's rules has a certain symbol as its very first.
func (g *Grammar) hasRuleBeginning(category, first Symbol) bool {
	return slices.ContainsFunc(g.rulesOf[category], func(rule int) bool {
		rhs := g.rules[rule].RHS
		return len(rhs) > 0 && rhs[0] == first
	})
}

// hidesRecursion reports whether some rule has a left-recursive call that comes after nullable symbols.
func (a *Analysis) hidesRecursion() bool {
	for _, rule := range a.grammar.rules {
		for i := 1; i < len(rule.RHS) && a.grammar.Nullable(rule.RHS[i-1]); i++ {
			if s := rule.RHS[i]; !s.IsWord() && a.corners.shareLoop(rule.Category, s) {
				return true
			}
		}
	}
	return false
}

// Cycle returns a shortest path by which a category consists of itself alone, or nil if it is not cyclic.
func (a *Analysis) Cycle(category Symbol) []Symbol { return a.units.path(category) }

// loops is a graph over the categories, with its loops found.
type loops struct {
	edges     graph.Graph
	component []int // by category, a number that it shares with all that are on a loop with it, or noLoop
}

const noLoop = 0

// findLoops finds the loops of a graph. They lie within its strongly connected components.
func findLoops(edges graph.Graph) loops {
	l := loops{edges: edges, component: make([]int, len(edges))}
	number := noLoop
	for members := range graph.AllComponents(len(edges), l.successors) {
		// A component of one category has a loop only if that has an edge to itself.
		if len(members) == 1 && !slices.Contains(edges[members[0]], members[0]) {
			continue
		}
		number++
		for _, member := range members {
			l.component[member] = number
		}
	}
	return l
}

func (l loops) successors(node int32) []int32 { return l.edges[node] }

// has reports whether a category is on a loop.
func (l loops) has(category Symbol) bool { return l.component[category] != noLoop }

// shareLoop reports whether some loop goes through both of two categories.
func (l loops) shareLoop(a, b Symbol) bool { return l.has(a) && l.component[a] == l.component[b] }

// path returns a shortest loop through a category, which stands at both of its ends, or nil if there is none.
func (l loops) path(category Symbol) []Symbol {
	if !l.has(category) {
		return nil
	}
	inside := func(node int32) bool { return l.shareLoop(category, Symbol(node)) }
	path := appendSymbols([]Symbol(nil), graph.Cycle(int32(category), l.successors, inside))
	return append(path, category)
}
