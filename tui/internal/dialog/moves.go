package dialog

// A student has two ways to act besides the moves' own keys: the row of moves that Enter opens, and typing.

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// move is something that a student can do in a chart or a table.
type move struct{ key, name, about string }

var (
	predictMove  = move{"p", "predict", "add a rule of the category after the dot"}
	scanMove     = move{"s", "scan", "match the next word"}
	completeMove = move{"c", "complete", "move a dot over a phrase that is found"}
	startMove    = move{"a", "start", "add an item that no other leads to"}
	typeMove     = move{"", "type", "type the cell's categories"}
	finishMove   = move{"f", "finished", "say that nothing more goes here, and have that checked"}
	hintMove     = move{"h", "hint", "a hint; again for more"}
	undoMove     = move{"u", "undo", "take back the last change"}
	restMove     = move{"", "rest", "have what is missing here filled in for you"}
	backMove     = move{"", "back", "do none of these"}

	chartMoves = []move{predictMove, scanMove, completeMove, finishMove, hintMove, startMove, undoMove, restMove, backMove}
	cellMoves  = []move{typeMove, finishMove, hintMove, undoMove, restMove, backMove}
)

// moveRow is the row of moves, which is all that a clicker has.
type moveRow struct {
	moves  []move
	open   bool
	cursor int
}

// byKey returns the move that a key makes at once.
func (r *moveRow) byKey(name string) (move, bool) {
	i := slices.IndexFunc(r.moves, func(m move) bool { return m.key == name && name != "" })
	return r.moves[max(i, 0)], i >= 0
}

// key returns the move that a key of the open row takes, if any. Any other key closes the row, and is not used up.
func (r *moveRow) key(name string) (taken move, used bool) {
	switch name {
	case "right", "pgdown":
		r.cursor = round(r.cursor, 1, len(r.moves))
	case "left":
		r.cursor = round(r.cursor, -1, len(r.moves))
	case "enter", "pgup":
		r.open = false
		return r.moves[r.cursor], true
	case "esc":
		r.open = false
	default:
		r.open = false
		return backMove, false
	}
	return backMove, true
}

func (r *moveRow) draw(row screen.Area) {
	const roomForLast, roomForEach = 20, 8
	names := text.Map(r.moves, func(m move) string { return m.name })
	first := max(0, r.cursor-(row.W-roomForLast)/roomForEach)
	drawChoices(row, 0, names[first:], r.cursor-first)
}

func commonMovesHelp() (keys []input.Hint) {
	for _, m := range []move{finishMove, hintMove, undoMove} {
		keys = append(keys, input.Hint{Key: m.key, Desc: m.about})
	}
	return append(keys, input.Hint{Key: "Enter", Desc: "choose among all the moves; \"rest\" fills in what is missing"})
}

// isCommand reports whether a character is a key of the practice.
func (p *practice) isCommand(character string) bool {
	_, isMove := p.row.byKey(character)
	return isMove || slices.Contains(homeworkKeys, character)
}

// beginsTyping reports whether a key is the first of an item or a category. A letter that
// is both that and a command is typed, and Enter after it alone then gives the command.
func (p *practice) beginsTyping(key tea.KeyMsg) bool {
	if key.Type != tea.KeyRunes || key.Alt {
		return false
	}
	return key.Paste || !p.isCommand(key.String()) || p.initials[key.String()]
}

func (p *practice) beginTyping() {
	p.typed, p.draft, p.row.open = input.NewLine(""), nil, false
	p.says = view.Remark{}
}

// editTyped takes a key for the line. Whatever was said of the line before no longer holds.
func (p *practice) editTyped(key tea.KeyMsg) {
	p.says = view.Remark{}
	if _, err := p.typed.Key(key); err != nil {
		p.say(screen.Bad, text.Sentence(err.Error()))
	}
	if typed := p.typed.Text(); p.isCommand(typed) {
		p.say(screen.Plain, "Go on typing, or press Enter for the key "+typed+".")
	}
}

// typedCommand returns the command key that stands alone on the line, if one does.
func (p *practice) typedCommand() (key tea.KeyMsg, ok bool) {
	typed := strings.TrimSpace(p.typed.Text())
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)}, p.isCommand(typed)
}

func (p *practice) drawTyped(row screen.Area, label string) {
	_, column := p.typed.Cursor()
	x := row.Put(0, 0, screen.Accent|screen.Reversed, " "+label+" ") + 1
	drawTyping(row.Sub(x, 0, row.W, 1), []rune(p.typed.Text()), column, screen.Strong)
}
