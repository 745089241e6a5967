package handwriting

// CKY's table is written as cells that name their span, as in "[0,2] NP, X1", or as a bare grid.

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// AnyRule is the Dot of an item that stands for a category in a cell. Its Rule is the category's first.
const AnyRule = -1

var (
	cellSpan  = regexp.MustCompile(`[\[(<]\s*(\d{1,9})\s*[,;:-]\s*(\d{1,9})\s*[\])>]|\[(\d{1,9})\]\[(\d{1,9})\]`)
	looseSpan = regexp.MustCompile(`(?:^|[\s,;:])(?:from )?(\d{1,9})(?:\s*(?:[,;-]|\.\.|to)\s*|\s+)(\d{1,9})(?:$|[\s,;:])`)
	boxTop    = regexp.MustCompile(`[╭┬┼├╰+]\[(\d+),(\d+)\]`)
	// aside is a probability, a back-pointer, or a mark for an empty cell.
	aside      = regexp.MustCompile(`\([^()]*\)|(?:→|-+>|←|<-)[^,;]*|2\^-\d+|(?:^|[\s:=])[\d.]+(?:e-?\d+)?\b|__+|[∅—–]|(?:^|\s)-+(?:\s|$)`)
	cellFiller = regexp.MustCompile(`(?i)^(?:cell|table|chart|span|empty|none|set|[tpvx])$`)
	cellBreak  = regexp.MustCompile(`[|│\t]`)
)

type cellReader struct {
	*Reader
	entries []Entry
	line    int
}

// ReadCells finds every category in a table. A bare grid can lie several ways, so it is read in the way that has most that isTrue.
func (r *Reader) ReadCells(content string, isTrue func(trace.Item) bool) []Entry {
	c := &cellReader{Reader: r}
	content = plainText(content)
	var table struct {
		Cells []struct {
			From, To   int
			Categories []string
		}
	}
	if json.Unmarshal([]byte(content), &table) == nil && table.Cells != nil {
		for c.line = 1; len(table.Cells) > 0; table.Cells = table.Cells[1:] {
			for _, name := range table.Cells[0].Categories {
				c.addName(name, table.Cells[0].From, table.Cells[0].To)
			}
		}
		return c.entries
	}
	var boxes [][]string // the spans in the last top line of a drawn table
	labelled := false
	for line := range strings.Lines(content) {
		c.line++
		switch tops, trimmed := boxTop.FindAllStringSubmatch(line, -1), strings.TrimSpace(line); {
		case tops != nil:
			boxes, labelled = tops, true
		case boxes != nil && strings.ContainsAny(trimmed[:min(len(trimmed), 3)], "│|"):
			cells := cellBreak.Split(trimmed, -1)
			for i := 1; i < len(cells) && i <= len(boxes); i++ {
				c.addCell(cells[i], atoi(boxes[i-1][1]), atoi(boxes[i-1][2]))
			}
		case ownTitle.MatchString(line) || strings.HasPrefix(line, "#") || strings.HasPrefix(line, "Fill in ") || boxes != nil:
		default:
			labelled = c.readLine(line) || labelled
		}
	}
	if grid := r.readGrid(content, isTrue); grid != nil && (!labelled || len(c.entries) == 0) {
		return grid
	}
	return c.entries
}

// readLine reports whether a line names some span.
func (c *cellReader) readLine(line string) bool {
	cells := []string{line}
	if strings.HasPrefix(strings.TrimSpace(line), "|") {
		cells = split(line, '|')
	}
	if whole := strings.Join(cells, " "); !cellSpan.MatchString(whole) {
		found := looseSpan.FindStringSubmatchIndex(whole)
		if found == nil || !c.namesCategory(whole) {
			return false
		}
		c.addCell(whole[:found[0]]+" "+whole[found[1]:], atoi(whole[found[2]:found[3]]), atoi(whole[found[4]:found[5]]))
		return true
	} else if len(cellSpan.FindAllString(whole, 2)) == 1 {
		cells = []string{whole}
	}
	for _, cell := range cells {
		c.readSpans(lineBreak.ReplaceAllString(cell, ", "))
	}
	return true
}

