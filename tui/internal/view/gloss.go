package view

import (
	"sort"
	"strings"

	"chartwalk/trace"
)

// Each mark and term of the chart is explained once in a run, where it first shows.

// Gloss explains the marks that this step is the first to show.
func (*Chart) Gloss(s Scene) string {
	t := s.Run.Timeline
	if s.Method.Convention.Numbered() || s.Method.Strategy.Upward() { // Its narration says enough.
		return ""
	}
	previous := t.Next(s.Step, -1, max(s.Detail, trace.Usual))
	var lines []string
	add := func(first int, gloss string) {
		if previous < first && first <= s.Step {
			lines = append(lines, gloss)
		}
	}
	calls := t.Calls(t.Len())
	if t.Len() >= firstItem && t.Makes(firstItem) {
		add(firstItem, "▶ is what this step made: an item, a rule with a dot after what is matched. It is listed under the position of its dot, with where it began on its right.")
		add(firstItem+1, "◆ is the item that this step works from.")
	}
	if calls.Len() > 1 && t.Method().HasTable() && !t.Method().Strategy.Direct() {
		add(firstUnmarked(s, calls.At(1)), "… is an item that waits for the category after its dot.")
	}
	if result := t.Next(0, 1, trace.ResultsOnly); t.Kind(result) == trace.Result {
		add(firstUnmarked(s, result), "✓ is an item that is complete.")
	}
	if s.Detail != trace.Every {
		add(firstDeadEnd(t), "✗ counts dead ends: items that cannot match the next word. d lists them.")
	}
	return strings.Join(lines, "\n")
}

// firstItem is the step that makes the first item: a call, its prediction, and then a rule.
const firstItem = 3

// firstUnmarked returns the first step on screen at which a step's item shows a mark of its own.
func firstUnmarked(s Scene, step int) int {
	const searched = 20
	item, _ := s.Run.Item(step)
	for range searched {
		s.Step = s.Run.Next(step, 1, max(s.Detail, trace.Usual))
		if _, _, marked := s.marks().of(item.Step); !marked {
			break
		}
		step = s.Step
	}
	return s.Step
}

// firstDeadEnd returns the first step that folds an item in one of the first few sets.
func firstDeadEnd(t *trace.Timeline) int {
	const sets = 10
	return sort.Search(t.Len()+1, func(step int) bool {
		for position := range min(len(t.Words())+1, sets) {
			if t.Alive(position, step).Len() < t.Column(position, step).Len() {
				return true
			}
		}
		return false
	})
}
