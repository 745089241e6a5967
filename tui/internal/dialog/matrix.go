package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
	"chartwalk/trace/forest"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// matrix gives a structure the whole screen, in as many columns as it needs.
type matrix struct {
	title     string
	lines     []string
	top, room int
}

// Matrix shows the features of a tree's node or, if that is nil, of the selected or current item.
func Matrix(s view.Scene, node *forest.Tree) tea.Msg {
	if s.Grammar.Features() == nil {
		return desk.Say("This grammar has no features. Press o and open agreement to see some.")
	}
	title, lines := view.Matrix(s, node, s.Width-3)
	if lines == nil {
		return desk.Say("Select an item or a phrase first, with ↑ ↓ or the mouse.")
	}
	return &matrix{title: title, lines: lines}
}

func (*matrix) Traits(view.Scene) Traits {
	return Traits{Place: Whole, Hints: input.Hints("↑/↓", "scroll", "Esc", "close")}
}

func (m *matrix) Key(_ view.Scene, key tea.KeyMsg) tea.Msg {
	switch key.String() {
	case "down", "j", "pgdown":
		m.top = max(0, min(m.top+m.room/2, len(m.lines)-m.room))
	case "up", "k", "pgup":
		m.top = max(0, m.top-m.room/2)
	default:
		return Close{}
	}
	return nil
}

func (m *matrix) Draw(body screen.Area, _ view.Scene) {
	width := 0
	for _, line := range m.lines {
		width = max(width, body.Width(line)+2)
	}
	m.room = max(1, (body.W-1)/width) * (body.H - 1)
	a := body.Inset(1).Heading(m.title, map[bool]string{true: "↓ more"}[m.top+m.room < len(m.lines)])
	for i, line := range m.lines[m.top:min(len(m.lines), m.top+m.room)] {
		a.Put(i/a.H*width, i%a.H, screen.Plain, line)
	}
}
