package desk

import (
	"context"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/draw/render/inside"
)

// weighItems works out the probabilities of the run's items in the background, if they have any.
// The run must have ended, so that its timeline does not change while the job reads it.
func (d *Desk) weighItems() {
	run := d.Run.Timeline
	if !inside.Applies(run) {
		return
	}
	d.Start(func(ctx context.Context) (done func()) {
		budgeted, _ := limit.Within(ctx, limit.ScreenAnswer)
		chart, err := inside.AtEveryStep(budgeted, run)
		return func() { d.Run.Inside, d.Run.InsideErr = chart, err }
	})
}
