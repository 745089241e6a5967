package handwriting

// A page as a bare CKY table, where only its place says which span a cell is for.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/markup"
)

// gridSchemes returns a scheme for each way in which the largest table of a page may lie.
func (r *Reader) gridSchemes(blank Sheet, page markup.Page, chart Chart) []scheme {
	if !r.mayBeGrid(page) {
		return nil
	}
	sheet := blank.clone()
	table := largestBlock(sheet, r.blocks(sheet, page.Rows))
	hasColumns := len(r.words) == 1 || table.isWide() || slices.ContainsFunc(page.Rows, r.isRowOfWords)
	mayBeOneColumn := len(table.lines) == len(r.words)
	hasShape := hasColumns || mayBeOneColumn
	if !hasShape || !table.fits(len(r.words)) || r.namesItsCells(page.Rows, table) {
		return nil
	}
	r.passOverText(sheet, page.Rows, table)
	sheet.sources = map[int]string{}
	for _, e := range table.entries {
		sheet.sources[e.line] = page.Rows[e.row].Source
		sheet.Entries = append(sheet.Entries, r.entry(e.cellEntry, e.line))
	}
	// One column stays in the running, lest a table that has only its words' cells be cut at their commas.
	// It never earns marks, for the page may just have failed to find the columns.
	sheet.IsUncut = !hasColumns
	return r.orientedSchemes(sheet, table, page.Packed, chart)
}

// passOverText passes over the rows above and below a table that have plain words.
func (r *Reader) passOverText(sheet *Sheet, rows []markup.Row, table *block) {
	known := sift.Keep(table.entries, gridEntry.isKnown)
	first, last := known[0].row, known[len(known)-1].row
	for y, row := range rows {
		isOutside := y < first || y > last
		if isOutside && !r.isRowOfWords(row) && slices.ContainsFunc(r.lexCell(row.Text()), r.isPlainWord) {
			sheet.passOver(Line{row.Line, row.Source})
		}
	}
}

// orientedSchemes returns a scheme for each orientation of a table, and each way to count its rows and its columns.
func (r *Reader) orientedSchemes(sheet *Sheet, table *block, isPacked bool, chart Chart) (schemes []scheme) {
	// A word that the grammar lacks leaves its row and its column empty, and so may one slip.
	slack := 1 + sift.Count(r.words, func(word string) bool { return r.grammar.Matching(word) == nil })
	fromLeft := table.axes(slack, func(e gridEntry) int { return e.column })
	fromTop := table.axes(slack, func(e gridEntry) int { return e.row })
	fromBottom := table.axes(slack, func(e gridEntry) int { return -e.row })
	notes := func(entry int) Notes { return r.cellNotes(table.entries[entry].cellEntry) }
	for _, o := range orientations {
		rowAxes := fromTop
		if o.upward {
			rowAxes = fromBottom
		}
		for _, rows := range rowAxes {
			if isPacked && !table.isFull(o, rows, len(r.words)) {
				continue
			}
			for _, columns := range fromLeft {
				s := scheme{
					sheet:      sheet,
					layout:     o.String(),
					numbering:  chart.Numbering,
					span:       func(entry int) (from, to int) { return o.span(rows[entry], columns[entry]) },
					notes:      notes,
					isOutside:  func(entry int) bool { return r.isOutside(rows[entry], columns[entry]) },
					isDiagonal: o.hasWordsOnDiagonal(),
					usage:      o.usage,
				}
				if sheet.IsUncut {
					s.usage = rare
				}
				schemes = append(schemes, s.scored(chart))
			}
		}
	}
	return schemes
}

// isOutside reports whether a place is above a table, below it or to its left, where labels stand.
func (r *Reader) isOutside(row, column int) bool { return row < 0 || row >= len(r.words) || column < 0 }

// largestBlock returns the last of the largest, for a file may show its table step by step. It doubts the others.
func largestBlock(sheet *Sheet, blocks []*block) *block {
	largest, most := 0, 0
	for i, b := range blocks {
		if known := sift.Count(b.entries, gridEntry.isKnown); known >= most {
			largest, most = i, known
		}
	}
	sheet.Doubtful = append(sheet.Doubtful, blocks[largest].beside...)
	for _, other := range slices.Concat(blocks[:largest], blocks[largest+1:]) {
		for _, line := range other.lines {
			sheet.doubt(line)
		}
	}
	return blocks[largest]
}

