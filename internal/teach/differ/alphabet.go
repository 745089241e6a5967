package differ

// This file chooses the words of which sentences are made: one of each class that both grammars treat alike.
//
// A slot is a rule with a hole in place of one of its words, such as N → _ or PP → _ NP; the rule's features are
// part of it. Two words are alike if they fit just the same slots, in the one grammar and also in the other.
// Take a tree with one of them as a leaf, and put the other there. The rule above that leaf is still a rule, so it
// is still a tree. One leaf at a time, any sentence on which the grammars differ can thus be turned
// into one of the same length that has only the chosen words.

import (
	"encoding/binary"
	"slices"

	"chartwalk/grammars"
)

// letter is one of the chosen words, as an index into their list.
type letter int32

// chooseWords returns the first of some words in each class, and leaves out those that no sentence has.
func chooseWords(words []string, sides [2]*side) []string {
	var slots [2][][]int
	for i, s := range sides {
		slots[i] = s.slots()
	}
	// A variable that stands as a word takes that word as its value, and so can tell any two apart.
	areAllDistinct := sides[mine].hasWordVariables() || sides[model].hasWordVariables()

	var chosen []string
	seen := map[[2]string]bool{}
	for _, word := range words {
		var class [2]string
		for i, s := range sides {
			class[i] = slotsKey(s.grammar.Matching(word), slots[i])
		}
		fitsSomewhere := class[mine] != "" || class[model] != ""
		if fitsSomewhere && (areAllDistinct || !seen[class]) {
			seen[class] = true
			chosen = append(chosen, word)
		}
	}
	return chosen
}

// slotsKey returns a map key for the set of slots that any of some terminals fits.
func slotsKey(terminals []grammars.Symbol, slotsOf [][]int) string {
	var slots []int
	for _, terminal := range terminals {
		slots = append(slots, slotsOf[^terminal]...)
	}
	slices.Sort(slots)
	var key []byte
	for _, slot := range slices.Compact(slots) {
		key = binary.AppendUvarint(key, uint64(slot))
	}
	return string(key)
}

// numbering gives each of some values a number, counting from 1 in the order that they are first seen.
type numbering[T comparable] map[T]int

func (n numbering[T]) of(value T) int {
	if n[value] == 0 {
		n[value] = len(n) + 1
	}
	return n[value]
}

// slots numbers the slots of the useful rules, and returns for each of the grammar's words those that it fits.
func (s *side) slots() [][]int {
	// A sequence of symbols is numbered as a shorter sequence and one more symbol, so that a long rule costs no
	// more than its length. A slot is then the pair of what stands before its hole and what stands after.
	type sequence struct {
		shorter int
		symbol  grammars.Symbol
	}
	g := s.grammar
	features, sequences, slots := numbering[string]{}, numbering[sequence]{}, numbering[[2]int]{}
	slotsOf := make([][]int, len(g.Words()))
	for _, i := range s.useful {
		rule := g.Rules()[i]
		if !slices.ContainsFunc(rule.RHS, grammars.Symbol.IsWord) {
			continue
		}
		after := make([]int, len(rule.RHS)+1) // by place, the symbols from there on
		for place, symbol := range slices.Backward(rule.RHS) {
			after[place] = sequences.of(sequence{shorter: after[place+1], symbol: symbol})
		}
		head := sequence{symbol: rule.Category}
		if g.Features() != nil {
			head.shorter = -features.of(g.Features().Rules[i].Key()) // Negative, so that it is no sequence's number.
		}
		before := sequences.of(head)
		for place, symbol := range rule.RHS {
			if symbol.IsWord() {
				slotsOf[^symbol] = append(slotsOf[^symbol], slots.of([2]int{before, after[place+1]}))
			}
			before = sequences.of(sequence{shorter: before, symbol: symbol})
		}
	}
	return slotsOf
}

// lettersOf returns, for each of a grammar's words (terminals), the letters that match it, in order.
func lettersOf(g *grammars.Grammar, alphabet []string) [][]letter {
	letters := make([][]letter, len(g.Words()))
	for i, word := range alphabet {
		for _, terminal := range g.Matching(word) {
			letters[^terminal] = append(letters[^terminal], letter(i))
		}
	}
	return letters
}