// readSpans reads "[0,1] A B [1,2] C" or "A [0,1], B [1,2]". The spans of back-pointers belong to no cell.
func (c *cellReader) readSpans(s string) {
	s = backPointer.ReplaceAllString(s, " ")
	spans := cellSpan.FindAllStringSubmatchIndex(s, -1)
	if arrows := arrowsIn(s, arrows); len(arrows) > 0 && len(spans) > 0 && spans[0][0] < arrows[0][0] {
		s, spans = s[:arrows[0][0]], spans[:1]
	} else if len(arrows) > 0 && len(spans) > 0 {
		s, spans = s[:arrows[0][0]]+strings.Repeat(" ", spans[len(spans)-1][0]-arrows[0][0])+s[spans[len(spans)-1][0]:], spans[len(spans)-1:]
	}
	for i, span := range spans {
		ends := digits.FindAllString(s[span[0]:span[1]], 2)
		from, to := 0, len(s)
		if i > 0 {
			from = spans[i-1][1]
		}
		if i+1 < len(spans) {
			to = spans[i+1][0]
		}
		if names := s[from:span[0]]; c.namesCategory(s[:spans[0][0]]) && !strings.HasSuffix(s[:spans[0][0]], "T") || strings.TrimSpace(s[spans[0][1]:]) == "" {
			c.addCell(names, atoi(ends[0]), atoi(ends[1]))
		} else {
			c.addCell(s[span[1]:to], atoi(ends[0]), atoi(ends[1]))
		}
	}
}

var backPointer = regexp.MustCompile(`\([^()]*\[\d+,\d+\][^()]*\)`)

func (r *Reader) namesIn(cell string) (names []string) {
	for name := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(" \t\n,;", r) }) {
		if _, isCategory := r.grammar.Category(name); isCategory && strings.ContainsAny(name, "()") { // an EBNF helper
			names, cell = append(names, name), strings.Replace(cell, name, " ", 1)
		}
	}
	for name := range strings.FieldsFuncSeq(aside.ReplaceAllString(cell, " "), func(r rune) bool { return strings.ContainsRune(" \t\n,;/{}[]\"", r) }) {
		if _, isCategory := r.grammar.Category(name); !isCategory {
			name = strings.Trim(name, ":=.*")
			if _, primed := r.grammar.Category(name); !primed {
				name = strings.Trim(name, "'")
			}
		}
		if name != "" {
			names = append(names, name)
		}
	}
	return names
}

func (r *Reader) namesCategory(s string) bool {
	return slices.ContainsFunc(r.namesIn(s), func(name string) bool {
		_, isCategory := r.grammar.Category(name)
		return isCategory
	})
}

func (c *cellReader) addCell(cell string, from, to int) {
	for _, name := range c.namesIn(cell) {
		if _, isCategory := c.grammar.Category(name); isCategory || !cellFiller.MatchString(name) && !slices.Contains(c.words, name) {
			c.addName(name, from, to)
		}
	}
}

func (c *cellReader) addName(name string, from, to int) {
	e := Entry{Line: c.line, Text: fmt.Sprintf("%s [%d,%d]", name, from, to)}
	if category, ok := c.grammar.Category(name); ok && len(c.grammar.RulesOf(category)) > 0 {
		e.Item = trace.Item{Rule: c.grammar.RulesOf(category)[0], Dot: AnyRule, From: from, To: to}
	} else {
		e.Err = errors.New("the grammar in normal form has no category " + text.Quote(name))
	}
	c.entries = append(c.entries, e)
}

// readGrid tries a row for each origin, and a row for each length from the top or from the bottom.
func (r *Reader) readGrid(content string, isTrue func(trace.Item) bool) (best []Entry) {
	type row struct {
		line  int
		cells []string
	}
	var rows []row
	separator, n, line := ',', len(r.words), 0
	if i := strings.IndexAny(content, "|\t;"); i >= 0 {
		separator = rune(content[i])
	}
	for written := range strings.Lines(content) {
		line++
		cells := split(strings.TrimRight(written, "\n"), separator)
		isHeading := !r.namesCategory(strings.Join(cells, " ")) && (strings.Contains(written, "---") || strings.ContainsFunc(written, inName))
		if !isHeading && !strings.HasPrefix(written, "#") && (len(cells) > 1 || r.namesCategory(written)) && !LooksLikeItem(written) {
			rows = append(rows, row{line, cells})
		}
	}
	most := 0
	for skipped := range 2 { // a column of labels
		for _, span := range []func(y, x int) (from, to int){
			func(y, x int) (int, int) { return y, x + 1 },
			func(y, x int) (int, int) { return y, y + x + 1 },
			func(y, x int) (int, int) { return x, x + y + 1 },
			func(y, x int) (int, int) { return x, x + len(rows) - y },
		} {
			c, score := &cellReader{Reader: r}, 0
			for y, row := range rows[:min(len(rows), n+1)] {
				for x, cell := range row.cells[min(skipped, len(row.cells)):] {
					from, to := span(y, x)
					c.line = row.line
					c.addCell(lineBreak.ReplaceAllString(cell, " "), from, to)
				}
			}
			for _, e := range c.entries {
				if e.Err == nil && isTrue(e.Item) {
					score++
				}
			}
			if score > most {
				best, most = c.entries, score
			}
		}
	}
	return best
}

// plainText drops colour codes, and the Ctrl-Z with which DOS ends a file.
func plainText(content string) string {
	return text.Normalize(colours.ReplaceAllString(strings.TrimSuffix(content, "\x1a"), ""))
}
