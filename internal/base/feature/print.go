package feature

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/logic"
	"chartwalk/internal/base/text"
)

// Structure is the features of a phrase. The zero Structure is that of a grammar without any.
type Structure struct {
	grammar *Grammar
	code    string
}

// briefly is how much of a value a message shows.
const briefly = 60

type printer struct {
	*heap
	strings.Builder
	names   map[Node]string // of the variables
	uses    map[Node]int    // of the structures
	tags    map[Node]int
	room    int
	literal bool // it must read back, so Prolog's terms are written as structures
}

func (h *heap) printer(variables []Node, names []string, room int) *printer {
	p := &printer{heap: h, names: map[Node]string{}, room: room}
	for i, n := range slices.Backward(variables) {
		p.names[h.find(n)] = names[i]
	}
	return p
}

func (s Structure) thaw(room int) (*printer, Node) {
	h := &heap{Grammar: s.grammar}
	return h.printer(nil, nil, room), h.thawOne(s.code, nil)
}

// String writes the structure as it follows a category's name: [NUM=sg], /NP, (sg), or nothing.
func (s Structure) String() string { return s.within(maxSize) }

// Brief is String, cut short at about some length.
func (s Structure) Brief(length int) string { return text.Shorten(s.within(2*length), length) }

func (s Structure) within(room int) string {
	if s.code == "" {
		return ""
	}
	p, root := s.thaw(room)
	return strings.TrimPrefix(p.text(root), "[]")
}

// Text writes one of a rule's parts as it follows its category's name. A literal one reads back as NLTK's notation.
func (g *Grammar) Text(r *Rule, part int, literal bool) string {
	if r.parts[part] == "" {
		return ""
	}
	h := &heap{Grammar: g}
	variables := h.blank(r)
	p := h.printer(variables, r.variables, 16*maxSize)
	p.literal = literal
	return strings.TrimPrefix(p.text(h.thawOne(r.parts[part], variables)), "[]")
}

func (h *heap) brief(n Node) string {
	return text.Shorten(h.printer(nil, nil, 2*briefly).text(n), briefly)
}

func (p *printer) count(n Node) {
	if n = p.find(n); p.nodes[n].kind != atom {
		if p.uses[n]++; p.uses[n] == 1 {
			for _, a := range p.arcsOf(n) {
				p.count(a.Node)
			}
		}
	}
}

func (p *printer) text(root Node) string {
	p.Reset()
	p.uses, p.tags = map[Node]int{}, map[Node]int{}
	p.count(root)
	p.value(root)
	return p.String()
}

func (p *printer) variableName(n Node) string {
	if p.names[n] == "" {
		p.names[n] = fmt.Sprint("v", len(p.names)+1)
	}
	return "?" + p.names[n]
}

var (
	bareAtom = regexp.MustCompile(`^[\pL_][\pL\pN_]*$`)
	bareType = regexp.MustCompile(`^[\pL\pN_][\pL\pN_-]*$`)
)

func isNumber(name string) bool {
	return name != "" && name[0] <= '9' && strings.Trim(name, "0123456789") == ""
}

func (p *printer) atom(n Node) string {
	sort, name := p.heap.names[p.nodes[n].name][:1], p.heap.names[p.nodes[n].name][1:]
	if sort == isLiteral || bareAtom.MatchString(name) && name != "True" && name != "False" && name != "None" || !p.literal && name == "[]" {
		return name
	}
	quoted := strconv.Quote(name)
	if !strings.ContainsAny(name, `'"`) {
		return "'" + quoted[1:len(quoted)-1] + "'"
	}
	return quoted
}

func (p *printer) meaning(n Node) string {
	names := map[string]*logic.Term{}
	for i, a := range p.arcsOf(n) {
		names[slot(i)] = logic.Named(p.variableName(p.find(a.Node)))
	}
	if len(names) == 0 {
		return p.terms[p.nodes[n].name]
	}
	return p.term(n).Substitute(names).String()
}

func (p *printer) value(n Node) {
	n = p.find(n)
	switch k := p.nodes[n].kind; {
	case p.Len() > p.room:
	case k == variable:
		p.WriteString(p.variableName(n))
	case k == atom:
		p.WriteString(p.atom(n))
	case k == meaning:
		p.WriteString("<" + p.meaning(n) + ">")
	case k != structure:
		p.list("(", map[kind]string{tuple: ", ", joined: " + "}[k], p.arcsOf(n), map[bool]string{true: " +"}[k == joined && len(p.arcsOf(n)) == 1]+")")
	case !p.compound(n):
		p.bracketed(n, false)
	}
}

