package handwriting

// A page as a chart of dotted items: in a list, in a table of fields, or in columns side by side.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/index/lexical"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/markup"
)

// itemDraft is an entry, and all that its numbers could be taken from.
type itemDraft struct {
	surroundings
	cited []surroundings // the items that its note quotes
	wordy bool           // several words stand before it, as in a sentence or in a program's log
}

type itemReader struct {
	*Reader
	*Sheet
	drafts []itemDraft // one for each entry

	row     markup.Row
	column  int    // of the last heading
	columns []int  // of the heading above each cell, where columns stand side by side
	header  header // of a table of fields

	followsHeader bool           // that header was the row before
	strays        []Line         // passed over since the last heading
	blanks        map[string]int // the column of each of a worksheet's blanks, by its number, until that is answered
}

var (
	deadEnds = regexp.MustCompile(`\+[\d,\s]*dead ends?\b`)
	// ownBlank has its number, and perhaps its line and its operation.
	ownBlank = regexp.MustCompile(`^\d+\.[\s_]*(?:start|predict|scan|complete)?$`)
	// ownHeader is that of chartwalk's numbered sheets.
	ownHeader = header{numberField, itemField, spanField, operationField, pointersField}
)

var errNoArrow = fmt.Errorf("it has no arrow: %w", errNoItem)

// readItems drafts the entries of some rows.
func (r *Reader) readItems(sheet *Sheet, rows []markup.Row) []itemDraft {
	ir := &itemReader{Reader: r, Sheet: sheet, column: unknown, blanks: map[string]int{}, drafts: make([]itemDraft, 0, len(rows))}
	sheet.Entries = make([]Entry, 0, len(rows))
	for _, row := range rows {
		ir.row = row
		ir.readRow()
	}
	ir.endColumn(len(r.words) + 1)
	sheet.Blanks = len(ir.blanks)
	ir.dropProse()
	sheet.trustEnds()
	return ir.drafts
}

func (r *itemReader) readRow() {
	isFirstRecord := r.followsHeader
	r.followsHeader = false
	if columns := r.headings(r.row, slices.Max(append(r.columns, unknown))); columns != nil {
		r.header, r.columns = nil, columns
		r.isLabelled = true
		return
	}
	if h, ok := r.readHeader(r.row); ok {
		r.header, r.columns = h, nil
		r.followsHeader = true
		r.isLabelled = true
		return
	}
	if r.header != nil && len(r.row.Cells) > 1 && r.readRecord(isFirstRecord) {
		return
	}
	switch {
	case r.columns != nil:
		r.readSideBySide()
	case strings.Contains(r.row.Text(), "\n"):
		for _, cell := range r.row.Cells {
			r.readLines(cell, &r.column)
		}
	case len(r.row.Cells) > 1 && strings.HasPrefix(r.row.Source, "| "):
		r.readLines(markup.Cell{Line: r.row.Line, Text: r.row.Text()}, &r.column)
	default:
		r.readLine(r.row.Text(), Line{r.row.Line, r.row.Source}, &r.column)
	}
}

// hasShape reports whether a row is a header, or has cells of several lines side by side.
func (r *Reader) hasShape(row markup.Row) bool {
	_, namesFields := r.readHeader(row)
	hasLines := func(cell markup.Cell) bool { return strings.Contains(cell.Text, "\n") }
	return namesFields || r.headings(row, unknown) != nil || sift.Count(row.Cells, hasLines) > 1
}

// readSideBySide reads together the cells that stand under one heading.
func (r *itemReader) readSideBySide() {
	columnOf := func(i int) int { return r.columns[min(i, len(r.columns)-1)] }
	for start := 0; start < len(r.row.Cells); {
		end := start + 1
		for end < len(r.row.Cells) && columnOf(end) == columnOf(start) {
			end++
		}
		column, under := columnOf(start), markup.Row{Cells: r.row.Cells[start:end]}
		r.readLines(markup.Cell{Line: max(r.row.Line, under.Cells[0].Line), Text: under.Text()}, &column)
		start = end
	}
}

