package desk

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/draw/render"
	"chartwalk/trace"
)

// Run is one recognition, and all that is worked out from it.
type Run struct {
	*trace.Timeline
	Written  *grammars.Grammar // as the document has it; CKY runs on another
	Sentence grammars.Sentence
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

// UseMethod runs the sentence again by another method, and keeps the place if it can.
func UseMethod(method trace.Method) Request {
	return request(func(d *Desk) {
		if err := method.Check(d.Run.Written); err != nil {
			d.complain(err)
			return
		}
		if d.Finished() {
			d.start(d.Run.Written, method, atEnd)
			d.say("This is how the run ends. Press g to watch it from the start.")
			return
		}
		if from := d.Run.Method().Strategy; from.Upward() || method.Strategy.Upward() {
			d.start(d.Run.Written, method, 0)
			return
		}
		seeker := newSeeker(d.Run.Timeline, d.Step)
		d.start(d.Run.Written, method, 0)
		d.seeker = seeker
	})
}

// UseSentence runs another sentence.
func UseSentence(typed string) Request {
	return request(func(d *Desk) {
		d.History, d.Typed, d.Source = append(d.History, d.Typed), typed, Chosen
		d.start(d.Run.Written, d.Run.Method(), 0)
		if r := d.Run; len(r.Sentence.Unknown) == 0 && len(r.Sentence.Notes) == 0 && r.Outcome() != trace.Running {
			verdict, _ := render.Verdict(r.Outcome())
			d.warn("The verdict will be: " + verdict + ". Press → to step through the run, or G to go to its end and see why.")
			if r.Outcome() == trace.Accepted {
				d.Notice.Tone = Good
			}
		}
	})
}

// start begins a new run, which will open at the goal.
func (d *Desk) start(g *grammars.Grammar, method trace.Method, goal int) {
	old, fast := d.Run, d.Run.Fast
	if old.Timeline != nil {
		d.cancel()
	}
	if old.Timeline == nil || old.Written != g {
		fast, method = cpsparse.Optimize(g), fitMethod(method, g)
		fast.MaxSteps = max(answerSteps, d.MaxSteps)
		d.fitSentence(g, fast)
	}
	if err := method.Check(g); err != nil { // It does not suit a new grammar.
		d.complain(err)
		method = trace.Method{}
	}
	sentence, err := g.ReadSentence(d.Typed, d.Words)
	if err != nil {
		d.complain(err)
	}
	d.Run = Run{Timeline: trace.NewTimeline(g, sentence.Words, method), Written: g, Sentence: sentence, Fast: fast}
	if old.Timeline == nil || old.Grammar() != d.Run.Grammar() {
		d.Stops.reread(d.Run.Grammar())
	}
	d.ctx, d.cancel = context.WithCancel(context.Background())
	d.Step, d.goal, d.seeker = 0, goal, nil
	d.pause()
	d.Stops.forget()

	recognizer, err := cpsparse.Compile(g, method)
	if err != nil {
		d.fail(err)
		return
	}
	recognizer.MaxSteps = d.MaxSteps
	d.record(recognizer)
	d.Start(func(ctx context.Context) func() {
		answer := findAnswer(ctx, g, fast, sentence)
		return func() { d.Run.Answer = answer }
	})
}

// fitMethod keeps as much of a method as a new grammar allows.
func fitMethod(method trace.Method, g *grammars.Grammar) trace.Method {
	if method.Memo != nil {
		method.Memo = slices.DeleteFunc(slices.Clone(method.Memo), func(name string) bool { return !slices.Contains(g.Categories(), name) })
	}
	if method.Check(g) != nil {
		return trace.Method{Strategy: method.Strategy}
	}
	return method
}
