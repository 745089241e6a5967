package quiz

import (
	"fmt"
	"slices"

	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// A slip changes one part of an item.
type slip struct {
	apply    func(*trace.Item)
	feedback string
}

// slips returns a wrong dot, a wrong origin and a wrong end, in a random order, leaving out any that cannot be had.
func (a asker) slips() (slips []slip) {
	made, from := a.item, a.event.From
	pick := func(right int, values ...int) (int, bool) {
		values = slices.DeleteFunc(values, func(v int) bool { return v == right || v < 0 })
		if len(values) == 0 {
			return 0, false
		}
		return values[a.IntN(len(values))], true
	}
	if dot, ok := pick(made.Dot, made.Dot-1, min(made.Dot+1, len(a.t.Grammar().Rules()[made.Rule].RHS))); ok {
		slips = append(slips, slip{func(item *trace.Item) { item.Dot = dot }, "The dot goes over the symbol that has just been matched, and no further."})
	}
	if origin, ok := pick(made.From, from, made.To, made.From-1); ok {
		slips = append(slips, slip{func(item *trace.Item) { item.From = origin }, "An item keeps the position where its own rule began."})
	}
	if end, ok := pick(made.To, from, min(made.To+1, len(a.t.Words()))); ok {
		slips = append(slips, slip{func(item *trace.Item) { item.To = end }, "An item ends where the symbol that has just been matched ends."})
	}
	a.Shuffle(len(slips), func(i, j int) { slips[i], slips[j] = slips[j], slips[i] })
	return slips
}

// whichItem offers each slip with and without the other, so that every part is as common as its rival.
func (a asker) whichItem() Question {
	e, made, slips := a.event, a.item, a.slips()
	caller := made
	caller.Dot, caller.To = made.Dot-1, e.From
	meets := func(from, to int) string { return fmt.Sprintf("meets %s from %d to %d", a.name, from, to) }
	q, found := Question{Kind: AboutItem}, meets(e.From, e.To)
	if e.Kind == trace.Scan {
		found = "meets the word " + text.Quote(e.Word)
	}
	offer := func(item trace.Item, used ...slip) {
		c := Choice{Right: len(used) == 0, Feedback: "The dot goes over the symbol, and the item keeps the position where it began."}
		for _, s := range used {
			s.apply(&item)
			c.Feedback = s.feedback
		}
		c.Text = a.spanned(item)
		q.Choices = append(q.Choices, c)
	}
	offer(made)
	offer(made, slips[0])
	const none = "None: the two do not fit."
	switch kind := a.IntN(6); {
	case kind < 3 && len(slips) > 1:
		offer(made, slips[1])
		offer(made, slips[0], slips[1])
	case kind < 5:
		q.Choices = append(q.Choices, Choice{none, false, "They do fit: what the item needs begins just where the item ends."})
	default:
		truth := fmt.Sprintf("The item needs %s that begins at %d, where the item ends.", a.name, e.From)
		if found = meets(e.From+1, max(e.To, e.From+1)); e.Kind == trace.Scan {
			others := slices.DeleteFunc(append(slices.Clone(a.t.Grammar().Words()[:min(len(a.t.Grammar().Words()), 20)]), "other", "word"), func(word string) bool { return word == e.Word })
			found, truth = "meets the word "+text.Quote(others[a.IntN(max(1, len(others)-2))]), "The dot moves over a word only if that is the very word after it."
		}
		for i := range q.Choices {
			q.Choices[i].Right, q.Choices[i].Feedback = false, truth
		}
		q.Choices, q.supposed = append(q.Choices, Choice{none, true, truth}), true
	}
	if q.Text = fmt.Sprintf("%s %s. Which item is added?", a.spanned(caller), found); a.IntN(2) == 0 || q.supposed {
		q.Text = fmt.Sprintf("Suppose that %s %s. Which item is added?", a.spanned(caller), found)
	}
	return q
}
