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
	{"0 Kim 1", screen.Strong, "positions are the gaps between words"},
	{"↑ NP?  ╰NP╯", screen.Strong, "under the sentence: where a category is being looked for; where it was found"},
	{"S → NP • VP", screen.Strong, "an item: a rule with a dot after what is matched. It is listed under the position of its dot, with where it began on its right"},
	{"▶  ◆", screen.Strong, "what this step made, and what it was made from; in the grammar, ▶ is the running rule"},
	{"✓  …", screen.Strong, "an item that is complete; one that waits for the category after its dot"},
	{"✗  ✗2", screen.Strong, "a dead end, an item that cannot match the next word; how many a position has. d lists them"},
	{"NP@0", screen.Strong, "an entry: the table's record of NP at position 0"},
	{"{1 2} …3", screen.Strong, "an entry's results (where it can end), and how many continuations wait in it"},
	{"continuation", screen.Strong, "the rest of a caller's rule: what to do with each result"},
	{"↻", screen.Bad, "a call that repeats work"},
	{"╹", screen.Bad, "on the timeline: a breakpoint or a search hit"},
	{"call", screen.Call, "a rule needs a category"},
	{"predict", screen.Predict, "the category's rules will run; expand begins one of them"},
	{"scan", screen.Scan, "a word of the rule is tried against the sentence"},
	{"result", screen.Result, "a rule is complete, so its category has an end"},
	{"resume", screen.Replay, "a waiting caller is handed a new result; without continuations, it is returned"},
	{"replay", screen.Replay, "a late caller is handed a result that was stored before it came"},
	{"loop", screen.Bad, "a call is inside itself, and nothing can stop it"},
	{"Earley: scan", screen.Faint, "the step's name in Earley's chart parser, which has only predict, scan and complete"},
	{"cps-memo", screen.Strong, "the parser of Mark Johnson's 1995 paper: top-down, with continuations and a table. m offers the others"},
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
	return Traits{Place: Whole, Beneath: h.back, Hints: input.Hints("↑/↓", "scroll", "→", "next page", "Esc", "close")}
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
	default:
		return Ignored(key)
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
