package view

import (
	"fmt"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

func entryName(g *grammars.Grammar, category grammars.Symbol, from int) string {
	return fmt.Sprintf("%s@%d", text.Shorten(g.Label(category), 24), from)
}

// DrawEntry shows the current entry as the paper has it: its results and who waits for them.
func DrawEntry(a screen.Area, s Scene) {
	e := s.Entry()
	name := entryName(s.Grammar, e.Category, e.From)
	if !e.Stored {
		x := a.Put(a.Put(0, 0, screen.Faint, "No entry "), 0, screen.Strong, name)
		a.Sub(x+2, 0, a.W-x-2, a.H).Paragraph(0, screen.Plain, screen.Plain, whyNoEntry(s, e))
		return
	}
	x := a.Put(a.Put(0, 0, screen.Faint, "Entry "), 0, screen.Strong, name) + 2
	end := a.Put(a.Put(x, 0, screen.Faint, "results")+2, 0, resultsRole(e), endsText(s.Run.Timeline, e, a.W/3)) + 2
	if a.H > 1 && e.Results.Len() > 0 && e.Results.Len() <= 3 {
		phrases := text.Map(s.Run.EndsOf(e), func(to int) string {
			if to == e.From {
				return "(no words)"
			}
			return text.Quote(strings.Join(s.Run.Words()[e.From:min(to, e.From+40)], " "))
		})
		a.Put(end, 0, screen.Plain, strings.Join(phrases, " "))
	}
	if s.Method.Strategy.Direct() {
		return
	}
	if a.H == 1 {
		x = end
	}
	drawWaiting(a, s, x, min(a.H-1, 1), e.Waiting)
}

func whyNoEntry(s Scene, e trace.Entry) string {
	calls := "Called here " + text.Count(e.Calls.Len(), "time") + "."
	switch strategy := s.Method.Strategy; {
	case !s.Method.HasTable():
		return fmt.Sprintf("%s keeps no table. %s", strategy, calls)
	case !s.Method.Memoizes(s.Grammar.Name(e.Category)):
		return "This category is not memoized. " + calls
	case strategy == trace.Memo && e.Calls.Len() > 0:
		return "It will be stored when the first call returns."
	}
	return "The table does not have it yet."
}

// drawWaiting writes as many continuations as fit, and counts the rest.
func drawWaiting(a screen.Area, s Scene, x, y int, steps trace.Steps) {
	x = a.Put(x, y, screen.Faint, "waiting") + 2
	for i := range steps.Len() {
		thing, more := explain.Caller(s.Run.Timeline, steps.At(i)), "+"+text.Number(steps.Len()-i)+" more"
		room := a.W - x
		if i+1 < steps.Len() {
			room -= len(more) + 2
		}
		if i > 0 && a.Width(thing) > room {
			a.Put(x, y, screen.Faint, more)
			return
		}
		x = a.Put(x, y, screen.Plain, thing) + 2
	}
}
