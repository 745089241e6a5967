package view

import (
	"fmt"
	"slices"
	"unicode"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

// span returns the words that the selection or the step is about, and a label for them.
func span(s Scene) (from, to int, label string) {
	step := s.Subject()
	category, from := s.Run.Subject(step)
	to, label = s.Run.Position(step), s.Grammar.Label(category)
	item, _ := s.Run.Item(step)
	switch e := s.Run.Event(step); {
	case s.Selected != 0 && s.Run.Makes(step):
		return item.From, item.To, s.Grammar.Label(s.Grammar.Rules()[item.Rule].Category)
	case e.Kind == trace.Scan && e.OK || e.Kind == trace.Read || e.Kind == trace.Split:
		return e.From, to, ""
	case e.Kind == trace.Scan:
		return to, to, text.Quote(e.Word) + "? no"
	case e.Kind == trace.Clash:
		return item.From, to, "clash"
	case e.Accepted:
		return 0, len(s.Run.Words()), label
	case e.Kind == trace.Done && s.knowsWhereStuck():
		return s.focusPosition(), s.focusPosition(), "stuck"
	case e.Kind == trace.Done:
		return -1, -1, ""
	case e.Kind == trace.Result || e.Kind == trace.Replay || e.Kind == trace.Store || e.Kind == trace.Begin || e.Kind == trace.Combine || e.Kind == trace.Reduce:
		return from, to, label
	}
	return from, to, label + "?"
}

// SentenceHeight returns the rows that DrawSentence takes. Words that look like positions get a row apart from them.
func SentenceHeight(words []string) int {
	const searched = 100
	if slices.ContainsFunc(words[:min(len(words), searched)], isNumeral) {
		return 3
	}
	return 2
}

func isNumeral(word string) bool { return unicode.IsDigit(text.FirstRune(word)) }

// Span is some words to bracket under the sentence, or none if it is below 0.
type Span struct {
	From, To int
	Label    Remark
	ByWords  bool // the words are numbered, from 1, and not the positions
}

// CurrentSpan is what the selection or the step is about.
func CurrentSpan(s Scene) Span {
	from, to, label := span(s)
	role := roleOf(s.Run.Kind(s.Subject()))
	if s.Run.Kind(s.Subject()) == trace.Done && s.Run.Outcome() == trace.Rejected {
		role = screen.Bad
	}
	return Span{from, to, Remark{label, role}, s.Method.Convention == trace.Hopcroft}
}

// DrawSentence writes the words between their positions, and brackets a span below.
func DrawSentence(a screen.Area, s Scene, bracket Span) {
	words, from, to, label, role := s.Run.Words(), bracket.From, bracket.To, bracket.Label.Text, bracket.Label.Role
	top := a.Row(0)
	word := func(i int) string { return rulerWord(words[i]) }
	if a.H > 2 {
		a, word = a.Sub(0, 1, a.W, 2), func(i int) string { return text.Shorten(words[i], 24) }
	}
	first := firstWord(max(to, 0), len(words), a.W-12, func(i int) int { return a.Width(word(i)) + len(fmt.Sprint(i)) + 2 })
	x, left, right := 0, 0, 0
	if first > 0 {
		x = a.Put(0, 0, screen.Faint, "… ")
	}
	for i := first; i <= len(words) && x <= a.W; i++ {
		if i == from {
			left = x
		}
		number, end := fmt.Sprint(i, " "), x
		if bracket.ByWords {
			number, end = fmt.Sprint(i+1, ":"), max(x-2, 0)
		}
		if i == to {
			right = end
		}
		if i < len(words) || !bracket.ByWords {
			x = a.Put(x, 0, screen.Faint, number)
		}
		if i == len(words) {
			break
		}
		wordRole := screen.Strong
		if s.Grammar.Matching(words[i]) == nil {
			wordRole = screen.Bad
		}
		isHidden := x >= a.W
		x = top.Put(x, 0, wordRole, word(i)) + 1
		if hidesNext := x >= a.W && i+1 < len(words); isHidden || hidesNext {
			top.Clip(a.W-1, 0, screen.Faint, "…")
		}
	}
	if len(words) == 0 {
		a.Put(x, 0, screen.Faint, "(the empty sentence)")
	}
	if from < 0 {
		return
	}
	if from == to {
		a.Clip(right, 1, role, "↑")
	} else {
		a.Fill(left, right, 1, role, "─")
		a.Clip(right, 1, role, "╯")
		if from >= first {
			a.Clip(left, 1, role, "╰")
		}
	}
	switch width := a.Width(label); {
	case width < right-left:
		a.Put((left+right+1-width)/2, 1, role, label)
	case right+2+width > a.W && left > width:
		a.Put(left-1-width, 1, role, label)
	default:
		a.Put(right+2, 1, role, label)
	}
}

// rulerWord writes a word that stands beside a position.
func rulerWord(word string) string {
	if word = text.Shorten(word, 24); isNumeral(word) {
		return "'" + word + "'"
	}
	return word
}

// firstWord returns where a long sentence is cut so that a position shows. It moves a few words at a time.
func firstWord(position, words, room int, width func(word int) int) int {
	const stride = 4
	first := min(words, (position/stride+1)*stride)
	for first > 0 && width(first-1) <= room {
		first--
		room -= width(first)
	}
	return min(first, position)
}
