package format

// Prolog's definite clause grammars, by ISO/IEC TS 13211-3.

import (
	"cmp"
	"strings"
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

type dcg struct{ *lexer }

func readDCG(c *cursor) {
	d := dcg{newLexer(c)}
	c.blanks = prologBlanks
	for c.advance(0); !c.done(); {
		if start := c.at; d.isRule() {
			c.at = start
			c.attempt(d.rule, ".\n")
		}
	}
	d.finish()
}

// isRule looks through a clause for the arrow. If it has none, the cursor is left after the clause.
func (d dcg) isRule() bool {
	for !d.done() && !d.takeEnd() {
		if t := d.match(prologToken); strings.HasPrefix(t, "-->") {
			return true
		}
	}
	return false
}

func (d dcg) takeEnd() bool { return prologEnd.begins(d.rest()) && d.take(".") }

func (d dcg) rule() {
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
	d.Rules = append(d.Rules, Rule{head.Text, head.At, body})
}

func (d dcg) body() Expr {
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

func (d dcg) item() Expr {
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

func (d dcg) nonterminal() Expr {
	e := d.name(prologAtom, "a nonterminal, which begins with a small letter,")
	if e.Text = cmp.Or(strings.Join(strings.Fields(prologText(e.Text)), " "), "''"); d.sees("(") {
		d.refuse(wholeFile, "nonterminals with arguments, as in np(N), are not supported: dropping them would accept wrong sentences")
		d.skipTerm()
	}
	return e
}

func (d dcg) terminal() Expr {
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
func (d dcg) skipTerm() {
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
