package handwriting

// The titles, asides and conclusions around a bare grid. They may name categories, and yet are no cells.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/markup"
)

// isRemarkRow reports whether a row is a title or a sentence, however it has been cut into cells. A label has a word or two.
func (r *Reader) isRemarkRow(row markup.Row) bool {
	const mostInLabels = 2
	words, filled := map[string]bool{}, 0
	for _, cell := range row.Cells {
		ts := r.lexCell(cell.Text)
		for _, t := range r.openingWords(ts) {
			words[t.text] = true
		}
		if len(ts) > 0 {
			filled++
		}
	}
	standsAlone := filled == 1 && len(words) > 0
	return len(words) > mostInLabels || standsAlone || strings.HasPrefix(row.Source, "# ")
}

// openingWords returns the plain words that a cell has before any category.
func (r *Reader) openingWords(cell tokens) tokens {
	return sift.Keep(cell[:cell.index(categoryToken)], func(t token) bool { return r.isPlainWord(t) && !r.looksLikeCategory(t) })
}

// withoutAside returns the cells of a row, but passes over a remark that stands to the right of its entries.
func (r *Reader) withoutAside(sheet *Sheet, row markup.Row) []markup.Cell {
	aside := len(row.Cells)
	for x, cell := range slices.Backward(row.Cells) {
		if r.isOnlyEntries(cell) {
			if aside < len(row.Cells) {
				sheet.passOver(Line{row.Line, markup.Row{Cells: row.Cells[aside:]}.Text()})
			}
			return row.Cells[:aside]
		}
		if len(r.openingWords(r.lexCell(cell.Text))) > 0 {
			aside = x
		}
	}
	return row.Cells
}

func (r *Reader) isOnlyEntries(cell markup.Cell) bool {
	ts := r.lexCell(cell.Text)
	return ts.has(categoryToken) && !slices.ContainsFunc(ts, r.isPlainWord)
}

// isParseRow reports whether all that a row has of categories is a tree or a derivation.
func (r *Reader) isParseRow(row markup.Row) bool {
	first := slices.IndexFunc(row.Cells, func(cell markup.Cell) bool { return r.lexCell(cell.Text).has(categoryToken) })
	return r.showsParse(row.Text()) || first > 0 && r.showsParse(markup.Row{Cells: row.Cells[first:]}.Text())
}

// isSetApart reports whether a row follows a blank one, or the words.
func (r *Reader) isSetApart(rows []markup.Row, y int) bool {
	if y == 0 {
		return false
	}
	above := rows[y-1]
	return above.Text() == "" || above.Line+1 < rows[y].Line || r.isRowOfWords(above)
}

// standsBelow reports whether a row that follows a whole table is something else: it is set apart, or has words.
func (r *Reader) standsBelow(rows []markup.Row, y int) bool {
	if strings.HasPrefix(rows[y].Source, "|") || strings.HasPrefix(rows[y].Source, "│") {
		return false
	}
	return r.isSetApart(rows, y) || sift.Count(r.lexCell(rows[y].Text()), r.isPlainWord) > 1
}

// isSentence reports whether a row is one, even if it begins with a category. A table's row has gaps or bars.
func (r *Reader) isSentence(row markup.Row) bool {
	if strings.Contains(row.Source, "  ") || strings.ContainsAny(row.Source, "\t|│") {
		return false
	}
	if strings.ContainsAny(row.Text(), "∈∉") {
		return true
	}
	return strings.HasSuffix(row.Source, ".") && slices.ContainsFunc(r.lexCell(row.Text()), r.isPlainWord)
}
