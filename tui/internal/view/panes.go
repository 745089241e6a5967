package view

// The side panes show the current event two more ways: in the grammar, and in the code.

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
)

const sideWidth = 38

func (m *model) drawSidePanes(a screen.Area) {
	code := pseudocode(m.run.Timeline, m.step)
	split := a.H - strategy.LongestCode - 2
	m.drawRulesPane(a.Sub(0, 0, a.W, split))
	pane := a.Sub(0, split, a.W, a.H-split).Box(string(m.method.Strategy))
	current := moment(m.run.Timeline, m.step)
	for y, line := range code {
		role := screen.Plain
		if slices.Contains(line.Moments, current) {
			role = roleOf(m.run.Kind(m.step))
			pane.Put(0, y, role, "▶")
		}
		pane.Put(2, y, role, line.Text)
	}
}

// drawRulesPane lists a category a line, with the current rule marked and brought into sight.
func (m *model) drawRulesPane(box screen.Area) {
	a, g := box.Box("grammar"), m.grammar
	item, running := m.run.Item(m.subject())
	current := g.Rules()[item.Rule].Category
	first := firstShown(int(current), len(g.Categories()), a.H)
	for y := range min(a.H, len(g.Categories())-first) {
		category := grammars.Symbol(first + y)
		rules := g.RulesOf(category)
		x := a.Put(2, y, screen.Plain, g.Label(category)+" →")
		if running && category == current {
			a.Put(0, y, roleOf(m.run.Kind(m.step)), "▶")
			if at, _ := slices.BinarySearch(rules, item.Rule); m.widthOf(a, rules[:at+1]) > a.W-x {
				rules, x = rules[at:], a.Put(x+1, y, screen.Faint, "…")
			}
		}
		for i, rule := range rules[:min(len(rules), a.W)] {
			role := screen.Plain
			if running && rule == item.Rule {
				role = roleOf(m.run.Kind(m.step)) | screen.Reversed
			}
			if i > 0 {
				x = a.Put(x+1, y, screen.Faint, "|")
			}
			x = a.Put(x+1, y, role, m.rightSide(rule))
		}
	}
}

// widthOf measures some alternatives, stopping once they are wider than the area.
func (m *model) widthOf(a screen.Area, rules []int) (width int) {
	for i := 0; i < len(rules) && width <= a.W; i++ {
		width += a.Width(m.rightSide(rules[i])) + 3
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
