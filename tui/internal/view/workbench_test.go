package view_test

// A bench shows one view or pane of a real run, without the frame around it.

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/draw/viewname"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

type bench struct {
	t *testing.T

	// What is to be run.
	rules, sentence string
	method          trace.Method
	limit           int

	desk  *desk.Desk // nil until the run is needed
	views []view.View
	shown int
	pane  string // a key of panes, if that is drawn instead of the view

	width, height, covered int
	options                []string
	out                    strings.Builder
}

func newBench(t *testing.T) *bench {
	return &bench{t: t, width: 60, height: 12}
}

func (b *bench) view() view.View {
	b.state() // A new run brings new views.
	return b.views[b.shown]
}

func (b *bench) has(option string) bool { return slices.Contains(b.options, option) }

func (b *bench) say(format string, args ...any) { fmt.Fprintf(&b.out, format+"\n", args...) }

// show chooses a view or a pane by name.
func (b *bench) show(name string) {
	if i := slices.Index(viewname.All, name); i >= 0 {
		b.pane, b.shown = "", i
		return
	}
	b.pane = name
}

// state returns the desk's state, to read or to change. A new run opens at its last step.
func (b *bench) state() *desk.State {
	if b.desk == nil {
		b.desk, b.views = desk.New(desk.Settings{MaxSteps: b.limit}), view.All()
		b.t.Cleanup(b.desk.Close)
		g := testkit.Grammar(b.t, b.rules)
		sentence := &b.sentence
		if b.has("no-sentence") {
			sentence = nil
		}
		b.send(desk.All{desk.Begin(desk.Draft("", b.rules), g, b.method, sentence, 1), desk.GoToEnd()})
	}
	return &b.desk.State
}

// send does with a message what the frame would, and finishes the background work at once.
func (b *bench) send(msg tea.Msg) {
	switch msg := msg.(type) {
	case desk.All:
		for _, each := range msg {
			b.send(each)
		}
	case desk.Request:
		b.send(b.desk.Do(msg))
		jobs, _ := b.desk.Take()
		for _, job := range jobs {
			b.send(job())
		}
	case desk.Task:
		b.send(msg.Now())
	case view.View:
		b.views[b.shown] = msg
	case view.Show:
		b.show(string(msg))
	case view.Select:
		b.view().Select(int(msg))
	case view.Visit:
		b.say("goes to step %d", msg)
	case view.Edit:
		b.say("edits line %d", msg.Line)
	}
}

func (b *bench) scene() view.Scene {
	const margins = 2
	state := *b.state()
	s := view.Scene{
		State: state, Grammar: state.Run.Grammar(), Method: state.Run.Method(),
		View: b.view().Traits().Name, Selected: b.view().Selected(),
		Width: b.width + margins, Height: b.height, Covered: b.covered,
		HasCode: b.has("code"), Asking: b.has("question"), InDialog: b.has("dialog"),
	}
	if b.has("air") {
		s.Gap = 1
	}
	return s
}

// prepare does the view's background work.
func (b *bench) prepare() {
	v, ok := b.view().(view.Preparer)
	for ok && !b.has("no-time") {
		job := v.Prepare(b.scene())
		if job == nil {
			return
		}
		job(context.Background())()
	}
}

func (b *bench) draw() picture {
	b.prepare()
	a, s := screen.New(b.width, b.height, false), b.scene()
	s.Margin = screen.New(b.width, 1, false)
	if b.pane == "" {
		b.view().Draw(a, s)
	} else {
		panes[b.pane](b, a, s)
	}
	return picture{a, strings.TrimSpace(s.Margin.Render(nil))}
}

// click presses a cell of a picture, and reports whether it is a button.
func (b *bench) click(p picture, x, y int) bool {
	msg, hit := p.Click(x, y)
	b.send(msg)
	return hit
}

// panes are all that can be drawn besides the views.
var panes = map[string]func(*bench, screen.Area, view.Scene){
	"side": func(b *bench, a screen.Area, s view.Scene) { view.DrawSide(a, s, !b.has("no-entry")) },
	"sentence": func(_ *bench, a screen.Area, s view.Scene) {
		view.DrawSentence(a.Sub(0, 0, a.W, view.SentenceHeight(s.Run.Words())), screen.Area{}, s, view.CurrentSpan(s))
	},
	"caption": drawCaption,
	"stage":   drawStage,
	"sets":    drawSets,
}

// drawCaption draws the panel under a view at the top of the window, and says what it asks of the frame.
func drawCaption(b *bench, a screen.Area, s view.Scene) {
	gloss := ""
	if v, ok := b.view().(view.Glosser); ok && b.has("gloss") {
		gloss = v.Gloss(s)
	}
	panel := view.Caption(a, s, gloss)
	panel.Draw(a.Sub(0, 0, a.W, panel.Height).Inset(1))
	s.Margin.Put(0, 0, screen.Plain, fmt.Sprintf("height %d, usually %d", panel.Height, panel.Usual))
	if panel.HidesEntry {
		s.Margin.PutRight(0, screen.Plain, "hides the entry")
	}
}

// drawStage outlines the room of the view and of the side panes.
func drawStage(b *bench, a screen.Area, s view.Scene) {
	outline := func(room screen.Area, name string) { room.Box(fmt.Sprintf("%s %dx%d", name, room.W, room.H)) }
	if v, ok := b.view().(view.Widener); ok && v.NeedsWidth(s) || b.view().Traits().Wide {
		outline(view.WholeStage(a, s, view.UsualPanelHeight(a)), "alone")
		return
	}
	main, side := view.SplitStage(a, s, view.UsualPanelHeight(a))
	outline(main, "view")
	outline(side, "side")
}

// drawSets draws the chart of a student who has got as far as the run, dead ends included.
func drawSets(b *bench, a screen.Area, s view.Scene) {
	var sets []view.Set
	for position := range len(s.Run.Words()) + 1 {
		final := s.Run.Column(position, s.Run.Len())
		line := func(i int) (view.Line, tea.Msg) {
			item, _ := s.Run.Item(final.At(i))
			l := view.Line{Item: s.Run.ItemText(item), Tail: fmt.Sprint(item.From), Selected: item.Step == s.Selected}
			return l, view.Select(item.Step)
		}
		heading := view.Remark{Text: fmt.Sprint("set ", position)}
		made := s.Run.Column(position, s.Step).Len()
		sets = append(sets, view.Set{Heading: heading, Len: made, Room: final.Len(), Line: line})
	}
	sets[0].Aside = "from"
	picked, _ := s.Run.Item(s.SelectedOrCurrent())
	row, _ := s.Run.Column(picked.To, s.Step).Index(picked.Step)
	b.view().(*view.Chart).DrawSets(a, s, sets, picked.To, row)
}
