// Package quiz asks what a run does next. The right choice is read from the
// trace, and each wrong one is a mistake that learners make.
package quiz

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// Question is about one step. The run must be shown as it was just before.
type Question struct {
	Step    int
	Text    string
	Choices []Choice
}

// Choice is one answer, and what to tell someone who picks it.
type Choice struct {
	Text     string
	Right    bool
	Feedback string
}

const (
	maxChoices = 4
	// maxSearch bounds the search for a question, which happens between two key presses.
	maxSearch = 100_000
)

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

// At returns the question about a step, if it makes a fair one.
func At(t *trace.Timeline, step int) (Question, bool) {
	item, ok := t.Item(step)
	if !ok || step >= t.Len() || len(t.Method().Without) > 0 {
		return Question{}, false
	}
	category, from := t.Subject(step)
	a := asker{t: t, event: t.Event(step), item: item, name: t.Grammar().Label(category), before: t.Entry(category, from, step-1)}
	var q Question
	switch kind := a.event.Kind; {
	case kind == trace.Call && t.Kind(step+1) != trace.Loop:
		q = a.whatHappens()
	case kind == trace.Result && a.before.Waiting.Len() > 0:
		q = a.whoWakes()
	case kind != trace.Expand && t.Makes(step) && !t.Repeats(step):
		q = a.whichItem()
	}
	q.Step, q.Choices = step, distinct(q.Choices)
	rand.New(rand.NewPCG(uint64(step), 1)).Shuffle(len(q.Choices), func(i, j int) { q.Choices[i], q.Choices[j] = q.Choices[j], q.Choices[i] })
	return q, len(q.Choices) > 1
}

// distinct keeps the right choice, and the first wrong ones that read differently from it and from each other.
func distinct(choices []Choice) (kept []Choice) {
	for _, right := range []bool{true, false} {
		for _, c := range choices {
			if c.Right == right && c.Text != "" && len(kept) < maxChoices && !slices.ContainsFunc(kept, func(k Choice) bool { return k.Text == c.Text }) {
				kept = append(kept, c)
			}
		}
	}
	return kept
}

type asker struct {
	t      *trace.Timeline
	event  trace.Event
	item   trace.Item
	name   string
	before trace.Entry
}

func (a asker) spell(item trace.Item) string {
	return "[" + spell.Item(a.t.Grammar(), item.Rule, item.Dot) + "]"
}

func (a asker) whatHappens() Question {
	q := Question{Text: fmt.Sprintf("%s is about to call %s at %d. What happens?", a.spell(a.item), a.name, a.event.From)}
	method := a.t.Method()
	next := a.t.Event(a.event.Step + 1)
	runs := next.Kind == trace.Predict && next.Cause == a.event.Step
	absent := "That is using an entry that does not exist: "
	switch {
	case !method.Memoizes(a.event.Category):
		absent += a.name + " is not memoized, so nothing about it is remembered."
	case a.before.Calls.Len() > 0:
		absent += "this memo stores one only when a call returns, and the earlier call has not."
	default:
		absent += fmt.Sprintf("nobody has called %s at %d before.", a.name, a.event.From)
	}
	fromTable := func(answer string, fits bool, mistake string) {
		if runs {
			mistake = absent
		}
		q.Choices = append(q.Choices, Choice{"No rule runs: " + answer, fits && !runs, mistake})
	}
	q.Choices = []Choice{{
		fmt.Sprintf("The rules of %s run at %d.", a.name, a.event.From), runs,
		"That is running the category again. Its entry exists, and the rules of an entry run only once.",
	}}
	if method.Strategy.Direct() {
		fromTable("the ends stored in the table are returned.", true, "")
	} else {
		found := a.before.Results.Len() > 0
		fromTable("the caller waits, and is handed stored results.", found,
			"That is expecting results too early. The entry exists, but it has no result yet.")
		fromTable("the caller waits, and is handed nothing yet.", !found,
			"That is forgetting the stored result. A caller that comes late is handed all that was found before.")
	}
	q.Choices = append(q.Choices, Choice{"The call is cut off, and the caller's rule is given up.", false,
		"That is cutting off a call to avoid a loop, which would lose parses. No strategy here refuses a call."})
	return q
}

