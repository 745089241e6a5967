package handwriting

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

// A table has either a column of the chart in each of its own, or a field of an item. Its header says which.

// table is what the last header said.
type table struct {
	separator rune
	columns   []int          // the position under each cell, if it is a grid
	fields    map[string]int // or where each named field is
	width     int
}

var fieldNames = map[string]string{
	"from": "from", "start": "from", "origin": "from", "begin": "from", "i": "from", "left": "from", "orig": "from",
	"to": "to", "end": "to", "j": "to", "k": "to", "column": "to", "col": "to", "set": "to", "chart": "to", "position": "to", "pos": "to", "right": "to", "stop": "to",
	"span": "span", "fromto": "span", "ij": "span", "startend": "span", "range": "span", "positions": "span", "indices": "span",
	"dot": "dot", "lhs": "lhs", "category": "lhs", "head": "lhs", "rhs": "rhs", "body": "rhs",
	"item": "item", "rule": "item", "dottedrule": "item", "production": "item", "edge": "item", "state": "state",
}

func fieldOf(header string) string {
	words := strings.FieldsFunc(strings.ToLower(header), func(r rune) bool { return !unicode.IsLetter(r) })
	if field, ok := fieldNames[strings.Join(words, "")]; ok || len(words) != 2 {
		return field
	}
	// "start position", "dot pos", "state set"
	if slices.Contains([]string{"position", "pos", "index", "idx", "column"}, words[1]) {
		return fieldNames[words[0]]
	}
	return map[string]string{"set": "to"}[words[1]]
}

var (
	markdownEscape = regexp.MustCompile(`\\[[:punct:]]|\*\*|` + "`" + `|&(?:lt|gt|amp|#\d+|nbsp);`)
	lineBreak      = regexp.MustCompile(`(?i)<br\s*/?>`)
)

func unescape(cell string) string {
	return markdownEscape.ReplaceAllStringFunc(cell, func(mark string) string {
		if mark[0] == '\\' {
			return mark[1:]
		}
		return strings.Trim(html.UnescapeString(mark), "*`")
	})
}

func split(line string, separator rune) (cells []string) {
	if separator != '|' {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma, reader.LazyQuotes = separator, true
		cells, _ = reader.Read() // What it cannot split has no cells.
		return text.Map(cells, strings.TrimSpace)
	}
	line, from := strings.TrimPrefix(strings.TrimSpace(line), "|"), 0
	for i := 0; i <= len(line); i++ {
		if i < len(line) && line[i] == '\\' {
			i++
		} else if i == len(line) && from < i || i < len(line) && line[i] == '|' {
			cells, from = append(cells, strings.TrimSpace(unescape(line[from:i]))), i+1
		}
	}
	return cells
}

// readRow reports whether a line was a table's.
func (s *sheetReader) readRow(line string) bool {
	if rest := withoutHeadings(line); !LooksLikeItem(rest) && !bracketed.MatchString(rest) && s.readHeader(line) {
		return true
	}
	t := s.table
	if t.separator == 0 || !strings.ContainsRune(line, t.separator) && t.columns == nil {
		if !strings.HasPrefix(line, "| ") {
			return false
		}
		t = table{separator: '|'}
	}
	cells := split(line, t.separator)
	switch {
	case t.columns != nil && (len(cells) > 1 || strings.HasPrefix(line, "|")):
		for i, cell := range cells {
			for _, part := range lineBreak.Split(cell, -1) {
				column := unknown
				if i < len(t.columns) {
					column = t.columns[i]
				}
				s.readText(part, &column)
			}
		}
	case t.fields != nil && len(cells) <= t.width && s.readFields(line, cells):
	case t.separator == '|':
		for _, part := range lineBreak.Split(strings.Join(cells, " "), -1) {
			s.readText(part, &s.column)
		}
	default:
		return false
	}
	return true
}

func (s *sheetReader) readHeader(line string) bool {
	for _, separator := range "|\t;," {
		if !strings.ContainsRune(line, separator) {
			continue
		}
		cells := split(line, separator)
		t, filled, last := table{separator: separator, fields: map[string]int{}, width: len(cells)}, 0, unknown
		for i, cell := range cells {
			if field := fieldOf(cell); field != "" && t.fields[field] == 0 && !digits.MatchString(cell) {
				t.fields[field] = i + 1
			}
			column, ok := s.heading(cell, last)
			if filled += min(len(cell), 1); ok && (last == unknown || column == last+1) {
				t.columns, last = append(append(t.columns, slices.Repeat([]int{last}, i-len(t.columns))...), column), column
			}
		}
		switch headings := len(slices.Compact(slices.DeleteFunc(slices.Clone(t.columns), func(c int) bool { return c == unknown }))); {
		case headings > 1 && headings >= filled-1 || headings == 1 && len(cells) == 1 && separator == '|':
			t.fields = nil
		case len(t.fields) > 1:
			t.columns = nil
		default:
			continue
		}
		s.table = t
		return true
	}
	return false
}

var (
	digits = regexp.MustCompile(number)
	// A spreadsheet may write 2 as 2.0.
	wholeNumber = regexp.MustCompile(`^(\d+)[.,]0+$`)
)

// readFields reads a row by its header, if that tells enough.
func (s *sheetReader) readFields(line string, cells []string) bool {
	field := func(name string) string {
		if i := s.table.fields[name] - 1; i >= 0 && i < len(cells) {
			return wholeNumber.ReplaceAllString(cells[i], "$1")
		}
		return ""
	}
	position := func(name string) int {
		if found := digits.FindString(field(name)); found != "" {
			return atoi(found)
		}
		return unknown
	}
	if to := position("to"); to != unknown {
		s.column = to // A merged cell is filled in only once.
	}
	rule := cmp.Or(field("item"), field("state"))
	if i := slices.IndexFunc(cells, LooksLikeItem); i >= 0 && !LooksLikeItem(rule) {
		rule = cells[i]
	}
	if field("lhs") != "" && !LooksLikeItem(rule) {
		rule = field("lhs") + " → " + field("rhs")
	}
	if !LooksLikeItem(rule) {
		return false
	}
	if dot := position("dot"); dot != unknown && !strings.ContainsAny(rule, "•·") {
		at := arrowsIn(rule, arrows)[0][1]
		symbols := strings.Fields(rule[at:])
		rule = rule[:at] + " " + strings.Join(slices.Insert(symbols, min(dot, len(symbols)), "•"), " ")
	}
	switch from := position("from"); {
	case field("span") != "":
		rule += " " + field("span")
	case from != unknown && len(digits.FindAllString(field("from"), 2)) == 1:
		rule += fmt.Sprintf(" (%d)", from)
	case len(digits.FindAllString(field("to"), 2)) == 2:
		rule += " " + field("to")
	default:
		return false
	}
	item, _, err := s.item(rule, s.column)
	s.Entries = append(s.Entries, Entry{item, s.line, strings.TrimSpace(line), err})
	return true
}
