package handwriting

// The grammar says what the right chart is, and that is strong evidence of how a file is meant. So every page is
// understood in every way, and the way that makes most of its entries true is taken. If another comes as close and
// disagrees, the sheet says so.

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/markup"
	"chartwalk/trace"
)

// mostTried is how many bytes of a file are read, over all its pages, before no further page is tried.
// A chart that is written by hand is far smaller, and one that a program has printed is regular.
const mostTried = 1 << 20

// Read returns what a file says, under the scheme that explains it best. That may still explain little.
func (r *Reader) Read(content string, chart Chart) Sheet {
	private := *r
	private.lexed = map[string]tokens{}
	chart.words, chart.found = len(r.words), map[trace.Item]bool{}
	return private.choose(content, chart)
}

func (r *Reader) choose(content string, chart Chart) Sheet {
	var leaders []scheme // the best, and those close to it
	var ours []scheme    // chartwalk's own, for a file that has grown from one of its own
	tried := 0
	for page := range markup.Pages(content, markup.Options{Grids: chart.Cells, AsTyped: r.mayBeAsTyped(content)}) {
		if len(leaders) > 0 && !chart.Cells && r.addsNothing(page, leaders[0]) {
			continue
		}
		schemes := r.schemesOf(page, chart)
		leaders = leadersOf(append(leaders, schemes...))
		ours = append(ours, sift.Keep(schemes, scheme.isOurs)...)
		tried += len(content)
		if tried > mostTried {
			break
		}
	}
	best := leaders[0]
	if len(ours) > 0 {
		own := slices.MinFunc(ours, compareSchemes)
		if best.right <= best.wrong || own.isCloseTo(best) {
			return own.finish(chart)
		}
	}
	sheet := best.finish(chart)
	sheet.Rival = rivalOf(best, leaders[1:], chart)
	sheet.Twins = twinsOf(best, leaders[1:], chart)
	return sheet
}

func (s scheme) isOurs() bool { return s.usage == home && s.sheet.Origin != Foreign }

// twinsOf yields the sheets of the schemes that fit the best one's page just as well.
func twinsOf(best scheme, others []scheme, chart Chart) iter.Seq[Sheet] {
	return func(yield func(Sheet) bool) {
		for _, other := range others {
			isTwin := other.sheet == best.sheet && other.right == best.right && other.wrong == best.wrong
			if isTwin && !yield(other.finish(chart)) {
				return
			}
		}
	}
}

// leadersOf returns the best of some schemes, and then those close to it. Of equal ones, the earlier comes first.
func leadersOf(schemes []scheme) []scheme {
	if len(schemes) == 0 {
		return nil
	}
	best := slices.MinFunc(schemes, compareSchemes)
	schemes = slices.DeleteFunc(schemes, func(s scheme) bool { return !s.isCloseTo(best) })
	slices.SortStableFunc(schemes, compareSchemes)
	return schemes
}

// addsNothing reports whether a page of items can be skipped. Once every item has been read, only a table's shape could say more of them.
func (r *Reader) addsNothing(page markup.Page, best scheme) bool {
	if best.unreadable > 0 || best.right <= best.wrong {
		return false
	}
	return best.sheet.isLabelled || !slices.ContainsFunc(page.Rows, r.hasShape)
}

// rivalOf describes a scheme that comes close to the best and disagrees with it, if there is one.
func rivalOf(best scheme, others []scheme, chart Chart) string {
	blamesNothing := best.usage == home && best.wrong == 0
	if len(others) == 0 || blamesNothing {
		return ""
	}
	items := best.items(chart)
	for _, other := range others {
		isFarFetched := other.usage == rare && best.usage != rare
		if !isFarFetched && other.disputes(best, items, chart) {
			return other.asOpposedTo(best)
		}
	}
	return ""
}

func (s scheme) asOpposedTo(best scheme) string {
	switch {
	case s.layout != best.layout:
		return s.layout
	case s.sheet.Markup != best.sheet.Markup:
		return s.sheet.Markup
	}
	return "the same layout, with some entries in other places"
}

