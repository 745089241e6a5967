// Package quiz asks what a run does next, and why. Each wrong choice is a mistake
// that learners make, and nothing but understanding tells it from the right one:
// not its place, its length, or how much it has in common with the others.
package quiz

import (
	"fmt"
	"math/rand/v2"

	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Question is asked with a method's run shown as it was just before Step.
type Question struct {
	Method  trace.Method
	Step    int
	Answer  int // the step to show once it is answered
	Entry   int // a step about the entry of the table that decides the answer, or 0
	Kind    Kind
	Text    string
	Choices []Choice

	supposed bool // it is about what would happen, and not about what Step does
}

// Kind is what a question is about. A quiz takes them in turn.
type Kind int

// The kinds.
const (
	AboutCall Kind = iota
	AboutItem
	AboutResult
	AboutRule // this and the next two are CKY's
	AboutParts
	AboutCell
	AboutReason
	kinds
)

// Choice is one answer, and what to tell someone who picks it.
type Choice struct {
	Text     string
	Right    bool
	Feedback string
}

// Next returns the first question about a step after the given one.
func Next(t *trace.Timeline, after int) (Question, bool) {
	for step := after + 1; step < t.Len(); step++ {
		if !isWorthAsking(t, step) {
			continue
		}
		if q, ok := At(t, step); ok {
			return q, true
		}
	}
	return Question{}, false
}

// isWorthAsking leaves out the dead ends that the usual detail skips. A first call is shown by its Predict, and CKY has no dead ends.
func isWorthAsking(t *trace.Timeline, step int) bool {
	shown := t.Next(step-1, 1, trace.Usual)
	isRetold := shown == step+1 && t.Kind(shown) == trace.Predict
	return shown == step || isRetold || t.Method().Strategy == trace.CKY
}

// At returns the question about a step, if it makes a fair one. It is always the same one.
func At(t *trace.Timeline, step int) (Question, bool) {
	if step >= t.Len() || len(t.Method().Without) > 0 {
		return Question{}, false
	}
	item, hasItem := t.Item(step)
	category, from := t.Subject(step)
	a := asker{
		t: t, event: t.Event(step), item: item, name: t.Grammar().Label(category), before: t.Entry(category, from, step-1),
		Rand: rand.New(rand.NewPCG(uint64(step), uint64(len(t.Grammar().Rules())<<20+len(t.Words())))),
	}
	var q Question
	movesDot := a.event.Kind == trace.Scan || a.event.Kind == trace.Replay
	if t.Method().Strategy == trace.CKY {
		q = a.aboutCKY()
	} else if hasItem && (movesDot || !t.Method().Strategy.Upward()) {
		q = a.aboutChart()
	}
	q.Method, q.Step, q.Answer = t.Method(), step, step
	if q.supposed {
		q.Answer--
	} else if a.event.Kind == trace.Call && t.Kind(step+1) == trace.Predict {
		q.Answer++
	}
	if q.Kind != AboutResult { // Its "neither" and "both" follow the two that they speak of.
		a.Shuffle(len(q.Choices), func(i, j int) { q.Choices[i], q.Choices[j] = q.Choices[j], q.Choices[i] })
	}
	return q, len(q.Choices) > 1
}

func (a asker) aboutChart() Question {
	t, step, kind := a.t, a.event.Step, a.event.Kind
	isCall := kind == trace.Call && t.Kind(step+1) != trace.Loop
	isAwaited := kind == trace.Result && a.before.Waiting.Len() > 0
	isNewItem := kind != trace.Expand && t.Makes(step) && !t.Repeats(step)
	why := a.IntN(4) == 0
	switch {
	case isCall && (why || !t.Method().HasTable()):
		return a.whyCall()
	case isCall:
		return a.whatHappens()
	case isAwaited && why:
		return a.whyResult()
	case isAwaited:
		return a.whoWakes()
	case isNewItem && why:
		return a.whyOrigin()
	case isNewItem:
		return a.whichItem()
	}
	return Question{}
}

type asker struct {
	*rand.Rand
	t      *trace.Timeline
	event  trace.Event
	item   trace.Item
	name   string
	before trace.Entry
}

func (a asker) spell(item trace.Item) string {
	return "[" + spell.Item(a.t.Grammar(), item.Rule, item.Dot) + "]"
}

func (a asker) spanned(item trace.Item) string {
	return fmt.Sprintf("%s from %d to %d", a.spell(item), item.From, item.To)
}

// recentCalls returns the latest few calls before the step, in a random order.
func (a asker) recentCalls() (steps []int) {
	const recent = 40
	calls := a.t.Calls(a.event.Step - 1)
	for _, i := range a.Perm(min(calls.Len(), recent)) {
		steps = append(steps, calls.At(calls.Len()-1-i))
	}
	return steps
}
