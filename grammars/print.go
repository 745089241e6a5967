package grammars

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

// Label returns a symbol as a rule shows it: a word in quotes, a category bare.
func (g *Grammar) Label(s Symbol) string {
	name := g.Name(s)
	switch {
	case s.IsWord():
		return quoteWord(name)
	case strings.Contains(name, " ") && !strings.HasPrefix(name, "("):
		return "<" + name + ">"
	}
	return name
}

// String returns the grammar as a file that reads back as the same grammar: in
// NLTK's notation, or in BNF if some name needs its brackets.
func (g *Grammar) String() string {
	bracketed := false
	for category, name := range g.categories.list {
		bracketed = bracketed || !isPlainName(name) || len(g.rulesOf[category]) == 0
	}
	spell := func(s Symbol) string {
		switch {
		case s.IsWord():
			return quoteWord(g.Name(s))
		case bracketed:
			return "<" + escape(g.Name(s), "<>⟨⟩") + ">"
		}
		return g.Name(s)
	}
	var b strings.Builder
	if g.start != g.rules[0].Category {
		b.WriteString("%start " + spell(g.start) + "\n")
	}
	for i, rule := range g.rules {
		if i == 0 || g.rules[i-1].Category != rule.Category {
			b.WriteString(spell(rule.Category) + " ->")
		}
		for _, s := range rule.RHS {
			b.WriteString(" " + spell(s))
		}
		if len(rule.RHS) == 0 {
			b.WriteString(" ''")
		}
		if g.weighted {
			b.WriteString(" [" + strconv.FormatFloat(rule.Weight, 'g', -1, 64) + "]")
		}
		if i+1 < len(g.rules) && g.rules[i+1].Category == rule.Category {
			b.WriteString(" |")
		} else {
			b.WriteString("\n")
		}
	}
	return b.String()
}

func isPlainName(name string) bool {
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
		case r == '\\' || strings.ContainsRune(special, r):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// RuleText returns one of Rules in full, as in "NP -> Det N".
func (g *Grammar) RuleText(rule int) string {
	rhs := strings.Join(text.Map(g.rules[rule].RHS, g.Label), " ")
	return g.Label(g.rules[rule].Category) + " -> " + cmp.Or(rhs, "''")
}
