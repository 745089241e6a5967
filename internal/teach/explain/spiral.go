package explain

import "chartwalk/trace"

// Spiral returns the calls that an ordinary parser would go round for ever, from a
// call down to itself, if the step is one at which the table stops that. Otherwise it returns nil.
func Spiral(t *trace.Timeline, step int) []int {
	call := step
	if e := t.Event(step); e.Stored {
		call = e.Caller
	}
	if category, from := t.Subject(call); t.Kind(call) != trace.Call || !t.Entry(category, from, call).Stored {
		return nil
	}
	return t.Recursion(call)
}
