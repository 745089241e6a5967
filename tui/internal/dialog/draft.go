package dialog

import (
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/exercise"
	"chartwalk/tui/internal/view"
)

// draft is an item that the student is shaping. A keyboard has a key for each of its
// parts. A clicker has one button to change the part in focus, and one to go on.
type draft struct {
	exercise.Item
	operation exercise.Operation
	starts    []exercise.Item // what it can be begun from
	start     int
	focus     part
	digits    int // typed so far, which go to the two ends of the span in turn
}

type part int

const (
	rulePart part = iota
	dotPart
	fromPart
	toPart
	addPart
	dropPart
)

// What a key does to a draft.
type outcome int

const (
	edited outcome = iota
	offered
	abandoned
	unbound
)

func newDraft(starts []exercise.Item, operation exercise.Operation) *draft {
	d := &draft{Item: starts[0], starts: starts, operation: operation}
	d.refocus()
	return d
}

func (d *draft) refocus() {
	if d.focus, d.digits = rulePart, 0; len(d.starts) == 1 {
		d.focus = dotPart
	}
}

func round(value, by, size int) int { return (value + by + size) % size }

func (d *draft) change(what part, by int, g *grammars.Grammar, words int) {
	switch what {
	case rulePart:
		d.start = round(d.start, by, len(d.starts))
		if next := d.starts[d.start]; d.operation == exercise.Complete {
			d.Item = next
		} else {
			d.Rule, d.Dot = next.Rule, next.Dot
		}
	case dotPart:
		d.Dot = round(d.Dot, by, len(exercise.Symbols(g, d.Item))+1)
	case fromPart:
		d.From = round(d.From, by, words+1)
	case toPart:
		d.To = round(d.To, by, words+1)
	default:
		d.focus = addPart + dropPart - d.focus
	}
}

var draftKeys = map[string]struct {
	part
	by int
}{
	"up": {rulePart, -1}, "down": {rulePart, 1}, "left": {dotPart, -1}, "right": {dotPart, 1}, "[": {fromPart, -1}, "]": {fromPart, 1},
	"-": {toPart, -1}, "+": {toPart, 1}, "=": {toPart, 1},
}

func (d *draft) key(key tea.KeyMsg, g *grammars.Grammar, words int) outcome {
	name := key.String()
	digit, notDigit := strconv.Atoi(name)
	switch change, changes := draftKeys[name]; {
	case changes:
		d.change(change.part, change.by, g, words)
	case notDigit == nil && digit <= words:
		*[]*int{&d.From, &d.To}[d.digits%2] = digit
		d.digits++
	case name == "pgdown":
		d.change(d.focus, 1, g, words)
	case name == "pgup" && d.focus < addPart:
		d.focus++
	case name == "esc" || name == "pgup" && d.focus == dropPart:
		return abandoned
	case name == "enter" || name == "pgup":
		d.refocus()
		return offered
	default:
		return unbound
	}
	return edited
}

// nextSibling goes on to a rule of the same category that is still wanted, if there is one.
func (d *draft) nextSibling(g *grammars.Grammar, wanted func(exercise.Item) bool) bool {
	for i, start := range d.starts {
		sibling := d.Item
		if sibling.Rule = start.Rule; d.Rule >= 0 && start.Rule >= 0 && g.Rules()[start.Rule].Category == g.Rules()[d.Rule].Category && wanted(sibling) {
			d.Item, d.start, d.focus = sibling, i, addPart
			return true
		}
	}
	return false
}

func (d *draft) draw(a screen.Area, g *grammars.Grammar) {
	x := a.Put(0, 0, screen.Accent|screen.Reversed, " "+strings.ToUpper(string(d.operation))+" ") + 1
	put := func(what part, s string) {
		role := screen.Strong
		if what == d.focus {
			role = screen.Accent | screen.Reversed
		}
		x = a.Put(x, 0, role, s)
	}
	rule := view.FitItem(a.Sub(0, 0, a.W-x-22, 1), spell.Plain(g, d.Rule, d.Dot))
	head, body, _ := strings.Cut(rule, " → ")
	put(rulePart, head)
	x = a.Put(x, 0, screen.Strong, " → ")
	put(dotPart, body)
	x = a.Put(x, 0, screen.Plain, "  [")
	put(fromPart, strconv.Itoa(d.From))
	x = a.Put(x, 0, screen.Plain, ",")
	put(toPart, strconv.Itoa(d.To))
	x = a.Put(x, 0, screen.Plain, "]  ")
	if d.focus >= addPart {
		drawChoices(a, x, []string{"add", "back"}, int(d.focus-addPart))
	}
}
