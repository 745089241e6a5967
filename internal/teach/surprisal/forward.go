package surprisal

// This file is Earley's parser with a probability riding on each continuation, as section 6 of Johnson's paper
// suggests. An entry is a category called at a position, and an item is a dot in the rules of an entry.
//
//   - The context of an entry sums over all the ways in which a sentence can lead to that call, and go on after it.
//   - The inside of an item sums over all the ways in which the symbols before its dot match their words.
//
// Context × inside × the rest of the rule sums over all the sentences whose trees have the item. Each sentence that
// begins with a prefix scans that prefix's last word in just one item, so the sum over those is its probability.
//
// The invariant is that a sum is finished before it is used. For that, results are handed on shortest first,
// and the loops that read no word are never followed: the closures of the Model stand for them.

import (
	"context"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/base/queue"
	"chartwalk/internal/index/lookahead"
	"chartwalk/internal/index/prefix"
)

// What is kept costs a step for each 8 bytes, with room for its slice to grow.
const (
	costOfEntry  = 12
	costOfWaiter = 12
	costOfItem   = 6
)

// costOfOrigin is the steps for handing on the results of one origin, beside those for its closure and its waiters.
const costOfOrigin = 6

// termsPerStep is how many branches of a tree, or terms of a closure, can be looked at in one step.
const termsPerStep = 4

// entry is a category that is called at a position.
type entry struct {
	category grammars.Symbol
	from     int
	context  probability.Number
	waiters  []item             // their dots are already after the category, but their insides lack its sum
	result   probability.Number // the sum so far of its trees that end at the current position, but for its units'
}

// dot is a place in the rules of an entry: a node of its category's tree.
type dot struct {
	entry *entry
	node  int32
}

type item struct {
	dot
	inside probability.Number
}

// reader holds the chart of one sentence.
type reader struct {
	*Model
	position int
	entries  [][]*entry // by position

	// These are about the current position only.
	next      lookahead.Word             // what is known about the next word
	terminals []grammars.Symbol          // those that match it
	items     []item                     // those that end here and have words
	indexOf   map[dot]int                // the place of each in items
	origins   *queue.Queue[int]          // where the entries with results to hand on begin, the latest first
	waiters   map[grammars.Symbol][]item // the items that wait here, by the category that they call
	scanned   []item                     // the items that have matched the next word

	sums  []probability.Number // by category: scratch space for the closures
	steps int                  // taken, and not yet spent from the budget
}

func newReader(m *Model) *reader {
	isLater := func(a, b int) bool { return a > b }
	return &reader{
		Model:   m,
		indexOf: map[dot]int{},
		waiters: map[grammars.Symbol][]item{},
		origins: queue.New(isLater),
		sums:    make([]probability.Number, len(m.grammar.Categories())),
	}
}

// read goes through the words, up to the first that no sentence has there.
func (r *reader) read(ctx context.Context, words []string) (*Profile, error) {
	profile := &Profile{Prefixes: make([]probability.Number, len(words)+1)}
	profile.Prefixes[0] = r.Total()
	profile.Whole = r.emptyMass.of(r.grammar.Start())
	for i, word := range words {
		r.terminals = r.grammar.Matching(word)
		r.next = r.lookahead.OfAny(r.terminals)
		if err := r.predictAndScan(ctx); err != nil {
			return nil, err
		}
		profile.Prefixes[i+1] = r.sumOver(r.scanned)

		r.position++
		r.next = r.lookahead.At(r.grammar, words, r.position)
		whole, err := r.complete(ctx)
		if err != nil {
			return nil, err
		}
		profile.Whole = whole
		if profile.Prefixes[i+1].IsZero() {
			break
		}
	}
	return profile, nil
}

// spend takes the steps of the latest work from the budget.
func (r *reader) spend(ctx context.Context) error {
	steps := r.steps
	r.steps = 0
	return limit.Spend(ctx, steps)
}

// sumOver adds up context × inside × the rest of the rule, for some items.
func (r *reader) sumOver(items []item) (sum probability.Number) {
	for _, it := range items {
		rest := r.places[it.entry.category][it.node].rest
		sum = sum.Plus(it.entry.context.Times(it.inside).Times(rest))
	}
	return sum
}

// predictAndScan makes the entries of the current position, and moves dots over the next word.
func (r *reader) predictAndScan(ctx context.Context) error {
	r.scanned = r.scanned[:0]
	clear(r.waiters)
	if err := r.advanceAll(ctx, r.items); err != nil {
		return err
	}
	entries := r.predict()
	begun := make([]item, len(entries))
	for i, e := range entries {
		begun[i] = item{dot: dot{entry: e, node: prefix.Root}, inside: probability.One}
	}
	if err := r.advanceAll(ctx, begun); err != nil {
		return err
	}
	for _, e := range entries {
		e.waiters = r.waiters[e.category]
	}
	r.entries = append(r.entries, entries)
	return nil
}

