package exercise

// The probabilities that a file gives its entries.

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/handwriting"
)

// weighing is what the values of a file are.
type weighing struct {
	base   float64 // of their logarithms, or 0 if they are probabilities
	summed bool    // over all of an item's trees, and not of the best
	late   bool    // a rule's weight comes in only once it is complete
}

var scaleNames = map[float64]string{0: "", 2: "in bits", math.E: "as natural logarithms", 10: "as logarithms to base 10"}

func (w weighing) String() string {
	name := scaleNames[w.base]
	if w.summed {
		name += " summed over all trees"
	}
	return strings.TrimSpace(name)
}

// describe says what some bits are, with the sign that a wrong value for them has.
func (w weighing) describe(bits float64, wrong handwriting.Value) string {
	switch {
	case w.base == 0:
		return fmt.Sprintf("value is %.4g", w.number(bits))
	case wrong.Number < 0 && bits > 0:
		return fmt.Sprintf("logarithm is %.4g", -w.number(bits))
	}
	return fmt.Sprintf("negative logarithm is %.4g", w.number(bits))
}

// number returns what some bits are written as.
func (w weighing) number(bits float64) float64 {
	if w.base == 0 {
		return math.Exp2(-bits)
	}
	return bits / math.Log2(w.base)
}

// bits undoes number. A logarithm may be written with either sign.
func (w weighing) bits(number float64) float64 {
	if w.base == 0 {
		return -math.Log2(number)
	}
	return math.Abs(number) * math.Log2(w.base)
}

// agrees reports whether a value is some bits, to the precision that it is written to.
func (w weighing) agrees(v handwriting.Value, bits float64) bool {
	const noise = 1e-9
	written, slack := math.Abs(v.Number), v.Slack
	if w.base == 0 {
		written = v.Number
	}
	if w.base == 0 && v.Whole { // 0 and 1 are not roundings.
		slack = 0
	}
	return math.Abs(w.number(bits)-written) <= slack+noise*written
}

// weighings returns the ways that some values may be meant, the usual one first.
func (m *marking) weighings(entries []*noted) (ways []weighing) {
	if m.sheet.Origin == handwriting.Worksheet {
		return []weighing{{}}
	}
	bases := []float64{0, 2, math.E, 10}
	if 2*sift.Count(entries, func(n *noted) bool { return n.Value.Number > 1 || n.Value.Number < 0 }) > len(entries) {
		bases = bases[1:]
	}
	for _, summed := range []bool{false, true} {
		for _, late := range []bool{false, true} {
			for _, base := range bases {
				ways = append(ways, weighing{base, summed, late})
			}
		}
	}
	return ways
}

// takeBareAsValues takes a whole number for an entry's value if other entries have values, or if all have such a number.
func (m *marking) takeBareAsValues(entries []*noted) {
	hasValue := func(n *noted) bool { return n.Value != nil }
	allHaveOne := sift.Count(entries, (*noted).hasBare) == len(entries)
	areValues := allHaveOne || slices.ContainsFunc(entries, hasValue)
	if !m.Grammar.Weighted() || !areValues {
		return
	}
	for _, n := range entries {
		if hasValue(n) || !n.hasBare() || n.BareIsNoValue {
			continue
		}
		last := len(n.Bare) - 1
		n.Value = new(handwriting.NewValue(n.Bare[last]))
		n.Bare = n.Bare[:last]
	}
}

// valueCheck goes through a file's values, each after those of its parts.
type valueCheck struct {
	*marking
	weighing
	table   *chart             // all that the file has, right or wrong
	written map[Item][]float64 // as bits; a category may be listed once for each tree
	copies  map[Item]int       // how often each is listed, with a value or not
	blamed  map[Item]int       // the line of the first mistake behind a wrong item or a wrong value
}

func (m *marking) checkValues(entries []*noted) {
	entries = sift.Keep(entries, func(n *noted) bool { return n.Value != nil })
	if len(entries) == 0 {
		return
	}
	c := m.newValueCheck(m.likeliestWeighing(entries))
	m.checked(len(entries), "value", c.String())
	order := map[Item]int{}
	for i, item := range m.truth.items {
		order[item] = i
	}
	slices.SortStableFunc(entries, func(a, b *noted) int { return cmp.Or((a.To-a.From)-(b.To-b.From), order[a.Item]-order[b.Item]) })
	for _, n := range entries {
		c.check(n)
	}
}

// likeliestWeighing goes by the working too, for an early mistake leaves few values true.
func (m *marking) likeliestWeighing(entries []*noted) weighing {
	checks := map[weighing]*valueCheck{}
	return likeliest(m.weighings(entries), shareOfNumbers, entries, func(w weighing, n *noted) bool {
		if m.isTrueValue(w, n) {
			return true
		}
		if checks[w] == nil {
			checks[w] = m.newValueCheck(w)
		}
		return checks[w].isWorkedOut(n)
	})
}

