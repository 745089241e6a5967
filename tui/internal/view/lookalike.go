package view

// Two items can read the same: their rules differ only in features, or what differs has been cut off.

import (
	"fmt"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
)

// tellApart tags each of a set's lines that reads like another: with its rule's line in the
// file if no other has that, and otherwise with the step that made it.
func tellApart(a screen.Area, s Scene, lines []Line, steps []int) {
	lineInFile := func(step int) int {
		item, _ := s.Run.Item(step)
		return s.Grammar.Rules()[item.Rule].Line
	}
	alike, ofLine := map[string]int{}, map[int]int{}
	for i, line := range lines {
		alike[line.visibleText(a)]++
		ofLine[lineInFile(steps[i])]++
	}
	for i, line := range lines {
		if alike[line.visibleText(a)] == 1 {
			continue
		}
		tag := "step " + text.Number(steps[i])
		if number := lineInFile(steps[i]); ofLine[number] == 1 {
			tag = fmt.Sprint("line ", number)
		}
		lines[i].Tail = "(" + tag + ") " + line.Tail
	}
}

// visibleText returns as much of a line as a row shows, without its mark.
func (l Line) visibleText(row screen.Area) string {
	room := row.Sub(0, 0, row.W-l.frameWidth(row), 1)
	item := FitItem(room, l.Item)
	if room.Width(item) > room.W {
		item = room.Prefix(item, room.W-1)
	}
	return l.Number + item + l.Tail
}
