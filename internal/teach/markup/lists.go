package markup

// Tables as programs print them.

import (
	"regexp"
	"strings"
)

// asLists takes each innermost list or set as a cell, and each word between them. A row ends with its line, or with its list.
func asLists(content string) []Page {
	var rows []Row
	for _, line := range eachLine(content, wholeLine) {
		for _, cells := range splitLists(line.Source) {
			rows = append(rows, newRow(line.Line, line.Source, cells))
		}
	}
	return []Page{{Markup: "printed lists", Rows: rows, Packed: true}}
}

// noteInParentheses belongs to the word before it.
var noteInParentheses = regexp.MustCompile(`^ \([^()]{0,100}\)`)

func splitLists(line string) (rows [][]string) {
	var cells []string
	endRow := func() {
		if len(cells) > 0 {
			rows = append(rows, cells)
			cells = nil
		}
	}
	inList := false
	for line != "" {
		length := 1
		switch line[0] {
		case ' ', '\t', ',':
		case ']', '}':
			endRow()
		case '[', '{':
			next := 1 + strings.IndexAny(line[1:], "[]{}")
			if line[next] == ']' || line[next] == '}' {
				length = next + 1
				cells = append(cells, line[:length])
			} else {
				if len(cells) > 0 && cells[len(cells)-1] == "=" { // as in "chart = [["
					cells = nil
				}
				inList = true
			}
		default:
			length = lengthOfWord(line, inList)
			length += len(noteInParentheses.FindString(line[length:]))
			cells = append(cells, line[:length])
		}
		line = line[length:]
	}
	endRow()
	return rows
}

// lengthOfWord measures a cell without brackets. Outside a list, commas join the names of one cell.
func lengthOfWord(s string, inList bool) int {
	for i := 1; i < len(s); i++ {
		isGap := (s[i] == ' ' || s[i] == '\t') && s[i-1] != ','
		parts := s[i] == ',' && (inList || s[i-1] == '-')
		if isGap || parts || strings.IndexByte("[]{}", s[i]) >= 0 {
			return i
		}
	}
	return len(s)
}

var quoted = regexp.MustCompile(`'[^']*'|"[^"]*"`)

// asStrings takes a line that is a list of strings as a row, and each string as a cell.
func asStrings(content string) []Page {
	if !strings.Contains(content, "['") && !strings.Contains(content, `["`) {
		return nil
	}
	rows := eachLine(content, func(line string) []string {
		if cells := quoted.FindAllString(line, -1); cells != nil && strings.Contains(line, "[") {
			return cells
		}
		return wholeLine(line)
	})
	return []Page{{Markup: "printed lists", Rows: rows, Packed: true}}
}
