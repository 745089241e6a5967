package notation

// Some files have no arrow that others know: they write S>aSb, or S - NP VP, or only S NP VP.

import (
	"regexp"
	"strings"
	"sync"
)

const noArrow = " "

type oddForm struct {
	arrow string
	*regexp.Regexp
}

// oddHeads are seldom needed, and would add a millisecond to every start of the program.
var oddHeads = sync.OnceValue(func() []oddForm {
	return []oddForm{{">", oddHead(`>`)}, {"-", oddHead(`-`)}, {"–", oddHead(`–`)}, {"—", oddHead(`—`)}, {"::", oddHead(`::`)}, {noArrow, regexp.MustCompile(`^[ \t]*(<[^<>\n]+>|\pL[\pL\pN_'’$-]*)[ \t]()[ \t]*\S`)}}
})

// categoryLike tells a rule with no arrow from a sentence, by its capitals or its weight.
var categoryLike = regexp.MustCompile(`^(?:\p{Lu}[^\p{Ll}\s]*|Det|Adj|Adv|Aux|Prep|Noun|Verb)\s|\s-?\d*\.\d+$`)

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
			lines = append(lines, line)
			halfOfDoubleColon := h.arrow == ":" && strings.HasPrefix(line[h.length:], ":")
			if ok && !halfOfDoubleColon {
				known++
			}
		}
	}
	if 3*known >= len(lines) || len(lines) < sampled && indexStrongArrow(content) >= 0 && hasStrongHead(content) {
		return ""
	}
	for _, odd := range oddHeads() {
		heads, rules := map[string]bool{}, 0
		var bodies strings.Builder
		for _, line := range lines {
			if h, ok := readOddHead(line, odd.arrow); ok {
				if heads[h.name.text] = true; odd.arrow != noArrow || h.name.kind == angled || categoryLike.MatchString(line) {
					rules++
				}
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
	for _, odd := range oddHeads() {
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

// skipArrowlessHeader returns where the rules begin. With no arrow to mark them, a list of all the categories tells.
func (s *scanner) skipArrowlessHeader() (end int) {
	var listed map[string]bool
	for i := 0; s.odd == noArrow && i < min(len(s.lineStarts), 6); i++ {
		at, categories := s.lineStarts[i], map[string]bool{}
		symbols := symbolsIn(s.text[at:s.lineEnd(at)])
		for _, symbol := range symbols {
			if s.known[symbol] {
				categories[symbol] = true
			}
		}
		if len(categories) >= 5 && 4*len(categories) >= 3*len(s.known) {
			end, listed = s.lineEnd(at)+1, categories
		} else if at == end && end > 0 && len(symbols) > 0 && !listed[symbols[0]] { // the words
			end = s.lineEnd(at) + 1
		}
	}
	if end > 0 {
		s.report(Note, 0, "skipped lines 1 to %d as lists of symbols", s.line(end-1))
	}
	return end
}

// runTogether cuts a token into two or more categories, longest first, or returns nil.
func (r *reader) runTogether(t token) []token {
	const longest = 60
	tails := map[int][]token{len(t.text): {}}
	for from := len(t.text) - 1; from >= 0 && len(t.text) < longest; from-- {
		for to := len(t.text); to > from && tails[from] == nil; to-- {
			if tails[to] != nil && r.heads[t.text[from:to]].bare {
				tails[from] = append([]token{t.slice(from, to)}, tails[to]...)
			}
		}
	}
	if t.kind != bare || len(tails[0]) < 2 {
		return nil
	}
	return tails[0]
}

// spacesAreBars reads "S AB BC a", where each run of symbols is an alternative.
func (r *reader) spacesAreBars() {
	runs, spaces := false, false
	for _, d := range r.drafts {
		spaces = spaces || len(withoutWeight(d.body)) > 1
		for _, t := range d.body {
			if runs = runs || r.lettered && t.kind == bare && !r.isCategory(t) && r.hidesCategory(t, true) || r.runTogether(t) != nil; t.kind == bar {
				return
			}
		}
	}
	if !runs {
		return
	}
	for i, d := range r.drafts {
		var body []token
		for j, t := range d.body {
			if j > 0 && t.kind != weight {
				body = append(body, token{text: "|", at: t.at, kind: bar})
			}
			if pieces := r.runTogether(t); pieces != nil && !r.lettered {
				body = append(body, pieces...)
			} else {
				body = append(body, t)
			}
		}
		r.drafts[i].body = body
	}
	if spaces {
		r.report(Note, wholeFile, "read the spaces in a rule as bars, since its symbols are run together")
	}
}
