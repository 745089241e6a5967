package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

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

// clashAt words the clash of a step.
func clashAt(t *trace.Timeline, step int) string {
	clash := cpsparse.Clash{Rule: -1}
	clash.Conflict, _ = t.Clash(step)
	if waiter, ok := t.Item(step); ok {
		clash.Rule = waiter.Rule
	}
	return clashText(t.Grammar(), clash)
}

func clashText(g *grammars.Grammar, c cpsparse.Clash) string {
	const longestRule = 70
	if c.Rule < 0 {
		return fmt.Sprintf("the words are a phrase of %s, but not the kind that a sentence must be: %s.", g.Name(g.Start()), c.Conflict)
	}
	rule := strings.Replace(g.RuleText(c.Rule), " -> ", " → ", 1)
	if utf8.RuneCountInString(rule) > longestRule {
		rule = text.Shorten(spell.Item(g, c.Rule, -1), longestRule)
	}
	return fmt.Sprintf("%s, in the rule %s on line %d.", c.Conflict, rule, g.Rules()[c.Rule].Line)
}
