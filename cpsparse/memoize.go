package cpsparse

import "slices"

// deepestNesting is how far calls nest on Go's stack before they are queued instead.
const deepestNesting = 10_000

// Memoize is Memo for any function in continuation-passing style: the paper's
// (26) in its general form. The function f calls its continuation once for each
// result, and may call the memoized function, even with its own argument.
//
// A result is dropped if an earlier one for the same argument subsumes it. Every
// result has been delivered when the outermost call returns. The table lives as
// long as the returned function, which is not safe for concurrent use.
func Memoize[A comparable, R any](f func(A, func(R)), subsumes func(earlier, later R) bool) func(A, func(R)) {
	type entry struct {
		waiting []func(R)
		results []R
	}
	table := map[A]*entry{}
	var stack nesting
	return func(argument A, k func(R)) {
		if e := table[argument]; e != nil {
			e.waiting = append(e.waiting, k)
			for _, result := range slices.Backward(e.results) {
				stack.call(func() { k(result) })
			}
			return
		}
		e := &entry{waiting: []func(R){k}}
		table[argument] = e
		stack.call(func() {
			f(argument, func(result R) {
				if slices.ContainsFunc(e.results, func(earlier R) bool { return subsumes(earlier, result) }) {
					return
				}
				e.results = append(e.results, result)
				for _, waiter := range slices.Backward(e.waiting) {
					stack.call(func() { waiter(result) })
				}
			})
		})
	}
}

// nesting makes calls at once while the stack is shallow, and leaves the rest to the outermost.
type nesting struct {
	depth  int
	queued []func()
}

func (n *nesting) call(do func()) {
	if n.depth == deepestNesting {
		n.queued = append(n.queued, do)
		return
	}
	n.depth++
	defer func() { n.depth-- }()
	do()
	for n.depth == 1 && len(n.queued) > 0 {
		do, n.queued = n.queued[0], n.queued[1:]
		do()
	}
}
