package forest

// Trees are listed by backtracking over the choice of way at each node, which
// needs memory for one tree only. A ranked forest is searched again and again,
// each time allowing more regret: how much more a tree costs than the best.

import (
	"cmp"
	"iter"
	"slices"
)

// maxHeld bounds the choices held for sorting, and so the memory of a ranked listing.
const maxHeld = 1 << 21

// Trees yields each tree once: best first under a weighted grammar, simplest first
// if they are endless. Its memory does not grow with their number. It ends with an
// error at a tree that is too big to build.
func (f *Forest) Trees() iter.Seq2[*Tree, error] {
	return func(yield func(*Tree, error) bool) {
		for ways, err := range f.derivations() {
			var tree *Tree
			if err == nil {
				tree, err = f.buildFrom(ways)
			}
			if !yield(tree, err) || err != nil {
				return
			}
		}
	}
}

// Best returns the first of Trees: under a weighted grammar, the most probable.
func (f *Forest) Best() (*Tree, error) {
	for tree, err := range f.Trees() {
		return tree, err
	}
	return nil, ErrNoTree
}

// derivations yields each tree as the ways that build must take. The slice is reused.
func (f *Forest) derivations() iter.Seq2[[]int32, error] {
	return func(yield func([]int32, error) bool) {
		if f.Empty() {
			return
		}
		s := &search{Forest: f}
		if f.Ranked() {
			f.findLeast()
			s.sorted = map[int32][]option{}
		}
		for low, width := cost(0), cost(0); low != unreachable; {
			held, ok := s.collect(low, low+width)
			if ok {
				for _, h := range held {
					if !yield(h.ways, nil) {
						return
					}
				}
				low, width = s.beyond, min(2*width+1, unreachable)
				continue
			}
			if width > 0 {
				width /= 8
				continue
			}
			// Trees of one regret need no sorting, so any number of them can stream.
			if !s.walk(low, func(regret cost) bool { return regret < low || yield(s.ways, nil) }) {
				if s.tooBig {
					yield(nil, errTreeTooBig)
				}
				return
			}
			low, width = s.beyond, 1
		}
	}
}

type search struct {
	*Forest
	sorted map[int32][]option // nil if the forest is not ranked
	beyond cost               // the least regret that the last walk ruled out
	tooBig bool

	ways    []int32
	choices []choice
	pending []pending
}

// option is one of a node's ways, and how much it costs beyond the best.
type option struct {
	way    int32
	regret cost
}

// choice remembers enough to take a node's next option instead.
type choice struct {
	node, option int32
	rest, height int32 // the list of nodes still to choose for, and the size of pending
	regret       cost  // before this choice
}

// pending is a cell in a linked list, whose tails the choices share.
type pending struct{ node, next int32 }

type heldTree struct {
	ways   []int32
	regret cost
}

// collect returns the trees with a regret from low to high, in order, if they are few enough to hold.
func (s *search) collect(low, high cost) (held []heldTree, ok bool) {
	size := 0
	ok = low < high && s.walk(high, func(regret cost) bool {
		if regret >= low {
			held, size = append(held, heldTree{slices.Clone(s.ways), regret}), size+len(s.ways)+8
		}
		return size <= maxHeld
	})
	if ok {
		slices.SortStableFunc(held, func(a, b heldTree) int { return cmp.Compare(a.regret, b.regret) })
	}
	return held, ok
}

func (s *search) option(n, i int32) (option, bool) {
	node := &s.nodes[n]
	if int(2*i) >= len(node.Parts) {
		return option{}, false
	}
	if s.sorted == nil || len(node.Parts) == 2 {
		return option{way: 2 * i}, true
	}
	options := s.sorted[n]
	if options == nil {
		for way := 0; way < len(node.Parts); way += 2 {
			options = append(options, option{int32(way), s.wayCost(node, way) - s.least[n]})
		}
		slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(a.regret, b.regret) })
		s.sorted[n] = options
	}
	return options[i], true
}

// walk visits each tree with at most the given regret, and reports whether it got to the end.
func (s *search) walk(allowed cost, visit func(regret cost) bool) bool {
	s.ways, s.choices, s.pending = s.ways[:0], s.choices[:0], s.pending[:0]
	s.beyond, s.tooBig = unreachable, false
	c := choice{node: s.root, rest: none}
	for {
		o, ok := s.option(c.node, c.option)
		if ok && c.regret+o.regret > allowed {
			s.beyond, ok = min(s.beyond, c.regret+o.regret), false
		}
		if ok {
			next := s.take(c, o)
			if s.tooBig = len(s.ways) > maxTreeSize; s.tooBig {
				return false
			}
			if next != none {
				c = choice{node: s.pending[next].node, rest: s.pending[next].next, height: int32(len(s.pending)), regret: c.regret + o.regret}
				continue
			}
			if !visit(c.regret + o.regret) {
				return false
			}
		}
		last := len(s.choices) - 1
		if last < 0 {
			return true
		}
		c = s.choices[last]
		c.option++
		s.choices, s.ways, s.pending = s.choices[:last], s.ways[:last], s.pending[:c.height]
	}
}

// take records a choice, and returns the list of nodes that are then left.
func (s *search) take(c choice, o option) int32 {
	s.choices, s.ways = append(s.choices, c), append(s.ways, o.way)
	rest, parts := c.rest, s.nodes[c.node].Parts
	for _, part := range [2]int32{parts[o.way+1], parts[o.way]} {
		if part >= 0 {
			s.pending = append(s.pending, pending{part, rest})
			rest = int32(len(s.pending) - 1)
		}
	}
	return rest
}
