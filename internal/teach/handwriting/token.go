package handwriting

// All but the dotted rules themselves is read as tokens.

import (
	"slices"
	"strconv"
	"strings"

	"chartwalk/grammars"
)

type tokenKind uint8

const (
	noToken tokenKind = iota
	markToken
	numberToken
	wordToken
	arrowToken
	quotedToken   // a word of the sentence, in quotes
	categoryToken // only in CKY's table
	spanToken     // the same: two numbers that name a cell
)

// gap is the space before a token.
type gap uint8

const (
	touching gap = iota
	narrow
	wide // two spaces or more, or the edge of a cell
)

type token struct {
	kind          tokenKind
	gap           gap
	symbol        grammars.Symbol // of a category
	text          string
	first, second int32 // of a span
}

// tokens may be asked for one past either end.
type tokens []token

func (ts tokens) at(i int) token {
	if i < 0 || i >= len(ts) {
		return token{gap: wide}
	}
	return ts[i]
}

// index returns that of the first token of some kind or, if there is none, the number of tokens.
func (ts tokens) index(kind tokenKind) int {
	return ts.skip(0, func(t token) bool { return t.kind != kind })
}

func (ts tokens) has(kind tokenKind) bool { return ts.index(kind) < len(ts) }

// skip returns the index of the first token, from some index on, that is not to be skipped.
func (ts tokens) skip(i int, skipped func(token) bool) int {
	for i < len(ts) && skipped(ts[i]) {
		i++
	}
	return i
}

// isCommaBetweenDigits reports whether a token is the comma of "1,2", which may be a pair or a decimal.
func (ts tokens) isCommaBetweenDigits(i int) bool {
	comma, next := ts.at(i), ts.at(i+1)
	isOnePiece := comma.gap == touching && next.gap == touching
	return isOnePiece && comma.isMark(",") && ts.at(i-1).isWhole() && next.isWhole()
}

func (ts tokens) String() string {
	var b strings.Builder
	for _, t := range ts {
		if t.gap != touching {
			b.WriteByte(' ')
		}
		b.WriteString(t.text)
	}
	return b.String()
}

const (
	openers = "[(<{⟨"
	closers = "])>}⟩"
)

// isMark reports whether a token is one of some characters.
func (t token) isMark(marks string) bool {
	return t.kind == markToken && strings.Contains(marks, t.text)
}

// nest returns how many parentheses are open after a token, given how many were before it.
func (t token) nest(depth int) int {
	switch {
	case t.isMark("("):
		return depth + 1
	case t.isMark(")"):
		return max(depth-1, 0)
	}
	return depth
}

// is reports whether a token is some word, in any case.
func (t token) is(word string) bool { return t.kind == wordToken && strings.EqualFold(t.text, word) }

func (t token) isAny(words []string) bool {
	return t.kind == wordToken && slices.ContainsFunc(words, t.is)
}

// isWhole reports whether a token is a whole number, and small enough to be a position.
func (t token) isWhole() bool {
	const mostDigits = 9
	return t.kind == numberToken && len(t.text) <= mostDigits && digitsAt(t.text, 0) == len(t.text)
}

func (t token) number() int {
	n, _ := strconv.Atoi(t.text) // It is whole.
	return n
}
