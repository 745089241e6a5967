package dialog

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/teach/lesson"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

// Lessons lists the built-in lessons.
func Lessons(s view.Scene) tea.Msg { return lessonMenu(s.Tour) }

func lessonMenu(t desk.Tour) *menu {
	u := &menu{title: "Lessons", advances: true, intro: "Each takes a few minutes. Choose one and press Enter; then → turns its pages, and Esc lets you explore."}
	if t.Lesson != nil {
		u.options = append(u.options, option{key: "t", label: "Resume", detail: fmt.Sprintf("%s, page %d", t.Title, t.At+1), msg: TurnTo(t.At)})
	}
	for i, builtin := range lesson.Builtins() {
		u.options = append(u.options, option{key: strconv.Itoa(i + 1), label: builtin.Title, msg: readLesson(builtin)})
	}
	return u
}

func readLesson(builtin lesson.Builtin) desk.Task {
	return desk.Slowly("reading the lesson", func(ctx context.Context) tea.Msg {
		l, err := builtin.Open(ctx)
		if err != nil {
			return desk.Complain(err)
		}
		return func(s view.Scene) tea.Msg { return UnlessUnsaved(s, "Begin the lesson", desk.BeginLesson(l), nil) }
	})
}

// TurnTo shows a page of the lesson under way.
func TurnTo(at int) Opener {
	return func(s view.Scene) tea.Msg { return UnlessUnsaved(s, "Go on with the lesson", desk.TurnTo(at), nil) }
}

// NextPage goes on with the lesson under way, or ends it.
func NextPage(s view.Scene) tea.Msg {
	if s.Tour.At+1 < len(s.Tour.Pages) {
		return TurnTo(s.Tour.At + 1)
	}
	return endLesson(s)
}

// endLesson offers the next lesson of the course, so that one key carries a whole lecture.
func endLesson(s view.Scene) tea.Msg {
	builtins := lesson.Builtins()
	next := slices.IndexFunc(builtins, func(b lesson.Builtin) bool { return b.Title == s.Tour.Title }) + 1
	if next == 0 || next == len(builtins) {
		return desk.Say("That is the end of the lesson. Press Esc to explore, t for the other lessons, or z for a quiz.")
	}
	u := lessonMenu(desk.Tour{})
	u.intro, u.cursor, u.retreat = "That is the end of this lesson. Press → for the next, or Esc to explore.", next, desk.SetTour(s.Tour)
	return desk.All{desk.SetTour(desk.Tour{}), u}
}
