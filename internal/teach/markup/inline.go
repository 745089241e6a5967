package markup

// What Markdown allows within a line: escapes, emphasis, math and a little HTML.

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// inlineMarks are the characters that such markup begins with.
const inlineMarks = "\\$*`~<&"

var (
	inlineTag    = regexp.MustCompile(`^</?(?:(?i:br)|sub|sup|b|i|u|em|strong|code|span|font)(?:\s[^<>]*)?/?>`)
	inlineEntity = regexp.MustCompile(`^&#?\w+;`)
	// displayMath has a command in it, for Markdown also escapes the brackets of \[0,1\].
	displayMath = regexp.MustCompile(`^\\\[ .*\\[a-zA-Z].* \\\]$`)
	codePoint   = regexp.MustCompile(`^\\u[0-9a-fA-F]{4}`)
	// inlineTags are those that leave something behind.
	inlineTags = map[string]string{"<br": "\n", "<sub": "_", "<sup": "^"}
)

// Lookalike returns what could be taken for markup where a symbol is written, as it is or in BNF's brackets. Mostly that is nothing.
func Lookalike(symbol string) string {
	if i := strings.IndexAny(symbol, inlineMarks); i >= 0 {
		return symbol[i : i+1]
	}
	if len(symbol) <= len("strong") && inlineTag.MatchString("<"+symbol+">") {
		return "<" + symbol + ">"
	}
	return ""
}

func plainInline(s string) string {
	if !strings.ContainsAny(s, inlineMarks) {
		return s
	}
	if displayMath.MatchString(s) {
		return plainTeX(s)
	}
	var b strings.Builder
	for s != "" {
		plain, length := s[:1], 1
		if strings.IndexByte(inlineMarks, s[0]) >= 0 {
			plain, length = readInline(s)
		}
		b.WriteString(plain)
		s = s[length:]
	}
	return b.String()
}

// readInline returns what the markup at the start of some text shows, and its length. A mark that begins none shows itself.
func readInline(s string) (plain string, length int) {
	const longest = 2000
	s = s[:min(len(s), longest)]
	switch {
	case s[0] == '`':
		return "", 1
	case strings.HasPrefix(s, "**"):
		return "", 2
	case strings.HasPrefix(s, `\(`) && strings.Contains(s, `\)`):
		length = strings.Index(s, `\)`) + 2
		return plainTeX(s[:length]), length
	case s[0] == '\\':
		return readEscape(s)
	case s[0] == '$' && mathLength(s) > 0:
		return plainTeX(s[:mathLength(s)]), mathLength(s)
	case strings.HasPrefix(s, "~~") && strings.Contains(s[2:], "~~"): // What is struck out is not there.
		return "", strings.Index(s[2:], "~~") + 4
	case s[0] == '<' && inlineTag.MatchString(s):
		tag := inlineTag.FindString(s)
		name, _, _ := strings.Cut(strings.TrimRight(tag, "/>"), " ")
		return inlineTags[strings.ToLower(name)], len(tag)
	case s[0] == '&' && inlineEntity.MatchString(s):
		entity := inlineEntity.FindString(s)
		return unescape(entity), len(entity)
	}
	return s[:1], 1
}

// readEscape reads an escaped character, as Markdown or JSON has it, or a command of LaTeX's without its dollars.
func readEscape(s string) (plain string, length int) {
	if escape := codePoint.FindString(s); escape != "" {
		if character, err := strconv.Unquote(`"` + escape + `"`); err == nil {
			return character, len(escape)
		}
	}
	length = 1
	for length < len(s) && isLetter(s[length]) {
		length++
	}
	switch {
	case length > 1:
		return plainTeX(s[:length]), length
	case strings.HasPrefix(s, `\;`) || strings.HasPrefix(s, `\,`): // These are TeX's spaces.
		return " ", 2
	case len(s) > 1:
		return s[1:2], 2
	}
	return s, 1
}

// mathLength measures $x$ or $$x$$. It is 0 if the dollar is never closed.
func mathLength(s string) int {
	opening := len(s) - len(strings.TrimLeft(s, "$"))
	for i := opening; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '$':
			return i + min(opening, len(s[i:])-len(strings.TrimLeft(s[i:], "$")))
		}
	}
	return 0
}

// withoutInline returns a page with plain cells, and whether any was not plain already.
func withoutInline(typed Page) (plain Page, differs bool) {
	plain = typed
	for y, row := range typed.Rows {
		for x, cell := range row.Cells {
			s := plainInline(cell.Text)
			if s == cell.Text {
				continue
			}
			if !differs {
				plain.Rows = cloneRows(typed.Rows)
				differs = true
			}
			plain.Rows[y].Cells[x].Text = strings.TrimSpace(s)
		}
	}
	if differs {
		plain.Markup += " in Markdown"
	}
	return plain, differs
}

func cloneRows(rows []Row) []Row {
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].Cells = slices.Clone(rows[i].Cells)
	}
	return rows
}
