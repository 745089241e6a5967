package exercise

import (
	"cmp"
	"maps"
	"slices"
)

// Tally counts mistakes by kind.
type Tally map[Kind]int

// Commonest lists the kinds, the commonest first.
func (t Tally) Commonest() []Kind {
	return slices.SortedFunc(maps.Keys(t), func(a, b Kind) int { return cmp.Or(t[b]-t[a], cmp.Compare(a, b)) })
}

// Total counts all the mistakes.
func (t Tally) Total() (n int) {
	for _, count := range t {
		n += count
	}
	return n
}
