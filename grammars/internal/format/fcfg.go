package format

// NLTK's feature grammars, as its FeatStructReader and read_grammar have them.

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/logic"
	"chartwalk/internal/base/text"
)

var (
	fcfgBlanks = token(`(?:[ \t]+|\\[ \t]*\n|#.*)*`)
	fcfgArrow  = token(`-+>|→`)
	fcfgTag    = token(`\(\s*\d+\s*\)`)
	fcfgString = token(`[uU]?[rR]?` + anyQuoted.source)
	fcfgNumber = token(`-?\d+(?:\.\d+)?`)
	fcfgWord   = token(`'[^'\n]*'|"[^"\n]*"`)
	fcfgStart  = token(`%\s*start\b`)
	// fcfgEscaped is a word or a name as chartwalk prints it if NLTK could not.
	fcfgEscaped = token("`(?:\\\\.|[^`\\\\\\n])*`")

	fcfgSigns = []func(string) bool{has("[", `(?m)^[^#'"<\n]*[\pL\d]\[\s*(?:[+-][\pL_]\w*\s*[\],]|[\pL\w*]+\s*=|\?\w)`), has("/?", `(?m)^[^#'"<\n]*\w\]?/\?\w`)}
)

func looksLikeFCFG(content string) bool {
	return (strings.Contains(content, "->") || strings.Contains(content, "→")) && slices.ContainsFunc(fcfgSigns, func(sign func(string) bool) bool { return sign(content) })
}

type fcfg struct {
	*cursor
	tags map[string]feature.Node // of the category being read; feature.NoFeatures while its structure is open
	arcs []feature.Arc           // of all the open structures, end to end
}

func readFCFG(c *cursor) {
	f := &fcfg{cursor: c, tags: map[string]feature.Node{}}
	c.blanks, c.Features = fcfgBlanks, feature.NewBuilder()
	for c.advance(0); !c.done(); {
		c.attempt(f.line, "\n")
	}
}

func (f *fcfg) line() {
	f.Features.Forget()
	switch f.arcs = f.arcs[:0]; {
	case f.sees("\n") || f.take("%features"):
	case f.match(fcfgStart) != "":
		var wanted feature.Node
		f.Start, wanted = f.category()
		f.StartFeatures = f.freeze(f.Start.At, feature.NoFeatures, wanted)
	default:
		head, mother := f.category()
		f.need(fcfgArrow, "->")
		for more := true; more; more = f.take("|") {
			f.alternative(head, mother)
		}
	}
	if !f.done() && !f.take("\n") {
		f.unexpected("the end of the line")
	}
}

func (c *cursor) freeze(at int, parts ...feature.Node) *feature.Rule {
	r, err := c.Features.Rule(parts...)
	if err != nil {
		c.fail(at, "%v", err)
	}
	return r
}

func (f *fcfg) alternative(head Expr, mother feature.Node) {
	body, parts := Expr{At: f.at}, []feature.Node{mother}
	for !f.seesAny("|\n") {
		if at, escaped := f.at, f.sees("w`"); escaped || f.seesAny(`'"`) {
			var written string
			if escaped {
				f.at++
				written = goUnquote(f.need(fcfgEscaped, "a word"))
			} else {
				written = f.need(fcfgWord, "a word")
				written = written[1 : len(written)-1]
			}
			for word := range strings.FieldsSeq(written) {
				body.Parts, parts = append(body.Parts, Expr{Kind: Word, Text: word, At: at}), append(parts, feature.NoFeatures)
			}
		} else if !f.take("ε") {
			name, daughter := f.category()
			body.Parts, parts = append(body.Parts, name), append(parts, daughter)
		}
	}
	f.Rules = append(f.Rules, Rule{head.Text, head.At, body, f.freeze(head.At, parts...)})
}

