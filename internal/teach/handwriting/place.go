package handwriting

// Which of the numbers around a dotted rule are its span? The rest are its own number, and its notes.

import (
	"errors"
	"slices"

	"chartwalk/internal/index/spell"
)

// surroundings are a rule, what stands on each side of it, and the number of the heading above it.
type surroundings struct {
	found
	before, after tokens
	column        int
}

// placement is the two numbers of a span as they are written, and the tokens that are left.
type placement struct {
	first, second int
	only          lone
	before, after tokens
}

// lone says which number was written, if a prediction has only one.
type lone uint8

const (
	both lone = iota
	loneOrigin
	loneEnd
)

func (p placement) span(numbering spell.Numbering) (from, to int) {
	from, to = numbering.Span(p.first, p.second)
	switch p.only {
	case loneOrigin:
		return from, from
	case loneEnd:
		return to, to
	}
	return from, to
}

// A placing is one place where a span may stand.
type placing func(surroundings) (placement, bool)

// placings are tried in this order, unless a file is better explained with another of them first.
var placings = []placing{
	bracketedBefore, pairAfter, bracketedAround, originAfter, pairBefore, originBefore, oneOnEachSide, bracketedLater, predictedAt,
}

var (
	errNoDot    = errors.New("it has no dot, to show how much of the rule is matched")
	errNoOrigin = errors.New("it does not say where it begins: add its span, such as [0,1]")
	errNoEnd    = errors.New("it does not say where it ends: add its span, such as [0,1], or put it under a heading such as Chart[1]")
)

// place returns the first placement that some placings find and which of them finds it, or why this is no item.
func (s surroundings) place(placings []placing) (p placement, which int, err error) {
	if s.fault != nil {
		return p, 0, s.fault
	}
	if s.dot == noDot {
		return p, 0, errNoDot
	}
	for i, place := range placings {
		if found, ok := place(s); ok {
			return found, i, nil
		}
	}
	if s.numberAfter() >= 0 || s.numberBefore() >= 0 {
		return p, 0, errNoEnd
	}
	return p, 0, errNoOrigin
}

func joinsPair(t token) bool { return t.isMark(`,;:|"=-–—.…`) || t.isAny(endLabels) }

// pairAt reads "0,1", "0..1", "0 to 1" or "0][1", and returns the index of its second number.
func (ts tokens) pairAt(i int) (second int, ok bool) {
	if !ts.at(i).isWhole() {
		return 0, false
	}
	second = ts.skip(i+1, joinsPair)
	if ts.at(i+1).isMark("]") && ts.at(i+2).isMark("[") && ts.at(i+2).gap == touching {
		second = i + 3
	}
	isNumbering := second == i+2 && ts.at(i+1).isMark(".") // as in "7. 0"
	return second, ts.at(second).isWhole() && !isNumbering
}

// bracketedPairAt is pairAt for a pair in brackets, from its opening one.
func (ts tokens) bracketedPairAt(i int) (second int, ok bool) {
	if !ts.at(i).isMark(openers) {
		return 0, false
	}
	second, ok = ts.pairAt(i + 1)
	return second, ok && ts.at(second+1).isMark(closers)
}

// endsName reports whether a number is the end of a name, as in S12.
func (ts tokens) endsName(i int) bool {
	if ts.at(i).kind != numberToken {
		return false
	}
	if ts.at(i - 1).isMark("_") {
		i--
	}
	return ts.at(i).gap == touching && ts.at(i-1).kind == wordToken
}

// numberAfter returns the index of the number that comes next after the rule, or -1.
func (s surroundings) numberAfter() int {
	i := s.after.skip(0, func(t token) bool { return t.kind == markToken && !t.isMark("#") || t.isAny(startLabels) })
	if s.after.at(i).text == "S" && s.after.at(i+1).isMark("([") { // An origin may be named as a set.
		i += 2
	}
	if !s.after.at(i).isWhole() {
		return -1
	}
	return i
}

