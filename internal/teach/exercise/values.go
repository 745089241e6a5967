package exercise

// A value is the probability that a student writes beside an entry, and a weighing is one thing that it may mean, such
// as a logarithm (see weighing.go). Values are compared as bits, their negative logarithms to base 2, so adding bits
// multiplies probabilities.
//
// A value that is not the true one may still be rightly worked out from the values that the file gives the entry's
// parts. It is then a consequence if one of those parts is wrong. If none is, it differs only through rounding or a
// missing entry, and passes. An entry's parts are the items that it is made from, and a derivation is one choice of
// rule and parts that makes it.

import (
	"cmp"
	"math"
	"slices"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/handwriting"
)

// takeBareAsValues treats the last bare number beside an entry (one with nothing to say what it is) as its value. It
// does so only if the grammar has weights, and either some entry has a value or every entry has such a number.
func (m *marking) takeBareAsValues(entries []*notedEntry) {
	allHaveBare := sift.Count(entries, (*notedEntry).hasBare) == len(entries)
	areValues := allHaveBare || slices.ContainsFunc(entries, (*notedEntry).hasValue)
	if !m.Grammar.Weighted() || !areValues {
		return
	}
	for _, n := range entries {
		// BareIsNoValue is set if the number may be a split point, or the 5 of "1,5".
		if n.hasValue() || !n.hasBare() || n.BareIsNoValue {
			continue
		}
		last := len(n.Bare) - 1
		n.Value = new(handwriting.NewValue(n.Bare[last]))
		n.Bare = n.Bare[:last]
	}
}

// checkValues checks the values of some entries, under the weighing that fits them best.
func (m *marking) checkValues(entries []*notedEntry) {
	entries = sift.Keep(entries, (*notedEntry).hasValue)
	if len(entries) == 0 {
		return
	}
	w := m.likeliestWeighing(entries)
	if m.trueTable(w) == nil { // Values that cannot be checked are not marked wrong.
		return
	}
	m.addChecked(len(entries), "value", w.String())
	m.sortPartsFirst(entries)
	c := m.newValueCheck(w)
	for _, n := range entries {
		c.check(n)
	}
}

// sortPartsFirst sorts entries so that blame can pass from a part to what is made of it: shorter spans come first, and
// spans of one length are in the order in which the parser made them.
func (m *marking) sortPartsFirst(entries []*notedEntry) {
	order := map[Item]int{}
	for i, item := range m.trueChart.items {
		order[item] = i
	}
	slices.SortStableFunc(entries, func(a, b *notedEntry) int {
		lengthA, lengthB := a.To-a.From, b.To-b.From
		return cmp.Or(lengthA-lengthB, order[a.Item]-order[b.Item])
	})
}

// weighings returns all that the values of some entries may mean, the usual meaning first.
func (m *marking) weighings(entries []*notedEntry) []weighing {
	if m.sheet.Origin == handwriting.Worksheet {
		return []weighing{{base: noLogarithm}} // That is what a worksheet asks for.
	}
	bases := []float64{noLogarithm, 2, math.E, 10}
	isNoProbability := func(n *notedEntry) bool { return n.Value.Number > 1 || n.Value.Number < 0 }
	if 2*sift.Count(entries, isNoProbability) > len(entries) {
		bases = []float64{2, math.E, 10} // Most values are outside 0 to 1, so they must be logarithms.
	}
	var all []weighing
	for _, sumsTrees := range []bool{false, true} {
		for _, weightComesLast := range []bool{false, true} {
			for _, base := range bases {
				all = append(all, weighing{base: base, sumsTrees: sumsTrees, weightComesLast: weightComesLast})
			}
		}
	}
	return all
}

// likeliestWeighing returns the weighing under which most values are true or are rightly worked out. The second kind
// must count too, because one early mistake leaves few values true.
func (m *marking) likeliestWeighing(entries []*notedEntry) weighing {
	checks := map[weighing]*valueCheck{} // made only when needed, since each goes through the whole file
	isRight := func(w weighing, n *notedEntry) bool {
		if m.isTrueValue(w, n) {
			return true
		}
		if checks[w] == nil {
			checks[w] = m.newValueCheck(w)
		}
		return checks[w].isWorkedOut(n)
	}
	return likeliest(m.weighings(entries), shareOfNumbers, entries, isRight)
}

// deferredBits returns the bits that a weighing leaves out of an item's value: those of its rule, if a rule's weight
// counts only once the rule is complete, and the item is not complete yet.
func (m *marking) deferredBits(w weighing, item Item) float64 {
	if _, active := Next(m.Grammar, item); w.weightComesLast && active {
		return m.bitsOfRule(item.Rule)
	}
	return 0
}

// trueTable returns the bits of each true item's best tree or of all its trees, as the weighing says.
// It returns nil if they are too much work.
func (m *marking) trueTable(w weighing) map[Item]float64 {
	if w.sumsTrees {
		return m.totalBits()
	}
	return m.bestBits()
}

// trueBits returns the bits that an item has in that table. They include its rule's.
func (m *marking) trueBits(w weighing, item Item) float64 { return m.lookUpBits(m.trueTable(w), item) }

// expectedBits returns the bits that an item's value should stand for under a weighing.
func (m *marking) expectedBits(w weighing, item Item) float64 {
	return m.trueBits(w, item) - m.deferredBits(w, item)
}

// isTrueValue reports whether an entry's value is the true one. A value in square brackets after a rule may also just
// quote the rule's weight, as a grammar file does.
func (m *marking) isTrueValue(w weighing, n *notedEntry) bool {
	if n.MayBeWeight && m.isWeightOfItsRule(w, n) {
		return true
	}
	return w.agrees(*n.Value, m.expectedBits(w, n.Item))
}

