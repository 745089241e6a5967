package render

// A textbook prints Earley's chart as one table of numbered items, with a heading for each position.

import (
	"strconv"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

type numberedChart struct{ table table }

// itemColumn is the column of the dotted rule. Only the item's number comes before it.
const itemColumn = 1

// newNumberedChart collects the items at a step, each under the position where it ends.
// Unless probabilities is nil, a last column has those of the complete items.
func newNumberedChart(t *trace.Timeline, step int, probabilities *inside.Chart) numberedChart {
	byPosition := make([][]row, len(t.Words())+1)
	for _, r := range Rows(t, step) {
		dotted := spell.Textbook(t.Grammar(), r.Rule, r.Dot)
		cells := cellsOf(plain, strconv.Itoa(r.Number), dotted, r.Span(), r.Operation, r.Pointers())
		if probabilities != nil {
			cells = append(cells, cellOf(plain, labelOf(probabilities, r.Item, step)))
		}
		byPosition[r.To] = append(byPosition[r.To], row{cells: cells, lineBelow: true})
	}
	var rows []row
	for position, items := range byPosition {
		rows = append(rows, row{heading: spell.Position(t.Grammar(), t.Words(), position), lineBelow: true})
		rows = append(rows, items...)
	}
	chart := numberedChart{table{
		// Every column has a fixed width, or LaTeX would need a second pass to line the header up with the rows.
		columns: []column{
			{pageShare: 0.08, alignRight: true},
			{pageShare: 0.36},
			{pageShare: 0.1},
			{pageShare: 0.1},
			{pageShare: 0.22},
		},
		header: cellsOf(plain, "number", "item", "[from,to]", "operation", "back-pointers"),
		rows:   rows,
	}}
	if probabilities != nil {
		chart.addProbabilityColumn()
	}
	return chart
}

// addProbabilityColumn adds a last column. On a page it takes its room from the two widest.
func (chart *numberedChart) addProbabilityColumn() {
	t := &chart.table
	pointersColumn := len(t.columns) - 1
	t.columns[itemColumn].pageShare = 0.28
	t.columns[pointersColumn].pageShare = 0.16
	t.columns = append(t.columns, column{pageShare: 0.12})
	t.header = append(t.header, cellOf(plain, "probability"))
}

// blankOut chooses some rows as a worksheet's blanks, and erases all but their numbers.
// For the answer key it prints their items in bold instead.
func (chart numberedChart) blankOut(b blanks) {
	var items [][]cell
	for _, r := range chart.table.rows {
		if !r.isHeading() {
			items = append(items, r.cells)
		}
	}
	for _, chosen := range b.choose(len(items)) {
		cells := items[chosen]
		if b.showAnswers {
			cells[itemColumn].pieces[0].style = strong
		} else {
			clear(cells[itemColumn:])
		}
	}
}

func (chart numberedChart) tables() []table { return []table{chart.table} }

func (chart numberedChart) text(title string) string { return textTable(title, chart.table) }

// svg draws the lines of the chart's text, with its headings in colour.
func (chart numberedChart) svg(title string) string {
	const firstLine = 2 // below the title
	var p picture
	p.title(title)
	width := text.Width(title)
	lines := textLines(chart.table)
	for i, line := range lines {
		attributes := svgSpaces
		if line.isHeading {
			attributes += svgBold + svgAccent
		}
		p.text(charWidth, (firstLine+i)*lineHeight, attributes, line.text)
		width = max(width, text.Width(line.text))
	}
	return p.document(width+sideMargins, firstLine+len(lines))
}
