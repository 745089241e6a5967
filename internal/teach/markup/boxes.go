package markup

// Tables that are drawn as boxes. A box may have several lines, and a label in its top border.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

const junctions = "+╭╮╰╯┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬╒╕╘╛╞╡╤╧╪"

const tallestBox = 500

func isBorder(line string) bool {
	line = strings.TrimSpace(line)
	return hasAtBothEnds(line, junctions) && utf8.RuneCountInString(line) > 2
}

func hasAtBothEnds(line, marks string) bool {
	return strings.ContainsRune(marks, text.FirstRune(line)) && strings.ContainsRune(marks, text.LastRune(line))
}

func inBoxes(content string) []Page {
	lines := strings.Split(content, "\n")
	if !slices.ContainsFunc(lines, isBorder) {
		return nil
	}
	var strips []strip
	boxed := false // the last strip began with a border
	for i, line := range lines {
		row := Row{Line: i + 1, Source: strings.TrimSpace(line)}
		switch {
		case isBorder(line):
			strips = append(strips, strip{row, splitBorder(line, row.Line)})
			boxed = true
		case boxed && strings.ContainsAny(line, bars) && row.Line-strips[len(strips)-1].Line <= tallestBox:
			strips[len(strips)-1].fill(line, row)
		case row.Source != "":
			strips = append(strips, strip{row, splitAtGaps(line, row.Line)})
			boxed = false
		}
	}
	const markup = "drawn boxes"
	lined := Page{Markup: markup, Rows: place(strips, byPosition(findColumns(strips)))}
	return append([]Page{lined}, otherArrangements(markup, strips)...)
}

// splitBorder returns a piece for each box beneath a border, with its label if it has one.
func splitBorder(line string, number int) (pieces []piece) {
	start, x := 0, 0
	for i, r := range line {
		if !strings.ContainsRune(junctions, r) {
			continue
		}
		width := text.Width(line[start:i])
		if start > 0 {
			pieces = append(pieces, piece{Cell{number, strings.Trim(line[start:i], "-=─━═ ")}, extent{x, x + width}})
		}
		start = i + utf8.RuneLen(r)
		x += width + 1
	}
	return pieces
}

// fill adds a line to the boxes of a strip. Only its first bar need be lined up with the border.
func (s *strip) fill(line string, row Row) {
	cells := splitAtBars(line)
	left, box := text.Width(cells[0]), 0
	for box < len(s.pieces)-1 && s.pieces[box].middle() < float64(left) {
		box++
	}
	if row.Line == s.Line+1 {
		s.Source = row.Source
	}
	for _, cell := range cells[1:] {
		cell = strings.TrimSpace(cell)
		if cell != "" {
			p := &s.pieces[min(box, len(s.pieces)-1)]
			p.Text = strings.TrimSpace(p.Text + "\n" + cell)
			p.Line = s.Line + 1
		}
		box++
	}
}
