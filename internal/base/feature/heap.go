// Package feature holds feature structures, and unifies them.
//
// A structure at rest is a string of bytes, the same for any two that differ only in
// the names of their variables. To be worked on it is thawed into a heap of nodes,
// unified there in place, and frozen again.
package feature

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"chartwalk/internal/base/logic"
	"chartwalk/internal/base/text"
)

// Node is a value in a heap.
type Node int32

type kind uint8

const (
	variable kind = iota
	atom
	structure
	tuple
	joined  // tuples with + between them, of which some are not known yet
	meaning // a term, with an arc for each ?variable in it

	// These occur only in frozen structures.
	again        // a node that has been written before
	ruleVariable // in a rule: one of its variables, by number
)

type node struct {
	kind
	open        bool // it is being frozen
	forward     Node // what it has been unified with, or none
	name        int32
	first, last int32 // its arcs
	mark        int32 // when it was frozen
}

type arc struct {
	feature int32
	Node
}

const none = -1

// The first names of every grammar. A structure without a slash has the slash False.
const (
	typeFeature = iota
	slashFeature
	falseAtom
	trueAtom
)

// maxSize bounds the bytes of one structure.
const maxSize = 400_000

// What work weighs, in the steps of package limit.
const (
	costOfNode       = 1 // thawed or frozen
	costOfLookup     = 2 // of a unification that is remembered
	costOfReduction  = 40
	costOfTerm       = 4  // each part of a meaning, at each reduction
	costOfTermByte   = 8  // of a meaning that is read from its text
	bytesCopiedAStep = 16 // of a frozen structure
)

type heap struct {
	*Grammar
	work  int // in steps
	nodes []node
	arcs  []arc
	terms []string // the texts of the meanings
	err   error

	code        []byte
	thawed      []Node
	marks, base int32

	path    []int32 // of the features that lead to a clash, the innermost first
	clashed [2]Node

	parsed  map[string]*logic.Term
	reduced func(*logic.Term) // if set, it is shown each meaning on its way to normal form, and then nil
}

func (h *heap) reset() {
	h.nodes, h.arcs, h.terms, h.path, h.marks = h.nodes[:0], h.arcs[:0], h.terms[:0], h.path[:0], 0
}

func (h *heap) add(k kind, name int32, arcs ...arc) Node {
	first := int32(len(h.arcs))
	if len(arcs) > 0 {
		h.arcs = append(h.arcs, arcs...)
	}
	h.nodes = append(h.nodes, node{})
	n := &h.nodes[len(h.nodes)-1] // Filling it in place is much faster than copying one in.
	n.kind, n.forward, n.name, n.first, n.last = k, none, name, first, int32(len(h.arcs))
	return Node(len(h.nodes) - 1)
}

func (h *heap) arcsOf(n Node) []arc { return h.arcs[h.nodes[n].first:h.nodes[n].last] }

// find returns what a node has become. Tuples are joined, and meanings reduced, as far as their parts are known.
func (h *heap) find(n Node) Node {
	for h.nodes[n].forward != none {
		n = h.nodes[n].forward
	}
	if h.nodes[n].kind > tuple {
		return h.evaluate(n)
	}
	return n
}

// child returns a feature's value, or none.
func (h *heap) child(n Node, feature int32) Node {
	if n != none && h.nodes[h.find(n)].kind == structure {
		for _, a := range h.arcsOf(h.find(n)) {
			if a.feature == feature {
				return h.find(a.Node)
			}
		}
	}
	return none
}

// unify makes two nodes one, and reports whether that is possible.
func (h *heap) unify(a, b Node) bool {
	a, b = h.find(a), h.find(b)
	switch x, y := &h.nodes[a], &h.nodes[b]; {
	case a == b:
	case x.kind == variable:
		x.forward = b
	case y.kind == variable:
		y.forward = a
	case x.kind == structure && y.kind == structure:
		return h.merge(a, b)
	case x.kind != y.kind || x.last-x.first != y.last-y.first || x.kind == atom && x.name != y.name || x.kind == meaning && !logic.Equal(h.term(a), h.term(b)):
		h.clashed = [2]Node{a, b}
		return false
	case x.kind != atom:
		y.forward = a
		for i, part := range h.arcsOf(a) {
			if !h.unify(part.Node, h.arcsOf(b)[i].Node) {
				return false
			}
		}
	}
	return true
}

