package upward

import (
	"slices"

	"chartwalk/cpsparse/internal/probe"
	"chartwalk/grammars"
	"chartwalk/internal/base/graph"
	"chartwalk/trace"
)

// CKY fills a cell for each span: column by column, and each column from its word upward.
// The grammar must be in Chomsky normal form. It returns where the start category can end.
func CKY(p *probe.Probe, g *grammars.Grammar, words []string) []int {
	r := begin(p, g, words)
	rules, table := g.Rules(), [][][]grammars.Symbol{nil} // by where a span ends, and then by where it begins
	if len(words) == 0 && len(r.corners.Empty) > 0 {
		r.found(g.Start(), 0, false, r.applied(trace.Begin, r.corners.Empty[0], 0, 0, 1))
	} else if len(r.corners.Empty) > 0 { // That span has no cell, but the start does end there.
		r.ends = []int{0}
	}
	for to := 1; to <= len(words) && r.Err == nil; to++ {
		column, has := make([][]grammars.Symbol, to), make([]graph.Set, to)
		enter := func(kind trace.Kind, rule, from, cause int) {
			category := rules[rule].Category
			if has[from] == nil {
				has[from] = graph.NewSet(len(g.Categories()))
				r.SpendSilently(len(has[from]))
			}
			known := has[from].Has(int(category))
			if r.found(category, from, known, r.applied(kind, rule, from, to, cause)); !known {
				has[from].Add(int(category))
				column[from] = append(column[from], category)
			}
		}
		table = append(table, column)
		r.SpendSilently(to * costOfCell)
		read := r.read()
		for _, rule := range r.corners.StartingWith(g, words[to-1]) {
			enter(trace.Begin, rule, to-1, read)
		}
		for from := to - 2; from >= 0; from-- {
			for middle := from + 1; middle < to && r.Err == nil; middle++ {
				fitting := r.fitting(table[middle][from], has[middle])
				split := r.Emit(trace.Event{Kind: trace.Split, From: from, Middle: middle, To: to, OK: fitting != nil, Cause: read})
				for _, rule := range fitting {
					enter(trace.Combine, rule, from, split)
				}
			}
		}
	}
	return r.ends
}

// fitting returns the rules A → B C that have their B in one cell and their C in another.
func (r *run) fitting(left []grammars.Symbol, right graph.Set) (fitting []int) {
	for i := 0; i < len(left) && right != nil; i++ {
		starting := r.corners.Starting(left[i])
		r.SpendSilently(len(starting) / 16)
		for _, rule := range starting {
			if right.Has(int(r.grammar.Rules()[rule].RHS[1])) {
				fitting = append(fitting, rule)
			}
		}
	}
	slices.Sort(fitting)
	return fitting
}
