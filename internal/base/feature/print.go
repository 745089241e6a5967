package feature

// A printer writes a value on one line, in NLTK's notation:
//
//	sg   'a b'   3        atoms, quoted only if they must be
//	?n                    a variable; one without a name is called ?v1, ?v2, ...
//	(a, b)   (?x + ?y)    a tuple, and a concatenation
//	[a, b]                a list
//	<\x.sing(x)>          a meaning: a lambda term
//	[NUM=sg, +AUX]        a structure; +AUX is AUX=True
//	VP[NUM=sg]/NP         a structure with the type VP and the slash NP: a VP that lacks an NP
//	[A=(1)[], B->(1)]     a shared structure, which gets a tag where it is first written
//
// It makes two passes. The first counts the uses of each node, so that the second, which writes,
// knows which structures need a tag. A structure that is a Prolog term is written as one: see prolog.go.

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/logic"
	"chartwalk/internal/base/text"
)

// briefLength is how many characters of a value a message shows.
const briefLength = 60

var (
	// bareAtom matches a string that needs no quotes, such as sg or past_2.
	bareAtom = regexp.MustCompile(`^[\pL_][\pL\pN_]*$`)
	// bareType matches a type that can stand before the brackets, such as NP or V-bar.
	bareType = regexp.MustCompile(`^[\pL\pN_][\pL\pN_-]*$`)
)

type printer struct {
	*heap
	out      strings.Builder
	maxBytes int  // once out is longer than this, values are left out
	nltkOnly bool // Prolog terms are written as the structures that they are, so that NLTK can read them

	variableNames map[Node]string // these last from one print to the next
	freeNames     *namer          // and so do these, of the meanings' free variables
	uses          map[Node]int    // how many arcs lead to each node
	tags          map[Node]int    // the numbers, from 1, of the shared structures written so far
}

func (h *heap) newPrinter(maxBytes int) *printer {
	return &printer{heap: h, variableNames: map[Node]string{}, freeNames: &namer{}, maxBytes: maxBytes}
}

// brief writes a value for a message, cut short if it is long.
func (h *heap) brief(n Node) string { return h.briefWith(&namer{}, n) }

// briefWith is brief, for a value whose free variables are to be told from those that a namer has met.
func (h *heap) briefWith(names *namer, n Node) string {
	const maxBytes = utf8.UTFMax * briefLength
	p := h.newPrinter(maxBytes)
	p.freeNames = names
	return text.Shorten(p.print(n), briefLength)
}

// nameVariables gives variables the names that their rule has for them.
// It goes backward so that, of several that have been unified, the first gives its name.
func (p *printer) nameVariables(variables []Node, names []string) {
	for i, n := range slices.Backward(variables) {
		p.variableNames[p.dereference(n)] = names[i]
	}
}

// print returns a value as text.
func (p *printer) print(root Node) string {
	p.begin(root)
	p.writeValue(root)
	return p.out.String()
}

// begin forgets the last value printed, and makes the first pass over a new one.
func (p *printer) begin(root Node) {
	p.out.Reset()
	p.uses = map[Node]int{}
	p.tags = map[Node]int{}
	p.countUses(root)
}

// countUses counts one more use of a node and, the first time, goes on to the values beneath it.
func (p *printer) countUses(n Node) {
	n = p.dereference(n)
	if p.nodes[n].kind == atom {
		return
	}
	p.uses[n]++
	if p.uses[n] > 1 {
		return
	}
	for _, a := range p.arcsOf(n) {
		p.countUses(a.value)
	}
}

// writeValue writes a value of any kind, unless the text is already too long.
func (p *printer) writeValue(n Node) {
	n = p.dereference(n)
	if p.out.Len() > p.maxBytes {
		return
	}
	switch p.nodes[n].kind {
	case variable:
		p.out.WriteString(p.variableText(n))
	case atom:
		p.out.WriteString(p.atomText(n))
	case meaning:
		p.out.WriteString("<" + p.meaningText(n) + ">")
	case tuple:
		p.writeTuple(n)
	case concatenation:
		p.writeConcatenation(p.arcsOf(n))
	case structure:
		if term, ok := p.asPrologTerm(n); ok {
			p.writePrologTerm(term)
		} else {
			const followsSlash = false
			p.writeStructure(n, followsSlash)
		}
	}
}

// variableText returns a variable's name, and makes one up if it has none.
func (p *printer) variableText(n Node) string {
	if p.variableNames[n] == "" {
		p.variableNames[n] = fmt.Sprint("v", len(p.variableNames)+1)
	}
	return "?" + p.variableNames[n]
}

// atomText returns an atom, in quotes if it would otherwise be read as something else.
func (p *printer) atomText(n Node) string {
	name := p.atomName(n)
	if name.sort == prologSort && p.nltkOnly { // NLTK has no such value, so the notation is our own.
		return Backquote(name.text)
	}
	if name.sort != stringSort || !p.needsQuotes(name.text) {
		return name.text
	}
	quoted := strconv.Quote(name.text)
	if strings.ContainsAny(name.text, `'"`) {
		return quoted
	}
	return "'" + inside(quoted) + "'"
}

// Backquote puts a text that NLTK's notation cannot spell in backquotes, with Go's escapes for all but printable ASCII.
func Backquote(s string) string {
	escaped := inside(strconv.QuoteToASCII(s))
	return "`" + strings.ReplaceAll(escaped, "`", "\\`") + "`"
}

// inside returns a text without the quotes at its ends.
func inside(quoted string) string { return quoted[1 : len(quoted)-1] }

