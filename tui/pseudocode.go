package tui

import "chartwalk/trace"

// codeLine is a line of pseudocode, and the moments at which it is the current one.
type codeLine struct {
	text    string
	moments []string
}

const longestListing = 12

var (
	backtrackCode = []codeLine{
		{"parse(A, i):", on("call", "loop")},
		{"  ends = {}", on("predict")},
		{"  for each rule of A:", on("expand")},
		{"    match its words and calls", on("scan")},
		{"    for each end j reached:", on("duplicate")},
		{"      add j to ends", on("result")},
		{"  return ends", on("replay")},
	}
	memoCode = []codeLine{
		{"parse(A, i):", on("call", "loop")},
		{"  if the table has A@i:", on("later call")},
		{"    return its ends", on("stored")},
		{"  ends = {}", on("predict")},
		{"  for each rule of A:", on("expand")},
		{"    match its words and calls", on("scan")},
		{"    for each end j reached:", on("duplicate")},
		{"      add j to ends", on("result")},
		{"  store ends as A@i  (late!)", on("store")},
		{"  return ends", on("replay")},
	}
	cpsCode = []codeLine{
		{"parse(A, i, k):", on("call", "predict", "loop")},
		{"  for each rule of A:", on("expand")},
		{"    match its words and calls", on("scan")},
		{"    each time it reaches j:", on("result")},
		{"      resume k with j", on("replay")},
	}
	cpsMemoCode = []codeLine{
		{"parse(A, i, k):", on("call")},
		{"  if the table lacks A@i:", nil},
		{"    make it, with k waiting", on("predict")},
		{"    for each rule of A:", on("expand")},
		{"      match its words and calls", on("scan")},
		{"      each time it reaches j:", nil},
		{"        if j is known, drop it", on("duplicate")},
		{"        store the result j", on("result")},
		{"        resume all who wait", on("replay")},
		{"  else:", nil},
		{"    add k to those who wait", on("later call")},
		{"    resume k with each result", on("stored")},
	}
	earleyCode = []codeLine{
		{"for each position i, in order:", nil},
		{"  for each new item, needing A:", on("call")},
		{"    if the table lacks A@i:", on("predict")},
		{"      add each rule of A", on("expand")},
		{"    else wait in A@i, and", on("later call")},
		{"      take its results", on("stored")},
		{"  for each complete item:", nil},
		{"    if its end is known, drop it", on("duplicate")},
		{"    store the result i", on("result")},
		{"    resume all who wait", on("replay")},
		{"  when nothing else is left:", nil},
		{"    match the next word", on("scan")},
	}
)

// pseudocode returns the procedure that a step runs in. A category that is not memoized runs in the plain one.
func pseudocode(t *trace.Timeline, step int) []codeLine {
	category, _ := t.Subject(step)
	memoized, strategy := t.Method().Memoizes(t.Grammar().Name(category)), t.Method().Strategy
	switch {
	case strategy == trace.Earley:
		return earleyCode
	case strategy.Direct() && memoized:
		return memoCode
	case strategy.Direct():
		return backtrackCode
	case memoized:
		return cpsMemoCode
	}
	return cpsCode
}
