package desk

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// Run is one recognition, and all that is worked out from it.
type Run struct {
	*trace.Timeline
	Written  *grammars.Grammar // as the document has it; CKY runs on another
	Sentence grammars.Sentence
	Unknown  []string // what there is to say of the words that the grammar lacks
	Fast     *cpsparse.Fast
	Answer   *Answer // nil until it is known
	Err      error   // why it stopped without a verdict
	Batches  int
}

// Job is work for the current run, done off the keyboard's time. The function that
// it returns hands over the result, and is called only if that run is still current.
type Job func(ctx context.Context) (done func())

// Start queues a job.
func (d *Desk) Start(job Job) {
	ctx := d.ctx
	d.jobs = append(d.jobs, func() tea.Msg {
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

// starting is what a task does that only prepares a run.
const starting = "starting the run"

// UseMethod runs the sentence again by another method, and keeps the place if it can.
func UseMethod(method trace.Method) Request {
	return Request{func(d *Desk) tea.Msg {
		p, finished := d.plan(), d.Finished()
		var place *seeker
		if finished {
			p.goal = atEnd
		} else if !p.method.Strategy.Upward() && !method.Strategy.Upward() {
			place = newSeeker(d.Run.Timeline, d.Step)
		}
		p.method = method
		return Slowly("starting "+string(method.Normal().Strategy), func(ctx context.Context) tea.Msg {
			if err := method.Check(p.grammar); err != nil {
				return Complain(err)
			}
			ready := p.prepare(ctx)
			return request(func(d *Desk) {
				d.install(ready)
				d.seeker = place
				if finished {
					d.say("This is how the run ends. Press g to watch it from the start.")
				}
			})
		})
	}}
}

// UseSentence runs another sentence, and opens at its verdict. It is in the history even if the run never starts.
func UseSentence(typed string) Request {
	return Request{func(d *Desk) tea.Msg {
		d.History = append(d.History, d.Typed, typed)
		p := d.plan()
		p.typed, p.source, p.goal = typed, Chosen, atEnd
		return Slowly(starting, func(ctx context.Context) tea.Msg {
			ready := p.prepare(ctx)
			if ready.complaint != nil {
				ready.cancel()
				return Complain(ready.complaint)
			}
			return request(func(d *Desk) {
				d.install(ready)
				d.say(strings.Join(text.Map(d.Run.Sentence.Notes, text.Sentence), " "))
			})
		})
	}}
}
