package handwriting

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/trace"
)

// Entry is an item as it stands in a file.
type Entry struct {
	trace.Item
	Line int
	Text string
	Err  error // why it could not be read, though it looks like an item
}

// Sheet is what a file says of a chart.
type Sheet struct {
	Entries []Entry
	// Folded are the columns whose dead ends the file leaves out, and says so. AnyColumn may be among them.
	Folded map[int]bool
}

// AnyColumn stands for all the columns.
const AnyColumn = unknown

var (
	deadEnds = regexp.MustCompile(`\+[\d,\s]*dead ends?\b`)
	// Chartwalk's own titles quote the sentence, which may hold anything.
	ownTitle = regexp.MustCompile(`^(?:Chart for |Start category: |# sentence: )`)
	// So do its headings.
	ownHeading = regexp.MustCompile(`(?:^|\| )\d+ after \S+`)
	// A student's parser may print in colour.
	colours = regexp.MustCompile("\x1b\\[[\\d;]*m")
	// leaf is NLTK's edge for a word of the sentence.
	leaf      = regexp.MustCompile(`\[\d+:\d+\] (?:'.*'|".*")$`)
	bracketed = regexp.MustCompile(`[\[(<]\s*\d+\s*[,:]\s*\d+\s*[\])>]`)
	// nextItem is what stands between two items of one line. A reason would have letters.
	nextItem = regexp.MustCompile(`^[\s\])>⟩}]*(?:[,;|][\s\[(<{"]*|\s{2,}|[\[(<{])`)
)

type sheetReader struct {
	*Reader
	Sheet
	line   int
	column int // of the last heading
	table  table
}

// Read finds every item in a file's text, and every line that looks like one.
func (r *Reader) Read(content string) Sheet {
	s := &sheetReader{Reader: r, Sheet: Sheet{Folded: map[int]bool{}}, column: unknown}
	if content = plainText(content); s.readJSON(content) {
		return s.Sheet
	}
	for line := range strings.Lines(content) {
		s.line++
		if line = strings.TrimRight(line, " \n"); strings.TrimSpace(line) != "" && !ownTitle.MatchString(line) && !s.isListed(line) && !s.readRow(line) {
			s.readText(line, &s.column)
		}
	}
	return s.Sheet
}

// readText reads a line or a cell, which may change the column that it stands in.
func (s *sheetReader) readText(written string, column *int) {
	if strings.Contains(written, "dead end") && deadEnds.MatchString(written) {
		s.Folded[*column] = true
		return
	}
	rest, hasArrow := written, LooksLikeItem(withoutHeadings(written))
	if hasArrow {
		if lead := headingLead.FindStringSubmatch(written); lead != nil && !s.beginsRule(written) {
			*column, rest = atoi(lead[1]), written[len(lead[0]):]
		}
	}
	for first := true; ; first = false {
		item, after, err := s.item(rest, *column)
		var f fault
		switch errors.As(err, &f); {
		case err == nil:
			s.add(Entry{Item: item}, rest[:max(0, len(rest)-len(after))], written, after)
			if rest = after; LooksLikeItem(rest) && s.beginsItem(rest) {
				continue
			}
		case !first:
			s.add(Entry{Err: err}, rest, rest, "")
		case !hasArrow && s.readHeading(written, column):
		case f.rank != 0 && s.isGrammar(written, *column, f):
		case f.rank != 0:
			s.add(Entry{Err: err}, written, written, "")
		case !leaf.MatchString(written) && s.hasParts(written):
			s.add(Entry{Err: errors.New("it has no arrow: " + errNoItem.Error())}, written, written, "")
		}
		return
	}
}

func withoutHeadings(line string) string {
	if !strings.Contains(line, " after ") {
		return line
	}
	return ownHeading.ReplaceAllString(line, "")
}

