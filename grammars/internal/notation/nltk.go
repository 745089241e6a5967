package notation

// NLTK's notation, as nltk.grammar.read_grammar has it: a quote runs to the next of its
// kind, with no escapes, and needs no space beside it. The reader also takes the
// patterns that chartwalk prints. It leaves any other file to the loose reader.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

const fewRules = 1000

type nltkReader struct {
	*reader
	all     []token  // of all rules, end to end
	doubted []string // names that must have rules
	// Some backslash is, or is not, an escape as chartwalk prints it.
	escaped, unescaped bool
}

// readNLTK reports whether the whole text is NLTK's. If not, it leaves the reader as it was.
func (r *reader) readNLTK() bool {
	if !strings.ContainsAny(r.text, `'"/`) {
		return false
	}
	trial := *r
	trial.source, trial.heads = &source{text: r.text, lineStarts: r.lineStarts}, map[string]spelling{}
	n := &nltkReader{reader: &trial}
	for at := 0; at < len(n.text); at++ {
		var ok bool
		if at, ok = n.line(skipBlanks(n.text, at)); !ok {
			return false
		}
	}
	if n.escaped && !n.unescaped && n.options.Notation == "" {
		r.report(Note, wholeFile, `read \ in quotes as an escape, as chartwalk prints it; --notation nltk makes it a backslash`)
		return false
	}
	for _, name := range n.doubted {
		if !n.heads[name].bare {
			return false
		}
	}
	if n.quoting {
		*r, r.notation = trial, notationNamed("nltk")
	}
	return n.quoting
}

// line reads from the start of a line, and returns the end of that or of the last that it runs on to.
func (n *nltkReader) line(at int) (end int, ok bool) {
	end = n.lineEnd(at)
	switch line := strings.TrimRight(n.text[at:end], " \t"); {
	case line == "" || line[0] == '#':
		n.noteSample(line)
		return end, true
	case line[0] == '%':
		return end, n.readsAsStart(line, at) || n.readsAsToken(line, at)
	}
	name, _, _ := strings.Cut(n.text[at:at+nltkNameLength(n.text[at:end])], "->")
	arrow := skipBlanks(n.text, at+len(name))
	if name == "" || !strings.HasPrefix(n.text[arrow:], "->") {
		return end, false
	}
	if cap(n.all)-len(n.all) < 256 {
		n.all = make([]token, 0, min(len(n.text), 1<<14))
	}
	if len(n.drafts) == fewRules { // Growing by steps would leave five times as much garbage.
		n.drafts = slices.Grow(n.drafts, min(len(n.lineStarts), strings.Count(n.text, "->"), 1<<20))
	}
	first := len(n.all)
	end, ok = n.body(arrow+2, end)
	n.heads[name] = spelling{bare: true}
	n.drafts = append(n.drafts, draft{head: token{text: name, at: at}, body: n.all[first:len(n.all):len(n.all)]})
	return end, ok
}

func (n *nltkReader) body(at, end int) (int, bool) {
	for previous := (token{kind: bar}); ; {
		from := skipBlanks(n.text, at)
		rest := n.text[from:end]
		switch {
		case rest == "":
			return end, true
		case rest[0] == '#' && from > at:
			return end, !isNumber(strings.TrimSpace(rest[1:])) && previous.kind != bar
		case strings.TrimRight(rest, " \t") == `\` && end < len(n.text):
			at, end = end+1, n.lineEnd(end+1)
			continue
		}
		t, length := n.token(rest, from)
		if t.at, t.glued = from, from == at; length == 0 {
			return end, false
		}
		// An apostrophe or a prime would look like a quote that touches a name.
		for _, pair := range [][2]token{{previous, t}, {t, previous}} {
			if t.glued && pair[0].kind == quoted && pair[1].kind == bare {
				if n.doubted = append(n.doubted, pair[1].text); strings.TrimSpace(pair[0].text) != pair[0].text || pair[0].text == "" {
					return end, false
				}
			}
		}
		if t.glued && t.kind == quoted && previous.kind == quoted && (t.text == "" || previous.text == "") {
			return end, false
		}
		n.all, previous, at = append(n.all, t), t, from+length
	}
}

func (n *nltkReader) token(rest string, at int) (token, int) {
	switch rest[0] {
	case '|':
		if strings.HasPrefix(rest, "||") {
			return token{}, 0
		}
		return token{text: "|", kind: bar}, 1
	case '\'', '"':
		word, _, closed := strings.Cut(rest[1:], rest[:1])
		if !closed {
			return token{}, 0
		}
		if strings.Contains(word, `\`) {
			n.escaped, n.unescaped = n.escaped || isEscaped(rest), n.unescaped || !isEscaped(rest) && !n.escaped
		}
		n.quoting = n.quoting || !needsQuotesAnywhere(word)
		return token{text: word, kind: quoted}, len(word) + 2
	case '[':
		length := readWeight(rest)
		return token{text: rest[:length], kind: weight}, length
	case '/':
		if t, length := n.readRegexp(rest, at); length > 0 {
			n.quoting = true
			return t, length
		}
	}
	name := rest[:nltkNameLength(rest)]
	if strings.Contains(name, "->") {
		return token{}, 0
	}
	if strings.ContainsAny(name, "/-<>") || name != "" && name[0] <= '9' {
		n.doubted = append(n.doubted, name)
	}
	return token{text: name}, len(name)
}

// isEscaped reports whether a text begins with a word as chartwalk prints it, with escapes.
func isEscaped(rest string) bool {
	field, _, _ := strings.Cut(rest, " ")
	return len(field) > 2 && quoteWord(unescape(field[1:len(field)-1])) == field
}

func nltkNameLength(s string) int {
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case isLetterByte(c) || c >= '0' && c <= '9' || c == '_' || c == '/' || i > 0 && (c == '^' || c == '<' || c == '>' || c == '-'):
		case c >= utf8.RuneSelf && isAlphanumeric(text.FirstRune(s[i:])):
			i += utf8.RuneLen(text.FirstRune(s[i:])) - 1
		default:
			return i
		}
	}
	return len(s)
}
