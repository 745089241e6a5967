package view

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
)

// The side panes show the current event three more ways: in the grammar, in the table and in the code.

const (
	narrowestSide, codeWidth = 18, 34
	// The entry pane needs this many rows to be worth drawing, and no more than the second.
	shortestEntry, tallestEntry = 4, 9
)

// sideWidth returns the room that the panes take. It is the same at every step.
func sideWidth(a screen.Area, s Scene) int {
	if s.HasCode {
		return codeWidth
	}
	if s.Grammar.Features() != nil {
		return a.W * 3 / 10
	}
	return min(max(narrowestSide, widestRule(a, s.Grammar), a.W/4-2), a.W*3/10)
}

// DrawGrammar draws the grammar pane alone, with a rule marked unless that is negative.
func DrawGrammar(a screen.Area, s Scene, category grammars.Symbol, rule int) {
	layOutRules(a, s, category, rule).draw(a, s, screen.Accent)
}

// DrawSide draws the panes, each in the same place at every step.
func DrawSide(a screen.Area, s Scene, withEntry bool) {
	height := a.H + s.Covered
	if s.Grammar.Features() != nil {
		drawFeatures(a, s, withEntry)
		return
	}
	category, _ := s.Run.Subject(s.Subject())
	item, running := s.Run.Item(s.Subject())
	if !running {
		item.Rule = -1
	}
	rules := layOutRules(a, s, category, item.Rule)
	if s.HasCode && !isOpening(s) { // The first screen has explained none of the code's terms.
		height -= strategy.LongestCode + 1
		drawCode(a.Sub(0, height, a.W, a.H), s)
	}
	top := height
	if height > 2*shortestEntry {
		top = min(1+rules.height+gapAboveEntry(height-1-rules.height), height-shortestEntry)
	}
	if top <= rules.lines && rules.lines < height && rules.height == rules.lines { // The entry gives way to a whole grammar.
		top = height
	}
	rules.draw(a.Sub(0, 0, a.W, min(top, height)), s, roleOf(s.Run.Kind(s.Subject())))
	if withEntry {
		drawEntry(a.Sub(0, top, a.W, min(height-top, tallestEntry)), s)
	}
}

// gapAboveEntry is a blank row, if the entry can spare one of the rows that the grammar leaves.
func gapAboveEntry(free int) int {
	if free >= tallestEntry {
		return 1
	}
	return 0
}

func drawCode(a screen.Area, s Scene) {
	a = a.Heading("the code of "+string(s.Method.Strategy), "")
	current := moment(s.Run.Timeline, s.Step)
	for y, line := range pseudocode(s.Run.Timeline, s.Step) {
		role := screen.Plain
		if slices.Contains(line.Moments, current) && !s.Asking {
			role = roleOf(s.Run.Kind(s.Step))
			a.Put(0, y, role, "▶")
		}
		a.Put(2, y, role, line.Text)
	}
}

// moment names what a step does, finely enough to find its line of code.
func moment(t *trace.Timeline, step int) string {
	e := t.Event(step)
	category, from := t.Subject(step)
	switch {
	case e.Kind == trace.Call && t.Entry(category, from, step).Stored:
		return strategy.LaterCall
	case e.Duplicate:
		return strategy.Duplicate
	case e.Stored:
		return strategy.Stored
	}
	return e.Kind.String()
}

// pseudocode returns the procedure that a step runs in.
func pseudocode(t *trace.Timeline, step int) []strategy.Line {
	category, _ := t.Subject(step)
	if code := strategy.ConventionNamed(t.Method().Convention).Code; code != nil {
		return code
	}
	s := strategy.Named(t.Method().Strategy)
	if s.Unstored != nil && !t.Method().Memoizes(t.Grammar().Name(category)) {
		return s.Unstored
	}
	return s.Code
}
