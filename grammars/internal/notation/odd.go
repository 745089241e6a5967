package notation

// Some files have no arrow that others know: they write S>aSb, or S - NP VP, or only S NP VP.

import (
	"regexp"
	"strings"
)

const noArrow = " "

var oddHeads = []struct {
	arrow string
	*regexp.Regexp
}{{">", oddHead(`>`)}, {"-", oddHead(`-`)}, {"–", oddHead(`–`)}, {"—", oddHead(`—`)}, {"::", oddHead(`::`)}, {noArrow, regexp.MustCompile(`^[ \t]*(<[^<>\n]+>|\pL[\pL\pN_'’$-]*)[ \t]()[ \t]*\S`)}}

// oddHead prefers an arrow with a space beside it, so that a name may hold a hyphen.
func oddHead(arrow string) *regexp.Regexp {
	return regexp.MustCompile(`^[ \t]*(<[^<>\n]+>|\pL[\pL\pN_'’-]*[ \t]|\pL[\pL\pN_'’]*)[ \t]*` + arrow + `()(?:[^>]|$)`)
}

// oddArrow returns what most lines have after their first name, if hardly any has a known arrow.
func oddArrow(content string) string {
	const sampled = 2000
	var lines []string
	known := 0
	for line := range strings.Lines(content) {
		if line = strings.TrimSpace(line); len(line) > 2 && line[0] != '#' && line[0] != '|' && !strings.HasPrefix(line, "//") && (strings.ContainsAny(line, " \t") || strings.ContainsFunc(line, func(r rune) bool { return !isAlphanumeric(r) })) {
			h, ok := readHead(line)
			if ok && h.strong || len(lines) == sampled {
				break
			}
			if lines = append(lines, line); ok {
				known++
			}
		}
	}
	if 3*known >= len(lines) || len(lines) < sampled && indexStrongArrow(content) >= 0 && hasStrongHead(content) {
		return ""
	}
	for _, odd := range oddHeads {
		heads, rules := map[string]bool{}, 0
		var bodies strings.Builder
		for _, line := range lines {
			if h, ok := readOddHead(line, odd.arrow); ok {
				heads[h.name.text], rules = true, rules+1
				bodies.WriteString(line[h.length:] + " ")
			}
		}
		if 3*rules >= 2*(len(lines)-known) && (odd.arrow != noArrow || hangTogether(heads, bodies.String())) {
			return odd.arrow
		}
	}
	return ""
}

func hasStrongHead(content string) bool {
	for line := range strings.Lines(content) {
		if h, ok := readHead(line); ok && h.strong {
			return true
		}
	}
	return false
}

// hangTogether tells rules without arrows from prose: nearly every first symbol is used by some line.
func hangTogether(heads map[string]bool, bodies string) bool {
	used := 0
	for name := range heads {
		if strings.Contains(bodies, name) {
			used++
		}
	}
	return used > 0 && 4*(used+1) >= 3*len(heads)+1
}

func readOddHead(s, arrow string) (head, bool) {
	for _, odd := range oddHeads {
		if odd.arrow != arrow {
			continue
		}
		found := odd.FindStringSubmatchIndex(s[:min(len(s), 200)])
		if found == nil {
			break
		}
		h := head{name: token{text: straightenPrimes(strings.TrimSpace(s[found[2]:found[3]])), at: found[2]}, arrow: arrow, strong: true, length: found[4]}
		if name, length := readAngled(h.name.text); length > 0 {
			h.name.text, h.name.kind = name, angled
		}
		return h, true
	}
	return head{}, false
}

// spacesAreBars reads "S AB BC a", where each run of one-letter symbols is an alternative.
func (r *reader) spacesAreBars() {
	runs := false
	for _, d := range r.drafts {
		for _, t := range d.body {
			if runs = runs || t.kind == bare && !r.isCategory(t) && r.hidesCategory(t, true); t.kind == bar {
				return
			}
		}
	}
	for i, d := range r.drafts {
		if body := withoutWeight(d.body); runs && len(body) > 1 {
			r.drafts[i].body = nil
			for _, t := range d.body {
				r.drafts[i].body = append(r.drafts[i].body, token{text: "|", at: t.at, kind: bar}, t)
			}
			r.drafts[i].body = r.drafts[i].body[1:]
			r.report(Note, d.head.at, "read the spaces as bars between alternatives, since the symbols are run together")
		}
	}
}
