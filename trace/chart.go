package trace

// The recognizer knows nothing of items. They are read off its events: an Expand
// begins one, and a matching Scan or a Replay moves the dot of the one before.

import (
	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
)

// Item says that the first Dot symbols of a rule match the words from From to To.
type Item struct {
	Rule     int // an index into the grammar's Rules
	Dot      int
	From, To int
	Step     int // the step that first made it
}

// column is an Earley set: the items that end at one position.
type column struct {
	all, alive []int32
	index      index
	before     int32 // how many items the chart had when this column got its first
}

// place returns a dotted rule's rule and dot.
func (t *Timeline) place(dotted int32) (rule, dot int) {
	if t.features != nil {
		return t.features.Place(feature.State(dotted))
	}
	return int(t.ruleOf[dotted]), int(dotted - t.firstDotted[t.ruleOf[dotted]])
}

func (t *Timeline) rule(dotted int32) int {
	rule, _ := t.place(dotted)
	return rule
}

// next returns the symbol after the dot.
func (t *Timeline) next(dotted int32) (grammars.Symbol, bool) {
	rule, dot := t.place(dotted)
	if rhs := t.grammar.Rules()[rule].RHS; dot < len(rhs) {
		return rhs[dot], true
	}
	return 0, false
}

func (t *Timeline) addItem(r *record, step int32) {
	// A category whose entry is stored first runs once, so its items with the dot at 0 cannot repeat.
	if (r.kind != Expand || !t.memoized[r.category] || t.strategy.Table == strategy.OnReturn) && !t.claim(r, step) {
		r.flags |= repeated
		return
	}
	if t.unpredicted(r) {
		return
	}
	c := &t.columns[r.position]
	if len(c.all) == 0 {
		c.before = t.items
	}
	t.items++
	c.all = append(c.all, step)
	if next, ok := t.next(r.dotted); !ok || t.method.Convention.Numbered() || !t.deadEnds.folds(next, int(r.position), r.kind == Expand) {
		c.alive = append(c.alive, step)
	}
}

func (r *record) movesDot() bool {
	return r.dotted != noItem && r.flags&clashed == 0 && (r.kind == Expand || r.kind == Replay || r.kind == Begin || r.kind == Combine || r.kind == Scan && r.flags&flagged != 0)
}

// Item returns the item that a step made or went on with. The first call, its
// replays, Store and Done have none.
func (t *Timeline) Item(step int) (Item, bool) {
	r := t.at(step)
	if r.dotted == noItem {
		return Item{}, false
	}
	for !r.movesDot() {
		if step = int(r.cause); r.kind == Replay {
			step = int(r.link)
		}
		r = t.at(step)
	}
	key := t.keyOf(r)
	if r.flags&repeated != 0 {
		step = t.first(int(r.position), key)
	}
	rule, dot := t.place(r.dotted)
	return Item{rule, dot, int(key.from), int(r.position), step}, true
}

// Makes reports whether a step makes its item, anew or again, rather than only going on with it.
func (t *Timeline) Makes(step int) bool { return t.at(step).movesDot() && !t.unpredicted(t.at(step)) }

// Repeats reports whether a step repeats work: it makes an item that the chart
// has, or calls or runs a category where that has been called before.
func (t *Timeline) Repeats(step int) bool { return t.at(step).flags&repeated != 0 }

// Premises returns the items that a step works from.
func (t *Timeline) Premises(step int) (premises []Item) {
	if t.Kind(step) == Clash {
		step = int(t.at(step).cause)
	}
	r := t.at(step)
	sources := []int{int(r.cause)}
	if cause := t.at(int(r.cause)); t.unpredicted(cause) {
		sources[0] = int(cause.cause)
	}
	if r.kind == Begin || r.kind == Combine {
		sources = t.beneath(r)
	}
	if r.kind == Replay {
		result, _ := t.Found(r.category, t.entryPosition(r), int(r.position))
		if cause := t.at(int(r.cause)); cause.kind == Result {
			result = int(r.cause)
		} else if t.features != nil {
			result = t.features.handedAt(step)
		}
		sources = []int{int(r.link), result}
	}
	for _, source := range sources {
		if item, ok := t.Item(source); ok && r.kind != Store {
			premises = append(premises, item)
		}
	}
	return premises
}

// Column returns the steps, up to the given one, that made the items ending at a position.
func (t *Timeline) Column(position, step int) Steps { return upTo(t.columns[position].all, step) }

// Alive is Column without the dead ends: the items that plainly cannot match the next word.
func (t *Timeline) Alive(position, step int) Steps { return upTo(t.columns[position].alive, step) }

// Position returns how far the recognizer has read at a step.
func (t *Timeline) Position(step int) int { return int(t.at(step).position) }

// Text writes the item as a dotted rule, such as "S → NP • VP". With a Dot of -1 it is the bare rule.
func (item Item) Text(g *grammars.Grammar) string {
	return g.Label(g.Rules()[item.Rule].Category) + " → " + spell.RightSide(g, item.Rule, item.Dot, (*grammars.Grammar).Label)
}

// Complete reports whether the dot is at the end of the rule.
func (item Item) Complete(g *grammars.Grammar) bool { return item.Dot == len(g.Rules()[item.Rule].RHS) }