// run takes letters, digits, underscores and some other characters, but never an arrow. It leaves the blanks after them.
func (f *fcfg) run(others string) string {
	rest, n := f.rest(), 0
	for n < len(rest) {
		r, size := rune(rest[n]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(rest[n:])
		}
		isLetter := r|0x20 >= 'a' && r|0x20 <= 'z' || r >= '0' && r <= '9' || r == '_' || r >= utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r))
		if !isLetter && (!strings.ContainsRune(others, r) || r == '-' && fcfgArrow.begins(rest[n:])) {
			break
		}
		n += size
	}
	f.at += n
	return rest[:n]
}

func (f *fcfg) category() (name Expr, features feature.Node) {
	clear(f.tags)
	name = Expr{Kind: Name, At: f.at}
	if f.sees("`") {
		name.Text = goUnquote(fcfgEscaped.find(f.rest()))
		f.at += len(fcfgEscaped.find(f.rest()))
	} else {
		name.Text = f.run("-")
	}
	if name.Text == "" && f.seesAny("?[") && !f.done() {
		f.fail(f.at, "a category needs a name of its own, since the table is kept by name")
	} else if name.Text == "" {
		f.unexpected("a category or a quoted word")
	}
	return name, f.structure(nil)
}

// structure reads what follows a type: brackets, a slash, both or neither.
func (f *fcfg) structure(typed []feature.Arc) feature.Node {
	first, at := len(f.arcs), f.at
	if f.depth++; f.depth > MaxNesting {
		f.fail(at, "structures are nested deeper than the limit of %d", MaxNesting)
	}
	if f.arcs = append(f.arcs, typed...); f.take("[") {
		for !f.sees("]") {
			a := f.arc()
			if f.arcs = append(f.arcs, a); !f.sees("]") && !f.take(",") {
				f.unexpected("a comma or ]")
			}
		}
		f.at++
	}
	if f.take("/") {
		gap := f.tagged(true)
		f.arcs = append(f.arcs, feature.Arc{Feature: feature.Slash, Node: gap})
	}
	n, twice := f.Features.Structure(f.arcs[first:]...)
	if twice != "" {
		f.fail(at, "this structure has the feature %s twice", twice)
	}
	f.arcs, f.depth = f.arcs[:first], f.depth-1
	f.advance(0)
	return n
}

func (f *fcfg) arc() feature.Arc {
	sign := ""
	if f.seesAny("+-") && !f.done() {
		sign, f.at = f.rest()[:1], f.at+1
	}
	a := feature.Arc{Feature: f.run("*.$@&!%:")}
	if a.Feature == "" {
		f.unexpected("a feature's name")
	}
	switch f.advance(0); {
	case sign != "":
		a.Node = f.Features.Bool(sign == "+")
	case f.sees("->") || f.take("="):
		a.Node = f.value()
	default:
		f.unexpected("= after " + a.Feature)
	}
	return a
}

// tagged reads a structure with its tag and its type. Only after a slash may it do without brackets.
func (f *fcfg) tagged(slashed bool) feature.Node {
	at := f.at
	tag := strings.Trim(f.match(fcfgTag), "() \t")
	if _, taken := f.tags[tag]; taken && tag != "" {
		f.fail(at, "the tag (%s) is taken already", tag)
	}
	f.tags[tag] = feature.NoFeatures
	var typed []feature.Arc
	if f.sees("?") {
		typed = []feature.Arc{{Feature: feature.Type, Node: f.variable()}}
	} else if name := f.run("-"); name != "" {
		typed = []feature.Arc{{Feature: feature.Type, Node: f.Features.String(name)}}
	}
	if !f.sees("[") && (!slashed || typed == nil) {
		f.unexpected("a structure")
	}
	n := f.structure(typed)
	f.tags[tag] = n
	return n
}

func (f *fcfg) variable() feature.Node {
	f.at++
	name := f.run("")
	if name == "" {
		f.unexpected("a variable's name")
	}
	return f.Features.Variable(name)
}

// seesStructure looks past a tag and a type, for a bracket.
func (f *fcfg) seesStructure() bool {
	at := f.at
	defer func() { f.at = at }()
	if f.match(fcfgTag); f.sees("?") {
		f.at++
	}
	f.run("-")
	return f.sees("[")
}

