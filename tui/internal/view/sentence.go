package view

// Above every view stands the sentence, with each word between its two positions.
// A bracket under it shows which words the step is about, or an arrow which position.
//
//	0 the 1 cat 2 purrs 3        0 the 1 cat 2 purrs 3
//	╰────NP─────╯                            ↑ VP?

import (
	"fmt"
	"slices"
	"strconv"
	"unicode"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

const (
	// usualSentenceHeight is a row for the words and positions, and a row for the bracket.
	usualSentenceHeight = 2
	// maxWordLength is how much of a word is shown.
	maxWordLength = 24
	// noPosition is both ends of a Span that has no bracket.
	noPosition = -1
)

// Span is the words to bracket under the sentence. If From and To are -1, there is no bracket.
type Span struct {
	From, To int
	Label    Remark
	ByWords  bool // number the words, from 1, and not the positions
}

// CurrentSpan returns the words that the selected or current step is about, labelled with what happens to them.
func CurrentSpan(s Scene) Span {
	kind := s.Run.Kind(s.SelectedOrCurrent())
	role := roleOf(kind)
	if kind == trace.Done && s.Run.Outcome() == trace.Rejected {
		role = screen.Bad
	}
	from, to, label := focusSpan(s)
	return Span{
		From:    from,
		To:      to,
		Label:   Remark{Text: label, Role: role},
		ByWords: s.Method.Convention == trace.Hopcroft, // That style of CKY table names its cells by word numbers.
	}
}

// focusSpan returns the ends and the label of that span. A category that is still being looked for has a "?".
func focusSpan(s Scene) (from, to int, label string) {
	step := s.SelectedOrCurrent()
	item, _ := s.Run.Item(step) // It is used only for a selected item and for a clash, and both have one.
	if s.selectsItem() {
		return item.From, item.To, s.Grammar.Label(s.categoryOf(item))
	}
	category, from := s.Run.Subject(step) // the category that the step is about, and where it begins
	to = s.Run.Position(step)
	name := s.Grammar.Label(category)
	switch e := s.Run.Event(step); e.Kind {
	case trace.Read, trace.Split:
		return e.From, to, ""
	case trace.Scan:
		if e.OK {
			return e.From, to, ""
		}
		return to, to, text.Quote(e.Word) + "? no"
	case trace.Clash:
		return item.From, to, "clash"
	case trace.Result, trace.Replay, trace.Store, trace.Begin, trace.Combine, trace.Reduce:
		return from, to, name
	case trace.Done:
		if e.Accepted {
			return 0, len(s.Run.Words()), name
		}
		if s.knowsWhereStuck() {
			stuck := s.focusPosition()
			return stuck, stuck, "stuck"
		}
		return noPosition, noPosition, ""
	}
	return from, to, name + "?"
}

// SentenceHeight returns the rows that DrawSentence needs. If some words
// could be taken for positions, the words get a row of their own.
func SentenceHeight(words []string) int {
	const maxWordsSearched = 100
	if slices.ContainsFunc(atMost(maxWordsSearched, words), beginsWithDigit) {
		return usualSentenceHeight + 1
	}
	return usualSentenceHeight
}

func beginsWithDigit(word string) bool { return unicode.IsDigit(text.FirstRune(word)) }

// wordBesidePosition writes a word for a row that also has positions. A word such as 3 is quoted, '3',
// so that it is not taken for a position.
func wordBesidePosition(word string) string {
	word = text.Shorten(word, maxWordLength)
	if beginsWithDigit(word) {
		return "'" + word + "'"
	}
	return word
}

// DrawSentence writes as much of the sentence as fits, with the end of a span in sight, and brackets the span.
// The words' surprisal goes in the area above, if that has a row.
func DrawSentence(a, above screen.Area, s Scene, span Span) {
	rows := sentenceRows{words: a.Row(0), positions: a, wordsApart: a.H > usualSentenceHeight}
	if rows.wordsApart {
		rows.positions = a.Sub(0, 1, a.W, usualSentenceHeight)
	}
	first := rows.firstWord(s.Run.Words(), max(span.To, 0))
	left, right, places := rows.draw(s, first, span)
	drawSurprisal(above, s, places)
	if span.From < 0 { // There is no bracket.
		return
	}
	bracketRow := rows.positions.Row(1)
	role := span.Label.Role
	if span.From == span.To {
		bracketRow.Clip(right, 0, role, "↑")
	} else {
		bracketRow.Fill(left, right, 0, role, "─")
		bracketRow.Clip(right, 0, role, "╯")
		if span.From >= first {
			bracketRow.Clip(left, 0, role, "╰")
		}
	}
	bracketRow.Put(labelX(bracketRow, span.Label.Text, left, right), 0, role, span.Label.Text)
}

// labelX returns where to write the label of a bracket whose ends are at left and right: inside
// the bracket if it fits there, or else after it, unless there is room only before it.
func labelX(row screen.Area, label string, left, right int) int {
	width := row.Width(label)
	after := right + 2
	before := left - 1 - width
	switch {
	case width < right-left:
		return (left + right + 1 - width) / 2
	case after+width > row.W && before >= 0:
		return before
	}
	return after
}

// sentenceRows is where the words and the positions are written. Each goes on the first row of its area.
type sentenceRows struct {
	words, positions screen.Area
	wordsApart       bool // those are two rows, and not the same one
}

// spelt returns a word as these rows show it.
func (r sentenceRows) spelt(word string) string {
	if r.wordsApart {
		return text.Shorten(word, maxWordLength)
	}
	return wordBesidePosition(word)
}

// firstWord returns the first word to write, so that a position and a little more is in
// sight. As the position advances, a long sentence moves a few words at a time.
func (r sentenceRows) firstWord(words []string, position int) int {
	const (
		stride   = 4
		reserved = 12 // cells, for the ellipses, the last position and a label
		spaces   = 2  // one after a word's position, and one after the word
	)
	room := r.positions.W - reserved
	first := min(len(words), roundDown(position, stride)+stride)
	for first > 0 {
		previous := first - 1
		width := len(strconv.Itoa(previous)) + r.positions.Width(r.spelt(words[previous])) + spaces
		if width > room {
			break
		}
		room -= width
		first = previous
	}
	return min(first, position)
}

// draw writes the sentence from the position first to the edge of the screen.
// It returns the x of each end of a span, or 0 for an end that is not in sight, and where it put each word.
func (r sentenceRows) draw(s Scene, first int, span Span) (left, right int, places []wordPlace) {
	words := s.Run.Words()
	x := 0
	if first > 0 {
		x = r.positions.Put(0, 0, screen.Faint, "… ")
	}
	for position := first; position <= len(words) && x <= r.positions.W; position++ {
		if position == span.From {
			left = x
		}
		if position == span.To {
			right = x
			if span.ByWords {
				right = max(x-2, 0) // under the last letter of the word before
			}
		}
		hasWord := position < len(words)
		if !span.ByWords {
			x = r.positions.Put(x, 0, screen.Faint, fmt.Sprint(position, " "))
		} else if hasWord {
			x = r.positions.Put(x, 0, screen.Faint, fmt.Sprint(position+1, ":"))
		}
		if hasWord {
			places = append(places, wordPlace{index: position, x: x})
			x = r.drawWord(x, s, position)
		}
	}
	if len(words) == 0 {
		r.positions.Put(x, 0, screen.Faint, "(the empty sentence)")
	}
	return left, right, places
}

// drawWord writes the i-th word at x, and returns the x after it and a space. A word that the grammar
// lacks is shown as bad. If the row has no room for this word or for the next, it ends in an ellipsis.
func (r sentenceRows) drawWord(x int, s Scene, i int) int {
	words := s.Run.Words()
	role := screen.Strong
	if isUnknown := s.Grammar.Matching(words[i]) == nil; isUnknown {
		role = screen.Bad
	}
	end := r.words.Put(x, 0, role, r.spelt(words[i]))
	next := end + 1
	edge := r.words.W
	isHidden := x >= edge
	hidesNext := next >= edge && i+1 < len(words)
	if isHidden || hidesNext {
		r.words.Clip(edge-1, 0, screen.Faint, "…")
	}
	return next
}
