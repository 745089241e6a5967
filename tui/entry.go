package tui

import (
	"fmt"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/screen"
	"chartwalk/internal/text"
	"chartwalk/trace"
)

// currentEntry returns the entry that the selection or the step is about.
func (m *model) currentEntry() trace.Entry {
	step := m.subject()
	category, from := m.run.Subject(step)
	if item, _ := m.run.Item(step); m.selected != 0 && m.run.Makes(step) {
		category, from = m.grammar.Rules()[item.Rule].Category, item.From
	}
	return m.run.Entry(category, from, m.step)
}

func entryName(g *grammars.Grammar, category grammars.Symbol, from int) string {
	return fmt.Sprintf("%s@%d", text.Shorten(g.Label(category), 24), from)
}

// drawEntry shows the current entry as the paper has it: its results and who waits for them.
func (m *model) drawEntry(a screen.Area) {
	e := m.currentEntry()
	name := entryName(m.grammar, e.Category, e.From)
	if !e.Stored {
		x := a.Put(a.Put(0, 0, screen.Faint, "No entry "), 0, screen.Strong, name)
		a.Sub(x+2, 0, a.W-x-2, a.H).Paragraph(0, screen.Plain, screen.Plain, m.whyNoEntry(e))
		return
	}
	x := a.Put(a.Put(0, 0, screen.Faint, "Entry "), 0, screen.Strong, name) + 2
	end := drawList(a, x, 0, "results", screen.Result, e.Results, func(step int) string {
		to := m.run.Position(step)
		if a.H == 1 || e.Results.Len() > 2 || to-e.From > 5 || to == e.From {
			return fmt.Sprint(to)
		}
		return fmt.Sprintf("%d %s", to, text.Quote(strings.Join(m.run.Words()[e.From:to], " ")))
	})
	if m.method.Strategy.Direct() {
		return
	}
	if a.H == 1 {
		x = end
	}
	drawList(a, x, min(a.H-1, 1), "waiting", screen.Plain, e.Waiting, func(call int) string {
		if item, ok := m.run.Item(call); ok {
			return "[" + item.Text(m.grammar) + "]"
		}
		return "the very first caller"
	})
}

func (m *model) whyNoEntry(e trace.Entry) string {
	calls := "Called here " + text.Count(e.Calls.Len(), "time") + "."
	switch strategy := m.method.Strategy; {
	case strategy == trace.Backtrack || strategy == trace.CPS:
		return fmt.Sprintf("%s keeps no table. %s", strategy, calls)
	case !m.method.Memoizes(m.grammar.Name(e.Category)):
		return "This category is not memoized. " + calls
	case strategy == trace.Memo && e.Calls.Len() > 0:
		return "It will be stored when the first call returns."
	}
	return "The table does not have it yet."
}

// drawList writes a label and as many things as fit, counts the rest, and returns the x after them.
func drawList(a screen.Area, x, y int, label string, role screen.Role, steps trace.Steps, spell func(step int) string) int {
	x = a.Put(x, y, screen.Faint, label) + 2
	if steps.Len() == 0 {
		return a.Put(x, y, screen.Faint, "none") + 2
	}
	for i := range steps.Len() {
		thing, more := spell(steps.At(i)), "+"+text.Number(steps.Len()-i)+" more"
		room := a.W - x
		if i+1 < steps.Len() {
			room -= len(more) + 2
		}
		if i > 0 && a.Width(thing) > room {
			return a.Put(x, y, screen.Faint, more) + 2
		}
		x = a.Put(x, y, role, thing) + 2
	}
	return x
}
