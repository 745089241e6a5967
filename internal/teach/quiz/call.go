package quiz

import (
	"fmt"
	"slices"

	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// What a call meets in the table.
const (
	noEntry = iota
	emptyEntry
	fullEntry
)

func (a asker) meets(e trace.Entry) int {
	switch {
	case !e.Stored:
		return noEntry
	case e.Results.Len() == 0:
		return emptyEntry
	}
	return fullEntry
}

// whatHappens asks about a call. Most real ones are first calls, so it often supposes another.
func (a asker) whatHappens() Question {
	q, e, wanted := Question{Kind: AboutCall, Entry: a.event.Step}, a.before, a.IntN(3)
	for _, call := range a.recentCalls() {
		category, from := a.t.Subject(call)
		if other := a.t.Entry(category, from, a.event.Step-1); a.meets(e) != wanted && a.meets(other) == wanted {
			e, q.Entry, q.supposed = other, call, true
		}
	}
	name := a.t.Grammar().Label(e.Category)
	if q.Text = fmt.Sprintf("%s is about to call %s at %d. What happens?", a.spell(a.item), name, e.From); q.supposed {
		q.Text = fmt.Sprintf("Suppose that some item called %s at %d now. What would happen?", name, e.From)
	}
	answers := []string{"Its rules run.", "No rule runs: the caller waits, with nothing yet.", "No rule runs: the caller waits, and gets a replay."}
	if a.t.Method().Strategy.Direct() {
		answers = []string{"Its rules run.", "No rule runs: the call returns no ends.", "No rule runs: the call returns stored ends."}
	}
	entry := fmt.Sprintf("%s@%d", name, e.From)
	truth := []string{
		"The table has no entry " + entry + ", so the rules must run.",
		"The table has " + entry + ", so no rule runs again. But it holds no result.",
		"The table has " + entry + ", so no rule runs again, and a late caller gets all that was found before.",
	}[a.meets(e)]
	for met, answer := range answers {
		q.Choices = append(q.Choices, Choice{answer, met == a.meets(e), truth})
	}
	return q
}

// whoWakes offers two items, either of which may wait for a result. It often supposes an earlier result.
func (a asker) whoWakes() Question {
	const neither, first, second = 0, 1, 2
	q, result := Question{Kind: AboutResult}, a.event
	e, known := a.before, result.Duplicate
	wanted := a.IntN(4) // a bit for each of the two that wakes
	if old := a.t.Next(result.Step, -1, trace.ResultsOnly); wanted == neither && !known && a.t.Kind(old) == trace.Result && a.IntN(2) == 0 {
		category, from := a.t.Subject(old)
		result, e, known, q.supposed = a.t.Event(old), a.t.Entry(category, from, result.Step-1), true, true
	}
	var waiters, others []string
	for call := range e.Waiting.All() {
		if len(waiters) < 8 {
			waiters = append(waiters, a.caller(call))
		}
	}
	for _, call := range a.recentCalls() {
		if category, from := a.t.Subject(call); category != e.Category || from != e.From {
			others = append(others, a.caller(call))
		}
	}
	var pair [2]string
	wakes := neither
	for i := range pair {
		lists := []*[]string{&others, &waiters}
		if known || wanted>>i&1 == 1 {
			slices.Reverse(lists)
		}
		for _, list := range lists {
			if *list = slices.DeleteFunc(*list, func(name string) bool { return name == pair[0] }); pair[i] == "" && len(*list) > 0 {
				if pair[i] = (*list)[a.IntN(len(*list))]; list == &waiters && !known {
					wakes |= 1 << i
				}
			}
		}
	}
	if pair[1] == "" {
		return Question{}
	}
	q.Entry = result.Step
	found := fmt.Sprintf("%s from %d to %d", a.t.Grammar().Label(e.Category), result.From, result.To)
	if q.Text = "A rule has just found " + found + "."; q.supposed {
		q.Text = "Suppose that a rule found " + found + " now."
	}
	q.Text += " Which of these callers does that resume?"
	truth := fmt.Sprintf("A new result goes to all who wait for %s at %d, and to nobody else.", a.t.Grammar().Label(e.Category), e.From)
	if known {
		truth = "The entry has this result already, and everyone waiting has been told. It goes no further."
	}
	q.Choices = []Choice{
		{pair[0], wakes == first, truth},
		{pair[1], wakes == second, truth},
		{"Both of them", wakes == first|second, truth},
		{"Neither of them", wakes == neither, truth},
	}
	return q
}

func (a asker) caller(call int) string {
	return fmt.Sprintf("%s at %d", explain.Caller(a.t, call), a.t.Position(call))
}
