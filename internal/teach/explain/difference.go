package explain

import (
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Difference is how the charts of two runs on one sentence differ.
type Difference struct {
	runs   [2]*trace.Timeline
	Only   [2][]trace.Item // that each has and the other lacks, without their steps
	Shared int
}

// Differ compares the charts of two runs as they ended.
func Differ(a, b *trace.Timeline) *Difference {
	d := &Difference{runs: [2]*trace.Timeline{a, b}}
	for position := range len(a.Words()) + 1 {
		var sets [2][]trace.Item
		holders := map[trace.Item]int{}
		for side, t := range d.runs {
			for step := range t.Column(position, t.Len()).All() {
				item, _ := t.Item(step)
				item.Step = 0
				sets[side] = append(sets[side], item)
				holders[item]++
			}
		}
		for side, set := range sets {
			for _, item := range set {
				if holders[item] == 1 {
					d.Only[side] = append(d.Only[side], item)
				} else if side == 0 {
					d.Shared++
				}
			}
		}
	}
	return d
}

func (d *Difference) String() string {
	const named = 2
	g, names := d.runs[0].Grammar(), [2]trace.Strategy{d.runs[0].Method().Strategy, d.runs[1].Method().Strategy}
	if names[0] == names[1] {
		return fmt.Sprintf("The chart of %s has %s, dead ends included. Choose another row to compare it with.", names[0], text.Count(d.Shared, "item"))
	}
	if len(d.Only[0])+len(d.Only[1]) == 0 {
		return fmt.Sprintf("The charts of %s and %s have exactly the same %s, dead ends included.", names[0], names[1], text.Count(d.Shared, "item"))
	}
	lines := []string{fmt.Sprintf("The charts of %s and %s share %s.", names[0], names[1], text.Count(d.Shared, "item"))}
	for side, only := range d.Only {
		if len(only) > 0 {
			examples := text.Map(only[:min(len(only), named)], func(item trace.Item) string {
				return fmt.Sprintf("[%s] %d-%d", spell.Item(g, item.Rule, item.Dot), item.From, item.To)
			})
			lines = append(lines, fmt.Sprintf("%s more in %s: %s%s", text.Number(len(only)), names[side], strings.Join(examples, ", "), map[bool]string{true: ", …"}[len(only) > named]))
		}
	}
	return strings.Join(lines, "\n")
}
