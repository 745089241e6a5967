package dialog

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// ShowHelp asks for the help, which goes back to a dialog unless that is nil.
type ShowHelp struct{ Back Dialog }

// Topic is some keys or terms under a heading.
type Topic struct {
	Title   string
	Entries []input.Hint
}

// help shows topics a page at a time.
type help struct {
	topics []Topic
	page   int
	back   Dialog
}

// Help explains the given keys, and then the screen.
func Help(topics []Topic, back Dialog) Dialog {
	return &help{topics: slices.Concat(topics, legend), back: back}
}

func (h *help) Traits(view.Scene) Traits {
	return Traits{Place: Whole, Beneath: h.back, Hints: input.Hints("←/→", "page", "Esc", "close")}
}

func (h *help) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	last := len(h.pages(screen.New(s.Width, s.Height, s.ASCII).Box(""))) - 1
	switch key.String() {
	case "left", "h", "pgup", "up", "k":
		h.page = max(min(h.page, last)-1, 0)
	case "right", "l", "pgdown", " ", "down", "j":
		h.page = min(h.page+1, last)
	case "esc", "q", "?", "enter":
		return closeAnd(h.back)
	default:
		return Ignored(key)
	}
	return nil
}

// helpLine is a row of a page.
type helpLine struct {
	topic  string
	pieces []helpPiece
}

type helpPiece struct {
	x int
	view.Remark
}

func (h *help) Draw(body screen.Area, _ view.Scene) {
	inside := body.Box("Help")
	pages := h.pages(inside)
	at := min(h.page, len(pages)-1)
	drawHelpLines(inside.Inset(1), pages[at])
	if at+1 < len(pages) {
		body.Caption("→ " + pages[at+1][0].topic)
	}
}

func drawHelpLines(a screen.Area, lines []helpLine) {
	for y, line := range lines {
		for _, piece := range line.pieces {
			a.Put(piece.x, y, piece.Role, piece.Text)
		}
	}
}

// pages keeps a topic in one piece, unless it is longer than a page.
func (h *help) pages(inside screen.Area) (pages [][]helpLine) {
	for _, topic := range h.topics {
		lines := topicLines(inside.Inset(1), topic)
		last := len(pages) - 1
		if last >= 0 && len(pages[last])+1+len(lines) <= inside.H {
			pages[last] = slices.Concat(pages[last], []helpLine{{}}, lines)
			continue
		}
		pages = slices.AppendSeq(pages, slices.Chunk(lines, max(1, inside.H)))
	}
	return pages
}

// topicLines sets a topic in two columns if its entries are short enough, and otherwise wraps them.
func topicLines(a screen.Area, topic Topic) []helpLine {
	const narrowestKey, columnWidth = 6, 38
	keyWidth, widest := narrowestKey, 0
	for _, entry := range topic.Entries {
		keyWidth = max(keyWidth, a.Width(entry.Key))
		widest = max(widest, a.Width(entry.Desc))
	}
	indent := keyWidth + 2
	lines := []helpLine{{topic.Title, []helpPiece{{0, view.Remark{Text: topic.Title, Role: screen.Strong}}}}}
	put := func(x, y int, role screen.Role, s string) {
		if y == len(lines) {
			lines = append(lines, helpLine{topic: topic.Title})
		}
		lines[y].pieces = append(lines[y].pieces, helpPiece{x, view.Remark{Text: s, Role: role}})
	}
	inColumns := indent+widest < columnWidth && a.W >= 2*columnWidth
	rows := (len(topic.Entries) + 1) / 2
	for i, entry := range topic.Entries {
		x, y := 0, len(lines)
		if inColumns {
			x, y = i/rows*columnWidth, 1+i%rows
		}
		put(x, y, screen.Accent, entry.Key)
		for below, line := range a.Sub(indent, 0, a.W, 1).Wrap(entry.Desc) {
			put(x+indent, y+below, screen.Plain, line)
		}
	}
	return lines
}
