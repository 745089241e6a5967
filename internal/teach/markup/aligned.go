package markup

// Tables that are only lined up with spaces.

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"

	"chartwalk/internal/base/text"
)

// widestTable is how far along a line cells are told apart by where they stand.
const widestTable = 4000

// An extent is some columns of the screen.
type extent struct{ left, right int }

func (e extent) width() int { return e.right - e.left }

func (e extent) overlaps(other extent) bool { return e.left < other.right && other.left < e.right }

// A piece is a cell, and where it stands.
type piece struct {
	Cell
	extent
}

func (p piece) middle() float64 { return float64(p.left+p.right) / 2 }

// A strip is a row whose cells have no places yet.
type strip struct {
	Row
	pieces []piece
}

// stripsOf takes two spaces or a tab to part cells. A blank line may be a row of empty ones.
func stripsOf(content string) (strips []strip) {
	for i, line := range strings.Split(content, "\n") {
		if !isRuler(line) {
			strips = append(strips, strip{Row{Line: i + 1, Source: strings.TrimSpace(line)}, splitAtGaps(line, i+1)})
		}
	}
	return strips
}

const alignedColumns = "aligned columns"

// atGaps puts cells into columns by where they stand.
func atGaps(content string) []Page {
	strips := stripsOf(content)
	if len(longestOf(strips)) < 2 {
		return nil
	}
	return []Page{{Markup: alignedColumns, Rows: place(strips, byPosition(findColumns(strips)))}}
}

// atGapsOtherwise offers the arrangements that only a bare grid could have.
func atGapsOtherwise(content string) []Page {
	strips := stripsOf(content)
	if len(longestOf(strips)) > 1 {
		return otherArrangements(alignedColumns, strips)
	}
	if !hasStep(strips) {
		return nil
	}
	diagonal := Page{Markup: alignedColumns, Rows: place(strips, byPosition(findColumns(strips)))}
	return append([]Page{diagonal}, withHiddenColumns(alignedColumns, strips)...)
}

// hasStep reports whether some row's first piece is clear of the one above it. In a single column none is, however it is aligned.
func hasStep(strips []strip) bool {
	for i := 1; i < len(strips); i++ {
		above, below := strips[i-1].pieces, strips[i].pieces
		if len(above) > 0 && len(below) > 0 && !above[0].overlaps(below[0].extent) {
			return true
		}
	}
	return false
}

func longestOf(strips []strip) (longest []piece) {
	for _, s := range strips {
		if len(s.pieces) >= len(longest) {
			longest = s.pieces
		}
	}
	return longest
}

func splitAtGaps(line string, number int) (pieces []piece) {
	const tabStop = 8
	for x := 0; line != ""; {
		length := 1
		switch line[0] {
		case ' ':
			x++
		case '\t':
			x += tabStop - x%tabStop
		default:
			length = lengthBeforeGap(line)
			width := text.Width(line[:length])
			pieces = append(pieces, piece{Cell{number, line[:length]}, extent{x, x + width}})
			x += width
		}
		line = line[length:]
	}
	return pieces
}

func lengthBeforeGap(s string) int {
	for i := range len(s) {
		blankFollows := i+1 == len(s) || s[i+1] == ' ' || s[i+1] == '\t'
		if s[i] == '\t' || s[i] == ' ' && blankFollows {
			return i
		}
	}
	return len(s)
}

// otherArrangements returns the other ways in which some pieces may form a table: in turn, with blank columns, or as a pyramid.
func otherArrangements(markup string, strips []strip) []Page {
	longest := longestOf(strips)
	if len(longest) < 2 {
		return nil
	}
	pages := []Page{{Markup: markup, Rows: place(strips, inTurn), Packed: true}}
	pages = append(pages, withHiddenColumns(markup, strips)...)
	if column, ok := byHalves(longest); ok {
		pages = append(pages, Page{Markup: markup, Rows: place(strips, column)})
	}
	return pages
}

// withHiddenColumns returns a page for each way in which wide gaps may be columns with nothing in them.
func withHiddenColumns(markup string, strips []strip) (pages []Page) {
	columns := findColumns(strips)
	for _, gaps := range blankGaps(columns) {
		pages = append(pages, Page{Markup: markup, Rows: place(strips, byPosition(withBlankColumns(columns, gaps)))})
	}
	return pages
}

