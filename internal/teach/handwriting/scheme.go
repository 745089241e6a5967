package handwriting

import (
	"errors"
	"fmt"
	"slices"

	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Chart is what a file is expected to hold.
type Chart struct {
	Cells     bool            // it is CKY's table
	Numbering spell.Numbering // that of its convention
	Has       func(trace.Item) bool

	words int
	found map[trace.Item]bool // room for scoring a scheme
}

func (c Chart) hasRoomFor(item trace.Item) bool {
	if item.From < 0 || item.To > c.words {
		return false
	}
	if c.Cells {
		return item.From < item.To
	}
	return item.From <= item.To
}

// Numberings are the ways to name a span, the commonest first.
var Numberings = []spell.Numbering{
	spell.Positions, spell.Words, {First: 1}, {Ends: spell.AtWord},
	{First: 1, Ends: spell.ByLength}, {Ends: spell.ByLength},
	{First: 1, Ends: spell.ByLength, Reversed: true}, {Ends: spell.ByLength, Reversed: true},
	{Reversed: true}, {First: 1, Reversed: true}, {First: 1, Ends: spell.AtWord, Reversed: true}, {Ends: spell.AtWord, Reversed: true},
}

// usage is how usual a scheme is, the most usual first.
type usage int

const (
	home   usage = iota - 1 // chartwalk writes charts so
	common                  // some book or course does
	rare                    // it is merely possible
)

// scheme is one way to understand the entries of a page.
type scheme struct {
	sheet      *Sheet // without spans or notes
	layout     string
	numbering  spell.Numbering
	span       func(entry int) (from, to int)
	notes      func(entry int) Notes
	blankCells [][2]int
	isOutside  func(entry int) bool // it is where the grid's labels would be; nil if cells are named
	isDiagonal bool                 // it is a grid with the words' own cells on a diagonal
	strayNames int                  // how many named cells it puts outside the table
	usage      usage

	right      int // how many true items it finds
	wrong      int // how many entries are not true
	unreadable int // how many of those are no item, or have no place in the chart
}

func (s scheme) isGrid() bool { return s.isOutside != nil }

// item returns what an entry says. If its dot may be in several places, one that makes it true is taken.
func (s scheme) item(entry int, chart Chart) trace.Item {
	e := &s.sheet.Entries[entry]
	item := e.Item
	item.From, item.To = s.span(entry)
	for _, dot := range e.otherDots {
		other := item
		other.Dot = dot
		if chart.Has(other) && !chart.Has(item) {
			return other
		}
	}
	return item
}

// scored counts an item once, or a page could gain by taking the notes of entries for entries.
func (s scheme) scored(chart Chart) scheme {
	clear(chart.found)
	for i := range s.sheet.Entries {
		switch item := s.item(i, chart); {
		case s.sheet.Entries[i].Err != nil || !chart.hasRoomFor(item):
			s.unreadable++
			s.wrong++
		case chart.Has(item):
			chart.found[item] = true
		default:
			s.wrong++
		}
	}
	s.right = len(chart.found)
	return s
}

func (s scheme) items(chart Chart) map[trace.Item]bool {
	items := map[trace.Item]bool{}
	for i, e := range s.sheet.Entries {
		if e.Err == nil {
			items[s.item(i, chart)] = true
		}
	}
	return items
}

// isLabel reports whether an entry of a grid is only a label: it stands outside the table, or is no category and in no cell.
func (s scheme) isLabel(entry int, chart Chart) bool {
	if !s.isGrid() {
		return false
	}
	isUnknown := s.sheet.Entries[entry].Err != nil
	return s.isOutside(entry) || isUnknown && !chart.hasRoomFor(s.item(entry, chart))
}

// finish fills in the sheet.
func (s scheme) finish(chart Chart) Sheet {
	sheet := *s.sheet.clone()
	sheet.Layout, sheet.Numbering = s.layout, s.numbering
	sheet.IsGrid = s.isGrid()
	sheet.IsRare = s.usage == rare
	sheet.WordsSuffice = s.usage == home || s.isDiagonal
	if sheet.Origin == Worksheet {
		sheet.BlankCells = s.blankCells
	}
	sheet.Entries = make([]Entry, 0, len(s.sheet.Entries))
	for i, e := range s.sheet.Entries {
		e.Item = s.item(i, chart)
		if s.isLabel(i, chart) {
			if e.Err == nil { // It names a category, so it may be an entry after all.
				sheet.doubt(Line{e.Line, s.sheet.sources[e.Line]})
			}
			continue
		}
		if e.Err == nil && !chart.Cells && min(e.From, e.To) < 0 {
			e.Err = errors.New("its span begins before the sentence does")
		}
		if e.Err == nil {
			e.Notes = s.notes(i)
		}
		if chart.Cells {
			e.Text = fmt.Sprint(e.Text, " ", s.numbering.Cell(e.From, e.To))
		}
		sheet.Entries = append(sheet.Entries, e)
	}
	slices.SortStableFunc(sheet.PassedOver, func(a, b Line) int { return a.Number - b.Number })
	sheet.PassedOver = withoutRepeats(sheet.PassedOver)
	return sheet
}
