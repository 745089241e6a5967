package trace

import (
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/strategy"
)

// Action names what a step does. It is the step's kind, but that a Replay is a
// "replay" only of a stored result: a new one "resume"s its caller, or is "return"ed.
// From the words up, an item "wait"s and "advance"s.
func (t *Timeline) Action(step int) string {
	switch r := t.at(step); {
	case t.upward && step > 1 && (r.kind == Replay || r.kind == Call):
		return map[Kind]string{Replay: "advance", Call: "wait"}[r.kind]
	case r.kind != Replay || r.flags&flagged != 0:
		return r.kind.String()
	case t.strategy.Engine == strategy.Returning:
		return "return"
	}
	return "resume"
}

// Label is the word that heads a step's narration, in small letters. That is its Action, but
// for the verdict, and for the steps that a textbook or a parser from the words up names otherwise.
func (t *Timeline) Label(step int) string {
	hasOwnName := step == 1 || t.Kind(step) == Done || t.method.Convention.Numbered()
	if hasOwnName {
		return strings.ToLower(t.Narrate(step).Title)
	}
	return t.Action(step)
}

// Summary describes a step in part of a line, without naming its kind.
func (t *Timeline) Summary(step int) string {
	e := t.Event(step)
	category, _ := t.Subject(step)
	name, itemText := t.grammar.Label(category), "the first caller"
	if item, ok := t.Item(step); ok {
		itemText = t.ItemText(item)
	}
	note := func(is bool, remark string) string {
		if is {
			return " (" + remark + ")"
		}
		return ""
	}
	again := note(t.Repeats(step), "again")
	if e.Kind == Result || e.Kind == Replay {
		name += t.Features(step).Brief(briefFeatures)
	}
	switch e.Kind {
	case Call:
		if t.hasTopCell() {
			return fmt.Sprintf("%s is sought in %s", name, t.cellName(0, len(t.words)))
		}
		return fmt.Sprintf("%s at %d, by %s%s", name, e.From, itemText, again)
	case Clash:
		c, _ := t.Clash(step)
		return fmt.Sprintf("%s, for %s", c, itemText)
	case Reduce:
		_, after := t.Reduction(step)
		return fmt.Sprintf("%s from %d to %d becomes %s", name, e.From, e.To, after)
	case Read:
		if t.method.Convention == Hopcroft {
			return fmt.Sprintf("%s, word %d", text.Quote(e.Word), e.To)
		}
		return fmt.Sprintf("%s at %d", text.Quote(e.Word), e.From)
	case Begin, Combine:
		return itemText + " " + t.where(e.From, e.To) + again
	case Split:
		return fmt.Sprintf("%s into %s and %s%s", t.cellName(e.From, e.To), t.cellName(e.From, e.Middle), t.cellName(e.Middle, e.To), note(!e.OK, "no rule fits"))
	case Expand:
		return fmt.Sprintf("%s at %d%s", itemText, e.From, again)
	case Scan:
		if e.OK {
			return fmt.Sprintf("%s at %d matches, giving %s%s", text.Quote(e.Word), e.From, itemText, again)
		}
		return fmt.Sprintf("%s at %d fails", text.Quote(e.Word), e.From)
	case Result:
		return fmt.Sprintf("%s %s, %s%s", name, t.where(e.From, e.To), t.phrase(e.From, e.To), note(e.Duplicate, "duplicate"))
	case Replay:
		verb := "giving"
		if !t.Makes(step) {
			verb = "to"
		}
		return fmt.Sprintf("%s from %d to %d%s, %s %s%s", name, e.From, e.To, note(e.Stored, "stored"), verb, itemText, again)
	case Done:
		if t.hasTopCell() {
			return "by the cell " + t.cellName(0, len(t.words))
		}
		return fmt.Sprintf("%s ends at %v", name, e.Ends)
	}
	return fmt.Sprintf("%s at %d%s", name, e.From, again)
}
