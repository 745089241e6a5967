package explain

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Difference is how the charts of two runs on one sentence differ.
type Difference struct {
	runs   [2]*trace.Timeline
	Only   [2][]trace.Item // that each has and the other lacks, the complete ones first
	Shared int

	phrases bool // CKY has other rules, so only categories and their spans are compared
}

// Differ compares the charts of two runs as they ended.
func Differ(a, b *trace.Timeline) *Difference {
	d := &Difference{runs: [2]*trace.Timeline{a, b}, phrases: (a.Method().Strategy == trace.CKY) != (b.Method().Strategy == trace.CKY)}
	type key struct {
		category        string
		rule, dot, from int
	}
	var active [2][]trace.Item
	for position := range len(a.Words()) + 1 {
		var sets [2][]trace.Item
		var keys [2][]key
		holders := map[key]int{} // a bit for each side
		for side, t := range d.runs {
			for step := range t.Column(position, t.Len()).All() {
				item, _ := t.Item(step)
				k := key{rule: item.Rule, dot: item.Dot, from: item.From}
				if d.phrases {
					k = key{category: t.Grammar().Name(t.Grammar().Rules()[item.Rule].Category), from: item.From}
				}
				if holders[k]&(1<<side) == 0 && (!d.phrases || item.Complete(t.Grammar())) {
					sets[side], keys[side], holders[k] = append(sets[side], item), append(keys[side], k), holders[k]|1<<side
				}
			}
		}
		for side, set := range sets {
			for i, item := range set {
				switch {
				case holders[keys[side][i]] == 3:
					d.Shared += side
				case item.Complete(d.runs[side].Grammar()):
					d.Only[side] = append(d.Only[side], item)
				default:
					active[side] = append(active[side], item)
				}
			}
		}
	}
	for side := range d.Only {
		d.Only[side] = slices.Concat(d.Only[side], active[side])
	}
	return d
}

func (d *Difference) noun() string { return map[bool]string{true: "phrase", false: "item"}[d.phrases] }

// Text writes one of the items that only one side has.
func (d *Difference) Text(side, i int) string {
	g, item := d.runs[side].Grammar(), d.Only[side][i]
	if d.phrases {
		return fmt.Sprintf("%s [%d,%d]", g.Label(g.Rules()[item.Rule].Category), item.From, item.To)
	}
	return fmt.Sprintf("%s [%d,%d]", spell.Item(g, item.Rule, item.Dot), item.From, item.To)
}

// Heading counts those items.
func (d *Difference) Heading(side int) string {
	return fmt.Sprintf("only in %s: %s", d.runs[side].Method().Strategy, text.Number(len(d.Only[side])))
}

func (d *Difference) String() string {
	names := [2]trace.Strategy{d.runs[0].Method().Strategy, d.runs[1].Method().Strategy}
	if names[0] == names[1] {
		return fmt.Sprintf("The chart of %s has %s, dead ends included. Choose another row to compare it with.", names[0], text.Count(d.Shared, "item"))
	}
	if len(d.Only[0])+len(d.Only[1]) == 0 {
		return fmt.Sprintf("The charts of %s and %s have exactly the same %s%s.", names[0], names[1], text.Count(d.Shared, d.noun()), map[bool]string{false: ", dead ends included"}[d.phrases])
	}
	lines := []string{fmt.Sprintf("The charts of %s and %s share %s.", names[0], names[1], text.Count(d.Shared, d.noun()))}
	for side, name := range names {
		other := names[1-side]
		switch finished := d.runs[1-side].Outcome() == trace.Accepted || d.runs[1-side].Outcome() == trace.Rejected; {
		case !finished || len(d.Only[side]) == 0:
		case (name == trace.BottomUp || name == trace.CKY) && (other == trace.LeftCorner || !other.Upward()):
			lines = append(lines, fmt.Sprintf("Prediction avoids building %s that nothing wants.", text.Count(len(d.Only[side]), d.noun())))
		case !name.Upward() && other == trace.BottomUp:
			lines = append(lines, fmt.Sprintf("Prediction adds %s that no word ever starts.", text.Count(len(d.Only[side]), "item")))
		case !name.Upward() && other == trace.LeftCorner:
			lines = append(lines, "Left-corner needs no item with its dot at the front.")
		}
	}
	return strings.Join(lines, " ")
}
