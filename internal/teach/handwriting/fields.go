package handwriting

// A table may have a field of an entry in each of its columns. Its header then says which, and each
// row is written out again as one line, in the order in which a line would have them.

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/teach/markup"
)

type field uint8

const (
	otherField    field = iota
	repeatedField       // an earlier column has the same field, as Chart and End have
	numberField
	fromField
	toField
	spanField
	itemField
	categoryField
	symbolsField
	dotField
	wordsField
	operationField
	pointersField
	splitField
	valueField
	fieldCount
)

// fieldNames are in lower case, with only their letters.
var fieldNames = [fieldCount]string{
	numberField:    "number no nr id n itemno stateno itemnumber statenumber stateid itemid",
	fromField:      "from start origin begin i left orig first",
	toField:        "to end j k column col set stateset chart position pos right stop last length len",
	spanField:      "span fromto ij startend range positions indices cell",
	itemField:      "item items rule dottedrule production edge state rules",
	categoryField:  "lhs category head categories nonterminal nonterminals variables label constituent result symbol symbols",
	symbolsField:   "rhs body",
	dotField:       "dot",
	wordsField:     "word words substring string phrase text",
	operationField: "operation op action reason comment addedby",
	pointersField:  "backpointers backpointer pointers pointer bp hist history children source sources builtfrom madefrom",
	splitField:     "split splitpoint mid middle",
	valueField:     "probability prob p weight cost score bits logp logprob",
}

func fieldOf(heading string) field {
	const longest = 40
	if heading == "#" {
		return numberField
	}
	if len(heading) > longest || strings.ContainsAny(heading, "0123456789") {
		return otherField
	}
	words := strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) == 2 && slices.Contains([]string{"position", "pos", "index", "idx", "column"}, words[1]) {
		words = words[:1] // as in "start position"
	}
	name := strings.Join(words, "")
	for f, names := range fieldNames {
		if name != "" && strings.Contains(" "+names+" ", " "+name+" ") {
			return field(f)
		}
	}
	return otherField
}

// header is the field of each column.
type header []field

func (h header) givesSpan() bool {
	givesEnds := slices.Contains(h, fromField) && slices.Contains(h, toField)
	return givesEnds || slices.Contains(h, spanField)
}

func (h header) namedFields() header {
	return sift.Keep(h, func(f field) bool { return f != otherField && f != repeatedField })
}

// readHeader reports false unless a row names two fields, and has no entry.
func (r *Reader) readHeader(row markup.Row) (h header, ok bool) {
	if len(row.Cells) < 2 || r.hasEntry(row) {
		return nil, false
	}
	for _, cell := range row.Cells {
		f := fieldOf(cell.Text)
		isOneLetterWord := len(cell.Text) == 1 && r.isWord[cell.Text] && f != numberField
		followsOrigin := strings.EqualFold(cell.Text, "from") && slices.Contains(h, fromField)
		switch {
		case r.isCategory(cell.Text) || isOneLetterWord:
			f = otherField
		case cell.Text == "k" && slices.Contains(h, toField):
			f = splitField
		case f == fromField && slices.Contains(h, spanField), followsOrigin:
			f = pointersField
		case slices.Contains(h, f) && (f == fromField || f == toField):
			f = repeatedField
		case slices.Contains(h, f):
			f = otherField
		}
		h = append(h, f)
	}
	return h, len(h.namedFields()) >= 2
}

// hasEntry reports whether a row has an item or a category.
// A lone letter may name a field instead, unless a span or a number is there too.
func (r *Reader) hasEntry(row markup.Row) bool {
	isEntry := func(cell markup.Cell) bool {
		return r.isCategory(cell.Text) && len(cell.Text) > 1 || LooksLikeItem(cell.Text)
	}
	isNumeric := func(cell markup.Cell) bool {
		return strings.ContainsFunc(cell.Text, unicode.IsDigit) && !strings.ContainsFunc(cell.Text, unicode.IsLetter)
	}
	if slices.ContainsFunc(row.Cells, isEntry) {
		return true
	}
	return slices.ContainsFunc(row.Cells, isNumeric) && r.lexCell(row.Text()).has(categoryToken)
}

// record is a row by its fields. The columns that the header does not name are together in otherField.
type record [fieldCount]string

