package cpsparse

import (
	"sync"
	"sync/atomic"
)

// category is what Memo and Category wrap. It owns no table: each run has its own.
type category struct {
	row   int // in a run's table
	name  string
	rules func() Parser
}

var rows atomic.Int64

func newCategory(name string, rules func() Parser) *category {
	return &category{row: int(rows.Add(1)), name: name, rules: sync.OnceValue(rules)}
}

// entry is the table's cell for one category at one position.
type entry struct {
	frame
	waiting []continuation
	results []place

	furthest int                // one past the furthest result
	ends     map[place]struct{} // without their causes; made only if results come out of order, or have features
}

// entry returns a category's entry at a position, making it if this is the first call.
func (r *run) entry(c *category, position int) (e *entry, first bool) {
	cell := r.table.At(c.row, position)
	if first = *cell == nil; first {
		*cell = &entry{frame: frame{run: r, category: c, from: position}}
	}
	return *cell, first
}

func (e *entry) has(end place) bool {
	if end.position+1 > e.furthest || end.position+1 == e.furthest && end.value == 0 {
		return end.position+1 == e.furthest
	}
	if e.ends == nil {
		e.ends = map[place]struct{}{}
		for _, result := range e.results {
			e.ends[result.uncaused()] = struct{}{}
		}
	}
	_, ok := e.ends[end.uncaused()]
	return ok
}

func (p place) uncaused() place { return place{position: p.position, value: p.value} }

func (e *entry) add(end place) {
	e.results = append(e.results, end)
	e.furthest = max(e.furthest, end.position+1)
	if e.ends != nil {
		e.ends[end.uncaused()] = struct{}{}
	}
}

// runRules starts the rules of the frame's category.
func (f *frame) runRules(at place, k continuation) {
	at = f.predicted(at)
	f.later(func() { f.category.rules()(f, at, k) })
}

// resume hands one result to each continuation, newest first.
func (r *run) resume(waiting []continuation, end place) {
	r.each(len(waiting), func(i int) { waiting[len(waiting)-1-i](end) })
}

// replay hands each result to one continuation, newest first.
func (r *run) replay(k continuation, results []place) {
	if len(results) > 0 {
		r.each(len(results), func(i int) { k(results[len(results)-1-i]) })
	}
}
