package dialog

// Under CKY a move is a cell and a category.

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/exercise"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

type cellPractice struct {
	*practice
	grid     render.Grid
	from, to int
	offered  int // how many categories a clicker has gone past
}

func newCellPractice(p *practice) *cellPractice {
	cells := &cellPractice{practice: p, grid: render.NewGrid(p.Words, p.Convention)}
	cells.pickFirst(min(max(p.Finished, 1), len(p.Words)))
	return cells
}

// pickFirst picks the cell that a column begins with or, by length, a row.
func (p *cellPractice) pickFirst(stage int) {
	p.from, p.to = stage-1, stage
	if p.grid.ByLength {
		p.from = 0
	}
}

// move picks the next cell in some direction. At the slanting edge of the table, a move across follows that edge.
func (p *cellPractice) move(down, across int) {
	row, column := p.grid.Place(p.from, p.to)
	from, to, ok := p.grid.Span(row+down, column+across)
	if !ok && across != 0 {
		from, to, ok = p.grid.Span(row+across, column+across)
	}
	if ok {
		p.from, p.to = from, to
	}
}

var (
	cellCommands = [][2]string{{"enter", "add"}, {"f", "finished"}, {"h", "hint"}, {"u", "undo"}, {"r", "rest"}, {"", "back"}}
	cellKeys     = input.Hints(
		"↑ ↓ ← →", "pick a cell", "Enter", "type its categories", "Tab", "the next cell in CKY's order", "f", "this column or row is finished", "h", "a hint; again for more",
		"u", "undo", "r", "do the rest of it", "PgDn", "clicker: the next choice", "PgUp", "clicker: take this choice",
		"m", "another kind of practice", "Ctrl-S", "save", "o", "take up a saved chart", "Esc", "leave",
	)
)

func (p *cellPractice) Traits(s view.Scene) Traits {
	t := p.practice.Traits(s)
	if t.Span.From, t.Span.To = p.from, p.to; p.typed == nil && p.choice < 0 && !p.Done() {
		t.Hints = append(input.Hints("Enter", "fill"), slices.DeleteFunc(t.Hints, func(h input.Hint) bool { return h.Key == "t" })...)
	}
	return t
}

func (p *cellPractice) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	switch name := key.String(); {
	case p.typed != nil:
		p.typeKey(key)
	case p.choice >= 0 && name == "pgdown":
		p.choice = round(p.choice, 1, len(cellCommands))
	case p.choice >= 0 && (name == "pgup" || name == "enter"):
		p.command(cellCommands[p.choice][0])
	case p.choice >= 0 && name == "esc":
		p.choice = -1
	case name == "pgup":
		p.choice = 0
	case name == "?":
		return Help([]Topic{{"Keys", cellKeys}}, p)
	case !p.command(name):
		return p.key(s, key)
	}
	return p.changed()
}

func (p *cellPractice) command(name string) bool {
	switch p.choice = -1; name {
	case "up":
		p.move(-1, 0)
	case "down":
		p.move(1, 0)
	case "left":
		p.move(0, -1)
	case "right":
		p.move(0, 1)
	case "tab", "pgdown":
		p.next()
	case "enter", "t":
		p.typed, p.offered = input.NewLine(""), 0
	case "h":
		if !p.Done() {
			hint := p.Hint()
			if p.say(screen.Accent, hint.Text); hint.Degree > 0 {
				p.from, p.to = hint.Item.From, hint.Item.To
			}
		}
	case "f", "r", "u":
		finished := p.Finished
		if p.practice.command(name); p.Finished > finished && !p.Done() {
			p.pickFirst(p.Finished)
		}
	default:
		return false
	}
	return true
}

// next picks the cell that CKY fills after this one.
func (p *cellPractice) next() {
	switch {
	case p.grid.ByLength && p.to < len(p.Words):
		p.move(0, 1)
	case !p.grid.ByLength && p.from > 0:
		p.move(-1, 0)
	default:
		p.pickFirst(p.StageOf(p.from, p.to)%len(p.Words) + 1)
	}
}