func (p *printer) list(open, between string, arcs []arc, end string) {
	p.WriteString(open)
	for i, a := range arcs {
		if i > 0 {
			p.WriteString(between)
		}
		p.value(a.Node)
	}
	p.WriteString(end)
}

func (p *printer) featureName(a arc) string { return p.heap.names[a.feature][1:] }

// sorted returns a structure's arcs by name, with numbers in their own order.
func (p *printer) sorted(n Node) []arc {
	return slices.SortedFunc(slices.Values(p.arcsOf(n)), func(a, b arc) int {
		x, y := p.featureName(a), p.featureName(b)
		if isNumber(x) && isNumber(y) {
			return cmp.Or(len(x)-len(y), strings.Compare(x, y))
		}
		return strings.Compare(x, y)
	})
}

// functor returns the name and the arguments of a structure that is a Prolog term.
func (p *printer) functor(n Node) (name string, arguments []arc, ok bool) {
	isNamed := func(a arc) bool { return a.feature != typeFeature && !isNumber(p.featureName(a)) }
	if p.literal || p.nodes[n].kind != structure || slices.ContainsFunc(p.arcsOf(n), isNamed) {
		return "", nil, false
	}
	arguments = p.sorted(n)
	if t := p.child(n, typeFeature); t != none && p.nodes[t].kind == atom {
		if name, ok = strings.CutSuffix(p.heap.names[p.nodes[t].name][1:], fmt.Sprint("/", len(arguments)-1)); !ok {
			return "", nil, false
		}
		arguments = slices.DeleteFunc(arguments, func(a arc) bool { return a.feature == typeFeature })
	}
	for i, a := range arguments {
		if p.featureName(a) != strconv.Itoa(i+1) {
			return "", nil, false
		}
	}
	return name, arguments, len(arguments) > 0
}

// Cons is the name of the term that Prolog's lists are made of.
const Cons = "[|]"

func (p *printer) compound(n Node) bool {
	name, arguments, ok := p.functor(n)
	switch {
	case !ok:
	case name == Cons && len(arguments) == 2:
		var elements []arc
		for ; ok && name == Cons && len(arguments) == 2; name, arguments, ok = p.functor(n) {
			elements, n = append(elements, arguments[0]), p.find(arguments[1].Node)
		}
		if p.list("[", ", ", elements, ""); p.nodes[n].kind != atom || p.atom(n) != "[]" {
			p.list("|", "", []arc{{Node: n}}, "")
		}
		p.WriteString("]")
		return true
	case len(arguments) == 2 && name != "" && !bareType.MatchString(name):
		p.list("(", name, arguments, ")")
	default:
		p.list(name+"(", ", ", arguments, ")")
	}
	return ok
}

// prefix returns the type as it stands before the brackets, or "" if it cannot.
func (p *printer) prefix(n Node) string {
	switch t := p.child(n, typeFeature); {
	case t == none:
	case p.nodes[t].kind == variable:
		return p.variableName(t)
	case p.nodes[t].kind == atom && p.heap.names[p.nodes[t].name][:1] == isString && bareType.MatchString(p.heap.names[p.nodes[t].name][1:]):
		return p.heap.names[p.nodes[t].name][1:]
	}
	return ""
}

// tag writes (1) at the first of several uses of a structure, and returns it at the others.
func (p *printer) tag(n Node) (tag string, seen bool) {
	if _, _, isTerm := p.functor(n); p.nodes[n].kind != structure || p.uses[n] < 2 || isTerm {
		return "", false
	}
	if seen = p.tags[n] > 0; !seen {
		p.tags[n] = len(p.tags) + 1
	}
	return fmt.Sprintf("(%d)", p.tags[n]), seen
}

