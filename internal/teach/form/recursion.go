package form

// A rule's left corners are the categories that it can begin with: its first symbol, and each that comes after only
// nullable ones. A rule is left-recursive if one of them leads back, from corner to corner, to its own category.

import (
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/graph"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
)

// costOfCorner is the steps that the search for a way back takes for each corner, against limit.FindingPaths.
const costOfCorner = 10

// recursions finds the left-recursive rules of a grammar.
type recursions struct {
	grammar   *grammars.Grammar
	corners   graph.Graph // by category, the left corners of its rules
	component []int32     // by category, a number that it shares with all that it leads to and back from
	spent     int
}

// noLeftRecursion allows no rule by which a category can begin with itself.
func noLeftRecursion(g *grammars.Grammar) judge {
	size := len(g.Categories())
	r := &recursions{grammar: g, corners: make(graph.Graph, size), component: make([]int32, size)}
	for _, rule := range g.Rules() {
		for _, corner := range leftCorners(g, rule) {
			r.corners.Add(int(rule.Category), int(corner))
		}
	}
	r.corners.Compact()
	for members := range graph.AllComponents(size, func(category int32) []int32 { return r.corners[category] }) {
		for _, member := range members {
			r.component[member] = members[0]
		}
	}
	return r.whyNot
}

// leftCorners returns a rule's left corners, which are the first few symbols of its right side.
func leftCorners(g *grammars.Grammar, rule grammars.Rule) []grammars.Symbol {
	for i, s := range rule.RHS {
		if s.IsWord() {
			return rule.RHS[:i]
		}
		if !g.Nullable(s) {
			return rule.RHS[:i+1]
		}
	}
	return rule.RHS
}

// whyNot says how a rule is left-recursive, or returns "" if it is not.
func (r *recursions) whyNot(index int) string {
	const maxListed = 3
	g := r.grammar
	rule := g.Rules()[index]
	for i, corner := range leftCorners(g, rule) {
		if r.component[corner] != r.component[rule.Category] {
			continue
		}
		why := g.Label(rule.Category) + " begins with " + r.wayBack(corner, rule.Category)
		if i > 0 {
			hiding := slices.Compact(text.Map(rule.RHS[:i], g.Label))
			why = text.List(hiding, "and", maxListed) + " can be empty, and then " + why
		}
		return why
	}
	return ""
}

// wayBack tells how a corner leads back to a category, as in "B, which can begin with A".
// If the way is long, or the search for ways has had its share of steps, it names only the two ends.
func (r *recursions) wayBack(corner, category grammars.Symbol) string {
	const (
		link      = ", which can begin with "
		maxListed = 6
	)
	g := r.grammar
	if corner == category {
		return "itself"
	}
	var between []int32
	if r.spent < limit.FindingPaths {
		// With the category's other corners left out, the shortest cycle through it is the way back from this one.
		successors := func(node int32) []int32 {
			if node == int32(category) {
				return []int32{int32(corner)}
			}
			r.spent += costOfCorner * len(r.corners[node])
			return r.corners[node]
		}
		inside := func(node int32) bool { return r.component[node] == r.component[category] }
		between = graph.Cycle(int32(category), successors, inside)[1:]
	}
	if len(between) == 0 || len(between) > maxListed {
		between = []int32{int32(corner)}
	}
	names := text.Map(between, func(node int32) string { return g.Label(grammars.Symbol(node)) })
	return strings.Join(names, link) + link + g.Label(category)
}
