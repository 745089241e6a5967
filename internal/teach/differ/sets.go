package differ

// This file keeps sets of phrases. All the phrases of a set have one length, and are spelled in letters, which
// stand for words (alphabet.go). A set is a trie: {ab, ac, bc} has a branch a to {b, c} and a branch b to {c}.
//
// The invariant is that each set is stored once, under one number. So equal sets have equal numbers, tries share
// their ends, and all 2ⁿ strings of a and b take just n nodes. Unions and concatenations are memoized by those
// numbers. It is the way of binary decision diagrams, with a branch for each letter.
//
// The operations recurse once for each letter of a phrase, so no deeper than MaxLength.

import (
	"encoding/binary"
	"slices"

	"chartwalk/internal/base/limit"
)

// What the work on sets costs, in steps, beside one step for each branch that is read.
const (
	costOfLookup    = 3  // an answer that is remembered
	costOfOperation = 34 // one that is worked out and kept, perhaps with a new set
)

// set is the number of a set of phrases.
type set int32

const (
	noPhrases   set = iota // the empty set
	emptyPhrase            // the set of just the phrase of no words
)

// branch holds the phrases of a set that begin with one letter.
type branch struct {
	first letter
	rest  set // never noPhrases
}

// store holds the sets of both grammars. Once err is set, its answers mean nothing.
type store struct {
	branches [][]branch     // by set, in the order of their letters
	numbers  map[string]set // the inverse of branches, which are written as bytes
	key      []byte         // room for those bytes

	unions, concatenations, remainders map[[2]set]set

	budget *limit.Budget
	err    error
}

func newStore(budget *limit.Budget) *store {
	return &store{
		branches:       [][]branch{noPhrases: nil, emptyPhrase: nil},
		numbers:        map[string]set{},
		unions:         map[[2]set]set{},
		concatenations: map[[2]set]set{},
		remainders:     map[[2]set]set{},
		budget:         budget,
	}
}

// spend counts some work, and sets s.err if that overdraws the budget.
func (s *store) spend(steps int) {
	if s.err == nil {
		s.err = s.budget.Spend(steps)
	}
}

// intern returns the set that has some branches, and gives it a number if it is new.
func (s *store) intern(branches []branch) set {
	if len(branches) == 0 {
		return noPhrases
	}
	s.key = s.key[:0]
	for _, b := range branches {
		s.key = binary.AppendUvarint(s.key, uint64(b.first))
		s.key = binary.AppendUvarint(s.key, uint64(b.rest))
	}
	number, known := s.numbers[string(s.key)]
	if !known {
		number = set(len(s.branches))
		s.numbers[string(s.key)] = number
		s.branches = append(s.branches, branches)
	}
	return number
}

// oneOf returns the set of the phrases that are one of some letters, which must be in order.
func (s *store) oneOf(letters []letter) set {
	branches := make([]branch, len(letters))
	for i, l := range letters {
		branches[i] = branch{first: l, rest: emptyPhrase}
	}
	return s.intern(branches)
}

// memoized returns the result of an operation on two sets. It calls work only if memo lacks that result.
func (s *store) memoized(memo map[[2]set]set, a, b set, work func() []branch) set {
	s.spend(costOfLookup)
	result, known := memo[[2]set{a, b}]
	if known || s.err != nil {
		return result
	}
	branches := work()
	s.spend(costOfOperation + len(s.branches[a]) + cap(branches))
	result = s.intern(branches)
	memo[[2]set{a, b}] = result
	return result
}

// union returns the phrases that are in a or in b.
func (s *store) union(a, b set) set {
	a, b = min(a, b), max(a, b)
	if a == noPhrases || a == b {
		return b
	}
	return s.memoized(s.unions, a, b, func() []branch {
		left, right := s.branches[a], s.branches[b]
		merged := make([]branch, 0, max(len(left), len(right)))
		for len(left) > 0 && len(right) > 0 {
			switch {
			case left[0].first < right[0].first:
				merged = append(merged, left[0])
				left = left[1:]
			case left[0].first > right[0].first:
				merged = append(merged, right[0])
				right = right[1:]
			default:
				merged = append(merged, branch{first: left[0].first, rest: s.union(left[0].rest, right[0].rest)})
				left, right = left[1:], right[1:]
			}
		}
		merged = append(merged, left...)
		return append(merged, right...)
	})
}

// unionOfAll returns the phrases that are in any of some sets, and overwrites the list. It joins them
// in pairs, round after round, because to add them one by one would copy a growing set each time.
func (s *store) unionOfAll(sets []set) set {
	if len(sets) == 0 {
		return noPhrases
	}
	for gap := 1; gap < len(sets); gap *= 2 {
		for i := 0; i+gap < len(sets); i += 2 * gap {
			sets[i] = s.union(sets[i], sets[i+gap])
		}
	}
	return sets[0]
}

// concatenate returns each phrase of a followed by each phrase of b.
func (s *store) concatenate(a, b set) set {
	switch {
	case a == noPhrases || b == noPhrases:
		return noPhrases
	case a == emptyPhrase:
		return b
	case b == emptyPhrase:
		return a
	}
	return s.memoized(s.concatenations, a, b, func() []branch {
		branches := slices.Clone(s.branches[a])
		for i := range branches {
			branches[i].rest = s.concatenate(branches[i].rest, b)
		}
		return branches
	})
}

// without returns the phrases of a that are not in b.
func (s *store) without(a, b set) set {
	switch {
	case a == noPhrases || a == b:
		return noPhrases
	case b == noPhrases:
		return a
	}
	return s.memoized(s.remainders, a, b, func() []branch {
		kept := make([]branch, 0, len(s.branches[a]))
		for _, old := range s.branches[a] {
			if rest := s.without(old.rest, s.after(b, old.first)); rest != noPhrases {
				kept = append(kept, branch{first: old.first, rest: rest})
			}
		}
		return kept
	})
}

// after returns what follows a letter in those phrases of a set that begin with it.
func (s *store) after(a set, first letter) set {
	byLetter := func(b branch, l letter) int { return int(b.first - l) }
	i, found := slices.BinarySearchFunc(s.branches[a], first, byLetter)
	if !found {
		return noPhrases
	}
	return s.branches[a][i].rest
}

// firstPhrase returns the phrase of a set that a dictionary would list first. The set must have one.
func (s *store) firstPhrase(a set) []letter {
	var phrase []letter
	for a != emptyPhrase {
		b := s.branches[a][0]
		phrase = append(phrase, b.first)
		a = b.rest
	}
	return phrase
}
