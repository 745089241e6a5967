package trace

// This file rebuilds CKY's table, which has a cell for each span of the sentence. A cell
// holds the categories found over its span. Each has a back-pointer: the step that applied a
// rule to give it, which is a Begin for a word, and a Combine for two shorter spans. (A step is
// the number of an event, and t.at(step) is that event's record. A Result event follows each of those two.)
//
// If the grammar has weights, the back-pointer is that of the most probable tree so far, as
// in Viterbi's algorithm. A probability p is kept as -log2(p) "bits", so fewer bits are better.

import (
	"chartwalk/grammars"
	"chartwalk/internal/base/probability"
)

// Constituent is a category in a cell of CKY's table.
type Constituent struct {
	Category grammars.Symbol
	Step     int     // its back-pointer, a Begin or a Combine: the best so far or, without weights, the first
	Bits     float64 // -log2 of the probability of the tree that the back-pointer leads to
}

type ckyTable struct {
	converted bool             // the grammar was not written in Chomsky normal form
	cells     map[span][]int32 // for each category of a cell, the Result that first found it

	// backPointers has, for each such Result, every back-pointer that its category has had, the
	// best last. The older ones are for showing earlier steps. It is empty without weights.
	backPointers map[int32][]backPointer
}

type span struct{ from, to int32 }

type backPointer struct {
	step int32
	bits float64
}

// roundingError is the most by which two sums of bits may differ, and still count as a tie.
const roundingError = 1e-9

func newCKYTable(converted bool) *ckyTable {
	return &ckyTable{
		converted:    converted,
		cells:        map[span][]int32{},
		backPointers: map[int32][]backPointer{},
	}
}

// hasBothHalves reports whether each of the two cells of a Split holds some category.
func (c *ckyTable) hasBothHalves(split *record) bool {
	left := span{from: split.spanStart(), to: int32(split.middle())}
	right := span{from: left.to, to: split.position}
	return len(c.cells[left]) > 0 && len(c.cells[right]) > 0
}

// addToCell puts the category of a Result into its cell if it is new there. If the grammar
// has weights, the Result's cause becomes the category's back-pointer unless a better or equal one is known.
func (t *Timeline) addToCell(r *record, step int32, isNew bool) {
	firstResult := step
	if isNew {
		cell := span{from: t.origin(r), to: r.position}
		t.cky.cells[cell] = append(t.cky.cells[cell], step)
	} else {
		firstResult = int32(t.firstStep(int(r.position), t.keyOf(r)))
	}
	if !t.grammar.Weighted() {
		return
	}
	bits := t.bitsOf(t.at(int(r.cause)))
	earlier := t.cky.backPointers[firstResult]
	if isNew || bits < earlier[len(earlier)-1].bits-roundingError {
		t.cky.backPointers[firstResult] = append(earlier, backPointer{step: r.cause, bits: bits})
	}
}

// bitsOf returns the bits of the best tree that a Begin or a Combine makes: those of its rule and of
// its daughters (B and C in A → B C). CKY finishes the shorter spans first, so their last back-pointers are their best.
func (t *Timeline) bitsOf(r *record) float64 {
	rule := t.grammar.Rules()[t.ruleOf[r.dotted]]
	bits := probability.Bits(rule.Weight)
	for _, daughter := range t.daughters(r) {
		pointers := t.cky.backPointers[int32(daughter)]
		bits += pointers[len(pointers)-1].bits
	}
	return bits
}

// Cell returns what CKY had found over a span by some step, in the order found. Under other strategies it is empty.
func (t *Timeline) Cell(from, to, step int) []Constituent {
	if t.cky == nil {
		return nil
	}
	var cell []Constituent
	for _, result := range t.cky.cells[span{int32(from), int32(to)}] {
		// A category is shown from the step that applies its rule, just before its Result.
		if applied := int(t.at(int(result)).cause); applied <= step {
			cell = append(cell, t.constituent(int(result), step))
		}
	}
	return cell
}

// constituent returns the category that a Result first found, with the back-pointer that it had at a step.
func (t *Timeline) constituent(result, step int) Constituent {
	r := t.at(result)
	c := Constituent{Category: r.category, Step: int(r.cause)}
	for _, pointer := range t.cky.backPointers[int32(result)] {
		if int(pointer.step) <= step {
			c.Step = int(pointer.step)
			c.Bits = pointer.bits
		}
	}
	return c
}
