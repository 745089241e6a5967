package dialog

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/quiz"
	"chartwalk/trace"
)

type score struct{ right, asked int }

func (s score) String() string { return fmt.Sprintf("score %d of %d", s.right, s.asked) }

// quizzer asks about each step before it is shown. Until the answer is given, the
// screen stays one step short, and neither narration nor entry is drawn.
type quizzer struct {
	question quiz.Question
	cursor   int
	answered bool
}

func (m *model) beginQuiz() {
	m.player.pause()
	m.score = score{}
	if len(m.method.Without) > 0 {
		m.say("The quiz is about a memo that works. Press m and turn its parts back on.")
		return
	}
	if !m.ask(m.step) && !m.ask(0) {
		m.say("This run is too short to ask about. Press s for another sentence.")
	}
}

func (m *model) ask(after int) bool {
	question, ok := quiz.Next(m.run.Timeline, after)
	if ok {
		m.goTo(question.Step - 1)
		m.dialog, m.view, m.dim = &quizzer{question: question}, chartView, false
	}
	return ok
}

func (q *quizzer) hints() []hint {
	if q.answered {
		return hints("→", "next question", "Esc", "end the quiz")
	}
	return hints(fmt.Sprintf("1-%d", len(q.question.Choices)), "answer", "↑/↓", "choose", "Enter", "answer", "Esc", "end the quiz")
}

func (q *quizzer) key(m *model, msg tea.KeyMsg) {
	name, choices := msg.String(), len(q.question.Choices)
	switch {
	case name == "esc" || name == "q":
		m.endQuiz()
	case name == "?":
		m.dialog = &help{back: q}
	case q.answered:
		if slices.Contains(on("right", "l", "pgdown", "enter", " "), name) && !m.ask(q.question.Step) {
			m.goToEnd()
			m.endQuiz()
		}
	case name == "up" || name == "k":
		q.cursor = (q.cursor + choices - 1) % choices
	case name == "down" || name == "j":
		q.cursor = (q.cursor + 1) % choices
	case name == "enter":
		q.answer(m, q.cursor)
	case slices.Contains(viewKeys[:choices], name):
		q.answer(m, slices.Index(viewKeys, name))
	}
}

func (q *quizzer) answer(m *model, choice int) {
	if q.answered {
		return
	}
	q.cursor, q.answered = choice, true
	if m.score.asked++; q.question.Choices[choice].Right {
		m.score.right++
	}
	if m.goTo(q.question.Step); m.run.Kind(m.step) == trace.Call && m.run.Kind(m.step+1) == trace.Predict {
		m.goTo(m.step + 1)
	}
}

func (m *model) endQuiz() {
	m.dialog = nil
	m.say("The quiz is over: " + m.score.String() + ". Press z for another.")
}

func (q *quizzer) draw(m *model, body screen.Area) {
	const height = 8
	m.drawStage(body, panel{height: height, alone: !q.answered, draw: func(a screen.Area) {
		m.buttons = nil
		if q.answered {
			q.drawFeedback(m, a)
			return
		}
		drawRule(a, "QUIZ", screen.Accent, m.score.String(), screen.Faint)
		y := max(a.Sub(0, 0, a.W, 4).Paragraph(1, screen.Plain, screen.Strong, q.question.Text), 3)
		options := make([]option, len(q.question.Choices))
		for i, choice := range q.question.Choices {
			options[i] = option{key: viewKeys[i], label: choice.Text, action: func() { q.answer(m, i) }}
		}
		m.drawOptions(a, a.Sub(0, min(y, 4), a.W, height), options, q.cursor, func(i int) { options[i].action() })
	}})
}

func (q *quizzer) drawFeedback(m *model, a screen.Area) {
	chosen := q.question.Choices[q.cursor]
	if chosen.Right {
		drawRule(a, "RIGHT", screen.Result, m.score.String(), screen.Faint)
		y := a.Paragraph(1, screen.Result, screen.Result, "✓ "+chosen.Text)
		a.Paragraph(y+1, screen.Plain, screen.Strong, m.run.Narrate(m.step).Text)
		return
	}
	drawRule(a, "NOT QUITE", screen.Bad, m.score.String(), screen.Faint)
	y := a.Paragraph(1, screen.Bad, screen.Bad, "✗ "+chosen.Text)
	y = a.Paragraph(y, screen.Plain, screen.Strong, chosen.Feedback)
	right := slices.IndexFunc(q.question.Choices, func(c quiz.Choice) bool { return c.Right })
	a.Paragraph(y+1, screen.Result, screen.Result, "✓ "+q.question.Choices[right].Text)
}
