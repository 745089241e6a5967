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
	uses := make([]int, len(placings))
	for i, d := range drafts {
		e := &sheet.Entries[i]
		e.Rule, e.Dot = d.rule, d.dot
		e.otherDots = d.otherDots
		var which int
		usual[i], which, e.Err = d.place(placings)
		if e.Err == nil {
			uses[which]++
		}
	}
	schemes = r.numbered(sheet, drafts, usual, chart)
	schemes[0].usage = home
	mostRight := slices.MaxFunc(schemes, func(a, b scheme) int { return a.right - b.right }).right
	for i := 1; i < len(placings); i++ {
		enough := mostRight + leadNeeded(i, uses, len(drafts))
		if enough > len(drafts) {
			continue
		}
		isFarFetched := func(s scheme) bool { return s.right < enough || s.usage == rare }
		placements := placedFirstBy(placings[i], drafts, usual)
		schemes = append(schemes, slices.DeleteFunc(r.numbered(sheet, drafts, placements, chart), isFarFetched)...)
	}
	return schemes
}

// leadNeeded returns how many more items a placing must make right, to be tried before the earlier ones.
// A line that looks as usual is read so unless that is much worse, or else one wrong span could be explained away.
// But where most lines have their spans in one place, the others may only seem to have them elsewhere.
func leadNeeded(which int, uses []int, items int) int {
	const moreThanASlip = 2
	readsNumbers := which < len(placings)-1 // The last needs none, and would hide a wrong one.
	isOvertaken := slices.Max(uses[:which]) > 0
	if readsNumbers && isOvertaken && 2*uses[which] > items {
		return 1
	}
	return max(min(moreThanASlip, items), items/4)
}

// placedFirstBy returns the placements that one placing finds, and the usual ones where it finds none.
func placedFirstBy(first placing, drafts []itemDraft, usual []placement) []placement {
	placements := slices.Clone(usual)
	for i, d := range drafts {
		if p, _, err := d.place([]placing{first}); err == nil {
			placements[i] = p
		}
	}
	return placements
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
