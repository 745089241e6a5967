package tui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// hint names a key and what it does.
type hint = key.Help

// command is a row of the key table. Most come in two directions: the action is
// given 1 for the first set of keys and -1 for the second.
type command struct {
	key.Binding
	backward key.Binding
	action   func(m *model, by int)
}

func pair(label, help string, forward, backward []string, action func(*model, int)) command {
	return command{key.NewBinding(key.WithKeys(forward...), key.WithHelp(label, help)), key.NewBinding(key.WithKeys(backward...)), action}
}

func single(label, help string, action func(*model), keys ...string) command {
	if len(keys) == 0 {
		keys = []string{label}
	}
	return pair(label, help, keys, nil, func(m *model, _ int) { action(m) })
}

func on(keys ...string) []string { return keys }

// commands is the key table. The help screen is drawn from it.
func commands() []command {
	return []command{
		pair("→ ←", "step (or l h, PgDn PgUp)", on("right", "l", "pgdown"), on("left", "h", "pgup"), (*model).stepBy),
		single("space", "play or pause", (*model).togglePlay, " "),
		pair("+ -", "play faster, slower", on("+", "="), on("-", "_"), (*model).changeSpeed),
		pair("g G", "first step, last step", on("G", "end"), on("g", "home"), (*model).goToEdge),
		single(":", "go to a step by number", (*model).askStep),
		pair("] [", "step over a call", on("]"), on("["), (*model).stepOver),
		single("d", "detail: usual, all, results", (*model).cycleDetail),
		pair("↑ ↓", "select (or k j, mouse)", on("down", "j"), on("up", "k"), func(m *model, by int) { views[m.view].move(m, 0, by) }),
		pair("Tab", "next column or tree", on("tab"), on("shift+tab"), func(m *model, by int) { views[m.view].move(m, by, 0) }),
		single("Enter", "go to the step that made it", (*model).enter, "enter"),
		single("Bksp", "come back from there", (*model).goBack, "backspace", "ctrl+h"),
		single("w", "why is this here?", (*model).openWhy),
		single("W", "why is an edge missing?", (*model).askEdge),
		single("b", "breakpoints", (*model).openBreakpoints),
		single("/", "search the events", (*model).askSearch),
		pair("n N", "next, previous stop", on("n"), on("N"), (*model).goToStop),
		pair("1-7", "views", nil, nil, nil), // Only for the help: press tells the seven apart.
		single("m", "method: strategy and memo", (*model).openMethod),
		single("s", "another sentence", (*model).askSentence),
		single("e", "edit the grammar here", (*model).openEditor),
		single("E", "edit it in $EDITOR", (*model).editOutside),
		single("o", "open a grammar", (*model).askGrammar),
		single("Ctrl-S", "save the grammar", func(m *model) { m.save(m.wayBack(), m.wayBack()) }, "ctrl+s"),
		single("t", "lessons", (*model).openLessons),
		single("z", "quiz", (*model).beginQuiz),
		single("x", "export", (*model).openExport),
		single("u", "dim what no tree uses", (*model).toggleDim),
		single("f", "focus, for the back row", func(m *model) { m.focus = !m.focus }),
		single("Esc", "close, or deselect", (*model).deselect, "esc"),
		single("?", "this help", (*model).openHelp, "?", "f1"),
		single("q", "quit", (*model).quit),
	}
}

func (m *model) press(msg tea.KeyMsg) {
	if view := slices.Index(viewKeys, msg.String()); view >= 0 {
		m.showView(view)
		return
	}
	for _, c := range commands() {
		if key.Matches(msg, c.Binding) {
			c.action(m, 1)
		} else if key.Matches(msg, c.backward) {
			c.action(m, -1)
		}
	}
}

var viewKeys = []string{"1", "2", "3", "4", "5", "6", "7"}

// showView keeps a selected item if the new view can show it.
func (m *model) showView(view int) {
	m.view = view
	if showsItems := view == chartView || view == arcsView || view == treesView; !showsItems || !m.run.Makes(m.selected) {
		m.selected = 0
	}
}

func (m *model) goToEdge(by int) {
	if m.player.pause(); by > 0 {
		m.goToEnd()
	} else {
		m.goTo(1)
	}
}

func (m *model) deselect() {
	m.selected, m.run.trees.node = 0, 0
	m.stops.clearSearch(m.run.Timeline)
}

func hints(pairs ...string) (list []hint) {
	for pair := range slices.Chunk(pairs, 2) {
		list = append(list, hint{Key: pair[0], Desc: pair[1]})
	}
	return list
}

// hints lists the keys that apply now, most useful first. The last two are always shown.
func (m *model) hints() []hint {
	if m.dialog != nil {
		return m.dialog.hints()
	}
	list := hints("←/→", "step")
	switch {
	case m.tour.active():
		return hints("→", "next", "←", "back", "Esc", "explore", "1-7", "views", "?", "help", "q", "quit")
	case m.player.playing:
		list = hints("space", "pause", "+/-", "speed")
	case m.selected != 0:
		list = hints("Enter", "go there", "w", "why", "b", "breakpoint", "Esc", "deselect")
	case len(m.trail) > 0:
		list = append(list, hints("Bksp", "return")...)
	}
	if m.tour != nil {
		list = append(list, hints("t", "resume lesson")...)
	}
	if len(m.stops.steps) > 0 {
		list = append(list, hints("n/N", "stops")...)
	}
	if m.view == treesView && m.showsParses() {
		list = append(list, hints("Tab", "next tree")...)
	}
	list = append(list, views[m.view].hints...)
	if !m.player.playing && m.selected == 0 {
		list = append(list, hints("space", "play", "s", "sentence", "m", "method", "e", "edit", "w", "why", "o", "open", "t", "lessons", "z", "quiz", "x", "export")...)
	}
	return append(list, hints("?", "help", "q", "quit")...)
}
