package desk

// The recognizer runs in a goroutine of its own. Its events reach the timeline in
// batches, between key presses, so the screen stays responsive while a run is recorded.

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
	// batchSize is the most events in each later batch.
	batchSize = 16_384
	// channelSize is how many events the recognizer may get ahead by.
	channelSize = 1024
	// batchWait is how long a slow recognizer is given to fill a batch.
	batchWait = 30 * time.Millisecond
	// recordingTime is how long the timeline may add events before key presses are handled again.
	recordingTime = 4 * time.Millisecond
)

// feed carries a recognizer's events to a timeline. A background job fills its batch, and
// only then does the desk record it, so the two goroutines never use the feed at once.
type feed struct {
	events chan trace.Event

	// How the recognizer ended. These may be read only once events is closed.
	err, panicked error

	batch    []trace.Event
	recorded int  // how much of the batch is in the timeline
	closed   bool // no events will come after the batch
}

// startFeed starts a recognizer, and records its first batch of events. Nobody else may have the timeline yet.
func startFeed(ctx context.Context, recognizer *cpsparse.Recognizer, t *trace.Timeline) *feed {
	f := &feed{events: make(chan trace.Event, channelSize)}
	go f.recognize(ctx, recognizer, t.Words())
	f.refill(firstBatch, nil)
	for ; f.recorded < len(f.batch) && ctx.Err() == nil; f.recorded++ {
		t.Add(f.batch[f.recorded])
	}
	return f
}

// recognize is the recognizer's goroutine.
func (f *feed) recognize(ctx context.Context, recognizer *cpsparse.Recognizer, words []string) {
	defer close(f.events)
	defer func() { // Bubble Tea could not restore the terminal after a panic on this goroutine.
		if cause := recover(); cause != nil {
			f.panicked = fmt.Errorf("the recognizer crashed: %v\n%s", cause, debug.Stack())
		}
	}()
	_, f.err = recognizer.Run(ctx, words, f.events)
}

// refill replaces the batch by the next events, at most maxEvents. With a nil deadline it waits as long as that takes.
func (f *feed) refill(maxEvents int, deadline <-chan time.Time) {
	f.batch = f.batch[:0]
	f.recorded = 0
	for len(f.batch) < maxEvents {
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

// record adds as much of the batch to a timeline as there is time for.
func (f *feed) record(t *trace.Timeline) {
	// Reading the clock costs more than adding a plain event, so we seldom do it. But
	// if the grammar has features, one event can take as long as thousands of plain ones.
	eventsPerCheck := 256
	if t.Grammar().Features() != nil {
		eventsPerCheck = 1
	}
	deadline := time.Now().Add(recordingTime)
	for f.recorded < len(f.batch) {
		t.Add(f.batch[f.recorded])
		f.recorded++
		if f.recorded%eventsPerCheck == 0 && time.Now().After(deadline) {
			return
		}
	}
}

// receive records the events that have come and, unless the run has ended, schedules another call of itself.
func (d *Desk) receive(f *feed) {
	run := &d.Run
	f.record(run.Timeline)
	run.Batches++
	if f.isDrained() && f.closed {
		run.Close()
		run.Err = f.err
		if f.panicked != nil {
			d.fail(f.panicked)
		}
		d.weighItems()
	} else {
		d.receiveLater(f)
	}
	d.Stops.extend(run.Timeline)      // This looks for breakpoints and search matches among the new steps.
	if d.Step == 0 && run.Len() > 0 { // A new run stays at step 0 until it has a first step.
		d.Step = 1
	}
}

// receiveLater calls receive after a background job, so that waiting key
// presses are handled first. The job refills the batch if that is used up.
func (d *Desk) receiveLater(f *feed) {
	d.Start(func(context.Context) (done func()) {
		if f.isDrained() {
			f.refill(batchSize, time.After(batchWait))
		}
		return func() { d.receive(f) }
	})
}

// isDrained reports whether the whole batch is in the timeline.
func (f *feed) isDrained() bool { return f.recorded == len(f.batch) }
