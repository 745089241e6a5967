package dialog

import (
	"context"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/draw/viewname"
	"chartwalk/internal/teach/quiz"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// quizSteps is how much of a run its questions are taken from.
const quizSteps = 100_000

// quizzer asks about a step before it is shown. Until the answer is given, the
// screen stays one step short, and neither narration nor entry is drawn.
type quizzer struct {
	questions []quiz.Question
	at, right int
	cursor    int
	answered  bool

	// What was on screen before the quiz, and is again after it.
	method trace.Method
	step   int
	view   string
}

// Quiz asks ten questions about the run, and about CKY on the same sentence.
func Quiz(s view.Scene) tea.Msg {
	if len(s.Method.Without) > 0 {
		return desk.Say("The quiz is about memoization that works. Press m and turn its parts back on.")
	}
	if s.Grammar.Features() != nil {
		return desk.Say("The quiz knows nothing of features. Press o for a plain grammar.")
	}
	return desk.Slowly("setting the quiz", func(ctx context.Context) tea.Msg {
		q := &quizzer{questions: chooseQuestions(ctx, s), method: s.Method, step: s.Step, view: s.View}
		if len(q.questions) == 0 {
			return desk.Say("This run is too short to ask about. Press s for another sentence.")
		}
		return q.ask
	})
}

func chooseQuestions(ctx context.Context, s view.Scene) []quiz.Question {
	steps := quizSteps
	if s.MaxSteps > 0 {
		steps = min(steps, s.MaxSteps)
	}
	// A run that loops or is cut short has questions as far as it goes, and one that cannot begin is nil.
	run, _ := record.Run(ctx, s.Run.Written, s.Run.Words(), s.Method, steps, nil)
	if s.Method.Strategy == trace.CKY {
		return quiz.Choose(nil, run, uint64(s.Moves))
	}
	cky, _ := record.Run(ctx, s.Run.Written, s.Run.Words(), trace.Method{Strategy: trace.CKY}, steps, nil)
	return quiz.Choose(run, cky, uint64(s.Moves))
}

func (q *quizzer) question() quiz.Question { return q.questions[q.at] }

// goToRun brings a step of some method's run on screen.
func goToRun(s view.Scene, method trace.Method, step int) desk.All {
	if method.Strategy == s.Method.Strategy {
		return desk.All{desk.Await(step)}
	}
	return desk.All{desk.UseMethod(method), desk.Await(step), desk.Say("")}
}

func (q *quizzer) ask(s view.Scene) tea.Msg {
	question, shown := q.question(), "chart"
	if question.Entry != 0 {
		shown = viewname.Table
	}
	msg := append(goToRun(s, question.Method, question.Step-1), view.Show(shown), view.Select(question.Entry), q)
	if s.Dim {
		msg = append(msg, desk.ToggleDim())
	}
	return msg
}

func (q *quizzer) Traits(view.Scene) Traits {
	hints := input.Hints(fmt.Sprintf("1-%d", len(q.question().Choices)), "answer", "↑/↓", "choose", "Enter", "answer", "Esc", "end the quiz")
	if q.answered {
		hints = input.Hints("→", "go on", "Esc", "end the quiz")
	}
	t := Traits{Place: Under, Height: 8, Alone: !q.answered, Hints: hints}
	if !q.answered { // The bracket would be about some other step, or give the answer away.
		t.Span = &view.Span{From: -1, To: -1}
	}
	return t
}

func (q *quizzer) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	name, choices := key.String(), len(q.question().Choices)
	switch choice, isChoice := input.Digit(key, choices); {
	case name == "esc" || name == "q":
		return q.end(s)
	case name == "?":
		return ShowHelp{Back: q}
	case q.answered && slices.Contains([]string{"right", "l", "pgdown", "enter", " "}, name):
		return q.goOn(s)
	case q.answered:
		return Ignored(key)
	case name == "up" || name == "k":
		q.cursor = round(q.cursor, -1, choices)
	case name == "down" || name == "j" || name == "pgdown":
		q.cursor = round(q.cursor, 1, choices)
	case name == "enter" || name == "pgup":
		return q.answer(q.cursor)
	case isChoice:
		return q.answer(choice)
	default:
		return Ignored(key)
	}
	return nil
}

func (q *quizzer) answer(choice int) tea.Msg {
	q.cursor, q.answered = choice, true
	if q.question().Choices[choice].Right {
		q.right++
	}
	return desk.Await(q.question().Answer)
}

// goOn leaves this quizzer as it is, in case the next question's run is cancelled.
func (q *quizzer) goOn(s view.Scene) tea.Msg {
	if q.at+1 == len(q.questions) {
		return q.end(s)
	}
	next := *q
	next.at, next.cursor, next.answered = q.at+1, 0, false
	return next.ask(s)
}

// asked counts the questions that have been answered.
func (q *quizzer) asked() int {
	if q.answered {
		return q.at + 1
	}
	return q.at
}

func (q *quizzer) end(s view.Scene) tea.Msg {
	score := desk.Say(fmt.Sprintf("The quiz is over: %d of %d right. Press z for another.", q.right, q.asked()))
	return closeAnd(goToRun(s, q.method, q.step), view.Show(q.view), score)
}

func (q *quizzer) progress() string {
	progress := fmt.Sprintf("question %d of %d", q.at+1, len(q.questions))
	if q.asked() > 0 {
		progress += fmt.Sprintf(" · %d right", q.right)
	}
	return progress
}

func (q *quizzer) Draw(a screen.Area, _ view.Scene) {
	if q.answered {
		q.drawFeedback(a)
		return
	}
	view.DrawRule(a, "QUIZ", screen.Accent, q.progress(), screen.Plain)
	y := max(a.Sub(0, 0, a.W, 4).Paragraph(1, screen.Plain, screen.Strong, q.question().Text), 3)
	options := make([]option, len(q.question().Choices))
	for i, choice := range q.question().Choices {
		options[i] = option{key: fmt.Sprint(i + 1), label: choice.Text, msg: func(view.Scene) tea.Msg { return q.answer(i) }}
	}
	drawOptions(a, a.Sub(0, min(y, 4), a.W, a.H), options, q.cursor, func(i int) tea.Msg { return options[i].msg })
}

func (q *quizzer) drawFeedback(a screen.Area) {
	chosen := q.question().Choices[q.cursor]
	if chosen.Right {
		view.DrawRule(a, "RIGHT", screen.Result, q.progress(), screen.Plain)
		y := a.Paragraph(1, screen.Result, screen.Result, "✓ "+chosen.Text)
		a.Paragraph(y+1, screen.Plain, screen.Strong, chosen.Feedback)
		return
	}
	view.DrawRule(a, "NOT QUITE", screen.Bad, q.progress(), screen.Plain)
	y := a.Paragraph(1, screen.Bad, screen.Bad, "✗ "+chosen.Text)
	y = a.Paragraph(y, screen.Plain, screen.Strong, chosen.Feedback)
	a.Paragraph(y+1, screen.Result, screen.Result, "✓ "+q.question().Right().Text)
}
