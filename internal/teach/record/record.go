// Package record runs the recognizer into a timeline, for callers that wait for the whole run.
package record

import (
	"context"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/progress"
	"chartwalk/trace"
)

// CompareSteps is how long each strategy may run by default: all the runs must be quick together.
const CompareSteps = 1_000_000

// Run records a method, calling each after every event unless it is nil.
// The error is the run's: the timeline is nil only if the method was at fault.
func Run(ctx context.Context, g *grammars.Grammar, words []string, method trace.Method, maxSteps int, each func(*trace.Timeline) error) (*trace.Timeline, error) {
	recognizer, err := cpsparse.Compile(g, method)
	if err != nil {
		return nil, err
	}
	recognizer.MaxSteps = maxSteps
	defer progress.Begin(ctx, "running "+string(method.Normal().Strategy)).End()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	events := make(chan trace.Event, 4096)
	var panicked any
	go func() {
		defer close(events)
		defer func() { panicked = recover() }()
		_, err = recognizer.Run(ctx, words, events)
	}()
	timeline := trace.NewTimeline(g, words, method)
	for event := range events {
		if ctx.Err() != nil {
			continue
		}
		timeline.Add(event)
		if each == nil {
			continue
		}
		if err := each(timeline); err != nil {
			cancel(err)
		}
	}
	if panicked != nil {
		panic(panicked) // here, where the caller can restore the terminal
	}
	timeline.Close()
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	return timeline, err
}

// Compare runs some strategies on one sentence. Each run's error says why it has no verdict.
func Compare(ctx context.Context, g *grammars.Grammar, words []string, strategies []trace.Strategy, maxSteps int) (runs []*trace.Timeline, errs []error) {
	for _, strategy := range strategies {
		timeline, err := Run(ctx, g, words, trace.Method{Strategy: strategy}, maxSteps, nil)
		if timeline == nil { // The strategy cannot run this grammar.
			timeline = trace.NewTimeline(g, words, trace.Method{Strategy: strategy})
			timeline.Close()
		}
		runs, errs = append(runs, timeline), append(errs, err)
	}
	return runs, errs
}
