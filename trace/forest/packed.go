package forest

import (
	"iter"
	"slices"

	"chartwalk/internal/base/feature"
)

// Node is a node of the packed forest itself, for drawing it.
type Node struct {
	ID       int
	Category string // empty for the first symbols of a rule
	From, To int
	Ways     []Way
	Features feature.Structure // as in Tree; the root's are those of its first way
}

// Way is one way to make a Node: from Left and then Right. Each is a Node's ID, or
// -1 for nothing. Below part of a rule, a Right of -1 is the word that ends its span.
type Way struct {
	Left, Right int
	Rule        int // for a category, an index into the grammar's Rules; otherwise -1
}

// Nodes yields the nodes that some tree uses, the root's cycle or the root first.
func (f *Forest) Nodes() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for _, id := range slices.Backward(f.order) {
			n := f.nodes[id]
			view := Node{ID: int(id), From: int(n.From), To: int(n.To)}
			for way := range slices.Chunk(n.Parts, 2) {
				if n.Category == partOfRule {
					view.Ways = append(view.Ways, Way{int(way[0]), int(way[1]), -1})
				} else {
					view.Category = f.grammar.Name(n.Category)
					view.Ways = append(view.Ways, Way{int(way[0]), none, int(^way[1])})
				}
			}
			if f.features != nil && n.Category != partOfRule {
				view.Features = f.features(id, 0)
			}
			if !yield(view) {
				return
			}
		}
	}
}
