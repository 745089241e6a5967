package handwriting

// A line of CKY's table may name several cells, before or after their entries.

import "slices"

// statement is a cell's name, and what is said to be in the cell.
type statement struct {
	span token
	rest tokens
}

// statements cuts a line into those of its cells. A sentence about the table has none.
func (r *Reader) statements(ts tokens) []statement {
	span := slices.IndexFunc(ts, func(t token) bool { return t.kind == spanToken })
	if span < 0 {
		return nil
	}
	name := ts.skip(0, func(t token) bool { return t.kind != categoryToken })
	isUnknownFirst := name == len(ts) && r.looksLikeCategory(ts.at(span-1)) && !slices.ContainsFunc(ts[span:], r.looksLikeCategory)
	if name < span || isUnknownFirst {
		if slices.ContainsFunc(ts, r.isProseWord) || r.isProse(ts[:span]) {
			return nil
		}
		return namesFirst(ts[min(name, span-1):])
	}
	if r.isProse(ts[:span]) || name < len(ts) && r.isProse(ts[:name]) {
		return nil
	}
	return spansFirst(ts[span:])
}

// spansFirst cuts "[0,1] A B [1,2] C". A span that a back-pointer cites begins no statement.
func spansFirst(ts tokens) []statement {
	statements := []statement{{span: ts[0]}}
	depth, citing := 0, false // the span before was a first part
	for i := 1; i < len(ts); i++ {
		t, last := ts[i], &statements[len(statements)-1]
		isCited := false
		if t.kind == spanToken {
			isFirstPart := t.first == last.span.first && t.second < last.span.second
			followsPart := t.gap == touching && ts[i-1].kind == categoryToken
			isCited = depth > 0 || citing || isFirstPart || followsPart
			citing = isFirstPart && !citing
		}
		opensNextTuple := t.isMark("(") && ts.at(i-2).isMark(")") && ts.at(i+1).kind == spanToken
		switch {
		case t.kind == spanToken && !isCited:
			statements = append(statements, statement{span: t})
		case !opensNextTuple:
			depth = t.nest(depth)
			last.rest = append(last.rest, t)
		}
	}
	return statements
}

// namesFirst cuts "A, B [0,1], C [1,2]". A category after a span begins the next statement, unless it is in a note.
func namesFirst(ts tokens) (statements []statement) {
	var s statement
	depth, inClause := 0, false
	for i, t := range ts {
		hasSpan := s.span.kind == spanToken
		if t.kind == categoryToken && hasSpan && depth == 0 && !inClause {
			statements, s = append(statements, s), statement{}
			hasSpan = false
		}
		switch {
		case t.kind == spanToken && !hasSpan && depth == 0 && (!inClause || t.gap != touching):
			s.span, inClause = t, false
			continue
		case t.isMark("(") && hasSpan && ts.at(i-1).isMark(","): // It opens the next tuple.
			continue
		case t.kind == arrowToken || t.isAny(sourceWords) || t.isMark(":=") && ts.at(i+1).kind == categoryToken:
			inClause = true
		case t.isMark(",;\n"):
			inClause = false
		}
		depth = t.nest(depth)
		s.rest = append(s.rest, t)
	}
	if s.span.kind == spanToken {
		return append(statements, s)
	}
	if len(statements) > 0 { // What is left is about the last.
		last := &statements[len(statements)-1]
		last.rest = slices.Concat(last.rest, tokens{{kind: arrowToken}}, s.rest)
	}
	return statements
}