// disputes reports whether a scheme finds an item that the best calls missing, or is the more usual way to read
// the same page, or blames far less, or makes true most of what the best blames, or explains as much and blames other items.
func (s scheme) disputes(best scheme, bestItems map[trace.Item]bool, chart Chart) bool {
	items := s.items(chart)
	for item := range items {
		if chart.Has(item) && !bestItems[item] {
			return true
		}
	}
	if maps.Equal(items, bestItems) {
		return false
	}
	isSamePage := s.sheet == best.sheet
	if isSamePage && s.usage < best.usage {
		return true
	}
	const aFew = 2
	if best.right-s.right == 1 && best.wrong-s.wrong > aFew { // That one item may be true by chance.
		return true
	}
	if isSamePage && s.excuses(best, chart) > max(aFew, best.wrong/2) { // The file may be written partly in each way.
		return true
	}
	isAsGood := s.misfit() == best.misfit() && s.usage == best.usage
	mayMoveEntries := isSamePage || s.isGrid() // Other markup gives a named entry the same name.
	return isAsGood && mayMoveEntries
}

// excuses counts the entries that a scheme makes true, and another of the same page does not.
func (s scheme) excuses(other scheme, chart Chart) (n int) {
	for i, e := range s.sheet.Entries {
		if e.Err == nil && chart.Has(s.item(i, chart)) && !chart.Has(other.item(i, chart)) {
			n++
		}
	}
	return n
}

// schemesOf returns the ways to understand a page.
func (r *Reader) schemesOf(page markup.Page, chart Chart) []scheme {
	sheet := Sheet{Markup: page.Markup, Folded: map[int]bool{}}
	page.Rows = withoutLongRows(&sheet, r.withoutOwnText(&sheet, page.Rows))
	if chart.Cells {
		return append(r.namedSchemes(sheet, page.Rows, chart), r.gridSchemes(sheet, page, chart)...)
	}
	return r.itemSchemes(&sheet, page.Rows, chart)
}

// withoutLongRows passes over any row that is too long to be part of a chart.
func withoutLongRows(sheet *Sheet, rows []markup.Row) []markup.Row {
	const longest, quoted = 100_000, 100
	return slices.DeleteFunc(rows, func(row markup.Row) bool {
		if len(row.Source) > longest {
			sheet.doubt(Line{row.Line, text.Shorten(row.Source, quoted)})
		}
		return len(row.Source) > longest
	})
}

// compareSchemes puts the better first: the one that fits best, or else is more usual, or else passes over less.
func compareSchemes(a, b scheme) int {
	return cmp.Or(a.misfit().compare(b.misfit()), cmp.Compare(a.usage, b.usage), cmp.Compare(a.passedOver(), b.passedOver()))
}

// passedOver counts the lines that a scheme ignores. All grids count alike, so that the one in the likelier markup stays first.
func (s scheme) passedOver() int {
	if s.isGrid() {
		return 0
	}
	return len(s.sheet.PassedOver)
}

// misfit is how badly a scheme explains its page. Each field counts only where those before it are equal.
type misfit struct {
	lostWorth   int // less for each true item, and more for what is unexplained
	unexplained int // wrong and repeated entries, and doubtful lines
	unreadable  int
	repeated    int
}

func (a misfit) compare(b misfit) int {
	return cmp.Or(a.lostWorth-b.lostWorth, a.unexplained-b.unexplained, a.unreadable-b.unreadable, a.repeated-b.repeated)
}

func (s scheme) misfit() misfit {
	const itemWorth = 6   // One more true item is not worth any number of entries that make no sense.
	const labelsWorth = 2 // A page that ignores a header or names may make a wrong item right by chance.
	found := s.right
	if s.sheet.isLabelled && s.right > 0 {
		found += labelsWorth
	}
	repeated := len(s.sheet.Entries) - s.right - s.wrong
	unexplained := s.wrong + repeated + len(s.sheet.Doubtful)
	if s.right == 0 && s.sheet.Origin == Foreign { // With nothing right, the page that reads most is the one to tell about.
		unexplained = s.unreadable - s.wrong
	}
	worth := max(itemWorth*found-unexplained, found)
	return misfit{-worth, unexplained, s.unreadable, repeated}
}

// isCloseTo reports whether a scheme explains about as much as the best. An unusual scheme needs the clearer lead:
// more than one slip could give it, and the more mistakes it finds, the more.
func (s scheme) isCloseTo(best scheme) bool {
	lead := best.right - s.right
	switch {
	case best.sheet.isLabelled && !s.sheet.isLabelled, s.isGrid() && !best.isGrid(): // It ignores what the file says of itself.
		return false
	case best.usage == home && best.strayNames == 0 && s.strayNames > 1: // It names cells that no table has.
		return false
	case best.usage == home:
		return lead == 0
	case s.usage < best.usage:
		return lead <= max(1, best.wrong/2)
	}
	return lead <= best.wrong/2
}
