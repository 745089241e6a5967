package feature

// Two kinds of value are worked out from their parts, and not only unified: tuples joined by +, and meanings.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/logic"
)

func (h *heap) evaluate(n Node) Node {
	if h.nodes[n].open {
		return n // Freezing will tell of the cycle.
	}
	h.nodes[n].open = true
	parts, known := slices.Clone(h.arcsOf(n)), false
	for i, part := range parts {
		parts[i].Node = h.find(part.Node)
		known = known || h.nodes[parts[i].Node].kind != variable && (h.nodes[n].kind == meaning || h.nodes[parts[i].Node].kind == tuple)
	}
	value := n
	switch {
	case h.err != nil:
	case h.nodes[n].kind == joined:
		value = h.join(n, parts, known)
	case known:
		value = h.fillIn(n, parts)
	}
	h.nodes[n].open = false // Not sooner, or filling in a meaning that contains itself would never end.
	if value != n {
		h.nodes[n].forward = value
	}
	return value
}

func (h *heap) join(n Node, parts []arc, changes bool) Node {
	var all []arc
	k := tuple
	for _, part := range parts {
		switch inner := h.nodes[part.Node].kind; inner {
		case tuple:
			all = append(all, h.arcsOf(part.Node)...)
		case variable, joined:
			all, k = append(all, part), joined
		default:
			all = append(all, part)
		}
	}
	h.work += len(all)
	if len(all) > maxSize {
		h.fail(fmt.Errorf("a tuple has more than %d parts", maxSize))
	}
	if k == joined && !changes || h.err != nil {
		return n
	}
	return h.add(k, 0, all...)
}

// In a meaning's text, the variable of its i-th arc is called slot(i).
func slot(i int) string { return fmt.Sprint("?", i) }

func (h *heap) term(n Node) *logic.Term {
	written := h.terms[h.nodes[n].name]
	h.work += len(written)
	if h.parsed[written] == nil {
		h.work += costOfTermByte * len(written)
		if h.parsed == nil || len(h.parsed) > 1<<12 {
			h.parsed = map[string]*logic.Term{}
		}
		t, err := logic.Parse(written)
		if h.parsed[written] = t; err != nil {
			h.fail(fmt.Errorf("%s is no meaning: %w", written, err))
		}
	}
	return h.parsed[written]
}

// fillIn puts the values of a meaning's variables in their places, and reduces it.
func (h *heap) fillIn(n Node, parts []arc) Node {
	var open []arc
	var termOf func(part Node) *logic.Term
	filled := func(n Node, parts []arc) *logic.Term {
		values := map[string]*logic.Term{}
		for i, part := range parts {
			values[slot(i)] = termOf(part.Node)
		}
		return h.term(n).Substitute(values)
	}
	termOf = func(part Node) *logic.Term {
		switch part = h.find(part); {
		case h.nodes[part].kind == variable:
			if !slices.Contains(open, arc{Node: part}) {
				open = append(open, arc{Node: part})
			}
			return logic.Named(slot(slices.Index(open, arc{Node: part})))
		case h.nodes[part].kind == meaning && part != n && !h.nodes[part].open:
			return filled(part, h.arcsOf(part))
		case h.nodes[part].kind == meaning:
			h.fail(ErrCyclic)
		case h.nodes[part].kind == atom && !strings.ContainsAny(h.names[h.nodes[part].name][1:], " ?"):
			return logic.Named(h.names[h.nodes[part].name][1:])
		default:
			h.fail(fmt.Errorf("%s cannot stand inside a meaning", h.brief(part)))
		}
		return logic.Named("_")
	}
	t := filled(n, parts)
	if h.err != nil {
		return n
	}
	t, err := h.normalize(t)
	if err != nil {
		h.fail(err)
		return n
	}
	return h.addMeaning(t, open)
}

// normalize reduces a term, and counts the work.
func (h *heap) normalize(t *logic.Term) (*logic.Term, error) {
	normal, err := t.Normalize(func(each *logic.Term) {
		h.work += costOfReduction + costOfTerm*each.Size()
		if h.reduced != nil {
			h.reduced(each)
		}
	})
	if h.reduced != nil {
		h.reduced(nil)
	}
	return normal, err
}

func (h *heap) addMeaning(t *logic.Term, variables []arc) Node {
	h.terms = append(h.terms, t.String())
	return h.add(meaning, int32(len(h.terms)-1), variables...)
}
