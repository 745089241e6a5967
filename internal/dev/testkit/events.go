package testkit

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/internal/dev/golden"
	"chartwalk/trace"
)

// Events answers a case of a table with all that a recognizer sends, an event a line, and what it returns.
// The case is a strategy or a convention, then a grammar and its sentences.
func Events(t *testing.T, input string) string {
	first, rest, _ := strings.Cut(input, "\n")
	rules, sentences := golden.Sentences(rest)
	recognizer, err := cpsparse.Compile(Grammar(t, rules), Method(first))
	if err != nil {
		t.Fatal(err)
	}
	const mostEvents = 200
	recognizer.MaxSteps = mostEvents
	var b strings.Builder
	for _, sentence := range sentences {
		events := make(chan trace.Event, mostEvents)
		result, err := recognizer.Run(t.Context(), strings.Fields(sentence), events)
		close(events)
		for e := range events {
			fmt.Fprintln(&b, eventLine(e))
		}
		if err != nil {
			fmt.Fprintln(&b, "error:", err)
		} else {
			fmt.Fprintf(&b, "%+v\n", result)
		}
	}
	return b.String()
}

// eventLine writes the fields of an event that are set.
func eventLine(e trace.Event) string {
	parts := []string{fmt.Sprint(e.Step), e.Kind.String(), e.Category, e.Word}
	for _, field := range []struct {
		isSet bool
		text  string
	}{
		{e.Kind != trace.Done, fmt.Sprint("from ", e.From)},
		{e.Middle != 0, fmt.Sprint("at ", e.Middle)},
		{e.To != 0, fmt.Sprint("to ", e.To)},
		{e.Alternative != 0, fmt.Sprint("alternative ", e.Alternative)},
		{e.OK, "ok"},
		{e.Duplicate, "duplicate"},
		{e.Stored, "stored"},
		{e.Accepted, "accepted"},
		{e.Ends != nil, fmt.Sprint(e.Ends)},
		{e.Caller != 0, fmt.Sprint("for ", e.Caller)},
		{e.Cause != 0, fmt.Sprintf("(%d)", e.Cause)},
	} {
		if field.isSet {
			parts = append(parts, field.text)
		}
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}