func (p *cellPractice) typeKey(key tea.KeyMsg) {
	categories := p.Grammar.Categories()
	switch key.Type {
	case tea.KeyEsc:
		p.typed = nil
	case tea.KeyPgDown: // After the last category comes none, which leaves.
		p.typed.Set(append(slices.Clip(categories), "")[p.offered%(len(categories)+1)])
		p.offered++
	case tea.KeyEnter, tea.KeyPgUp:
		p.addTyped()
	default:
		if _, err := p.typed.Key(key); err != nil {
			p.say(screen.Bad, text.Sentence(err.Error()))
		}
	}
}

// addTyped stops at the first wrong category, and leaves that and the rest to be mended.
func (p *cellPractice) addTyped() {
	names := strings.FieldsFunc(p.typed.Text(), func(r rune) bool { return r == ' ' || r == ',' })
	if _, whole := p.Grammar.Category(p.typed.Text()); whole {
		names = []string{p.typed.Text()}
	}
	for i, name := range names {
		p.typed.Set(strings.Join(names[i:], " "))
		category, known := p.Grammar.Category(name)
		if other := slices.IndexFunc(p.Grammar.Categories(), func(other string) bool { return strings.EqualFold(other, name) }); !known && other >= 0 {
			category, known = grammars.Symbol(other), true
		}
		if !known || len(p.Grammar.RulesOf(category)) == 0 {
			p.say(screen.Bad, "No rule has "+text.Quote(name)+" on its left"+text.Suggest(name, p.Grammar.Categories()))
			return
		}
		item := p.Phrase(category, p.from, p.to)
		way, fault := p.Add(item)
		if fault != nil {
			p.scold(fault)
			return
		}
		p.added(item)
		p.says.Text += ": " + p.How(way)
	}
	p.typed = nil
}

func (p *cellPractice) Draw(body screen.Area, s view.Scene) {
	stage, row := p.divide(body, s)
	names := func(items []exercise.Item, from int) (names []string) {
		for _, item := range items {
			if item.From == from {
				names = append(names, text.Shorten(p.Grammar.Label(p.Grammar.Rules()[item.Rule].Category), 16))
			}
		}
		return names
	}
	s.Grammar = p.Grammar
	side := view.Side{}.Width(stage, s)
	final := func(from, to int) []string {
		return append(names(p.Columns[to].Items, from), names(p.Columns[to].ToCome, from)...)
	}
	t := render.FitTriangle(p.grid, final, stage.W-side-1, stage.H, p.from, p.to)
	rules := stage.Sub(stage.W-side, 0, side, stage.H)
	if !t.Whole { // The rules move into the empty corner.
		t = render.FitTriangle(p.grid, final, stage.W, stage.H, p.from, p.to)
		rules = t.Spare(stage)
	}
	t.Draw(stage, func(from, to int, top, inside screen.Area) {
		entries := names(p.Columns[to].Items, from)
		view.DrawCell(inside, entries, len(entries), func(int, screen.Area) screen.Role { return screen.Plain })
		if from == p.from && to == p.to {
			top.Put(top.Put(0, 0, screen.Accent|screen.Reversed, p.grid.CellName(from, to)), 0, screen.Accent, "◂")
		} else if p.StageOf(from, to) < p.Finished {
			top.Put(0, 0, screen.Result, p.grid.CellName(from, to))
		}
		view.OnClick(inside, func(view.Scene) tea.Msg {
			p.from, p.to = from, to
			return nil
		})
	})
	view.DrawGrammar(rules, s, p.Grammar.Start(), -1)
	switch label := " " + p.grid.CellName(p.from, p.to) + " "; {
	case p.typed != nil:
		_, column := p.typed.Cursor()
		drawTyping(row.Sub(row.Put(0, 0, screen.Accent|screen.Reversed, label)+1, 0, row.W, 1), []rune(p.typed.Text()), column, screen.Strong)
	case p.choice >= 0:
		drawChoices(row, 0, text.Map(cellCommands, func(command [2]string) string { return command[1] }), p.choice)
	case p.Done():
		view.DrawRule(row, "FINISHED", screen.Result, "", screen.Faint)
	default:
		row.Put(row.Put(0, 0, screen.Accent|screen.Reversed, " YOUR MOVE ")+1, 0, screen.Plain, "Pick a cell with the arrows or Tab. Enter fills it.")
	}
}
