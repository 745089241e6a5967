package trace

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/strategy"
)

// Entry is what had happened to one category at one position, as of some step.
type Entry struct {
	Category grammars.Symbol
	From     int
	Stored   bool  // the table has the entry; if not, the recognizer remembers none of this
	Calls    Steps // every call
	Waiting  Steps // the calls whose continuations the entry holds
	Results  Steps // the Result events that found each end first
}

type entry struct {
	calls, results []int32
	made           int32
}

func (t *Timeline) addCall(r *record, step int32) {
	e := t.touch(r.category, int(r.position), step)
	if len(e.calls) > 0 {
		r.flags |= repeated
	}
	e.calls, t.calls = append(e.calls, step), append(t.calls, step)
	if n := len(t.deepest); n == 0 || r.link > t.at(int(t.deepest[n-1])).link {
		t.deepest = append(t.deepest, step)
	}
}

// touch returns an entry that a step calls or finds. From the words up, either makes it.
func (t *Timeline) touch(category grammars.Symbol, from int, step int32) *entry {
	cell := t.entries.At(int(category), from)
	if *cell == nil {
		if *cell = (&entry{}); t.upward {
			(*cell).made, t.stores = step, append(t.stores, step)
		}
	}
	if !t.called[category] {
		t.called[category], t.firstCalls = true, append(t.firstCalls, step)
	}
	return *cell
}

func (t *Timeline) addRun(r *record, step int32) {
	if r.flags |= t.at(int(r.cause)).flags & repeated; r.flags&repeated != 0 {
		t.reruns = append(t.reruns, step)
	}
	if t.memoized[r.category] && t.strategy.Table == strategy.OnCall {
		t.entries.Get(int(r.category), int(r.position)).made = step
		t.stores = append(t.stores, step)
	}
}

func (t *Timeline) addResult(r *record, step int32) {
	isNew := t.claim(r, step)
	if t.cells != nil {
		t.addToCell(r, step, isNew)
	}
	if !isNew {
		r.flags |= repeated
		return
	}
	e := t.touch(r.category, t.entryPosition(r), step)
	e.results = append(e.results, step)
	if t.memoized[r.category] {
		t.results = append(t.results, step)
	}
}

// origin returns where the rule of a record's item began.
func (t *Timeline) origin(r *record) int32 {
	if r.kind != Begin && r.kind != Combine {
		if r = t.at(int(r.owner)); !t.upward {
			return r.position
		}
	}
	return r.link
}

// entryPosition returns where the category that an event is about begins.
func (t *Timeline) entryPosition(r *record) int {
	switch r.kind {
	case Replay, Clash:
		return int(t.at(int(r.link)).position)
	case Scan, Result, Reduce:
		return int(t.origin(r))
	case Begin, Split, Combine:
		return int(r.link)
	case Read:
		return int(r.position) - 1
	}
	return int(r.position)
}

// Subject returns the category that a step is about, and where that begins.
func (t *Timeline) Subject(step int) (category grammars.Symbol, from int) {
	r := t.at(step)
	return r.category, t.entryPosition(r)
}

// Entry returns a category's entry as of a step. It has no Calls if the category had not been called there.
func (t *Timeline) Entry(category grammars.Symbol, from, step int) Entry {
	view := Entry{Category: category, From: from}
	e := t.entries.Get(int(category), from)
	if e == nil {
		return view
	}
	view.Calls, view.Results = upTo(e.calls, step), upTo(e.results, step)
	view.Stored = e.made != 0 && int(e.made) <= step
	switch {
	case !view.Stored || t.strategy.Table == strategy.OnReturn:
	case t.method.Lacks(Waiting):
		view.Waiting = Steps{e.calls[:1]}
	default:
		view.Waiting = view.Calls
	}
	return view
}

// Found returns the step that first found a category between two positions.
func (t *Timeline) Found(category grammars.Symbol, from, to int) (step int, ok bool) {
	if t.features != nil {
		return t.foundWithFeatures(category, from, to)
	}
	step = t.first(to, key{^int32(category), int32(from)})
	return step, step != 0
}

// Ends returns every end found for a category at a position, ascending. It makes
// a finished Timeline a table from which a forest can be read.
func (t *Timeline) Ends(category grammars.Symbol, from int) []int {
	return t.EndsOf(t.Entry(category, from, t.length))
}

// EndsOf returns the positions of an entry's results, ascending.
func (t *Timeline) EndsOf(e Entry) (ends []int) {
	for step := range e.Results.All() {
		ends = append(ends, t.Position(step))
	}
	slices.Sort(ends)
	return slices.Compact(ends)
}

// FirstCalls returns the first call of each category, up to a step. From the words up, it may be a result instead.
func (t *Timeline) FirstCalls(step int) Steps { return upTo(t.firstCalls, step) }

// Cost measures the work done up to some step.
type Cost struct {
	Calls    int
	Repeated int // calls that ran a category's rules where they had run before
	Entries  int // in the table
	Results  int // in the table's entries
	Depth    int // of the deepest call
	Items    int // in the chart
}

// Cost returns the work done up to a step.
func (t *Timeline) Cost(step int) Cost {
	cost := Cost{
		Calls: upTo(t.calls, step).Len(), Repeated: upTo(t.reruns, step).Len(),
		Entries: upTo(t.stores, step).Len(), Results: upTo(t.results, step).Len(),
	}
	if cost.Items = int(t.items); step < t.length {
		for position := range t.columns {
			cost.Items -= len(t.columns[position].all) - t.Column(position, step).Len()
		}
	}
	if deepest := upTo(t.deepest, step); deepest.Len() > 0 {
		cost.Depth = t.Depth(deepest.At(deepest.Len() - 1))
	}
	return cost
}
