package screen

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"chartwalk/internal/base/text"
)

// Render returns the canvas as lines, passing each run of one role through paint.
// Without paint the lines are plain, and lose their trailing spaces.
func (a Area) Render(paint func(Role, string) string) string {
	lines := make([]string, a.H)
	var line, run strings.Builder
	for y := range lines {
		line.Reset()
		row := a.cells[y*a.width:][:a.width]
		for x, c := range row {
			if paint == nil {
				line.WriteString(c.text)
				continue
			}
			if run.WriteString(pinned(c.text, x)); x+1 == len(row) || row[x+1].role != c.role {
				line.WriteString(paint(c.role, text.KeepOrder(run.String())))
				run.Reset()
			}
		}
		if lines[y] = line.String(); paint == nil {
			lines[y] = text.KeepOrder(strings.TrimRight(lines[y], " "))
		}
	}
	return strings.Join(lines, "\n")
}

// pinned returns a character in a form that ends at the same column on every
// terminal, and that Bubble Tea, which measures it as a whole, finds as wide.
func pinned(character string, x int) string {
	if len(character) <= 3 { // A cluster whose width is in doubt has more bytes than that.
		return character
	}
	_, whole, most := text.FirstCell(character)
	if whole == most && !strings.ContainsRune(character, '\ufe0f') {
		return character
	}
	to := func(x int) string { return ansi.CursorHorizontalAbsolute(x + 1) }
	return ansi.EraseCharacter(most) + to(x+whole) + strings.Repeat(" ", most-whole) + to(x) + character + to(x+most)
}
