package tui

// Nearly everything that happens is a message, and handling one may give another: a key gives a dialog, the dialog's
// answer gives a desk.Request, the request gives a desk.Task, and so on. Unlike a tea.Cmd, such a chain is followed at
// once, within one Update, so that the next key finds its effects. The method route follows it.
//
// The desk holds the open grammar, its run and the current step. A desk.Request changes it, a desk.Task is slow work
// for the background, and a desk.All is several messages in order.

import (
	"slices"

	"github.com/charmbracelet/bubbles/progress"
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/viewname"
	"chartwalk/internal/teach/lesson"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/dialog"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/theme"
	"chartwalk/tui/internal/view"
)

// model is the root of the program. It routes each message to its owner: the desk, a view or the open dialog.
type model struct {
	desk      *desk.Desk
	views     []view.View    // one of each kind, made anew for each run
	shown     int            // the index of the view on screen
	backStack []landmark     // the places that Backspace returns to, the latest last
	dialog    dialog.Dialog  // takes the keys; nil if none is open
	editor    *dialog.Editor // is kept while it is closed, so that undo still works; nil until it is first opened

	// What the desk held when syncWithDesk last looked.
	run   *trace.Timeline
	moves int // how many times the user had gone to a step or changed the level of detail

	inputQueue []tea.Msg // keys and clicks that have not been acted on yet
	commands   []tea.Cmd // for Update to return

	footer        footer
	timeline      progress.Model
	theme         *theme.Theme
	width, height int
	ascii         bool
	focusMode     bool   // the header, the footer and some panes are hidden
	frame         string // the text of the window, as it was last drawn
}

// landmark is a place to return to: a step, the selection then, and the index of the view.
type landmark struct{ step, selected, view int }

// action is a message that is a function. Delivering it calls it with the model, and delivers what it returns.
type action = func(m *model) tea.Msg

// view returns the view on screen.
func (m *model) view() view.View { return m.views[m.shown] }

// viewIndex returns where the view of some name is in model.views.
func viewIndex(name string) int { return slices.Index(viewname.All, viewname.Current(name)) }

func (m *model) trees() *view.Trees { return m.views[viewIndex(viewname.Trees)].(*view.Trees) }

// editing reports whether the open dialog is the editor.
func (m *model) editing() bool { return m.editor != nil && m.dialog == dialog.Dialog(m.editor) }

// scene returns a copy of all that a view or a dialog may want to know.
func (m *model) scene() view.Scene {
	state := m.desk.State
	if state.Notice.Text == "" { // With no other remark to show, show the spinner and what the task is doing.
		state.Notice = desk.Notice{Text: state.Busy}
	}
	selected := m.view().Selected()
	if selected > m.run.Len() { // The memo game may select a step that has not been recorded yet.
		selected = 0
	}
	top, bottom := m.bodyRows()
	return view.Scene{
		State:     state,
		Grammar:   m.run.Grammar(),
		Method:    m.run.Method(),
		View:      m.view().Traits().Name,
		Selected:  selected,
		Width:     m.width,
		Height:    bottom - top,
		Gap:       m.gapHeight(),
		HasCode:   m.hasRoomForCode() && !m.focusMode,
		ASCII:     m.ascii,
		FocusMode: m.focusMode,
		InDialog:  m.dialog != nil,
	}
}

// Init starts the work that opening the first document has asked for.
func (m *model) Init() tea.Cmd { return m.takeCommands() }

// Update handles a message, and returns the background work that has come of it.
func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	m.handle(msg)
	return m, m.takeCommands()
}

// takeCommands empties the model's and the desk's queues into one command.
func (m *model) takeCommands() tea.Cmd {
	jobs, deskCommands := m.desk.Take()
	all := slices.Concat(m.commands, deskCommands, jobs)
	m.commands = nil
	return tea.Batch(all...)
}

