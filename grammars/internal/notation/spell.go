package notation

import (
	"fmt"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

// The inverse of lexeme.go: how to write a symbol so that it reads back.

// Label returns a symbol as a rule shows it: a word in quotes, a category bare.
func Label(name string, isWord bool) string {
	switch {
	case isWord:
		return quoteWord(name)
	case strings.Contains(name, " ") && !strings.HasPrefix(name, "("):
		return "<" + name + ">"
	}
	return name
}

// undefinedMark begins a name that has no rule, and would otherwise be read as a word or as empty.
const undefinedMark = `\?`

// Angled writes any name as a category of BNF.
func Angled(name string, defined bool) string {
	mark := ""
	if !defined && (!unicode.IsLetter(text.FirstRune(name)) || strings.Contains(name, "|") || isEmptyMark(name) || strings.EqualFold(name, "empty")) {
		mark = undefinedMark
	}
	return "<" + mark + escape(name, "<>⟨⟩") + ">"
}

// IsPlainName reports whether a category's name reads back without angle brackets.
func IsPlainName(name string) bool {
	for i, r := range strings.TrimRight(name, "'") {
		if !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r) && r != '_' && r != '-') {
			return false
		}
	}
	return !strings.HasPrefix(name, "'") && !isEmptyMark(name)
}

func quoteWord(word string) string {
	if strings.ContainsAny(word, singleQuotes) && !strings.ContainsAny(word, doubleQuotes) {
		return `"` + escape(word, "") + `"`
	}
	return "'" + escape(word, singleQuotes) + "'"
}

func isAccent(r rune) bool { return r >= '\u0300' && r <= '\u036f' }

// escape is the inverse of unescape.
func escape(s, special string) string {
	var b strings.Builder
	exposed := true // An accent here would join the bracket or the escape before it.
	for _, r := range s {
		switch exposed = text.IsControl(r) || exposed && isAccent(r); {
		case exposed:
			fmt.Fprintf(&b, `\u%04x`, r)
		case strings.Contains(special, "<") && strings.ContainsRune(wideBrackets, r): // Outside quotes they would be narrowed.
			fmt.Fprintf(&b, `\u%04x`, r)
			exposed = true
		case r == '\\' || strings.ContainsRune(special, r):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
