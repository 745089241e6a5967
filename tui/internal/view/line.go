package view

import (
	"strings"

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
