package tui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/dialog"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// command is a row of the key table. Most come in two directions, each with its keys and its message.
type command struct {
	input.Hint
	keys, backKeys string // between commas
	msg, backMsg   tea.Msg
}

func single(label, help, keys string, msg tea.Msg) command {
	return command{Hint: input.Hint{Key: label, Desc: help}, keys: keys, msg: msg}
}

func letter(key, help string, msg tea.Msg) command { return single(key, help, key, msg) }

// pair gives its function 1 for the first keys, and -1 for the second.
func pair[M any](label, help, keys, backKeys string, msg func(by int) M) command {
	return command{input.Hint{Key: label, Desc: help}, keys, backKeys, msg(1), msg(-1)}
}

// task is a group of the key table. The help is drawn from the groups, and opens on the first.
type task struct {
	title    string
	commands []command
}

var tasks = []task{
	{"Start here", []command{
		pair("→ ←", "step forward, step back", "right,l,pgdown", "left,h,pgup", stepBy),
		pair("g G", "first step, last step", "G,end", "g,home", func(by int) tea.Msg { return paused(desk.GoToEdge(by)) }),
		pair("↑ ↓", "select an item, and read it", "down,j", "up,k", func(by int) action { return move(0, by) }),
		letter("w", "why is this here?", dialog.Why),
		letter("s", "type another sentence", dialog.Sentence),
		letter("t", "lessons", dialog.Lessons),
		letter("p", "practise: parse it yourself", dialog.Practise("chart", "")),
		letter("m", "CKY, Earley and other parsers", dialog.Method),
		letter("o", "open another grammar", dialog.Open),
		letter("q", "quit", dialog.Quit{}),
	}},
	{"Move through a run", []command{
		single("space", "play or pause", " ", desk.TogglePlay()),
		pair("+ -", "play faster, slower", "+,=", "-,_", desk.ChangeSpeed),
		letter(":", "go to a step by number", dialog.Step),
		pair("] [", "step over a call", "]", "[", func(by int) tea.Msg { return paused(desk.StepOver(by)) }),
		letter("d", "show more steps, or fewer", desk.CycleDetail()),
		letter("/", "search the steps", dialog.Search),
		letter("b", "breakpoints", dialog.Breakpoints),
		pair("n N", "next, previous stop", "n", "N", desk.GoToStop),
	}},
	{"Look closer", []command{
		pair("Tab", "next position or tree", "tab", "shift+tab", func(by int) action { return move(by, 0) }),
		single("Enter", "go to the step that made it", "enter", func(m *model) tea.Msg { return m.view().Enter(m.scene()) }),
		single("Bksp", "come back from there", "backspace,ctrl+h", (*model).goBack),
		single("Esc", "close, or deselect", "esc", (*model).deselect),
		letter("W", "why is an item missing?", dialog.WhyNot),
		letter("i", "what if there were no table?", paused(dialog.WhatIf)),
		letter("F", "features and meaning, in full", (*model).features),
		letter("u", "dim what no tree uses", desk.ToggleDim()),
	}},
	{"Change the grammar", []command{
		letter("e", "edit it here", view.Edit{}),
		letter("E", "edit it in $EDITOR", desk.EditOutside()),
		letter("r", "rewrite it in another form", paused(dialog.Rewrite)),
		single("Ctrl-S", "save it", "ctrl+s", func(s view.Scene) tea.Msg { return dialog.Save(s, nil, nil) }),
	}},
	{"Teach a class", []command{
		letter("z", "a quiz of ten questions", paused(dialog.Quiz)),
		letter("x", "export for slides", (*model).export),
		letter("f", "focus, for the back row", (*model).toggleFocus),
		single("?", "this help", "?,f1", dialog.ShowHelp{}),
	}},
}

func viewKeys() string { return fmt.Sprint("1-", len(view.All())) }

// keyHelp lists the first keys, the views, and then the other keys.
func keyHelp() []dialog.Topic {
	topics := make([]dialog.Topic, len(tasks))
	for i, t := range tasks {
		topics[i].Title = t.title
		for _, c := range t.commands {
			topics[i].Entries = append(topics[i].Entries, c.Hint)
		}
	}
	views := dialog.Topic{Title: "Views"}
	for i, v := range view.All() {
		views.Entries = append(views.Entries, input.Hint{Key: fmt.Sprint(i+1, " ", v.Traits().Name), Desc: v.Traits().About})
	}
	return slices.Insert(topics, 1, views)
}

// key returns what a key means now.
func (m *model) key(key tea.KeyMsg) tea.Msg {
	m.route(desk.Say(""))
	stopped := m.desk.GiveWay()
	switch {
	case key.Type == tea.KeyEsc && stopped:
		return nil
	case key.Type == tea.KeyCtrlC:
		return m.interrupt()
	case key.Type == tea.KeyCtrlZ && !m.editing(): // The editor has it for undo.
		return suspend()
	case m.dialog != nil:
		return m.dialog.Key(m.scene(), key)
	}
	if i, ok := input.Digit(key, len(m.views)); ok {
		return view.Show(m.views[i].Traits().Name)
	}
	msg := lookUp(key.String())
	switch {
	case msg == nil:
		return desk.Say(input.Name(key) + " does nothing here. Press ? for the keys.")
	case m.desk.Tour.Active():
		return lessonKey(m.desk.Tour, key.String(), msg)
	}
	return msg
}

func among(name, keys string) bool {
	for key := range strings.SplitSeq(keys, ",") {
		if key == name {
			return true
		}
	}
	return false
}

func lookUp(name string) tea.Msg {
	for _, t := range tasks {
		for _, c := range t.commands {
			if among(name, c.keys) {
				return c.msg
			}
			if among(name, c.backKeys) {
				return c.backMsg
			}
		}
	}
	return nil
}

// lessonKey turns the pages. Keys that only look leave the lesson on screen; any other leaves it.
func lessonKey(t desk.Tour, name string, usual tea.Msg) tea.Msg {
	switch forward := among(name, "right,l,pgdown, ,enter"); {
	case (forward || name == "p") && t.Page().Practice != "":
		return dialog.Practise(t.Page().Practice, "")
	case forward:
		return dialog.NextPage
	case among(name, "left,h,pgup") && t.At == 0:
		return desk.Say("This is the first page. → goes on.")
	case among(name, "left,h,pgup"):
		return dialog.TurnTo(t.At - 1)
	case name == "esc":
		return desk.All{desk.LeaveTour(), desk.Say("Explore as you like. Press t twice to go on with the lesson.")}
	case among(name, "up,down,j,k,tab,shift+tab,?,f,F,i,u,t,q"):
		return usual
	}
	return desk.All{desk.LeaveTour(), usual}
}
