// Package textbook is Earley's recognizer as courses teach it: a list of items for
// each position, worked through first in, first out. It sends the same events as the
// paper's, so a chart can be stepped in the order that a student fills it.
package textbook

import (
	"slices"

	"chartwalk/cpsparse/internal/probe"
	"chartwalk/grammars"
	"chartwalk/internal/base/grid"
	"chartwalk/internal/index/lexical"
	"chartwalk/trace"
)

// item is a dotted rule and its origin, in the column where it ends.
type item struct {
	rule, dot, from int
	made, call      int  // the steps that made it, and that called the category after its dot
	tookEmpty       bool // it has been moved over a result of no words
}

// entry is what is known of one category at one position.
type entry struct {
	waiting   []*item // oldest first
	predicted int     // the step
	lastEnd   int     // one past the position of its latest result
	result    int     // the step of that result
}

type run struct {
	*probe.Probe
	grammar  *grammars.Grammar
	words    []string
	scanned  []bool // by category: it is a part of speech, and is never predicted
	entries  grid.Grid[*entry]
	position int
	column   []*item
	seen     map[[3]int]bool
	scans    []func() // put off until the column is finished
	ends     []int
}

// Run returns where the start category can end, ascending. It stops early if the probe does.
func Run(p *probe.Probe, g *grammars.Grammar, words []string, convention trace.Convention) (ends []int) {
	r := &run{Probe: p, grammar: g, words: words, scanned: make([]bool, len(g.Categories())), seen: map[[3]int]bool{}, ends: []int{}}
	if convention == trace.JM {
		r.scanned = lexical.For(g)
	}
	r.predict(g.Start(), r.Emit(trace.Event{Kind: trace.Call, Category: g.Name(g.Start())}))
	for r.Err == nil {
		for i := 0; i < len(r.column) && r.Err == nil; i++ {
			r.process(r.column[i])
		}
		scans := r.scans
		if len(scans) == 0 {
			break
		}
		r.position, r.column, r.scans, r.seen = r.position+1, nil, nil, map[[3]int]bool{}
		for _, scan := range scans {
			scan()
		}
	}
	return r.ends
}

func (r *run) entry(category grammars.Symbol, from int) *entry {
	cell := r.entries.At(int(category), from)
	if *cell == nil {
		*cell = &entry{}
	}
	return *cell
}

func (r *run) add(rule, dot, from, made int) {
	if key := [3]int{rule, dot, from}; !r.seen[key] {
		it := &item{rule: rule, dot: dot, from: from, made: made}
		r.seen[key], r.column = true, append(r.column, it)
		if rhs := r.grammar.Rules()[rule].RHS; dot < len(rhs) && !rhs[dot].IsWord() {
			e := r.entry(rhs[dot], r.position)
			e.waiting = append(e.waiting, it)
		}
		r.SpendSilently(costOfItem)
	}
}

// costOfItem weighs an item's memory against a silent run's limit.
const costOfItem = 16

func (r *run) process(it *item) {
	switch rule := r.grammar.Rules()[it.rule]; {
	case it.dot == len(rule.RHS):
		r.complete(it, rule.Category)
	case rule.RHS[it.dot].IsWord():
		r.scans = append(r.scans, func() { r.scan(it) })
	default:
		category := rule.RHS[it.dot]
		r.predict(category, r.callOf(it, category))
		// An item that comes after an empty result must be moved over it too.
		if e := r.entry(category, r.position); e.lastEnd == r.position+1 && !it.tookEmpty {
			r.advance(it, category, r.position, e.result)
		}
	}
}

// callOf returns the step at which an item called for its next category, making the call now if need be.
func (r *run) callOf(it *item, category grammars.Symbol) int {
	if it.call == 0 {
		it.call = r.Emit(trace.Event{Kind: trace.Call, Category: r.grammar.Name(category), From: r.position, Cause: it.made})
	}
	return it.call
}

func (r *run) predict(category grammars.Symbol, call int) {
	e, at := r.entry(category, r.position), r.position
	if e.predicted != 0 {
		return
	}
	event := trace.Event{Kind: trace.Predict, Category: r.grammar.Name(category), From: at, Cause: call}
	e.predicted = r.Emit(event)
	rules := r.grammar.RulesOf(category)
	expand := func(alternative int) int {
		event.Kind, event.Alternative, event.Cause = trace.Expand, alternative, e.predicted
		return r.Emit(event)
	}
	if !r.scanned[category] {
		for i, rule := range rules {
			r.add(rule, 0, at, expand(i))
		}
	} else if rule, ok := lexical.RuleFor(r.grammar, category, r.words, at); ok {
		r.scans = append(r.scans, func() { r.scan(&item{rule: rule, from: at, made: expand(slices.Index(rules, rule))}) })
	}
}

// scan is called once the position has moved on, past the word.
func (r *run) scan(it *item) {
	word, at := r.grammar.Rules()[it.rule].RHS[it.dot], r.position-1
	ok := at < len(r.words) && r.grammar.Matches(word, r.words[at])
	if step := r.Emit(trace.Event{Kind: trace.Scan, Word: r.grammar.Name(word), From: at, OK: ok, Cause: it.made}); ok {
		r.add(it.rule, it.dot+1, it.from, step)
	}
}

func (r *run) complete(it *item, category grammars.Symbol) {
	e, name := r.entry(category, it.from), r.grammar.Name(category)
	known := e.lastEnd == r.position+1
	result := r.Emit(trace.Event{Kind: trace.Result, Category: name, From: it.from, To: r.position, Duplicate: known, Cause: it.made})
	if known {
		return
	}
	e.lastEnd, e.result = r.position+1, result
	if category == r.grammar.Start() && it.from == 0 {
		r.ends = append(r.ends, r.position)
		r.Emit(trace.Event{Kind: trace.Replay, Category: name, To: r.position, Cause: result, Caller: 1})
	}
	for i := 0; i < len(e.waiting) && r.Err == nil; i++ { // An empty result lengthens its own list.
		r.advance(e.waiting[i], category, it.from, result)
	}
}

func (r *run) advance(it *item, category grammars.Symbol, from, result int) {
	call := r.callOf(it, category)
	it.tookEmpty = from == r.position
	r.add(it.rule, it.dot+1, it.from, r.Emit(trace.Event{
		Kind: trace.Replay, Category: r.grammar.Name(category), From: from, To: r.position, Stored: result < call, Cause: max(result, call), Caller: call,
	}))
}
