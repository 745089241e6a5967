package view

import (
	"slices"

	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

// roleOf gives each kind of event its one colour.
func roleOf(kind trace.Kind) screen.Role {
	switch kind {
	case trace.Call:
		return screen.Call
	case trace.Predict, trace.Expand, trace.Begin, trace.Split:
		return screen.Predict
	case trace.Scan, trace.Read:
		return screen.Scan
	case trace.Replay:
		return screen.Replay
	case trace.Loop, trace.Clash:
		return screen.Bad
	}
	return screen.Result
}

// marks are the items that the current step made, and made it from.
type marks struct {
	made    int
	sources []int
	role    screen.Role
	failed  bool // the step is a scan that failed, or a clash
}

func (s Scene) marks() marks {
	k := marks{role: roleOf(s.Run.Kind(s.Step))}
	if item, _ := s.Run.Item(s.Step); s.Run.Makes(s.Step) {
		k.made = item.Step
	}
	for _, premise := range s.Run.Premises(s.Step) {
		k.sources = append(k.sources, premise.Step)
	}
	if s.Method.Convention == trace.JM && s.Step == 1 {
		k.made = 1
	} else if s.Method.Convention == trace.JM && k.made != 0 && k.sources == nil {
		k.sources = []int{1}
	}
	if whole, found := s.Run.Found(s.Grammar.Start(), 0, len(s.Run.Words())); found && s.Run.Kind(s.Step) == trace.Done {
		item, _ := s.Run.Item(whole)
		k.sources = []int{item.Step}
	}
	k.failed = s.Run.Kind(s.Step) == trace.Scan && k.made == 0 || s.Run.Kind(s.Step) == trace.Clash
	return k
}

// of returns the mark and the role for an item, if the step has to do with it.
func (k marks) of(item int) (string, screen.Role, bool) {
	if item == k.made {
		return "▶", k.role, true
	}
	switch {
	case !slices.Contains(k.sources, item):
		return "", screen.Plain, false
	case k.failed:
		return "✗", screen.Bad, true
	case k.made == 0: // The step puts this item's fact in the table, and the two share a colour.
		return "◆", k.role, true
	}
	return "◆", screen.Strong, true
}
