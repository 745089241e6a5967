package desk

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/teach/lesson"
	"chartwalk/trace"
)

// Tour is a lesson under way, if Lesson is set. The user may leave it to explore, and come back.
type Tour struct {
	*lesson.Lesson
	At   int
	Left bool

	run   *trace.Timeline // that the lesson last started
	scene *lesson.Scene
}

// Active reports whether a page is on screen.
func (t Tour) Active() bool { return t.Lesson != nil && !t.Left }

// Page returns the page that the lesson has got to.
func (t Tour) Page() lesson.Page { return t.Pages[t.At] }

// SetTour puts a lesson in place of the current one. With the zero Tour there is none.
func SetTour(t Tour) Request { return request(func(d *Desk) { d.Tour = t }) }

// LeaveTour puts the lesson aside.
func LeaveTour() Request { return request(func(d *Desk) { d.Tour.Left = true }) }

// BeginLesson turns to a lesson's first page.
func BeginLesson(l *lesson.Lesson) Request {
	return Request{func(d *Desk) tea.Msg { return d.turn(Tour{Lesson: l}) }}
}

// TurnTo puts back whatever the user changed while exploring, and goes on with the
// lesson.Page to show. The sender has dealt with unsaved edits.
func TurnTo(at int) Request {
	return Request{func(d *Desk) tea.Msg {
		t := d.Tour
		t.At, t.Left = at, false
		return d.turn(t)
	}}
}

// turn shows the page that a tour is at. The desk stays as it is until that page's run is ready.
func (d *Desk) turn(t Tour) tea.Msg {
	page := t.Page()
	if t.scene == page.Scene && t.run == d.Run.Timeline && !d.behind {
		d.Tour = t
		d.goTo(page.Step)
		d.goal, d.Detail = page.Step, trace.Usual
		return page
	}
	p := plan{Settings: Settings{MaxSteps: d.MaxSteps}, method: page.Method, typed: page.Sentence, source: Chosen}
	return Slowly(starting, func(ctx context.Context) tea.Msg {
		doc, err := NewDocument(page.Name, "", page.Source, grammars.Options{})
		if err != nil {
			return request(func(d *Desk) { d.fail(err) })
		}
		ready := p.withGrammar(page.Grammar).prepare(ctx)
		return Request{func(d *Desk) tea.Msg {
			d.setDocument(doc)
			d.Stops, d.Settings = Stops{}, p.Settings
			d.install(ready)
			t.scene, t.run = page.Scene, d.Run.Timeline
			return d.turn(t)
		}}
	})
}
