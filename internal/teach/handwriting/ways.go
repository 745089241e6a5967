package handwriting

// What is written beside an entry of CKY's table.

import (
	"slices"
	"strconv"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
)

// Way is what a back-pointer in CKY's table says. Any of it may be left out.
type Way struct {
	Parts []grammars.Symbol
	Cells [][2]int // the numbers that name the parts' cells, as written
	Split []int    // as written

	OfCell bool // it follows a whole set, and so may be about any of its entries
}

func (w Way) isEmpty() bool { return len(w.Parts)+len(w.Cells)+len(w.Split) == 0 }

// wayReader gathers the ways of one entry.
type wayReader struct {
	Notes
	category grammars.Symbol
	way      Way
	afterSet bool
	foreign  bool // that way is a rule of some other category, or has a remark such as "fails"
}

// cellNotes reads the tokens that follow a category in a cell.
func (r *Reader) cellNotes(e cellEntry) Notes {
	w, ts := &wayReader{category: e.name.symbol}, e.notes
	w.Label = e.label
	w.HasRemark = e.remark.has(categoryToken)
	w.MayList = e.listedInRemark()
	w.IsCopy = isCopy(ts)
	weighted := r.grammar.Weighted()
	if weighted {
		w.MayBeWeight = ts.has(arrowToken) && slices.ContainsFunc(ts, func(t token) bool { return t.isMark("]") })
		w.Value, ts = takeValue(ts)
	}
	depth := 0
	for i, t := range ts {
		depth = t.nest(depth)
		closesWay := t.isMark(")") && depth == 0 && len(w.way.Parts) >= 2
		switch {
		case closesWay || t.isMark("|;") || t.is("or"):
			w.endWay()
		case t.isMark("}"):
			w.endWay()
			w.afterSet = true
		case t.kind == categoryToken && ts.at(i+1).kind == arrowToken:
			w.endWay()
			w.foreign = t.symbol != w.category
		case r.isPlainWord(t) && !t.isAny(linkWords):
			w.foreign = true
		case t.kind == categoryToken:
			w.way.Parts = append(w.way.Parts, t.symbol)
		case t.kind == spanToken:
			w.way.Cells = append(w.way.Cells, [2]int{int(t.first), int(t.second)})
		case t.isWhole() && !numbersCopy(ts, i):
			w.addNumber(ts, i, weighted)
		}
	}
	w.endWay()
	if len(w.Ways) == 0 && slices.ContainsFunc(ts, func(t token) bool { return t.is("split") }) {
		w.HasRemark = true
	}
	return w.Notes
}

func (w *wayReader) addNumber(ts tokens, i int, weighted bool) {
	isSplit := followsLabel(ts, i, splitLabels) || ts.at(i-1).isMark("@") || !weighted && isInTriple(ts, i)
	if isSplit {
		w.way.Split = append(w.way.Split, ts[i].number())
	} else if !countsSomethingElse(ts, i) {
		w.Bare = append(w.Bare, ts[i].text)
		w.BareIsNoValue = isInTriple(ts, i) || ts.isCommaBetweenDigits(i-1)
	}
}

// endWay keeps what can be checked. One part alone is a rule that normal form has taken out.
func (w *wayReader) endWay() {
	way, foreign := w.way, w.foreign
	w.way, w.foreign = Way{}, false
	if foreign {
		w.HasRemark = w.HasRemark || !way.isEmpty()
		return
	}
	if len(way.Parts) == 0 { // Two numbers may name two entries, and not a cell.
		for _, pair := range way.Cells {
			w.Pointers = append(w.Pointers, text.Map(pair[:], strconv.Itoa))
		}
	}
	way.OfCell = w.afterSet
	if len(way.Parts) == 3 && way.Parts[0] == w.category {
		way.Parts = way.Parts[1:]
	}
	if len(way.Parts) != 2 {
		way.Parts = nil
	}
	if len(way.Cells) != 2 {
		way.Cells = nil
	}
	if !way.isEmpty() {
		w.Ways = append(w.Ways, way)
	}
}

// isCopy reports whether the notes of an entry begin with a subscript.
func isCopy(notes tokens) bool {
	i := notes.skip(0, func(t token) bool { return t.isMark("_") })
	return notes.at(i).isWhole() && numbersCopy(notes, i)
}

// numbersCopy reports whether a number only tells one copy of a category from another, as in S₁ and S₂.
func numbersCopy(ts tokens, i int) bool {
	if ts.at(i - 1).isMark("_") {
		i--
	}
	return ts.at(i).gap == touching && (i == 0 || ts.at(i-1).kind == categoryToken)
}

// followsLabel reports whether a number follows one of some labels, as in "k=2" or "split at 2".
func followsLabel(ts tokens, i int, labels []string) bool {
	if ts.at(i - 1).isMark("=:") {
		i--
	}
	return ts.at(i - 1).isAny(labels)
}

// isInTriple reports whether a number is the only one in some parentheses that name two parts, as in "(NP, VP, 1)".
func isInTriple(ts tokens, i int) bool {
	const longest = 12
	start, end := i, i
	for start > max(0, i-longest) && !ts[start].isMark("()") {
		start--
	}
	for end < min(len(ts)-1, i+longest) && !ts[end].isMark("()") {
		end++
	}
	if !ts[start].isMark("(") || !ts[end].isMark(")") {
		return false
	}
	inside := ts[start:end]
	parts := sift.Count(inside, func(t token) bool { return t.kind == categoryToken })
	return parts == 2 && sift.Count(inside, token.isWhole) == 1 && !inside.has(arrowToken)
}
