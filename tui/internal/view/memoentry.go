package view

// One entry of the memo table, in as many words as its room allows.

import (
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// lighting is how an entry shows the fact that the chart marks at the same step.
type lighting struct {
	mark           string
	role           screen.Role
	found, waiting screen.Role
}

func lightingOf(s Scene, e trace.Entry) lighting {
	kind := s.Run.Kind(s.Step)
	l := lighting{role: roleOf(kind), found: screen.Plain, waiting: screen.Faint}
	if e.Results.Len() == 0 {
		l.found = screen.Faint
	}
	category, from := s.Run.Subject(s.Step)
	if e.Category != category || e.From != from || s.Asking {
		return l
	}
	switch kind {
	case trace.Call, trace.Predict, trace.Loop:
		l.mark, l.waiting = "▶", l.role
	case trace.Result, trace.Store:
		l.mark, l.found = "▶", l.role
	case trace.Replay, trace.Clash:
		l.mark, l.found = "◆", l.role
	case trace.Expand, trace.Scan, trace.Reduce: // One of its rules is running.
		l.mark = "◆"
	case trace.Done:
		if s.Run.Outcome() == trace.Accepted {
			l.mark, l.found = "◆", l.role
		}
	}
	return l
}

func drawMemoEntry(cell screen.Area, s Scene, e trace.Entry) {
	light, inside := lightingOf(s, e), cell.Sub(1, 0, cell.W, cell.H)
	switch {
	case firstStep(e) == 0 && isSelected(s, e):
		inside.Put(0, 0, screen.Plain, "no entry")
	case firstStep(e) == 0:
		light.mark = ""
		inside.Put(0, 0, screen.Faint, "·")
	case e.Stored:
		drawStored(inside, s, e, light)
	case s.Method.Memoizes(s.Grammar.Name(e.Category)):
		inside.Put(0, 0, screen.Call, "not yet")
	case e.Calls.Len() > 1:
		inside.Put(0, 0, screen.Bad, "ran "+text.Number(e.Calls.Len())+"×")
	default:
		inside.Put(0, 0, screen.Plain, "ran 1×")
	}
	cell.Put(0, 0, light.role, light.mark)
	if isSelected(s, e) {
		cell.Put(0, 0, screen.Plain, "›")
		cell.Reverse()
	}
}

func isSelected(s Scene, e trace.Entry) bool {
	if s.Selected == 0 {
		return false
	}
	selected := s.Entry()
	return selected.Category == e.Category && selected.From == e.From
}

// drawStored writes what an entry has found and how many wait, on two lines or on one.
func drawStored(a screen.Area, s Scene, e trace.Entry, light lighting) {
	waiting := text.Number(e.Waiting.Len()) + " wait"
	if e.Waiting.Len() == 1 {
		waiting = "1 waits"
	}
	if e.Waiting.Len() == 0 {
		waiting = ""
	}
	if a.H > 1 || waiting == "" {
		a.Put(0, 0, light.found, foundText(a, s, e))
		a.Put(0, 1, light.waiting, waiting)
		return
	}
	const between = " · "
	room := a.Sub(0, 0, a.W-a.Width(between+waiting), 1)
	x := room.Put(0, 0, light.found, foundText(room, s, e))
	x = a.Put(x, 0, screen.Faint, between)
	a.Put(x, 0, light.waiting, waiting)
}

// foundText writes an entry's results in the fullest way that fits: by their words, by where they end, or by their number.
func foundText(a screen.Area, s Scene, e trace.Entry) string {
	const mostListed = 12
	if e.Results.Len() == 0 {
		return "nothing"
	}
	count := firstThatFits(a, text.Count(e.Results.Len(), "result"), text.Count(e.Results.Len(), "end"))
	if e.Results.Len() > mostListed {
		return count
	}
	ends := s.Run.EndsOf(e)
	whole := text.Map(ends, func(to int) string { return wordsText(s, e.From, to, a.W) })
	ways := []string{strings.Join(whole, ", ")}
	if brief := briefResults(s, e.From, ends); brief != nil {
		ways = append(ways, strings.Join(brief, ", "))
	}
	numbers := "to " + strings.Join(text.Map(ends, strconv.Itoa), ", ")
	return firstThatFits(a, append(ways, numbers, count)...)
}

// briefResults names some results by their first and last words. It returns nil if two would then look the same.
func briefResults(s Scene, from int, ends []int) []string {
	brief := text.Map(ends, func(to int) string { return wordsText(s, from, to, 2) })
	distinct := slices.Compact(slices.Sorted(slices.Values(brief)))
	if len(distinct) < len(brief) {
		return nil
	}
	return brief
}

// firstThatFits chooses among some ways to say a thing. If none fits, it takes the last.
func firstThatFits(a screen.Area, ways ...string) string {
	for _, way := range ways {
		if a.Width(way) <= a.W {
			return way
		}
	}
	return ways[len(ways)-1]
}

// wordsText writes the words of a span or, if there are more than most, its first and its last.
func wordsText(s Scene, from, to, most int) string {
	spelt := func(word string) string { return spell.Word(s.Grammar, word) }
	words := s.Run.Words()[from:to]
	if len(words) == 0 {
		return "ε"
	}
	if len(words) > most {
		return spelt(words[0]) + "…" + spelt(words[len(words)-1])
	}
	return strings.Join(text.Map(words, spelt), " ")
}
