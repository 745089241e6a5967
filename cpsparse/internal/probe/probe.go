// Package probe is the instrument that both encodings of the recognizer carry:
// it numbers and sends events, enforces the step limit, and proves loops.
package probe

import (
	"context"
	"fmt"

	"chartwalk/internal/base/limit"
	"chartwalk/trace"
)

// The default limits. A silent step is weighed so that it holds about 8 bytes at
// most, which keeps a run under 2 GB.
const (
	MaxEvents = 10_000_000
	MaxWork   = 160_000_000
)

// Probe belongs to one run.
type Probe struct {
	ctx          context.Context
	events       chan<- trace.Event
	steps, limit int
	checkAt      int
	Err          error // once set, the run must end
}

// New returns a probe that sends on events, or is silent if that is nil. A limit of 0 is the default.
func New(ctx context.Context, events chan<- trace.Event, limit int) Probe {
	switch {
	case limit > 0:
	case events != nil:
		limit = MaxEvents
	default:
		limit = MaxWork
	}
	return Probe{ctx: ctx, events: events, limit: limit}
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
	if p.steps += steps; p.steps > p.checkAt {
		p.check()
	}
}

func (p *Probe) check() {
	const interval = 1024
	p.checkAt = min(p.steps+interval, p.limit)
	switch {
	case p.Err != nil:
	case p.steps > p.limit:
		p.Err = fmt.Errorf("%w of %w", trace.ErrLimit, limit.Steps(p.limit))
	default:
		p.Err = p.ctx.Err()
	}
}

// Emit sends an event and returns its step.
func (p *Probe) Emit(e trace.Event) int {
	if p.Spend(1); p.Err != nil || p.events == nil {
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
	return p.Err
}
