package view

// If the grammar has weights, a complete item of the Chart view has the probability of its best tree so far:
//
//	✓ NP → Det N • p=0.018   3
//
// The numbers are worked out in the background, and may come late or never. So the room for each is
// decided without them, and the layout is the same either way.

import (
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// usualProbabilityWidth has room for three digits, with their zeros or their exponent.
const usualProbabilityWidth = len("p=0.000324")

// probabilityOf returns what stands after an item at the current step, and the room to keep for that.
func probabilityOf(s Scene, item trace.Item) (label string, room int) {
	if !item.Complete(s.Grammar) {
		return "", 0
	}
	if bits, ok := s.Run.Inside.Best(item, s.Step); ok {
		label = render.ProbabilityLabel(bits)
	}
	rule := s.Grammar.Rules()[item.Rule]
	isCategory := func(symbol grammars.Symbol) bool { return !symbol.IsWord() }
	if slices.ContainsFunc(rule.RHS, isCategory) {
		return label, usualProbabilityWidth
	}
	return label, len(render.ProbabilityLabel(probability.Bits(rule.Weight))) // There is nothing to multiply it by.
}

func (s Scene) working() explain.Working {
	return explain.Working{Run: s.Run.Timeline, Inside: s.Run.Inside, Step: s.Step}
}

// readItem says what a selected item means, with the working behind its probability or the reason that it has none.
func readItem(s Scene, item trace.Item) string {
	if working, ok := s.working().OfItem(item); ok {
		return working
	}
	meaning := explain.ReadMade(s.Run.Timeline, item)
	lacksNumber := s.Run.Inside == nil && inside.Applies(s.Run.Timeline) && item.Complete(s.Grammar)
	switch {
	case !lacksNumber:
		return meaning
	case s.Run.InsideErr != nil:
		return fmt.Sprintf("%s This chart shows no probabilities, because they take more than %v to work out.",
			meaning, s.Run.InsideErr)
	}
	return meaning + " Its probability is still being worked out."
}

// stepWorking returns what to add to a step's narration about the probabilities in the Chart view, or "".
func stepWorking(s Scene) string {
	if s.Run.Inside == nil || s.View != chartView {
		return ""
	}
	previous := s.Run.Next(s.Step, -1, s.Detail) // the step that is shown before this one
	return s.working().OfStep(previous)
}
