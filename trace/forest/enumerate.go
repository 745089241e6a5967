package forest

// A tree is a choice of way at each node that it reaches. The first takes the best
// way everywhere. Every other is an earlier tree with one more detour, made after
// that tree's last. So a queue of detours lists each tree once, in order of regret:
// how much more it costs than the best. Of equal trees, the later detour goes first.

import (
	"cmp"
	"container/heap"
	"fmt"
	"iter"
	"slices"
	"sort"
)

// maxWaiting bounds the queue, which a tree lengthens by one at most, to about 1 GB.
const maxWaiting = 16_000_000

// Trees yields each tree once: best first under a weighted grammar, simplest first
// if they are endless. It keeps none of them, and about 80 bytes for each if it is Ranked.
// It ends with an error at a tree that is too big to build.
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
		for queue := (detours{{at: none}}); len(queue) > 0; {
			d := heap.Pop(&queue).(*detour)
			if !s.follow(d) {
				yield(nil, errTreeTooBig)
				return
			}
			if len(queue) > maxWaiting {
				yield(nil, fmt.Errorf("%w of %d trees waiting for their rank", ErrLimit, maxWaiting))
				return
			}
			if !yield(s.ways, nil) {
				return
			}
			queue.offer(s.next(d, nil))
			if d.from != nil && s.follow(d.from) {
				queue.offer(s.next(d.from, d))
			}
		}
	}
}

// detour is a tree: another one, but with some option other than the best at one of its choices.
type detour struct {
	from              *detour
	at, option, depth int32
	regret            cost
}

func (d *detour) compare(other *detour) int {
	if d.regret != other.regret {
		return cmp.Compare(d.regret, other.regret)
	}
	deeper := int(d.depth - other.depth)
	for d.from != other.from {
		if d.depth >= other.depth {
			d = d.from
		} else {
			other = other.from
		}
	}
	return cmp.Or(int(other.at-d.at), int(d.option-other.option), deeper)
}

type detours []*detour

func (q detours) Len() int           { return len(q) }
func (q detours) Less(i, j int) bool { return q[i].compare(q[j]) < 0 }
func (q detours) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *detours) Push(d any)        { *q = append(*q, d.(*detour)) }

func (q *detours) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func (q *detours) offer(d detour) {
	if d.from != nil {
		heap.Push(q, &d)
	}
}

type search struct {
	*Forest
	sorted map[int32][]option // nil if the forest is not ranked

	ways, chosenAt []int32 // of the tree last followed: each choice, and its node
	pending        []int32
	route          []*detour
}

// option is one of a node's ways, and how much it costs beyond the best.
type option struct {
	way    int32
	regret cost
}

func (s *search) option(n, i int32) option {
	node := &s.nodes[n]
	if s.sorted == nil || len(node.Parts) == 2 {
		return option{way: 2 * i}
	}
	options := s.sorted[n]
	if options == nil {
		for way := 0; way < len(node.Parts); way += 2 {
			options = append(options, option{int32(way), s.wayCost(node, way) - s.least[n]})
		}
		slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(a.regret, b.regret) })
		s.sorted[n] = options
	}
	return options[i]
}

// follow makes all the choices of a tree, and reports whether it is small enough to build.
func (s *search) follow(d *detour) bool {
	s.ways, s.chosenAt, s.route = s.ways[:0], s.chosenAt[:0], s.route[:0]
	for ; d.from != nil; d = d.from {
		s.route = append(s.route, d)
	}
	for s.pending = append(s.pending[:0], s.root); len(s.pending) > 0 && len(s.ways) <= maxTreeSize; {
		n, option := s.pending[len(s.pending)-1], int32(0)
		if last := len(s.route) - 1; last >= 0 && int(s.route[last].at) == len(s.ways) {
			option, s.route = s.route[last].option, s.route[:last]
		}
		way := s.option(n, option).way
		s.ways, s.chosenAt, s.pending = append(s.ways, way), append(s.chosenAt, n), s.pending[:len(s.pending)-1]
		for _, part := range [2]int32{s.nodes[n].Parts[way+1], s.nodes[n].Parts[way]} {
			if part >= 0 {
				s.pending = append(s.pending, part)
			}
		}
	}
	return len(s.ways) <= maxTreeSize
}

// next returns the first detour from the tree last followed, or the first after a given one. Its from is nil if there is none.
func (s *search) next(from, after *detour) (first detour) {
	for at := int32(len(s.ways)) - 1; at > from.at && (first.from == nil || first.regret > from.regret); at-- {
		n := s.chosenAt[at]
		taking := func(i int) detour {
			return detour{from, at, int32(i + 1), from.depth + 1, min(unreachable, from.regret+s.option(n, int32(i+1)).regret)}
		}
		others := len(s.nodes[n].Parts)/2 - 1
		i := sort.Search(others, func(i int) bool {
			d := taking(i)
			return after == nil || d.compare(after) > 0
		})
		if i < others && (first.from == nil || taking(i).regret < first.regret) {
			first = taking(i)
		}
	}
	return first
}
