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

// Question is asked with the run shown as it was just before Step.
type Question struct {
	Step     int
	Text     string
	Choices  []Choice
	Supposed bool // it is about what would happen, and not about what Step does
	Why      bool // it asks for a reason
}

// Choice is one answer, and what to tell someone who picks it.
type Choice struct {
	Text     string
	Right    bool
	Feedback string
}

// maxSearch bounds the search for a question, which happens between two key presses.
const maxSearch = 100_000

// Next returns the first question about a step after the given one.
func Next(t *trace.Timeline, after int) (Question, bool) {
	for step := after + 1; step < min(t.Len(), after+maxSearch); step++ {
		// A first call is shown by the Predict that follows it.
		shown := t.Next(step-1, 1, trace.Usual)
		if shown != step && (shown != step+1 || t.Kind(shown) != trace.Predict) {
			continue
		}
		if q, ok := At(t, step); ok {
			return q, true
		}
	}
	return Question{}, false
}

// At returns the question about a step, if it makes a fair one. It is always the same one.
func At(t *trace.Timeline, step int) (Question, bool) {
	item, ok := t.Item(step)
	if !ok || step >= t.Len() || len(t.Method().Without) > 0 || t.Method().Strategy.Upward() && t.Kind(step) != trace.Scan && t.Kind(step) != trace.Replay {
		return Question{}, false
	}
	category, from := t.Subject(step)
	a := asker{
		t: t, event: t.Event(step), item: item, name: t.Grammar().Label(category), before: t.Entry(category, from, step-1),
		Rand: rand.New(rand.NewPCG(uint64(step), uint64(len(t.Grammar().Rules())<<20+len(t.Words())))),
	}
	var q Question
	switch kind, why := a.event.Kind, a.IntN(4) == 0; {
	case kind == trace.Call && t.Kind(step+1) != trace.Loop && (why || !t.Method().HasTable()):
		q = a.whyCall()
	case kind == trace.Call && t.Kind(step+1) != trace.Loop:
		q = a.whatHappens()
	case kind == trace.Result && a.before.Waiting.Len() > 0 && why:
		q = a.whyResult()
	case kind == trace.Result && a.before.Waiting.Len() > 0:
		q = a.whoWakes()
	case kind != trace.Expand && t.Makes(step) && !t.Repeats(step) && why:
		q = a.whyOrigin()
	case kind != trace.Expand && t.Makes(step) && !t.Repeats(step):
		q = a.whichItem()
	}
	q.Step = step
	a.Shuffle(len(q.Choices), func(i, j int) { q.Choices[i], q.Choices[j] = q.Choices[j], q.Choices[i] })
	return q, len(q.Choices) > 1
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
