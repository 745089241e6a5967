package desk

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

var errFarEnough = errors.New("the copy has all the steps of the run")

// Examine returns a task that goes through the whole run, as far as it has got.
func (s State) Examine(doing string, work func(t *trace.Timeline) tea.Msg) Task {
	timeline := s.Snapshot()
	return Slowly(doing, func(ctx context.Context) tea.Msg {
		t, err := timeline(ctx)
		if err != nil {
			return nil
		}
		return work(t)
	})
}

// Snapshot returns a function that gives a task the run as far as it has got now. That fails only if it is cancelled.
//
// A timeline changes while it is recorded, and one with features even while it is
// drawn. Such a run is recorded again, so that the task has a timeline to itself.
func (s State) Snapshot() func(context.Context) (*trace.Timeline, error) {
	r, steps := s.Run, s.Run.Len()
	running := r.Outcome() == trace.Running
	if !running && r.Written.Features() == nil {
		return func(context.Context) (*trace.Timeline, error) { return r.Timeline, nil }
	}
	stop := func(t *trace.Timeline) error {
		if running && t.Len() == steps {
			return errFarEnough
		}
		return nil
	}
	return func(ctx context.Context) (*trace.Timeline, error) {
		own, _ := record.Run(ctx, r.Written, r.Words(), r.Method(), s.MaxSteps, stop) // It ends as the run did.
		return own, ctx.Err()
	}
}