// merge joins the arcs before it looks beneath them, so that it ends even on a cycle.
func (h *heap) merge(a, b Node) bool {
	left, right, first := h.arcsOf(a), h.arcsOf(b), int32(len(h.arcs))
	for l, r := left, right; len(l)+len(r) > 0; {
		if len(l) == 0 || len(r) > 0 && r[0].feature < l[0].feature {
			h.arcs, r = append(h.arcs, r[0]), r[1:]
		} else if h.arcs = append(h.arcs, l[0]); len(r) > 0 && r[0].feature == l[0].feature {
			l, r = l[1:], r[1:]
		} else {
			l = l[1:]
		}
	}
	h.nodes[a].first, h.nodes[a].last, h.nodes[b].forward = first, int32(len(h.arcs)), a
	for len(left)+len(right) > 0 {
		var feature int32
		x, y := Node(none), Node(none)
		inLeft := len(right) == 0 || len(left) > 0 && left[0].feature <= right[0].feature
		if inLeft {
			feature, x, left = left[0].feature, left[0].Node, left[1:]
		}
		if len(right) > 0 && (!inLeft || right[0].feature == feature) {
			feature, y, right = right[0].feature, right[0].Node, right[1:]
		}
		if feature == slashFeature && x == none {
			x = h.add(atom, falseAtom)
		} else if feature == slashFeature && y == none {
			y = h.add(atom, falseAtom)
		}
		if x != none && y != none && !h.unify(x, y) {
			h.path = append(h.path, feature)
			return false
		}
	}
	return true
}

// ErrCyclic is for a structure that would contain itself.
var ErrCyclic = errors.New("a structure would contain itself")

func (h *heap) fail(err error) {
	if h.err == nil {
		h.err = err
	}
}

// freeze writes some nodes, one after another, with all that they share.
func (h *heap) freeze(roots ...Node) []byte {
	h.code, h.base = h.code[:0], h.marks
	for _, root := range roots {
		h.write(root)
	}
	h.work += len(h.code) / bytesCopiedAStep
	return h.code
}

func (h *heap) put(k kind, n int32) {
	if h.code = append(h.code, byte(k)|byte(min(n, 31))<<3); n >= 31 {
		h.code = binary.AppendUvarint(h.code, uint64(n))
	}
}

func (h *heap) write(n Node) {
	h.work += costOfNode
	n = h.find(n)
	switch x := &h.nodes[n]; {
	case x.kind == atom:
		h.put(atom, x.name)
	case x.kind == variable && x.name > 0:
		h.put(ruleVariable, x.name-1)
	case x.open:
		h.fail(ErrCyclic)
	case x.mark > h.base:
		h.put(again, x.mark-h.base-1)
	case len(h.code) > maxSize:
		h.fail(fmt.Errorf("a structure is larger than the limit of %s bytes", text.Number(maxSize)))
	default:
		h.marks++
		x.mark, x.open = h.marks, true
		arcs, k := h.arcsOf(n), x.kind
		if slash := h.child(n, slashFeature); k == structure && slash != none && h.nodes[slash].kind == atom && h.nodes[slash].name == falseAtom {
			arcs = slices.DeleteFunc(slices.Clone(arcs), func(a arc) bool { return a.feature == slashFeature })
		}
		if h.put(k, int32(len(arcs))); k == meaning {
			written := h.terms[h.nodes[n].name]
			h.code = append(binary.AppendUvarint(h.code, uint64(len(written))), written...)
		}
		for _, a := range arcs {
			if k == structure {
				h.code = binary.AppendUvarint(h.code, uint64(a.feature))
			}
			if h.err == nil {
				h.write(a.Node)
			}
		}
		h.nodes[n].open = false
	}
}

// thaw appends the nodes that were frozen in code. A rule's part takes the values of its variables.
func (h *heap) thaw(roots []Node, code string, variables []Node) []Node {
	for h.thawed = h.thawed[:0]; code != ""; {
		roots = append(roots, h.read(&code, variables))
	}
	return roots
}

func (h *heap) thawOne(code string, variables []Node) Node {
	h.thawed = h.thawed[:0]
	return h.read(&code, variables)
}

func number(code *string) (n int32) {
	for shift := 0; ; shift += 7 {
		b := (*code)[0]
		if *code, n = (*code)[1:], n|int32(b&0x7f)<<shift; b < 0x80 {
			return n
		}
	}
}

func (h *heap) read(code *string, variables []Node) Node {
	h.work += costOfNode
	k, n := kind((*code)[0]&7), int32((*code)[0]>>3)
	if *code = (*code)[1:]; n == 31 {
		n = number(code)
	}
	switch k {
	case atom:
		return h.add(atom, n)
	case again:
		return h.thawed[n]
	case ruleVariable:
		return variables[n]
	}
	made, first := h.add(k, 0), len(h.arcs)
	h.thawed, h.arcs = append(h.thawed, made), slices.Grow(h.arcs, int(n))[:first+int(n)]
	if h.nodes[made].last += n; k == meaning {
		length := number(code)
		h.nodes[made].name, h.terms, *code = int32(len(h.terms)), append(h.terms, (*code)[:length]), (*code)[length:]
	}
	for i := range int(n) {
		var a arc
		if k == structure {
			a.feature = number(code)
		}
		a.Node = h.read(code, variables)
		h.arcs[first+i] = a
	}
	return made
}