// add keeps the whole line as an entry's text, unless that holds other items too.
func (s *sheetReader) add(e Entry, own, line, after string) {
	if last := len(s.Entries) - 1; LooksLikeItem(after) && s.beginsItem(after) || last >= 0 && s.Entries[last].Line == s.line {
		line = own
	}
	e.Line, e.Text = s.line, strings.TrimSpace(line)
	s.Entries = append(s.Entries, e)
}

func (s *sheetReader) readHeading(written string, column *int) bool {
	heading, ok := s.heading(written, *column)
	if ok {
		*column = heading
	}
	return ok
}

// beginsRule reports whether what looks like a heading is the category before the arrow.
func (s *sheetReader) beginsRule(written string) bool {
	before, _, _, known := matcher{grammar: s.grammar}.lastName(written[:arrowsIn(written, arrows)[0][0]])
	return known && strings.TrimSpace(before) == ""
}

// beginsItem tells a second item on a line from one that a reason cites.
func (s *sheetReader) beginsItem(rest string) bool {
	before, _, _, _ := matcher{grammar: s.grammar}.lastName(rest[:arrowsIn(rest, arrows)[0][0]])
	return nextItem.MatchString(rest) && !strings.ContainsFunc(before, unicode.IsLetter) && !strings.ContainsAny(before, "#/←")
}

// isListed reports whether a line is the grammar's, as a worksheet prints it.
func (s *sheetReader) isListed(line string) bool {
	rules, indented := strings.CutPrefix(line, "    ")
	return indented && len(s.Entries) == 0 && s.column == unknown && slices.Contains(s.listing(), rules)
}

// isGrammar reports whether a line is one of the rules that a sheet lists above its chart.
func (s *sheetReader) isGrammar(written string, column int, f fault) bool {
	_, hasBullet := cutAny(written[max(0, strings.IndexAny(written, "•·∙●")):], bullets)
	return len(s.Entries) == 0 && column == unknown && !bracketed.MatchString(written) &&
		(f.rank == noNumbers || f.rank != noPlace && !hasBullet && strings.Contains(written, " | ") || f.rank == noDot && !strings.ContainsAny(written[len(written)-1:], "0123456789)]"))
}

// hasParts reports whether a line without an arrow has a category, and a dot or a span.
func (s *sheetReader) hasParts(written string) bool {
	fields := strings.FieldsFunc(written, func(r rune) bool { return !inName(r) && r != '-' && r != '_' })
	dotted := strings.Contains(written, " . ") || strings.ContainsAny(strings.TrimLeft(written, "•· \t"), "•·∙●")
	return len(fields) < 30 && (dotted || bracketed.MatchString(written)) && slices.ContainsFunc(fields, func(field string) bool {
		_, isCategory := s.grammar.Category(field)
		return isCategory
	})
}

// readJSON reads what "chart --json" prints: an object with items, or a list of them.
func (s *sheetReader) readJSON(content string) bool {
	var chart struct{ Items []json.RawMessage }
	if content = strings.TrimSpace(content); !strings.HasPrefix(content, "{") && !strings.HasPrefix(content, "[") ||
		json.Unmarshal([]byte(content), &chart) != nil && json.Unmarshal([]byte(content), &chart.Items) != nil || len(chart.Items) == 0 {
		return false
	}
	line := 1
	for _, raw := range chart.Items {
		before, after, _ := strings.Cut(content, string(raw))
		e := Entry{Line: line + strings.Count(before, "\n"), Text: strings.Join(strings.Fields(string(raw)), " ")}
		content, line = after, e.Line+bytes.Count(raw, []byte("\n"))
		parts := struct {
			Category, LHS string
			RHS           []string
			Dot, From, To int
		}{Dot: unknown, From: unknown, To: unknown}
		var written string
		if json.Unmarshal(raw, &written) == nil {
			e.Item, _, e.Err = s.item(written, unknown)
		} else if e.Err = json.Unmarshal(raw, &parts); e.Err == nil {
			e.Item, e.Err = s.fromParts(cmp.Or(parts.Category, parts.LHS), parts.RHS, parts.Dot, parts.From, parts.To)
		}
		s.Entries = append(s.Entries, e)
	}
	return true
}
