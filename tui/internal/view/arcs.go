package view

// The Arcs view: the items so far, drawn over the sentence as on a blackboard.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

const (
	narrowestWord = 15
	// A column gives at most this many arcs, from this many items.
	arcsPerColumn, itemsSearched = 30, 2000
)

// Arcs shows the items over the sentence.
type Arcs struct{ selection }

// Traits describes the view.
func (*Arcs) Traits() Traits {
	return Traits{Name: "Arcs", About: "the chart's items, drawn over the words", Wide: true, Items: true}
}

type arc struct {
	trace.Item
	complete bool
	lane     int // from 0, nearest the words
}

// subjectItem is the item to keep in sight. At the end that is the one which accepts the sentence.
func subjectItem(s Scene) trace.Item {
	item, ok := s.Run.Item(s.Subject())
	if sources := s.marks().sources; !ok && len(sources) > 0 {
		item, _ = s.Run.Item(sources[0])
	}
	return item
}

// arcsBetween returns the arcs that end in a stretch of positions, in the order that they were made.
// It leaves out predictions, and all but one complete item for a category and span.
func arcsBetween(s Scene, first, last int) (arcs []arc, omitted bool) {
	subject := subjectItem(s)
	for position := first; position <= last; position++ {
		c, before := s.column(position), len(arcs)
		add := func(step int) {
			item, _ := s.Run.Item(step)
			next := arc{Item: item, complete: item.Complete(s.Grammar)}
			twin := slices.IndexFunc(arcs[before:], func(a arc) bool { return a.Step == step || sameConstituent(s.Grammar, a, next) })
			switch {
			case !next.complete && item.From == item.To, item.To == first && item.From < first:
			case twin < 0:
				arcs = append(arcs, next)
			}
		}
		i := 0
		for ; i < min(c.len(), itemsSearched) && len(arcs)-before < arcsPerColumn; i++ {
			add(c.at(i))
		}
		if omitted = omitted || i < c.len(); subject.Step != 0 && subject.To == position {
			add(subject.Step)
		}
	}
	slices.SortFunc(arcs, func(a, b arc) int { return a.Step - b.Step })
	stack(arcs, last)
	return arcs, omitted
}

func sameConstituent(g *grammars.Grammar, a, b arc) bool {
	rules := g.Rules()
	return a.complete && b.complete && a.From == b.From && a.To == b.To && rules[a.Rule].Category == rules[b.Rule].Category
}

// stack gives each arc the lowest free lane, which is above the arcs that it covers.
// Later arcs never move earlier ones.
func stack(arcs []arc, last int) {
	// An empty arc is drawn over the next word or, at the right edge, the one before.
	start := func(a arc) int { return min(a.From, last-1) }
	end := func(a arc) int { return max(a.To, start(a)+1) }
	for i := range arcs {
		a, taken := &arcs[i], map[int]bool{}
		for _, other := range arcs[:i] {
			if start(other) < end(*a) && start(*a) < end(other) {
				taken[other.lane] = true
			}
		}
		for taken[a.lane] {
			a.lane++
		}
	}
}

// arcWindow returns the first and last positions on screen.
func arcWindow(s Scene) (first, last int) {
	positions := len(s.Run.Words()) + 1
	room := min(positions, (s.Width-5)/narrowestWord+1)
	first = firstPosition(s.focusPosition(), positions, room)
	return first, first + room - 1
}

// Draw draws the view.
func (*Arcs) Draw(box screen.Area, s Scene) {
	a, words := box.Sub(0, 1, box.W, box.H-1), s.Run.Words()
	first, last := arcWindow(s)
	pitch := min((a.W-len(fmt.Sprint(last)))/max(last-first, 1), 28)
	x := func(position int) int { return max(position-first, -1) * pitch }
	for position := first; position <= last; position++ {
		end := a.Put(x(position), a.H-1, screen.Faint, fmt.Sprint(position))
		if position < last {
			cell := a.Sub(end, a.H-1, x(position+1)-end, 1)
			word := rulerWord(words[position])
			cell.Put(max(1, (cell.W-a.Width(word))/2), 0, screen.Strong, word)
		}
	}
	arcs, omitted := arcsBetween(s, first, last)
	subject := subjectItem(s)
	k, focus, lanes := s.marks(), 0, 0
	for _, edge := range arcs {
		if lanes = max(lanes, edge.lane+1); edge.Step == subject.Step {
			focus = edge.lane
		}
	}
	lowest := FirstShown(focus, lanes, a.H-1)
	for _, edge := range arcs {
		if y := a.H - 2 - (edge.lane - lowest); edge.lane >= lowest && y >= 0 {
			left, right := max(x(edge.From)+1, 0), x(edge.To)
			if edge.From == edge.To {
				left, right = min(left, a.W-pitch/2), left+pitch-1
			}
			drawArc(a.Sub(left, y, right-left, 1), s, edge, edge.From < first, k)
		}
	}
	var more []string
	if above := lanes - lowest - (a.H - 1); above > 0 || omitted {
		more = append(more, "↑ more arcs")
	}
	if lowest > 0 {
		more = append(more, "↓ "+text.Count(lowest, "more row"))
	}
	box.Heading(strings.Join(more, "  "), "solid: a phrase found · dotted: a rule under way")
	drawOffScreen(s.Margin, first, last, len(words))
}

func drawArc(a screen.Area, s Scene, edge arc, cut bool, k marks) {
	label, line, left, right := s.Run.ItemText(edge.Item), "·", "╭", "▸"
	mark, role, marked := k.of(edge.Step)
	if edge.complete {
		label, line, right = s.Grammar.Label(s.Grammar.Rules()[edge.Rule].Category)+s.Run.ItemFeatures(edge.Item).Brief(a.W), "─", "╮"
		if !marked {
			role = screen.Result
		}
	}
	if cut {
		left = "◂"
	}
	if edge.From == edge.To {
		label += " ε"
		a = a.Sub(0, 0, a.Width(label)+2, 1)
	}
	if marked {
		left = mark
	}
	a.Fill(0, a.W, 0, role, line)
	a.Clip(0, 0, role, left)
	a.Clip(a.W-1, 0, role, right)
	inner := a.Inset(1)
	if tight := strings.NewReplacer(" → ", "→", " • ", "•").Replace(label); a.Width(label) > inner.W && a.Width(tight) <= inner.W {
		label = tight
	} else if label = FitItem(inner, label); a.Width(label)+4 <= inner.W {
		label = " " + label + " "
	}
	inner.Put(max(0, (inner.W-a.Width(label))/2), 0, role, label)
	if OnClick(a, Select(edge.Step)); edge.Step == s.Selected {
		a.Reverse()
	}
}

// Move goes through the arcs on screen in the order that they were made; Tab goes to another column.
func (v *Arcs) Move(s Scene, across, down int) bool {
	first, last := arcWindow(s)
	arcs, _ := arcsBetween(s, first, last)
	if across != 0 || len(arcs) == 0 {
		return v.moveTo(nextItem(s, across, down))
	}
	i := slices.IndexFunc(arcs, func(a arc) bool { return a.Step == s.Selected })
	if i < 0 {
		i, down = len(arcs)-1, 0
	}
	return v.moveTo(arcs[min(max(i+down, 0), len(arcs)-1)].Step)
}