// fits reports whether a block could be the table of so many words, with a line of labels on each side.
func (b *block) fits(words int) bool {
	const mostEntries = 10_000
	return len(b.lines) > 0 && len(b.lines) <= words+2 && len(b.entries) <= mostEntries
}

func (b *block) isWide() bool {
	return slices.ContainsFunc(b.entries, func(e gridEntry) bool { return b.cells[e.row] > 1 })
}

// mayBeGrid reports false for a page whose cells have names, for those are to be believed. So it does for one that
// has failed to cut a row at its bars, or is far too large.
func (r *Reader) mayBeGrid(page markup.Page) bool {
	const mostBytes = 200_000
	named, size := 0, 0
	for _, row := range page.Rows {
		size += len(row.Source)
		if size > mostBytes {
			return false
		}
		for _, cell := range row.Cells {
			if strings.HasPrefix(cell.Text, "|") && strings.Count(cell.Text, "|") > 2 {
				return false
			}
			if r.beginsWithPair(cell) {
				named++
			}
		}
	}
	return named <= len(r.words)
}

// namesItsCells reports whether most rows with entries name a cell, as those of a short list do.
// The names may instead label a grid, if each word has one.
func (r *Reader) namesItsCells(rows []markup.Row, table *block) bool {
	named, ofOneWord := 0, 0
	for y := range table.cells {
		span, ok := r.firstName(rows[y])
		if !ok {
			continue
		}
		if len(r.gridEntries(rows[y], y)) > 0 {
			named++
		}
		if span.second-span.first <= 1 {
			ofOneWord++
		}
	}
	return 2*named > len(table.lines) && ofOneWord < len(r.words)
}

// firstName returns the first span that begins a cell of a row, as [2,4] or X24 does.
func (r *Reader) firstName(row markup.Row) (span token, ok bool) {
	for _, cell := range row.Cells {
		ts := withSpans(r.lexCell(cell.Text))
		if table, isCategory := ts.tableName(); !isCategory {
			ts = withNamedSpans(ts, table)
		}
		if ts.at(0).kind == spanToken {
			return ts[0], true
		}
	}
	return token{}, false
}

// An axis gives the row, or the column, of each entry in the table.
type axis []int

// usedPlaces returns, in order, the rows or the columns that have entries, and those between them that have a dash.
func (b *block) usedPlaces(place func(gridEntry) int) []int {
	var used []int
	for _, e := range sift.Keep(b.entries, gridEntry.isKnown) {
		used = append(used, place(e))
	}
	first, last := slices.Min(used), slices.Max(used)
	for _, empty := range b.empties {
		if first < place(empty) && place(empty) < last {
			used = append(used, place(empty))
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

// axes returns the ways to count along a block. The first entry is within some slack of the table's edge,
// or is a label outside it. Rows or columns with nothing in them count, or are only spacing.
func (b *block) axes(slack int, place func(gridEntry) int) (axes []axis) {
	used := b.usedPlaces(place)
	counted := func(e gridEntry) int { return place(e) - used[0] }
	ranked := func(e gridEntry) int {
		rank, isUsed := slices.BinarySearch(used, place(e))
		if !isUsed && rank == 0 {
			return counted(e)
		}
		return rank
	}
	offsets := []int{0, -1, 1, 2, 3, 4}
	for _, offset := range offsets[:min(2+slack, len(offsets))] {
		for _, index := range []func(gridEntry) int{counted, ranked} {
			a := make(axis, len(b.entries))
			for i, e := range b.entries {
				a[i] = index(e) + offset
			}
			if !slices.ContainsFunc(axes, func(other axis) bool { return slices.Equal(a, other) }) {
				axes = append(axes, a)
			}
		}
	}
	return axes
}

// isFull reports whether every row has all its cells, so that none can have slipped into the place of a blank one.
func (b *block) isFull(o orientation, rows axis, words int) bool {
	for i, e := range b.entries {
		wanted := words - rows[i]
		if o.rows == byEnd {
			wanted = rows[i] + 1
		}
		if e.isKnown() && b.cells[e.row] < wanted {
			return false
		}
	}
	return true
}
