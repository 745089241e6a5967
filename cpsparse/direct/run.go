package direct

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"chartwalk/cpsparse/internal/probe"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

const (
	// callsPerStack is how deep calls go before they move to a fresh goroutine. A
	// goroutine's stack has a limit, and overflowing it cannot be recovered from.
	callsPerStack = 1000
	// maxDepth bounds the memory of all those stacks to about 1 GB.
	maxDepth = 500_000
	// What an entry, and each end in a set, weigh against a silent run's limit.
	costOfEntry, costOfEnd = 16, 16
)

// Options adjust Run. The zero value is plain backtracking, in silence.
type Options struct {
	Memoizes func(category string) bool
	MaxSteps int                // as in cpsparse.Recognizer
	Events   chan<- trace.Event // Run does not close it
}

type run struct {
	probe.Probe
	words []string
}

// frame is one run of a category's rules.
type frame struct {
	*run
	unfinished *probe.Call
	depth      int
}

// Run returns where the start category can end, ascending. A run without a verdict
// returns an error: one that wraps trace.ErrLoop or trace.ErrLimit, or the context's.
func Run(ctx context.Context, g *grammars.Grammar, words []string, options Options) ([]int, error) {
	if g.Features() != nil {
		return nil, errors.New("a call that returns a set of positions cannot carry features")
	}
	r := &run{Probe: probe.New(ctx, options.Events, options.MaxSteps), words: words}
	ends := []int{}
	for _, end := range compile(g, options.Memoizes)(frame{run: r}, place{}) {
		ends = append(ends, end.position)
	}
	slices.Sort(ends)
	if err := r.Finish(ends, len(words)); err != nil {
		return nil, err
	}
	return ends, nil
}

func compile(g *grammars.Grammar, memoizes func(string) bool) parser {
	parsers := make([]parser, len(g.Categories()))
	for i, name := range g.Categories() {
		var table map[int][]place
		if memoizes != nil && memoizes(name) {
			table = map[int][]place{}
		}
		parsers[i] = category(name, sync.OnceValue(func() parser {
			var alternatives []parser
			for _, rule := range g.RulesOf(grammars.Symbol(i)) {
				var parts []parser
				for _, s := range g.Rules()[rule].RHS {
					if s.IsWord() {
						parts = append(parts, terminal(g, s))
					} else {
						parts = append(parts, parsers[s])
					}
				}
				alternatives = append(alternatives, seq(parts))
			}
			return alt(name, alternatives)
		}), table)
	}
	return parsers[g.Start()]
}

// descend calls p one level deeper.
func (in frame) descend(p parser, at place) []place {
	if in.depth++; in.depth > maxDepth && in.Err == nil {
		in.Err = fmt.Errorf("%w of %s calls deep", trace.ErrLimit, text.Number(maxDepth))
	}
	if in.depth%callsPerStack != 0 {
		return p(in, at)
	}
	return onFreshStack(p, in, at)
}

func onFreshStack(p parser, in frame, at place) (ends []place) {
	panicked := make(chan any)
	go func() {
		defer func() { panicked <- recover() }()
		ends = p(in, at)
	}()
	if cause := <-panicked; cause != nil {
		panic(cause)
	}
	return ends
}

// set keeps places in the order that they came, one for each position.
type set struct {
	places []place
	index  map[int]bool // made once a search would be slow
}

func (s *set) has(p place) bool {
	if s.index != nil {
		return s.index[p.position]
	}
	return slices.ContainsFunc(s.places, func(q place) bool { return q.position == p.position })
}

func (s *set) add(p place) {
	const searched = 32
	if s.has(p) {
		return
	}
	if s.places = append(s.places, p); len(s.places) == searched {
		s.index = map[int]bool{}
		for _, q := range s.places {
			s.index[q.position] = true
		}
	} else if s.index != nil {
		s.index[p.position] = true
	}
}