// wholeNumber is one that a spreadsheet has written as 2.0.
var wholeNumber = regexp.MustCompile(`^(?P<digits>\d+)[.,]0+$`)

func (h header) read(row markup.Row) (rec record) {
	for i, cell := range row.Cells {
		f, s := otherField, strings.ReplaceAll(cell.Text, "\n", "; ")
		if i < len(h) {
			f = h[i]
		}
		if f != valueField && strings.HasSuffix(s, "0") {
			s = wholeNumber.ReplaceAllString(s, "$digits")
		}
		if f == itemField && !LooksLikeItem(s) && rec[numberField] == "" { // "State" may head the items' numbers.
			f = numberField
		}
		mayQuoteRule := f == itemField || f == pointersField || f == categoryField
		if !mayQuoteRule && LooksLikeItem(s) && rec[itemField] == "" {
			f = itemField
		}
		rec[f] = strings.TrimSpace(rec[f] + "\t" + s)
	}
	return rec
}

// span writes the span of a record, or as much as it has.
func (rec record) span() string {
	switch {
	case rec[spanField] != "":
		return rec[spanField]
	case rec[fromField] != "" && rec[toField] != "":
		return "[" + rec[fromField] + "," + rec[toField] + "]"
	}
	return rec[fromField] + rec[toField]
}

// notes writes the notes of a record, each with a word that says what it is.
func (rec record) notes() string {
	notes := rec[operationField]
	if rec[pointersField] != "" {
		notes += "\t(from " + rec[pointersField] + ")"
	}
	if rec[splitField] != "" {
		notes += "\tsplit " + rec[splitField]
	}
	if rec[valueField] != "" {
		notes += "\tweight " + rec[valueField]
	}
	return notes
}

// item writes a record of Earley's chart. The column that it ends in is left to its heading.
func (rec record) item() (line string, ok bool) {
	rule := rec[itemField]
	if rule == "" && rec[categoryField] != "" {
		rule = rec[categoryField] + " → " + rec[symbolsField]
	}
	start, end := findArrow(rule, 0, arrows)
	if start < 0 {
		return "", false
	}
	if dot, err := strconv.Atoi(rec[dotField]); err == nil && dot >= 0 && !hasDot(rule) {
		rule = dotted(rule[:start], strings.Fields(rule[end:]), dot)
	}
	line = rec[numberField] + ".\t" + rule + "\t"
	origin := rec.origin()
	if origin == "" { // It may stand in a column that has no name.
		return line + rec[otherField] + "\t" + rec.notes(), true
	}
	return line + origin + "\t#" + rec.notes() + "\t|" + rec[otherField], true
}

// origin writes where the item of a record begins, or its whole span.
func (rec record) origin() string {
	switch {
	case rec[spanField] != "":
		return rec[spanField]
	case rec[fromField] != "":
		return "(" + rec[fromField] + ")"
	case strings.ContainsAny(rec[toField], ",-:"): // "Position" may head a whole span.
		return rec[toField]
	}
	return ""
}

// cell writes a record of CKY's table. A note in a column of its own is kept only if there is one entry that it can be about.
func (r *Reader) cell(rec record) string {
	entries := cmp.Or(rec[categoryField], rec[itemField], rec[otherField])
	if rec[categoryField] != "" && rec[itemField] != "" {
		rec[pointersField] += " " + rec[itemField]
	}
	if rec[valueField] == "" && entries != rec[otherField] { // Its column may have a name that is not known here.
		rec[valueField] = r.lastDecimal(rec[otherField])
	}
	if rec[operationField] != "" { // A reason may name categories.
		rec[operationField] = "(" + rec[operationField] + ")"
	}
	if len(r.entriesIn(r.lexCell(entries))) == 1 {
		entries += "\t" + rec.notes()
	}
	return rec.span() + "\t" + entries
}

// lastDecimal returns the last of some cells that is a number, and not a whole one.
func (r *Reader) lastDecimal(cells string) string {
	for _, cell := range slices.Backward(strings.Split(cells, "\t")) {
		ts := r.lex(strings.TrimLeft(cell, "-−"))
		if len(ts) == 1 && ts[0].kind == numberToken && !ts[0].isWhole() {
			return cell
		}
	}
	return ""
}
