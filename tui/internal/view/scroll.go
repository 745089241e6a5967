package view

import (
	"fmt"

	"chartwalk/internal/draw/screen"
)

// FirstShown returns where a window onto a list begins, so that it holds the
// focus. It moves half a window at a time, and depends on nothing but its
// arguments, so a step always looks the same however it was reached.
func FirstShown(focus, length, room int) int {
	if length <= room || focus < room {
		return 0
	}
	stride := max(1, room/2)
	return min(((focus-room)/stride+1)*stride, length-room)
}

// firstPosition is FirstShown for positions. Pages overlap by one, so that a word's two sides show together.
func firstPosition(focus, positions, room int) int {
	if room < 2 {
		return focus
	}
	return max(0, min(max(0, focus-1)/(room-1)*(room-1), positions-room))
}

// drawOffScreen marks the bottom corners of a box with the positions left and right of those shown.
func drawOffScreen(box screen.Area, first, last, words int) {
	stretch := func(from, to int) string {
		if from == to {
			return fmt.Sprint(from)
		}
		return fmt.Sprintf("%d…%d", from, to)
	}
	if first > 0 {
		box.Put(1, box.H-1, screen.Accent, " ◂ "+stretch(0, first-1)+" ")
	}
	if last < words {
		box.Inset(1).PutRight(box.H-1, screen.Accent, " "+stretch(last+1, words)+" ▸ ")
	}
}
