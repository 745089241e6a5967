// Package handwriting reads charts as people and their programs write them. It is the second stage of marking.
//
// Package markup offers pages of plain cells. Here each page gives drafts: entries whose numbers mean nothing
// yet. A scheme says what they mean, and the scheme that makes most of them true is taken; see choose.go.
package handwriting

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/markup"
	"chartwalk/trace"
)

// Reader reads the charts of one grammar and sentence. Goroutines may share one.
type Reader struct {
	grammar    *grammars.Grammar
	words      []string
	isWord     map[string]bool // of the sentence, in lower case
	categories func() categoryTable
	lookalikes func() []string // what looks like markup in the grammar's symbols

	lexed map[string]tokens // the cells of the file that is being read, which many pages share
}

// NewReader returns a reader for charts of the words.
func NewReader(g *grammars.Grammar, words []string) *Reader {
	r := &Reader{grammar: g, words: words, isWord: map[string]bool{}}
	for _, word := range words {
		r.isWord[strings.ToLower(word)] = true
	}
	r.categories = sync.OnceValue(func() categoryTable { return newCategoryTable(g) })
	r.lookalikes = sync.OnceValue(func() []string { return lookalikesOf(g) })
	return r
}

// inSentence reports whether some text is a word of the sentence, in any case.
func (r *Reader) inSentence(s string) bool { return r.isWord[strings.ToLower(s)] }

func lookalikesOf(g *grammars.Grammar) (lookalikes []string) {
	for _, symbol := range slices.Concat(g.Words(), g.Categories()) {
		if s := markup.Lookalike(symbol); s != "" && !slices.Contains(lookalikes, s) {
			lookalikes = append(lookalikes, s)
		}
	}
	return lookalikes
}

// mayBeAsTyped reports whether some of a file's markup may be a symbol instead.
func (r *Reader) mayBeAsTyped(content string) bool {
	return slices.ContainsFunc(r.lookalikes(), func(s string) bool { return strings.Contains(content, s) })
}

// unknown is a number that the text does not give.
const unknown = -1

var errNoItem = errors.New("an item is a dotted rule and its span, such as S -> NP . VP [0,1]")

// Item reads one item, with its numbers as they are written. Its Rule is spell.Dummy for a dummy start, and its Step is 0.
func (r *Reader) Item(s string) (trace.Item, error) {
	s = text.Normalize(s)
	rules := r.findRules(s, unknown)
	if len(rules) == 0 {
		return trace.Item{}, errNoItem
	}
	rule := rules[0]
	p, _, err := surroundings{rule, r.lex(s[:rule.start]), r.lex(s[rule.end:]), unknown}.place(placings)
	if err != nil {
		return trace.Item{}, err
	}
	return trace.Item{Rule: rule.rule, Dot: rule.dot, From: p.first, To: p.second}, nil
}

// LooksLikeItem reports whether some text has an arrow.
func LooksLikeItem(s string) bool {
	start, _ := findArrow(s, 0, arrows)
	return start >= 0
}

var errNoEdge = errors.New(`name a category or an item, and a span: "NP from 2 to 4", or "S -> NP . VP [0,1]"`)

// Edge reads a category and two numbers, such as "NP from 2 to 4", "[2:4] NP" or "(NP, 2, 4)".
func (r *Reader) Edge(s string) (category grammars.Symbol, from, to int, err error) {
	const longest, mostListed = 300, 12
	ts := r.lexCell(text.Normalize(text.Shorten(s, longest)))
	numbers := sift.Keep(ts, token.isWhole)
	if len(numbers) != 2 {
		return 0, 0, 0, errNoEdge
	}
	if name := ts.at(ts.index(categoryToken)); name.kind == categoryToken {
		return name.symbol, numbers[0].number(), numbers[1].number(), nil
	}
	for _, t := range slices.Backward(ts) {
		if t.kind == wordToken && !isSpanLabel(t) {
			choices := text.Visible(text.List(r.grammar.Categories(), "or", mostListed))
			return 0, 0, 0, fmt.Errorf("no category is called %s: choose %s", text.Quote(t.text), choices)
		}
	}
	return 0, 0, 0, errNoEdge
}