// numberBefore returns the index of the number that comes last before the rule, or -1.
func (s surroundings) numberBefore() int {
	i := len(s.before) - 1
	for i >= 0 && (s.before[i].kind == markToken || operationOf(s.before[i]) != "") {
		i--
	}
	if !s.before.at(i).isWhole() {
		return -1
	}
	return i
}

// pairStart returns where the pair that comes last before the rule begins, or -1.
func (s surroundings) pairStart() int {
	const longestJoin = 5
	last := s.numberBefore()
	for i := last - 1; i >= max(0, last-longestJoin); i-- {
		if second, ok := s.before.pairAt(i); ok && second == last && !s.before.endsName(i) {
			return i
		}
	}
	return -1
}

// pairBefore: 0 1 S → NP • VP
func pairBefore(s surroundings) (placement, bool) {
	i, last := s.pairStart(), s.numberBefore()
	if i < 0 {
		return placement{}, false
	}
	return placement{s.before[i].number(), s.before[last].number(), both, slices.Concat(s.before[:i], s.before[last+1:]), s.after}, true
}

// bracketedBefore: [0,1] S → NP • VP
func bracketedBefore(s surroundings) (placement, bool) {
	if _, ok := s.before.bracketedPairAt(s.pairStart() - 1); !ok {
		return placement{}, false
	}
	return pairBefore(s)
}

// pairAfter: S → NP • VP [0,1]
func pairAfter(s surroundings) (placement, bool) {
	i := s.numberAfter()
	second, ok := s.after.pairAt(i)
	if !ok {
		return placement{}, false
	}
	return placement{s.after[i].number(), s.after[second].number(), both, s.before, s.after[second+1:]}, true
}

// bracketedLater: S → NP • VP completer (3, 4) [0,1]
func bracketedLater(s surroundings) (placement, bool) {
	for i := len(s.after) - 1; i >= 0; i-- {
		if second, ok := s.after.bracketedPairAt(i); ok && s.after[i].isMark("[") {
			return placement{s.after[i+1].number(), s.after[second].number(), both, s.before, slices.Concat(s.after[:i], s.after[second+2:])}, true
		}
	}
	return placement{}, false
}

// oneOnEachSide: 0 S → NP • VP 1
func oneOnEachSide(s surroundings) (placement, bool) {
	i, j := s.numberBefore(), s.numberAfter()
	if i < 0 || j < 0 || s.before.at(i+1).isMark(".)") {
		return placement{}, false
	}
	a, b := s.before[i].number(), s.after[j].number()
	return placement{min(a, b), max(a, b), both, s.before[:i], s.after[j+1:]}, true
}

// bracketedAround: [0, S → NP • VP, 1]
func bracketedAround(s surroundings) (placement, bool) {
	i := s.numberBefore()
	if !s.before.at(i-1).isMark(openers) || !s.before.at(i+1).isMark(",") || s.after.at(0).isMark(closers) {
		return placement{}, false
	}
	return oneOnEachSide(s)
}

// originAfter: S → NP • VP (0), under a heading
func originAfter(s surroundings) (placement, bool) {
	i := s.numberAfter()
	if i < 0 || s.column == unknown {
		return placement{}, false
	}
	return placement{s.after[i].number(), s.column, both, s.before, s.after[i+1:]}, true
}

// originBefore: 0 S → NP • VP, under a heading
func originBefore(s surroundings) (placement, bool) {
	i := s.numberBefore()
	if i < 0 || s.column == unknown || s.before.at(i+1).isMark(".") || s.before.endsName(i) {
		return placement{}, false
	}
	return placement{s.before[i].number(), s.column, both, s.before[:i], s.after}, true
}

// predictedAt: S → • NP VP, with only a heading or only an origin
func predictedAt(s surroundings) (placement, bool) {
	if s.dot != 0 {
		return placement{}, false
	}
	if s.column != unknown {
		return placement{s.column, s.column, loneEnd, s.before, s.after}, true
	}
	s.column = 0
	p, ok := originAfter(s)
	if !ok {
		p, ok = originBefore(s)
	}
	p.second, p.only = p.first, loneOrigin
	return p, ok
}
