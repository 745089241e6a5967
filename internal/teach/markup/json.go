package markup

// What "chart --json" or a student's parser prints is written out again as the lines that it stands for.

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/text"
)

// jsonEntry is an item, or a cell of CKY's table.
type jsonEntry struct {
	From, To           *int
	Start, Origin, End *int // other names for those

	Category, LHS string
	RHS           []string
	Dot, Number   *int
	Rule          string // the dotted rule as one text
	Operation, Op string
	Pointers      []int

	Categories []string
	Best       []struct {
		Bits   *float64
		Rule   string
		Middle int
	}
}

// fromJSON reads an object with cells or items, a list of items, or a list of columns of items. An item may also be a string.
func fromJSON(content string) (page Page, ok bool) {
	var chart struct{ Items, Cells, Chart []json.RawMessage }
	err := json.Unmarshal([]byte(content), &chart)
	if err != nil {
		err = json.Unmarshal([]byte(content), &chart.Items)
	}
	if err != nil {
		return page, false
	}
	entries := slices.Concat(chart.Items, chart.Chart)
	if chart.Cells != nil {
		entries = chart.Cells
	}
	r := jsonReader{rest: content, line: 1}
	for i, raw := range entries {
		if raw[0] != '[' {
			r.readEntry(raw)
		} else if !r.readColumn(i, raw) {
			return page, false
		}
	}
	return Page{Markup: "JSON", Rows: r.rows}, len(r.rows) > 0
}

// jsonReader finds the line of each entry in what is left of a file.
type jsonReader struct {
	rest string
	line int
	rows []Row
}

func (r *jsonReader) readEntry(raw json.RawMessage) {
	before, after, _ := strings.Cut(r.rest, string(raw))
	r.line += strings.Count(before, "\n")
	source := strings.Join(strings.Fields(string(raw)), " ")
	r.rows = append(r.rows, newRow(r.line, source, []string{jsonText(raw)}))
	r.line += bytes.Count(raw, []byte("\n"))
	r.rest = after
}

// readColumn reports false unless a list has only items. Other lists are a grid, or a program's tuples.
func (r *jsonReader) readColumn(number int, raw json.RawMessage) bool {
	var items []json.RawMessage
	var entries []jsonEntry
	if json.Unmarshal(raw, &items) != nil || json.Unmarshal(raw, &entries) != nil {
		return false
	}
	if slices.ContainsFunc(entries, func(e jsonEntry) bool { return e.Rule == "" && e.RHS == nil }) {
		return false
	}
	heading := fmt.Sprintf("Chart[%d]", number)
	r.rows = append(r.rows, newRow(r.line, heading, []string{heading}))
	for _, item := range items {
		r.readEntry(item)
	}
	return true
}

func jsonText(raw json.RawMessage) string {
	var written string
	if json.Unmarshal(raw, &written) == nil {
		return written
	}
	var entry jsonEntry
	if json.Unmarshal(raw, &entry) != nil {
		return string(raw)
	}
	span := entry.span()
	if entry.Categories != nil {
		return span + " " + entry.cell()
	}
	return entry.item(span)
}

func (e jsonEntry) span() string {
	from, to := cmp.Or(e.From, e.Start, e.Origin), cmp.Or(e.To, e.End)
	switch {
	case from == nil:
		return ""
	case to == nil:
		return fmt.Sprintf("(%d)", *from)
	}
	return fmt.Sprintf("[%d,%d]", *from, *to)
}

func (e jsonEntry) cell() string {
	entries := slices.Clone(e.Categories)
	for i, best := range e.Best[:min(len(e.Best), len(entries))] {
		if best.Bits != nil {
			entries[i] += fmt.Sprintf(" %.9f", *best.Bits)
		}
		if best.Middle > 0 {
			entries[i] += fmt.Sprintf(" (%s, split %d)", best.Rule, best.Middle)
		}
	}
	return strings.Join(entries, "; ")
}

func (e jsonEntry) item(span string) string {
	symbols := text.Map(e.RHS, func(symbol string) string { return `"` + symbol + `"` })
	if e.Dot != nil && 0 <= *e.Dot && *e.Dot <= len(symbols) {
		symbols = slices.Insert(symbols, *e.Dot, "•")
	}
	rule := cmp.Or(e.Category, e.LHS) + " → " + strings.Join(symbols, " ")
	if e.RHS == nil && e.Rule != "" {
		rule = e.Rule
	}
	fields := []string{rule, span, cmp.Or(e.Operation, e.Op)}
	if e.Number != nil {
		fields = slices.Insert(fields, 0, strconv.Itoa(*e.Number))
	}
	if len(e.Pointers) > 0 {
		fields = append(fields, "("+strings.Join(text.Map(e.Pointers, strconv.Itoa), ", ")+")")
	}
	return strings.Join(fields, "\t")
}
