package format

// ANTLR 4, by its "Grammar Structure", "Parser Rules" and "Lexer Rules".

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

var (
	antlrHeader   = token(`(?:(?:lexer|parser)\s+)?grammar\s+[\pL\w]+\s*;`)
	antlrSection  = token(`(?:options|tokens|channels)\s*\{[^}]*\}`)
	antlrAction   = token(`@[\w:]+|catch\b|finally\b`)
	antlrMode     = token(`mode\s+\w+\s*;`)
	antlrImport   = token(`import\s[^;:]*;`)
	antlrModifier = token(`(?:fragment|public|private|protected)\b`)
	antlrClause   = token(`(?:returns|locals)\b|throws[\w\s,.]*`)
	antlrLabel    = token(`[\pL\w]+\s*\+?=`)
	antlrOption   = token(`<[^<>\n]*>`)
	antlrCommands = token(`->[\w\s,]*(?:\(\s*\w+\s*\)[\w\s,]*)*`)
	antlrCaseless = regexp.MustCompile(`caseInsensitive\s*=\s*true`)
	antlrRetype   = regexp.MustCompile(`\btype\s*\(\s*(\w+)`)
	antlrHidden   = regexp.MustCompile(`\b(?:skip|channel)\b`)
	antlrMore     = regexp.MustCompile(`\bmore\b`)
	antlrNames    = regexp.MustCompile(`\p{Lu}\w*`)
)

type antlr struct {
	*lexer
	current  *tokenRule // nil in a parser's rule
	finished []string   // the rules that have EOF
	name     string
}

func readANTLR(c *cursor) {
	a := &antlr{lexer: newLexer(c)}
	a.exclusive, c.blanks = true, cBlanks
	c.advance(0)
	for c.match(antlrHeader); !c.done(); {
		c.attempt(a.statement, ";")
	}
	if len(c.Rules) == 0 && len(a.order) > 0 && !c.malformed {
		c.refuse(wholeFile, "this is a lexer grammar, which has only tokens; open the parser grammar, whose rules begin with small letters")
	}
	used := map[string]bool{}
	for i := range c.Rules {
		walk(&c.Rules[i].Body, func(e *Expr) {
			if e.Kind != Name {
				return
			}
			if used[e.Text] = used[e.Text] || e.Text != c.Rules[i].Name; isTokenName(e.Text) && a.rules[e.Text] == nil {
				c.note(wholeFile, "some tokens have no rule in this file; type their names in a sentence")
				a.define(tokenRule{Rule: Rule{Name: e.Text}, declared: true})
			}
		})
	}
	if i := slices.IndexFunc(a.finished, func(name string) bool { return !used[name] }); i >= 0 {
		c.Start = Expr{Kind: Name, Text: a.finished[i]}
	}
	a.finish()
}

func isTokenName(name string) bool {
	return unicode.IsUpper(text.FirstRune(strings.TrimLeft(name, "_")))
}

func (a *antlr) statement() {
	switch at := a.at; {
	case a.skipExtras():
	case a.match(antlrMode) != "":
		a.exclusive = false
		a.note(at, "lexer modes are not applied, so a word can be any token that it matches")
	case a.match(antlrImport) != "":
		a.refuse(at, "import brings in another file, which is not followed; paste its rules here")
	default:
		a.rule()
	}
}

// skipExtras passes over options, arguments and code that stands outside the alternatives.
func (a *antlr) skipExtras() (skipped bool) {
	for ; ; skipped = true {
		switch section := a.match(antlrSection); {
		case strings.HasPrefix(section, "tokens"):
			for _, name := range antlrNames.FindAllString(section, -1) {
				a.define(tokenRule{Rule: Rule{Name: name}, declared: true})
			}
		case section != "":
			a.caseless = a.caseless || antlrCaseless.MatchString(section) && len(a.Rules)+len(a.order) == 0
		case a.sees("{") || a.sees("["):
			a.skipCode()
		case a.match(antlrAction) == "":
			return skipped
		}
	}
}

func (a *antlr) rule() {
	t := tokenRule{hidden: a.match(antlrModifier) == "fragment"}
	t.Rule = a.head(identifier)
	for a.skipExtras() || a.match(antlrClause) != "" {
		continue
	}
	a.expect(":")
	if a.current, a.name = nil, t.Name; isTokenName(t.Name) {
		a.current = &t
	}
	t.Body = a.choice()
	if a.expect(";"); a.current == nil {
		a.Rules = append(a.Rules, t.Rule)
	} else {
		a.define(t)
	}
}

func (a *antlr) choice() Expr {
	return a.alternatives(a.element, func() bool {
		a.skipDecorations()
		return a.seesAny("|;)")
	})
}

// skipDecorations passes over what changes no sentence, and obeys a lexer's commands.
func (a *antlr) skipDecorations() {
	for at := -1; at != a.at; {
		at = a.at
		if a.match(antlrOption); a.take("#") {
			a.need(identifier, "the alternative's label")
		}
		if a.sees("{") {
			if a.skipCode(); a.take("?") {
				a.refuse(at, "a semantic predicate, { }?, is code that cannot be run here")
			}
		}
		if a.current == nil {
			continue
		}
		commands := a.match(antlrCommands)
		if a.current.hidden = a.current.hidden || antlrHidden.MatchString(commands); antlrMore.MatchString(commands) {
			a.refuse(at, "the lexer command more builds a token from several rules, which is not supported")
		}
		if other := antlrRetype.FindStringSubmatch(commands); other != nil {
			a.current.Name = other[1]
		}
	}
}

func (a *antlr) element() Expr {
	a.match(antlrLabel)
	e := a.atom()
	a.match(antlrOption)
	mark := a.match(repeatMark)
	if mark != "" && a.take("?") && a.current != nil {
		mark += "?"
	}
	return repeat(e, mark)
}

func (a *antlr) atom() Expr {
	at := a.at
	if a.current == nil && a.seesAny("~.") && !a.done() {
		a.refuse(at, "the wildcards . and ~ in a parser's rule are not supported; list the tokens")
	}
	switch {
	case a.take("("):
		e := a.choice()
		a.expect(")")
		return e
	case a.take("~"):
		return Expr{Kind: not, Parts: []Expr{a.list(Sequence, a.atom, func() bool { return false })}, At: at}
	case a.take("."):
		return Expr{Kind: regular, Text: "(?s:.)", At: at}
	case a.sees("["):
		set := a.need(class, "] to close this set")
		return Expr{Kind: regular, Text: plainClass(strings.Replace(set, "[^", `[\^`, 1)), At: at}
	case a.sees("'"):
		first := a.need(singleQuoted, "a literal")
		if a.take("..") {
			return a.between(at, first, a.need(singleQuoted, "the end of the range"))
		}
		return Expr{Kind: Word, Text: unquote(first), At: at}
	}
	name := a.need(identifier, "a symbol, | or ;")
	if name == "EOF" {
		if a.current == nil {
			a.finished = append(a.finished, a.name)
		}
		return Expr{At: at}
	}
	if a.current == nil && !isTokenName(name) && a.sees("[") {
		a.skipCode()
	}
	return Expr{Kind: Name, Text: name, At: at}
}

// plainClass rewrites what a set of characters means otherwise to Go.
func plainClass(set string) string {
	if set == "[^]" {
		return `[\s\S]`
	}
	return "[" + strings.NewReplacer(`\\`, `\\`, `\[`, `\[`, `[`, `\[`, `\b`, `\x08`).Replace(set[1:])
}
