package tui

import (
	"slices"

	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// alwaysOffered ends the row of keys, however little room there is.
var alwaysOffered = input.Hints("t", "lessons", "?", "help", "q", "quit")

// drawKeys fills the last row with the keys that apply now.
func (m *model) drawKeys(a screen.Area, s view.Scene) {
	if m.dialog == nil {
		drawHints(a, m.hints(s), alwaysOffered)
		return
	}
	list := m.dialog.Traits(s).Hints
	kept := slices.Index(list, alwaysOffered[0])
	if kept < 0 {
		kept = max(0, len(list)-2)
	}
	drawHints(a, list[:kept], list[kept:])
}

// hints lists the keys that apply to the view, most useful first.
func (m *model) hints(s view.Scene) []input.Hint {
	list := input.Hints("←/→", "step")
	add := func(pairs ...string) { list = append(list, input.Hints(pairs...)...) }
	switch {
	case s.Tour.Active():
		return input.Hints("→", "next", "←", "back", "Esc", "explore", viewKeys(), "views")
	case s.Playing:
		list = input.Hints("space", "pause", "+/-", "speed")
	case s.Selected != 0:
		list = input.Hints("w", "why", "Enter", "go there", "Esc", "deselect", "b", "breakpoint")
	case len(m.trail) > 0:
		add("Bksp", "return")
	case s.Finished() && !m.view().Traits().Wide:
		list = input.Hints("←", "step back", "g", "start over")
	}
	if s.Tour.Lesson != nil {
		add("t t", "resume")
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
	if s.Playing || s.Selected != 0 {
		return list
	}
	add("s", "sentence")
	if s.Grammar.Features() == nil {
		add("p", "practise")
	}
	add(viewKeys(), "views", "space", "play", "o", "open", "e", "edit", "m", "parsers", "z", "quiz")
	return list
}

// drawHints shows as many optional hints as fit, and then the others.
func drawHints(a screen.Area, optional, always []input.Hint) {
	const gap = 2
	width := func(h input.Hint) int { return a.Width(h.Key) + 1 + a.Width(h.Desc) + gap }
	room := a.W + gap
	for _, h := range always {
		room -= width(h)
	}
	var shown []input.Hint
	for _, h := range optional {
		if width(h) <= room {
			shown = append(shown, h)
			room -= width(h)
		}
	}
	x := 0
	for _, h := range slices.Concat(shown, always) {
		x = a.Put(x, 0, screen.Strong, h.Key) + 1
		x = a.Put(x, 0, screen.Faint, h.Desc) + gap
	}
}

// drawStatus writes a short remark instead of the keys, and still offers the lessons if there is room.
func (m *model) drawStatus(a screen.Area, status view.Remark) {
	x := a.Put(0, 0, status.Role, status.Text) + 2
	lessons := alwaysOffered[:1]
	if m.dialog == nil && x+len("t lessons") <= a.W {
		drawHints(a.Sub(x, 0, a.W, 1), nil, lessons)
	}
}
