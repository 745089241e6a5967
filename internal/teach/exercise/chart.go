package exercise

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Item is a dotted rule over a span. Its Rule may be spell.Dummy, and its Step is always 0.
type Item = trace.Item

// spot is a category at a position.
type spot struct {
	category grammars.Symbol
	position int
}

// chart is a set of items, right or wrong, filed for Earley's operations.
type chart struct {
	grammar *grammars.Grammar
	items   []Item // in the order added
	has     map[Item]bool
	waiting map[spot][]Item // for the category, by where they end
	begun   map[spot][]Item // the complete items, by where they begin
	ended   map[spot][]Item // and by where they end
}

func newChart(g *grammars.Grammar, items ...Item) *chart {
	c := &chart{grammar: g, has: make(map[Item]bool, len(items)), waiting: map[spot][]Item{}, begun: map[spot][]Item{}, ended: map[spot][]Item{}}
	for _, item := range items {
		c.add(item)
	}
	return c
}

func (c *chart) add(item Item) {
	if c.has[item] {
		return
	}
	c.has[item] = true
	c.items = append(c.items, item)
	c.eachList(item, func(index map[spot][]Item, at spot) { index[at] = append(index[at], item) })
}

// cutTo takes out all but the first n items, and returns what it took.
func (c *chart) cutTo(n int) []Item {
	taken := c.items[n:]
	c.items = slices.Clip(c.items[:n]) // A Snapshot may still hold the rest, so nothing is written over them.
	for _, item := range taken {
		delete(c.has, item)
		c.eachList(item, func(index map[spot][]Item, at spot) { index[at] = index[at][:len(index[at])-1] })
	}
	return taken
}

// eachList visits the lists that an item is filed in.
func (c *chart) eachList(item Item, visit func(index map[spot][]Item, at spot)) {
	switch next, ok := Next(c.grammar, item); {
	case ok && !next.IsWord():
		visit(c.waiting, spot{next, item.To})
	case !ok && item.Rule != spell.Dummy:
		visit(c.begun, spot{categoryOf(c.grammar, item), item.From})
		visit(c.ended, spot{categoryOf(c.grammar, item), item.To})
	}
}

// Symbols returns the right side of an item's rule.
func Symbols(g *grammars.Grammar, item Item) []grammars.Symbol {
	if item.Rule == spell.Dummy {
		return []grammars.Symbol{g.Start()}
	}
	return g.Rules()[item.Rule].RHS
}

// Next returns the symbol after an item's dot, unless it is complete.
func Next(g *grammars.Grammar, item Item) (grammars.Symbol, bool) {
	if rhs := Symbols(g, item); item.Dot >= 0 && item.Dot < len(rhs) {
		return rhs[item.Dot], true
	}
	return 0, false
}

func categoryOf(g *grammars.Grammar, item Item) grammars.Symbol { return g.Rules()[item.Rule].Category }

// moved returns an item with its dot some symbols further on, and a new end.
func moved(item Item, by, to int) Item {
	item.Dot, item.To = item.Dot+by, to
	return item
}
