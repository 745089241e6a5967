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
//
// A timeline changes while it is recorded, and one with features even while it is
// drawn. Such a run is recorded again, so that the task has a timeline to itself.
func (s State) Examine(doing string, work func(t *trace.Timeline) tea.Msg) Task {
	r, steps := s.Run, s.Run.Len()
	running := r.Outcome() == trace.Running
	if !running && r.Written.Features() == nil {
		return Slowly(doing, func(context.Context) tea.Msg { return work(r.Timeline) })
	}
	stop := func(t *trace.Timeline) error {
		if running && t.Len() == steps {
			return errFarEnough
		}
		return nil
	}
	return Slowly(doing, func(ctx context.Context) tea.Msg {
		own, _ := record.Run(ctx, r.Written, r.Words(), r.Method(), s.MaxSteps, stop) // It ends as the run did.
		if ctx.Err() != nil {
			return nil
		}
		return work(own)
	})
}
