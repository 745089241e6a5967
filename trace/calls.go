package trace

// One call is beneath another if the other's rule made it. That is the call tree
// of the grammar, whatever order the recognizer works in.

import (
	"slices"

	"chartwalk/grammars"
)

// Calls returns the calls up to a step.
func (t *Timeline) Calls(step int) Steps { return upTo(t.calls, step) }

// Parent returns the call whose rule is running at a step, or 0 outside all rules.
func (t *Timeline) Parent(step int) int {
	if t.upward {
		return 0
	}
	return int(t.at(int(t.at(step).owner)).cause)
}

// Depth returns how deep a call is; the first call has depth 1.
func (t *Timeline) Depth(call int) int { return int(t.at(call).link) }

// Recursion returns the calls that lead from an unfinished call of the same
// category at the same position down to this one, both included, or nil.
func (t *Timeline) Recursion(call int) []int {
	r := t.at(call)
	if r.flags&repeated == 0 {
		return nil
	}
	path := []int{call}
	for above := t.Parent(call); above != 0 && t.at(above).position == r.position; above = t.Parent(above) {
		if path = append(path, above); t.at(above).category == r.category {
			slices.Reverse(path)
			return path
		}
	}
	return nil
}

// Over steps over calls. Going forward (by 1) it passes all that is beneath the call
// being made, and going back (by -1) all that is beneath the running rule's calls.
// From the words up there are no calls, so it goes from one word to the next.
func (t *Timeline) Over(step, by int) int {
	if t.upward {
		return t.overWord(step, by)
	}
	outer := t.at(step).owner
	if by > 0 {
		if step < t.length && t.Kind(step+1) == Call && int(t.at(step+1).cause) == step {
			step++
		}
		if back, ok := t.comesBack(step); ok {
			return back
		}
		outer = int32(step - 1) // What began before now is not beneath this call.
	}
	for step += by; step > 1 && step < t.length; step += by {
		if t.chunks[step/chunkSize].outermost > outer {
			step = step/chunkSize*chunkSize + max(by, 0)*(chunkSize-1)
		} else if r := t.at(step); r.owner <= outer && r.kind != Predict {
			break
		}
	}
	return max(1, min(step, t.length))
}

// comesBack finds where a call is first answered under Earley, whose order mixes other work in between.
func (t *Timeline) comesBack(call int) (step int, ok bool) {
	if t.Kind(call) == Predict {
		call = int(t.at(call).cause)
	}
	r := t.at(call)
	if !t.strategy.LeftToRight || r.kind != Call {
		return 0, false
	}
	if results := t.entries.Get(int(r.category), int(r.position)).results; len(results) > 0 {
		for step = max(call, int(results[0])); step <= t.length; step++ {
			if t.Kind(step) == Replay && int(t.at(step).link) == call && t.at(step).flags&clashed == 0 {
				return step, true
			}
		}
	}
	return 0, false
}

// Attempt returns the item that got furthest toward a category between two
// positions. There is none if the category was never predicted at from.
func (t *Timeline) Attempt(category grammars.Symbol, from, to int) (best Item, ok bool) {
	if t.entries.Get(int(category), from) == nil && !t.upward {
		return best, false
	}
	for position := to; position >= from && !ok; position-- {
		for _, step := range t.columns[position].all {
			if r := t.at(int(step)); t.at(int(r.owner)).category != category || int(t.origin(r)) != from {
				continue
			}
			item, _ := t.Item(int(step))
			if !ok || t.promise(item) > t.promise(best) {
				best, ok = item, true
			}
		}
	}
	return best, ok
}

// promise ranks the items of one span: one that could go on beats one that is complete.
func (t *Timeline) promise(item Item) int {
	if item.Complete(t.grammar) {
		return -1
	}
	return item.Dot
}
