package view

// What the Trees view shows instead of a drawing that is too wide, and under a phrase that has a meaning.

import (
	"slices"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

func (v *Trees) drawOutline(a screen.Area, p *parse) {
	o, selected := p.outline, v.node-1
	focus, _ := slices.BinarySearch(o.Rows, max(p.differs, 0))
	if selected >= 0 {
		focus, _ = slices.BinarySearch(o.Rows, selected)
	}
	focus = min(focus, len(o.Rows)-1)
	rows := a.Sub(1, 0, a.W-1, a.H-1) // The last line says how many are hidden.
	first := firstOutlineRow(rows, p, focus)
	next := first // the first row that is not shown whole
	for y := 0; next < len(o.Rows) && y < rows.H; {
		node := o.Rows[next]
		height := o.Height(rows, node)
		row, role := rows.Sub(0, y, rows.W, height), screen.Strong
		if node == p.differs {
			role = screen.Replay
			a.Put(0, y, role, "▶")
		}
		if node == selected {
			role |= screen.Reversed
			a.Put(0, y, screen.Plain, "›")
		}
		o.DrawRow(row, node, role)
		onClick(row, func() { v.node = node + 1 })
		y += height
		if y <= rows.H {
			next++
		}
	}
	if first > 0 || next < len(o.Rows) {
		a.Put(1, a.H-1, screen.Accent, hiddenRows(first, len(o.Rows)-next))
	}
}

// firstOutlineRow is FirstShown for rows that may wrap.
func firstOutlineRow(a screen.Area, p *parse, focus int) int {
	rows := p.outline.Rows
	earliest := FirstShown(focus, len(rows), max(a.H, 1))
	first, lines := focus, p.outline.Height(a, rows[focus])
	for first > earliest {
		lines += p.outline.Height(a, rows[first-1])
		if lines > a.H {
			break
		}
		first--
	}
	return first
}

// reductionLines writes how a phrase got its meaning, if that took any reductions.
func reductionLines(a screen.Area, s Scene, phrase *forest.Tree) (lines []string) {
	const indent = "    "
	add := func(lead, form string) {
		for _, line := range a.Sub(len(indent), 0, a.W, 1).Wrap(form) {
			lines = append(lines, lead+line)
			lead = indent
		}
	}
	last := ""
	for _, step := range explain.Reductions(s.Run.Timeline, phrase) {
		if step[0] != last { // A phrase may have several meanings.
			add("  ", step[0])
		}
		add("= ", step[1])
		last = step[1]
	}
	return lines
}

// drawReductions takes the bottom of an area for those of the selected phrase, and returns what is left.
func (v *Trees) drawReductions(a screen.Area, s Scene) screen.Area {
	if v.node == 0 {
		return a
	}
	phrase := v.SelectedNode(s)
	lines := reductionLines(a, s, phrase)
	if len(lines) == 0 {
		return a
	}
	height, aside := 1+len(lines), ""
	if height > a.H/2 {
		height, aside = a.H/2, "F: all"
	}
	pane := a.Sub(0, a.H-height, a.W, height).Heading("how "+phrase.Label+" gets its meaning", aside)
	for y, line := range lines {
		pane.Put(0, y, screen.Plain, line)
	}
	return a.Sub(0, 0, a.W, a.H-height)
}
