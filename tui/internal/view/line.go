package view

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
)

// Line is one item of a chart, ready to draw.
type Line struct {
	Mark, Number, Item, Tail string
	Role, MarkRole           screen.Role
	Selected                 bool
}

func (l Line) draw(row screen.Area) {
	row.Put(0, 0, l.MarkRole, l.Mark)
	x, end := row.Put(2, 0, screen.Faint, l.Number), row.PutRight(0, screen.Faint, l.Tail)
	label := row.Sub(x, 0, end-x-1, 1)
	if label.Put(0, 0, l.Role, FitItem(label, l.Item)); l.Selected {
		row.Put(1, 0, screen.Plain, "›")
		row.Reverse()
	}
}

func (l Line) width(a screen.Area) int {
	return l.frameWidth(a) + min(a.Width(l.Item), widestItemShown)
}

// frameWidth is the room of all but the item itself.
func (l Line) frameWidth(a screen.Area) int { return 3 + a.Width(l.Number+l.Tail) }

// FitItem drops symbols from before the dot of a long item, so that the dot and what follows it still show.
func FitItem(a screen.Area, item string) string {
	head, body, _ := strings.Cut(item, " → ")
	for a.Width(item) > a.W {
		before, after, _ := strings.Cut(body, "•")
		next, _, _ := strings.Cut(strings.TrimSpace(after), " ")
		_, rest, more := strings.Cut(strings.TrimPrefix(before, "… "), " ")
		if !more || a.Width(head+" → "+before+"• "+next) < a.W {
			break
		}
		body = "… " + rest + "•" + after
		item = head + " → " + body
	}
	return item
}

// Set is a position of a chart that is not a run's, such as a student's.
type Set struct {
	Heading Remark
	Len     int
	Room    int                         // for those lines and the ones to come
	Line    func(i int) (Line, tea.Msg) // with what a click on it sends
}

// DrawSets draws such a chart with one row of one set in sight.
func DrawSets(a screen.Area, s Scene, sets []Set, focusSet, focusRow int) {
	const roundedTo = 2 // so that the room does not tell when a set is full
	items := func(position int) int { return (sets[position].Room + roundedTo - 1) / roundedTo * roundedTo }
	widths := func(position int) (item, heading int) {
		for i := range min(sets[position].Room, itemsMeasured) {
			line, _ := sets[position].Line(i)
			item = max(item, line.width(a))
		}
		return item, 0
	}
	extents, width := measure(len(sets), items, widths)
	f := newFlow(extents, a.W, a.H, width)
	if slices.ContainsFunc(f.columns, func(c pageColumn) bool { return c.slots[0].first > 0 }) { // The empty rest of a set would have no meaning.
		f = pagedFlow(extents, a.W, a.H, width)
	}
	f.draw(a, s, focusSet, func(column screen.Area, place slot) {
		set, first, rows, heading := sets[place.set], place.first, place.rows, column.Row(place.y)
		heading.Fill(0, heading.W, 0, screen.Line, "─")
		if first == 0 {
			heading.Put(0, 0, set.Heading.Role, set.Heading.Text+" ")
		}
		if place.scrolls && set.Len > rows {
			focus := set.Len - 1
			if rows--; place.set == focusSet {
				focus = focusRow
			}
			first = FirstShown(focus, set.Len, rows)
			column.Put(2, place.y+1+rows, screen.Faint, hiddenRows(first, set.Len-first-rows))
		}
		for i := first; i < min(set.Len, first+rows); i++ {
			line, click := set.Line(i)
			row := column.Row(place.y + 1 + i - first)
			line.draw(row)
			OnClick(row, click)
		}
	})
}
