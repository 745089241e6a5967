package format

// Lark, by its "Grammar Reference".

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	// A line break ends a rule, unless a bar comes next.
	larkBlanks   = token(`(?:[ \t]+|\\[ \t]*\n|(?://|#).*)*`)
	larkMore     = token(`(?:\s+|(?://|#).*)*\|`)
	larkMarks    = token(`[?!]*`)
	larkPriority = token(`\.\s*[+-]?\d+`)
	larkPath     = token(`[\w.]+`)
	larkRegexp   = token(`/(?:\\.|[^/\\])+/[imslux]*`)
	larkString   = token(doubleQuoted.source + `i?`)
	larkAlias    = token(`->\s*\w+`)
	verboseBlank = regexp.MustCompile(`\\.|\[(?:\\.|[^\]])*\]|\s+|#.*`)
	wordClass    = regexp.MustCompile(`\[(?:\\.|[^\]\\])*\]|\\.`)
)

const (
	digits  = `[0-9]+`
	decimal = `(?:[0-9]+\.[0-9]*|\.[0-9]+)`
	float   = `(?:[0-9]+[eE][+-]?[0-9]+|` + decimal + `(?:[eE][+-]?[0-9]+)?)`
	str     = `"(?:[^"\\]|\\.)*"`
)

// larkCommon are the terminals of Lark's library, as its manual describes them.
var larkCommon = map[string]string{
	"DIGIT": `[0-9]`, "HEXDIGIT": `[0-9a-fA-F]`, "INT": digits, "SIGNED_INT": `[+-]?` + digits, "DECIMAL": decimal, "FLOAT": float, "SIGNED_FLOAT": `[+-]?` + float,
	"NUMBER": digits + "|" + float, "SIGNED_NUMBER": `[+-]?(?:` + digits + "|" + float + ")", "ESCAPED_STRING": str, "LCASE_LETTER": `[a-z]`, "UCASE_LETTER": `[A-Z]`,
	"LETTER": `[a-zA-Z]`, "WORD": `[a-zA-Z]+`, "CNAME": `[a-zA-Z_][a-zA-Z0-9_]*`, "WS_INLINE": `[ \t]+`, "WS": `\s+`, "CR": `\r`, "LF": `\n`, "NEWLINE": `(?:\r?\n)+`,
	"SH_COMMENT": `#.*`, "CPP_COMMENT": `//.*`, "C_COMMENT": `/\*(?s:.*?)\*/`, "SQL_COMMENT": `--.*`, "_EXP": `[eE][+-]?[0-9]+`, "_STRING_INNER": `.*?`, "_STRING_ESC_INNER": `(?:[^\\]|\\.)*?`,
}

type lark struct{ *lexer }

func readLark(c *cursor) {
	l := lark{newLexer(c)}
	c.blanks = larkBlanks
	for c.advance(0); !c.done(); {
		c.attempt(l.statement, "\n")
	}
	if slices.ContainsFunc(c.Rules, func(r Rule) bool { return r.Name == "start" }) {
		c.Start = Expr{Kind: Name, Text: "start"}
	}
	l.finish()
}

func (l lark) statement() {
	switch {
	case l.sees("\n"):
	case l.take("%ignore"):
		if e := l.choice(); e.Kind == Name && l.rules[e.Text] != nil {
			l.rules[e.Text].hidden = true
		}
	case l.take("%declare"):
		for !l.seesAny("\n") {
			l.define(tokenRule{Rule: Rule{Name: l.need(identifier, "a terminal's name")}, declared: true})
		}
	case l.take("%import"):
		l.imports()
	default:
		l.rule()
	}
	if !l.done() && !l.take("\n") {
		l.unexpected("the end of the line")
	}
}

func (l lark) imports() {
	at := l.at
	path := l.need(larkPath, "what to import")
	bring := func(name, as string) {
		if source := larkCommon[name]; path == "common" && source != "" {
			l.definePattern(as, source, at)
			return
		}
		l.refuse(at, "%%import from %s is not followed, as only the terminals of common are known; paste the rules here", path)
	}
	if l.take("(") {
		for ; !l.take(")"); l.take(",") {
			name := l.need(identifier, "a name or )")
			bring(name, name)
		}
		return
	}
	name := path[strings.LastIndexByte(path, '.')+1:]
	as := name
	if path = strings.TrimSuffix(path, "."+name); l.take("->") {
		as = l.need(identifier, "a new name")
	}
	bring(name, as)
}

