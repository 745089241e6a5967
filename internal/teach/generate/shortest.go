// Package generate lists the sentences of a grammar.
package generate

import (
	"context"
	"fmt"
	"iter"
	"math/bits"

	"chartwalk/grammars"
	"chartwalk/internal/base/queue"
	"chartwalk/internal/base/text"
)

// maxJoins bounds the phrases tried, and with them time and memory.
const maxJoins = 8_000_000

var (
	// ErrTooLong ends a listing at a sentence past the limit on words.
	ErrTooLong = fmt.Errorf("the next sentence is longer than the limit of %s words", text.Number(grammars.MaxWords))
	// ErrTooMany ends a listing that has used up its memory.
	ErrTooMany = fmt.Errorf("stopped at the limit of %s phrases tried; --random has no such limit", text.Number(maxJoins))
)

// phrase is a string of words, kept as the two phrases that it joins. Phrases are
// told apart by a polynomial hash, so joining and comparing take constant time.
type phrase struct {
	left, right *phrase
	word        grammars.Symbol
	length      int32
	hash, scale uint64
}

// part is a category, a word, or the tail of a rule, with its phrases so far, shortest first.
type part struct {
	phrases []*phrase
	known   map[uint64]bool
	waiting []candidate // for this part's next phrase
	around  int         // the fewest words that a sentence has around this part
}

// joint says that whole may be first followed by second.
type joint struct{ whole, first, second *part }

// candidate joins the i-th phrase of a joint's first part to the j-th of its second.
type candidate struct {
	*joint
	i, j int32
}

type lister struct {
	queue  *queue.Queue[ranked[candidate]]
	pushed int
}

// Shortest yields each sentence once, shortest first. It makes a phrase only when
// the shortest sentence that could contain it is due, so it ends on a finite language.
func Shortest(ctx context.Context, g *grammars.Grammar) iter.Seq2[[]string, error] {
	return agreeing(ctx, g, shortest(g))
}

func shortest(g *grammars.Grammar) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		l := &lister{queue: newQueue[candidate]()}
		start := l.plant(g)
		for l.queue.Len() > 0 {
			next := l.queue.Pop()
			if next.rank > grammars.MaxWords {
				yield(nil, ErrTooLong)
				return
			}
			if l.pushed > maxJoins {
				yield(nil, ErrTooMany)
				return
			}
			c := next.value
			if l.offer(candidate{c.joint, c.i, c.j + 1}); c.j == 0 {
				l.offer(candidate{c.joint, c.i + 1, 0})
			}
			p := join(c.first.phrases[c.i], c.second.phrases[c.j])
			if l.add(c.whole, p) && c.whole == start && !yield(p.words(g), nil) {
				return
			}
		}
	}
}

// plant cuts the rules that can be used into joints, and returns the start category's part.
func (l *lister) plant(g *grammars.Grammar) *part {
	m := measure(g)
	around := m.around(g)
	empty := &part{}
	categories, words := make([]part, len(g.Categories())), make([]part, len(g.Words()))
	for i, rule := range g.Rules() {
		if around[rule.Category] == never || m.ofRule[i] == never {
			continue
		}
		whole := &categories[rule.Category]
		whole.around = around[rule.Category]
		if len(rule.RHS) == 0 {
			l.offer(candidate{joint: &joint{whole, empty, empty}})
		}
		for dot, s := range rule.RHS {
			var first *part
			tail := empty
			if s.IsWord() {
				first = &words[^s]
			} else {
				first = &categories[s]
			}
			if dot+1 < len(rule.RHS) {
				tail = &part{around: whole.around + m.of(s)}
			}
			l.offer(candidate{joint: &joint{whole, first, tail}})
			whole = tail
		}
	}
	l.add(empty, &phrase{scale: 1})
	for i := range words {
		l.add(&words[i], &phrase{word: ^grammars.Symbol(i), length: 1, hash: uint64(i + 1), scale: base})
	}
	return &categories[g.Start()]
}

func (l *lister) add(to *part, p *phrase) (isNew bool) {
	if to.known[p.hash] {
		return false
	}
	if to.known == nil {
		to.known = map[uint64]bool{}
	}
	to.known[p.hash], to.phrases = true, append(to.phrases, p)
	waiting := to.waiting
	to.waiting = nil
	for _, c := range waiting {
		l.offer(c)
	}
	return true
}

func (l *lister) offer(c candidate) {
	if int(c.i) == len(c.first.phrases) {
		c.first.waiting = append(c.first.waiting, c)
		return
	}
	if int(c.j) == len(c.second.phrases) {
		c.second.waiting = append(c.second.waiting, c)
		return
	}
	l.pushed++
	length := int(c.first.phrases[c.i].length + c.second.phrases[c.j].length)
	// Among equals the longer phrase goes first, because it is nearer to being a sentence.
	l.queue.Push(ranked[candidate]{rank: length + c.whole.around, tie: l.pushed - length<<32, value: c})
}

const (
	modulus = 1<<61 - 1
	base    = 0x1b873593cc9e2d51
)

func multiply(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return bits.Rem64(high, low, modulus)
}

func join(a, b *phrase) *phrase {
	switch {
	case a.length == 0:
		return b
	case b.length == 0:
		return a
	}
	return &phrase{left: a, right: b, length: a.length + b.length, hash: (multiply(a.hash, b.scale) + b.hash) % modulus, scale: multiply(a.scale, b.scale)}
}

func (p *phrase) words(g *grammars.Grammar) []string {
	words := make([]string, 0, p.length)
	for stack := []*phrase{p}; len(stack) > 0; {
		p, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if p.left != nil {
			stack = append(stack, p.right, p.left)
		} else if p.length == 1 {
			words = append(words, g.Example(p.word, 0))
		}
	}
	return words
}
