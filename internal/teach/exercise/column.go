package exercise

// A student's chart is also kept by columns, for the screen. A move goes through only those that it changes.

import "slices"

// Column is the items that end at one position.
type Column struct {
	Items  []Item // the student's, in the order added
	ToCome []Item // the rest, dead ends aside

	all []Item // of the true chart
}

// Room returns how many items the column will end with, if no more dead ends are added.
func (c Column) Room() int { return len(c.Items) + len(c.ToCome) }

// At returns one of those items. The student's come first.
func (c Column) At(i int) Item {
	if i < len(c.Items) {
		return c.Items[i]
	}
	return c.ToCome[i-len(c.Items)]
}

func newColumns(t *Task) []Column {
	columns := make([]Column, len(t.Words)+1)
	for _, item := range t.truth.items {
		if !t.deadEnds[item] {
			columns[item.To].all = append(columns[item.To].all, item)
		}
	}
	for i := range columns {
		columns[i].ToCome = columns[i].all
	}
	return columns
}

// put adds some items that the chart lacks.
func (p *Practice) put(items ...Item) {
	for _, item := range items {
		p.chart.add(item)
		column := &p.Columns[item.To]
		column.Items = append(column.Items, item)
	}
	p.review(items)
}

// cutTo takes out all but the first n items.
func (p *Practice) cutTo(n int) {
	taken := p.chart.cutTo(n)
	for _, item := range taken {
		column := &p.Columns[item.To]
		column.Items = column.Items[:len(column.Items)-1]
	}
	p.review(taken)
}

// review works out again what is to come in the columns of some items.
func (p *Practice) review(changed []Item) {
	reviewed := map[int]bool{}
	for _, item := range changed {
		if !reviewed[item.To] {
			reviewed[item.To] = true
			column := &p.Columns[item.To]
			column.ToCome = slices.DeleteFunc(slices.Clone(column.all), p.Has)
		}
	}
}
