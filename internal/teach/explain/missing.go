package explain

import (
	"cmp"
	"fmt"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// Missing answers a question about a phrase or an item of a finished run, and returns a step that shows the answer.
func Missing(t *trace.Timeline, question string) (answer string, step int, err error) {
	g, reader := t.Grammar(), handwriting.NewReader(t.Grammar(), t.Words())
	item, err := reader.Item(question)
	if err == nil || handwriting.LooksLikeItem(question) {
		if err == nil {
			item.From, item.To = numbering(t).Span(item.From, item.To)
			err = checkSpan(t, item.From, item.To)
		}
		if err != nil {
			return "", 0, err
		}
		answer, step = aboutItem(t, item)
		return answer, step, nil
	}
	category, from, to, err := reader.Edge(question)
	from, to = numbering(t).Span(from, to)
	if err = cmp.Or(err, checkSpan(t, from, to)); err != nil {
		return "", 0, err
	}
	name := g.Label(category)
	if step, ok := t.Found(category, from, to); ok {
		if t.Method().Convention == trace.Hopcroft {
			return fmt.Sprintf("%s is in the cell %s: step %d found it.", name, numbering(t).Cell(from, to), step), step, nil
		}
		return fmt.Sprintf("%s from %d to %d is in the chart: step %d found it.", name, from, to, step), step, nil
	}
	if t.Method().Strategy == trace.CKY {
		return notInCell(t, category, from, to), t.Len(), nil
	}
	if clash := worstClash(t, func(waiter trace.Item, step int) bool {
		return (waiter.Step == 0 && category == g.Start() || waiter.Step != 0 && waiter.From >= from) && t.Position(step) <= to
	}); clash != 0 && t.Entry(category, from, t.Len()).Calls.Len() > 0 {
		return fmt.Sprintf("%s was predicted at %d, but features clash within that span: %s", name, from, clashAt(t, clash)), clash, nil
	}
	best, ok := t.Attempt(category, from, to)
	if !ok {
		return neverPredicted(t, category, from), t.Len(), nil
	}
	return fmt.Sprintf("%s was %s at %d. Its best attempt is [%s], from %d to %d, %s.", name, map[bool]string{true: "started", false: "predicted"}[t.Method().Strategy.Upward()], from, spell.Item(g, best.Rule, best.Dot), from, best.To, obstacle(t, best, to)), best.Step, nil
}

// numbering returns how a run's spans are written, in questions and in answers.
func numbering(t *trace.Timeline) spell.Numbering {
	return strategy.ConventionNamed(t.Method().Convention).Numbering
}

func checkSpan(t *trace.Timeline, from, to int) error {
	if from < 0 || from > to || to > len(t.Words()) {
		first, last := numbering(t).Numbers(0, len(t.Words()))
		return fmt.Errorf("a span runs forward, within %d to %d", first, last)
	}
	return nil
}

// aboutItem finds an item in the chart, or else how far its rule got from that origin.
func aboutItem(t *trace.Timeline, item trace.Item) (answer string, step int) {
	g := t.Grammar()
	name := spell.Plain(g, item.Rule, item.Dot) + " " + numbering(t).Cell(item.From, item.To)
	if item.Rule == spell.Dummy {
		return "A dummy start stands for the first call, step 1. It is never completed.", 1
	}
	var best trace.Item
	for position := item.From; position <= item.To; position++ {
		for made := range t.Column(position, t.Len()).All() {
			if other, _ := t.Item(made); other.Rule == item.Rule && other.From == item.From && other.Dot <= item.Dot && other.Dot >= best.Dot {
				best = other
			}
		}
	}
	category := g.Rules()[item.Rule].Category
	got := fmt.Sprintf("%s is not in the chart. Its rule gets as far as %s, ", name, spell.Spanned(g, best.Rule, best.Dot, best.From, best.To))
	switch {
	case t.Method().Strategy == trace.CKY && (best.Dot != item.Dot || best.To != item.To || best.Step == 0):
		return name + ` is not in the table, which has only whole rules whose parts are in its cells. Ask about a category, as in "` + g.Name(category) + ` ` + numbering(t).Cell(item.From, item.To) + `".`, t.Len()
	case best.Step == 0 && t.Method().Strategy.Upward():
		return name + " is not in the chart. " + notStarted(t, item), t.Len()
	case best.Step == 0 && t.Entry(category, item.From, t.Len()).Calls.Len() == 0:
		return name + " is not in the chart. " + neverPredicted(t, category, item.From), t.Len()
	case best.Step == 0 && t.Method().Convention == trace.JM:
		return name + " is not in the chart: a part of speech is never predicted, and is scanned only with the next word.", t.Len()
	case best.Step == 0:
		return name + " is not in the chart: the run ended before that rule began.", t.Len()
	case best.Dot == item.Dot && best.To == item.To:
		return fmt.Sprintf("%s is in the chart: step %d made it.", name, best.Step), best.Step
	case best.Dot == item.Dot:
		return got + fmt.Sprintf("but what is before that dot cannot reach %d.", item.To), best.Step
	}
	return got + obstacle(t, best, item.To) + ".", best.Step
}

func neverPredicted(t *trace.Timeline, category grammars.Symbol, from int) string {
	g := t.Grammar()
	if t.Method().Strategy.Upward() && len(g.RulesOf(category)) > 0 {
		return neverStarted(t, category, from)
	}
	var called []string
	for other := range grammars.Symbol(len(g.Categories())) {
		if t.Entry(other, from, t.Len()).Calls.Len() > 0 {
			called = append(called, g.Label(other))
		}
	}
	never := fmt.Sprintf("%s was never predicted at %d", g.Label(category), from)
	switch {
	case len(g.RulesOf(category)) == 0:
		return g.Label(category) + " has no rules, so it matches nothing."
	case t.Column(from, t.Len()).Len() == 0:
		return never + ": no rule got that far."
	case len(called) == 0:
		return never + ": no rule needed a category there. A top-down recognizer looks only for what some rule needs."
	}
	return never + ": the rules there needed only " + text.List(called, "and", 6) + ". A top-down recognizer looks only for what some rule needs."
}

func obstacle(t *trace.Timeline, item trace.Item, wantedEnd int) string {
	g := t.Grammar()
	if item.Complete(g) {
		return fmt.Sprintf("which is complete there and cannot reach %d", wantedEnd)
	}
	next := g.Rules()[item.Rule].RHS[item.Dot]
	switch {
	case item.To == wantedEnd:
		return "which still needs " + g.Label(next)
	case next.IsWord():
		return fmt.Sprintf("which needs %s where the sentence has %s", g.Label(next), text.Quote(t.Words()[item.To]))
	}
	return fmt.Sprintf("which needs %s next, but none starts at %d (with %s) and ends by %d", g.Label(next), item.To, text.Quote(t.Words()[item.To]), wantedEnd)
}
