// Package cpsparse is the memoized top-down recognizer in continuation-passing
// style from Mark Johnson, "Memoization in Top-Down Parsing", Computational
// Linguistics 21(3), 1995. It stops on every context-free grammar, left-recursive
// ones included, and reports what it does as events.
//
// Write a grammar with the combinators and pass it to New, or Compile one that
// was read from a file. Optimize does the same for speed, and builds trees.
//
// To read the source, begin with combinators.go and then memo.go.
package cpsparse

import "chartwalk/cpsparse/internal/probe"

// Parser is a piece of a grammar. Started at a position, it calls the continuation
// once for each position where it can end: never, once, or many times.
//
// A Parser holds no state, so one serves many sentences and many goroutines.
type Parser func(in *frame, at place, k continuation)

// continuation is the rest of the work, waiting to hear where to go on from.
type continuation func(end place)

// place is a position in the sentence, and the step that led there.
type place struct {
	position int
	cause    int32
	value    int32 // what rides on the continuation, if the grammar has features
}

// frame is one run of a category's rules.
type frame struct {
	*run
	category   *category
	from       int
	unfinished *probe.Call // set if the category stored no entry
	seen       []*seenPage // for seqOnce
}

// Terminal matches one word.
func Terminal(word string) Parser {
	return terminal(word, func(next string) bool { return next == word })
}

func terminal(name string, matches func(word string) bool) Parser {
	return func(in *frame, at place, k continuation) {
		in.atNextWord(func() {
			ok := at.position < len(in.words) && matches(in.words[at.position])
			end := in.scanned(name, at, ok)
			if ok {
				in.later(func() { k(end) })
			}
		})
	}
}

// Epsilon matches no words.
func Epsilon() Parser {
	return func(in *frame, at place, k continuation) {
		in.later(func() { k(at) })
	}
}

// Seq matches each part where the one before it ended.
func Seq(parts ...Parser) Parser {
	if len(parts) == 0 {
		return Epsilon()
	}
	whole := parts[len(parts)-1]
	for i := len(parts) - 2; i >= 0; i-- {
		first, rest := parts[i], whole
		whole = func(in *frame, at place, k continuation) {
			first(in, at, func(middle place) { rest(in, middle, k) })
		}
	}
	return whole
}

// Alt matches any of the alternatives, trying all of them in order.
func Alt(alternatives ...Parser) Parser {
	return func(in *frame, at place, k continuation) {
		in.each(len(alternatives), func(i int) {
			alternatives[i](in, in.expanded(i, at), k)
		})
	}
}

// Opt matches p, or no words.
func Opt(p Parser) Parser { return Alt(Epsilon(), p) }

// Star matches p any number of times: the paper's k*.
func Star(p Parser) (star Parser) {
	more := func(in *frame, at place, k continuation) {
		p(in, at, func(end place) {
			if end.position > at.position { // Repeating an empty match would never end.
				star(in, end, k)
			}
		})
	}
	star = Alt(Epsilon(), more)
	return star
}
