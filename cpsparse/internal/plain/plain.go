// Package plain is the fast path for grammars without features. It is Memo on the
// left-to-right agenda, with no events, and with each continuation written as
// data: an entry, and a place in its rules. It saves work in five ways:
//
//   - each dotted rule goes on once per span;
//   - rules that begin alike share their beginning, as in the paper's (2b);
//   - a category is not called where it cannot begin with the next word;
//   - a result is dropped if the next word cannot follow it;
//   - a result is not handed up a chain of tail calls, but goes straight to its top (Leo 1991).
package plain

import (
	"sync"

	"chartwalk/cpsparse/internal/probe"
	"chartwalk/grammars"
	"chartwalk/internal/base/grow"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/prefix"
)

// What is kept costs a step for each 8 bytes, with room for its slice to grow.
const (
	costOfEntry      = 16
	costOfWaiter     = 5
	costOfCompletion = 3
)

const none = -1

// item is a continuation: an entry, and a node in the prefix tree of its category.
type item struct{ entry, node int32 }

// outside is the continuation of a call that no rule made.
var outside = item{none, none}

type entry struct {
	category grammars.Symbol
	from     int32
	waiting  int32 // the newest of its waiters
	lastEnd  int32 // of its results
	top      int32 // of its chain of tail calls, once that is known
}

type waiter struct {
	item
	next int32
}

// column tells where a position's entries, waiters and completions begin.
type column struct{ entries, waiters, completions int32 }

// Run is the table of one sentence.
type Run struct {
	probe.Probe
	// Read is how many of the words some rule has read.
	Read int
	// Open, if set, is given each dotted rule that is reached after the last word.
	Open func(nodes []prefix.Node, node *prefix.Node)

	prefixes prefix.Trees
	words    int
	ahead    lookahead.Word
	position int32
	slabs
}

// slabs are the memory of a run, which the next run takes over.
type slabs struct {
	entries         []entry
	waiters         []waiter
	completions     []item
	columns         []column
	newest          []int32 // by category: its entry at this position, or a stale one
	agenda, scanned []item
	chain           []int32
	seen            itemMap
}

var spare = sync.Pool{New: func() any { return new(Run) }}

// New returns an empty table, which Close gives back.
func New(p probe.Probe, g *grammars.Grammar, prefixes prefix.Trees) *Run {
	r := spare.Get().(*Run)
	r.entries, r.waiters, r.completions, r.agenda, r.scanned = r.entries[:0], r.waiters[:0], r.completions[:0], r.agenda[:0], r.scanned[:0]
	r.columns = append(r.columns[:0], column{})
	if len(r.newest) < len(g.Categories()) {
		r.newest = make([]int32, len(g.Categories()))
	}
	*r = Run{Probe: p, prefixes: prefixes, slabs: r.slabs}
	return r
}

// Close ends all use of the run.
func (r *Run) Close() {
	const worthKeeping = 1 << 20
	if *r = (Run{slabs: r.slabs}); len(r.waiters)+len(r.completions) < worthKeeping {
		spare.Put(r)
	}
}

// Recognize calls some categories at 0, and returns those that match all the words.
// symbols has what each word can be, and nothing for the end; ahead tells what is known of each.
func (r *Run) Recognize(starts []grammars.Symbol, symbols [][]grammars.Symbol, ahead func(position int) lookahead.Word) []grammars.Symbol {
	r.words = len(symbols) - 1
	for _, start := range starts {
		r.call(start, outside)
	}
	for ; len(r.agenda) > 0 && r.Err == nil; r.position++ {
		r.Read, r.ahead = int(r.position), ahead(int(r.position))
		r.seen.reset()
		for len(r.agenda) > 0 && r.Err == nil {
			r.goOn(pop(&r.agenda), symbols[r.position])
		}
		r.columns = append(r.columns, column{int32(len(r.entries)), int32(len(r.waiters)), int32(len(r.completions))})
		r.agenda, r.scanned = r.scanned, r.agenda
	}
	r.Settle()
	var matched []grammars.Symbol
	for _, e := range r.entries[:len(starts)] {
		if int(e.lastEnd) == r.words && r.Err == nil {
			matched = append(matched, e.category)
		}
	}
	return matched
}

func pop[T any](stack *[]T) T {
	last := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return last
}

func (r *Run) node(k item) *prefix.Node { return &r.prefixes.Of(r.entries[k.entry].category)[k.node] }

// goOn is Alt with a look at the next word.
func (r *Run) goOn(k item, word []grammars.Symbol) {
	category := r.entries[k.entry].category
	nodes := r.prefixes.Of(category)
	node := &nodes[k.node]
	r.Spend(1 + len(node.Categories)/32)
	if node.Complete && r.ahead.Follows(category) {
		r.Spend(costOfCompletion)
		r.completions = grow.Append(r.completions, k)
		r.found(k.entry)
	}
	for _, symbol := range word {
		if next, ok := node.After(symbol); ok {
			r.scanned = append(r.scanned, item{k.entry, next})
		}
	}
	for _, branch := range node.Categories {
		if r.ahead.Allows(branch.Symbol) {
			r.call(branch.Symbol, item{k.entry, branch.Node})
		}
	}
	if r.Open != nil && int(r.position) == r.words {
		r.Open(nodes, node)
	}
}

// call is Memo. The only result that an entry can have so far is an empty one.
func (r *Run) call(category grammars.Symbol, k item) {
	id := r.newest[category]
	if id < r.columns[r.position].entries || int(id) >= len(r.entries) || r.entries[id].category != category {
		r.Spend(costOfEntry)
		id = int32(len(r.entries))
		r.newest[category], r.agenda = id, append(r.agenda, item{id, 0})
		r.entries = grow.Append(r.entries, entry{category, r.position, none, none, none})
	}
	r.Spend(costOfWaiter)
	e := &r.entries[id]
	r.waiters = grow.Append(r.waiters, waiter{k, e.waiting})
	if e.waiting = int32(len(r.waiters) - 1); e.lastEnd == r.position {
		r.resume(k)
	}
}

// found hands an entry's result at this position to those who wait, if it is new.
func (r *Run) found(id int32) {
	if r.entries[id].from < r.position { // Until then more callers may come.
		id = r.top(id)
	}
	e := &r.entries[id]
	if e.lastEnd == r.position {
		return
	}
	e.lastEnd = r.position
	resumed := 0
	for w := e.waiting; w != none; w = r.waiters[w].next {
		r.resume(r.waiters[w].item)
		resumed++
	}
	r.Spend(resumed)
}

func (r *Run) resume(k item) {
	if k == outside {
		return
	}
	if _, isNew := r.seen.at(k); isNew {
		r.agenda = append(r.agenda, k)
	}
}

// top follows the calls that have one continuation, which does nothing but finish
// its own entry. That caller made the entry and so is older, and the chain must end.
func (r *Run) top(id int32) int32 {
	for r.entries[id].top == none {
		r.chain = append(r.chain, id)
		if w := r.waiters[r.entries[id].waiting]; w.next == none && w.item != outside && r.node(w.item).IsLeaf() {
			id = w.entry
		} else {
			r.entries[id].top = id
		}
	}
	top := r.entries[id].top
	for len(r.chain) > 0 {
		r.entries[pop(&r.chain)].top = top
	}
	return top
}
