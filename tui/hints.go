package tui

import (
	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// hints lists the keys that apply now, most useful first. The last two are always shown.
func (m *model) hints(s view.Scene) []input.Hint {
	if m.dialog != nil {
		return m.dialog.Traits(s).Hints
	}
	list := input.Hints("←/→", "step")
	add := func(pairs ...string) { list = append(list, input.Hints(pairs...)...) }
	switch {
	case s.Tour.Active():
		return input.Hints("→", "next", "←", "back", "Esc", "explore", viewKeys(), "views", "?", "help", "q", "quit")
	case s.Playing:
		list = input.Hints("space", "pause", "+/-", "speed")
	case s.Selected != 0:
		list = input.Hints("Enter", "go there", "w", "why", "b", "breakpoint", "Esc", "deselect")
	case len(m.trail) > 0:
		add("Bksp", "return")
	}
	if s.Tour.Lesson != nil {
		add("t", "resume lesson")
	}
	if s.Grammar.Features() != nil {
		add("F", "features")
	}
	if s.Stops.Len() > 0 {
		add("n/N", "stops")
	}
	if v, ok := m.view().(view.Pager); ok {
		list = append(list, v.PageHints(s)...)
	}
	list = append(list, m.view().Traits().Hints...)
	if !s.Playing && s.Selected == 0 {
		if add("space", "play"); s.Grammar.Features() == nil {
			add("p", "practise")
		}
		add("s", "sentence", "o", "open", "e", "edit", "m", "method", "w", "why", "t", "lessons", "z", "quiz", "x", "export")
	}
	add("?", "help", "q", "quit")
	return list
}

// drawHints shows as many hints as fit, always with the last two.
func drawHints(a screen.Area, list []input.Hint) {
	width := func(h input.Hint) int { return a.Width(h.Key) + 1 + a.Width(h.Desc) + 2 }
	kept := max(0, len(list)-2)
	room := a.W + 2
	for _, h := range list[kept:] {
		room -= width(h)
	}
	x := 0
	for i, h := range list {
		if i < kept && x+width(h) > room {
			continue
		}
		x = a.Put(a.Put(x, 0, screen.Strong, h.Key)+1, 0, screen.Faint, h.Desc) + 2
	}
}
