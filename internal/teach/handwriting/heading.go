package handwriting

// The headings of Earley's columns.

import (
	"slices"
	"strings"

	"chartwalk/internal/teach/markup"
)

var (
	// columnNames may head a column on the line of its first item.
	columnNames = []string{"chart", "column", "col", "set"}
	// headingNames may also number an item, so they head a column only on a line of their own.
	headingNames = slices.Concat(columnNames, strings.Fields("s i e c q k j t itemset stateset state states position pos index list table entry word bin queue"))
	openingWords = []string{"start", "initial", "initially", "beginning", "begin"}
	countedWords = []string{"word", "words", "token", "tokens", "symbol", "symbols"} // as in "After 2 words"
	passingWords = []string{"after", "reading", "read", "scanning", "scan", "scanned", "word", "token"}
)

// isDecoration reports whether a token only sets a heading off.
func isDecoration(t token) bool { return t.kind == markToken }

// heading reads text such as "Chart[2]", "S(2): a b • c", "2 after dog" or "after 'dog':".
func (r *Reader) heading(s string, current int) (column int, ok bool) {
	const longest = 500
	if len(s) > longest {
		return 0, false
	}
	if column, ok := r.numberedHeading(r.lex(s), current); ok {
		return column, true
	}
	return r.wordHeading(s, current)
}

func (r *Reader) numberedHeading(ts tokens, current int) (column int, ok bool) {
	const mostNames = 3
	start := ts.skip(0, isDecoration)
	end := ts.skip(start, func(t token) bool { return t.kind == wordToken })
	i := ts.skip(end, func(t token) bool { return t.isMark("[({=#_:") })
	_, isPair := ts.pairAt(i)
	isSpan := isPair && ts.at(i-1).isMark(openers)
	if isSpan || end-start > mostNames || !ts.at(i).isWhole() {
		return 0, false
	}
	column = ts[i].number()
	rest := ts[ts.skip(i+1, func(t token) bool { return t.isMark(closers) }):]
	next := rest.at(rest.skip(0, isDecoration))
	isAlone := next.kind == noToken || rest.at(0).isMark(":")
	hasName := end > start
	comesNext := column == current+1
	switch {
	case hasName && ts[end-1].isAny(headingNames):
		return column, true
	case hasName: // A name that is not known here must go with the column that comes next.
		return column, comesNext && (isAlone || rest.at(0).isMark("(") || next.isAny(countedWords))
	case rest.at(0).isMark("."): // It may be a numbered line that was left empty.
		return column, comesNext && next.kind == noToken
	}
	return column, isAlone || next.isAny(passingWords) || r.isWordBeside(column, next)
}

// isWordBeside reports whether a token is a word on either side of a column, whether those count from 0 or from 1.
func (r *Reader) isWordBeside(column int, t token) bool {
	first := min(max(column-2, 0), len(r.words))
	end := min(column+1, len(r.words))
	return slices.Contains(r.words[first:end], strings.Trim(t.text, `'"`))
}

// wordHeading reads one that names only its word. Of a word that comes twice, it means the next.
func (r *Reader) wordHeading(s string, current int) (column int, ok bool) {
	const longest = 4
	const ornaments = "#=*-─"
	isOrnament := func(field string) bool { return len(field) > 1 && strings.Trim(field, ornaments) == "" }
	fields := strings.Fields(strings.ToLower(strings.TrimLeft(s, ornaments+" \t")))
	fields = slices.DeleteFunc(fields, isOrnament)
	if len(fields) == 0 || len(fields) > longest {
		return 0, false
	}
	first := strings.TrimRight(fields[0], ":")
	saysStart := slices.Contains(openingWords, first) && len(fields) <= 2
	if current == unknown && (saysStart || first == "before") {
		return 0, true
	}
	passes := func(field string) bool { return slices.Contains(passingWords, strings.TrimRight(field, ":")) }
	if len(fields) > 1 && !slices.ContainsFunc(fields[:len(fields)-1], passes) {
		return 0, false
	}
	last := fields[len(fields)-1]
	bare := strings.TrimSuffix(last, ":")
	const quotes = "\"'“”‘’`"
	spellings := []string{last, bare, strings.Trim(bare, quotes), strings.Trim(bare, quotes+"*")}
	for position := max(current, 0); position < len(r.words); position++ {
		if slices.Contains(spellings, strings.ToLower(r.words[position])) {
			return position + 1, true
		}
	}
	return 0, false
}

// isOwnHeading reports whether some text is such as "2 after dog", whose word may look like an arrow.
func isOwnHeading(s string) bool {
	word, ok := strings.CutPrefix(s[digitsAt(s, 0):], " after ")
	return ok && !strings.ContainsAny(word, " \t")
}

// headings returns the column above each cell, if a row heads several, or one that goes on from a band of columns above.
// One cell, such as a corner, may be something else.
func (r *Reader) headings(row markup.Row, lastAbove int) (columns []int) {
	hasRule := func(cell markup.Cell) bool { return LooksLikeItem(cell.Text) && !isOwnHeading(cell.Text) }
	if len(row.Cells) < 2 && lastAbove == unknown || slices.ContainsFunc(row.Cells, hasRule) {
		return nil
	}
	last, headings, others := unknown, 0, 0
	for _, cell := range row.Cells {
		column, ok := r.heading(cell.Text, max(last, lastAbove))
		if ok && (last == unknown || column == last+1) {
			last = column
			headings++
		} else if cell.Text != "" {
			others++
		}
		columns = append(columns, last)
	}
	goesOn := lastAbove != unknown && last > lastAbove && others == 0
	if !goesOn && (headings < 2 || others > 1) {
		return nil
	}
	return columns
}

// leadingHeading splits a heading off the tokens before a line's first rule. A line that lists several may be headed "I2 =".
func leadingHeading(ts tokens, listsSeveral bool) (column int, rest tokens, ok bool) {
	start := ts.skip(0, func(t token) bool { return t.isMark(`|*"-`) })
	isInitial := len(ts.at(start).text) == 1 && ts.at(start+1).kind == wordToken
	if operationOf(ts.at(start)) != "" || isInitial {
		start++ // A trace may begin each line with its operation.
	}
	name := ts.at(start)
	i := ts.skip(start+1, func(t token) bool { return t.isMark("[(_") })
	bracketed, end := ts.at(i-1).isMark("[("), i+1
	if !ts.at(i).isWhole() || bracketed && !ts.at(end).isMark("])") {
		return 0, nil, false
	}
	if bracketed {
		end++
	}
	listFollows := listsSeveral || ts.at(end+1).isMark("{")
	opensList := ts.at(end).isMark("=") || ts.at(end).isMark(":") && listFollows
	namesSet := name.text == "S" && bracketed
	headsList := name.isAny(headingNames) && opensList
	ok = name.isAny(columnNames) || namesSet || headsList
	return ts[i].number(), slices.Concat(ts[:start], ts[end:]), ok
}