// predict returns an entry for each category that is called at the current position and can begin with the next word.
// The waiters so far are the direct calls, and the closure adds all that go through a chain of left corners.
func (r *reader) predict() (entries []*entry) {
	clear(r.sums)
	if r.position == 0 {
		r.sums[r.grammar.Start()] = probability.One
	}
	for category, waiters := range r.waiters {
		r.sums[category] = r.sumOver(waiters)
	}
	r.corners.Solve(r.sums)

	for i, sum := range r.sums {
		if category := grammars.Symbol(i); !sum.IsZero() && r.next.Begins(category) {
			entries = append(entries, &entry{category: category, from: r.position, context: sum})
		}
	}
	r.steps += r.corners.Cost()/termsPerStep + len(entries)*costOfEntry
	return entries
}

func (r *reader) advanceAll(ctx context.Context, items []item) error {
	for _, it := range items {
		r.advance(it)
		if err := r.spend(ctx); err != nil {
			return err
		}
	}
	return nil
}

// advance tries each way that an item's rules can match the next word: by scanning it, by waiting for a category
// that can begin with it, or by doing either after categories that are empty.
func (r *reader) advance(start item) {
	tree := r.trees.Of(start.entry.category)
	for stack := []item{start}; len(stack) > 0; {
		it := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		node := &tree[it.node]
		r.steps += 1 + len(node.Categories)/termsPerStep

		for _, terminal := range r.terminals {
			if after, ok := node.After(terminal); ok {
				r.scanned = append(r.scanned, it.movedTo(after, probability.One))
			}
		}
		for _, branch := range node.Categories {
			if r.next.Begins(branch.Symbol) {
				waiter := it.movedTo(branch.Node, probability.One)
				r.waiters[branch.Symbol] = append(r.waiters[branch.Symbol], waiter)
				r.steps += costOfWaiter
			}
			if empty := r.emptyMass.of(branch.Symbol); !empty.IsZero() {
				stack = append(stack, it.movedTo(branch.Node, empty))
			}
		}
	}
}

// movedTo returns the item with its dot moved over a symbol whose trees have a certain sum.
func (it item) movedTo(node int32, sum probability.Number) item {
	return item{dot: dot{entry: it.entry, node: node}, inside: it.inside.Times(sum)}
}

// complete finds all the items that end at the current position, beginning with those that have just been scanned.
// It returns the sum over the trees of the start category that end here.
func (r *reader) complete(ctx context.Context) (whole probability.Number, err error) {
	r.items = r.items[:0]
	clear(r.indexOf)
	for _, it := range r.scanned {
		r.addItem(it)
		r.addResult(it)
	}
	done := r.position // The results that begin here or later have been handed on.
	for r.origins.Len() > 0 {
		origin := r.origins.Pop()
		if origin == done { // Several entries begin there.
			continue
		}
		done = origin
		r.handOn(origin)
		if origin == 0 {
			whole = r.sums[r.grammar.Start()]
		}
		if err := r.spend(ctx); err != nil {
			return whole, err
		}
	}
	return whole, r.spend(ctx)
}

// handOn resumes the waiters of the entries at an origin, with the results that end at the current position.
// It leaves the sums of those results in r.sums.
func (r *reader) handOn(origin int) {
	clear(r.sums)
	for _, e := range r.entries[origin] {
		r.sums[e.category] = e.result
		e.result = probability.Number{}
	}
	r.units.Solve(r.sums)
	r.steps += costOfOrigin + r.units.Cost()/termsPerStep

	for _, e := range r.entries[origin] {
		sum := r.sums[e.category]
		if sum.IsZero() || !r.next.Follows(e.category) {
			continue
		}
		for _, waiter := range e.waiters {
			resumed := waiter.movedTo(waiter.node, sum)
			r.addItem(resumed)
			if isUnit := waiter.entry.from == origin; !isUnit { // The closure has counted the units.
				r.addResult(resumed)
			}
		}
		r.steps += len(e.waiters)
	}
}

// addItem adds one more way to make an item that ends at the current position.
func (r *reader) addItem(it item) {
	if i, known := r.indexOf[it.dot]; known {
		r.items[i].inside = r.items[i].inside.Plus(it.inside)
		return
	}
	r.indexOf[it.dot] = len(r.items)
	r.items = append(r.items, it)
	r.steps += costOfItem
}

// addResult adds, to the result of an item's entry, the trees that finish the item without another word.
func (r *reader) addResult(it item) {
	e := it.entry
	finished := it.inside.Times(r.places[e.category][it.node].emptyRest)
	if finished.IsZero() || !r.next.Follows(e.category) {
		return
	}
	if e.result.IsZero() {
		r.origins.Push(e.from)
	}
	e.result = e.result.Plus(finished)
}
