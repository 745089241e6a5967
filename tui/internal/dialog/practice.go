package dialog

// The student fills the chart. A move is an item, an operation, and a draft of what that adds.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/exercise"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

type practice struct {
	homework
	*exercise.Practice
	picked exercise.Item // if the chart has it

	// At most one of these is under way.
	choice int // in the clicker's row of commands, or -1
	draft  *draft
	typed  *input.Field
}

func fillChart(ctx context.Context, s view.Scene, method trace.Method, path, content string) (tea.Msg, error) {
	task, err := exercise.NewTask(ctx, s.Run.Written, s.Run.Words(), method, cmp.Or(s.MaxSteps, practiceSteps))
	if err != nil {
		return nil, tooLarge(err)
	}
	resumed, leftOut := exercise.Resume(task, content)
	if task.Strategy.Upward() && resumed.Finished == 0 && !resumed.Owes() {
		resumed.Finished++ // Nothing comes before the first word.
	}
	p := &practice{Practice: resumed, choice: -1}
	p.refresh()
	switch {
	case leftOut > 0: // Saving over that file would lose them.
		path = ""
		p.say(screen.Bad, fmt.Sprintf("Left out %s of that file: wrong, or not yet derivable. chartwalk mark says why.", text.Count(leftOut, "line")))
	case len(p.Items()) > 0 || p.Done():
	case task.Strategy == trace.CKY:
		p.say(screen.Plain, "The table is yours to fill. Pick a cell, press Enter, and type the categories that span its words.")
	default:
		p.say(screen.Plain, "The chart is yours to fill, in any legal order. Press Enter to make its first item, or t to type one.")
	}
	if task.Strategy == trace.CKY && len(task.Words) > 0 {
		return p.begin(newCellPractice(p), p.Snapshot, path), nil
	} else if task.Strategy == trace.CKY {
		return nil, errors.New("the empty sentence has no cells to fill; press s for another")
	}
	return p.begin(p, p.Snapshot, path), nil
}

// latest returns the item that was added last, if the chart has any.
func (p *practice) latest() exercise.Item {
	items := p.Items()
	if len(items) == 0 {
		return exercise.Item{}
	}
	return items[len(items)-1]
}

// refresh follows a change to the chart.
func (p *practice) refresh() {
	if !p.Has(p.picked) {
		p.picked = p.latest()
	}
	if p.Done() {
		verdict := map[bool]string{true: "accepted", false: "rejected"}[p.Accepted]
		p.say(screen.Result, fmt.Sprintf("The chart is finished: %s, and the sentence is %s. %s", text.Count(len(p.Items()), "item"), verdict, summary(p.Mistakes, p.Hints)))
	}
}

// A command is a key, and its name in the clicker's row.
var practiceCommands = [][2]string{
	{"p", "predict"}, {"s", "scan"}, {"c", "complete"}, {"f", "finished"}, {"h", "hint"}, {"a", "start"}, {"u", "undo"}, {"r", "rest"}, {"", "back"},
}

func (p *practice) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	switch name := key.String(); {
	case p.typed != nil:
		p.typeKey(key)
	case p.draft != nil && name != "ctrl+s" && name != "h":
		if !p.draftKey(key) {
			return Ignored(key)
		}
	case p.choice >= 0 && (name == "pgdown" || name == "right" || name == "left"):
		p.choice = (p.choice + map[bool]int{true: len(practiceCommands) - 1, false: 1}[name == "left"]) % len(practiceCommands)
	case p.choice >= 0 && (name == "pgup" || name == "enter" || name == "esc"):
		chosen := practiceCommands[p.choice][0]
		if p.choice = -1; name != "esc" {
			p.command(chosen)
		}
	case name == "?":
		return Help([]Topic{{"Keys", practiceKeys}}, p)
	case !p.command(name):
		return p.key(s, key)
	}
	return p.changed()
}

// command reports whether a key means anything while an item is being picked.
func (p *practice) command(name string) bool {
	p.choice, p.draft = -1, nil
	switch name {
	case "up", "k":
		p.moveBy(-1)
	case "down", "j", "pgdown":
		p.moveBy(1)
	case "left", "shift+tab":
		p.moveAcross(-1)
	case "right", "tab":
		p.moveAcross(1)
	case "enter", "pgup":
		if p.choice = 0; len(p.Items()) == 0 {
			p.command("a")
		}
	case "a":
		p.operate(exercise.Start)
	case "p":
		p.operate(exercise.Predict)
	case "s":
		p.operate(exercise.Scan)
	case "c":
		p.operate(exercise.Complete)
	case "t":
		p.typed = input.NewLine("")
		p.say(screen.Plain, "Type an item and its span in any spelling, such as: S -> NP . VP 0 1")
	case "u":
		if p.say(screen.Plain, "Undone."); !p.Undo() {
			p.say(screen.Plain, "There is nothing to undo.")
		}
		p.refresh()
	case "f", "r", "h":
		p.getHelp(name)
	default:
		return false
	}
	return true
}

