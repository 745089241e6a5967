package screen

import "strings"

// Wrap breaks text into lines of the area's width, at spaces and at newlines. It
// keeps a [dotted rule] on one line if it can.
func (a Area) Wrap(s string) []string { return a.WrapFrom(0, s) }

// WrapFrom is Wrap for text whose first line begins at x.
func (a Area) WrapFrom(x int, s string) (lines []string) {
	for paragraph := range strings.SplitSeq(s, "\n") {
		line, width := "", x
		x = 0
		for _, word := range a.unbreakable(paragraph) {
			w := a.Width(word)
			if width > 0 && width+min(len(line), 1)+w > a.W {
				lines, line, width = append(lines, line), "", 0
			}
			if line != "" {
				line, width = line+" ", width+1
			}
			line, width = line+word, width+w
		}
		lines = append(lines, line)
	}
	return lines
}

func (a Area) unbreakable(paragraph string) (words []string) {
	for rest := strings.TrimSpace(paragraph); rest != ""; rest = strings.TrimLeft(rest, " ") {
		length := dottedRuleLength(rest)
		if length > 0 && a.Width(rest[:length]) > min(a.W/2, 26) {
			length = 0
		}
		if space := strings.IndexByte(rest[length:], ' '); space >= 0 {
			length += space
		} else {
			length = len(rest)
		}
		word := rest[:length]
		for a.W > 1 && a.Width(word) > a.W { // too long for any line
			cut := a.fitting(word)
			words, word = append(words, word[:cut]), word[cut:]
		}
		words, rest = append(words, word), rest[length:]
	}
	return words
}

// Prefix returns as much of s as fits in some width, and at least one character.
func (a Area) Prefix(s string, width int) string {
	a.W = width
	return s[:a.fitting(s)]
}

// fitting returns how many bytes of s fit on a line; at least one character does.
func (a Area) fitting(s string) int {
	width := 0
	for rest := s; rest != ""; {
		_, _, after := firstCharacter(rest)
		if width += a.Width(rest[:len(rest)-len(after)]); width > a.W && rest != s {
			return len(s) - len(rest)
		}
		rest = after
	}
	return len(s)
}

// dottedRuleLength measures the "[A → B • C]" that s begins with, or returns 0.
func dottedRuleLength(s string) int {
	if s[0] != '[' {
		return 0
	}
	end := strings.IndexByte(s, ']')
	if end < 0 || !strings.Contains(s[:end], " → ") {
		return 0
	}
	return end + 1
}

// Paragraph writes wrapped text from line y down, with its dotted rules in the
// role emphasis, and returns the next free line.
func (a Area) Paragraph(y int, role, emphasis Role, s string) int {
	return a.ParagraphFrom(0, y, role, emphasis, s)
}

// ParagraphFrom is Paragraph for text whose first line begins at x.
func (a Area) ParagraphFrom(x, y int, role, emphasis Role, s string) int {
	lines := a.WrapFrom(x, s)
	for i, line := range lines {
		if y+i == a.H-1 && i+1 < len(lines) {
			line += " " + lines[i+1] + "…"
		}
		for line != "" && y+i < a.H {
			length, r := dottedRuleLength(line), emphasis
			if length == 0 {
				length, r = len(line), role
				if next := strings.IndexByte(line[1:], '['); next >= 0 {
					length = next + 1
				}
			}
			x, line = a.Put(x, y+i, r, line[:length]), line[length:]
		}
		x = 0
	}
	return y + len(lines)
}
