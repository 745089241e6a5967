package handwriting

// A line with a rule in it need be no item. It may list the grammar, or be a sentence about the chart.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
)

// isRemark reports whether a line only speaks of a rule: it lists the grammar, or is plainly a sentence.
func (r *itemReader) isRemark(d itemDraft, s string) bool {
	if slices.ContainsFunc(d.before, r.isProseWord) {
		return true
	}
	if !d.isDotted() && r.showsParse(s) {
		return true
	}
	followsWords := slices.ContainsFunc(d.before, func(t token) bool { return r.isPlainWord(t) || t.isAny(sourceWords) })
	endsInFullStop := d.end == len(s) && strings.HasSuffix(s, ".") && !strings.HasSuffix(s, " .")
	if followsWords && endsInFullStop && !hasSpan(d.before) {
		return true
	}
	if p, _, err := d.place(placings); err == nil {
		next := p.after.at(p.after.skip(0, func(t token) bool { return t.isMark(closers) }))
		return next.gap == narrow && r.isProseWord(next)
	}
	// A miswritten item with a comment is no sentence. It has its numbers, and no word before it.
	mayBeSentence := d.fault == nil || !d.hasNumbers() || followsWords
	if r.isProse(d.before) || mayBeSentence && r.isProse(slices.Concat(d.before, d.after)) {
		return true
	}
	return !d.hasNumbers() && (followsWords || r.listsRule(d, s))
}

// hasNumbers reports whether a rule that is no item has a span, or an origin under a heading.
func (s surroundings) hasNumbers() bool {
	if hasSpan(s.before) || hasSpan(s.after) || s.isInTupleWithSpan() {
		return true
	}
	if s.fault != nil { // Its right side, with the dot, is among the tokens after it.
		dot := slices.IndexFunc(s.after, func(t token) bool { return t.isMark(".*•·∙●") })
		origin := s.numberBefore()
		hasOrigin := origin >= 0 && !s.before.at(origin+1).isMark(".)") // That would number the line.
		if dot >= 0 && (hasOrigin || s.after.hasNumberFrom(dot)) {
			return true
		}
	}
	if s.column == unknown {
		return false
	}
	hasOriginBefore := s.numberBefore() >= 0 && s.dot != noDot // Without a dot, that numbers a rule.
	return s.numberAfter() >= 0 || hasOriginBefore
}

// isInTupleWithSpan reports whether a rule stands in brackets with a pair of numbers, as in "(S → NP VP, 0, 4)".
func (s surroundings) isInTupleWithSpan() bool {
	opened := sift.Count(s.before, func(t token) bool { return t.isMark(openers) })
	closed := sift.Count(s.before, func(t token) bool { return t.isMark(closers) })
	return opened > closed && (s.before.hasTwoNumbers() || s.after.hasTwoNumbers())
}

// hasTwoNumbers reports whether two stand side by side. Their comma is gone if the line has been cut into cells.
func (ts tokens) hasTwoNumbers() bool {
	for i, t := range ts {
		next := ts.skip(i+1, func(t token) bool { return t.isMark(",") })
		if t.isWhole() && ts.at(next).isWhole() {
			return true
		}
	}
	return false
}

// hasNumberFrom reports whether a number that could be a position comes after some token.
func (ts tokens) hasNumberFrom(start int) bool {
	for i := start; i < len(ts); i++ {
		next := ts.at(i + 1)
		isCount := next.kind == wordToken && next.gap == narrow && !isNoteWord(next) // as in "there is 1 parse"
		if ts[i].isWhole() && !isCount {
			return true
		}
	}
	return false
}

// listsRule reports whether a rule without numbers is the grammar's. Above the chart, a full stop or a star need be no dot.
func (r *itemReader) listsRule(d itemDraft, s string) bool {
	isAbove := len(r.drafts) == 0 && d.column == unknown
	switch rest := s[d.end:]; {
	case d.dot != noDot:
		return isAbove && strings.HasSuffix(s, ".")
	case d.fault != nil && (hasDot(rest) || strings.Contains(rest, " * ")):
		return isAbove && strings.Contains(rest, " | ")
	}
	return true
}

func hasDot(s string) bool {
	return strings.Contains(s, " . ") || strings.ContainsAny(s, "•·∙●")
}

// isInSentence reports whether words lead up to an item, or run on from it. A comment is set off from it.
func (r *Reader) isInSentence(d itemDraft) bool {
	if r.isProse(d.before) {
		return true
	}
	if d.fault != nil {
		return false
	}
	rest := slices.Clip(d.after)
	for _, cited := range d.cited {
		rest = append(rest, cited.after...)
	}
	isFramed := slices.ContainsFunc(d.before, r.isPlainWord) && rest.at(len(rest)-1).isMark(".")
	if isFramed {
		return r.isProse(slices.Concat(d.before, rest))
	}
	isSpan := func(t token) bool { return t.kind != wordToken && t.gap != wide && !t.isMark("#/-") }
	next := d.after.at(d.after.skip(0, isSpan))
	runsOn := next.gap == narrow && r.isPlainWord(next)
	return runsOn && r.isProse(d.after)
}

// dropProse passes over the items that stand in sentences. Where many do, those are the words of a program's log.
func (r *itemReader) dropProse() {
	const few = 3
	wordy := sift.Count(r.drafts, func(d itemDraft) bool { return d.wordy })
	isLog := wordy > max(few, len(r.drafts)/5) || wordy == len(r.drafts)
	if wordy == 0 || isLog {
		return
	}
	drafts, entries := r.drafts, r.Entries
	r.drafts, r.Entries = nil, nil
	for i, d := range drafts {
		line := Line{entries[i].Line, entries[i].Text}
		if d.wordy {
			r.doubt(line)
		} else {
			r.add(d, line)
		}
	}
}
