package exercise

import (
	"fmt"
	"slices"

	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// Hint is help of some degree: 1 says where, 2 which operation, and 3 the item. With 0, nothing is missing.
type Hint struct {
	Degree int
	Text   string
	Item   Item
	At     Item // where to look: a cell, or an item if the chart has it
}

const fullestHint = 3

// Hint is about the selected item or cell if something is to come of that, and otherwise about the next
// missing item. It gives a little more help each time. One that says nothing new is not counted.
func (p *Practice) Hint(selected Item) Hint {
	hint, ok := p.subjectOfHint(selected)
	if !ok {
		return Hint{Text: "Nothing is missing."}
	}
	before := 0
	if p.hinted.Item == hint.Item {
		before = p.hinted.Degree
	}
	if before < fullestHint {
		p.Hints++
	}
	hint.Degree = min(before+1, fullestHint)
	if p.Strategy == trace.CKY {
		hint.Text = p.cellHint(hint, selected)
	} else {
		hint.Text = p.itemHint(hint)
	}
	p.hinted = hint
	return hint
}

// subjectOfHint keeps to the item of the last hint for as long as the selection allows.
func (p *Practice) subjectOfHint(selected Item) (Hint, bool) {
	if near := p.toComeOf(selected); len(near) > 0 {
		last := max(0, slices.Index(near, p.hinted.Item))
		return Hint{Item: near[last], At: selected}, true
	}
	for item, way := range p.due(len(p.Words)) {
		hint := Hint{Item: item, At: item}
		if p.Strategy != trace.CKY && len(way.Sources) > 0 {
			hint.At = way.Sources[len(way.Sources)-1]
		}
		return hint, true
	}
	return Hint{}, false
}

// toComeOf returns the missing items that can be made now from an item, or in a cell.
func (p *Practice) toComeOf(selected Item) (items []Item) {
	if p.Strategy == trace.CKY {
		for _, item := range p.Columns[selected.To].ToCome {
			if _, ok := p.derive(p.chart, item); ok && item.From == selected.From {
				items = append(items, item)
			}
		}
		return items
	}
	if !p.Has(selected) {
		return nil
	}
	for _, operation := range []Operation{Predict, Scan, Complete} {
		items = append(items, p.yields(p.chart, selected, operation)...)
	}
	return slices.DeleteFunc(items, func(item Item) bool { return !p.Wants(item) })
}

func (p *Practice) itemHint(hint Hint) string {
	way, _ := p.derive(p.chart, hint.Item)
	if hint.Degree == fullestHint {
		return p.answer(hint.Item, way)
	}
	where := "Every chart begins the same way, at position 0"
	if p.Has(hint.At) {
		where = "Look at " + p.Text(hint.At)
	} else if p.Strategy.Upward() {
		where = fmt.Sprint("Look at the words, and any empty rule, up to position ", p.stage(hint.Item))
	}
	if hint.Degree == 1 {
		return where + ": that leads to an item that your chart lacks."
	}
	return fmt.Sprintf("%s, and %s.", where, way.Operation)
}

func (p *Practice) cellHint(hint Hint, selected Item) string {
	item := hint.Item
	way, _ := p.derive(p.chart, item)
	cell := p.cells.Cell(item.From, item.To)
	switch {
	case hint.Degree == fullestHint:
		return p.answer(item, way)
	case hint.Degree == 1 && hint.At == selected:
		return "The cell " + cell + " lacks a category."
	case hint.Degree == 1:
		return fmt.Sprintf("Nothing can be added to %s now. The cell %s lacks a category.", p.cells.Cell(selected.From, selected.To), cell)
	case len(way.Sources) == 0:
		return fmt.Sprintf("For %s, find each rule that has %s on its right.", cell, text.Quote(p.Words[item.From]))
	case p.Convention == trace.Hopcroft:
		return fmt.Sprintf("Split %s after word %d.", cell, way.Sources[0].To)
	}
	return fmt.Sprintf("Split %s at %d.", cell, way.Sources[0].To)
}

func (p *Practice) answer(item Item, way Way) string {
	return fmt.Sprintf("Add %s: %s.", p.Text(item), p.How(way))
}