// place puts each piece into its column or, if that is taken, into the next.
func place(strips []strip, column func(piece) int) []Row {
	rows := make([]Row, len(strips))
	for i, s := range strips {
		rows[i] = Row{Line: s.Line, Source: s.Source, Cells: make([]Cell, 0, len(s.pieces))}
		for _, p := range s.pieces {
			for len(rows[i].Cells) < column(p) {
				rows[i].Cells = append(rows[i].Cells, Cell{Line: s.Line})
			}
			rows[i].Cells = append(rows[i].Cells, p.Cell)
		}
	}
	return rows
}

func inTurn(piece) int { return 0 }

// A column is where some pieces stand under one another.
type column struct {
	extent
	firm bool // some piece in it is not alone in its row, and so is no title
}

// byPosition puts a piece into the first column that it reaches, or into the next if it reaches that too and only that is firm.
func byPosition(columns []column) func(piece) int {
	return func(p piece) int {
		i := sort.Search(len(columns), func(i int) bool { return columns[i].right > p.left })
		reachesNext := i+1 < len(columns) && columns[i+1].left < p.right
		if reachesNext && columns[i+1].firm && !columns[i].firm {
			return i + 1
		}
		return i
	}
}

// blankGaps returns the sets of gaps that may hide a column with nothing in it: all the wide ones or, of a few, any one.
// A gap has the number of the column after it, and is wide if it is half as wide again as the narrowest.
func blankGaps(columns []column) (sets [][]int) {
	const aFew = 3
	width := func(gap int) int { return columns[gap].left - columns[gap-1].right }
	narrowest := widestTable
	for gap := 1; gap < len(columns); gap++ {
		narrowest = min(narrowest, width(gap))
	}
	var wide []int
	for gap := 1; gap < len(columns); gap++ {
		if 2*width(gap) >= 3*narrowest {
			wide = append(wide, gap)
		}
	}
	if len(wide) > 0 {
		sets = append(sets, wide)
	}
	if len(wide) > 1 && len(wide) <= aFew {
		sets = slices.AppendSeq(sets, slices.Chunk(wide, 1))
	}
	return sets
}

func withBlankColumns(columns []column, gaps []int) (spaced []column) {
	for i, c := range columns {
		if slices.Contains(gaps, i) {
			spaced = append(spaced, column{extent: extent{columns[i-1].right, columns[i-1].right}})
		}
		spaced = append(spaced, c)
	}
	return spaced
}

// findColumns finds the columns of some rows, whichever way they are aligned.
// A piece that lies across two columns does not make them one. Nor does one that is alone in its row widen any: it may be a title.
func findColumns(strips []strip) (columns []column) {
	var together, alone []piece
	for _, s := range strips {
		if len(s.pieces) == 1 {
			alone = append(alone, s.pieces...)
		} else {
			together = append(together, s.pieces...)
		}
	}
	covered := make([]bool, widestTable)
	cover(covered, together, 1)
	firm := slices.Clone(covered)
	cover(covered, alone, 0)
	for x := range covered {
		if beginsRun(covered, x) {
			columns = append(columns, column{extent{left: x}, firm[x]})
		}
		if covered[x] {
			columns[len(columns)-1].right = x + 1
		}
	}
	return columns
}

// cover marks where some pieces stand, the narrowest first. It skips any that touches more than a number of columns.
func cover(covered []bool, pieces []piece, mostTouched int) {
	slices.SortFunc(pieces, func(a, b piece) int { return cmp.Or(a.width()-b.width(), a.left-b.left) })
	for _, p := range pieces {
		if p.right >= len(covered) || countRuns(covered[max(p.left-1, 0):p.right+1]) > mostTouched {
			continue
		}
		for x := p.left; x < p.right; x++ {
			covered[x] = true
		}
	}
}

func beginsRun(covered []bool, x int) bool { return covered[x] && (x == 0 || !covered[x-1]) }

func countRuns(covered []bool) (runs int) {
	for x := range covered {
		if beginsRun(covered, x) {
			runs++
		}
	}
	return runs
}

// byHalves gives a column to each cell of a pyramid's base, and one to each gap between two of them.
// It reports false unless the base is evenly spaced.
func byHalves(base []piece) (column func(piece) int, ok bool) {
	first := base[0].middle()
	half := (base[len(base)-1].middle() - first) / float64(2*(len(base)-1))
	column = func(p piece) int { return min(int(math.Round((p.middle()-first)/half)), 2*len(base)) }
	for i, p := range base {
		if column(p) != 2*i {
			return nil, false
		}
	}
	return column, true
}
