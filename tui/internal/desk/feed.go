package desk

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"chartwalk/cpsparse"
	"chartwalk/trace"
)

// The recognizer runs in a goroutine of its own. Its events reach the timeline in
// batches, between key presses, so the screen answers while it records.

const (
	// batchSize events are recorded well within one frame.
	batchSize = 16_384
	// batchWait is how long a slow recognizer is given to fill a batch.
	batchWait = 30 * time.Millisecond
)

// feed is the recognizer's end of a run. Its errors may be read once events is closed.
type feed struct {
	events        chan trace.Event
	err, panicked error
}

type batch struct {
	events []trace.Event
	last   bool
}

func (d *Desk) record(recognizer *cpsparse.Recognizer) {
	ctx, words, f := d.ctx, d.Run.Words(), &feed{events: make(chan trace.Event, 1024)}
	d.workers.Go(func() {
		defer close(f.events)
		defer func() { // Bubble Tea cannot restore the terminal after a panic out here.
			if cause := recover(); cause != nil {
				f.panicked = fmt.Errorf("the recognizer crashed: %v\n%s", cause, debug.Stack())
			}
		}()
		_, f.err = recognizer.Run(ctx, words, f.events)
	})
	// The first batch is small and taken now, so that a short run is whole in its first frame.
	d.receive(f, f.take(nil, 1024, nil))
}

func (f *feed) take(events []trace.Event, most int, deadline <-chan time.Time) batch {
	for len(events) < most {
		select {
		case e, open := <-f.events:
			if !open {
				return batch{events, true}
			}
			events = append(events, e)
		case <-deadline:
			return batch{events, false}
		}
	}
	return batch{events, false}
}

func (d *Desk) receive(f *feed, b batch) {
	r := &d.Run
	for _, e := range b.events {
		r.Add(e)
	}
	r.Batches++
	if b.last {
		r.Close()
		if r.Err = f.err; f.panicked != nil {
			d.fail(f.panicked)
		}
	} else {
		d.Start(func(context.Context) func() {
			next := f.take(b.events[:0], batchSize, time.After(batchWait))
			return func() { d.receive(f, next) }
		})
	}
	d.Stops.extend(r.Timeline)
	d.Step = max(d.Step, min(1, r.Len()))
}
