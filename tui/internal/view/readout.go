package view

import (
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// readOut puts the selection into words, if it is an item or an entry.
func readOut(s Scene) (n trace.Narration, ok bool) {
	t := s.Run.Timeline
	switch {
	case s.Selected == 0 || s.View == callsView:
		return n, false
	case s.View == memoView:
		return trace.Narration{Title: "ENTRY", Text: explain.ReadEntry(t, s.Entry())}, s.Method.HasTable()
	case s.Selected == 1 && s.Method.Convention == trace.JM:
		return trace.Narration{Title: "ITEM", Text: explain.ReadItem(s.Grammar, t.Words(), trace.Item{Rule: spell.Dummy})}, true
	}
	item, ok := t.Item(s.Selected)
	if !ok {
		return n, false
	}
	return trace.Narration{Title: "ITEM", Text: "[" + t.ItemText(item) + "]: " + explain.ReadMade(t, item)}, true
}
