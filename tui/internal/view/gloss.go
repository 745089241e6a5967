package view

// A gloss is a line above the step's narration that explains one of the Chart view's marks, such as ▶ or ✓.
// Each is given once in a run, at the step where its mark first shows.

import (
	"sort"
	"strings"

	"chartwalk/trace"
)

const (
	madeGloss = "▶ is what this step made: an item, a rule with a dot after what is matched. " +
		"It is listed under the position of its dot, with where it began on its right."
	sourceGloss   = "◆ is the item that this step works from."
	waitingGloss  = "… is an item that waits for the category after its dot."
	completeGloss = "✓ is an item that is complete."
	deadEndGloss  = "✗ counts dead ends: items that cannot match the next word. d lists them."

	probabilityGloss = "p= is the probability of a complete item's best tree so far."
)

// firstItemStep is the step that makes a run's first item. It follows the first call and its prediction.
const firstItemStep = 3

// Gloss explains the marks that this step is the first to show.
func (*Chart) Gloss(s Scene) string {
	t := s.Run.Timeline
	previous := t.Next(s.Step, -1, glossDetail(s)) // the step that is shown before this one
	var lines []string
	// addIfNew adds a gloss if its mark first shows at this step, or at one that was skipped on the way here.
	addIfNew := func(gloss string, firstShown int) {
		if previous < firstShown && firstShown <= s.Step {
			lines = append(lines, gloss)
		}
	}
	if s.Run.Inside != nil {
		addIfNew(probabilityGloss, s.Run.Inside.FirstStep)
	}
	if s.Method.Convention.Numbered() || s.Method.Strategy.Upward() {
		// The narration of a textbook's chart, or of a bottom-up or CKY run, says enough about the other marks.
		return strings.Join(lines, "\n")
	}
	if t.Len() >= firstItemStep && t.Makes(firstItemStep) {
		addIfNew(madeGloss, firstItemStep)
		addIfNew(sourceGloss, firstItemStep+1)
	}
	// Items wait only if there is a table, and calls take continuations instead of returning their results.
	itemsWait := t.Method().HasTable() && !t.Method().Strategy.Direct()
	if calls := t.Calls(t.Len()); itemsWait && calls.Len() > 1 {
		firstCallByAnItem := calls.At(1)
		addIfNew(waitingGloss, firstUnmarked(s, firstCallByAnItem))
	}
	if firstResult := t.Next(0, 1, trace.ResultsOnly); t.Kind(firstResult) == trace.Result {
		addIfNew(completeGloss, firstUnmarked(s, firstResult))
	}
	if s.Detail != trace.Every {
		addIfNew(deadEndGloss, firstDeadEnd(t))
	}
	return strings.Join(lines, "\n")
}

// glossDetail returns the level of detail that decides which step gets each gloss. That is the user's level, except
// that ResultsOnly is treated as Usual. Otherwise the first result would get the glosses of all the steps before it.
func glossDetail(s Scene) trace.Detail {
	if s.Detail == trace.ResultsOnly {
		return trace.Usual
	}
	return s.Detail
}

// firstUnmarked returns the first later step at which a step's item shows its own mark, … or ✓, because
// it is no longer marked ▶ or ◆. It gives up after a few steps, and returns the last that it tried.
func firstUnmarked(s Scene, step int) int {
	const maxStepsSearched = 20
	item, _ := s.Run.Item(step)
	s.Step = step
	for range maxStepsSearched {
		s.Step = s.Run.Next(s.Step, 1, glossDetail(s))
		if _, _, marked := s.marks().of(item.Step); !marked {
			break
		}
	}
	return s.Step
}

// firstDeadEnd returns the first step at which one of the first few positions has a dead end,
// or a number past the end of the run if there is no such step.
func firstDeadEnd(t *trace.Timeline) int {
	const maxPositionsSearched = 10
	return sort.Search(t.Len()+1, func(step int) bool {
		for position := range min(len(t.Words())+1, maxPositionsSearched) {
			if t.Alive(position, step).Len() < t.Column(position, step).Len() { // Alive leaves out the dead ends.
				return true
			}
		}
		return false
	})
}
