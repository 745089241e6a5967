package handwriting

import (
	"slices"

	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/markup"
)

// itemSchemes returns the ways to understand the items of some rows: where their spans stand, and how those are numbered.
func (r *Reader) itemSchemes(sheet *Sheet, rows []markup.Row, chart Chart) (schemes []scheme) {
	drafts := r.readItems(sheet, rows)
	usual := make([]placement, len(drafts))
	for i, d := range drafts {
		e := &sheet.Entries[i]
		e.Rule, e.Dot = d.rule, d.dot
		e.otherDots = d.otherDots
		usual[i], e.Err = d.place(placings)
	}
	schemes = r.numbered(sheet, drafts, usual, chart)
	schemes[0].usage = home
	// A line that looks as usual is read so, unless that is much worse. Or else one wrong span could be explained away.
	const moreThanASlip = 2
	mostRight := slices.MaxFunc(schemes, func(a, b scheme) int { return a.right - b.right }).right
	enough := mostRight + max(min(moreThanASlip, len(drafts)), len(drafts)/4)
	for i := 1; i < len(placings) && enough <= len(drafts); i++ {
		placements := slices.Clone(usual)
		for entry, d := range drafts {
			if p, err := d.place(placings[i : i+1]); err == nil {
				placements[entry] = p
			}
		}
		isFarFetched := func(s scheme) bool { return s.right < enough || s.usage == rare }
		schemes = append(schemes, slices.DeleteFunc(r.numbered(sheet, drafts, placements, chart), isFarFetched)...)
	}
	return schemes
}

// numbered returns a scheme for each numbering of some placements.
func (r *Reader) numbered(sheet *Sheet, drafts []itemDraft, placements []placement, chart Chart) (schemes []scheme) {
	for _, numbering := range Numberings {
		s := scheme{sheet: sheet, numbering: numbering, layout: "spans as " + numbering.String()}
		if numbering.Ends != spell.AtPosition { // An item may be empty, and so have no last word.
			s.usage = rare
		}
		s.span = func(entry int) (from, to int) { return placements[entry].span(numbering) }
		s.notes = func(entry int) Notes { return r.itemNotes(drafts[entry], placements[entry], numbering) }
		schemes = append(schemes, s.scored(chart))
	}
	return schemes
}