// handle takes a message from Bubble Tea. Keys and clicks join a queue, since they may have to wait for a task.
func (m *model) handle(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case input.Burst:
		m.inputQueue = append(m.inputQueue, msg...)
	case tea.KeyMsg, tea.MouseMsg:
		m.inputQueue = append(m.inputQueue, msg)
	case tea.ResumeMsg: // After Ctrl-Z, Bubble Tea leaves the mouse off.
		m.route(tea.Cmd(tea.EnableMouseCellMotion))
	default:
		m.route(msg)
	}
	m.startWork()
	m.drainInput()
}

// route delivers a message, and all that follow from it. It reports whether that has started a task that the user waits
// for. If the message is one of a desk.All, the messages after it must then wait too.
func (m *model) route(msg tea.Msg) (waiting bool) {
	switch msg := msg.(type) {
	case desk.All:
		return m.routeAll(msg)
	case desk.Request:
		m.desk.DialogOpen = m.dialog != nil
		next := m.desk.Do(msg)
		m.syncWithDesk()
		return m.route(next)
	case desk.Task:
		if m.run == nil { // At start-up there is no run to draw meanwhile, so do the work at once.
			return m.route(msg.Now())
		}
		return m.desk.Undertake(msg)
	case action:
		return m.route(msg(m))
	case dialog.Opener:
		return m.route(msg(m.scene()))
	case tea.Cmd:
		m.commands = append(m.commands, msg)

	case dialog.Dialog:
		m.dialog = msg
	case dialog.Close:
		m.dialog = nil
	case dialog.Quit:
		return m.route(m.quit())
	case dialog.ShowHelp:
		m.dialog = dialog.Help(m.helpTopics(), msg.Back)
	case view.Edit:
		m.route(m.edit(msg.Line))

	case view.View: // replaces the view of the same name
		m.views[viewIndex(msg.Traits().Name)] = msg
	case view.Show:
		m.show(string(msg))
	case view.Select:
		m.view().Select(int(msg))
	case view.Visit:
		m.route(m.visit(int(msg)))
	case lesson.Page: // The desk has turned to this page, which names a view and a tree to show.
		m.show(msg.View)
		m.trees().ShowTree(msg.Tree)
	}
	return false
}

// helpTopics returns the topics that the help has before its legend.
func (m *model) helpTopics() []dialog.Topic {
	if m.run.Grammar().Weighted() {
		return append(keyHelp(), dialog.ProbabilityLegend)
	}
	return keyHelp()
}

// routeAll routes messages in order. If one leads to a task that must be waited for, the desk keeps the rest till then.
func (m *model) routeAll(messages desk.All) (waiting bool) {
	for i, msg := range messages {
		if waiting := m.route(msg); waiting {
			m.desk.Afterwards(messages[i+1:])
			return true
		}
	}
	return false
}

// syncWithDesk brings the model up to date after a request has changed the desk. A new run resets the views, and closes
// most dialogs. Going to a step clears the selection. A changed text is passed on to the editor, which is discarded if
// it cannot take it, as when another document has been opened.
func (m *model) syncWithDesk() {
	if m.run != m.desk.Run.Timeline {
		m.run = m.desk.Run.Timeline
		m.views = view.All()
		m.backStack = nil
		if m.dialog != nil && !m.dialog.Traits(m.scene()).SurvivesNewRun {
			m.dialog = nil
		}
	}
	if m.moves != m.desk.Moves {
		m.moves = m.desk.Moves
		m.view().Select(0)
	}
	if m.editor == nil {
		return
	}
	if followed := m.editor.Follow(m.desk.Document); !followed {
		if m.editing() {
			m.dialog = nil
		}
		m.editor = nil
	}
}

// startWork starts whatever background work the document and the view on screen now need.
func (m *model) startWork() {
	m.desk.FollowText() // runs the sentence again if the grammar has been edited
	if v, ok := m.view().(view.Preparer); ok {
		if job := v.Prepare(m.scene()); job != nil {
			m.desk.Start(job)
		}
	}
}
