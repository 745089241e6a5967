package explain

import (
	"cmp"
	"fmt"

	"chartwalk/internal/base/text"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
)

// skippedRead is how many steps are looked through for their failures.
const skippedRead = 500

// Skipped says what came of the steps that a level of detail passes over just before a step.
func Skipped(t *trace.Timeline, step int, detail trace.Detail) string {
	previous := t.Next(step, -1, detail)
	if t.Method().Convention.Numbered() || t.Method().Strategy.Upward() || previous >= step-1 || previous == step-2 && t.Kind(step) == trace.Predict && detail == trace.Usual {
		return "" // A prediction retells its call.
	}
	lead := fmt.Sprintf("Skipped %s-%s: ", text.Number(previous+1), text.Number(step-1))
	if previous == step-2 {
		lead = "Skipped " + text.Number(step-1) + ": "
	}
	if detail == trace.ResultsOnly {
		return lead + "no new phrase was found."
	}
	return lead + failures(t, previous+1, min(step, previous+skippedRead), step) + "."
}

// failures tells the first thing that went wrong in some steps, and whether more did.
func failures(t *trace.Timeline, first, end, now int) string {
	g, called, story := t.Grammar(), "", ""
	var failed trace.Entry // that the story is about
	for s := first; s < end; s++ {
		category, from := t.Subject(s)
		e := t.Event(s)
		hopeless := e.Kind == trace.Call && t.Entry(category, from, t.Len()).Results.Len() == 0 && (s < now-1 || t.Kind(now) != trace.Predict)
		switch {
		case !hopeless && (e.Kind != trace.Scan || e.OK):
			if e.Kind == trace.Call && called == "" {
				called = fmt.Sprintf("%s was called at %d", g.Label(category), from)
			}
		case story != "":
			if category != failed.Category || from != failed.From {
				return story + ", among others"
			}
		case hopeless:
			story, failed = failedCall(t, s, now), trace.Entry{Category: category, From: from}
		default:
			story, failed = fmt.Sprintf("%s at %d tried a word that is not there", g.Label(category), from), trace.Entry{Category: category, From: from}
		}
	}
	category, from := t.Subject(first)
	return cmp.Or(story, called, fmt.Sprintf("%s at %d went on with its rules", g.Label(category), from))
}

// failedCall says why a call cannot match, and names its caller if that has now given up without a result.
func failedCall(t *trace.Timeline, call, now int) string {
	category, from := t.Subject(call)
	name := t.Grammar().Label(category)
	why := "no word is left for " + name
	if from < len(t.Words()) {
		why = text.Quote(t.Words()[from]) + " is no " + name
	}
	if strategy.Named(t.Method().Strategy).LeftToRight { // It finds that out only when it reads the word.
		return fmt.Sprintf("%s, so %s at %d will fail", why, name, from)
	}
	if caller := t.Parent(call); caller != 0 && t.Outcome() != trace.Running && t.Over(caller, 1) <= now {
		if above, at := t.Subject(caller); t.Entry(above, at, t.Len()).Results.Len() == 0 {
			name, from = t.Grammar().Label(above), at
		}
	}
	return fmt.Sprintf("%s, so %s at %d failed", why, name, from)
}
