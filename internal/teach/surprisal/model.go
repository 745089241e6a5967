package surprisal

// This file works out all that does not depend on the sentence. The mass of a category is the sum of the
// probabilities of all its trees, and its empty mass is the same for just the trees that have no words.
//
// Two kinds of loop read no word, and so a parser could go round them for ever. For a rule A → … B …:
//
//   - B is a left corner of A if all before it is empty, so that a call of A leads to one of B at the same position;
//   - B is a unit of A if all else is empty, so that a result of B leads to one of A over the same words.
//
// Each gives a set of linear equations, whose closure sums over every number of turns.

import (
	"context"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/base/progress"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/prefix"
)

// Model is a grammar with its sums closed. Goroutines may share one.
type Model struct {
	grammar   *grammars.Grammar
	trees     prefix.Trees // each category's rules, merged where they begin alike
	lookahead *lookahead.Table

	mass, emptyMass masses
	endless         float64   // the chance that a derivation never ends
	places          [][]place // by category, and then by node of its tree

	corners *probability.Closure // from the direct calls of each category at a position, to all of them
	units   *probability.Closure // from the direct results of each category over some words, to all of them
}

// place is what is known about a node of a category's tree, which is a dot in all the rules that begin in one way.
type place struct {
	rest      probability.Number // the sum over those rules of the weight, times the masses of all after the dot
	emptyRest probability.Number // the same with the empty masses
}

// NewModel closes the sums of a grammar with weights. It spends from the budget of ctx.
func NewModel(ctx context.Context, g *grammars.Grammar) (*Model, error) {
	defer progress.Begin(ctx, "summing over the grammar").End()
	m := &Model{grammar: g, trees: prefix.For(g), lookahead: lookahead.For(g)}
	if err := m.sumOverTrees(ctx); err != nil {
		return nil, nameLimit(err)
	}
	for category := range grammars.Symbol(len(g.Categories())) {
		m.places = append(m.places, m.placesOf(category))
	}
	if err := m.closeLoops(ctx); err != nil {
		return nil, nameLimit(err)
	}
	return m, nil
}

// sumOverTrees fills in m.mass, m.emptyMass and m.endless.
func (m *Model) sumOverTrees(ctx context.Context) (err error) {
	m.mass, err = findMasses(ctx, m.grammar, probability.One)
	if err != nil {
		return err
	}
	m.emptyMass, err = findMasses(ctx, m.grammar, probability.Number{})
	if err != nil {
		return err
	}
	m.endless, err = Endless(ctx, m.grammar)
	return err
}

// Total returns the sum of the probabilities of all the grammar's sentences.
func (m *Model) Total() probability.Number { return m.mass.of(m.grammar.Start()) }

// IsDefined reports whether words have a surprisal under the grammar. For that, Total must be above 0 and finite.
func (m *Model) IsDefined() bool { return !m.Total().IsZero() && !m.Total().IsInfinite() }

// Endless returns the chance that a derivation never ends.
func (m *Model) Endless() float64 { return m.endless }

// placesOf returns the place of each node of a category's tree. It goes from the leaves to the root.
func (m *Model) placesOf(category grammars.Symbol) []place {
	tree := m.trees.Of(category)
	places := make([]place, len(tree))
	for i, node := range slices.Backward(tree) {
		here := &places[i]
		if node.Complete {
			weight := probability.Of(m.grammar.Rules()[node.Rule].Weight)
			here.rest = here.rest.Plus(weight)
			here.emptyRest = here.emptyRest.Plus(weight)
		}
		if i != prefix.Root {
			parent := &places[node.Parent]
			parent.rest = parent.rest.Plus(m.mass.of(node.Symbol).Times(here.rest))
			parent.emptyRest = parent.emptyRest.Plus(m.emptyMass.of(node.Symbol).Times(here.emptyRest))
		}
	}
	return places
}

// closeLoops fills in m.corners and m.units.
func (m *Model) closeLoops(ctx context.Context) error {
	corners := make([][]probability.Linear, len(m.places))
	units := make([][]probability.Linear, len(m.places))
	for category, places := range m.places {
		tree := m.trees.Of(grammars.Symbol(category))
		emptyUpTo := make([]probability.Number, len(tree)) // by node: the empty mass of all before its dot
		emptyUpTo[prefix.Root] = probability.One
		for i := prefix.Root + 1; i < len(tree); i++ {
			last := tree[i].Symbol
			emptyBefore := emptyUpTo[tree[i].Parent]
			if last.IsWord() || emptyBefore.IsZero() {
				continue
			}
			emptyUpTo[i] = emptyBefore.Times(m.emptyMass.of(last))

			// Calls flow down from the rule's category to its corner, and results flow up from its unit.
			call := probability.Linear{Factor: emptyBefore.Times(places[i].rest), Unknown: int32(category)}
			corners[last] = append(corners[last], call)
			result := probability.Linear{Factor: emptyBefore.Times(places[i].emptyRest), Unknown: int32(last)}
			units[category] = append(units[category], result)
		}
	}

	var err error
	m.corners, err = probability.NewClosure(ctx, corners)
	if err != nil {
		return err
	}
	m.units, err = probability.NewClosure(ctx, units)
	return err
}
