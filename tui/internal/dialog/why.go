package dialog

import (
	"cmp"
	"fmt"

	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// longestChain is how many causes are listed. Going to the last and asking again lists more.
const longestChain = 200

// openWhy lists the chain of causes that led to the selection, or to the current step.
func (m *model) openWhy() {
	step := m.subject()
	u := &menu{title: "Why?", intro: "Read downward for the causes. A replay needs both a caller and a result, so it has a side branch. Enter goes to a step; Backspace comes back."}
	if item, ok := m.run.Item(step); ok {
		u.title = fmt.Sprintf("Why is [%s], from %d to %d, in the chart?", item.Text(m.grammar), item.From, item.To)
		step = item.Step
	}
	if m.run.Kind(step) == trace.Done {
		found, ok := m.run.Found(m.grammar.Start(), 0, len(m.run.Words()))
		if !ok {
			m.askEdge()
			return
		}
		u.title, step = "Why is the sentence accepted?", found
	}
	link := func(step int, lead string) {
		label := fmt.Sprintf("%s%*s %s", lead, len(text.Number(m.step)), text.Number(step), m.run.Kind(step))
		u.options = append(u.options, option{label: label, detail: m.run.Summary(step), action: func() { m.visit(step) }})
	}
	for ; step != 0 && len(u.options) < longestChain; step = m.run.Event(step).Cause {
		link(step, "")
		// A replay needs two things, a caller and a result, and only the later is its cause.
		if e := m.run.Event(step); e.Stored {
			category, _ := m.run.Subject(step)
			found, _ := m.run.Found(category, e.From, e.To)
			link(found, "╰ with ")
		} else if e.Kind == trace.Replay {
			link(e.Caller, "╰ with ")
		}
	}
	m.dialog = u
}

func (m *model) askEdge() {
	example := fmt.Sprintf("%s from 0 to %d", m.grammar.Name(m.grammar.Start()), len(m.run.Words()))
	m.dialog = newPrompt("Why is an edge missing?", "Name a category and a span. Enter alone asks about "+example+".", "", func(question string) error {
		answer, step, err := explain.Edge(m.run.Timeline, cmp.Or(question, example))
		if err != nil {
			return err
		}
		if m.run.Outcome() != trace.Accepted && m.run.Outcome() != trace.Rejected {
			answer += " The run is unfinished, so this is only as far as it got."
		}
		if m.visit(m.run.Len()); m.run.Makes(step) {
			m.selected, m.view = step, chartView
		} else {
			m.goTo(step)
		}
		m.say(answer)
		return nil
	})
}
