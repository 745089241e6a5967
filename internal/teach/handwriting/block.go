package handwriting

// Telling the tables of a page from what is written around them.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/markup"
)

// gridEntry is an entry, and where on the page it stands.
type gridEntry struct {
	cellEntry
	line, row, column int
}

// block is some rows that may be one table.
type block struct {
	entries []gridEntry
	empties []gridEntry // the places of the cells that say that they are empty, as with a dash
	lines   []Line      // that have entries
	beside  []Line      // a rule just above or below it, which may be one of its cells
	height  int         // how many rows have an entry or a dash
	cells   map[int]int // by row: how many it has, empty or not
}

func newBlock() *block { return &block{cells: map[int]int{}} }

// blocks cuts some rows at each title, remark and row of words, and below a whole table.
func (r *Reader) blocks(sheet *Sheet, rows []markup.Row) []*block {
	blocks := []*block{newBlock()}
	stated := statedRules(rows)
	followsEntries := false
	for y, row := range rows {
		current := blocks[len(blocks)-1]
		isApart := len(current.cells) == 0 || r.isSetApart(rows, y)
		isConclusion := followsEntries && isApart && (r.isSentence(row) || r.isParseRow(row))
		if !isConclusion {
			row.Cells = r.withoutAside(sheet, row)
		}
		entries := r.gridEntries(row, y)
		hasKnown := slices.ContainsFunc(entries, gridEntry.isKnown)
		isShortTitle := len(row.Cells) == 1 && len(entries) > 0 && !hasKnown
		switch {
		case stated[y] || isShortTitle || isConclusion || r.isRemarkRow(row):
			line := Line{row.Line, row.Source}
			sheet.passOver(line)
			blocks = append(blocks, newBlock())
			mayBeLastRow := current.height < len(r.words) && !isApart
			if stated[y] && (joinsTwo(row) || mayBeLastRow) {
				noteRuleBetween(current, blocks[len(blocks)-1], line, y > 0 && stated[y-1])
			}
		case !hasKnown && r.isRowOfWords(row):
			blocks = append(blocks, newBlock())
		default:
			if hasKnown && current.height >= len(r.words) && r.standsBelow(rows, y) {
				current = newBlock()
				blocks = append(blocks, current)
			}
			r.addRow(current, row, y, entries)
			followsEntries = followsEntries || hasKnown
		}
	}
	return blocks
}

// noteRuleBetween notes a rule that may be a cell of the block above it or below it. One within a list of rules is neither.
func noteRuleBetween(above, below *block, rule Line, followsRule bool) {
	if len(above.lines) > 0 {
		above.beside = append(above.beside, rule)
	}
	isInList := followsRule && above.beside == nil
	if !isInList {
		below.beside = []Line{rule}
	}
}

func (r *Reader) addRow(b *block, row markup.Row, y int, entries []gridEntry) {
	b.entries = append(b.entries, entries...)
	b.cells[y] = len(row.Cells) - r.labelsOf(row)
	hasKnown := slices.ContainsFunc(entries, gridEntry.isKnown)
	if hasKnown {
		b.lines = append(b.lines, Line{row.Line, row.Source})
	}
	hasDash := false
	for x, cell := range row.Cells {
		if saysEmpty(cell.Text) {
			b.empties = append(b.empties, gridEntry{row: y, column: x})
			hasDash = true
		}
	}
	if hasKnown || hasDash {
		b.height++
	}
}

func saysEmpty(cell string) bool {
	return cell != "" && strings.Trim(cell, "-–—∅Øø{}[] ") == ""
}

func joinsTwo(row markup.Row) bool {
	rules := readRuleLine(row.Source)
	return len(rules) == 1 && len(rules[0].Symbols) == 2
}

func (r *Reader) gridEntries(row markup.Row, y int) (entries []gridEntry) {
	for x, cell := range row.Cells {
		ts := withCommentsAsNotes(withSpans(r.lexCell(cell.Text)))
		for _, e := range r.entriesIn(ts) {
			entries = append(entries, gridEntry{e, max(cell.Line, row.Line), y, x})
		}
	}
	return entries
}

func (r *Reader) isRowOfWords(row markup.Row) bool {
	isWord := func(cell markup.Cell) bool { return r.inSentence(strings.Trim(cell.Text, `'"`)) }
	return sift.Count(row.Cells, isWord) >= max(2, len(r.words))
}

// labelsOf counts the cells at the start of a row that have a number or a word, and no entry.
func (r *Reader) labelsOf(row markup.Row) (labels int) {
	isText := func(t token) bool {
		if t.isWhole() {
			return t.text != "0" // That may say that a cell is empty.
		}
		return t.kind == wordToken && !t.isAny(fillers)
	}
	for _, cell := range row.Cells {
		ts := r.lexCell(cell.Text)
		if !slices.ContainsFunc(ts, isText) || len(r.entriesIn(ts)) > 0 {
			break
		}
		labels++
	}
	return labels
}
