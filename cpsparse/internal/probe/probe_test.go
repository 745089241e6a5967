package probe

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"chartwalk/internal/base/limit"
	"chartwalk/trace"
)

func TestARunMayTakeExactlyItsLimit(t *testing.T) {
	for _, maxSteps := range []int{1, 7, 1024, 1025, 3000} {
		events := make(chan trace.Event, maxSteps+1)
		p := New(t.Context(), events, maxSteps)
		for step := 1; step <= maxSteps; step++ {
			if got := p.Emit(trace.Event{}); got != step || p.Err != nil || (<-events).Step != step {
				t.Fatalf("step %d of %d is numbered %d, with %v", step, maxSteps, got, p.Err)
			}
		}
		p.Emit(trace.Event{})
		if !errors.Is(p.Err, trace.ErrLimit) || len(events) > 0 {
			t.Errorf("past a limit of %d: got %v, and %d more events", maxSteps, p.Err, len(events))
		}
	}
}

func TestOnlyASilentRunPaysForWorkWithoutEvents(t *testing.T) {
	silent, heard := New(t.Context(), nil, 10), New(t.Context(), make(chan trace.Event), 10)
	if !silent.SpendSilently(11) || !errors.Is(silent.Err, trace.ErrLimit) {
		t.Errorf("silent: got %v", silent.Err)
	}
	if heard.SpendSilently(11) || heard.Err != nil {
		t.Errorf("with events: got %v", heard.Err)
	}
}

func TestASendThatNobodyTakesEndsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	events := make(chan trace.Event, 1)
	p := New(ctx, events, 0)
	p.Emit(trace.Event{})
	cancel()
	p.Emit(trace.Event{})
	if !errors.Is(p.Err, context.Canceled) {
		t.Errorf("got %v", p.Err)
	}
}

// callsUntilLoop enters some categories over and over at one position, and returns how many calls it took to be stopped.
func callsUntilLoop(p *Probe, cycle []string) (calls int) {
	var call *Call
	for p.Err == nil && calls < 10_000 {
		call = p.Enter(call, cycle[calls%len(cycle)], 0, 0)
		calls++
	}
	return calls
}

func TestALoopIsShownForThreeTurnsUnlessItIsLong(t *testing.T) {
	for length, want := range map[int]int{1: 4, 2: 7, 85: 256, 128: 513, 600: 1025} {
		var cycle []string
		for i := range length {
			cycle = append(cycle, fmt.Sprint("A", i))
		}
		p := New(t.Context(), nil, 0)
		if got := callsUntilLoop(&p, cycle); got != want || !errors.Is(p.Err, trace.ErrLoop) {
			t.Errorf("a cycle of %d: got %v after %d calls, want a loop after %d", length, p.Err, got, want)
		}
	}
}

func TestALoopIsNamedByItsCalls(t *testing.T) {
	p := New(t.Context(), nil, 0)
	callsUntilLoop(&p, []string{"A", "B", "C"})
	if want := "A calls B calls C calls A at position 0"; !strings.Contains(fmt.Sprint(p.Err), want) {
		t.Errorf("got %v, want %s", p.Err, want)
	}
}

func TestRecursionThatReadsWordsIsNoLoop(t *testing.T) {
	p := New(t.Context(), nil, 0)
	var call *Call
	for position := range 1000 {
		call = p.Enter(call, "S", position, 0)
	}
	if p.Err != nil {
		t.Error(p.Err)
	}
}

func TestARunWithEventsHasALimitOfItsOwn(t *testing.T) {
	silent, heard := New(t.Context(), nil, 0), New(t.Context(), make(chan trace.Event), 0)
	silent.Spend(limit.MaxEvents + 1)
	heard.Spend(limit.MaxEvents + 1)
	if silent.Err != nil || !errors.Is(heard.Err, trace.ErrLimit) {
		t.Errorf("got %v in silence, and %v with events", silent.Err, heard.Err)
	}
}
