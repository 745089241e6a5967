package quiz_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/quiz"
	"chartwalk/trace"
)

// whatFollows looks ahead in the trace, and returns words that only the right choice has.
func whatFollows(t *trace.Timeline, step int) string {
	e := t.Event(step)
	var caused []trace.Event
	for later := step + 1; later <= t.Len(); later++ {
		if next := t.Event(later); next.Cause == step {
			caused = append(caused, next)
		}
	}
	switch {
	case e.Kind == trace.Call && len(caused) > 0 && caused[0].Kind == trace.Predict:
		return "The rules of"
	case e.Kind == trace.Call && t.Method().Strategy.Direct():
		return "are returned"
	case e.Kind == trace.Call && len(caused) > 0:
		return "handed stored results"
	case e.Kind == trace.Call:
		return "handed nothing yet"
	case e.Kind == trace.Result && len(caused) == 0:
		return "goes no further"
	case e.Kind == trace.Result && len(caused) > 2:
		return fmt.Sprint("All ", len(caused))
	case e.Kind == trace.Result:
		var callers []string
		for _, replay := range caused {
			name := "the very first caller"
			if item, ok := t.Item(replay.Caller); ok {
				name = "[" + spell.Item(t.Grammar(), item.Rule, item.Dot) + "]"
			}
			callers = append([]string{name}, callers...)
		}
		return "Just " + strings.Join(callers, " and ") + "."
	}
	item, _ := t.Item(step)
	return fmt.Sprintf("[%s] from %d to %d", spell.Item(t.Grammar(), item.Rule, item.Dot), item.From, item.To)
}

func TestExactlyOneChoiceIsRightAndTheTraceTakesIt(t *testing.T) {
	asked := 0
	testkit.Check(t, func(t *rapid.T) {
		method := trace.Method{Strategy: rapid.SampledFrom(trace.Strategies()).Draw(t, "strategy")}
		timeline := testkit.Record(t, testkit.RandomGrammar(t, false), testkit.RandomWords(t), method, 1000)
		if timeline.Outcome() != trace.Accepted && timeline.Outcome() != trace.Rejected {
			return // What such a run was about to do is not in its trace.
		}
		for q, ok := quiz.Next(timeline, 0); ok; q, ok = quiz.Next(timeline, q.Step) {
			asked++
			right, want := 0, whatFollows(timeline, q.Step)
			for _, choice := range q.Choices {
				if choice.Right != strings.Contains(choice.Text, want) || !choice.Right && choice.Feedback == "" {
					t.Fatalf("%+v, but the trace goes on with %q", q, want)
				}
				if choice.Right {
					right++
				}
			}
			if right != 1 {
				t.Fatalf("%+v has %d right choices", q, right)
			}
		}
	})
	if asked < 500 {
		t.Errorf("only %d questions were tried", asked)
	}
}
