package explain

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

var edgeQuestion = regexp.MustCompile(`^(.+?)(?:\s+from\s+|\s*@|\s+)(\d{1,9})(?:\s+to\s+|\s*[-–,]\s*|\s+)(\d{1,9})\??$`)

// Edge answers a question such as "NP from 2 to 4" about a finished run, and returns a step that shows the answer.
func Edge(t *trace.Timeline, question string) (answer string, step int, err error) {
	g := t.Grammar()
	match := edgeQuestion.FindStringSubmatch(strings.TrimSpace(question))
	if match == nil {
		return "", 0, errors.New(`name a category and a span, such as "NP from 2 to 4"`)
	}
	category, ok := g.Category(match[1])
	if !ok {
		return "", 0, fmt.Errorf("no category is called %s: choose %s", text.Quote(match[1]), text.Visible(text.List(g.Categories(), "or", 12)))
	}
	from, _ := strconv.Atoi(match[2]) // Nine digits always fit.
	to, _ := strconv.Atoi(match[3])
	if from > to || to > len(t.Words()) {
		return "", 0, fmt.Errorf("a span runs forward, within 0 to %d", len(t.Words()))
	}
	name := g.Label(category)
	if step, ok := t.Found(category, from, to); ok {
		return fmt.Sprintf("%s from %d to %d is in the chart: step %d found it.", name, from, to, step), step, nil
	}
	best, ok := t.Attempt(category, from, to)
	if !ok {
		return neverPredicted(t, category, from), t.Len(), nil
	}
	return fmt.Sprintf("%s was predicted at %d. Its best attempt is [%s], from %d to %d, %s.", name, from, spell.Item(g, best.Rule, best.Dot), from, best.To, obstacle(t, best, to)), best.Step, nil
}

func neverPredicted(t *trace.Timeline, category grammars.Symbol, from int) string {
	g := t.Grammar()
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
