package view

// The side panes show the current event two more ways: in the grammar, and in the code.

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
)

// SideWidth is the room that they take.
const SideWidth = 38

// DrawSidePanes draws the grammar over the pseudocode.
func DrawSidePanes(a screen.Area, s Scene) {
	code := pseudocode(s.Run.Timeline, s.Step)
	split := a.H - strategy.LongestCode - 2
	drawRulesPane(a.Sub(0, 0, a.W, split), s)
	pane := a.Sub(0, split, a.W, a.H-split).Box(string(s.Method.Strategy))
	current := moment(s.Run.Timeline, s.Step)
	for y, line := range code {
		role := screen.Plain
		if slices.Contains(line.Moments, current) {
			role = roleOf(s.Run.Kind(s.Step))
			pane.Put(0, y, role, "▶")
		}
		pane.Put(2, y, role, line.Text)
	}
}

// drawRulesPane lists a category a line, with the current rule marked and brought into sight.
func drawRulesPane(box screen.Area, s Scene) {
	a, g := box.Box("grammar"), s.Grammar
	item, running := s.Run.Item(s.Subject())
	current := g.Rules()[item.Rule].Category
	first := FirstShown(int(current), len(g.Categories()), a.H)
	for y := range min(a.H, len(g.Categories())-first) {
		category := grammars.Symbol(first + y)
		rules := g.RulesOf(category)
		x := a.Put(2, y, screen.Plain, g.Label(category)+" →")
		if running && category == current {
			a.Put(0, y, roleOf(s.Run.Kind(s.Step)), "▶")
			if at, _ := slices.BinarySearch(rules, item.Rule); widthOf(a, g, rules[:at+1]) > a.W-x {
				rules, x = rules[at:], a.Put(x+1, y, screen.Faint, "…")
			}
		}
		for i, rule := range rules[:min(len(rules), a.W)] {
			role := screen.Plain
			if running && rule == item.Rule {
				role = roleOf(s.Run.Kind(s.Step)) | screen.Reversed
			}
			if i > 0 {
				x = a.Put(x+1, y, screen.Faint, "|")
			}
			x = a.Put(x+1, y, role, rightSide(g, rule))
		}
	}
}

// widthOf measures some alternatives, stopping once they are wider than the area.
func widthOf(a screen.Area, g *grammars.Grammar, rules []int) (width int) {
	for i := 0; i < len(rules) && width <= a.W; i++ {
		width += a.Width(rightSide(g, rules[i])) + 3
	}
	return width - 2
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
	s := strategy.Named(t.Method().Strategy)
	if s.Unstored != nil && !t.Method().Memoizes(t.Grammar().Name(category)) {
		return s.Unstored
	}
	return s.Code
}