// readRecord reports whether a row of a table of fields was an item, or a blank of chartwalk's own.
func (r *itemReader) readRecord(first bool) bool {
	rec := r.header.read(r.row)
	if numbers := sift.Keep(r.lex(rec[toField]), token.isWhole); len(numbers) == 1 {
		r.column = numbers[0].number() // A merged cell is filled in only once.
	}
	if line, ok := rec.item(); ok {
		r.readLine(line, Line{r.row.Line, r.row.Source}, &r.column)
		return true
	}
	hasOnlyNumber := r.row.Text() == rec[numberField] && len(r.lex(rec[numberField])) == 1
	isBlank := slices.Equal(r.header.namedFields(), ownHeader) && hasOnlyNumber && !first // The first is the heading of column 0.
	if isBlank {
		r.blanks[rec[numberField]] = unknown
	}
	return isBlank
}

func (r *itemReader) readLines(cell markup.Cell, column *int) {
	for line := range strings.SplitSeq(cell.Text, "\n") {
		line = strings.TrimSpace(line)
		r.readLine(line, Line{cell.Line, strings.ReplaceAll(line, "\t", " ")}, column)
	}
}

// readLine reads some text that has items, or heads a column, or is passed over.
func (r *itemReader) readLine(s string, line Line, column *int) {
	var rules []found
	if !isOwnHeading(s) {
		s, rules = r.findRulesOfCopies(s, *column)
	}
	switch {
	case len(rules) > 0:
		r.readRules(s, rules, line, column)
	case strings.Contains(s, "dead end") && deadEnds.MatchString(s):
		r.Folded[*column] = true
	case r.columns != nil && ownBlank.MatchString(s):
		r.blanks[s[:digitsAt(s, 0)]] = *column
	case strings.ContainsFunc(s, inName):
		r.readWithoutRule(s, line, column)
	}
}

func (r *itemReader) readWithoutRule(s string, line Line, column *int) {
	heading, ok := r.heading(s, *column)
	if !ok && len(r.drafts) == 0 { // What seemed a heading before it may have been a title, such as "Problem set 2".
		heading, ok = r.heading(s, unknown)
	}
	if ok {
		if *column == unknown && heading == 1 {
			r.headFirstColumn()
		}
		r.endColumn(heading)
		*column = heading
		return
	}
	ts := r.lexCell(s)
	first := ts.index(categoryToken)
	looksLikeItem := first < len(ts) && (hasSpan(ts) || hasDot(strings.TrimLeft(s, "•· \t")))
	isDrawn := strings.HasPrefix(s, "|") // NLTK's edge for a word may quote a category's name.
	if !looksLikeItem || isDrawn || r.isProse(ts) {
		r.passOver(line)
		if r.column != unknown && !isDrawn {
			r.strays = append(r.strays, line)
		}
		return
	}
	around := surroundings{found{fault: errNoArrow}, ts[:first], ts[first+1:], *column}
	if rule, ok := r.partOfSpeech(ts[first], around); ok {
		around.found = found{rule: rule, dot: 1}
	}
	r.add(itemDraft{surroundings: around}, line)
}

// endColumn is told which column comes next. If that skips one, a line that was passed over among the items may be its heading.
func (r *itemReader) endColumn(next int) {
	strays := r.strays
	r.strays = nil
	if next <= r.column+1 || len(r.Entries) == 0 {
		return
	}
	lastItem := r.Entries[len(r.Entries)-1].Line
	r.Doubtful = append(r.Doubtful, sift.Keep(strays, func(line Line) bool { return line.Number < lastItem })...)
}

// headFirstColumn gives column 0 to the items that came before any heading.
func (r *itemReader) headFirstColumn() {
	for i := range r.drafts {
		if _, _, err := r.drafts[i].place(placings); err != nil {
			r.drafts[i].column = 0
		}
	}
}

// partOfSpeech returns the rule that an edge such as "Det [2,3]" stands for.
func (r *itemReader) partOfSpeech(category token, around surroundings) (rule int, ok bool) {
	around.found = found{dot: 1}
	p, _, err := around.place(placings)
	if err != nil || around.after.has(categoryToken) || !lexical.For(r.grammar)[category.symbol] {
		return 0, false
	}
	from, _ := p.span(spell.Positions)
	return lexical.RuleFor(r.grammar, category.symbol, r.words, from)
}

func hasSpan(ts tokens) bool {
	for i := range ts {
		if _, ok := ts.bracketedPairAt(i); ok {
			return true
		}
	}
	return false
}

func (r *itemReader) add(d itemDraft, line Line) {
	r.drafts = append(r.drafts, d)
	r.Entries = append(r.Entries, Entry{Line: line.Number, Text: line.Text})
}
