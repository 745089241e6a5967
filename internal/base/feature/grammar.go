package feature

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/logic"
)

// Grammar is the features of a grammar's rules. It never changes once built, so goroutines may share it.
type Grammar struct {
	Rules []*Rule // by the index of the plain rule
	Start *Rule   // with one daughter, which a whole sentence must unify with

	names       []string // of features and atoms. The first byte tells which sort.
	hasMeanings bool
	quickCheck
}

// The sorts of name.
const (
	isFeature = "f"
	isString  = "s"
	isLiteral = "l" // a number, True, False or None
)

// Rule is the features of one alternative.
type Rule struct {
	parts     []string // frozen: the mother, then each symbol; a word's is empty
	variables []string
}

// Key is the same for rules that have the same features.
func (r *Rule) Key() string { return strings.Join(r.parts, "\xff\xff") }

// Builder makes the rules of a Grammar.
type Builder struct {
	heap
	index     map[string]int32
	variables map[string]Node
	spelt     map[Node]string
}

// Arc is a feature and its value.
type Arc struct {
	Feature string
	Node
}

// The features that NLTK writes before and after the brackets.
const (
	Type  = "*type*"
	Slash = "*slash*"
)

// NewBuilder begins a grammar.
func NewBuilder() *Builder {
	b := &Builder{heap: heap{Grammar: &Grammar{}}, index: map[string]int32{}, variables: map[string]Node{}, spelt: map[Node]string{}}
	b.name(isFeature, Type)
	b.name(isFeature, Slash)
	b.name(isLiteral, "False")
	b.name(isLiteral, "True")
	return b
}

func (b *Builder) name(sort, name string) int32 {
	b.code = append(append(b.code[:0], sort...), name...)
	i, known := b.index[string(b.code)]
	if !known {
		i, b.names = int32(len(b.names)), append(b.names, sort+name)
		b.index[sort+name] = i
	}
	return i
}

// Forget ends the scope of the variables, and of every Node so far.
func (b *Builder) Forget() {
	b.reset()
	clear(b.variables)
	clear(b.spelt)
}

// String returns an atom, whether it was written bare or in quotes.
func (b *Builder) String(s string) Node { return b.add(atom, b.name(isString, s)) }

// Bool returns True or False.
func (b *Builder) Bool(is bool) Node {
	if is {
		return b.add(atom, trueAtom)
	}
	return b.add(atom, falseAtom)
}

// Literal returns a number, True, False or None.
func (b *Builder) Literal(s string) Node { return b.add(atom, b.name(isLiteral, s)) }

// Variable returns the variable of a name.
func (b *Builder) Variable(name string) Node {
	n, known := b.variables[name]
	if !known {
		n = b.add(variable, 0)
		b.variables[name], b.spelt[n] = n, name
	}
	return n
}

// Structure returns a structure, or else a feature that it has twice.
func (b *Builder) Structure(arcs ...Arc) (n Node, twice string) {
	first := len(b.arcs)
	for _, a := range arcs {
		b.arcs = append(b.arcs, arc{b.name(isFeature, a.Feature), a.Node})
	}
	own := b.arcs[first:]
	slices.SortFunc(own, func(x, y arc) int { return cmp.Compare(x.feature, y.feature) })
	for i := 1; i < len(own); i++ {
		if own[i].feature == own[i-1].feature {
			twice = b.names[own[i].feature][1:]
		}
	}
	n = b.add(structure, 0)
	b.nodes[n].first = int32(first)
	return n, twice
}

// Compound returns a Prolog term: a structure with numbered features. A category's arguments have no name.
func (b *Builder) Compound(name string, arguments ...Node) Node {
	var arcs []Arc
	if name != "" {
		arcs = []Arc{{Type, b.String(name + "/" + strconv.Itoa(len(arguments)))}}
	}
	for i, argument := range arguments {
		arcs = append(arcs, Arc{strconv.Itoa(i + 1), argument})
	}
	n, _ := b.Structure(arcs...)
	return n
}

// Tuple returns a tuple or, with plus, the tuples that its parts will be, end to end.
func (b *Builder) Tuple(plus bool, parts []Node) Node {
	arcs := make([]arc, len(parts))
	for i, part := range parts {
		arcs[i].Node = part
	}
	return b.add(map[bool]kind{true: joined, false: tuple}[plus], 0, arcs...)
}

// Meaning returns a term, whose names that begin with ? are the rule's variables.
func (b *Builder) Meaning(t *logic.Term) (Node, error) {
	var arcs []arc
	slots := map[string]*logic.Term{}
	for _, name := range t.Free() {
		if name[0] == '?' {
			slots[name], arcs = logic.Named(slot(len(arcs))), append(arcs, arc{Node: b.Variable(name[1:])})
		}
	}
	t, err := t.Substitute(slots).Normalize(func(*logic.Term) {})
	if err != nil {
		return none, err
	}
	b.hasMeanings = true
	return b.addMeaning(t, arcs), nil
}

// NoFeatures stands for a word among the parts of a rule.
const NoFeatures Node = none

// Rule freezes a mother and its daughters.
func (b *Builder) Rule(parts ...Node) (*Rule, error) {
	r, seen := &Rule{parts: make([]string, len(parts))}, make([]bool, len(b.nodes))
	var numbered []Node
	var visit func(n Node)
	visit = func(n Node) {
		if n == none || seen[n] {
			return
		}
		if seen[n] = true; b.nodes[n].kind == variable {
			numbered, r.variables = append(numbered, n), append(r.variables, b.spelt[n])
			b.nodes[n].name = int32(len(numbered))
		}
		for _, a := range b.arcsOf(n) {
			visit(a.Node)
		}
	}
	for i, part := range parts {
		if visit(part); part != none {
			r.parts[i] = string(b.freeze(part))
		}
	}
	err := b.err
	b.err = nil
	return r, err
}

// Finish returns the grammar of some of the rules that were made. A nil start asks for no features.
func (b *Builder) Finish(rules []*Rule, start *Rule) *Grammar {
	if b.Forget(); start == nil {
		empty, _ := b.Structure()
		start, _ = b.Rule(NoFeatures, empty)
	}
	g := &Grammar{Rules: rules, Start: start, names: b.names, hasMeanings: b.hasMeanings}
	g.chooseBits()
	return g
}

// blank gives each of a rule's variables a node of its own.
func (h *heap) blank(r *Rule) []Node {
	variables := make([]Node, len(r.variables))
	for i := range variables {
		variables[i] = h.add(variable, 0)
	}
	return variables
}
