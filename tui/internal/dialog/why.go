package dialog

import (
	"cmp"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

// longestChain is how many causes are listed. Going to the last and asking again lists more.
const longestChain = 200

const chainIntro = "The causes, latest first. Enter goes to one, and Backspace comes back."

// Why reads out the selection or the current item, gives its reason, and lists the chain of causes behind that.
func Why(s view.Scene) tea.Msg {
	step := s.Subject()
	u := &menu{title: "Why?", intro: chainIntro}
	if c, ok := s.Run.Clash(step); ok {
		u.title, u.intro = "Why the clash?", c.String()+".\n"+chainIntro
	} else if item, ok := s.Run.Item(step); ok {
		u.title = fmt.Sprintf("Why is [%s], from %d to %d, in the chart?", s.Run.ItemText(item), item.From, item.To)
		if s.Method.Convention == trace.Hopcroft {
			u.title = fmt.Sprintf("Why is [%s] in the cell %s?", s.Run.ItemText(item), spell.Words.Cell(item.From, item.To))
		}
		step = item.Step
		u.intro = explain.ReadMade(s.Run.Timeline, item) + " " + explain.WhyMade(s.Run.Timeline, item) + "\n" + chainIntro
	}
	if s.Run.Kind(step) == trace.Done {
		found, ok := s.Run.Found(s.Grammar.Start(), 0, len(s.Run.Words()))
		if !ok {
			return WhyNot(s)
		}
		u.title, step = "Why is the sentence accepted?", found
		item, _ := s.Run.Item(found)
		u.intro = explain.ReadMade(s.Run.Timeline, item) + " That is the whole sentence.\n" + chainIntro
	}
	link := func(step int, lead string) {
		label := fmt.Sprintf("%s%*s %s", lead, len(text.Number(s.Step)), text.Number(step), s.Run.Label(step))
		u.options = append(u.options, option{label: label, detail: s.Run.Summary(step), msg: view.Visit(step)})
	}
	for ; step != 0 && len(u.options) < longestChain; step = s.Run.Event(step).Cause {
		link(step, "")
		// A replay needs two things, a caller and a result, and only the later is its cause.
		if e := s.Run.Event(step); e.Stored {
			category, _ := s.Run.Subject(step)
			found, _ := s.Run.Found(category, e.From, e.To)
			link(cmp.Or(e.Result, found), "╰ with ")
		} else if e.Kind == trace.Replay {
			link(e.Caller, "╰ with ")
		} else if e.Kind == trace.Combine {
			for _, part := range s.Run.Premises(step) {
				link(part.Step, "╰ with ")
			}
		}
	}
	return u
}

// WhyNot asks about an item or a phrase, and shows how far it got.
func WhyNot(s view.Scene) tea.Msg {
	example := fmt.Sprintf("%s from 0 to %d", s.Grammar.Name(s.Grammar.Start()), len(s.Run.Words()))
	if s.Method.Convention == trace.Hopcroft {
		example = s.Grammar.Name(s.Grammar.Start()) + " " + spell.Words.Cell(0, len(s.Run.Words()))
	}
	p := newPrompt("Why is an item missing?", "Name a category or an item, and a span, in any spelling. Enter alone asks about "+example+".", "", nil)
	p.submit = func(s view.Scene, question string) (tea.Msg, error) {
		return s.Examine("looking for the item", func(t *trace.Timeline) tea.Msg {
			answer, step, err := explain.Missing(t, cmp.Or(question, example))
			if err != nil {
				return p.reopen(err)
			}
			if t.Outcome() != trace.Accepted && t.Outcome() != trace.Rejected {
				answer += " The run is unfinished, so this is only as far as it got."
			}
			show := desk.All{desk.GoTo(step)}
			if t.Makes(step) {
				show = desk.All{view.Show("chart"), view.Select(step)}
			}
			return desk.All{view.Visit(t.Len()), show, desk.Say(answer)}
		}), nil
	}
	return p
}
