package handwriting

// A dotted rule is read by trying the grammar's own rules against the text. That
// settles what no tokenizer could: whether a dot, a star or a number is a word.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// Longer marks come before their prefixes. Word processors keep some symbols among the private characters.
var (
	arrows = []string{
		"--->", "-->", "->", "→", "⟶", "::=", "==>", "=>", "⇒", "⟹", "–>", "—>", "−>", "－＞", "➔", "➝", "➞", "↦",
		`\longrightarrow`, `\rightarrow`, `\to`, "\uf0ae", "\uf0e0",
	}
	noteArrows = slices.Concat([]string{"<--", "<-", "←", "⇐"}, arrows)
	weakArrows = []string{":=", "=", ":", ">", "—", "–", "-"}
	bullets    = []string{
		"•", "·", "∙", "●", "⋅", "◦", "∘", "▪", "■", "○", "・", "⚫", "‧", "⏺", "◆", "♦", "\uf0b7",
		`\bullet`, `\cdot`, `\textbullet`,
	}
	dots = slices.Concat(bullets, []string{
		"[.]", "(.)", "<.>", "<dot>", "[dot]", "(dot)", "DOT",
		".", "．", "*", "∗", "@", "°", "^", "_", "$", "#", "!", "|", "o",
	})
	empties    = []string{"ε", "ϵ", "𝜀", "λ", "Λ", `\varepsilon`, `\epsilon`, "epsilon", "eps", "lambda", "''", `""`, "<empty>", "empty", "∅"}
	endMarkers = []string{"$", "#", "⊣", "EOF"}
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

func skipSpace(s string) string {
	for s != "" && (s[0] == ' ' || s[0] == '\t') {
		s = s[1:]
	}
	return s
}

// matcher finds the rules that some text begins with.
type matcher struct {
	grammar *grammars.Grammar
	glued   bool // symbols may touch, as in aSb
	fold    bool // letter case does not count
}

func (m matcher) cut(s, name string) (string, bool) {
	if m.fold && len(s) >= len(name) && strings.EqualFold(s[:len(name)], name) {
		return s[len(name):], true
	}
	return strings.CutPrefix(s, name)
}

// symbol returns what follows a symbol, written bare or in any quotes.
func (m matcher) symbol(s string, symbol grammars.Symbol) (string, bool) {
	name := m.grammar.Name(symbol)
	if rest, ok := m.cut(s, name); ok {
		runsOn := inName(text.LastRune(name)) && inName(text.FirstRune(rest))
		if m.glued || !runsOn {
			return rest, true
		}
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
	if !strings.ContainsAny(s[:1], `'"<`) { // Only these begin a label that has escapes.
		return s, false
	}
	return m.cut(s, m.grammar.Label(symbol))
}

// noDot is the dot of a rule that is written without one.
const noDot = -1

// rightSide yields each way to read some symbols, with at most one dot among them, and the text that is left.
func (m matcher) rightSide(s string, rhs []grammars.Symbol, yield func(dot int, rest string)) {
	if len(rhs) == 0 {
		s, _ = cutAny(skipSpace(s), empties)
	}
	for dot := 0; ; dot++ {
		if rest, ok := cutDot(skipSpace(s)); ok {
			if rest, ok := m.symbols(rest, rhs, dot); ok {
				yield(dot, rest)
			}
		}
		if dot == len(rhs) {
			yield(noDot, s)
			return
		}
		rest, ok := m.symbol(skipSpace(s), rhs[dot])
		if !ok {
			return
		}
		s = rest
	}
}

func cutDot(s string) (rest string, ok bool) {
	rest, ok = cutAny(s, dots)
	beginsWord := ok && s[0] == 'o' && rest != "" && rest[0] != ' '
	return rest, ok && !beginsWord
}

// symbols returns what follows those of a right side that stand after its dot.
func (m matcher) symbols(s string, rhs []grammars.Symbol, dot int) (rest string, ok bool) {
	if rest, ok := cutAny(skipSpace(s), empties); ok && len(rhs) == 0 {
		return rest, true
	}
	for _, symbol := range rhs[dot:] {
		s, ok = m.symbol(skipSpace(s), symbol)
		if !ok {
			return s, false
		}
	}
	return s, true
}

// lastName finds where the category that some text ends with begins. If there is none, it finds the last word.
func (m matcher) lastName(s string) (start int, category grammars.Symbol, ok bool) {
	const longestName = 120
	for start := max(0, len(s)-longestName); start < len(s); start++ {
		withinName := inName(text.LastRune(s[:start])) && inName(text.FirstRune(s[start:]))
		if withinName || s[start] == ' ' || !utf8.RuneStart(s[start]) {
			continue
		}
		if category, ok := m.category(s[start:]); ok {
			return start, category, true
		}
	}
	return strings.LastIndexAny(s, " \t,;:([{|\"") + 1, 0, false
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
