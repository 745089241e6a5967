package desk

import (
	"chartwalk/grammars"
	"chartwalk/trace"
)

// Two methods do much the same things in another order, so a change of method can keep the place.

// momentsKept is how far back a place is looked for, if the other method never does what this step does.
const momentsKept = 50

// moment is what a step does, in terms that any method shares.
type moment struct {
	kind     trace.Kind
	category grammars.Symbol
	from, to int
	item     trace.Item // without its step
}

func momentOf(t *trace.Timeline, step int) moment {
	m := moment{kind: t.Kind(step), to: t.Position(step)}
	m.category, m.from = t.Subject(step)
	m.item, _ = t.Item(step)
	m.item.Step = 0
	return m
}

// seeker looks through a new run, as it arrives, for the place where the old one stood.
type seeker struct {
	wanted   map[moment]int // how many steps before that place each was
	behind   int            // the least of those found so far
	step     int            // where it was found
	searched int
}

func newSeeker(t *trace.Timeline, step int) *seeker {
	s := &seeker{wanted: map[moment]int{}, behind: momentsKept, step: 1}
	for behind := min(momentsKept, step) - 1; behind >= 0; behind-- {
		s.wanted[momentOf(t, step-behind)] = behind
	}
	return s
}

func (d *Desk) seek() {
	s, t := d.seeker, d.Run.Timeline
	for ; s.searched < t.Len() && s.behind > 0; s.searched++ {
		if behind, ok := s.wanted[momentOf(t, s.searched+1)]; ok && behind < s.behind {
			s.behind, s.step = behind, s.searched+1
		}
	}
	switch d.Step = s.step; {
	case s.behind == 0:
	case t.Outcome() == trace.Running:
		return
	case t.Outcome() == trace.Looped:
		d.Step = t.Len()
		d.say(t.Method().String() + " loops before it gets to where you were.")
	case s.behind < momentsKept:
		d.say(t.Method().String() + " has no such step, so this is the nearest before it.")
	default:
		d.say(t.Method().String() + " has no such step, so it begins again.")
	}
	d.seeker = nil
}
