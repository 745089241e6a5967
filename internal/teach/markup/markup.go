// Package markup is the first stage of marking: it turns a file into plain rows of plain cells.
//
// It knows nothing of grammars, so it cannot tell whether a comma parts two cells, or whether a $ is a word.
// It offers a page for each way in which the file may be meant, and the next stage chooses among them.
package markup

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

// Page is a file, read in one way.
type Page struct {
	Markup string // such as "LaTeX"
	Rows   []Row
	// Packed is set if a cell's place is only its turn in the row, so that one left blank would go unnoticed.
	Packed bool
}

// Row is a row of a table, or a line outside any. The lines that only rule a table are left out.
type Row struct {
	Line   int    // where it begins, from 1
	Source string // for quoting it
	Cells  []Cell
}

// Cell may have several lines.
type Cell struct {
	Line int
	Text string
}

// Blank stands for a gap that was left to be filled in. A longer one may be written.
const Blank = "___"

// Text returns the cells of a row with tabs between them.
func (r Row) Text() string {
	if len(r.Cells) == 1 {
		return r.Cells[0].Text
	}
	return strings.TrimSpace(strings.Join(text.Map(r.Cells, func(c Cell) string { return c.Text }), "\t"))
}

// colours are what a student's parser may print.
var colours = regexp.MustCompile("\x1b\\[[\\d;]*m")

// Options ask for more pages.
type Options struct {
	Grids   bool // also those that could only be a bare grid
	AsTyped bool // also each with what looks like Markdown left in, for that may be the chart's own symbols
}

// Pages yields the ways to read a file, the likeliest first.
func Pages(content string, options Options) iter.Seq[Page] {
	content = plainText(content)
	return func(yield func(Page) bool) {
		if page, ok := fromJSON(content); ok {
			yield(page)
			return
		}
		if page, isWhole, ok := fromDocument(content); ok {
			goOn := yield(page)
			if !goOn || isWhole {
				return
			}
		}
		for _, split := range splitters(content, options.Grids) {
			for _, typed := range split(content) {
				plain, differs := withoutInline(typed)
				goOn := yield(plain)
				if goOn && differs && options.AsTyped {
					goOn = yield(typed)
				}
				if !goOn {
					return
				}
			}
		}
	}
}

func plainText(content string) string {
	content = strings.TrimSuffix(content, "\x1a") // DOS ends a file so.
	if strings.Contains(content, "\x1b") {
		content = colours.ReplaceAllString(content, "")
	}
	return text.Normalize(content)
}

// fromDocument reads LaTeX or HTML. If the document is whole, it is not worth reading as anything else.
func fromDocument(content string) (page Page, isWhole, ok bool) {
	if isHTML(content) {
		return fromHTML(content), isAllHTML(content), true
	}
	if isLaTeX(content) {
		return Page{Markup: "LaTeX", Rows: readTeX(content)}, isAllLaTeX(content), true
	}
	return Page{}, false, false
}

// A splitter cuts the lines of a file into cells, in any number of ways.
type splitter func(content string) []Page

func splitters(content string, grids bool) []splitter {
	switch {
	case isRuled(content):
		return []splitter{inBoxes, atBars}
	case grids:
		return []splitter{byLines, inBoxes, atBars, atSeparators, atGaps, atGapsOtherwise, asLists, asStrings}
	}
	return []splitter{byLines, inBoxes, atBars, atSeparators, atGaps}
}

// isRuled reports whether a file is plainly a table with lines at both its edges. A line without a digit or a bar does not count.
func isRuled(content string) bool {
	lines, ruled := 0, 0
	for line := range strings.Lines(content) {
		line = strings.TrimSpace(line)
		if hasAtBothEnds(line, bars+junctions) {
			ruled++
			lines++
		} else if strings.ContainsAny(line, "0123456789|") {
			lines++
		}
	}
	return 3*ruled > 2*lines && strings.ContainsAny(content, bars)
}

// eachLine makes a row of each line that split gives any cells.
func eachLine(content string, split func(line string) []string) (rows []Row) {
	number := 0
	for line := range strings.Lines(content) {
		number++
		line = strings.TrimSuffix(line, "\n")
		if isRuler(line) {
			continue
		}
		if cells := split(line); len(cells) > 0 {
			rows = append(rows, newRow(number, line, cells))
		}
	}
	return rows
}

func newRow(line int, source string, cells []string) Row {
	row := Row{Line: line, Source: strings.TrimSpace(source), Cells: make([]Cell, len(cells))}
	for i, cell := range cells {
		row.Cells[i] = Cell{line, strings.TrimSpace(cell)}
	}
	return row
}

// isRuler reports whether a line only rules a table, or fences some code. One or two dashes may stand for an empty cell.
func isRuler(line string) bool {
	if strings.HasPrefix(strings.TrimSpace(line), "```") {
		return true
	}
	isText := func(r rune) bool { return !strings.ContainsRune(" \t-=:─━═"+bars+junctions, r) }
	if strings.ContainsFunc(line, isText) {
		return false
	}
	return slices.ContainsFunc([]string{"---", "===", ":-", "-:", "─", "━", "═"}, func(rule string) bool { return strings.Contains(line, rule) })
}

// byLines takes each line as one cell.
func byLines(content string) []Page {
	return []Page{{Markup: "lines of text", Rows: eachLine(content, wholeLine)}}
}

func wholeLine(line string) []string {
	if strings.TrimSpace(line) == "" {
		return nil
	}
	return []string{line}
}

// Lines returns the lines of a file as plain text, whatever tables it has.
func Lines(content string) []Row {
	content = plainText(content)
	if page, _, ok := fromDocument(content); ok {
		return page.Rows
	}
	page, _ := withoutInline(byLines(content)[0])
	return page.Rows
}
