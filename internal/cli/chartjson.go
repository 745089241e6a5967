package cli

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// This file writes the output of "chart --json". A chart may have millions of items,
// so they are written one at a time.

type jsonItem struct {
	Category string   `json:"category"`
	RHS      []string `json:"rhs"`
	Dot      int      `json:"dot"`
	From     int      `json:"from"`
	To       int      `json:"to"`
	Step     int      `json:"step"`

	Features feature.Structure `json:"features,omitzero"` // of its category, as far as they are known

	// Bits is -log2 of the probability of a complete item's best tree so far, if the
	// grammar has weights. For the probability 0 it points to nil, and is written as null.
	Bits **float64 `json:"bits,omitempty"`

	// These are only for a textbook's chart, which numbers its items (--convention classic or jm).
	Number    *int   `json:"number,omitempty"`
	Operation string `json:"operation,omitempty"`
	Pointers  []int  `json:"pointers,omitzero"`
}

// itemJSON spells out an item's rule. The textbooks' dummy item, γ → • S, has no rule in the grammar.
func itemJSON(g *grammars.Grammar, item trace.Item) jsonItem {
	j := jsonItem{Dot: item.Dot, From: item.From, To: item.To, Step: item.Step}
	if item.Rule == spell.DummyStart {
		j.Category = "γ"
		j.RHS = []string{g.Name(g.Start())}
		return j
	}
	rule := g.Rules()[item.Rule]
	j.Category = g.Name(rule.Category)
	j.RHS = text.Map(rule.RHS, g.Name)
	return j
}

// bitsJSON returns the Bits of an item at a step, or nil if it has none.
func bitsJSON(probabilities *inside.Chart, item trace.Item, step int) **float64 {
	bits, ok := probabilities.Best(item, step)
	if !ok {
		return nil
	}
	return new(finiteOrNull(bits))
}

// writeChartJSON writes a run's chart as it was at a step.
func (a *app) writeChartJSON(run *trace.Timeline, step int) {
	var accepted *bool // null without a verdict
	if run.Outcome() == trace.Accepted || run.Outcome() == trace.Rejected {
		accepted = new(run.Outcome() == trace.Accepted)
	}
	probabilities, err := render.Probabilities(run, step)
	a.noteMissingProbabilities(err)
	a.openJSONObject(map[string]any{"words": run.Words(), "accepted": accepted, "step": step, "steps": run.Len()})

	items := a.openJSONList("items")
	if run.Method().Convention.Numbered() {
		addNumberedItems(items, run, step, probabilities)
	} else {
		a.addItems(items, run, step, probabilities)
	}
	items.close()

	if run.Method().Strategy == trace.CKY {
		cells := a.openJSONList("cells")
		a.addCells(cells, run, step)
		cells.close()
	}
	a.closeJSONObject()
}

// addNumberedItems lists the items as a textbook does, each with a number, an operation such as "scan",
// and back-pointers: the numbers of the items that it can be made from.
func addNumberedItems(list *jsonList, run *trace.Timeline, step int, probabilities *inside.Chart) {
	for _, row := range render.Rows(run, step) {
		j := itemJSON(run.Grammar(), row.Item)
		j.Bits = bitsJSON(probabilities, row.Item, step)
		j.Number = &row.Number
		j.Operation = row.Operation
		j.Pointers = notNil(slices.Concat(row.Ways...))
		list.add(j)
	}
}

// addItems lists the items column by column, each column in the order that they were made.
func (a *app) addItems(list *jsonList, run *trace.Timeline, step int, probabilities *inside.Chart) {
	for position := 0; position <= len(run.Words()) && a.outputErr == nil; position++ {
		for madeAt := range run.Column(position, step).All() {
			item, _ := run.Item(madeAt)
			j := itemJSON(run.Grammar(), item)
			j.Features = run.ItemFeatures(item)
			j.Bits = bitsJSON(probabilities, item, step)
			list.add(j)
		}
	}
}

type jsonCell struct {
	From       int       `json:"from"`
	To         int       `json:"to"`
	Categories []string  `json:"categories"`
	Best       []jsonWay `json:"best,omitempty"` // under a weighted grammar, one for each category
}

// jsonWay is the most probable way to make a category in a cell. Bits is -log2 of its probability,
// and Middle is the position between the two halves of its rule.
type jsonWay struct {
	Bits   *float64 `json:"bits"`
	Rule   string   `json:"rule"`
	Middle int      `json:"middle,omitempty"`
}

// addCells lists the cells of CKY's table in the order that CKY fills them, as far as the run got.
func (a *app) addCells(list *jsonList, run *trace.Timeline, step int) {
	lastColumn := len(run.Words())
	if run.Outcome() == trace.Stopped {
		lastColumn = run.Position(run.Len())
	}
	for to := 1; to <= lastColumn && a.outputErr == nil; to++ {
		for from := to - 1; from >= 0; from-- {
			list.add(cellJSON(run, from, to, step))
		}
	}
}

// cellJSON gives the categories over a span and, under a weighted grammar, the best way to make each.
func cellJSON(run *trace.Timeline, from, to, step int) jsonCell {
	g := run.Grammar()
	cell := jsonCell{From: from, To: to, Categories: []string{}}
	for _, entry := range run.Cell(from, to, step) {
		cell.Categories = append(cell.Categories, g.Name(entry.Category))
		if !g.Weighted() {
			continue
		}
		item, _ := run.Item(entry.Step)
		split := run.Event(run.Event(entry.Step).Cause) // For a rule of one word, its Middle is 0, and is left out.
		best := jsonWay{Bits: finiteOrNull(entry.Bits), Rule: g.RuleText(item.Rule), Middle: split.Middle}
		cell.Best = append(cell.Best, best)
	}
	return cell
}
