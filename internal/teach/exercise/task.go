// Package exercise lets a student do the parsing: it takes any legal move, says
// what is wrong with any other, and marks a finished chart.
package exercise

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"chartwalk/grammars"
	"chartwalk/internal/index/lexical"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
	"chartwalk/internal/teach/handwriting"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

// Operation is a way to make an item.
type Operation string

// The operations.
const (
	Start    Operation = handwriting.Start
	Predict  Operation = handwriting.Predict
	Scan     Operation = handwriting.Scan
	Complete Operation = handwriting.Complete
	Combine  Operation = "combine" // CKY's

	LeaveEmpty Operation = "leave empty" // a cell of CKY's table
)

// Task is a sentence to parse, the rules of the game, and the chart that they lead to.
type Task struct {
	Grammar    *grammars.Grammar
	Words      []string
	Strategy   trace.Strategy
	Convention trace.Convention
	Accepted   bool
	Run        *trace.Timeline // that made the true chart

	cells    spell.Numbering // how messages name a cell
	truth    *chart
	byRule   map[int][]Item
	stages   map[Item]int  // from the words up: how many have been read when each item is made
	deadEnds map[Item]bool // that the paper's chart folds away
	lenient  bool          // a dummy start, and the prediction of a rule of one word, may be there or not
}

// Method returns the method by which a student fills the chart of another. For the paper's, that is Earley's order.
func Method(m trace.Method) trace.Method {
	if m.Convention == trace.Hopcroft {
		return trace.Method{Strategy: trace.CKY, Convention: m.Convention}
	}
	if m.Strategy.Upward() {
		return trace.Method{Strategy: m.Strategy}
	}
	return trace.Method{Strategy: trace.Earley, Convention: m.Convention}
}

// ErrFeatures refuses a grammar whose items would lose their features.
var ErrFeatures = errors.New("a chart to fill in by hand has no place for features, so it takes only a plain grammar")

// NewTask works out the chart. The error is that of a run with no verdict.
func NewTask(ctx context.Context, g *grammars.Grammar, words []string, method trace.Method, maxSteps int) (*Task, error) {
	if method = Method(method); g.Features() != nil {
		return nil, ErrFeatures
	}
	run, err := record.Run(ctx, g, words, method, maxSteps, nil)
	if err != nil {
		return nil, err
	}
	t := &Task{
		Run: run, Grammar: run.Grammar(), Words: words, Strategy: method.Strategy, Convention: cmp.Or(method.Convention, trace.Paper), Accepted: run.Outcome() == trace.Accepted,
		cells: strategy.ConventionNamed(method.Convention).Numbering,
		truth: newChart(run.Grammar()), byRule: map[int][]Item{}, deadEnds: map[Item]bool{}, stages: map[Item]int{},
	}
	if t.Convention == trace.JM {
		t.know(dummy)
	}
	for step, read := 1, 0; step <= run.Len(); step++ {
		if run.Kind(step) == trace.Read {
			read++
		}
		if !run.Makes(step) || run.Repeats(step) {
			continue
		}
		item, _ := run.Item(step)
		_, alive := run.Alive(item.To, step).Index(step)
		if item.Step = 0; t.Strategy == trace.CKY {
			item = t.Phrase(categoryOf(t.Grammar, item), item.From, item.To)
		}
		if !alive {
			t.deadEnds[item] = true
		}
		if read > item.To && t.Strategy != trace.CKY {
			t.stages[item] = read
		}
		if !t.truth.has[item] && (t.Strategy != trace.CKY || len(words) > 0) {
			t.know(item)
		}
	}
	return t, nil
}

// A chart is filled in stages: position by position. CKY's table goes by columns or, under Hopcroft's convention, by rows.

// Stage names one.
func (t *Task) Stage(number int) string {
	if t.Convention == trace.Hopcroft {
		return fmt.Sprint("row ", number)
	}
	if t.Strategy == trace.CKY {
		return fmt.Sprint("column ", number)
	}
	return fmt.Sprint("position ", number)
}

// StageOf returns the stage that a span belongs to.
func (t *Task) StageOf(from, to int) int {
	if t.Convention == trace.Hopcroft {
		return to - from
	}
	return to
}

// stage returns the stage whose work makes an item. Only bottom-up adds to an earlier one.
func (t *Task) stage(item Item) int { return max(t.StageOf(item.From, item.To), t.stages[item]) }

var dummy = Item{Rule: spell.Dummy}

func (t *Task) know(item Item) {
	t.truth.add(item)
	t.byRule[item.Rule] = append(t.byRule[item.Rule], item)
}

// Text writes an item with its span.
func (t *Task) Text(item Item) string {
	if item.Rule == NoRule {
		return "- " + t.cells.Cell(item.From, item.To)
	}
	if item.Dot == AnyRule {
		return t.Grammar.Label(categoryOf(t.Grammar, item)) + " " + t.cells.Cell(item.From, item.To)
	}
	return spell.Spanned(t.Grammar, item.Rule, item.Dot, item.From, item.To)
}

