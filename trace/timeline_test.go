package trace_test

import (
	"context"
	"fmt"
	"log"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

// The first column of the chart, at the moment that NP calls itself.
func ExampleTimeline() {
	g, err := grammars.Load("left-recursion", grammars.Options{})
	if err != nil {
		log.Fatal(err)
	}
	recognizer, err := cpsparse.Compile(g, trace.Method{})
	if err != nil {
		log.Fatal(err)
	}
	words := strings.Fields("Kim professor knows every student")
	timeline := trace.NewTimeline(g, words, trace.Method{})
	timeline.Record(recognizer.Stream(context.Background(), words))

	const step = 29
	fmt.Println(timeline.Kind(step), timeline.Summary(step))
	for made := range timeline.Alive(0, step).All() {
		item, _ := timeline.Item(made)
		fmt.Println(item.Text(g))
	}
	// Output:
	// call NP at 0, by NP → • NP N (again)
	// S → • NP VP
	// NP → • PN
	// PN → • 'Kim'
	// NP → • NP N
}

// state is all that a timeline says of one step.
func state(t *trace.Timeline, step int) []any {
	all := []any{t.Cost(step), t.Narrate(step), t.Premises(step)}
	for position := range len(t.Words()) + 1 {
		all = append(all, slices.Collect(t.Column(position, step).All()))
		for category := range grammars.Symbol(len(t.Grammar().Categories())) {
			e := t.Entry(category, position, step)
			all = append(all, e.Stored, slices.Collect(e.Waiting.All()), t.EndsOf(e))
		}
	}
	return all
}

func TestLaterStepsChangeNothingAboutEarlierOnes(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		method := trace.Method{Strategy: rapid.SampledFrom(trace.AllStrategies()).Draw(t, "strategy")}
		whole := testkit.Record(t, g, words, method, 2000)
		step := rapid.IntRange(1, whole.Len()).Draw(t, "step")
		if got, want := state(whole, step), state(testkit.Record(t, g, words, method, step), step); !reflect.DeepEqual(got, want) {
			t.Fatalf("looking back gives\n%v\nand stopping there\n%v", got, want)
		}
	})
}

func TestSteppingOverACallLandsWhereItsCallerGoesOn(t *testing.T) {
	// The call makes thousands of steps, so whole chunks of the timeline are passed over.
	g, words := testkit.Grammar(t, "S -> A 'b' \n A -> 'a' A | 'c'"), append(testkit.Repeat("a", 1000), "c", "b")
	const call = 4
	for _, strategy := range trace.Strategies() {
		timeline := testkit.Record(t, g, words, trace.Method{Strategy: strategy}, 0)
		over := timeline.Over(call, 1)
		if e := timeline.Event(over); e.Kind != trace.Replay || e.Caller != call || timeline.Over(over, -1) != call {
			t.Errorf("%s: lands on %+v, and comes back to %d", strategy, e, timeline.Over(over, -1))
		}
	}
}
