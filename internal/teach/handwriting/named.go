package handwriting

// A page as a CKY table whose cells say which span they are for.

import (
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/markup"
)

// namedDraft is an entry, and the name of its cell.
type namedDraft struct {
	cellEntry
	span token
}

type namedReader struct {
	*Reader
	*Sheet
	categoryNamesTable bool // V[1,2] is a cell of the table V, and not the category V in a cell
	isAmbiguous        bool // some line can be read in both those ways

	drafts []namedDraft // one for each entry
	cells  []token      // every span that is named
	blanks []token

	header    header
	namedLine int  // the last that names a cell
	namedHere int  // how many cells that line names
	lastLine  int  // of the last cell, which the next line may go on with
	open      bool // that cell had only its name
}

func (r *namedReader) readRow(row markup.Row) {
	if h, ok := r.readHeader(row); ok {
		r.header = nil
		if h.givesSpan() {
			r.header = h
		}
		return
	}
	fields := sift.Keep(strings.Fields(row.Text()), func(s string) bool { return s != "|" })
	if slices.Equal(fields, r.words) { // A word may be a category's name too.
		return
	}
	switch {
	case r.isComment(row.Source): // It is one, however it has been cut into cells.
		r.readText(row.Source, Line{row.Line, row.Source})
	case r.header != nil && len(row.Cells) > 1:
		r.readRecord(row)
	case r.hasSeveralCells(row):
		r.readCells(row)
	default:
		r.readText(row.Text(), Line{max(row.Line, row.Cells[0].Line), row.Source})
	}
}

var commentStart = regexp.MustCompile(`^(?:#|%|//)[\s\[]`)

// isComment reports whether some text begins with the mark of a comment, unless that is a word of the sentence.
func (r *Reader) isComment(s string) bool {
	start := commentStart.FindString(s)
	return start != "" && !r.inSentence(strings.TrimSpace(start))
}

// readRecord reads a row under a header. If that names no column of entries, and several could be it, they are unsure.
func (r *namedReader) readRecord(row markup.Row) {
	rec := r.header.read(row)
	before := len(r.drafts)
	r.readText(r.cell(rec), Line{row.Line, row.Source})
	label(r.drafts[before:], r.lex(rec[numberField]))
	if rec[categoryField] != "" || rec[itemField] != "" {
		return
	}
	mayBeEntries := func(cell string) bool { return saysEmpty(cell) || len(r.entriesIn(r.lexCell(cell))) > 0 }
	if sift.Count(strings.Split(rec[otherField], "\t"), mayBeEntries) > 1 {
		r.suspectFrom(before)
	}
}

// hasSeveralCells tells a row of a grid from one that gives a cell's name and then its entries.
func (r *namedReader) hasSeveralCells(row markup.Row) bool {
	if len(row.Cells) < 2 {
		return false
	}
	beginsWithSpan := func(cell markup.Cell) bool { return r.spanned(cell.Text).at(0).kind == spanToken }
	named := sift.Keep(row.Cells, beginsWithSpan)
	if len(named) > 0 && r.beginsWithPair(named[0]) { // After [0,2], an X13 with nothing in it is an entry.
		named = sift.Keep(named, func(cell markup.Cell) bool {
			return r.beginsWithPair(cell) || r.spanned(cell.Text).has(categoryToken)
		})
	}
	return len(named) > 1 || strings.Contains(row.Text(), "\n")
}

func (r *Reader) beginsWithPair(cell markup.Cell) bool {
	_, ok := r.lexCell(cell.Text).bracketedPairAt(0)
	return ok
}

// readCells reads a row of a grid whose cells are named. A cell without a name there is a label.
func (r *namedReader) readCells(row markup.Row) {
	for _, cell := range row.Cells {
		if ts := r.spanned(cell.Text); ts.has(spanToken) || ts.has(categoryToken) {
			r.open = false
			r.readText(cell.Text, Line{cell.Line, cell.Text})
		}
	}
}

func (r *namedReader) spanned(s string) tokens {
	ts := withSpans(r.lexCell(s))
	table, isCategory := ts.tableName()
	if isCategory {
		r.isAmbiguous = true
	}
	if isCategory && !r.categoryNamesTable {
		return ts
	}
	return withNamedSpans(ts, table)
}

