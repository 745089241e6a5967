package notation

// Rules are often pasted with what stood around them. That is blanked out here,
// byte for byte, so that every line and column stays where it was.

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"chartwalk/internal/base/text"
)

const wideBrackets = "＜＞［］｛｝（）"

var (
	pythonOpening  = regexp.MustCompile(`(?m)^[^\n'"<#]*fromstring\(\s*r?(?:"""|''')`)
	pythonWrapping = regexp.MustCompile(pythonOpening.String() + `|(?:"""|''')\s*\).*$|^(?:>>>|\.\.\.) `)
	angledHead     = regexp.MustCompile(`(?m)^[ \t]*[<＜][^<>＞\n]+[>＞]`)
	quotedOrWide   = regexp.MustCompile(`<(?:\\.|[^<>＜＞\n])*>|'(?:\\.|[^'\n])*'|"[^"\n]*"|‘[^’\n]*’|“[^”\n]*”|[` + wideBrackets + `]`)
	setOpening     = regexp.MustCompile(`(?:^|\n)[ \t]*((?:[\pL\pN_ ]+[=:]\s*)?\{)\s*[^\s{]+[ \t]*$`)
	setClosing     = regexp.MustCompile(`\}[ \t]*[.,;)]?[ \t]*(?:\n|$)`)
	spacedName     = regexp.MustCompile(`(?m)^[ \t]*(\pL[\pL\d]*(?: \pL[\pL\d]*){1,5})[ \t]*=[^;]*["',|][^;]*;`)
)

func (r *reader) unwrap() {
	if strings.Contains(r.text, "\xef") && angledHead.MatchString(r.text) { // Full-width forms begin with that byte.
		r.source = newSource(narrowBrackets(r.text))
	}
	content := []byte(r.text)
	blank := func(from, to int) {
		for i := from; i < to; i++ {
			if content[i] != '\n' {
				content[i] = ' '
			}
		}
	}
	switch {
	case strings.Contains(r.text, "fromstring(") && pythonOpening.MatchString(r.text):
		for _, match := range pythonWrapping.FindAllStringIndex(r.text, -1) {
			blank(match[0], match[1])
		}
	case strings.Contains(r.text, "{") && r.blankSetBraces(blank):
	case strings.Contains(r.text, ";") && !strings.Contains(r.text, "->") && !strings.Contains(r.text, "::="):
		content = []byte(r.joinSpacedNames())
	}
	r.text = string(content)
}

// narrowBrackets turns the full-width brackets of East Asian BNF into ASCII's. Columns count characters, so they stay.
func narrowBrackets(content string) string {
	return quotedOrWide.ReplaceAllStringFunc(content, func(match string) string {
		if match[0] == '<' || isQuote(text.FirstRune(match)) {
			return match
		}
		return width.Narrow.String(match)
	})
}

// blankSetBraces takes the rules out of "P = { ... }", and reports whether they were in one.
func (r *reader) blankSetBraces(blank func(from, to int)) bool {
	first := indexStrongArrow(r.text)
	opening := setOpening.FindStringSubmatchIndex(r.text[:max(first, 0)])
	if opening == nil {
		return false
	}
	last := first
	for at := first; at < len(r.text); at = r.lineEnd(at) + 1 {
		if indexStrongArrow(r.text[at:r.lineEnd(at)]) >= 0 {
			last = at
		}
	}
	for _, closing := range setClosing.FindAllStringIndex(r.text[last:], 100) {
		if inside := r.text[opening[3] : last+closing[0]]; strings.Count(inside, "{") == strings.Count(inside, "}") && !strings.Contains(inside, "}\n{") {
			blank(opening[2], opening[3])
			blank(last+closing[0], last+closing[1])
			return true
		}
	}
	return false
}

// joinSpacedNames turns ISO EBNF's "natural number" into natural_number, outside quotes.
func (r *reader) joinSpacedNames() string {
	const most = 500
	var names []string
	for _, match := range spacedName.FindAllStringSubmatch(r.text, most) {
		names = append(names, match[1])
	}
	if len(names) == 0 {
		return r.text
	}
	slices.SortStableFunc(names, func(a, b string) int { return len(b) - len(a) })
	r.report(Note, wholeFile, "joined the parts of names such as %q with underscores", names[0])
	return regexp.MustCompile(`"[^"\n]*"|'[^'\n]*'|`+strings.Join(names, "|")).ReplaceAllStringFunc(r.text, func(match string) string {
		if isQuote(text.FirstRune(match)) {
			return match
		}
		return strings.ReplaceAll(match, " ", "_")
	})
}
