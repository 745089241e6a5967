package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

// These bound the run in which the cause of a rejection is looked for. If every word fits, only a
// short run is worth it: a large grammar always has clashes at the last word, and they explain nothing.
const clashSteps, clashStepsIfAllFit = 2_000_000, 3000

// worstClash returns the clash that got furthest, and of those the widest whose two values both came from words.
func worstClash(t *trace.Timeline, counts func(waiter trace.Item, step int) bool) (worst int) {
	const mostWeighed = 300
	var furthest []int
	for step := 1; step <= t.Len(); step++ {
		if t.Kind(step) != trace.Clash {
			continue
		}
		if waiter, _ := t.Item(step); counts(waiter, step) {
			if len(furthest) > 0 && t.Position(step) > t.Position(furthest[0]) {
				furthest = nil
			}
			if len(furthest) == 0 || t.Position(step) == t.Position(furthest[0]) {
				furthest = append(furthest, step)
			}
		}
	}
	from := func(step int) int {
		waiter, _ := t.Item(step)
		return waiter.From
	}
	slices.SortStableFunc(furthest, func(a, b int) int { return from(a) - from(b) })
	best := -1
	for _, step := range furthest[:min(len(furthest), mostWeighed)] {
		if c, _ := t.Clash(step); min(len(c.Words[0]), 1)+2*min(len(c.Words[1]), 1) > best {
			worst, best = step, min(len(c.Words[0]), 1)+2*min(len(c.Words[1]), 1)
		}
	}
	return worst
}

func clashText(t *trace.Timeline, step int) string {
	c, _ := t.Clash(step)
	waiter, ok := t.Item(step)
	if !ok {
		return fmt.Sprintf("the words are a phrase of %s, but not the kind that a sentence must be: %s.", t.Event(step).Category, c)
	}
	rule := t.Grammar().RuleText(waiter.Rule)
	if len(rule) > 70 {
		rule = spell.Item(t.Grammar(), waiter.Rule, -1)
	}
	return fmt.Sprintf("%s, in the rule %s on line %d.", c, text.Shorten(strings.Replace(rule, " -> ", " → ", 1), 70), t.Grammar().Rules()[waiter.Rule].Line)
}

// disagreement says which agreement failed at a word, or later.
func disagreement(ctx context.Context, g *grammars.Grammar, words []string, read int) string {
	steps := clashSteps
	if read == len(words) {
		steps = clashStepsIfAllFit
	}
	t, _ := record.Run(ctx, g, words, trace.Method{Strategy: trace.Earley}, steps, nil) // An unfinished run may still have the clash.
	step := worstClash(t, func(_ trace.Item, step int) bool { return t.Position(step) >= min(len(words), read+1) })
	// A sentence that stops early can also be read as one with a gap, but that is not what went wrong.
	if c, _ := t.Clash(step); step == 0 || read == len(words) && c.Feature == "the gap" && c.Values[0] == "none" {
		return ""
	}
	return "An agreement fails: " + clashText(t, step)
}