func (r *namedReader) readText(s string, line Line) {
	if r.showsParse(s) {
		r.passOver(line)
		return
	}
	ts := withCommentsAsNotes(withLooseSpans(r.spanned(s)))
	statements := r.statements(ts)
	goesOn := len(statements) == 0 && r.goesOn(ts, line)
	isText := func(t token) bool {
		return t.kind == categoryToken || t.kind == wordToken && !r.inSentence(t.text)
	}
	isRuleOrSentence := !ts.has(spanToken) && (ts.has(arrowToken) || r.isProse(ts))
	before := len(r.drafts)
	switch {
	case r.isComment(s) && ts.has(categoryToken): // Without one, it may be a heading that names a cell.
		r.passOver(line)
	case len(statements) > 0:
		r.readStatements(statements, line)
	case goesOn:
		r.readMore(ts, line)
	case ts.has(categoryToken) && !isRuleOrSentence:
		r.doubt(line)
	case slices.ContainsFunc(ts, isText):
		r.passOver(line)
	}
	label(r.drafts[before:], ts[:min(ts.index(spanToken), ts.index(categoryToken))])
}

// label gives a line's entry the number that stands before it, unless it shares the line with others.
func label(drafts []namedDraft, before tokens) {
	numbers := sift.Keep(before, token.isWhole)
	if len(drafts) == 1 && len(numbers) == 1 {
		drafts[0].label = numbers[0].text
	}
}

// goesOn reports whether a line without a span has more entries of the last cell.
func (r *namedReader) goesOn(ts tokens, line Line) bool {
	isNext := len(r.cells) > 0 && (r.open || line.Number == r.lastLine+1)
	return isNext && ts.at(ts.skip(0, isDecoration)).kind == categoryToken && !r.isProse(ts)
}

func (r *namedReader) readStatements(statements []statement, line Line) {
	if line.Number != r.namedLine {
		r.namedLine, r.namedHere = line.Number, 0
	}
	for _, s := range statements {
		r.cells = append(r.cells, s.span)
		r.namedHere++
		r.readEntries(s, line)
	}
}

// readMore adds a line to the last cell. Below several names it is unsure, for it may belong to any of them.
func (r *namedReader) readMore(ts tokens, line Line) {
	before := len(r.Entries)
	r.readEntries(statement{r.cells[len(r.cells)-1], ts}, line)
	if r.namedHere > 1 {
		r.suspectFrom(before)
	}
}

func (r *namedReader) readEntries(s statement, line Line) {
	entries := r.entriesIn(s.rest)
	r.lastLine = line.Number
	r.open = len(entries) == 0
	for _, e := range entries {
		r.drafts = append(r.drafts, namedDraft{e, s.span})
		r.Entries = append(r.Entries, r.entry(e, line.Number))
	}
	if isBlank(s.rest) {
		r.blanks = append(r.blanks, s.span)
	}
	if len(entries) == 0 && slices.ContainsFunc(s.rest, r.isStrayWord) {
		r.passOver(line)
	}
}

// isStrayWord reports whether a word has no place in an empty cell. Even a label, such as P, may be a category.
func (r *Reader) isStrayWord(t token) bool {
	return t.kind == wordToken && !t.isAny(fillers) && !r.inSentence(t.text)
}

// suspectFrom takes the entries from some index on to be unsure.
func (r *namedReader) suspectFrom(first int) {
	for i := first; i < len(r.Entries); i++ {
		r.Entries[i].IsUnsure = true
	}
}

// suspectTail takes the lines after the last cell to be unsure, if that has entries on its own line. They may be a conclusion.
func (r *namedReader) suspectTail() {
	if !slices.ContainsFunc(r.Entries, func(e Entry) bool { return e.Line == r.namedLine }) {
		return
	}
	for i, e := range r.Entries {
		if e.Line > r.namedLine {
			r.Entries[i].IsUnsure = true
		}
	}
}

// isBlank reports whether a cell has a worksheet's line to write on, and nothing else.
func isBlank(cell tokens) bool {
	isWritten := func(t token) bool { return !t.isMark("_|\n") }
	return !slices.ContainsFunc(cell, isWritten) && strings.Contains(cell.String(), markup.Blank)
}
