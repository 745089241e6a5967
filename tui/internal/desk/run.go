package desk

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/trace"
)

// Run is one recognition, and all that is worked out from it.
type Run struct {
	*trace.Timeline
	WrittenGrammar *grammars.Grammar // as the document has it; the timeline's may be rewritten, as for CKY
	Sentence       grammars.Sentence
	Unknown        []string       // remarks on the words that the grammar lacks
	Fast           *cpsparse.Fast // the parser that finds the Answer
	Answer         *Answer        // nil until it is known
	Inside         *inside.Chart  // the probabilities of the items; nil until they are known, or if there are none
	InsideErr      error          // why working those out was given up
	Err            error          // why it stopped without a verdict
	Batches        int            // how many times events have been added to the timeline
}

// Job is background work for the current run. Unlike a Task, it does not delay key presses, and they do not cancel it.
// It returns a function, done, that stores its result. The desk calls done on its own goroutine, and only
// if the run is still the current one.
type Job func(ctx context.Context) (done func())

// Start queues a job.
func (d *Desk) Start(job Job) {
	ctx := d.ctx // Each run has a context of its own, so this also tells which run the job is for.
	d.queueJob(func() tea.Msg {
		if ctx.Err() != nil {
			return nil
		}
		done := job(ctx)
		return request(func(d *Desk) {
			if d.ctx == ctx {
				done()
			}
		})
	})
}

// startingRun is what the spinner says of a task that only prepares a run.
const startingRun = "starting the run"

// UseMethod runs the sentence again by another method (a parsing strategy and
// its options), and keeps the user's place in the run if it can.
func UseMethod(method trace.Method) Request {
	return Request{func(d *Desk) tea.Msg { return d.useMethod(method) }}
}

func (d *Desk) useMethod(method trace.Method) Task {
	p := d.plan()
	wasFinished := d.Finished()
	bothTopDown := !p.method.Strategy.Upward() && !method.Strategy.Upward()
	var place *seeker // finds the step of the new run that matches the current step
	switch {
	case wasFinished:
		p.goal = atEnd
	case bothTopDown: // The steps of bottom-up parsers and CKY are too different to be matched up.
		place = newSeeker(d.Run.Timeline, d.Step)
	}
	p.method = method
	return Awaited("starting "+string(method.Normal().Strategy), func(ctx context.Context) tea.Msg {
		if err := method.Check(p.grammar); err != nil {
			return Complain(err)
		}
		ready := p.prepare(ctx)
		return request(func(d *Desk) {
			d.install(ready)
			d.seeker = place
			if wasFinished {
				d.say("This is how the run ends. Press g to watch it from the start.")
			}
		})
	})
}

// UseSentence runs another sentence, and opens at its verdict. The sentence goes into
// the history at once, so that it can be recalled even if the run fails or is cancelled.
func UseSentence(sentence string) Request {
	return Request{func(d *Desk) tea.Msg { return d.useSentence(sentence) }}
}

func (d *Desk) useSentence(sentence string) Task {
	d.History = append(d.History, d.SentenceText, sentence)
	p := d.plan()
	p.sentenceText = sentence
	p.source = Chosen
	p.goal = atEnd
	return Awaited(startingRun, func(ctx context.Context) tea.Msg {
		ready := p.prepare(ctx)
		if ready.complaint != nil { // The sentence could not be read, so we keep the old run.
			ready.cancel()
			return Complain(ready.complaint)
		}
		return request(func(d *Desk) {
			d.install(ready)
			notes := text.Map(d.Run.Sentence.Notes, text.Sentence)
			d.say(strings.Join(notes, " "))
		})
	})
}
