package dialog

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
)

// menu is a dialog that offers a list of things to do.
type menu struct {
	title, intro string
	options      []option
	cursor       int
	guardsEdits  bool   // it asks about unsaved edits
	advances     bool   // a clicker's forward key picks the option
	retreat      func() // if set, what its back key does
	cancel       func() // if set, Esc does this instead of only closing
}

// option is a row of a menu. One without an action is a heading.
type option struct {
	key           string // a shortcut, if any
	label, detail string
	action        func()
}

func (u *menu) hints() []hint { return hints("↑/↓", "choose", "Enter", "select", "Esc", "close") }

func (u *menu) key(m *model, msg tea.KeyMsg) {
	for i, o := range u.options {
		if o.key != "" && o.key == msg.String() {
			u.pick(m, i)
			return
		}
	}
	if u.retreat != nil && (msg.Type == tea.KeyLeft || msg.Type == tea.KeyPgUp) {
		u.retreat()
		return
	}
	if u.advances && (msg.Type == tea.KeyRight || msg.Type == tea.KeyPgDown) {
		msg.Type = tea.KeyEnter
	}
	switch msg.String() {
	case "up", "k", "shift+tab":
		u.move(-1, 1)
	case "down", "j", "tab":
		u.move(1, 1)
	case "pgup":
		u.move(-1, 10)
	case "pgdown":
		u.move(1, 10)
	case "enter", " ":
		u.pick(m, u.cursor)
	case "esc", "q", "backspace":
		if m.dialog = nil; u.cancel != nil {
			u.cancel()
		}
	}
}

func (u *menu) move(by, times int) {
	for i := u.cursor + by; i >= 0 && i < len(u.options) && times > 0; i += by {
		if u.options[i].action != nil {
			u.cursor, times = i, times-1
		}
	}
}

func (u *menu) pick(m *model, i int) {
	if action := u.options[i].action; action != nil {
		u.cursor, m.dialog = i, nil
		action()
	}
}

func (u *menu) draw(m *model, body screen.Area) {
	intro := 0
	if u.intro != "" {
		intro = min(len(body.Inset(2).Wrap(u.intro)), body.H/2)
	}
	box := m.raise(body, len(u.options)+intro+2)
	a := box.Box(u.title).Inset(1)
	a.Sub(0, 0, a.W, intro).Paragraph(0, screen.Plain, screen.Strong, u.intro)
	m.drawOptions(box, a.Sub(0, intro, a.W, a.H-intro), u.options, u.cursor, func(i int) { u.pick(m, i) })
}

// raise draws the stage, and clears a box for a dialog over the bottom of it.
func (m *model) raise(body screen.Area, height int) screen.Area {
	caption := m.caption(body)
	m.drawStage(body, caption)
	m.buttons = nil
	height = min(max(height, caption.height+2), body.H)
	box := body.Sub(0, body.H-height, body.W, height)
	for y := range box.H {
		box.Fill(0, box.W, y, screen.Plain, " ")
	}
	return box
}

// drawOptions lists options in two columns, scrolled to the cursor.
func (m *model) drawOptions(box, a screen.Area, options []option, cursor int, pick func(i int)) {
	first := firstShown(max(cursor, 0), len(options), a.H)
	shown := options[first:min(len(options), first+a.H)]
	labels := 0
	for _, o := range shown {
		if o.detail != "" {
			labels = max(labels, a.Width(o.label)+2*min(len(o.key), 1))
		}
	}
	for y, o := range shown {
		if o.action == nil {
			a.Put(0, y, screen.Accent, o.label)
			continue
		}
		x := 2
		if o.key != "" {
			x = a.Put(x, y, screen.Accent, o.key) + 1
		}
		x = a.Put(x, y, screen.Strong, o.label)
		a.Put(max(x+2, min(labels, a.W/2)+4), y, screen.Plain, o.detail)
		if m.onClick(a.Row(y), func() { pick(first + y) }); first+y == cursor {
			a.Put(0, y, screen.Plain, "›")
			a.Row(y).Reverse()
		}
	}
	if len(shown) < len(options) {
		box.Caption(fmt.Sprintf("%d-%d of %d", first+1, first+len(shown), len(options)))
	}
}
