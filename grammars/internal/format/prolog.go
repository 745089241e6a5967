package format

// The arguments of a DCG's nonterminals are Prolog terms.

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/feature"
)

type operator struct {
	priority int
	kind     string
}

// standardOperators are the infix ones of ISO Prolog that terms in grammars use.
var standardOperators = map[operator]string{
	{1200, "xfx"}: ":- -->", {1100, "xfy"}: ";", {1050, "xfy"}: "->", {1000, "xfy"}: ",", {700, "xfx"}: `= \= == \== is < > =< >= =.. =:= =\=`,
	{500, "yfx"}: `+ - /\ \/`, {400, "yfx"}: "* / // mod << >>", {200, "xfx"}: "**", {200, "xfy"}: "^ :",
}

var (
	opDirective    = regexp.MustCompile(`\bop\(\s*(\d+)\s*,\s*([xy]f[xy]|f[xy])\s*,\s*(\[[^\]]*\]|\([^()]*\)|[^\s()]+)\s*\)`)
	prologVariable = token(`[\p{Lu}_][\pL\pN_]*`)
	prologNumber   = token(`-?\d+(?:\.\d+)?`)
	prologSymbol   = token(`[-+*/\\^<>=~:.?@#&$]+|[!;]`)
)

// operatorsOf returns the standard operators and those that a file declares, with each prefix one under its name and a space.
func operatorsOf(content string) map[string]operator {
	operators := map[string]operator{"- ": {200, "fy"}, "+ ": {200, "fy"}, `\+ `: {900, "fy"}}
	for op, names := range standardOperators {
		for name := range strings.FieldsSeq(names) {
			operators[name] = op
		}
	}
	for _, found := range opDirective.FindAllStringSubmatch(content, -1) {
		priority, _ := strconv.Atoi(found[1])
		for name := range strings.SplitSeq(strings.Trim(found[3], "[]()"), ",") {
			operators[strings.Trim(name, "' ")+map[int]string{2: " "}[len(found[2])]] = operator{priority, found[2]}
		}
	}
	return operators
}

const argumentPriority = 999

func (d *dcg) arguments() (arguments []feature.Node) {
	for more := d.take("("); more; more = d.take(",") {
		arguments = append(arguments, d.term(argumentPriority))
	}
	if !d.take(")") {
		d.unexpected("a comma or )")
	}
	return arguments
}

func (d *dcg) term(most int) feature.Node {
	if d.depth++; d.depth > 2*MaxNesting {
		d.fail(d.at, "terms are nested deeper than the limit of %d", MaxNesting)
	}
	left := d.operand()
	for {
		name := cmp.Or(prologSymbol.find(d.rest()), prologAtom.find(d.rest()), d.rest()[:min(1, len(d.rest()))])
		op, known := d.operators[name]
		if !known || op.priority > most {
			d.depth--
			return left
		}
		d.advance(len(name))
		left = d.Features.Compound(name, left, d.term(op.priority-strings.Count(op.kind[2:], "x")))
	}
}

func (d *dcg) operand() feature.Node {
	if name := d.match(prologVariable); name == "_" {
		d.anonymous++
		return d.Features.Variable(fmt.Sprint("_", d.anonymous, "_"))
	} else if name != "" {
		return d.Features.Variable(name)
	}
	if number := d.match(prologNumber); number != "" {
		return d.Features.Literal(tidyNumber(number))
	}
	switch {
	case d.take("("):
		inside := d.term(1200)
		d.expect(")")
		return inside
	case d.take("["):
		return d.elements()
	case d.seesAny("\"`") && !d.done():
		return d.Features.String(prologText(d.need(prologString, "a string")))
	}
	at := d.at
	written := d.match(prologSymbol)
	if written == "" {
		written = d.need(prologAtom, "a term")
	}
	if d.sees("(") && d.at == at+len(written) {
		return d.Features.Compound(prologText(written), d.arguments()...)
	}
	if op, isPrefix := d.operators[written+" "]; isPrefix && !d.seesAny(",)]|") {
		return d.Features.Compound(written, d.term(op.priority))
	}
	return d.Features.String(prologText(written))
}

func (d *dcg) elements() feature.Node {
	var elements []feature.Node
	for more := !d.sees("]"); more; more = d.take(",") {
		elements = append(elements, d.term(argumentPriority))
	}
	tail := d.Features.String("[]")
	if d.take("|") {
		tail = d.term(argumentPriority)
	}
	if d.expect("]"); len(elements) > MaxNesting/2 {
		d.fail(d.at, "a list is longer than the limit of %d", MaxNesting/2)
	}
	for _, element := range slices.Backward(elements) {
		tail = d.Features.Compound(feature.Cons, element, tail)
	}
	return tail
}

// flatten gives a clause a rule for each way through its alternatives, because a helper category would not share its variables.
func (d *dcg) flatten(r Rule) (rules []Rule) {
	const most = 10_000
	var ways func(e Expr) [][]Expr
	ways = func(e Expr) (all [][]Expr) {
		switch e.Kind {
		case Choice:
			for _, part := range e.Parts {
				all = append(all, ways(part)...)
			}
		case Sequence:
			all = [][]Expr{nil}
			for _, part := range e.Parts {
				var longer [][]Expr
				for _, rest := range ways(part) {
					for _, way := range all {
						if longer = append(longer, slices.Concat(way, rest)); len(longer)*len(way) > most {
							d.fail(e.At, "this rule has too many ways through its alternatives")
						}
					}
				}
				all = longer
			}
		case Word:
			all = [][]Expr{nil}
			for word := range strings.FieldsSeq(e.Text) {
				all[0] = append(all[0], Expr{Kind: Word, Text: word, At: e.At})
			}
		case regular:
			d.refuse(e.At, "[_], for any word, is not supported in a grammar with arguments")
		default:
			all = [][]Expr{{e}}
		}
		return all
	}
	for _, way := range ways(r.Body) {
		parts := []feature.Node{d.features[r.At]}
		for _, e := range way {
			parts = append(parts, map[bool]feature.Node{true: d.features[e.At], false: feature.NoFeatures}[e.Kind == Name])
		}
		rules = append(rules, Rule{r.Name, r.At, Expr{Parts: way, At: r.Body.At}, d.freeze(r.At, parts...)})
	}
	return rules
}
