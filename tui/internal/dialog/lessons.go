package dialog

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/teach/lesson"
	"chartwalk/trace"
)

// tour is a lesson under way. The user may leave it to explore, and come back.
type tour struct {
	*lesson.Lesson
	at   int
	left bool
	run  *run // that the lesson last started
	from *lesson.Scene
}

func (t *tour) active() bool { return t != nil && !t.left }

func (t *tour) leave() {
	if t != nil {
		t.left = true
	}
}

func (t *tour) page() lesson.Page { return t.Pages[t.at] }

func (m *model) openLessons() {
	u := &menu{title: "Lessons", advances: true, intro: "Each takes a few minutes and drives the real recognizer. Press → to go on, and Esc to explore by yourself."}
	if t := m.tour; t != nil {
		u.options = append(u.options, option{key: "t", label: "Resume", detail: fmt.Sprintf("%s, page %d", t.Title, t.at+1), action: func() { m.turnTo(t.at) }})
	}
	for i, builtin := range lesson.Builtins() {
		u.options = append(u.options, option{key: fmt.Sprint(i + 1), label: builtin.Title, action: func() {
			l, err := builtin.Open()
			if err != nil {
				m.complain(err)
				return
			}
			m.unlessUnsaved("Begin the lesson", func() { m.beginLesson(l) })
		}})
	}
	m.dialog = u
}

func (m *model) beginLesson(l *lesson.Lesson) {
	m.tour = &tour{Lesson: l}
	m.turnTo(0)
}

// turnTo shows a page, putting back whatever the user changed while exploring.
func (m *model) turnTo(at int) {
	m.unlessUnsaved("Go on with the lesson", func() {
		t := m.tour
		t.at, t.left = at, false
		page := t.page()
		if t.from != page.Scene || t.run != m.run {
			d := &document{name: page.Name}
			if err := d.load(page.Source); err != nil {
				m.fail(err)
			}
			m.setDocument(d)
			m.method, m.typed, m.stops, m.options.Words = page.Method.Normal(), page.Sentence, stops{}, grammars.SentenceOptions{}
			m.setGrammar(page.Grammar)
			m.restart(0)
			t.from, t.run = page.Scene, m.run
		}
		m.goTo(page.Step)
		m.goal, m.view, m.detail = page.Step, slices.Index(lesson.Views, page.View), trace.Usual
		m.run.trees.index.SetInt64(int64(page.Tree - 1))
	})
}

// key reports whether the lesson took a key. Keys that only look leave the lesson on screen; any other leaves it.
func (t *tour) key(m *model, msg tea.KeyMsg) bool {
	if t.left {
		return false
	}
	switch name := msg.String(); name {
	case "right", "l", "pgdown", " ", "enter":
		if t.at+1 < len(t.Pages) {
			m.turnTo(t.at + 1)
		} else {
			m.endLesson()
		}
	case "left", "h", "pgup":
		m.turnTo(max(t.at-1, 0))
	case "esc":
		t.leave()
		m.say("Explore as you like. Press t twice to go on with the lesson.")
	default:
		t.left = !slices.Contains(viewKeys, name) && !slices.Contains(on("up", "down", "j", "k", "tab", "shift+tab", "?", "f", "u", "t", "q"), name)
		return false
	}
	return true
}

// endLesson offers the next lesson of the course, so that one key carries a whole lecture.
func (m *model) endLesson() {
	ended, builtins := m.tour, lesson.Builtins()
	next := slices.IndexFunc(builtins, func(b lesson.Builtin) bool { return b.Title == ended.Title }) + 1
	if next == 0 || next == len(builtins) {
		m.say("That is the end of the lesson. Press Esc to explore, t for the other lessons, or z for a quiz.")
		return
	}
	m.tour = nil
	m.openLessons()
	u := m.dialog.(*menu)
	u.intro, u.cursor = "That is the end of this lesson. Press → for the next, or Esc to explore.", next
	u.retreat = func() { m.tour, m.dialog = ended, nil }
}
