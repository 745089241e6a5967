package desk

// Breakpoints and searches both mark steps to stop at.

import (
	"errors"
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/pattern"
	"chartwalk/trace"
)

type stops struct {
	marks    []stop
	steps    []int32 // that match some mark, ascending
	searched int     // how far the run has been searched
}

// stop keeps its description so that it can be read again when the grammar changes.
type stop struct {
	description string
	pattern     pattern.Pattern
	isSearch    bool
	matches     int
}

func (s *stops) reread(g *grammars.Grammar) {
	var kept []stop
	for _, mark := range s.marks {
		var err error
		if mark.pattern, err = pattern.Parse(g, mark.description); err == nil {
			kept = append(kept, mark)
		}
	}
	s.marks = kept
}

func (s *stops) forget() {
	s.steps, s.searched = nil, 0
	for i := range s.marks {
		s.marks[i].matches = 0
	}
}

// extend searches the steps recorded since it was last called.
func (s *stops) extend(t *trace.Timeline) {
	for step := s.searched + 1; step <= t.Len() && len(s.marks) > 0; step++ {
		for i := range s.marks {
			mark := &s.marks[i]
			if !mark.pattern.Matches(t, step) {
				continue
			}
			if mark.matches++; mark.pattern.Nth <= 0 || mark.pattern.Nth == mark.matches {
				s.steps = append(s.steps, int32(step))
			}
		}
	}
	s.searched = t.Len()
}

func (s *stops) change(t *trace.Timeline, marks []stop) {
	s.marks = marks
	s.forget()
	s.extend(t)
}

func (s *stops) clearSearch(t *trace.Timeline) {
	if i := slices.IndexFunc(s.marks, func(mark stop) bool { return mark.isSearch }); i >= 0 {
		s.change(t, slices.Delete(s.marks, i, i+1))
	}
}

// next returns the nearest stop after a step (by 1) or before it (by -1).
func (s *stops) next(step, by int) (int, bool) {
	i, _ := slices.BinarySearch(s.steps, int32(step+max(by, 0)))
	if i += min(by, 0); i < 0 || i == len(s.steps) {
		return 0, false
	}
	return int(s.steps[i]), true
}

func (m *model) goToStop(by int) {
	switch step, ok := m.stops.next(m.step, by); {
	case ok:
		m.player.pause()
		m.goTo(step)
	case len(m.stops.marks) == 0:
		m.say("There is nothing to stop at. Press b for a breakpoint, or / to search.")
	case by > 0:
		m.say("No stop after this step. N goes back to the one before.")
	default:
		m.say("No stop before this step. n goes on to the next.")
	}
}

func (m *model) askSearch() {
	name := pattern.Name(m.grammar, m.currentEntry().Category)
	help := fmt.Sprintf("A category, a word or a kind of event: %[1]s · second call of %[1]s at 0 · stored replay · failed scan", name)
	m.dialog = newPrompt("Search the events", help, "", func(description string) error {
		p, err := pattern.Parse(m.grammar, description)
		if err != nil {
			return err
		}
		after := m.step
		if p.Nth != 0 {
			after = 0
		}
		step, _ := p.Find(m.run.Timeline, after)
		if step == 0 {
			step, _ = p.Find(m.run.Timeline, 0)
		}
		if step == 0 {
			return errors.New("no event of this run is like that")
		}
		m.stops.clearSearch(m.run.Timeline)
		m.stops.change(m.run.Timeline, append(m.stops.marks, stop{description: description, pattern: p, isSearch: true}))
		m.visit(step)
		return nil
	})
}

// openBreakpoints offers to stop at the current entry, its category or this kind of event, and to stop stopping.
func (m *model) openBreakpoints() {
	e := m.currentEntry()
	name := pattern.Name(m.grammar, e.Category)
	descriptions := []string{fmt.Sprintf("%s at %d", name, e.From), name}
	details := map[string]string{descriptions[0]: "this entry", name: "this category, anywhere"}
	for kind := trace.Call; kind < trace.Done; kind++ {
		descriptions, details[kind.String()] = append(descriptions, kind.String()), "every event of this kind"
	}
	for _, mark := range m.stops.marks {
		if !slices.Contains(descriptions, mark.description) {
			descriptions = append(descriptions, mark.description)
		}
	}
	u := &menu{title: "Breakpoints", intro: "Play pauses at a breakpoint, and n and N jump between them."}
	for _, description := range descriptions {
		set := slices.IndexFunc(m.stops.marks, func(mark stop) bool { return mark.description == description })
		u.options = append(u.options, option{label: checkbox(set >= 0) + description, detail: details[description], action: func() {
			if set >= 0 {
				m.stops.change(m.run.Timeline, slices.Delete(m.stops.marks, set, set+1))
				return
			}
			p, err := pattern.Parse(m.grammar, description)
			if err != nil {
				m.complain(err)
				return
			}
			m.stops.change(m.run.Timeline, append(m.stops.marks, stop{description: description, pattern: p}))
			m.say(fmt.Sprintf("Breakpoint on %s. The timeline marks %s; n and N go to them.", description, text.Count(len(m.stops.steps), "stop")))
		}})
	}
	m.dialog = u
}

func checkbox(checked bool) string {
	if checked {
		return "[x] "
	}
	return "[ ] "
}
