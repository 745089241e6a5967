package desk

// The recognizer runs in a goroutine of its own. Its events reach the timeline in
// batches, between key presses, so the screen answers while it records.

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

const (
	// batchSize events are recorded well within one frame.
	batchSize = 16_384
	// batchWait is how long a slow recognizer is given to fill a batch.
	batchWait = 30 * time.Millisecond
	// atEnd is a goal that follows a run to its last step.
	atEnd = 1 << 40
)

// run is one recognition, and all that is worked out from it. News of an earlier run is dropped.
type run struct {
	*trace.Timeline
	sentence grammars.Sentence
	ctx      context.Context
	cancel   context.CancelFunc
	batches  int
	opening  bool  // it is the first since the program started
	err      error // why it stopped without a verdict

	answer     *answer // nil until it is known
	trees      treeCursor
	comparison pending[[]*trace.Timeline]
	rival      int // the row selected in the Compare view
	study      pending[*explain.Study]
	category   grammars.Symbol // the row selected in the Grammar view
	itemWidth  int
}

// pending is a value that is worked out in the background when a view first needs it.
type pending[T any] struct {
	value T
	asked bool
}

func (p *pending[T]) ask(m *model, work func(context.Context) T) {
	if !p.asked {
		p.asked = true
		inBackground(m, work, func(value T) { p.value = value })
	}
}

// inBackground does work for the current run, and hands over the result if that is still current.
func inBackground[T any](m *model, work func(context.Context) T, done func(T)) {
	r := m.run
	m.jobs = append(m.jobs, func() tea.Msg {
		if r.ctx.Err() != nil {
			return nil
		}
		value := work(r.ctx)
		return news(func(m *model) {
			if m.run == r {
				done(value)
			}
		})
	})
}

// startOn runs a newly opened grammar on the given sentence, its sample, or one that it asks for.
func (m *model) startOn(g *grammars.Grammar, sentence *string) {
	m.setGrammar(g)
	switch m.typed = ""; {
	case sentence != nil:
		m.typed = *sentence
	case len(g.Samples()) > 0:
		m.typed = g.Samples()[0]
	}
	if m.restart(0); sentence == nil && len(g.Samples()) == 0 {
		m.askSentence()
	}
}

func (m *model) setGrammar(g *grammars.Grammar) {
	m.grammar, m.fast = g, cpsparse.Optimize(g)
	m.fast.MaxSteps = max(answerSteps, m.options.MaxSteps)
	m.stops.reread(g)
	if m.method.Memo != nil {
		m.method.Memo = slices.DeleteFunc(slices.Clone(m.method.Memo), func(name string) bool { return !slices.Contains(g.Categories(), name) })
	}
	if m.method.Check(g) != nil {
		m.method = trace.Method{Strategy: m.method.Strategy}
	}
}

// restart begins a new run, which will open at the goal.
func (m *model) restart(goal int) {
	if m.run != nil {
		m.run.cancel()
	}
	sentence, err := m.grammar.ReadSentence(m.typed, m.options.Words)
	if err != nil {
		m.complain(err)
	}
	r := &run{Timeline: trace.NewTimeline(m.grammar, sentence.Words, m.method), sentence: sentence, opening: m.run == nil, itemWidth: widestItem(m.grammar)}
	r.ctx, r.cancel = context.WithCancel(context.Background())
	m.run, m.step, m.goal, m.selected, m.trail = r, 0, goal, 0, nil
	m.player.pause()
	m.stops.forget()

	recognizer, err := cpsparse.Compile(m.grammar, m.method)
	if err != nil {
		m.fail(err)
		return
	}
	recognizer.MaxSteps = m.options.MaxSteps
	m.record(recognizer)
	g, fast := m.grammar, m.fast
	inBackground(m, func(ctx context.Context) *answer { return findAnswer(ctx, g, fast, sentence) }, func(a *answer) { r.answer = a })
}

func (m *model) fail(err error) {
	m.fatal = err
	m.do(tea.Quit)
}

// feed is the recognizer's end of a run. Its errors may be read once events is closed.
type feed struct {
	events        chan trace.Event
	err, panicked error
}

type batch struct {
	events []trace.Event
	last   bool
}

func (m *model) record(recognizer *cpsparse.Recognizer) {
	r, f := m.run, &feed{events: make(chan trace.Event, 1024)}
	m.workers.Go(func() {
		defer close(f.events)
		defer func() { // Bubble Tea cannot restore the terminal after a panic out here.
			if cause := recover(); cause != nil {
				f.panicked = fmt.Errorf("the recognizer crashed: %v\n%s", cause, debug.Stack())
			}
		}()
		_, f.err = recognizer.Run(r.ctx, r.Words(), f.events)
	})
	// The first batch is small and taken now, so that a short run is whole in its first frame.
	m.receive(f, f.take(nil, 1024, nil))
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

func (m *model) receive(f *feed, b batch) {
	r := m.run
	for _, e := range b.events {
		r.Add(e)
	}
	r.batches++
	if b.last {
		r.Close()
		if r.err = f.err; f.panicked != nil {
			m.fail(f.panicked)
		}
	} else {
		inBackground(m, func(context.Context) batch { return f.take(b.events[:0], batchSize, time.After(batchWait)) }, func(next batch) { m.receive(f, next) })
	}
	m.stops.extend(r.Timeline)
	m.step = max(m.step, min(1, r.Len()))
}

// prepareView catches up with the goal, and asks for what the current view needs.
func (m *model) prepareView() {
	r := m.run
	if m.goal > 0 {
		if m.step = min(m.goal, r.Len()); m.step == m.goal || r.Outcome() != trace.Running {
			m.goal = 0
		}
	}
	if prepare := views[m.view].prepare; prepare != nil {
		prepare(m)
	}
}

// finished reports whether the current step is the last of a run that has ended.
func (m *model) finished() bool { return m.run.Outcome() != trace.Running && m.step == m.run.Len() }
