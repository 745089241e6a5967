package handwriting

// A cell may show how it was worked out, or have a comment. Both name categories that are not its entries.

import "slices"

// withoutWorking returns the tokens of a cell's result, with a token for each letter of "SAC".
func (r *Reader) withoutWorking(ts tokens) (result tokens) {
	ts = finalSet(ts)
	for i := 0; i < len(ts); i++ {
		letters := r.joinedLetters(ts[i])
		switch {
		case letters == nil:
			result = append(result, ts[i])
		case ts.at(i+1).kind == arrowToken && ts.at(i-1).kind != arrowToken: // as in "AB → S"
			i++
		default:
			result = append(result, letters...)
		}
	}
	return result
}

// finalSet drops what comes before a cell's last set, as in "{A}{B} = {AB} → {S}" or "AB fails, so ∅".
func finalSet(ts tokens) tokens {
	start, depth := 0, 0
	for i, t := range ts {
		depth = t.nest(depth)
		leadsOn := t.isMark("=") || t.kind == arrowToken || t.isAny(concludingWords)
		if depth == 0 && leadsOn && ts.at(i+1).isMark("{∅") {
			start = i + 1
		}
	}
	return ts[start:]
}

// withCommentsAsNotes puts parentheses around a comment that follows an entry, up to the end of its line.
func withCommentsAsNotes(ts tokens) tokens {
	for i := ts.index(categoryToken); i < len(ts); i++ {
		length := ts.commentMarkAt(i)
		if length == 0 {
			continue
		}
		end := ts.skip(i, func(t token) bool { return !t.isMark("\n") })
		opening := tokens{{kind: markToken, gap: narrow, text: "("}}
		closing := tokens{{kind: markToken, text: ")"}}
		return slices.Concat(ts[:i], opening, ts[i+length:end], closing, ts[end:])
	}
	return ts
}

// commentMarkAt returns how many tokens make up a #, %, // or -- that stands between spaces, or 0.
func (ts tokens) commentMarkAt(i int) (length int) {
	next := ts.at(i + 1)
	isDoubled := ts[i].isMark("/-") && next.text == ts[i].text && next.gap == touching
	isPercent := ts[i].isMark("%") && ts[i].gap == narrow && ts.at(i-1).kind == numberToken
	switch {
	case ts[i].gap == touching || ts.at(i-1).kind == arrowToken: // It is a word.
		return 0
	case ts[i].isMark("#%") && next.gap != touching && !isPercent:
		return 1
	case isDoubled && ts.at(i+2).gap != touching && ts.at(i+2).kind != spanToken:
		return 2
	}
	return 0
}

// beginsEmpty reports whether a cell opens with ∅, {} or a word for that.
func beginsEmpty(ts tokens) bool {
	i := ts.skip(0, func(t token) bool { return t.isMark("=:") })
	first := ts.at(i)
	isEmptySet := first.isMark("∅") || first.isMark("{") && ts.at(i+1).isMark("}")
	return isEmptySet || first.isAny(emptyWords)
}