// bracketed leaves out empty brackets after a slash, as in S/NP.
func (p *printer) bracketed(n Node, slashed bool) {
	tag, seen := p.tag(n)
	if seen {
		p.WriteString("->" + tag)
		return
	}
	prefix, slash := p.prefix(n), p.child(n, slashFeature)
	if slash != none && (p.nodes[slash].kind != structure || p.uses[slash] > 1) {
		slash = none
	}
	arcs := slices.DeleteFunc(p.sorted(n), func(a arc) bool {
		return a.feature == typeFeature && prefix != "" || a.feature == slashFeature && slash != none
	})
	if p.WriteString(tag + prefix); !slashed || prefix == "" || len(arcs) > 0 {
		p.WriteString("[")
		for i, a := range arcs {
			p.WriteString(map[bool]string{true: ", "}[i > 0])
			p.arc(a)
		}
		p.WriteString("]")
	}
	if slash != none {
		p.WriteString("/")
		p.bracketed(slash, true)
	}
}

func (p *printer) arc(a arc) {
	switch n, name := p.find(a.Node), p.featureName(a); {
	case p.nodes[n].kind == atom && p.nodes[n].name == trueAtom:
		p.WriteString("+" + name)
	case p.nodes[n].kind == atom && p.nodes[n].name == falseAtom:
		p.WriteString("-" + name)
	default:
		p.WriteString(name + map[bool]string{true: "="}[p.tags[n] == 0])
		p.value(n)
	}
}

// Matrix draws the structure as an attribute-value matrix, a line a feature, with shared values tagged.
func (s Structure) Matrix() []string {
	if s.code == "" {
		return nil
	}
	p, root := s.thaw(4096)
	p.uses, p.tags = map[Node]int{}, map[Node]int{}
	p.count(root)
	return p.matrix(root, 0)
}

func (p *printer) matrix(n Node, depth int) (lines []string) {
	const deepest = 12
	n = p.find(n)
	if _, _, isTerm := p.functor(n); p.nodes[n].kind != structure || isTerm && depth > 0 || depth == deepest {
		p.Reset()
		if p.value(n); p.nodes[n].kind == atom && p.nodes[n].name <= trueAtom {
			return []string{map[int32]string{falseAtom: "-", trueAtom: "+"}[p.nodes[n].name]}
		}
		return []string{p.String()}
	}
	tag, seen := p.tag(n)
	if seen {
		return []string{tag}
	}
	arcs, width := p.sorted(n), 0
	for _, a := range arcs {
		width = max(width, text.Width(strings.Trim(p.featureName(a), "*")))
	}
	for _, a := range arcs {
		name := strings.Trim(p.featureName(a), "*")
		for _, line := range p.matrix(a.Node, depth+1) {
			lines, name = append(lines, name+strings.Repeat(" ", width+1-text.Width(name))+line), ""
		}
	}
	if len(lines) <= 1 {
		return []string{tag + "[" + strings.Join(lines, "") + "]"}
	}
	for i, line := range lines {
		edge := map[int]string{0: "╭", len(lines) - 1: "╰"}[i]
		lines[i], tag = tag+cmp.Or(edge, "│")+line, strings.Repeat(" ", len(tag))
	}
	return lines
}

// MarshalJSON writes an object. A tuple is a list, and a variable, a meaning or a Prolog term is a string.
func (s Structure) MarshalJSON() ([]byte, error) {
	if s.code == "" {
		return []byte("{}"), nil
	}
	p, root := s.thaw(maxSize)
	budget := maxSize
	var convert func(n Node) any
	convert = func(n Node) any {
		n, budget = p.find(n), budget-1
		switch _, _, isTerm := p.functor(n); {
		case budget < 0: // Shared values are written out in full, which can be exponential.
			return "…"
		case p.nodes[n].kind == meaning:
			return p.meaning(n)
		case p.nodes[n].kind == atom && p.heap.names[p.nodes[n].name][:1] == isString:
			return p.heap.names[p.nodes[n].name][1:]
		case p.nodes[n].kind == atom:
			return json.RawMessage(strings.NewReplacer("True", "true", "False", "false", "None", "null").Replace(p.atom(n)))
		case p.nodes[n].kind == variable || isTerm && n != root:
			return p.text(n)
		case p.nodes[n].kind == structure:
			object := map[string]any{}
			for _, a := range p.sorted(n) {
				object[p.featureName(a)] = convert(a.Node)
			}
			return object
		}
		list := []any{}
		for _, a := range p.arcsOf(n) {
			list = append(list, convert(a.Node))
		}
		return list
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(convert(root))
	return []byte(b.String()), err
}
