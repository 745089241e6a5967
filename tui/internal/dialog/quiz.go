package dialog

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/quiz"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

type score struct{ right, asked int }

func (s score) String() string { return fmt.Sprintf("score %d of %d", s.right, s.asked) }

// quizzer asks about each step before it is shown. Until the answer is given, the
// screen stays one step short, and neither narration nor entry is drawn.
type quizzer struct {
	question quiz.Question
	score    score
	cursor   int
	answered bool
}

// Quiz asks about the run, from the current step on.
func Quiz(s view.Scene) tea.Msg {
	if len(s.Method.Without) > 0 {
		return desk.Say("The quiz is about a memo that works. Press m and turn its parts back on.")
	}
	if s.Grammar.Features() != nil {
		return desk.Say("The quiz knows nothing of features. Press o for a plain grammar.")
	}
	if s.Method.Strategy == trace.CKY {
		return desk.Say("The quiz asks about dotted items, and cky has none. Press p to fill in its table instead.")
	}
	for _, after := range []int{s.Step, 0} {
		if msg, ok := askAbout(s, after, score{}); ok {
			return msg
		}
	}
	return desk.Say("This run is too short to ask about. Press s for another sentence.")
}

func askAbout(s view.Scene, after int, so score) (tea.Msg, bool) {
	question, ok := quiz.Next(s.Run.Timeline, after)
	msg := desk.All{desk.GoTo(question.Step - 1), view.Show("chart"), &quizzer{question: question, score: so}}
	if s.Dim {
		msg = append(msg, desk.ToggleDim())
	}
	return msg, ok
}

func (q *quizzer) Traits(view.Scene) Traits {
	hints := input.Hints(fmt.Sprintf("1-%d", len(q.question.Choices)), "answer", "↑/↓", "choose", "Enter", "answer", "Esc", "end the quiz")
	if q.answered {
		hints = input.Hints("→", "next question", "Esc", "end the quiz")
	}
	return Traits{Place: Under, Height: 8, Alone: !q.answered, Hints: hints}
}

func (q *quizzer) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	name, choices := key.String(), len(q.question.Choices)
	switch choice, isChoice := input.Digit(key, choices); {
	case name == "esc" || name == "q":
		return q.end()
	case name == "?":
		return ShowHelp{Back: q}
	case q.answered && slices.Contains([]string{"right", "l", "pgdown", "enter", " "}, name):
		if next, ok := askAbout(s, q.question.Step, q.score); ok {
			return next
		}
		return desk.All{desk.GoToEnd(), q.end()}
	case q.answered:
		return Ignored(key)
	case name == "up" || name == "k":
		q.cursor = (q.cursor + choices - 1) % choices
	case name == "down" || name == "j" || name == "pgdown":
		q.cursor = (q.cursor + 1) % choices
	case name == "enter" || name == "pgup":
		return q.answer(s, q.cursor)
	case isChoice:
		return q.answer(s, choice)
	default:
		return Ignored(key)
	}
	return nil
}

func (q *quizzer) answer(s view.Scene, choice int) tea.Msg {
	q.cursor, q.answered = choice, true
	if q.score.asked++; q.question.Choices[choice].Right {
		q.score.right++
	}
	step := q.question.Step
	if q.question.Supposed {
		return nil
	}
	if s.Run.Kind(step) == trace.Call && s.Run.Kind(step+1) == trace.Predict {
		step++
	}
	return desk.GoTo(step)
}

func (q *quizzer) end() tea.Msg {
	return closeAnd(desk.Say("The quiz is over: " + q.score.String() + ". Press z for another."))
}

func (q *quizzer) Draw(a screen.Area, _ view.Scene) {
	if q.answered {
		q.drawFeedback(a)
		return
	}
	view.DrawRule(a, "QUIZ", screen.Accent, q.score.String(), screen.Faint)
	y := max(a.Sub(0, 0, a.W, 4).Paragraph(1, screen.Plain, screen.Strong, q.question.Text), 3)
	options := make([]option, len(q.question.Choices))
	for i, choice := range q.question.Choices {
		options[i] = option{key: fmt.Sprint(i + 1), label: choice.Text, msg: func(s view.Scene) tea.Msg { return q.answer(s, i) }}
	}
	drawOptions(a, a.Sub(0, min(y, 4), a.W, a.H), options, q.cursor, func(i int) tea.Msg { return options[i].msg })
}

func (q *quizzer) drawFeedback(a screen.Area) {
	chosen := q.question.Choices[q.cursor]
	if chosen.Right {
		view.DrawRule(a, "RIGHT", screen.Result, q.score.String(), screen.Faint)
		y := a.Paragraph(1, screen.Result, screen.Result, "✓ "+chosen.Text)
		a.Paragraph(y+1, screen.Plain, screen.Strong, chosen.Feedback)
		return
	}
	view.DrawRule(a, "NOT QUITE", screen.Bad, q.score.String(), screen.Faint)
	y := a.Paragraph(1, screen.Bad, screen.Bad, "✗ "+chosen.Text)
	y = a.Paragraph(y, screen.Plain, screen.Strong, chosen.Feedback)
	right := slices.IndexFunc(q.question.Choices, func(c quiz.Choice) bool { return c.Right })
	a.Paragraph(y+1, screen.Result, screen.Result, "✓ "+q.question.Choices[right].Text)
}
