package view_test

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
)

// picture is what a view has drawn, and what it has written beside the sentence.
type picture struct {
	screen.Area
	margin string
}

func (p picture) String() string {
	drawn := strings.TrimRight(p.Render(nil), "\n")
	if p.margin == "" {
		return drawn
	}
	return drawn + "\nmargin: " + strings.Join(strings.Fields(p.margin), " ")
}

// stretch is some cells of one line that have the same role.
type stretch struct {
	x, y int
	role screen.Role
	text string
}

func (p picture) stretches() (all []stretch) {
	x, y := 0, 0
	p.Render(func(role screen.Role, s string) string {
		all = append(all, stretch{x, y, role, s})
		x += text.Width(s)
		if x == p.W {
			x, y = 0, y+1
		}
		return ""
	})
	return all
}

func (s stretch) isReversed() bool { return s.role&screen.Reversed != 0 }

func (p picture) isReversedAt(x, y int) bool {
	return slices.ContainsFunc(p.stretches(), func(s stretch) bool {
		return s.isReversed() && s.y == y && s.x <= x && x < s.x+text.Width(s.text)
	})
}

// reversed returns the text that is shown as selected or current, with single spaces.
func (p picture) reversed() string {
	var b strings.Builder
	for _, s := range p.stretches() {
		if s.isReversed() {
			b.WriteString(s.text)
		} else {
			b.WriteString(" ")
		}
	}
	return strings.Join(strings.Fields(b.String()), " ")
}

var roleNames = [screen.Roles]string{
	"plain", "faint", "line", "strong", "accent", "call", "predict", "scan", "result", "replay", "bad",
}

// roles lists the text of each role but that of plain text and lines.
func (p picture) roles() (lines []string) {
	var texts [screen.Roles][]string
	for _, s := range p.stretches() {
		if trimmed := strings.TrimSpace(s.text); trimmed != "" {
			role := s.role &^ screen.Reversed
			texts[role] = append(texts[role], "‹"+trimmed+"›")
		}
	}
	for role := range screen.Roles {
		if role != screen.Plain && role != screen.Line && texts[role] != nil {
			lines = append(lines, fmt.Sprintf("%s: %s", roleNames[role], strings.Join(texts[role], " ")))
		}
	}
	return lines
}
