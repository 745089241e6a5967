package handwriting

// A line of CKY's table may name several cells, before or after their entries.

import "slices"

// statement is a cell's name, and what is said to be in the cell.
type statement struct {
	span token
	rest tokens
}

func (s statement) hasSpan() bool { return s.span.kind == spanToken }

// statements cuts a line into those of its cells. A sentence about the table has none.
func (r *Reader) statements(ts tokens) []statement {
	span, name := ts.index(spanToken), ts.index(categoryToken)
	if span == len(ts) || r.isProse(ts[:span]) {
		return nil
	}
	hasCategory := name < len(ts)
	if !hasCategory && r.endsInUnknownName(ts, span) {
		name = span - 1
	}
	if name < span {
		if slices.ContainsFunc(ts, r.isProseWord) {
			return nil
		}
		return namesFirst(ts[name:])
	}
	if rest := ts[span+1:]; beginsEmpty(rest) && r.isProse(rest) { // The rest says why.
		return []statement{{span: ts[span]}}
	}
	if hasCategory && r.isProse(ts[:name]) {
		return nil
	}
	return spansFirst(ts[span:])
}

// endsInUnknownName reports whether what may be a category stands just before a span, and none after it.
func (r *Reader) endsInUnknownName(ts tokens, span int) bool {
	return r.looksLikeCategory(ts.at(span-1)) && !slices.ContainsFunc(ts[span:], r.looksLikeCategory)
}

// spansFirst cuts "[0,1] A B [1,2] C". A span that a back-pointer cites begins no statement.
func spansFirst(ts tokens) []statement {
	statements := []statement{{span: ts[0]}}
	depth := 0
	awaitsSecondPart := false
	for i := 1; i < len(ts); i++ {
		t := ts[i]
		last := &statements[len(statements)-1]
		if t.isMark("(") && ts.at(i-2).isMark(")") && ts.at(i+1).kind == spanToken {
			continue // It opens the next tuple.
		}
		if t.kind == spanToken {
			isNextSet := ts.isBetweenSets(i)
			isFirstPart := t.first == last.span.first && t.second < last.span.second && !isNextSet
			followsPart := t.gap == touching && ts[i-1].kind == categoryToken
			isNote := t.text[0] == '(' && (last.span.text[0] != '(' || i+1 == len(ts)) // as in "[2,7] NP (9, 12)"
			isOfPart := isFirstPart || awaitsSecondPart || followsPart
			isCited := depth > 0 || isNote || isOfPart
			awaitsSecondPart = isFirstPart && !awaitsSecondPart
			if !isCited {
				statements = append(statements, statement{span: t})
				continue
			}
		}
		depth = t.nest(depth)
		last.rest = append(last.rest, t)
	}
	return statements
}

// isBetweenSets reports whether a token follows one set and names another, as X12 does in "{A}, X12 = {B}".
func (ts tokens) isBetweenSets(i int) bool {
	before := i - 1
	if ts.at(before).isMark(",;") {
		before--
	}
	return ts.at(before).isMark("}") && ts.at(i+1).isMark("=:") && ts.at(i+2).isMark("{")
}

// namesFirst cuts "A, B [0,1], C [1,2]". A category after a span begins the next statement, unless it is in a note.
func namesFirst(ts tokens) (statements []statement) {
	var current statement
	depth := 0
	inClause := false
	for i, t := range ts {
		inNote := depth > 0 || inClause
		if t.kind == categoryToken && current.hasSpan() && !inNote {
			statements = append(statements, current)
			current = statement{}
		}
		isCited := depth > 0 || inClause && t.gap == touching // as in "S → A[0,1] B[1,2] [0,2]"
		switch {
		case t.kind == spanToken && !current.hasSpan() && !isCited:
			current.span = t
			inClause = false
			continue
		case t.isMark("(") && current.hasSpan() && ts.at(i-1).isMark(","):
			continue // It opens the next tuple.
		case ts.opensClause(i):
			inClause = true
		case t.isMark(",;\n"):
			inClause = false
		}
		depth = t.nest(depth)
		current.rest = append(current.rest, t)
	}
	if current.hasSpan() {
		return append(statements, current)
	}
	if len(statements) > 0 { // What is left is about the last.
		last := &statements[len(statements)-1]
		last.rest = slices.Concat(last.rest, tokens{{kind: arrowToken}}, current.rest)
	}
	return statements
}
