package handwriting

import (
	"iter"
	"slices"

	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Line is some of a file's text.
type Line struct {
	Number int
	Text   string
}

// Entry is an item as it stands in a file. Its span is in positions from 0, however it was written.
type Entry struct {
	trace.Item
	Notes
	Line int
	Text string
	Err  error // why it could not be read, though it looks like an item

	IsUnsure  bool  // it may be part of some working or a remark, and so is never to be blamed
	otherDots []int // where else its dot may be
}

// Sheet is what a file says of a chart.
type Sheet struct {
	Entries    []Entry
	PassedOver []Line
	Doubtful   []Line // those of them that may have been meant as part of the chart

	Markup, Layout string          // how it was read
	Numbering      spell.Numbering // by which it names spans
	IsGrid         bool            // it names none, and its Numbering is only the convention's
	IsUncut        bool            // it is a grid in which no columns were found
	IsRare         bool            // hardly anyone writes charts so
	WordsSuffice   bool            // the words' own cells are evidence enough of its layout
	Rival          string          // another reading that fits as well, and disagrees
	Twins          iter.Seq[Sheet] // any that fit just as well, as the two ways up of a symmetrical table do; their notes may tell them apart

	Origin          Origin
	OperationsGiven bool         // the worksheet printed them
	PointersGiven   bool         // it printed some
	Folded          map[int]bool // the columns whose dead ends it leaves out, and says so; AnyColumn may be among them
	Blanks          int          // how many of a worksheet's items were not filled in
	BlankCells      [][2]int     // or which of its cells

	isLabelled bool           // it has a header, or names for its cells
	sources    map[int]string // of a grid's rows, by line
}

// AnyColumn stands for all the columns.
const AnyColumn = unknown

func (s Sheet) clone() *Sheet {
	s.PassedOver, s.Doubtful = slices.Clone(s.PassedOver), slices.Clone(s.Doubtful)
	return &s
}

func (s *Sheet) passOver(line Line) { s.PassedOver = append(s.PassedOver, line) }

// doubt passes over a line that has some of an entry.
func (s *Sheet) doubt(line Line) {
	s.passOver(line)
	s.Doubtful = append(s.Doubtful, line)
}

// trustEnds stops doubting a line or two that come before the first entry or after the last: those are titles and conclusions.
func (s *Sheet) trustEnds() {
	const aFew = 2
	if len(s.Entries) == 0 || len(s.Doubtful) > max(aFew, len(s.Entries)/2) {
		return
	}
	first, last := s.Entries[0].Line, s.Entries[len(s.Entries)-1].Line
	s.Doubtful = slices.DeleteFunc(s.Doubtful, func(line Line) bool { return line.Number < first || line.Number > last })
}

func withoutRepeats(lines []Line) (distinct []Line) {
	seen := map[Line]bool{}
	for _, line := range lines {
		if !seen[line] {
			distinct = append(distinct, line)
		}
		seen[line] = true
	}
	return distinct
}