func (l lark) rule() {
	overrides := l.take("%override")
	l.take("%extend")
	l.match(larkMarks)
	r := l.head(identifier)
	l.refuseTemplate()
	l.match(larkPriority)
	l.expect(":")
	r.Body = l.choice()
	if known := l.rules[r.Name]; overrides {
		if l.Rules = slices.DeleteFunc(l.Rules, func(old Rule) bool { return old.Name == r.Name }); known != nil {
			known.declared = true
		}
	}
	if !isTokenName(r.Name) {
		l.Rules = append(l.Rules, r)
		return
	}
	l.malformed = l.malformed || r.Name != strings.ToUpper(r.Name)
	l.define(tokenRule{Rule: r})
}

func (l lark) refuseTemplate() {
	if l.sees("{") {
		l.refuse(l.at, "templates, as in name{x}, are not supported; write out each use")
		l.skipCode()
	}
}

func (l lark) choice() Expr {
	return l.alternatives(l.term, func() bool {
		l.match(larkAlias)
		if more := larkMore.find(l.rest()); more != "" {
			l.at += len(more) - 1
		}
		return l.seesAny("|\n)]")
	})
}

func (l lark) term() Expr {
	const mostCopies = 100
	e := l.atom()
	if !l.take("~") {
		return repeat(e, l.match(repeatMark))
	}
	least, _ := strconv.Atoi(l.need(number, "a number"))
	most := least
	if l.take("..") {
		most, _ = strconv.Atoi(l.need(number, "a number"))
	}
	size := 0
	if walk(&e, func(*Expr) { size++ }); most < least || most > mostCopies || most*size > 10*mostCopies {
		l.refuse(e.At, "~ counts upward, and here to at most %d", mostCopies)
		return e
	}
	var tail Expr // Nesting the optional copies gives each count one tree.
	for range most - least {
		tail = repeat(Expr{Parts: []Expr{clone(e), tail}, At: e.At}, "?")
	}
	all := Expr{At: e.At}
	for range least {
		all.Parts = append(all.Parts, clone(e))
	}
	all.Parts = append(all.Parts, tail)
	return all
}

func clone(e Expr) Expr {
	e.Parts = slices.Clone(e.Parts)
	for i, part := range e.Parts {
		e.Parts[i] = clone(part)
	}
	return e
}

func (l lark) atom() Expr {
	switch at := l.at; {
	case l.take("("):
		e := l.choice()
		l.expect(")")
		return e
	case l.take("["):
		e := l.choice()
		l.expect("]")
		return repeat(e, "?")
	case l.sees("/"):
		return Expr{Kind: regular, Text: pythonRegexp(l.need(larkRegexp, "/ to close this pattern")), At: at}
	case l.sees(`"`):
		first, anyCase := strings.CutSuffix(l.need(larkString, "a string"), "i")
		if l.take("..") {
			return l.between(at, first, l.need(doubleQuoted, "the end of the range"))
		}
		return literal(first, anyCase, at)
	}
	defer l.refuseTemplate()
	return l.name(identifier, "a symbol")
}

// pythonRegexp rewrites /pattern/flags for Go, whose \w knows only ASCII.
func pythonRegexp(written string) string {
	end := strings.LastIndexByte(written, '/')
	source, flags := written[1:end], written[end+1:]
	if strings.Contains(flags, "x") {
		source = verboseBlank.ReplaceAllStringFunc(source, func(s string) string {
			if s[0] == '\\' || s[0] == '[' {
				return s
			}
			return ""
		})
	}
	source = wordClass.ReplaceAllStringFunc(source, func(s string) string {
		if s == `\w` {
			return `[\pL\pN_]`
		}
		return strings.NewReplacer(`\\`, `\\`, `\w`, `\pL\pN_`, `\Z`, `\z`).Replace(s)
	})
	if flags = strings.NewReplacer("x", "", "l", "", "u", "").Replace(flags); flags != "" {
		return "(?" + flags + ":" + source + ")"
	}
	return source
}