// isWeightOfItsRule reports whether an entry's value is the weight of its rule or, in CKY's table, of some rule that
// makes it.
func (m *marking) isWeightOfItsRule(w weighing, n *notedEntry) bool {
	if n.Dot != InCell { // It is a dotted rule.
		return w.agrees(*n.Value, m.bitsOfRule(n.Rule))
	}
	return slices.ContainsFunc(m.derivations(m.trueChart, n.Item), func(d derivation) bool {
		return w.agrees(*n.Value, m.bitsOfRule(d.rule))
	})
}

// valueCheck holds what is needed to redo the student's arithmetic under one weighing.
type valueCheck struct {
	*marking
	weighing weighing
	table    *chart             // all the items that the file has, right or wrong
	written  map[Item][]float64 // the file's values for each, as bits that include the rule's weight
	copies   map[Item]int       // how often each is listed, with a value or not; some files list one for each tree
	blamed   map[Item]int       // for a wrong item or a wrong value, the line of the first mistake behind it
}

// newValueCheck indexes the file's items and values, reading the values in one way: as probabilities, say, or
// as logarithms. With that a value that is wrong in itself can be told from one that follows from a wrong part.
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
		if wrong.isUnreadable() {
			continue
		}
		c.table.add(wrong.Item)
		if wrong.CausedByLine != 0 {
			c.blamed[wrong.Item] = wrong.CausedByLine
		} else {
			c.blamed[wrong.Item] = wrong.Line
		}
	}
	for _, e := range m.sheet.Entries {
		c.copies[e.Item]++
		if e.Value != nil {
			// Some files count a rule's weight only once it is complete. Adding it makes all values comparable.
			bits := w.toBits(e.Value.Number) + m.deferredBits(w, e.Item)
			c.written[e.Item] = append(c.written[e.Item], bits)
		}
	}
	return c
}

// check adds a fault to an entry whose value is wrong, or follows from a mistake. Its parts must be checked first.
func (c *valueCheck) check(n *notedEntry) {
	if c.isTrueValue(c.weighing, n) || c.isTrueOfOneTree(n) {
		return
	}
	if !c.isWorkedOut(n) {
		c.blamed[n.Item] = n.Line
		correction := c.weighing.correction(c.expectedBits(c.weighing, n.Item), *n.Value)
		n.addFault(WrongProbability, "the entry is right, but its %s, and not %s", correction, n.Value.Text)
		return
	}
	if line := c.blamedPart(n.Item); line != 0 {
		c.blamed[n.Item] = line
		n.follows = line
		n.addFault(Consequence, "its value is worked out rightly, but from what line %d got wrong", line)
	}
}

// blamedPart returns the line of a mistake behind one of an item's parts, or 0 if there is none.
func (c *valueCheck) blamedPart(item Item) int {
	for _, d := range c.derivations(c.table, item) {
		for _, part := range d.parts {
			if line := c.blamed[part]; line != 0 {
				return line
			}
		}
	}
	return 0
}

// isListedPerTree reports whether the file has an item more than once, as if once for each way to make it.
func (c *valueCheck) isListedPerTree(item Item) bool { return c.copies[item] > 1 }

// isTrueOfOneTree reports whether an entry is listed more than once, and has the true value of some way to make it.
func (c *valueCheck) isTrueOfOneTree(n *notedEntry) bool {
	if !c.isListedPerTree(n.Item) {
		return false
	}
	for _, d := range c.derivations(c.trueChart, n.Item) {
		bits := c.bitsOfRule(d.rule) - c.deferredBits(c.weighing, n.Item)
		for _, part := range d.parts {
			bits += c.trueBits(c.weighing, part)
		}
		if c.weighing.agrees(*n.Value, bits) {
			return true
		}
	}
	return false
}

// isWorkedOut reports whether an entry's value is what the file's own values for its parts give. The student may have
// used the rules' weights exactly, or rounded them.
func (c *valueCheck) isWorkedOut(n *notedEntry) bool {
	roundedBitsOfRule := func(rule int) float64 { return c.weighing.round(c.bitsOfRule(rule), *n.Value) }
	return c.isWorkedOutWith(n, c.bitsOfRule) || c.isWorkedOutWith(n, roundedBitsOfRule)
}

// isWorkedOutWith is isWorkedOut for one way to weigh the rules.
func (c *valueCheck) isWorkedOutWith(n *notedEntry, bitsOfRule func(rule int) float64) bool {
	deferred := c.deferredBits(c.weighing, n.Item)
	agrees := func(bits float64) bool { return c.weighing.agrees(*n.Value, bits-deferred) }
	var terms []float64 // the bits of each derivation
	for _, d := range c.derivations(c.table, n.Item) {
		products := c.products(bitsOfRule(d.rule), d.parts)
		if c.isListedPerTree(n.Item) && slices.ContainsFunc(products, agrees) {
			return true
		}
		terms = append(terms, slices.Min(products)) // The fewest bits are the highest probability.
	}
	return agrees(c.weighing.combine(terms))
}

// products multiplies a rule's weight by a value for each part, and returns the bits of the result for every choice
// among the values that the file gives the parts. A part that is given none has its true value. Only the first
// maxCopies values of a part are tried.
func (c *valueCheck) products(ruleBits float64, parts []Item) []float64 {
	const maxCopies = 30
	products := []float64{ruleBits}
	for _, part := range parts {
		values := c.written[part]
		if len(values) == 0 {
			values = []float64{c.trueBits(c.weighing, part)}
		}
		values = values[:min(len(values), maxCopies)]
		var extended []float64
		for _, product := range products {
			for _, value := range values {
				extended = append(extended, product+value)
			}
		}
		products = extended
	}
	return products
}
