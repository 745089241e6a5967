package trace

// What is recorded only of the strategies that begin with the words.

import (
	"math"

	"chartwalk/grammars"
)

func (t *Timeline) addUpward(r *record, e Event, step int32) {
	r.category, r.dotted, r.position, r.link, r.owner = t.grammar.Start(), noItem, int32(e.To), int32(e.From), int32(e.Middle)
	if e.Kind == Read {
		t.reads = append(t.reads, step)
	}
	if e.Kind == Read || e.Kind == Split {
		return
	}
	category, _ := t.grammar.Category(e.Category)
	rule := t.grammar.RulesOf(category)[e.Alternative]
	dot := len(t.grammar.Rules()[rule].RHS)
	if e.Kind == Begin {
		dot = min(dot, map[bool]int{true: 0, false: 1}[t.method.Strategy == BottomUp])
	}
	r.category, r.dotted, r.owner = category, t.firstDotted[rule]+int32(dot), step
	t.addItem(r, step)
}

// beneath returns the results that a rule was begun or combined from.
func (t *Timeline) beneath(r *record) []int {
	rhs, from, to := t.grammar.Rules()[t.ruleOf[r.dotted]].RHS, int(r.link), int(r.position)
	switch {
	case len(rhs) == 0 || rhs[0].IsWord():
		return nil
	case r.kind == Combine:
		middle := int(t.at(int(r.cause)).owner)
		left, _ := t.Found(rhs[0], from, middle)
		right, _ := t.Found(rhs[1], middle, to)
		return []int{left, right}
	case t.method.Strategy == BottomUp:
		return []int{int(r.cause)}
	}
	first, _ := t.Found(rhs[0], from, to)
	return []int{first}
}

func (t *Timeline) overWord(step, by int) int {
	i, found := Steps{t.reads}.Index(step)
	if found || by < 0 {
		i += by
	}
	if i < 0 {
		return 1
	} else if i >= len(t.reads) {
		return t.length
	}
	return int(t.reads[i])
}

// Constituent is a category in a cell of CKY's table.
type Constituent struct {
	Category grammars.Symbol
	Step     int     // the Begin or Combine that is its back-pointer: the best so far, or else the first
	Bits     float64 // -log2 of that way's probability
}

// cells is CKY's table.
type cells struct {
	converted bool                 // the grammar was not in normal form
	of        map[[2]int32][]int32 // by span: the results
	better    map[int32][]way      // by result, under a weighted grammar: each way that was the best when found
}

type way struct {
	step int32
	bits float64
}

func (t *Timeline) addToCell(r *record, step int32, isNew bool) {
	if span := [2]int32{r.link, r.position}; isNew {
		t.cells.of[span] = append(t.cells.of[span], step)
	} else {
		step = int32(t.first(int(r.position), t.keyOf(r)))
	}
	if !t.grammar.Weighted() {
		return
	}
	if ways, bits := t.cells.better[step], t.bitsOf(t.at(int(r.cause))); isNew || bits < ways[len(ways)-1].bits-1e-9 {
		t.cells.better[step] = append(ways, way{r.cause, bits})
	}
}

// bitsOf weighs a Begin or a Combine. The cells beneath it are finished.
func (t *Timeline) bitsOf(r *record) float64 {
	bits := 0 - math.Log2(t.grammar.Rules()[t.ruleOf[r.dotted]].Weight)
	for _, result := range t.beneath(r) {
		ways := t.cells.better[int32(result)]
		bits += ways[len(ways)-1].bits
	}
	return bits
}

// Cell returns what CKY had found over a span by some step, in the order found. Under other strategies it is empty.
func (t *Timeline) Cell(from, to, step int) (cell []Constituent) {
	if t.cells == nil {
		return nil
	}
	for _, result := range t.cells.of[[2]int32{int32(from), int32(to)}] {
		if r := t.at(int(result)); int(r.cause) <= step {
			cell = append(cell, t.constituent(int(result), step))
		}
	}
	return cell
}

func (t *Timeline) constituent(result, step int) Constituent {
	c := Constituent{Category: t.at(result).category, Step: int(t.at(result).cause)}
	for _, w := range t.cells.better[int32(result)] {
		if int(w.step) <= step {
			c.Step, c.Bits = int(w.step), w.bits
		}
	}
	return c
}
