// Package direct is the first encoding in Johnson's paper (sections 2 and 3): a
// category is a function from a position to the set of positions where it can
// end. It can be memoized, but its entry is stored only when it returns, so it
// loops on left recursion either way. Package cpsparse mends that.
package direct

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/trace"
)

// place is a position in the sentence, and the step that led there.
type place struct{ position, cause int }

// parser returns each place where it can end, once.
type parser func(in frame, at place) []place

func terminal(g *grammars.Grammar, word grammars.Symbol) parser {
	return func(in frame, at place) []place {
		ok := at.position < len(in.words) && g.Matches(word, in.words[at.position])
		step := in.Emit(trace.Event{Kind: trace.Scan, Word: g.Name(word), From: at.position, OK: ok, Cause: at.cause})
		if !ok {
			return nil
		}
		return []place{{at.position + 1, step}}
	}
}

func seq(parts []parser) parser {
	return func(in frame, at place) []place {
		ends := []place{at}
		for i := 0; i < len(parts) && len(ends) > 0 && in.Err == nil; i++ {
			var next set
			for _, middle := range ends {
				for _, end := range parts[i](in, middle) {
					next.add(end)
				}
			}
			ends = next.places
		}
		return ends
	}
}

// alt is the union of a category's alternatives.
func alt(name string, alternatives []parser) parser {
	return func(in frame, at place) []place {
		var ends set
		for i := 0; i < len(alternatives) && in.Err == nil; i++ {
			step := in.Emit(trace.Event{Kind: trace.Expand, Category: name, From: at.position, Alternative: i, Cause: at.cause})
			for _, end := range alternatives[i](in, place{at.position, step}) {
				end.cause = in.Emit(trace.Event{Kind: trace.Result, Category: name, From: at.position, To: end.position, Duplicate: ends.has(end), Cause: end.cause})
				ends.add(end)
			}
		}
		return ends.places
	}
}

// category runs a category's rules. With a table it is the paper's memo (15).
func category(name string, rules func() parser, table map[int][]place) parser {
	return func(in frame, at place) []place {
		event := trace.Event{Kind: trace.Call, Category: name, From: at.position, Cause: at.cause}
		call := in.Emit(event)
		ends, stored := table[at.position]
		if !stored {
			in.unfinished = in.Enter(in.unfinished, name, at.position, call)
			event.Kind, event.Cause = trace.Predict, call
			predict := in.Emit(event)
			ends = in.descend(rules(), place{at.position, predict})
			if table != nil {
				table[at.position] = ends // Too late for a call that the rules have made meanwhile.
				event.Kind, event.Cause = trace.Store, predict
				in.Emit(event)
				in.SpendSilently(costOfEntry)
			}
		}
		if in.SpendSilently(costOfEnd * len(ends)); in.Err != nil {
			return nil
		}
		returned := slices.Clone(ends)
		for i, end := range ends {
			returned[i].cause = in.Emit(trace.Event{
				Kind: trace.Replay, Category: name, From: at.position, To: end.position,
				Stored: stored, Cause: max(end.cause, call), Caller: call,
			})
		}
		return returned
	}
}
