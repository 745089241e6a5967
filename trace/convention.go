package trace

import (
	"fmt"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
)

// Convention says whose chart a run fills. Any but Paper implies a strategy.
type Convention string

// The conventions.
const (
	// Paper is the memo table as the strategy fills it. It is the same as none.
	Paper Convention = "paper"
	// Classic is every item, first in, first out: rules as written, and waiting items oldest first.
	Classic Convention = "classic"
	// JM is Jurafsky and Martin's: Classic under a dummy start, with parts of speech scanned and never predicted.
	JM Convention = "jm"
	// Hopcroft is CKY's table as in theory courses: filled by length, with cells named by their first and last word from 1.
	// The spans of events and items are positions from 0 all the same.
	Hopcroft Convention = "hopcroft"
)

// Conventions returns the conventions of Earley's chart, the default first.
func Conventions() []Convention { return []Convention{Paper, Classic, JM} }

// AllConventions returns those, and then CKY's.
func AllConventions() []Convention { return append(Conventions(), Hopcroft) }

// Numbered reports whether the convention is a textbook's way with Earley's chart, which numbers the items in the order that they are made.
func (c Convention) Numbered() bool { return c == Classic || c == JM }

// strategy returns the only strategy that the convention goes with, if there is one.
func (c Convention) strategy() Strategy { return Strategy(strategy.ConventionNamed(c).Strategy) }

// cellName writes a span as the run's convention labels its cell.
func (t *Timeline) cellName(from, to int) string {
	return strategy.ConventionNamed(t.method.Convention).Numbering.Cell(from, to)
}

// hasTopCell reports whether the run fills Hopcroft's table. The empty sentence has no cells.
func (t *Timeline) hasTopCell() bool { return t.method.Convention == Hopcroft && len(t.words) > 0 }

// where says where a span is, without the positions that Hopcroft's table does not show.
func (t *Timeline) where(from, to int) string {
	if t.method.Convention == Hopcroft {
		return "in " + t.cellName(from, to)
	}
	return fmt.Sprintf("from %d to %d", from, to)
}

// Number returns the number of an item of the chart, from 0, under a Numbered
// convention. JM's dummy start has the number 0, and is no Item.
func (t *Timeline) Number(item Item) int {
	c := &t.columns[item.To]
	i, _ := Steps{c.all}.Index(item.Step)
	if t.method.Convention == JM {
		i++
	}
	return int(c.before) + i
}

// unpredicted reports whether a record begins the rule of a part of speech, which JM's chart leaves out.
func (t *Timeline) unpredicted(r *record) bool {
	return t.method.Convention == JM && r.kind == Expand && t.deadEnds.lexical[r.category]
}

// ItemText writes an item of this run for the screen. With features it has its bindings or, once complete, its structure.
func (t *Timeline) ItemText(item Item) string {
	if t.features != nil && item.Step != 0 {
		return t.withBindings(item)
	}
	if t.cells != nil {
		return spell.Item(t.grammar, item.Rule, -1)
	}
	if t.method.Convention.Numbered() {
		return spell.Plain(t.grammar, item.Rule, item.Dot)
	}
	return spell.Item(t.grammar, item.Rule, item.Dot)
}

// inTextbook narrates a step that makes an item, in Earley's terms and with the items' numbers.
func (s scene) inTextbook() Narration {
	t, jm := s.t, s.t.method.Convention == JM
	if s.Step == 1 && jm {
		return Narration{Title: "START", Text: s.say("Item 0 is a dummy, [γ → • {A}]. It asks for {A} at position 0, and is never completed. Each item in turn is then predicted from, scanned or completed.")}
	} else if s.Step == 1 {
		return Narration{Title: "START", Text: s.say("The chart begins with the rules of {A} at position 0. Each item in turn, oldest first, is then predicted from, scanned or completed.")}
	}
	premises, made := t.Premises(s.Step), t.Number(s.item)
	name := func(i int) string {
		if i >= len(premises) {
			return s.say("item 0, [γ → • %s],", t.grammar.Label(t.grammar.Start()))
		}
		return fmt.Sprintf("item %d, %s,", t.Number(premises[i]), s.itemAt(premises[i].Step))
	}
	switch first := "I" + name(0)[1:]; {
	case s.Kind == Expand && len(premises) == 0 && !jm:
		return Narration{Title: "START", Text: s.say("{A} is the start category, so its rule begins at 0: item %d, {item}.", made)}
	case s.Kind == Expand:
		return Narration{Title: "PREDICT", Text: s.say("%s needs {A} at {from}, so each rule of {A} begins there. This is item %d, {item}.", first, made)}
	case s.Kind == Scan && t.unpredicted(t.at(s.Cause)):
		return Narration{Title: "SCAN", Text: s.say("%s needs the part of speech {A}, and the next word, %s, is one. That gives item %d, {item}.", first, text.Quote(s.Word), made)}
	case s.Kind == Scan:
		return Narration{Title: "SCAN", Text: s.say("%s needs %s, and that is the next word. The dot moves over it: item %d, {item}.", first, text.Quote(s.Word), made)}
	default:
		return Narration{Title: "COMPLETE", Text: s.say("%s waits for {A} at {from}, and %s has found one. The dot moves over it: item %d, {item}.", first, name(1), made)}
	}
}
