package trace

// Events do not carry structures. The timeline unifies again what the recognizer did, and so has every state.

import (
	"fmt"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
)

// briefFeatures is how much of a structure goes into a line of text.
const briefFeatures = 28

type features struct {
	*feature.Unifier
	replays, handed []int32 // each Replay, and the Result that it handed over
	numbers         map[[2]int32]int32
}

func (f *features) handedAt(replay int) int {
	i, _ := Steps{f.replays}.Index(replay)
	return int(f.handed[i])
}

// number gives a category with a structure one number.
func (f *features) number(category grammars.Symbol, result int32) int32 {
	key := [2]int32{int32(category), result}
	n, known := f.numbers[key]
	if f.numbers == nil {
		f.numbers = map[[2]int32]int32{}
	}
	if !known {
		n = int32(len(f.numbers))
		f.numbers[key] = n
	}
	return n
}

func (t *Timeline) begun(rule int) int32 {
	if t.features != nil {
		return int32(t.features.Begin(rule))
	}
	return t.firstDotted[rule]
}

func (t *Timeline) moved(dotted int32) int32 {
	if t.features != nil {
		return int32(t.features.Skip(feature.State(dotted)))
	}
	return dotted + 1
}

// state returns a record's state. The first caller has one too.
func (t *Timeline) state(r *record) feature.State {
	if r.dotted == noItem {
		return t.features.Begin(feature.Whole)
	}
	return feature.State(r.dotted)
}

func (t *Timeline) resultAt(step int) feature.Result { return feature.Result(t.at(step).link) }

func (t *Timeline) unify(r *record, step int32, result int) {
	f := t.features
	f.replays, f.handed = append(f.replays, step), append(f.handed, int32(result))
	if next, ok := f.Advance(t.state(r), t.resultAt(result)); !ok {
		r.flags |= clashed
	} else if r.dotted != noItem {
		r.dotted = int32(next)
	}
}

// foundWithFeatures prefers, for the whole sentence, a result that the first caller takes.
func (t *Timeline) foundWithFeatures(category grammars.Symbol, from, to int) (first int, ok bool) {
	whole := category == t.grammar.Start() && from == 0 && to == len(t.words)
	for step := range t.Entry(category, from, t.length).Results.All() {
		if t.Position(step) != to {
			continue
		}
		if _, taken := t.features.Advance(t.features.Begin(feature.Whole), t.resultAt(step)); taken || !whole {
			return step, true
		}
	}
	return 0, false
}

// Features returns the structure that a step finds or hands over. At any other step
// it is what the step's item asks for next or, once that is complete, has found.
func (t *Timeline) Features(step int) feature.Structure {
	switch r := t.at(step); {
	case t.features == nil:
		return feature.Structure{}
	case r.kind == Clash:
		return t.Features(int(r.cause))
	case r.kind == Replay:
		return t.features.Structure(t.resultAt(t.features.handedAt(step)))
	default:
		return t.features.Wanted(t.state(r))
	}
}

// ItemFeatures returns an item's mother, as far as its bindings go.
func (t *Timeline) ItemFeatures(item Item) feature.Structure {
	if t.features == nil || item.Step == 0 {
		return feature.Structure{}
	}
	return t.features.Mother(t.state(t.at(item.Step)))
}

func (t *Timeline) withBindings(item Item) string {
	head, body, _ := strings.Cut(spell.Item(t.grammar, item.Rule, item.Dot), " → ")
	mother := t.ItemFeatures(item).Brief(briefFeatures)
	if item.Complete(t.grammar) {
		return head + mother + " → " + body
	}
	if strings.HasPrefix(mother, "/") { // Without its gap, the item would look like that of another rule.
		head += mother
	}
	bindings := strings.Join(t.features.Bindings(t.state(t.at(item.Step))), " ")
	return strings.TrimSpace(head + " → " + body + " " + text.Shorten(bindings, briefFeatures))
}

// Reduction returns a meaning before and after a Reduce.
func (t *Timeline) Reduction(step int) (before, after string) {
	if r := t.at(step); r.kind == Reduce {
		if steps := t.features.Reductions(t.state(r)); int(r.link) < len(steps) {
			return steps[r.link][0], steps[r.link][1]
		}
	}
	return "", ""
}

// Conflict is why a result does not unify with what a rule asks for.
type Conflict struct {
	Feature string    // a path of them, with spaces between
	Values  [2]string // what the rule asks for, and what the result has
	Words   [2]string // that each value came from; empty if the rule itself asks for it, or an empty phrase has it
}

func (c Conflict) String() string {
	var sides [2]string
	for i, words := range c.Words {
		if sides[i] = c.Values[i] + " from " + text.Quote(words); words == "" {
			sides[i] = c.Values[i] + [2]string{" by the rule", " from an empty phrase"}[i]
		}
	}
	return fmt.Sprintf("%s is %s and %s", c.Feature, sides[0], sides[1])
}

// Clash returns the conflict of a Clash.
func (t *Timeline) Clash(step int) (c Conflict, ok bool) {
	r := t.at(step)
	if r.kind != Clash || t.features.Err() != nil {
		return c, false
	}
	result := t.features.handedAt(int(r.cause))
	found, _ := t.Item(result)
	waiter := &feature.Derivation{State: t.state(r)} // The first caller has no item.
	if item, ok := t.Item(step); ok {
		waiter = t.derivation(item)
	}
	return Conflict(t.features.Conflict(waiter, t.derivation(found), t.resultAt(result), t.words)), true
}

func (t *Timeline) derivation(item Item) *feature.Derivation {
	d := &feature.Derivation{State: t.state(t.at(item.Step)), From: item.From, To: item.To}
	d.Premises = func() (before, daughter *feature.Derivation) {
		premises := t.Premises(item.Step)
		if len(premises) > 1 {
			daughter = t.derivation(premises[1])
		}
		return t.derivation(premises[0]), daughter
	}
	return d
}

func (s scene) clash() string {
	c, _ := s.t.Clash(s.Step)
	if !s.hasItem {
		return s.say("This {A} is not what a whole sentence must be: %s.", c)
	}
	handed := "the {A} {words}"
	if s.From == s.To {
		handed = "an empty {A}"
	}
	return s.say("{item} is handed "+handed+", but they do not unify: %s. The dot stays, and waits for another {A}.", c)
}

func (s scene) reduction() string {
	before, after := s.t.Reduction(s.Step)
	if s.Alternative == 0 {
		return s.say("The rule puts the meanings of its parts together: %s. Each \\x. takes its argument in turn, giving %s.", text.Shorten(before, 200), text.Shorten(after, 200))
	}
	return s.say("%s reduces to %s.", text.Shorten(before, 200), text.Shorten(after, 200))
}