func (m *marking) newValueCheck(w weighing) *valueCheck {
	c := &valueCheck{
		marking:  m,
		weighing: w,
		table:    newChart(m.Grammar, m.right.items...),
		written:  map[Item][]float64{},
		copies:   map[Item]int{},
		blamed:   map[Item]int{},
	}
	for _, wrong := range m.report.Wrong {
		if wrong.Err == nil {
			c.table.add(wrong.Item)
			c.blamed[wrong.Item] = cmp.Or(wrong.Follows, wrong.Line)
		}
	}
	for _, e := range m.sheet.Entries {
		c.copies[e.Item]++
		if e.Value != nil {
			c.written[e.Item] = append(c.written[e.Item], w.bits(e.Value.Number)+m.deferred(w, e.Item))
		}
	}
	return c
}

// deferred returns the bits of an item's rule, if its value is without them.
func (m *marking) deferred(w weighing, item Item) float64 {
	if _, active := Next(m.Grammar, item); w.late && active {
		return m.bitsOfRule(item.Rule)
	}
	return 0
}

func (m *marking) trueBits(w weighing, item Item) float64 {
	if w.summed {
		return m.bitsIn(m.total(), item)
	}
	return m.bitsIn(m.best(), item)
}

func (m *marking) isTrueValue(w weighing, n *noted) bool {
	if n.MayBeWeight && m.isWeightOfItsRule(w, n) {
		return true
	}
	return w.agrees(*n.Value, m.trueBits(w, n.Item)-m.deferred(w, n.Item))
}

func (m *marking) isWeightOfItsRule(w weighing, n *noted) bool {
	if n.Dot != AnyRule {
		return w.agrees(*n.Value, m.bitsOfRule(n.Rule))
	}
	return slices.ContainsFunc(m.makings(m.truth, n.Item), func(way making) bool { return w.agrees(*n.Value, m.bitsOfRule(way.rule)) })
}

func (c *valueCheck) check(n *noted) {
	if c.isTrueValue(c.weighing, n) || c.isTrueOfOneTree(n) {
		return
	}
	if !c.isWorkedOut(n) {
		c.blamed[n.Item] = n.Line
		truth := c.describe(c.trueBits(c.weighing, n.Item)-c.deferred(c.weighing, n.Item), *n.Value)
		n.fault(WrongProbability, "the entry is right, but its %s, and not %s", truth, n.Value.Text)
		return
	}
	// It differs from the truth by rounding, or for want of a missing entry, unless some part is to blame.
	for _, way := range c.makings(c.table, n.Item) {
		for _, part := range way.parts {
			n.follows = cmp.Or(n.follows, c.blamed[part])
		}
	}
	if n.follows != 0 {
		c.blamed[n.Item] = n.follows
		n.fault(Consequence, "its value is worked out rightly, but from what line %d got wrong", n.follows)
	}
}

// isTrueOfOneTree reports whether an entry that is listed once for each tree has the value of some way to make it.
func (c *valueCheck) isTrueOfOneTree(n *noted) bool {
	return c.copies[n.Item] > 1 && slices.ContainsFunc(c.makings(c.truth, n.Item), func(way making) bool {
		bits := c.bitsOfRule(way.rule) - c.deferred(c.weighing, n.Item)
		for _, part := range way.parts {
			bits += c.trueBits(c.weighing, part)
		}
		return c.agrees(*n.Value, bits)
	})
}

// isWorkedOut reports whether a value is what the file's own values for its parts give, with the rule's weight exact or rounded.
func (c *valueCheck) isWorkedOut(n *noted) bool {
	agrees := func(bits float64) bool { return c.agrees(*n.Value, bits-c.deferred(c.weighing, n.Item)) }
	add := aggregate(bestOf)
	if c.summed {
		add = sumOf
	}
	rounded := func(rule int) float64 { return c.roundedBits(rule, *n.Value) }
	for _, weigh := range []func(rule int) float64{c.bitsOfRule, rounded} {
		all := math.Inf(1)
		for _, way := range c.makings(c.table, n.Item) {
			trees := c.treesOf(weigh(way.rule), way.parts)
			if c.copies[n.Item] > 1 && slices.ContainsFunc(trees, agrees) {
				return true
			}
			all = add(all, slices.Min(trees))
		}
		if agrees(all) {
			return true
		}
	}
	return false
}

// treesOf returns the bits of a rule with each choice among the values written for some parts.
func (c *valueCheck) treesOf(rule float64, parts []Item) []float64 {
	const mostCopies = 30
	trees := []float64{rule}
	for _, part := range parts {
		values := c.written[part]
		if len(values) == 0 {
			values = []float64{c.trueBits(c.weighing, part)}
		}
		var longer []float64
		for _, tree := range trees {
			for _, value := range values[:min(len(values), mostCopies)] {
				longer = append(longer, tree+value)
			}
		}
		trees = longer
	}
	return trees
}

// roundedBits returns a rule's weight as someone would take it down: a logarithm to the places of some value, and a probability to three figures.
func (c *valueCheck) roundedBits(rule int, like handwriting.Value) float64 {
	number := c.number(c.bitsOfRule(rule))
	if c.base == 0 {
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 3, 64), 64) // It has just been written.
	} else if unit := 2 * like.Slack; unit > 0 {
		number = math.Round(number/unit) * unit
	}
	return c.bits(number)
}
