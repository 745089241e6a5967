package format

// Prolog's definite clause grammars, by ISO/IEC TS 13211-3.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/feature"
)

var (
	prologBlanks = token(`(?:\s+|%.*|/\*(?s:.*?)\*/)*`)
	prologQuoted = `'(?:''|\\(?s:.)|[^'\\])*'`
	prologString = token(`"(?:""|\\(?s:.)|[^"\\])*"|` + "`[^`]*`")
	prologAtom   = token(`[\p{Ll}\p{Lo}][\pL\pN\pM_]*|` + prologQuoted)
	prologWord   = token(`0'(?:\\.|''|.)|-?\d+(?:\.\d+)?|` + prologAtom.source + `|[-+*/\\^<>=~:.?@#&$]+|[!;]|` + prologString.source)
	prologToken  = token(prologWord.source + `|[\pL_][\pL\pN_]*|\S`)
	prologEnd    = token(`\.(?:\s|%|$)`)
)

type dcg struct {
	*lexer
	operators map[string]operator
	features  map[int]feature.Node // the arguments of each nonterminal of the clause, by its offset
	arities   map[string][]int
	anonymous int
	flat      bool // some nonterminal has arguments
}

// readDCG goes through the file again once it knows that there are arguments, and which names have several arities.
func readDCG(c *cursor) {
	d := &dcg{lexer: newLexer(c), operators: operatorsOf(c.text), features: map[int]feature.Node{}, arities: map[string][]int{}}
	c.blanks, c.Features = prologBlanks, feature.NewBuilder()
	d.clauses()
	for _, arities := range d.arities {
		d.flat = d.flat || slices.Max(arities) > 0
	}
	if !d.flat || len(c.Remarks) > 0 {
		c.Features = nil
		d.finish()
		return
	}
	c.at, c.Rules = 0, nil
	d.clauses()
}

func (d *dcg) clauses() {
	for d.advance(0); !d.done(); {
		if start := d.at; d.isRule() {
			d.at, d.anonymous = start, 0
			d.Features.Forget()
			clear(d.features)
			d.attempt(d.rule, ".\n")
		}
	}
}

// isRule looks through a clause for the arrow. If it has none, the cursor is left after the clause.
func (d *dcg) isRule() bool {
	for !d.done() && !d.takeEnd() {
		if t := d.match(prologToken); strings.HasPrefix(t, "-->") {
			return true
		}
	}
	return false
}

func (d *dcg) takeEnd() bool { return prologEnd.begins(d.rest()) && d.take(".") }

func (d *dcg) rule() {
	head := d.nonterminal()
	if at := d.at; d.take(",") {
		d.refuse(at, "pushback, as in a, [b] --> c, makes a rule that is not context-free")
		d.item()
	}
	d.expect("-->")
	body := d.body()
	if !d.takeEnd() {
		d.unexpected("a comma or a full stop")
	}
	if r := (Rule{Name: head.Text, At: head.At, Body: body}); d.flat {
		d.Rules = append(d.Rules, d.flatten(r)...)
	} else {
		d.Rules = append(d.Rules, r)
	}
}

func (d *dcg) body() Expr {
	return d.list(Choice, func() Expr {
		return d.list(Sequence, d.item, func() bool {
			if at := d.at; d.take("->") || d.take("*->") {
				d.refuse(at, "if-then-else, ->, commits to one parse, which a chart never does")
				return true
			}
			return d.take(",")
		})
	}, func() bool { return d.take(";") || d.take("|") })
}

func (d *dcg) item() Expr {
	e := Expr{At: d.at}
	switch {
	case d.take("("):
		e = d.body()
		d.expect(")")
	case d.take("["):
		if !d.take("]") {
			e = d.list(Sequence, d.terminal, func() bool { return d.take(",") })
			d.expect("]")
		}
	case d.sees("{"):
		d.refuse(e.At, "a {goal} is Prolog code that cannot be run here; write it as rules")
		d.skipTerm()
	case d.take("!"):
		d.refuse(e.At, "a cut, !, commits to one parse, which a chart never does; delete it if the rules do not need it")
	case d.take(`\+`):
		d.refuse(e.At, `negation, \+, is not context-free`)
		d.list(Sequence, d.item, func() bool { return false })
	case d.seesAny("\"`") && !d.done(): // A string is a list of characters.
		for _, character := range prologText(d.need(prologString, "a string")) {
			e.Parts = append(e.Parts, Expr{Kind: Word, Text: string(character), At: e.At})
		}
	default:
		return d.nonterminal()
	}
	return e
}

func (d *dcg) nonterminal() Expr {
	e := d.name(prologAtom, "a nonterminal, which begins with a small letter,")
	e.Text = cmp.Or(strings.Join(strings.Fields(prologText(e.Text)), " "), "''")
	var arguments []feature.Node
	if d.sees("(") {
		if arguments = d.arguments(); e.Text == "call" || e.Text == "phrase" {
			d.refuse(e.At, "%s runs Prolog code, which cannot be done here", e.Text)
		}
	}
	if d.features[e.At] = d.Features.Compound("", arguments...); !slices.Contains(d.arities[e.Text], len(arguments)) {
		d.arities[e.Text] = append(d.arities[e.Text], len(arguments))
	}
	if d.flat && len(d.arities[e.Text]) > 1 { // To Prolog those are different predicates.
		e.Text += fmt.Sprint("_", len(arguments))
	}
	return e
}

func (d *dcg) terminal() Expr {
	e := Expr{Kind: Word, At: d.at}
	if word := d.match(prologWord); word != "" && !d.sees("(") {
		e.Text = prologText(word)
		return e
	}
	if variable := d.match(identifier); strings.HasPrefix(variable, "_") {
		return Expr{Kind: regular, Text: `\S+`, At: e.At}
	} else if variable == "" && !d.sees("(") {
		d.unexpected("a word")
	}
	d.refuse(e.At, "a variable or a term as a word, as in [X], is not supported; a word with a capital goes in quotes")
	if d.sees("(") {
		d.skipTerm()
	}
	return e
}

// skipTerm passes over the bracket at the cursor, and all up to its partner.
func (d *dcg) skipTerm() {
	for at, depth := d.at, 0; ; {
		t := d.match(prologToken)
		if t == "" {
			d.fail(at, "this bracket is never closed")
		}
		if depth += map[string]int{"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}[t]; depth == 0 {
			return
		}
	}
}

func prologText(written string) string {
	if character, isCode := strings.CutPrefix(written, "0'"); isCode {
		written = "'" + character + "'"
	}
	if quote := written[:1]; strings.ContainsAny(quote, "'\"`") {
		return unquote(quote + strings.ReplaceAll(written[1:len(written)-1], quote+quote, quote) + quote)
	}
	return written
}
