package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// legend explains the marks and the words of the screen.
var legend = []struct {
	term    string
	role    screen.Role
	meaning string
}{
	{"▶  ◆", screen.Strong, "what this step made, and what it was made from"},
	{"S → NP • VP", screen.Strong, "an item: the dot shows how much of the rule is matched. Its column is where it ends; the number on its right is where it began"},
	{"✓  …  ✗", screen.Strong, "an item that is complete; is waiting for a category; has just failed"},
	{"NP@0", screen.Strong, "an entry: the table's record of NP at position 0"},
	{"{1 2} …3", screen.Strong, "an entry's results (where it can end), and how many continuations wait in it"},
	{"continuation", screen.Strong, "the rest of a caller's rule: what to do with each result"},
	{"↻", screen.Bad, "a call that repeats work"},
	{"╹", screen.Bad, "on the timeline: a breakpoint or a search hit"},
	{"call", screen.Call, "a rule needs a category"},
	{"predict", screen.Predict, "the category's rules will run; expand begins one of them"},
	{"scan", screen.Scan, "a word of the rule is tried against the sentence"},
	{"result", screen.Result, "a rule is complete, so its category has an end"},
	{"replay", screen.Replay, "a continuation is resumed with a result"},
	{"loop", screen.Bad, "a call is inside itself, and nothing can stop it"},
}

// ShowHelp asks for the help, which goes back to a dialog unless that is nil.
type ShowHelp struct{ Back Dialog }

// help lists the keys, and then the legend.
type help struct {
	keys              []input.Hint
	top, room, length int
	back              Dialog
}

// Help explains the given keys, and the screen.
func Help(keys []input.Hint, back Dialog) Dialog { return &help{keys: keys, back: back} }

func (h *help) Traits(view.Scene) Traits {
	return Traits{Place: Whole, Hints: input.Hints("↑/↓", "scroll", "→", "next page", "Esc", "close")}
}

func (h *help) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	h.Draw(screen.New(s.Width, s.Height, s.ASCII), s) // measures the text
	switch key.String() {
	case "up", "k":
		h.top--
	case "down", "j":
		h.top++
	case "left", "h", "pgup":
		h.top -= h.room
	case "right", "l", "pgdown", " ":
		h.top += h.room
	case "esc", "q", "?", "enter":
		return closeAnd(h.back)
	}
	h.top = max(0, min(h.top, h.length-h.room))
	return nil
}

func (h *help) Draw(body screen.Area, _ view.Scene) {
	const keyWidth, termWidth = 36, 14
	a, table := body.Box("Keys and legend").Inset(1), h.keys
	columns := min(a.W/keyWidth, 3)
	rows := (len(table) + columns - 1) / columns
	for i, c := range table {
		x, y := i/rows*(a.W/columns), i%rows-h.top
		a.Put(x, y, screen.Accent, c.Key)
		a.Put(x+8, y, screen.Plain, c.Desc)
	}
	y := rows + 1 - h.top
	for _, entry := range legend {
		a.Put(0, y, entry.role, entry.term)
		y = a.Sub(termWidth, 0, a.W-termWidth, a.H).Paragraph(y, screen.Plain, screen.Plain, entry.meaning)
	}
	if h.room, h.length = a.H, y+h.top; y > a.H {
		body.Caption("↓ more: the marks and words on the screen")
	}
}