func (p *practice) getHelp(name string) {
	switch stage := text.Capital(p.Stage(p.Finished)); {
	case p.Done():
	case name == "h":
		hint := p.Hint()
		if p.say(screen.Accent, hint.Text); hint.Degree == 0 {
			p.says.Text += " Press f to say so."
		}
		if sources := hint.Way.Sources; len(sources) > 0 {
			p.picked = sources[len(sources)-1]
		}
	case name == "r":
		p.say(screen.Accent, fmt.Sprintf("%s is finished for you, with %s.", stage, text.Count(p.FillColumn(), "more item")))
	default:
		if fault := p.Finish(); fault != nil {
			p.say(screen.Bad, "✗ Not yet: "+fault.Why+". Press h for a hint.")
		} else {
			p.say(screen.Result, "✓ "+stage+" is finished.")
		}
	}
	p.refresh()
}

// moveBy goes round the items, column by column: to the next (by 1) or the one before (by -1).
func (p *practice) moveBy(by int) {
	items := p.Columns[p.picked.To].Items
	if i := slices.Index(items, p.picked) + by; i >= 0 && i < len(items) {
		p.picked = items[i]
		return
	}
	p.moveAcross(by)
	entered := p.Columns[p.picked.To].Items
	if by < 0 && len(entered) > 0 { // Going up enters a column at its bottom.
		p.picked = entered[len(entered)-1]
	}
}

// moveAcross goes round to the first item of the nearest column that has any.
func (p *practice) moveAcross(by int) {
	position := p.picked.To
	for range p.Columns {
		position = round(position, by, len(p.Columns))
		if items := p.Columns[position].Items; len(items) > 0 {
			p.picked = items[0]
			return
		}
	}
}

func (p *practice) operate(operation exercise.Operation) {
	if !p.Has(p.picked) {
		operation = exercise.Start
	}
	if fault := p.Choose(p.picked, operation); fault != nil {
		p.scold(fault)
		return
	}
	p.draft = newDraft(p.Drafts(p.picked, operation), operation)
	choose := "Choose a rule with ↑/↓. Put"
	if len(p.draft.starts) == 1 {
		choose = "Put"
	} else if operation == exercise.Complete {
		choose = "Choose with ↑/↓ an item that waits for it. Put"
	}
	p.say(screen.Plain, choose+" the dot where it goes with ←/→, type the two ends of the new span, and press Enter.")
}

func (p *practice) draftKey(key tea.KeyMsg) bool {
	switch p.draft.key(key, p.Grammar, len(p.Words)) {
	case unbound:
		return false
	case abandoned:
		p.draft, p.says = nil, view.Remark{}
	case offered:
		d := p.draft
		if fault := p.Move(p.picked, d.operation, d.Item); fault != nil {
			p.scold(fault)
			break
		}
		p.added(d.Item)
		// One prediction adds several rules, so the next is offered at once.
		if d.operation != exercise.Predict && d.operation != exercise.Start || p.Strategy.Upward() || !d.nextSibling(p.Grammar, p.Wants) {
			p.draft = nil
		}
	}
	return true
}

func (p *practice) added(item exercise.Item) {
	p.say(screen.Result, "✓ "+p.Text(item))
	p.refresh()
}

func (p *practice) typeKey(key tea.KeyMsg) {
	switch {
	case key.Type == tea.KeyEsc || key.Type == tea.KeyEnter && strings.TrimSpace(p.typed.Text()) == "":
		p.typed, p.says = nil, view.Remark{}
	case key.Type != tea.KeyEnter:
		if _, err := p.typed.Key(key); err != nil {
			p.say(screen.Bad, text.Sentence(err.Error()))
		}
	default:
		item, err := handwriting.NewReader(p.Grammar, p.Words).Item(p.typed.Text())
		if err != nil {
			p.say(screen.Bad, "That cannot be read: "+err.Error()+".")
		} else if way, fault := p.Add(item); fault != nil {
			p.scold(fault)
		} else {
			p.typed.Set("")
			p.added(item)
			p.says.Text += ": " + p.How(way)
		}
	}
}