func (p *printer) needsQuotes(s string) bool {
	switch s {
	case "True", "False", "None": // Without quotes, these would be read as Python's literals and not as strings.
		return true
	case emptyList: // Prolog's [] would be an empty structure to NLTK.
		return p.nltkOnly
	}
	return !bareAtom.MatchString(s)
}

// meaningText returns a meaning without its angle brackets, and with the names of its
// variables in place of the numbered placeholders that its text has for them: ?0(?1) becomes ?f(?x).
func (p *printer) meaningText(n Node) string {
	variables := p.freeNames.renaming(p.heap, n)
	for i, a := range p.operandsOf(n) {
		variables[placeholder(i)] = logic.Named(p.variableText(p.dereference(a.value)))
	}
	if len(variables) == 0 {
		return p.termText(n)
	}
	return p.term(n).Substitute(variables).String()
}

// writeValues writes the values of some arcs, with a separator between them.
func (p *printer) writeValues(arcs []arc, separator string) {
	for i, a := range arcs {
		if i > 0 {
			p.out.WriteString(separator)
		}
		p.writeValue(a.value)
	}
}

func (p *printer) writeParenthesized(arcs []arc, separator string) {
	p.out.WriteString("(")
	p.writeValues(arcs, separator)
	p.out.WriteString(")")
}

// writeTuple writes (a, b), or the list [a, b].
func (p *printer) writeTuple(n Node) {
	if !p.isList(n) {
		p.writeParenthesized(p.arcsOf(n), ", ")
		return
	}
	p.out.WriteString("[")
	p.writeValues(p.elementsOf(n), ", ")
	p.out.WriteString("]")
}

func (p *printer) writeConcatenation(operands []arc) {
	p.out.WriteString("(")
	p.writeValues(operands, " + ")
	if len(operands) == 1 {
		p.out.WriteString(" +") // Without it, (?x +) would be read as a tuple.
	}
	p.out.WriteString(")")
}

// writeStructure writes a structure's tag, type, features and slash, as in (1)VP[NUM=sg]/NP,
// or only ->(1) if it has been written before. After a slash, a type needs no empty brackets.
func (p *printer) writeStructure(n Node, afterSlash bool) {
	tag, writtenBefore := p.assignTag(n)
	if writtenBefore {
		p.out.WriteString("->" + tag)
		return
	}
	prefix := p.typePrefix(n)
	slash := p.slashSuffix(n)
	features := p.arcsByName(n) // those that go between the brackets
	if prefix != "" {
		features = without(features, typeFeature)
	}
	if slash != none {
		features = without(features, slashFeature)
	}

	p.out.WriteString(tag + prefix)
	typeIsEnough := afterSlash && prefix != "" && len(features) == 0
	if !typeIsEnough {
		p.writeFeatures(features)
	}
	if slash != none {
		p.out.WriteString("/")
		const followsSlash = true
		p.writeStructure(slash, followsSlash)
	}
}

// assignTag returns the tag of a shared structure, such as "(1)", and whether it already had one.
// The tag is empty for a structure that is used once, and for a Prolog term, which is written out each time.
func (p *printer) assignTag(n Node) (tag string, hadOne bool) {
	if _, isTerm := p.asPrologTerm(n); isTerm || p.uses[n] < 2 {
		return "", false
	}
	number, hadOne := p.tags[n]
	if !hadOne {
		number = len(p.tags) + 1
		p.tags[n] = number
	}
	return fmt.Sprintf("(%d)", number), hadOne
}

// typePrefix returns a structure's type as it stands before the brackets,
// or "" if it has none that can: only a variable or a bare name can.
func (p *printer) typePrefix(n Node) string {
	t := p.valueOf(n, typeFeature)
	if t == none {
		return ""
	}
	switch p.nodes[t].kind {
	case variable:
		return p.variableText(t)
	case atom:
		if name := p.atomName(t); name.sort == stringSort && bareType.MatchString(name.text) {
			return name.text
		}
	}
	return ""
}

// slashSuffix returns a structure's slash if it can stand after the brackets,
// or else none: only a structure that is not shared can.
func (p *printer) slashSuffix(n Node) Node {
	slash := p.valueOf(n, slashFeature)
	if slash == none || p.nodes[slash].kind != structure || p.uses[slash] > 1 {
		return none
	}
	return slash
}

// arcsByName returns a copy of a structure's arcs, sorted by name. Numbers go by size, so 9 is before 10.
func (h *heap) arcsByName(n Node) []arc {
	return slices.SortedFunc(slices.Values(h.arcsOf(n)), func(a, b arc) int {
		x, y := h.featureName(a), h.featureName(b)
		if isNumber(x) && isNumber(y) && len(x) != len(y) {
			return cmp.Compare(len(x), len(y))
		}
		return strings.Compare(x, y)
	})
}

// writeFeatures writes the brackets of a structure, and what is between them.
func (p *printer) writeFeatures(features []arc) {
	p.out.WriteString("[")
	for i, a := range features {
		if i > 0 {
			p.out.WriteString(", ")
		}
		p.writeFeature(p.featureName(a), p.dereference(a.value))
	}
	p.out.WriteString("]")
}

// writeFeature writes +AUX, -AUX, AGR->(1) or NUM=sg.
func (p *printer) writeFeature(name string, value Node) {
	switch {
	case p.isAtom(value, trueAtom):
		p.out.WriteString("+" + name)
	case p.isAtom(value, falseAtom):
		p.out.WriteString("-" + name)
	case p.tags[value] > 0: // The value will be written as an arrow to its tag.
		p.out.WriteString(name)
		p.writeValue(value)
	default:
		p.out.WriteString(name + "=")
		p.writeValue(value)
	}
}
