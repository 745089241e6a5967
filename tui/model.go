package tui

import (
	"slices"
	"sync"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/lesson"
	"chartwalk/trace"
)

type model struct {
	options       Options
	theme         *theme
	width, height int

	// What is being run.
	doc     *document
	grammar *grammars.Grammar // the last that the document's text was read as
	fast    *cpsparse.Fast
	typed   string
	history []string
	method  trace.Method
	run     *run

	// Where the user is.
	step     int
	goal     int // a step to go to once it is recorded, or 0
	selected int // the step that made the selection, or 0
	trail    []landmark
	view     int
	detail   trace.Detail
	player   player
	stops    stops
	focus    bool // only the view and the narration are shown
	dim      bool // items that no tree uses are faint

	dialog dialog // takes the keys while it is open
	editor *editor
	tour   *tour
	score  score
	status notice // until the next key

	buttons  []button // as last drawn
	commands []tea.Cmd
	jobs     []tea.Cmd // the commands that only compute, and wait for nothing outside
	watcher  *watcher
	workers  sync.WaitGroup
	fatal    error
}

// dialog is anything that takes over the keys and the middle of the screen.
type dialog interface {
	key(m *model, msg tea.KeyMsg)
	draw(m *model, body screen.Area)
	hints() []hint
}

// notice is a remark that stands in for the entry pane.
type notice struct {
	text string
	role screen.Role
}

// button is a place to click.
type button struct {
	area  screen.Area
	click func(x int) // x counts from the area's left edge
}

// news is the message that all background work sends: what to do with its result.
type news func(m *model)

func newModel(options Options) (*model, error) {
	m := &model{options: options, method: options.Method.Normal(), detail: trace.Usual, player: player{speed: defaultSpeed}}
	var err error
	if m.theme, err = newTheme(options.Theme); err != nil {
		return nil, err
	}
	if m.view, err = choose("view", options.View, lesson.Views); err != nil {
		return nil, err
	}
	if options.Lesson != "" {
		l, err := lesson.Load(options.Lesson)
		if err == nil {
			m.beginLesson(l)
		}
		return m, err
	}
	doc, err := openDocument(options.Grammar, options.Source, options.Reading)
	if err != nil {
		return nil, err
	}
	g, err := doc.read()
	if err == nil {
		err = m.method.Check(g)
	}
	if err == nil && options.Sentence != nil {
		_, err = g.ReadSentence(*options.Sentence, options.Words)
	}
	if err != nil {
		return nil, err
	}
	m.setDocument(doc)
	m.startOn(g, options.Sentence)
	if m.goal = options.Step; options.Lessons {
		m.openLessons()
	}
	return m, nil
}

func (m *model) Init() tea.Cmd { return m.flush() }

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	m.handle(msg)
	return m, m.flush()
}

func (m *model) handle(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case tea.KeyMsg:
		m.typeKeys(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	case tea.ResumeMsg:
		m.do(tea.EnableMouseCellMotion)
	case news:
		msg(m)
	}
	m.prepareView()
}

// do queues a command for Bubble Tea.
func (m *model) do(command tea.Cmd) { m.commands = append(m.commands, command) }

func (m *model) flush() tea.Cmd {
	commands := slices.Concat(m.commands, m.jobs)
	m.commands, m.jobs = nil, nil
	return tea.Batch(commands...)
}

// typeKeys splits fast typing, which arrives as one message of several runes.
func (m *model) typeKeys(msg tea.KeyMsg) {
	if msg.Type != tea.KeyRunes || msg.Paste || len(msg.Runes) < 2 {
		m.key(msg)
		return
	}
	for _, r := range msg.Runes {
		m.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
		m.prepareView()
	}
}

func (m *model) key(msg tea.KeyMsg) {
	m.status = notice{}
	switch {
	case msg.Type == tea.KeyCtrlC:
		m.interrupt()
	case msg.Type == tea.KeyCtrlZ && !m.editing(): // The editor has it for undo.
		m.do(tea.Suspend)
	case m.dialog != nil:
		m.dialog.key(m, msg)
	case m.tour == nil || !m.tour.key(m, msg):
		m.press(msg)
	}
}

func (m *model) mouse(msg tea.MouseMsg) {
	switch {
	case msg.Action == tea.MouseActionRelease:
	case msg.Button == tea.MouseButtonWheelUp:
		m.key(tea.KeyMsg{Type: tea.KeyUp})
	case msg.Button == tea.MouseButtonWheelDown:
		m.key(tea.KeyMsg{Type: tea.KeyDown})
	case msg.Button == tea.MouseButtonLeft:
		m.draw()
		for _, b := range m.buttons {
			if b.area.Contains(msg.X, msg.Y) {
				m.status = notice{}
				b.click(msg.X - b.area.X)
				return
			}
		}
	}
}

func (m *model) onClick(area screen.Area, click func()) {
	m.buttons = append(m.buttons, button{area, func(int) { click() }})
}

func (m *model) say(message string) { m.status = notice{message, screen.Accent} }

func (m *model) warn(message string) { m.status = notice{message, screen.Bad} }

func (m *model) complain(err error) { m.warn(err.Error() + ".") }

func (m *model) quit() { m.unlessUnsaved("Quit", func() { m.do(tea.Quit) }) }

// interrupt asks about unsaved edits once. A second Ctrl-C quits, and Run keeps a copy of them.
func (m *model) interrupt() {
	if asking, ok := m.dialog.(*menu); ok && asking.guardsEdits {
		m.do(tea.Quit)
		return
	}
	m.quit()
}

// close ends all that the model started, and waits for it.
func (m *model) close() {
	if m.run != nil {
		m.run.cancel()
	}
	m.watcher.close()
	m.workers.Wait()
}
