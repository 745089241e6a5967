package handwriting

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// A dotted rule is read by trying the grammar's own rules against the text. That
// settles what no tokenizer could: whether a dot, a star or a number is a word.

// Longer marks come before their prefixes.
var (
	arrows     = []string{"--->", "-->", "->", "→", "⟶", "::=", "==>", "=>", "⇒", "⟹", "–>", "—>", "−>", "➔", "➝", "➞", "↦", `\longrightarrow`, `\rightarrow`, `\to`, "&rarr;", "\uf0ae", "\uf0e0"}
	weakArrows = []string{":=", "=", ":", ">", "—", "–", "-"}
	bullets    = []string{"•", "·", "∙", "●", "⋅", "◦", "∘", "▪", "■", "○", "・", "⚫", "‧", "⏺", "◆", "♦", `\bullet`, `\cdot`, `\textbullet`, "&bull;", "\uf0b7"}
	dots       = append(slices.Clone(bullets), "[.]", "(.)", "<.>", "<dot>", "[dot]", "(dot)", "DOT", ".", "*", "@", "°", "^", "_", "$", "#", "!", "|", "o")
	empties    = []string{"ε", "ϵ", "𝜀", "λ", `\varepsilon`, `\epsilon`, "epsilon", "eps", "lambda", "''", `""`, "<empty>", "∅"}
	quotes     = [][2]string{{"'", "'"}, {`"`, `"`}, {"‘", "’"}, {"“", "”"}, {"’", "’"}, {"<", ">"}, {"⟨", "⟩"}}
)

func cutAny(s string, marks []string) (rest string, ok bool) {
	for _, mark := range marks {
		if len(s) > 0 && s[0] == mark[0] && strings.HasPrefix(s, mark) {
			return s[len(mark):], true
		}
	}
	return s, false
}

func inName(r rune) bool {
	return r != utf8.RuneError && (unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r))
}

func skipSpace(s string) string { return strings.TrimLeft(s, " \t") }

// matcher finds the rules that some text begins with.
type matcher struct {
	grammar *grammars.Grammar
	fold    bool // letter case does not count
	glued   bool // symbols may touch, as in aSb
}

func (m matcher) cut(s, name string) (string, bool) {
	if len(s) >= len(name) && (s[:len(name)] == name || m.fold && strings.EqualFold(s[:len(name)], name)) {
		return s[len(name):], true
	}
	return s, false
}

// symbol returns what follows a symbol, written bare or in any quotes.
func (m matcher) symbol(s string, symbol grammars.Symbol) (string, bool) {
	name := m.grammar.Name(symbol)
	if rest, ok := m.cut(s, name); ok && (m.glued || !inName(text.LastRune(name)) || !inName(text.FirstRune(rest))) {
		return rest, true
	}
	if s == "" || inName(text.FirstRune(s)) {
		return s, false
	}
	for _, quote := range quotes {
		if inside, ok := strings.CutPrefix(s, quote[0]); ok {
			if rest, ok := m.cut(inside, name); ok && strings.HasPrefix(rest, quote[1]) {
				return rest[len(quote[1]):], true
			}
		}
	}
	return m.cut(s, m.grammar.Label(symbol))
}

// reading is a right side found in some text, with a dot of -1 if it has none.
type reading struct {
	dot  int
	rest string
}

// rightSide yields each way to read some symbols, and at most one dot among them.
func (m matcher) rightSide(s string, rhs []grammars.Symbol, yield func(reading)) {
	for dot := 0; ; dot++ {
		s = skipSpace(s)
		if len(rhs) == 0 {
			s, _ = cutAny(s, empties)
			s = skipSpace(s)
		}
		if rest, ok := cutAny(s, dots); ok && (s[0] != 'o' || strings.HasPrefix(rest+" ", " ")) {
			if len(rhs) == 0 {
				rest, _ = cutAny(skipSpace(rest), empties)
			}
			if rest, ok = m.symbols(rest, rhs[dot:]); ok {
				yield(reading{dot, rest})
			}
		}
		if dot == len(rhs) {
			yield(reading{-1, s})
			return
		}
		var ok bool
		if s, ok = m.symbol(s, rhs[dot]); !ok {
			return
		}
	}
}

func (m matcher) symbols(s string, symbols []grammars.Symbol) (rest string, ok bool) {
	for _, symbol := range symbols {
		if s, ok = m.symbol(skipSpace(s), symbol); !ok {
			return s, false
		}
	}
	return s, true
}

// lastName splits off the category that some text ends with. If there is none, it splits off the last word.
func (m matcher) lastName(s string) (before, name string, category grammars.Symbol, ok bool) {
	const longestName = 120
	s = strings.TrimRight(s, " \t")
	for from := max(0, len(s)-longestName); from < len(s); from++ {
		if inName(text.LastRune(s[:from])) && inName(text.FirstRune(s[from:])) || s[from] == ' ' || !utf8.RuneStart(s[from]) {
			continue
		}
		if category, ok = m.category(s[from:]); ok {
			return s[:from], s[from:], category, true
		}
	}
	from := strings.LastIndexAny(s, " \t,;:([{|\"") + 1
	return s[:from], s[from:], 0, false
}

func (m matcher) category(name string) (grammars.Symbol, bool) {
	if category, ok := m.grammar.Category(name); ok {
		return category, true
	}
	if name[0] == '\'' || name[0] == '"' {
		return m.grammar.Category(strings.Trim(name, `'"`))
	}
	if m.fold {
		i := slices.IndexFunc(m.grammar.Categories(), func(other string) bool { return strings.EqualFold(name, other) })
		return grammars.Symbol(max(i, 0)), i >= 0
	}
	return 0, false
}
