package exercise

// The probability of each item, kept as bits: its negative logarithm to base 2.

import (
	"math"

	"chartwalk/grammars"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// making is one way to make an item: its parts, and the rule whose weight comes in at this step, or NoRule.
type making struct {
	rule  int
	parts []Item
}

// makings returns all the ways to make an item from those of a chart. A rule's weight comes in as the rule begins.
func (t *Task) makings(c *chart, item Item) (makings []making) {
	if t.Strategy == trace.CKY {
		return t.cellMakings(c, item)
	}
	if item.Dot == 0 {
		return []making{{rule: item.Rule}}
	}
	last := Symbols(t.Grammar, item)[item.Dot-1]
	if last.IsWord() {
		return []making{{NoRule, []Item{moved(item, -1, item.To-1)}}}
	}
	for _, found := range c.ended[spot{last, item.To}] {
		before := moved(item, -1, found.From)
		if c.has[before] || before.Dot == 0 && before.From == before.To { // Not every chart has a rule's beginning.
			makings = append(makings, making{NoRule, []Item{before, found}})
		}
	}
	return makings
}

func (t *Task) cellMakings(c *chart, item Item) (makings []making) {
	if item.To == item.From+1 {
		for _, rule := range t.Grammar.RulesOf(categoryOf(t.Grammar, item)) {
			if rhs := t.Grammar.Rules()[rule].RHS; len(rhs) == 1 && t.matches(rhs[0], item.From) {
				makings = append(makings, making{rule: rule})
			}
		}
	}
	t.eachSplit(item, func(rule int, left, right grammars.Symbol, middle int) bool {
		if t.inCell(c, left, item.From, middle) && t.inCell(c, right, middle, item.To) {
			makings = append(makings, making{rule, []Item{t.Phrase(left, item.From, middle), t.Phrase(right, middle, item.To)}})
		}
		return false
	})
	return makings
}

func (t *Task) bitsOfRule(rule int) float64 {
	if rule == NoRule || rule == spell.Dummy {
		return 0
	}
	return 0 - math.Log2(t.Grammar.Rules()[rule].Weight) // A bare minus would give -0 for a weight of 1.
}

// An aggregate gives an item its bits from those of two ways to make it.
type aggregate func(a, b float64) float64

func bestOf(a, b float64) float64 { return min(a, b) }

func sumOf(a, b float64) float64 {
	if math.IsInf(a, 1) || math.IsInf(b, 1) {
		return min(a, b)
	}
	return min(a, b) - math.Log2(1+math.Exp2(-math.Abs(a-b)))
}

// bitsIn looks an item up. One that is not there yet has no probability.
func (t *Task) bitsIn(bits map[Item]float64, item Item) float64 {
	if item.Dot == 0 {
		return t.bitsOfRule(item.Rule)
	}
	if known, ok := bits[item]; ok {
		return known
	}
	return math.Inf(1)
}

// bitsOfItems goes through the true chart until nothing changes. Only a sum round a cycle takes more than a few rounds.
func (t *Task) bitsOfItems(add aggregate) map[Item]float64 {
	const mostRounds, negligible = 1000, 1e-12
	bits := map[Item]float64{}
	for round, changed := 0, true; changed && round < mostRounds; round++ {
		changed = false
		for _, item := range t.truth.items {
			total := math.Inf(1)
			for _, m := range t.makings(t.truth, item) {
				way := t.bitsOfRule(m.rule)
				for _, part := range m.parts {
					way += t.bitsIn(bits, part)
				}
				total = add(total, way)
			}
			changed = changed || total < t.bitsIn(bits, item)-negligible
			bits[item] = total
		}
	}
	return bits
}
