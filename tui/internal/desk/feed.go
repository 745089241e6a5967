package desk

// The recognizer runs in a goroutine of its own. Its events reach the timeline in
// batches, between key presses, so the screen answers while it records.

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"chartwalk/cpsparse"
	"chartwalk/trace"
)

const (
	// firstBatch events are recorded before a run is shown, so that a short one is whole in its first frame.
	firstBatch = 1024
	batchSize  = 16_384
	// batchWait is how long a slow recognizer is given to fill a batch.
	batchWait = 30 * time.Millisecond
	// recordingTime is how long the timeline may add events before the keys have their turn.
	recordingTime = 4 * time.Millisecond
)

// feed is the recognizer's end of a run.
type feed struct {
	events        chan trace.Event
	err, panicked error // to be read once events is closed

	batch    []trace.Event
	recorded int  // how much of the batch is in the timeline
	closed   bool // no events will come after the batch
}

// startFeed runs a recognizer, and waits to record its first events in a timeline that nobody else has yet.
func startFeed(ctx context.Context, recognizer *cpsparse.Recognizer, t *trace.Timeline) *feed {
	f := &feed{events: make(chan trace.Event, 1024)}
	go func() {
		defer close(f.events)
		defer func() { // Bubble Tea cannot restore the terminal after a panic out here.
			if cause := recover(); cause != nil {
				f.panicked = fmt.Errorf("the recognizer crashed: %v\n%s", cause, debug.Stack())
			}
		}()
		_, f.err = recognizer.Run(ctx, t.Words(), f.events)
	}()
	f.refill(firstBatch, nil)
	for ; f.recorded < len(f.batch) && ctx.Err() == nil; f.recorded++ {
		t.Add(f.batch[f.recorded])
	}
	return f
}

// refill takes the next batch.
func (f *feed) refill(most int, deadline <-chan time.Time) {
	f.batch, f.recorded = f.batch[:0], 0
	for len(f.batch) < most {
		select {
		case e, open := <-f.events:
			if !open {
				f.closed = true
				return
			}
			f.batch = append(f.batch, e)
		case <-deadline:
			return
		}
	}
}

// record adds as much of the batch as there is time for. With features, one event can take as long as thousands.
func (f *feed) record(t *trace.Timeline) {
	lookEvery := 256
	if t.Grammar().Features() != nil {
		lookEvery = 1
	}
	deadline := time.Now().Add(recordingTime)
	for f.recorded < len(f.batch) {
		t.Add(f.batch[f.recorded])
		f.recorded++
		if f.recorded%lookEvery == 0 && time.Now().After(deadline) {
			return
		}
	}
}

// receive records what has come, and asks for more.
func (d *Desk) receive(f *feed) {
	r := &d.Run
	f.record(r.Timeline)
	r.Batches++
	drained := f.recorded == len(f.batch)
	if drained && f.closed {
		r.Close()
		r.Err = f.err
		if f.panicked != nil {
			d.fail(f.panicked)
		}
	} else {
		d.Start(func(context.Context) func() {
			if drained {
				f.refill(batchSize, time.After(batchWait))
			}
			return func() { d.receive(f) }
		})
	}
	d.Stops.extend(r.Timeline)
	d.Step = max(d.Step, min(1, r.Len()))
}
