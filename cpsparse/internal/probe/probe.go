// Package probe is the instrument that both encodings of the recognizer carry:
// it numbers and sends events, enforces the step limit, and proves loops.
package probe

import (
	"context"
	"fmt"

	"chartwalk/internal/base/limit"
	"chartwalk/trace"
)

// Probe belongs to one run.
type Probe struct {
	ctx    context.Context
	events chan<- trace.Event
	budget *limit.Budget
	steps  int
	dueAt  int   // steps are paid for in lots, and this is when the next is due
	Err    error // once set, the run must end
}

// New returns a probe that sends on events, or is silent if that is nil. A maxSteps
// of 0 is the default. The steps also count against any budget that ctx has.
func New(ctx context.Context, events chan<- trace.Event, maxSteps int) Probe {
	usual := limit.MaxWork
	if events != nil {
		usual = limit.MaxEvents
	}
	_, budget := limit.Within(ctx, limit.Or(maxSteps, usual))
	return Probe{ctx: ctx, events: events, budget: budget}
}

// SpendSilently counts the work and reports true if nobody listens, so that no event need be built.
func (p *Probe) SpendSilently(steps int) bool {
	if p.events != nil {
		return false
	}
	p.Spend(steps)
	return true
}

// Spend counts work that sends no event.
func (p *Probe) Spend(steps int) {
	p.steps += steps
	if p.steps > p.dueAt {
		p.Settle()
	}
}

// Settle pays for the steps so far, and sets Err if the run may not go on. A run settles once more as it ends.
func (p *Probe) Settle() {
	const lot = 1024
	overdrawn := p.budget.Spend(p.steps - p.budget.Spent())
	p.dueAt = p.steps + min(lot, p.budget.Left())
	switch {
	case p.Err != nil:
	case overdrawn != nil:
		p.Err = fmt.Errorf("%w of %w", trace.ErrLimit, overdrawn)
	default:
		p.Err = p.ctx.Err()
	}
}

// Emit sends an event and returns its step.
func (p *Probe) Emit(e trace.Event) int {
	p.Spend(1)
	if p.Err != nil || p.events == nil {
		return p.steps
	}
	e.Step = p.steps
	select {
	case p.events <- e: // Trying this alone first is twice as fast.
	default:
		select {
		case p.events <- e:
		case <-p.ctx.Done():
			p.Err = p.ctx.Err()
		}
	}
	return p.steps
}

// Finish sends the last event of a run that found these ends, unless the run was stopped.
func (p *Probe) Finish(ends []int, words int) error {
	p.Emit(trace.Event{Kind: trace.Done, Ends: ends, Accepted: len(ends) > 0 && ends[len(ends)-1] == words})
	err := p.Err // A run that has sent its verdict is past cancelling.
	p.Settle()
	return err
}
