package format

// yacc and bison, by "Bison Grammar Files" in the Bison manual.

import (
	"strings"
	"unicode/utf8"
)

var (
	yaccName      = token(`[\pL_.][\pL\pN_.-]*`)
	yaccDirective = token(`%[a-zA-Z_-]+`)
	yaccType      = token(`<(?:[^<>\n]|<[^\n]*?>)*>`)
	yaccLabel     = token(`\[[\w.-]+\]`)
	yaccNumber    = token(`0[xX][[:xdigit:]]+|\d+`)
	yaccHead      = token(yaccName.source + `(?:\[[\w.-]+\])?` + cBlanks.source + `:`)
	yaccPrologue  = token(`%\{(?s:.*?)%\}`)
	yaccOther     = token(`\S`)
	jisonLexer    = token(`%lex\b(?s:.*?)\n/lex`)
)

type yacc struct {
	*cursor
	tokens   map[string]bool
	partners map[string]string // a token's name and its string alias, each way
	ends     map[string]bool
	spelt    map[string]bool // the partner that the rules use first
}

func readYacc(c *cursor) {
	y := &yacc{c, map[string]bool{"error": true}, map[string]string{}, map[string]bool{"YYEOF": true}, map[string]bool{}}
	c.blanks = cBlanks
	for c.advance(0); strings.Contains(c.text, "%%") && !c.done() && !c.take("%%"); {
		y.declaration()
	}
	for !c.done() && !c.sees("%%") {
		c.attempt(y.rule, ";")
	}
	c.dropSpaces()
}

func (y *yacc) declaration() {
	at := y.at
	if y.match(yaccPrologue) != "" || y.match(jisonLexer) != "" {
		return
	}
	switch directive := y.match(yaccDirective); directive {
	case "%start":
		y.match(yaccType)
		y.Start = y.name(yaccName, "the start symbol")
	case "%left", "%right", "%nonassoc", "%precedence":
		y.note(at, "precedence is not applied, so a sentence has every tree that the rules allow")
		y.declareTokens(false)
	case "%token", "%term":
		y.declareTokens(true)
	case "":
		if y.sees("{") {
			y.skipCode()
		} else if y.match(anyQuoted) == "" && y.match(yaccName) == "" {
			y.match(yaccOther)
		}
	}
}

func (y *yacc) declareTokens(aliased bool) {
	for name := ""; !y.seesAny("%;") && !yaccHead.begins(y.rest()); {
		if word := y.match(yaccName); word == "_" {
			continue // _("alias") marks it for translation.
		} else if word != "" {
			name, y.tokens[word] = word, true
		} else if code := y.match(yaccNumber); code != "" {
			y.ends[name] = code == "0"
		} else if alias := y.match(doubleQuoted); alias != "" && aliased && name != "" {
			y.partners[name], y.partners[alias], y.ends[alias] = alias, name, y.ends[name]
		} else if alias == "" && y.match(singleQuoted) == "" && y.match(yaccType) == "" {
			y.match(yaccOther)
		}
	}
}

func (y *yacc) rule() {
	if y.take(";") {
		return
	}
	if y.sees("%") {
		y.declaration()
		return
	}
	r := y.head(yaccName)
	y.match(yaccLabel)
	y.expect(":")
	r.Body = y.alternatives(y.symbol, func() bool {
		if rest := y.rest(); y.take(";") && !y.sees("|") { // Only a bar goes on after a semicolon.
			y.at = len(y.text) - len(rest)
		}
		return y.seesAny("|;") || y.sees("%%") || y.seesHead()
	})
	y.Rules = append(y.Rules, r)
}

// seesHead reports whether the next rule begins here, which it may without a semicolon.
func (y *yacc) seesHead() bool {
	after := strings.TrimLeft(y.rest()[plainNameLength(y.rest()):], " \t\n")
	return after != "" && (after[0] == ':' || after[0] == '[' || after[0] == '/' || after[0] >= utf8.RuneSelf) && yaccHead.begins(y.rest())
}

func plainNameLength(s string) (n int) {
	for n < len(s) && (s[n]|0x20 >= 'a' && s[n]|0x20 <= 'z' || s[n] == '_' || s[n] == '.' || n > 0 && (s[n] == '-' || s[n] >= '0' && s[n] <= '9')) {
		n++
	}
	return n
}

// symbolName is need(yaccName), several times faster.
func (y *yacc) symbolName() string {
	rest := y.rest()
	if n := plainNameLength(rest); n > 0 && (n == len(rest) || rest[n] < utf8.RuneSelf) {
		y.advance(n)
		return rest[:n]
	}
	return y.need(yaccName, "a symbol, | or ;")
}

func (y *yacc) symbol() Expr {
	defer y.match(yaccLabel)
	e := Expr{Kind: Word, At: y.at}
	switch y.match(yaccType); {
	case y.sees("%?"):
		y.refuse(y.at, "a semantic predicate, %%?{ }, is code that cannot be run here")
		y.advance(2)
		return Expr{}
	case y.sees("{"):
		y.skipCode()
		return Expr{}
	case y.take("%empty") || y.take("%merge") && y.match(yaccType) != "" || (y.take("%dprec") || y.take("%expect-rr") || y.take("%expect")) && y.match(number) != "":
		return Expr{}
	case y.take("%prec"):
		if y.match(anyQuoted) == "" {
			y.need(yaccName, "a token")
		}
		return Expr{}
	}
	written := y.match(anyQuoted)
	if written == "" {
		if written = y.symbolName(); !y.tokens[written] {
			e.Kind = Name
		}
	}
	if y.ends[written] {
		return Expr{}
	}
	word := func(s string) string {
		if anyQuoted.begins(s) {
			return unquote(s)
		}
		return s
	}
	if partner := y.partners[written]; partner != "" {
		if y.spelt[partner] || strings.Contains(written, " ") {
			written, partner = partner, written
		}
		y.spelt[written], y.Aliases[word(partner)] = true, word(written)
	}
	e.Text = word(written)
	return e
}
