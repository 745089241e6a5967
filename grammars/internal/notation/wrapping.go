package notation

// Rules are often pasted with what stood around them. That is blanked out here,
// byte for byte, so that every line and column stays where it was.

import (
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

var (
	pythonOpening  = regexp.MustCompile(`(?m)^[^\n'"<#]*fromstring\(\s*r?(?:"""|''')`)
	pythonWrapping = regexp.MustCompile(pythonOpening.String() + `|(?:"""|''')\s*\).*$|^(?:>>>|\.\.\.) `)
	yaccDivider    = regexp.MustCompile(`(?m)^%%[ \t]*$`)
	yaccStart      = regexp.MustCompile(`(?m)^%start\b.*$`)
	// yaccCode matches a quoted word too, so that a brace in one is passed over.
	yaccCode   = regexp.MustCompile(`'(?:\\.|[^'\n])*'|"(?:\\.|[^"\n])*"|/\*(?s:.*?)\*/|[{}]|%prec\s+\S+`)
	spacedName = regexp.MustCompile(`(?m)^[ \t]*(\pL[\pL\d]*(?: \pL[\pL\d]*){1,5})[ \t]*=[^;]*["',|][^;]*;`)
)

func (r *reader) unwrap() {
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
	case strings.Contains(r.text, "%%") && yaccDivider.MatchString(r.text):
		r.blankYacc(blank)
	case strings.Contains(r.text, ";") && !strings.Contains(r.text, "->") && !strings.Contains(r.text, "::="):
		content = []byte(r.joinSpacedNames())
	}
	r.text = string(content)
}

func (r *reader) blankYacc(blank func(from, to int)) {
	dividers := append(yaccDivider.FindAllStringIndex(r.text, 2), []int{len(r.text), len(r.text)})
	from, to := dividers[0][1], dividers[1][0]
	if !strings.ContainsAny(r.text[from:to], ":") {
		return // The rules are not between the dividers, so this is not yacc.
	}
	r.report(Note, wholeFile, "read as yacc, without its declarations, precedences and actions")
	if start := yaccStart.FindStringIndex(r.text[:from]); start != nil {
		blank(0, start[0])
		blank(start[1], from)
	} else {
		blank(0, from)
	}
	blank(to, len(r.text))
	depth, opened := 0, 0
	for _, match := range yaccCode.FindAllStringIndex(r.text[from:to], -1) {
		switch at := from + match[0]; {
		case r.text[at] == '%':
			blank(at, from+match[1])
		case r.text[at] == '{':
			if depth++; depth == 1 {
				opened = at
			}
		case r.text[at] == '}' && depth > 0:
			if depth--; depth == 0 {
				blank(opened, at+1)
			}
		}
	}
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
