package desk

// A new run is planned on the screen's goroutine, prepared in a task, and then put in place all at once.

import (
	"context"
	"slices"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// plan is what a run is to be.
type plan struct {
	Settings
	grammar *grammars.Grammar
	fast    *cpsparse.Fast
	method  trace.Method
	typed   string
	source  Source
	goal    int // the step to open at
}

// plan returns that of the current run, for a caller to change.
func (d *Desk) plan() plan {
	return plan{Settings: d.Settings, grammar: d.Run.Written, fast: d.Run.Fast, method: d.Run.Method(), typed: d.Typed, source: d.Source}
}

// withGrammar keeps as much of a plan as another grammar allows.
func (p plan) withGrammar(g *grammars.Grammar) plan {
	p.grammar, p.fast = g, cpsparse.Optimize(g)
	p.fast.MaxSteps = max(answerSteps, p.MaxSteps)
	if p.method.Memo != nil {
		lacks := func(name string) bool {
			category, ok := g.Category(name)
			return !ok || g.Name(category) != name
		}
		p.method.Memo = slices.DeleteFunc(slices.Clone(p.method.Memo), lacks)
	}
	if p.method.Check(g) != nil {
		p.method = trace.Method{Strategy: p.method.Strategy}
	}
	return p
}

// prepared is a run that has its first events, and is not on the desk yet.
type prepared struct {
	plan
	run       Run
	cancel    context.CancelFunc
	ctx       context.Context
	feed      *feed
	complaint error // about a part of the plan that could not be kept
}

// prepare starts the recognizer, which stops if ctx is cancelled.
func (p plan) prepare(ctx context.Context) *prepared {
	ready := &prepared{plan: p}
	if err := p.method.Check(p.grammar); err != nil { // It does not suit a new grammar.
		ready.complaint = err
		p.method = trace.Method{}
	}
	sentence, err := p.grammar.ReadSentence(p.typed, p.Words)
	if err != nil {
		ready.complaint = err
	}
	ready.run = Run{
		Timeline: trace.NewTimeline(p.grammar, sentence.Words, p.method),
		Written:  p.grammar,
		Sentence: sentence,
		Unknown:  explain.UnknownWords(p.grammar, sentence),
		Fast:     p.fast,
	}
	recognizer, err := cpsparse.Compile(p.grammar, p.method)
	if err != nil {
		panic(err) // The method has just been checked.
	}
	recognizer.MaxSteps = p.MaxSteps
	ready.ctx, ready.cancel = context.WithCancel(ctx)
	ready.feed = startFeed(ready.ctx, recognizer, ready.run.Timeline)
	return ready
}

// install puts a prepared run in place of the current one.
func (d *Desk) install(ready *prepared) {
	old := d.Run
	if old.Timeline != nil {
		d.cancel()
	}
	d.Run, d.Typed, d.Source = ready.run, ready.typed, ready.source
	d.ctx, d.cancel = ready.ctx, ready.cancel
	d.Step, d.goal, d.seeker = 0, ready.goal, nil
	if ready.complaint != nil {
		d.complain(ready.complaint)
	}
	if old.Timeline == nil || old.Grammar() != d.Run.Grammar() {
		d.Stops.reread(d.Run.Grammar())
	}
	d.pause()
	d.Stops.forget()
	d.receive(ready.feed)
	d.findAnswer()
}
