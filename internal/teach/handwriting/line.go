package handwriting

// A line may have several items. It may also quote one in a note.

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
		hasNumber := slices.ContainsFunc(slices.Concat(first.before, first.after), token.isWhole)
		if first.isDotted() && hasNumber { // It may be a line of a program's log.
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
