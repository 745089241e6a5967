package view

import (
	"strings"

	"chartwalk/internal/draw/screen"
)

// maxItemWidth is the most room that an item can ask for. A longer one may be shortened.
const maxItemWidth = 34

// Line is one item of a chart, ready to draw:
//
//	▶  7 S → NP • VP   [0,1]
type Line struct {
	Mark     string // such as ▶ or ✓
	Number   string // with a space after it, if the chart numbers its items
	Item     string // the dotted rule
	Tail     string // what stands at the right edge, such as where the item began
	Role     screen.Role
	MarkRole screen.Role
	Selected bool

	probability     string // such as p=0.018, after a complete item; empty while it is not known
	probabilityRoom int    // the cells that the layout keeps for it; 0 if the item is to have none
}

func (l Line) draw(row screen.Area) {
	row.Put(0, 0, l.MarkRole, l.Mark)
	itemX := row.Put(markWidth, 0, screen.Faint, l.Number)
	tailX := row.PutRight(0, screen.Faint, l.Tail)
	room := row.Sub(itemX, 0, tailX-itemX-1-spaced(len(l.probability)), 1)
	item := FitItem(room, l.Item)
	room.Put(0, 0, l.Role, item)
	if l.probability != "" {
		itemEnd := itemX + min(room.Width(item), room.W)
		row.Sub(0, 0, tailX-1, 1).Put(itemEnd+1, 0, l.Role, l.probability)
	}
	if l.Selected {
		drawSelected(row)
	}
}

// width returns the room that the line asks for.
func (l Line) width(a screen.Area) int {
	return l.widthWithoutItem(a) + min(a.Width(l.Item), maxItemWidth)
}

// widthWithoutItem returns the room of the mark, the number, the probability, the tail and the space before the tail.
func (l Line) widthWithoutItem(a screen.Area) int {
	return markWidth + a.Width(l.Number+l.Tail) + spaced(l.probabilityRoom) + 1
}

// spaced returns the room for a probability of some width, with a space on each side, or 0 if there is none.
// So two spaces come between it and the tail, which could otherwise be read as more of its digits.
func spaced(width int) int {
	if width == 0 {
		return 0
	}
	return 1 + width + 1
}

// FitItem drops symbols from before the dot of an item that is too wide for an area, until the dot
// and the symbol after it would show: "S → A B C • D E" may become "S → … C • D E".
func FitItem(a screen.Area, item string) string {
	const arrow, dot, ellipsis = " → ", "•", "… "
	category, body, _ := strings.Cut(item, arrow)
	for a.Width(item) > a.W {
		matched, rest, _ := strings.Cut(body, dot)
		next, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		_, kept, canDrop := strings.Cut(strings.TrimPrefix(matched, ellipsis), " ") // "… B C " keeps "C "
		nextIsInSight := a.Width(category+arrow+matched+dot+" "+next) < a.W
		if !canDrop || nextIsInSight {
			break
		}
		body = ellipsis + kept + dot + rest
		item = category + arrow + body
	}
	return item
}
