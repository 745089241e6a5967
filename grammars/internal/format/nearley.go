package format

// nearley, by its "Writing a parser" and "Tokenizers".

import (
	"regexp"
	"slices"
	"strings"
)

const glued = `[\w\])"]:[?*+]`

var (
	nearleyBlanks  = token(`(?:\s+|#.*)*`)
	nearleyName    = token(`[\pL\w?+]+`)
	nearleyHead    = token(nearleyName.source + `(?:\[[\w\s,]*\])?\s*[-=]+>`)
	nearleyCode    = token(`\{%(?s:.*?)%\}`)
	nearleyRepeat  = token(`:[?*+]`)
	nearleyString  = token(`(?:` + anyQuoted.source + `)(?:i\b)?`)
	nearleyArrow   = token(`[-=]+>`)
	nearleySetting = token(`@\w+[ \t]+[\w.]+`)
	// mooToken is an entry of moo.compile that is one pattern or one string.
	mooToken = regexp.MustCompile(`(\w+)\s*:\s*(?:\{\s*match\s*:\s*)?(/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')`)

	nearleySigns = []func(string) bool{has("{%", ""), has("@", `(?m)^@(?:builtin|lexer|include)\b`), has(":?", glued), has(":*", glued), has(":+", glued)}
)

func looksLikeNearley(content string) bool {
	return strings.Contains(content, ">") && slices.ContainsFunc(nearleySigns, func(sign func(string) bool) bool { return sign(content) })
}

// nearleyBuiltins are the files of nearley's library, with each rule as one word.
var nearleyBuiltins = map[string][][2]string{
	"whitespace.ne": {{"_", `\s*`}, {"__", `\s+`}, {"wschar", `\s`}},
	"number.ne": {
		{"unsigned_int", digits}, {"int", `[+-]?` + digits}, {"unsigned_decimal", `[0-9]+(?:\.[0-9]+)?`}, {"decimal", `-?[0-9]+(?:\.[0-9]+)?`},
		{"percentage", `-?[0-9]+(?:\.[0-9]+)?%`}, {"jsonfloat", `-?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?`},
	},
	"string.ne":         {{"dqstring", str}, {"sqstring", `'(?:[^'\\]|\\.)*'`}, {"btstring", "`[^`]*`"}},
	"postprocessors.ne": {},
}

type nearley struct{ *lexer }

func readNearley(c *cursor) {
	n := nearley{newLexer(c)}
	c.blanks = nearleyBlanks
	for c.advance(0); !c.done(); {
		c.attempt(n.statement, "\n\n")
	}
	for _, r := range c.Rules { // A file's own rule stands in for the library's.
		if n.rules[r.Name] != nil {
			n.rules[r.Name].hidden = true
			delete(n.rules, r.Name)
		}
	}
	n.finish()
}

func (n nearley) statement() {
	switch at := n.at; {
	case n.take("@builtin"):
		file := unquote(n.need(anyQuoted, "a file's name"))
		if nearleyBuiltins[file] == nil {
			n.refuse(at, "@builtin %q is not known here; paste its rules", file)
		}
		for _, t := range nearleyBuiltins[file] {
			n.definePattern(t[0], t[1], at)
		}
	case n.take("@include"):
		n.need(anyQuoted, "a file's name")
		n.refuse(at, "@include brings in another file, which is not followed; paste its rules here")
	case n.match(nearleySetting) != "":
	case n.take("@"):
		n.readMoo(n.need(nearleyCode, "{% code %}"), at)
	default:
		r := n.head(nearleyName)
		if n.sees("[") {
			n.refuseMacro(at)
		}
		n.need(nearleyArrow, "->")
		r.Body = n.choice()
		n.Rules = append(n.Rules, r)
	}
}

// readMoo takes the plain entries of a lexer. The rest of it is a program, so those tokens are typed by name.
func (n nearley) readMoo(code string, at int) {
	if !strings.Contains(code, "moo") {
		return
	}
	for _, entry := range mooToken.FindAllStringSubmatch(code, -1) {
		source := entry[2][1 : len(entry[2])-1]
		if entry[2][0] != '/' {
			source = regexp.QuoteMeta(unquote(entry[2]))
		}
		n.definePattern("%"+entry[1], strings.ReplaceAll(source, "[^]", `[\s\S]`), at)
	}
}

func (n nearley) refuseMacro(at int) {
	n.refuse(at, "macros, as in name[X], are not supported; write out each use")
	n.skipCode()
}

func (n nearley) choice() Expr {
	return n.alternatives(n.term, func() bool {
		if at := n.at; strings.Contains(n.match(nearleyCode), "reject") {
			n.refuse(at, "this postprocessor can reject a match, and is code that cannot be run here")
		}
		return n.seesAny("|)@") || nearleyHead.begins(n.rest())
	})
}

func (n nearley) term() Expr {
	e := n.atom()
	return repeat(e, strings.TrimPrefix(n.match(nearleyRepeat), ":"))
}

func (n nearley) atom() Expr {
	at := n.at
	switch {
	case n.take("("):
		e := n.choice()
		n.expect(")")
		return e
	case n.take("."):
		return Expr{Kind: regular, Text: ".", At: at}
	case n.sees("["):
		return Expr{Kind: regular, Text: plainClass(n.need(class, "] to close this set")), At: at}
	case n.seesAny(`"'`):
		quoted, anyCase := strings.CutSuffix(n.need(nearleyString, "a string"), "i")
		return literal(quoted, anyCase, at)
	case n.take("%"):
		name := n.need(nearleyName, "a token's name")
		if t := n.rules["%"+name]; t != nil {
			t.Name = name
			return Expr{Kind: Name, Text: "%" + name, At: at}
		}
		n.note(wholeFile, "some tokens are made by the lexer's code; type their names in a sentence")
		return Expr{Kind: Word, Text: name, At: at}
	}
	n.take("$")
	name := n.need(nearleyName, "a symbol")
	if n.sees("[") && n.text[n.at-1] > ' ' {
		n.refuseMacro(at)
	}
	if name == "null" {
		return Expr{At: at}
	}
	return Expr{Kind: Name, Text: name, At: at}
}
