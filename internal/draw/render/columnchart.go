package render

// The usual chart has a column for each position of the sentence, which lists the items that end
// there. On a page a few columns stand side by side, as a "band", and the next band goes below them.
// In text the columns are listed one under another. A dead end is an item that cannot match the next word.

import (
	"fmt"
	"slices"
	"strconv"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// columnChart has a column for each position.
type columnChart []chartColumn

type chartColumn struct {
	heading string // such as "1 after Kim"
	lines   []chartLine
}

// chartLine is an item, or else a remark such as "+3 dead ends".
type chartLine struct {
	text        string // the dotted rule or the remark; empty if a student is to fill it in
	origin      string // the position where the item begins; empty for a remark
	operation   string // the step of Earley's algorithm that made the item
	probability string // such as "p=0.018"; empty unless the item is complete and the grammar has weights
	strong      bool   // in bold: a complete item or, in a worksheet's answer key, an answer
	blank       int    // in a worksheet, its number among the blanks, from 1; otherwise 0
}

func (l chartLine) isRemark() bool { return l.origin == "" }

// withProbability returns the text of a line, and then its probability if it has one.
func (l chartLine) withProbability() string {
	if l.probability == "" {
		return l.text
	}
	return l.text + " " + l.probability
}

// newColumnChart collects the items at a step. Dead ends are only counted, unless listDeadEnds is set.
func newColumnChart(t *trace.Timeline, step int, listDeadEnds bool, probabilities *inside.Chart) columnChart {
	chart := make(columnChart, len(t.Words())+1)
	for position := range chart {
		every := t.Column(position, step)
		shown := every
		if !listDeadEnds {
			shown = t.Alive(position, step)
		}
		c := &chart[position]
		c.heading = spell.Position(t.Grammar(), t.Words(), position)
		c.lines = make([]chartLine, 0, shown.Len()+1)
		for made := range shown.All() {
			item, _ := t.Item(made)
			line := itemLine(t, item)
			line.probability = labelOf(probabilities, item, step)
			c.lines = append(c.lines, line)
		}
		if hidden := every.Len() - shown.Len(); hidden > 0 {
			c.lines = append(c.lines, chartLine{text: "+" + text.Count(hidden, "dead end")})
		}
	}
	return chart
}

// itemLine returns the line of an item, without its probability.
func itemLine(t *trace.Timeline, item trace.Item) chartLine {
	line := chartLine{
		origin:    strconv.Itoa(item.From),
		operation: operations[t.Kind(item.Step)],
		strong:    item.Complete(t.Grammar()),
	}
	if t.Grammar().Features() != nil {
		line.text = t.ItemText(item) // This shows the item's features too.
	} else {
		line.text = spell.Quoted(t.Grammar(), item.Rule, item.Dot)
	}
	return line
}

// blankOut chooses some items as blanks, and numbers them. A worksheet hides those
// items. Its answer key prints them in bold, and nothing else.
func (chart columnChart) blankOut(b blanks) {
	var items []*chartLine
	for _, c := range chart {
		for i := range c.lines {
			c.lines[i].strong = false
			if !c.lines[i].isRemark() {
				items = append(items, &c.lines[i])
			}
		}
	}
	for i, chosen := range b.choose(len(items)) {
		item := items[chosen]
		item.blank = i + 1
		if b.showAnswers {
			item.strong = true
			continue
		}
		item.text = ""
		if b.count == AllBlanks { // An empty chart gives no hints.
			item.operation = ""
		}
	}
}

// tables returns a table for each band of columns.
func (chart columnChart) tables() []table {
	const (
		perBand = 3
		share   = 0.3 // of the page, for each column
	)
	var tables []table
	for band := range slices.Chunk(chart, perBand) {
		t := table{rows: make([]row, band.tallest())}
		for i := range t.rows {
			t.rows[i].cells = make([]cell, len(band))
		}
		for x, c := range band {
			t.columns = append(t.columns, column{pageShare: share})
			t.header = append(t.header, cellOf(label, c.heading))
			for y, line := range c.lines {
				t.rows[y].cells[x] = line.cell()
			}
		}
		tables = append(tables, t)
	}
	return tables
}

// cell converts a line to a cell of a table: "S → NP • VP (0)" or, as a blank, "3. ______ complete".
func (l chartLine) cell() cell {
	var pieces []piece
	if l.blank > 0 {
		pieces = append(pieces, piece{text: strconv.Itoa(l.blank) + ". "})
	}
	switch {
	case l.isRemark():
		pieces = append(pieces, piece{text: l.text})
	case l.text == "":
		pieces = append(pieces, piece{style: blankLine})
		if l.operation != "" {
			pieces = append(pieces, piece{text: " " + l.operation})
		}
	default:
		item := piece{text: l.text + " (" + l.origin + ")"}
		if l.strong {
			item.style = strong
		}
		pieces = append(pieces, item)
		if l.probability != "" {
			pieces = append(pieces, piece{text: " " + l.probability})
		}
	}
	return cell{pieces: pieces}
}

// text lists each column under its heading, with lines such as "S → NP • VP  from 0  complete".
func (chart columnChart) text(title string) string {
	var rows []row
	widestHeading := 0
	widestSource := len(fmt.Sprint("from ", len(chart)-1, "  complete"))
	for _, c := range chart {
		widestHeading = max(widestHeading, text.Width(c.heading))
		rows = append(rows, row{heading: c.heading})
		for _, line := range c.lines {
			source := ""
			if !line.isRemark() {
				source = "from " + line.origin + "  " + line.operation
			}
			if line.probability != "" {
				source = fmt.Sprintf("%-*s  %s", widestSource, source, line.probability)
			}
			rows = append(rows, row{cells: cellsOf(plain, line.text, source)})
		}
	}
	return textTable(title, table{columns: []column{{minWidth: widestHeading}, {}}, rows: rows})
}

// svg draws the columns side by side, in bands, all equally wide.
func (chart columnChart) svg(title string) string {
	const (
		perBand = 6
		spacing = 4 // characters: a margin on each side, and a gap before the origin
	)
	originWidth := len(strconv.Itoa(len(chart)))
	width := chart.widest() + spacing + originWidth

	var p picture
	p.title(title)
	top := 2 // the line where the next band begins
	for band := range slices.Chunk(chart, perBand) {
		height := band.tallest() + 1 // with the heading
		for i, c := range band {
			c.draw(&p, 1+i*width, top, width, height)
		}
		top += height + 1
	}
	widestBand := min(len(chart), perBand) * width
	return p.document(max(widestBand, text.Width(title))+sideMargins, top)
}

// draw draws a column in a frame, whose place and size are in characters and lines.
func (c chartColumn) draw(p *picture, left, top, width, height int) {
	const bottomMargin = 4 // pixels
	x, y := left*charWidth, top*lineHeight
	p.rectangle(x, y, width*charWidth, lineHeight, svgShaded)
	p.rectangle(x, y, width*charWidth, height*lineHeight+bottomMargin, svgFrame)
	p.text(x+charWidth, y+baseline, svgBold, c.heading)
	for _, line := range c.lines {
		y += lineHeight
		attributes := svgPlain
		if line.strong {
			attributes = svgBold
		} else if line.isRemark() {
			attributes = svgFaint
		}
		p.text(x+charWidth, y+baseline, attributes, line.withProbability())
		p.text(x+(width-1)*charWidth, y+baseline, svgFlushEnd+svgAccent, line.origin)
	}
}

// widest returns the width of the widest heading, item or remark.
func (chart columnChart) widest() int {
	width := 0
	for _, c := range chart {
		width = max(width, text.Width(c.heading))
		for _, line := range c.lines {
			width = max(width, text.Width(line.withProbability()))
		}
	}
	return width
}

// tallest returns how many lines the longest column has.
func (chart columnChart) tallest() int {
	lines := 0
	for _, c := range chart {
		lines = max(lines, len(c.lines))
	}
	return lines
}
