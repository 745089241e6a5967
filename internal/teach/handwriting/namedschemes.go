package handwriting

import (
	"slices"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/markup"
)

// namedSchemes returns a scheme for each numbering of the named cells of some rows.
func (r *Reader) namedSchemes(blank Sheet, rows []markup.Row, chart Chart) (schemes []scheme) {
	for _, categoryNamesTable := range []bool{false, true} {
		sheet := blank.clone()
		nr := &namedReader{Reader: r, Sheet: sheet, categoryNamesTable: categoryNamesTable}
		for _, row := range rows {
			if len(row.Cells) > 0 {
				nr.readRow(row)
			}
		}
		nr.suspectTail()
		sheet.trustEnds()
		sheet.isLabelled = len(nr.cells) > len(r.words)
		own, hasOwn := nr.homeNumbering(chart)
		for _, numbering := range Numberings {
			s := nr.scheme(numbering)
			if hasOwn && numbering == own {
				s.usage = home
			}
			schemes = append(schemes, s.scored(chart))
		}
		if !nr.isAmbiguous {
			break
		}
	}
	return schemes
}

// homeNumbering returns whichever of chartwalk's own numberings the cells' names allow, but for a slip.
func (r *namedReader) homeNumbering(chart Chart) (own spell.Numbering, ok bool) {
	if r.Origin == SavedPractice {
		return r.Numbering, true
	}
	byStrayNames := func(a, b spell.Numbering) int { return r.strayNames(a) - r.strayNames(b) }
	own = slices.MinFunc([]spell.Numbering{chart.Numbering, spell.Positions, spell.Words}, byStrayNames)
	if r.Origin == Worksheet {
		return own, true
	}
	allowsAll := func(numbering spell.Numbering) bool { return r.strayNames(numbering) == 0 }
	hasOneSlip := r.strayNames(own) == 1 && !slices.ContainsFunc(Numberings, allowsAll)
	return own, len(r.cells) > 0 && (allowsAll(own) || hasOneSlip)
}

// strayNames counts the cells, empty ones too, that a numbering would put outside the table.
func (r *namedReader) strayNames(numbering spell.Numbering) int {
	return sift.Count(r.cells, func(t token) bool { return !r.isCell(numbering.Span(int(t.first), int(t.second))) })
}

func (r *namedReader) scheme(numbering spell.Numbering) scheme {
	spanOf := func(t token) (from, to int) { return numbering.Span(int(t.first), int(t.second)) }
	s := scheme{sheet: r.Sheet, numbering: numbering, layout: "cells named as " + numbering.String()}
	s.strayNames = r.strayNames(numbering)
	s.span = func(entry int) (from, to int) { return spanOf(r.drafts[entry].span) }
	s.notes = func(entry int) Notes { return r.cellNotes(r.drafts[entry].cellEntry) }
	for _, blank := range r.blanks {
		from, to := spanOf(blank)
		s.blankCells = append(s.blankCells, [2]int{from, to})
	}
	return s
}

func (r *Reader) isCell(from, to int) bool { return 0 <= from && from < to && to <= len(r.words) }