func (a asker) whoWakes() Question {
	e, waiting := a.event, a.before.Waiting
	callers := func(from, to int) string {
		if to-from > 2 {
			return fmt.Sprintf("All %d that wait in the entry.", to-from)
		}
		var names []string
		for i := from; i < to; i++ {
			names = append(names, explain.Caller(a.t, waiting.At(i)))
		}
		return "Just " + text.List(names, "and", 2) + "."
	}
	const dropped = "That is forgetting the duplicate check. The entry has this result already, and everyone waiting has been told."
	mistake := func(ifNew string) string {
		if e.Duplicate {
			return dropped
		}
		return ifNew
	}
	n := waiting.Len()
	return Question{
		Text: fmt.Sprintf("%s is complete: %s from %d to %d. Which continuations wake?", a.spell(a.item), a.name, e.From, e.To),
		Choices: []Choice{
			{callers(0, n), !e.Duplicate, dropped},
			{"None: the result is known, and goes no further.", e.Duplicate, "That is taking a new result for a duplicate. The entry had no result that ends here."},
			{callers(0, 1), false, mistake("That is returning only to the first caller. Later callers wait in the entry too, and all of them wake.")},
			{a.bystander(), false, mistake("That is waking an item that waits for something else. Only those waiting for this category, where it began, wake.")},
			{callers(n-1, n), false, mistake("That is treating the waiting list as a stack. Nobody leaves it, and all of them wake.")},
			{fmt.Sprintf("None until all the rules of %s have been tried.", a.name), false, mistake("That is how a call that returns would do it. A continuation is handed each result as soon as it is found.")},
		},
	}
}

// bystander names an item in the right column that needs some other symbol, if there is one.
func (a asker) bystander() string {
	g, column := a.t.Grammar(), a.t.Alive(a.event.From, a.event.Step)
	for i := column.Len() - 1; i >= max(0, column.Len()-50); i-- {
		if item, _ := a.t.Item(column.At(i)); !item.Complete(g) && g.Rules()[item.Rule].RHS[item.Dot] != a.before.Category {
			return "Just " + a.spell(item) + "."
		}
	}
	return ""
}

func (a asker) whichItem() Question {
	e, made := a.event, a.item
	caller := made
	caller.Dot, caller.To = made.Dot-1, e.From
	spell := func(dot, from, to int) string {
		return fmt.Sprintf("%s from %d to %d", a.spell(trace.Item{Rule: made.Rule, Dot: dot}), from, to)
	}
	found := fmt.Sprintf("is handed %s from %d to %d", a.name, e.From, e.To)
	if e.Kind == trace.Scan {
		found = "matches the word " + text.Quote(e.Word)
	}
	return Question{
		Text: fmt.Sprintf("%s %s. Which item is added?", spell(caller.Dot, caller.From, caller.To), found),
		Choices: []Choice{
			{spell(made.Dot, made.From, made.To), true, ""},
			{spell(made.Dot, e.From, made.To), false, "That takes the origin from the last symbol. An item keeps the position where its own rule began."},
			{spell(caller.Dot, made.From, made.To), false, "That forgets to move the dot. It goes over the symbol that has just been matched."},
			{spell(len(a.t.Grammar().Rules()[made.Rule].RHS), made.From, made.To), false, "That finishes the rule too soon. The dot moves over one symbol only."},
			{spell(made.Dot, made.From, e.From), false, "That leaves the item in its old column. It now ends where the matched symbol ends."},
			{spell(made.Dot, made.To, made.To), false, "That starts the rule afresh. An item keeps the position where its own rule began."},
		},
	}
}
