package view

import (
	"fmt"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

func entryName(g *grammars.Grammar, category grammars.Symbol, from int) string {
	return fmt.Sprintf("%s@%d", text.Shorten(g.Label(category), 24), from)
}

// drawEntry shows one cell of the memo table, as the paper has it: the current entry's results, and who waits for them.
func drawEntry(pane screen.Area, s Scene) {
	if kind := s.Run.Kind(s.Subject()); kind == trace.Read || s.Method.Strategy == trace.CKY {
		return
	}
	e := s.Entry()
	name := entryName(s.Grammar, e.Category, e.From)
	if !e.Stored {
		if s.Step > 1 {
			pane.Heading("no entry "+name, "").Paragraph(0, screen.Faint, screen.Faint, whyNoEntry(s, e))
		}
		return
	}
	aside := "2: all"
	if s.View == memoView {
		aside = ""
	}
	a := pane.Heading("memo table", aside)
	a.Put(a.Put(0, 0, screen.Faint, "one entry: "), 0, screen.Strong, name)
	a = a.Sub(0, 1, a.W, a.H)
	waiting := 0
	if !s.Method.Strategy.Direct() {
		waiting = 1 + e.Waiting.Len()
	}
	y := drawResults(a.Sub(0, 0, a.W, max(1, a.H-waiting)), s, e)
	if waiting > 0 && y < a.H {
		drawWaiting(a.Sub(0, y, a.W, a.H-y), s, e.Waiting)
	}
}

// drawResults gives each result a line with its words if there is room, and returns the next free line.
func drawResults(a screen.Area, s Scene, e trace.Entry) int {
	x := a.Put(0, 0, screen.Faint, "found") + 1
	switch {
	case e.Results.Len() == 0:
		a.Put(x, 0, screen.Plain, "nothing")
	case e.Results.Len() > a.H:
		a.Put(x, 0, screen.Plain, foundText(a.Sub(x, 0, a.W, 1), s, e))
	case s.Grammar.Features() != nil:
		for y := range e.Results.Len() {
			a.Put(a.Put(x, y, screen.Result, fmt.Sprint("to ", s.Run.Position(e.Results.At(y))))+1, y, screen.Plain, s.Run.Features(e.Results.At(y)).Brief(a.W))
		}
		return e.Results.Len()
	default:
		ends := s.Run.EndsOf(e)
		brief := briefResults(s, e.From, ends)
		for y, to := range ends {
			words, end := wordsText(s, e.From, to, a.W), fmt.Sprint("to ", to)
			ways := []string{words + " (" + end + ")", words}
			if brief != nil {
				ways = append(ways, brief[y])
			}
			a.Put(x, y, screen.Plain, firstThatFits(a.Sub(x, 0, a.W, 1), append(ways, end)...))
		}
		return e.Results.Len()
	}
	return 1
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

// drawWaiting lists the latest continuations that fit, and counts them all if some do not.
func drawWaiting(a screen.Area, s Scene, calls trace.Steps) {
	first, x := max(0, calls.Len()-(a.H-1)), a.Put(0, 0, screen.Faint, "waiting")
	if first > 0 {
		a.Put(x, 0, screen.Faint, ": "+text.Number(calls.Len())+" in all")
	}
	for i := first; i < calls.Len(); i++ {
		row, caller := a.Sub(2, 1+i-first, a.W-2, 1), "the first caller"
		if s.Method.Strategy.Upward() {
			caller = "the whole sentence"
		}
		if item, ok := s.Run.Item(calls.At(i)); ok {
			caller = FitItem(row, s.Run.ItemText(item))
		}
		row.Put(0, 0, screen.Plain, caller)
	}
}
