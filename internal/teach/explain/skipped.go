package explain

import (
	"fmt"

	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// skippedRead is how many steps are looked through for their failures.
const skippedRead = 500

// Skipped says what came of the steps that a level of detail passes over just before a step.
func Skipped(t *trace.Timeline, step int, detail trace.Detail) string {
	previous := t.Next(step, -1, detail)
	if previous >= step-1 || previous == step-2 && t.Kind(step) == trace.Predict && detail == trace.Usual {
		return "" // A prediction retells its call.
	}
	lead := fmt.Sprintf("Skipped %s-%s: ", text.Number(previous+1), text.Number(step-1))
	if previous == step-2 {
		lead = "Skipped " + text.Number(step-1) + ": "
	}
	if detail == trace.ResultsOnly {
		return lead + "no new phrase was found."
	}
	g, failure, call := t.Grammar(), "", ""
	for s := previous + 1; s < min(step, previous+skippedRead); s++ {
		category, from := t.Subject(s)
		switch e := t.Event(s); {
		case e.Kind == trace.Call && t.Entry(category, from, t.Len()).Results.Len() == 0 && (s < step-1 || t.Kind(step) != trace.Predict):
			return lead + mismatch(t, from, "no", g.Label(category)) + consequence(t, s, step) + "."
		case e.Kind == trace.Call && call == "":
			call = fmt.Sprintf("%s was called at %d", g.Label(category), from)
		case e.Kind == trace.Scan && !e.OK && failure == "":
			failure = mismatch(t, e.From, "not", text.Quote(e.Word))
		}
	}
	switch {
	case call != "" && failure != "":
		return lead + call + "; " + failure + "."
	case call != "":
		return lead + call + "."
	case failure != "":
		return lead + failure + "."
	}
	category, from := t.Subject(previous + 1)
	return lead + fmt.Sprintf("%s at %d went on with its rules.", g.Label(category), from)
}

// mismatch says that what stands at a position is not what was wanted.
func mismatch(t *trace.Timeline, position int, not, wanted string) string {
	if position == len(t.Words()) {
		return "no word is left for " + wanted
	}
	return text.Quote(t.Words()[position]) + " is " + not + " " + wanted
}

// consequence names the caller of a failed call, if that has now given up without a result.
func consequence(t *trace.Timeline, call, now int) string {
	caller := t.Parent(call)
	if caller == 0 || t.Outcome() == trace.Running || t.Over(caller, 1) > now {
		return ""
	}
	category, from := t.Subject(caller)
	if t.Entry(category, from, t.Len()).Results.Len() > 0 {
		return ""
	}
	return fmt.Sprintf(", so %s at %d failed", t.Grammar().Label(category), from)
}