// neverPredicted reports whether a symbol is a part of speech, and the convention scans those.
func (t *Task) neverPredicted(s grammars.Symbol) bool {
	return t.Convention == trace.JM && !s.IsWord() && lexical.For(t.Grammar)[s]
}

func (t *Task) matches(word grammars.Symbol, position int) bool {
	return position >= 0 && position < len(t.Words) && t.Grammar.Matches(word, t.Words[position])
}

// yields returns all that an operation on an item makes, given a chart, whether or not that has it already.
func (t *Task) yields(c *chart, source Item, operation Operation) (made []Item) {
	g := t.Grammar
	predict := func(category grammars.Symbol, position int) {
		for _, rule := range g.RulesOf(category) {
			made = append(made, Item{Rule: rule, From: position, To: position})
		}
	}
	next, active := Next(g, source)
	switch {
	case t.Strategy == trace.CKY || t.Strategy.Upward() && (operation == Start || operation == Predict):
	case operation == Start && t.Convention == trace.JM:
		made = []Item{dummy}
	case operation == Start:
		predict(g.Start(), 0)
	case operation == Predict && active && !next.IsWord() && !t.neverPredicted(next):
		predict(next, source.To)
	case operation == Scan && active && next.IsWord() && t.matches(next, source.To):
		made = []Item{moved(source, 1, source.To+1)}
	case operation == Scan && active && !next.IsWord() && (t.lenient || t.neverPredicted(next)):
		if rule, ok := lexical.RuleFor(g, next, t.Words, source.To); ok {
			made = []Item{{Rule: rule, Dot: 1, From: source.To, To: source.To + 1}}
		}
	case operation == Complete && active && !next.IsWord() && (t.lenient || source != dummy):
		for _, found := range c.begun[spot{next, source.To}] {
			made = append(made, moved(source, 1, found.To))
		}
	case operation == Complete && !active && source.Rule != spell.Dummy:
		for _, waiter := range c.waiting[spot{categoryOf(g, source), source.From}] {
			if t.lenient || waiter != dummy {
				made = append(made, moved(waiter, 1, source.To))
			}
		}
	}
	return made
}

// Way is an operation, and the items that it works from.
type Way struct {
	Operation Operation
	Sources   []Item
}

// derive returns a way to make an item from those of a chart. It is yields, turned round.
func (t *Task) derive(c *chart, item Item) (Way, bool) {
	g := t.Grammar
	if t.Strategy == trace.CKY {
		return t.combined(c, item)
	}
	if t.begins(item) {
		way, fault := t.started(c, item)
		return way, fault == nil
	}
	if item.Rule == spell.Dummy && (item.Dot == 0 || !t.lenient) {
		return Way{Operation: Start}, item == dummy && (t.lenient || t.Convention == trace.JM)
	}
	if item.Dot == 0 {
		return t.asked(c, item, Predict, item.From == item.To && !t.neverPredicted(categoryOf(g, item)))
	}
	last := Symbols(g, item)[item.Dot-1]
	if last.IsWord() {
		before := moved(item, -1, item.To-1)
		if c.has[before] || !lexical.Rule(g.Rules()[item.Rule]) {
			return Way{Scan, []Item{before}}, c.has[before] && t.matches(last, before.To)
		}
		if t.Strategy.Upward() { // The rule's start may be left out, as its prediction may.
			return Way{Operation: Scan}, t.lenient && item.From == before.To && t.matches(last, before.To)
		}
		return t.asked(c, item, Scan, item.From == before.To && t.matches(last, before.To) && (t.lenient || t.neverPredicted(categoryOf(g, item))))
	}
	for _, found := range c.ended[spot{last, item.To}] {
		if before := moved(item, -1, found.From); c.has[before] || t.lenient && before == dummy {
			return Way{Complete, []Item{before, found}}, true
		}
	}
	return Way{}, false
}

// asked is derive for an item that needs only something to wait for its category.
func (t *Task) asked(c *chart, item Item, operation Operation, possible bool) (Way, bool) {
	category := categoryOf(t.Grammar, item)
	if category == t.Grammar.Start() && item.From == 0 && t.Convention != trace.JM {
		if operation == Predict {
			operation = Start
		}
		return Way{Operation: operation}, possible
	}
	waiting := c.waiting[spot{category, item.From}]
	return Way{operation, waiting[:min(len(waiting), 1)]}, possible && len(waiting) > 0
}

// How words a way, as in "complete S → • NP VP [0,0] with NP → PN • [0,1]".
func (t *Task) How(way Way) string {
	switch {
	case way.Operation == LeaveEmpty:
		return "no category spans it, and the sheet asks for a dash there"
	case len(way.Sources) == 0 && way.Operation == Scan:
		return "a rule has its word"
	case len(way.Sources) == 0 && t.Strategy.Upward():
		return "begin from the words"
	case way.Operation == Combine:
		return "combine " + t.Text(way.Sources[0]) + " and " + t.Text(way.Sources[1])
	case len(way.Sources) == 0:
		return "begin with the start category"
	case way.Operation == Complete:
		return "complete " + t.Text(way.Sources[0]) + " with " + t.Text(way.Sources[1])
	}
	return string(way.Operation) + " from " + t.Text(way.Sources[0])
}