func (f *fcfg) value() feature.Node {
	defer f.advance(0)
	switch at := f.at; {
	case f.take("->"):
		tag := strings.Trim(f.need(fcfgTag, "a tag such as (1)"), "() \t")
		if n, known := f.tags[tag]; !known {
			f.fail(at, "no structure before this in its category has the tag (%s)", tag)
		} else if n == feature.NoFeatures {
			f.fail(at, "%v: this is inside the structure that has the tag (%s)", feature.ErrCyclic, tag)
		}
		return f.tags[tag]
	case f.seesStructure():
		return f.tagged(false)
	case f.sees("?"):
		return f.variable()
	case f.sees("<"):
		return f.meaning()
	case f.sees("{"):
		f.fail(at, "sets, which binding operators are kept in, are not supported")
	case f.take("("):
		return f.tuple()
	}
	if written := f.match(fcfgString); written != "" {
		return f.Features.String(goUnquote(strings.TrimLeft(written, "uUrR")))
	}
	at := f.at
	if number := f.match(fcfgNumber); number != "" && (f.seesAny(",])+\n") || f.at > at+len(number)) {
		return f.Features.Literal(tidyNumber(number))
	}
	f.at = at
	switch name := f.run(""); name {
	case "":
		f.unexpected("a value")
	case "True", "False", "None":
		return f.Features.Literal(name)
	default:
		return f.Features.String(name)
	}
	return feature.NoFeatures
}

// tidyNumber drops the zeros that would make two spellings of one number.
func tidyNumber(number string) string {
	digits, negative := strings.CutPrefix(number, "-")
	if digits = strings.TrimLeft(digits, "0"); digits == "" || digits[0] == '.' {
		digits = "0" + digits
	}
	return map[bool]string{true: "-"}[negative && digits != "0"] + digits
}

func (f *fcfg) tuple() feature.Node {
	var parts []feature.Node
	plus := false
	if f.depth++; f.depth > MaxNesting {
		f.fail(f.at, "tuples are nested deeper than the limit of %d", MaxNesting)
	}
	for f.take("/"); !f.take(")"); {
		if parts = append(parts, f.value()); f.take("+") {
			plus = true
		} else if !f.sees(")") && !f.take(",") {
			f.unexpected("a comma, + or )")
		}
	}
	f.depth--
	return f.Features.Tuple(plus, parts)
}

func (f *fcfg) meaning() feature.Node {
	at, line, end := f.at, f.rest(), 1
	for end < len(line) && line[end] != '\n' && (line[end] != '>' || line[end-1] == '-' || line[end-1] == '=') {
		end++
	}
	if end == len(line) || line[end] == '\n' {
		f.fail(at, "this < is never closed; end the meaning with >")
	}
	written := line[1:end]
	if inner, isApp := strings.CutPrefix(written, "app(?"); isApp { // NLTK's old way to apply one variable to another
		written = "?" + strings.Replace(inner, ",", "(", 1)
	}
	t, fault := logic.Parse(written)
	if fault != nil {
		f.fail(at+1+fault.At, "%s", fault.Message)
	}
	n, err := f.Features.Meaning(t)
	if err != nil {
		f.fail(at, "%v", err)
	}
	f.at += end + 1
	return n
}

// goUnquote reads any kind of quote with Go's escapes, which are nearly Python's.
func goUnquote(quoted string) string {
	var b strings.Builder
	for rest := quoted[min(1, len(quoted)):max(len(quoted)-1, 0)]; rest != ""; {
		r, _, tail, err := strconv.UnquoteChar(rest, 0)
		if err != nil {
			r, tail = text.FirstRune(rest), rest[1:]
			if r == '\\' && strings.ContainsAny(rest[1:min(2, len(rest))], "'\"`") {
				r, tail = rune(rest[1]), rest[2:]
			}
		}
		b.WriteRune(r)
		rest = tail
	}
	return b.String()
}
