package markup

// What "chart --json" prints is written out again as the lines that it stands for.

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
	From, To *int

	Category, LHS string
	RHS           []string
	Dot, Number   *int
	Operation     string
	Pointers      []int

	Categories []string
	Best       []struct {
		Bits   *float64
		Rule   string
		Middle int
	}
}

// fromJSON reads an object with cells or items, or a list of items. An item may also be a string.
func fromJSON(content string) (page Page, ok bool) {
	var chart struct{ Items, Cells []json.RawMessage }
	err := json.Unmarshal([]byte(content), &chart)
	if err != nil {
		err = json.Unmarshal([]byte(content), &chart.Items)
	}
	if err != nil {
		return page, false
	}
	entries := chart.Items
	if chart.Cells != nil {
		entries = chart.Cells
	}
	if len(entries) == 0 || entries[0][0] == '[' {
		return page, false
	}
	page.Markup = "JSON"
	line := 1
	for _, raw := range entries {
		before, after, _ := strings.Cut(content, string(raw))
		line += strings.Count(before, "\n")
		page.Rows = append(page.Rows, newRow(line, strings.Join(strings.Fields(string(raw)), " "), []string{jsonText(raw)}))
		line += bytes.Count(raw, []byte("\n"))
		content = after
	}
	return page, true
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
	span := ""
	if entry.From != nil && entry.To != nil {
		span = fmt.Sprintf("[%d,%d]", *entry.From, *entry.To)
	}
	if entry.Categories != nil {
		return span + " " + entry.cell()
	}
	return entry.item(span)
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
	fields := []string{cmp.Or(e.Category, e.LHS) + " → " + strings.Join(symbols, " "), span, e.Operation}
	if e.Number != nil {
		fields = slices.Insert(fields, 0, strconv.Itoa(*e.Number))
	}
	if len(e.Pointers) > 0 {
		fields = append(fields, "("+strings.Join(text.Map(e.Pointers, strconv.Itoa), ", ")+")")
	}
	return strings.Join(fields, "\t")
}
