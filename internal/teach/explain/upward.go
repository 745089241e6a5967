package explain

// Why the strategies that begin with the words lack something.

import (
	"cmp"
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/corner"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// unwanted is left-corner's reason, or "" if that is not it.
func unwanted(t *trace.Timeline, category grammars.Symbol, from int) string {
	g := t.Grammar()
	var waited []int32
	for other := range grammars.Symbol(len(g.Categories())) {
		if t.Entry(other, from, t.Len()).Calls.Len() > 0 {
			waited = append(waited, int32(other))
		}
	}
	if t.Method().Strategy != trace.LeftCorner || corner.For(g).Corners.Reach(waited...).Has(int(category)) {
		return ""
	}
	if len(waited) == 0 {
		return fmt.Sprintf("No item waits for anything at %d, so no rule starts there.", from)
	}
	names := text.Map(waited, func(other int32) string { return g.Name(grammars.Symbol(other)) })
	return fmt.Sprintf("%s is not wanted at %d: the items there wait for %s, which cannot begin with it.", g.Label(category), from, text.List(names, "and", 5))
}

func neverStarted(t *trace.Timeline, category grammars.Symbol, from int) string {
	g := t.Grammar()
	var firsts []string
	for _, rule := range g.RulesOf(category) {
		if rhs := g.Rules()[rule].RHS; len(rhs) > 0 && len(firsts) < 50 && !slices.Contains(firsts, spell.Symbol(g, rhs[0])) {
			firsts = append(firsts, spell.Symbol(g, rhs[0]))
		}
	}
	return cmp.Or(unwanted(t, category, from), fmt.Sprintf("No rule of %s started at %d: that takes %s, and none begins there.", g.Label(category), from, text.List(firsts, "or", 5)))
}

func notStarted(t *trace.Timeline, item trace.Item) string {
	g := t.Grammar()
	rule := g.Rules()[item.Rule]
	switch reason := unwanted(t, rule.Category, item.From); {
	case reason != "":
		return reason
	case len(rule.RHS) == 0:
		return "The run ended before that position."
	case item.Dot == 0 && t.Method().Strategy == trace.LeftCorner:
		return "Left-corner starts a rule with its first symbol matched, so no dot stands at the front."
	}
	place := fmt.Sprint("begins at ", item.From)
	if item.Dot > 0 {
		place += fmt.Sprint(" and ends by ", item.To)
	}
	return fmt.Sprintf("Its rule is started by %s, and none was found that %s.", spell.Symbol(g, rule.RHS[0]), place)
}

// notInCell names a rule that had one of its two parts.
func notInCell(t *trace.Timeline, category grammars.Symbol, from, to int) string {
	g, cellName := t.Grammar(), numbering(t).Cell
	lacks := fmt.Sprintf("The cell %s has no %s: ", cellName(from, to), g.Label(category))
	switch to - from {
	case 0:
		return "The table has no cell for a span of no words: normal form has no empty rules."
	case 1:
		return lacks + fmt.Sprintf("in normal form, no rule of %s is the word %s.", g.Label(category), text.Quote(t.Words()[from]))
	}
	for _, rule := range g.RulesOf(category) {
		rhs := g.Rules()[rule].RHS
		for middle := from + 1; middle < to && len(rhs) == 2; middle++ {
			cells, part := []string{cellName(from, middle), cellName(middle, to)}, -1
			if _, found := t.Found(rhs[0], from, middle); found {
				part = 0
			} else if _, found := t.Found(rhs[1], middle, to); found {
				part = 1
			}
			if part >= 0 {
				return lacks + fmt.Sprintf("no split has both parts of any of its rules. For [%s], %s has %s, but %s has no %s.", spell.Item(g, rule, -1), cells[part], g.Label(rhs[part]), cells[1-part], g.Label(rhs[1-part]))
			}
		}
	}
	return lacks + "no split has either part of any of its rules."
}
