package handwriting

// A line may have several items. It may also quote one in a note, list the grammar, or be a sentence about the chart.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/sift"
)

// readRules reads the items of a line.
func (r *itemReader) readRules(s string, rules []found, line Line, column *int) {
	before := r.lex(s[:rules[0].start])
	if heading, rest, ok := leadingHeading(before, len(rules) > 1); ok {
		*column, before = heading, rest
	}
	drafts := r.draftsOf(s, rules, before, r.answerBlank(before, *column))
	if first := drafts[0]; r.isRemark(first, s) {
		if first.isDotted() && slices.ContainsFunc(first.after, token.isWhole) { // It may be a line of a program's log.
			r.doubt(line)
		} else {
			r.passOver(line)
		}
		return
	}
	for _, d := range drafts {
		d.wordy = r.isInSentence(d)
		if len(drafts) > 1 {
			line.Text = strings.Trim(d.before.String()+" "+s[d.start:d.end]+d.after.String(), " ,;")
		}
		r.add(d, line)
	}
}

// answerBlank returns the column of a line. Below a worksheet, that of an answer is the column of the blank whose number it has.
func (r *itemReader) answerBlank(before tokens, column int) int {
	i := before.index(numberToken)
	number := before.at(i).text
	blankColumn, isBlank := r.blanks[number]
	if !isBlank || !before.at(i+1).isMark(".)") {
		return column
	}
	delete(r.blanks, number)
	if blankColumn == unknown {
		return column
	}
	return blankColumn
}

// draftsOf gives each rule of a line the tokens around it. Once a note has begun, the rules that follow are only quoted.
func (r *Reader) draftsOf(s string, rules []found, before tokens, column int) (drafts []itemDraft) {
	numbersBefore, inNote := sift.Count(before, token.isWhole), false
	for i, rule := range rules {
		isLast, end := i+1 == len(rules), len(s)
		if !isLast {
			end = rules[i+1].start
		}
		around := surroundings{rule, before, r.lex(s[rule.end:end]), column}
		before = nil
		if inNote {
			last := &drafts[len(drafts)-1]
			last.cited = append(last.cited, around)
			continue
		}
		inNote = beginsNote(around.after)
		if !inNote && !isLast {
			around.after, before = divide(around.after, numbersBefore)
		}
		drafts = append(drafts, itemDraft{surroundings: around})
	}
	shareSurroundings(drafts)
	shareOperation(drafts)
	return drafts
}

// shareSurroundings gives each of some alternatives what stands before the first of them, and after the last.
func shareSurroundings(drafts []itemDraft) {
	for i := 1; i < len(drafts); i++ {
		if drafts[i].isAlternative {
			drafts[i].before = drafts[i-1].before
		}
	}
	for i := len(drafts) - 1; i > 0; i-- {
		if drafts[i].isAlternative {
			drafts[i-1].after = drafts[i].after
		}
	}
}

// shareOperation gives all the items of a line such as "predict: …" its operation.
func shareOperation(drafts []itemDraft) {
	label := drafts[0].before
	if operationOf(label.at(0)) == "" || !label.at(1).isMark(":") {
		return
	}
	for i := 1; i < len(drafts); i++ {
		drafts[i].before = slices.Concat(label[:2], drafts[i].before)
	}
}

// beginsNote reports whether what stands between two rules makes the second part of a note. It is read from the right.
func beginsNote(between tokens) bool {
	for i, t := range slices.Backward(between) {
		followsOperation := t.gap == wide && t.kind != wordToken && operationOf(between.at(i-1)) != ""
		if t.isMark(";") || followsOperation {
			return false
		}
		isLabel := isSpanLabel(t) || between.endsName(i+1)
		if t.isMark("#/") || t.kind == arrowToken || t.kind == wordToken && !isLabel {
			return true
		}
		if t.isAny(sourceWords) && !between.at(i+1).isWhole() {
			return true
		}
	}
	return false
}

// divide shares out what stands between two items. The second has as many numbers before it as the line's first had.
func divide(between tokens, numbersBefore int) (after, before tokens) {
	cut := len(between)
	for ; cut > 0 && numbersBefore > 0; cut-- {
		if between[cut-1].isWhole() {
			numbersBefore--
		}
	}
	for between.at(cut-1).isMark(openers) || between.endsName(cut) {
		cut--
	}
	return between[:cut], between[cut:]
}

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
	if p, err := d.place(placings); err == nil {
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
	if hasSpan(s.before) || hasSpan(s.after) {
		return true
	}
	if s.fault != nil { // Its right side, with the dot, is among the tokens after it.
		dot := slices.IndexFunc(s.after, func(t token) bool { return t.isMark(".*•·∙●") })
		if dot >= 0 && s.after.hasNumberFrom(dot) {
			return true
		}
	}
	if s.column == unknown {
		return false
	}
	hasOriginBefore := s.numberBefore() >= 0 && s.dot != noDot // Without a dot, that numbers a rule.
	return s.numberAfter() >= 0 || hasOriginBefore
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
