package handwriting

// The names of CKY's cells: [0,2], T[0][2], X₁₂, or two numbers beside a category.

import (
	"strings"
	"unicode/utf8"
)

func newSpan(first, second int, written tokens) token {
	return token{
		kind:   spanToken,
		gap:    written[0].gap,
		text:   strings.TrimSpace(written.String()),
		first:  int32(first),
		second: int32(second),
	}
}

// withSpans makes one token of each pair of numbers in brackets, or in a subscript.
func withSpans(ts tokens) (spanned tokens) {
	for i := 0; i < len(ts); i++ {
		second, inBrackets := ts.bracketedPairAt(i)
		switch {
		case inBrackets:
			spanned = append(spanned, newSpan(ts[i+1].number(), ts[second].number(), ts[i:second+2]))
			i = second + 1
		case ts[i].isMark("_") && ts.isCommaBetweenDigits(i+2):
			spanned = append(spanned, newSpan(ts[i+1].number(), ts[i+3].number(), ts[i:i+4]))
			i += 3
		default:
			spanned = append(spanned, ts[i])
		}
	}
	return spanned
}

// namedSpanAt reads a span with the name of its table, as in V[1,2], X12 or X_1,2. It returns the index after it.
func (ts tokens) namedSpanAt(i int) (name string, span token, end int, ok bool) {
	const longestBeforeDigits = 2
	if ts[i].kind != wordToken && ts[i].kind != categoryToken {
		return "", token{}, 0, false
	}
	name = strings.TrimRight(ts[i].text, "0123456789_")
	index, end := ts.indexAfter(i, name)
	switch {
	case index.kind == spanToken:
		return name, newSpan(int(index.first), int(index.second), ts[i:end]), end, true
	case !index.isWhole() || utf8.RuneCountInString(name) > longestBeforeDigits:
		return "", token{}, 0, false
	case ts.at(end).isMark(",") && ts.at(end+1).isWhole() && ts.at(end+1).gap == touching:
		return name, newSpan(index.number(), ts[end+1].number(), ts[i:end+2]), end + 2, true
	}
	return name, newSpan(index.number()/10, index.number()%10, ts[i:end]), end, len(index.text) == 2
}

// indexAfter returns the token that touches a name, and the index after that. A category such as X12 has it within.
func (ts tokens) indexAfter(i int, name string) (index token, end int) {
	if digits := strings.TrimPrefix(ts[i].text[len(name):], "_"); digits != "" {
		return token{kind: numberToken, text: digits}, i + 1
	}
	if ts.at(i+1).gap != touching {
		return token{}, i + 1
	}
	at := ts.skip(i+1, func(t token) bool { return t.isMark("_") })
	if ts.at(at).isMark("{") && ts.at(at+2).isMark("}") {
		return ts[at+1], at + 3
	}
	return ts.at(at), at + 1
}

// tableName returns the name that a line's first span has, unless some entry comes before it.
func (ts tokens) tableName() (name string, isCategory bool) {
	for i, t := range ts {
		if name, _, _, ok := ts.namedSpanAt(i); ok {
			return name, t.kind == categoryToken
		}
		if t.kind == categoryToken || t.kind == spanToken {
			break
		}
	}
	return "", false
}

// withNamedSpans makes one token of each span that has a table's name.
func withNamedSpans(ts tokens, table string) (spanned tokens) {
	if table == "" {
		return ts
	}
	inCell := false
	for i := 0; i < len(ts); i++ {
		name, span, end, ok := ts.namedSpanAt(i)
		isEntry := inCell && end == i+1 && !ts.at(end).isMark("=:") // as in X12 = {X10}
		if !ok || name != table || isEntry {
			spanned = append(spanned, ts[i])
			continue
		}
		span.gap = max(span.gap, narrow)
		spanned = append(spanned, span)
		inCell = true
		i = end - 1
	}
	return spanned
}

// withLooseSpans finds spans without brackets of their own, as in "0 2 S", "(S, 0, 2)" or "0 S 2", unless a line's
// first span has some. Only a list of tuples has more than one.
func withLooseSpans(ts tokens) (spanned tokens) {
	first := min(ts.index(categoryToken), ts.index(spanToken))
	if ts.at(first).kind == spanToken || ts.at(first+1).kind == spanToken {
		return ts
	}
	isList := ts.at(0).isMark(openers)
	afterCategory := false
	for i := 0; i < len(ts); i++ {
		if ts[i].kind == spanToken {
			return append(spanned, ts[i:]...)
		}
		replacement, end, ok := ts.looseSpanAt(i, afterCategory)
		if !ok {
			spanned = append(spanned, ts[i])
			if ts[i].kind == categoryToken {
				afterCategory = true
			}
			continue
		}
		spanned = append(spanned, replacement...)
		if !isList {
			return append(spanned, ts[end:]...)
		}
		i = end - 1
	}
	return spanned
}

// looseSpanAt reads "0 2" or "0, S, 2". Of three numbers before any category, the first numbers the line.
func (ts tokens) looseSpanAt(i int, afterCategory bool) (replacement tokens, end int, ok bool) {
	if !ts[i].isWhole() {
		return nil, 0, false
	}
	if second, ok := ts.pairAt(i); ok && !ts.endsName(i) {
		_, numbersLine := ts.pairAt(second)
		if numbersLine && !afterCategory {
			return nil, 0, false
		}
		return tokens{newSpan(ts[i].number(), ts[second].number(), ts[i:second+1])}, second + 1, true
	}
	isComma := func(t token) bool { return t.isMark(`,'"`) }
	name := ts.skip(i+1, isComma)
	second := ts.skip(name+1, isComma)
	_, isPair := ts.pairAt(second)
	goesOnWithList := ts.at(second+1).isMark(",") && ts.at(second+2).kind == categoryToken
	isValue := ts.at(i-1).kind == categoryToken || goesOnWithList // as in "A 1, B 1"
	isTriple := ts.at(name).kind == categoryToken && ts.at(second).isWhole()
	if !isTriple || isPair || isValue {
		return nil, 0, false
	}
	span := newSpan(ts[i].number(), ts[second].number(), ts[i:i+1])
	return tokens{span, ts[name]}, second + 1, true
}
