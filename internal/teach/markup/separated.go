package markup

// Tables whose cells are parted by some character.

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
)

// atBars reads Markdown's tables, and those drawn like them.
func atBars(content string) []Page {
	if !strings.ContainsAny(content, bars) {
		return nil
	}
	return []Page{{Markup: "a table with bars", Rows: eachLine(content, splitAtBars)}}
}

const bars = "|│┃║"

// splitAtBars keeps what stands before the first bar as a cell, for not every table has a bar at its edge.
func splitAtBars(line string) (cells []string) {
	if strings.TrimSpace(line) == "" {
		return nil
	}
	parting := bars
	if strings.ContainsAny(line, bars[1:]) { // Between drawn lines, a typed bar is text.
		parting = bars[1:]
	}
	start, escaped := 0, false
	for i, r := range line {
		if !escaped && strings.ContainsRune(parting, r) {
			cells = append(cells, line[start:i])
			start = i + len(string(r))
		}
		escaped = r == '\\' && !escaped
	}
	return append(cells, line[start:])
}

// atSeparators reads what spreadsheets save.
func atSeparators(content string) (pages []Page) {
	for _, format := range []struct {
		name      string
		separator rune
	}{{"tab-separated cells", '\t'}, {"CSV with semicolons", ';'}, {"CSV", ','}} {
		if !strings.ContainsRune(content, format.separator) {
			continue
		}
		const inProse = 2 // A title or a conclusion may have a pair that is not in quotes.
		if rows, ok := readCSV(content, format.separator); ok && sift.Count(rows, cutsPair) <= inProse {
			pages = append(pages, Page{Markup: format.name, Rows: rows})
		}
	}
	return pages
}

// readCSV reports false if the first row of several cells is cut in the middle of some brackets.
func readCSV(content string, separator rune) (rows []Row, ok bool) {
	reader := csv.NewReader(strings.NewReader(content))
	reader.Comma, reader.LazyQuotes, reader.FieldsPerRecord = separator, true, -1
	reader.TrimLeadingSpace = separator != '\t'
	for {
		start := reader.InputOffset()
		cells, err := reader.Read()
		if err != nil { // With lazy quotes, the only error is the end.
			return rows, ok
		}
		if !ok && len(cells) > 1 {
			if separator != '\t' && slices.ContainsFunc(cells, isCutShort) {
				return nil, false
			}
			ok = true
		}
		line, _ := reader.FieldPos(0)
		if source := content[start:reader.InputOffset()]; !isRuler(strings.TrimSpace(source)) {
			rows = append(rows, newRow(line, source, cells))
		}
	}
}

// isCutShort reports whether a cell ends inside square or curly brackets.
func isCutShort(cell string) bool {
	return strings.LastIndexAny(cell, "[{") > strings.LastIndexAny(cell, "]}")
}

var (
	opensPair  = regexp.MustCompile(`[(\[]\d+$`)
	closesPair = regexp.MustCompile(`^\d+[)\]]`)
)

// cutsPair reports whether a pair such as (2,1) lies across two cells. A spreadsheet would have put it in quotes.
func cutsPair(row Row) bool {
	for i := 1; i < len(row.Cells); i++ {
		if closesPair.MatchString(row.Cells[i].Text) && opensPair.MatchString(row.Cells[i-1].Text) {
			return true
		}
	}
	return false
}
