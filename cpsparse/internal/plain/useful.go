package plain

// The trees need the results that a chain of tail calls skipped, but there are
// quadratically many. So the table is gone through once more, from the last word
// to the first, and only what some tree uses is kept or put back.

import (
	"context"
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/grid"
	"chartwalk/internal/base/grow"
	"chartwalk/trace/forest"
)

// Table holds the results that the trees of a sentence use. The zero Table is that of a rejected one.
type Table struct {
	newest grid.Grid[int32] // by category and origin: one past the link of the least end
	ends   []link
}

// link is a cell of a linked list.
type link struct{ value, next int32 }

// Ends returns where a category that begins at from can end, ascending.
func (t *Table) Ends(category grammars.Symbol, from int) (ends []int) {
	for i := t.newest.Get(int(category), from) - 1; i != none; i = t.ends[i].next {
		ends = append(ends, int(t.ends[i].value))
	}
	return ends
}

// result is what is known about an entry's result at one position.
type result struct {
	position     int32 // the rest is stale if this is
	completions  int32 // a list of the nodes that finish it
	chains       int32 // a list of the entries whose results came straight here
	used, handed bool
}

// handover is a result that went to a waiter.
type handover struct{ entry, waiter, next int32 }

// sweep works on one position at a time.
type sweep struct {
	*Run
	table     Table
	results   []result // by entry
	waited    []bool   // by waiter: some tree uses it
	links     []link
	handovers []handover
	pending   []int32 // results that are used, and not yet looked into
}

// visited replaces an item's list of handovers.
const visited = -2

// mostUseful is more results than a forest has room for.
const mostUseful = 20_000_000

// Useful returns the table of a run that accepted its words. It does the work
// of that run again, and a step for each result that it puts back.
func (r *Run) Useful(ctx context.Context) (*Table, error) {
	s := &sweep{Run: r, results: slices.Repeat([]result{{position: none}}, len(r.entries)), waited: make([]bool, len(r.waiters))}
	for s.position = int32(s.words); s.position >= 0; s.position-- {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		here, next := s.columns[s.position], s.columns[s.position+1]
		s.index(s.completions[here.completions:next.completions])
		if int(s.position) == s.words {
			s.use(0)
		}
		for w := here.waiters; w < next.waiters; w++ {
			if s.waited[w] {
				s.agenda = append(s.agenda, s.before(s.waiters[w].item))
			}
		}
		for len(s.agenda)+len(s.pending) > 0 {
			if len(s.agenda) > 0 {
				s.explainItem(pop(&s.agenda))
			} else {
				s.explainResult(pop(&s.pending))
			}
		}
		if s.agenda, s.scanned = s.scanned, s.agenda; len(s.table.ends) > mostUseful {
			return nil, fmt.Errorf("%w of %d phrases while building the trees", forest.ErrLimit, mostUseful)
		}
	}
	return &s.table, nil
}

func (s *sweep) result(id int32) *result {
	if s.results[id].position != s.position {
		s.results[id] = result{position: s.position, completions: none, chains: none}
	}
	return &s.results[id]
}

func (s *sweep) add(list *int32, value int32) {
	s.links = append(s.links, link{value, *list})
	*list = int32(len(s.links) - 1)
}

// index finds again how each result and each item of this position came about.
func (s *sweep) index(completions []item) {
	s.seen.reset()
	s.links, s.handovers = s.links[:0], s.handovers[:0]
	for _, k := range completions {
		id, e, found := k.entry, s.entries[k.entry], s.result(k.entry)
		if e.from < s.position && e.top != id {
			id = e.top
			s.add(&s.result(id).chains, k.entry)
		}
		if s.add(&found.completions, k.node); s.result(id).handed {
			continue
		}
		s.results[id].handed = true
		for w := s.entries[id].waiting; w != none; w = s.waiters[w].next {
			list, _ := s.seen.at(s.waiters[w].item)
			s.handovers = append(s.handovers, handover{id, w, *list})
			*list = int32(len(s.handovers) - 1)
		}
	}
}

// before returns an item with its dot one symbol back.
func (s *sweep) before(k item) item { return item{k.entry, s.node(k).Parent} }

// use keeps an entry's result at this position, and reports whether that is news.
func (s *sweep) use(id int32) bool {
	if s.result(id).used {
		return false
	}
	s.results[id].used, s.pending = true, append(s.pending, id)
	newest := s.table.newest.At(int(s.entries[id].category), int(s.entries[id].from))
	s.table.ends = grow.Append(s.table.ends, link{s.position, *newest - 1})
	*newest = int32(len(s.table.ends))
	return true
}

func (s *sweep) explainResult(id int32) {
	for i := s.results[id].completions; i != none; i = s.links[i].next {
		s.agenda = append(s.agenda, item{id, s.links[i].value})
	}
	for i := s.results[id].chains; i != none; i = s.links[i].next {
		for below := s.links[i].value; s.use(below); below = s.waiters[s.entries[below].waiting].entry {
			s.waited[s.entries[below].waiting] = true
		}
	}
}

func (s *sweep) explainItem(k item) {
	if k.node == 0 {
		return
	}
	list, _ := s.seen.at(k)
	first := *list
	if *list = visited; first != visited && s.node(k).Symbol.IsWord() {
		s.scanned = append(s.scanned, s.before(k))
	}
	for i := first; i >= 0; i = s.handovers[i].next {
		h := s.handovers[i]
		s.use(h.entry)
		if s.waited[h.waiter] = true; s.entries[h.entry].from == s.position {
			s.agenda = append(s.agenda, s.before(k))
		}
	}
}
