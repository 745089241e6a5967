package cpsparse

// Each method here reports one event, and returns the place with that event as
// its cause. In a silent run it only counts the work.

import "chartwalk/trace"

// A silent run weighs each step by the memory that it can leave behind, in units
// of 8 bytes, so that one limit bounds both time and space.
const (
	costOfCall    = 8
	costOfPredict = 40
	costOfPage    = 4
	costOfResult  = 5
	costOfTask    = 20 // left on a depth-first agenda
	costOfOthers  = 1
)

// called also wraps the continuation, so that it reports being resumed.
func (r *run) called(c *category, at place, k continuation) (place, continuation) {
	if r.SpendSilently(costOfCall) {
		return at, k
	}
	call := r.emit(trace.Event{Kind: trace.Call, Category: c.name, From: at.position, Cause: int(at.cause)})
	at.cause = call
	return at, func(end place) {
		// A result older than the call was stored, and is replayed because of the call.
		e := trace.Event{
			Kind: trace.Replay, Category: c.name, From: at.position, To: end.position,
			Stored: end.cause < call, Cause: int(max(end.cause, call)), Caller: int(call),
		}
		if r.features != nil {
			e.Result = int(end.cause)
		}
		end.cause = r.emit(e)
		k(end)
	}
}

func (r *run) emit(e trace.Event) int32 { return int32(r.Emit(e)) }

func (f *frame) predicted(at place) place {
	if !f.SpendSilently(costOfPredict) {
		at.cause = f.emit(trace.Event{Kind: trace.Predict, Category: f.category.name, From: at.position, Cause: int(at.cause)})
	}
	return at
}

func (f *frame) expanded(alternative int, at place) place {
	if !f.SpendSilently(costOfOthers) {
		at.cause = f.emit(trace.Event{Kind: trace.Expand, Category: f.category.name, From: at.position, Alternative: alternative, Cause: int(at.cause)})
	}
	return at
}

// scanned returns the place after the word.
func (r *run) scanned(word string, at place, ok bool) place {
	if !r.SpendSilently(costOfOthers) {
		at.cause = r.emit(trace.Event{Kind: trace.Scan, Word: word, From: at.position, OK: ok, Cause: int(at.cause)})
	}
	at.position++
	return at
}

func (f *frame) reached(end place, duplicate bool) place {
	cost := costOfResult
	if duplicate {
		cost = costOfOthers
	} else if !f.leftToRight {
		cost += costOfTask
	}
	if !f.SpendSilently(cost) {
		end.cause = f.emit(trace.Event{Kind: trace.Result, Category: f.category.name, From: f.from, To: end.position, Duplicate: duplicate, Cause: int(end.cause)})
	}
	return end
}
