package exercise

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Kind names the misconception behind a mistake.
type Kind string

// The kinds of mistake in a chart.
const (
	DotNotMoved    Kind = "the dot did not move"
	DotTooFar      Kind = "the dot moved too far"
	WrongOrigin    Kind = "wrong origin"
	WrongColumn    Kind = "wrong column"
	WordMismatch   Kind = "the word does not match"
	NothingWaits   Kind = "nothing waits for it there"
	NotFound       Kind = "what it needs has not been found"
	AlreadyThere   Kind = "it is already there"
	NotYet         Kind = "true, but not yet derivable"
	WrongOperation Kind = "wrong operation"
	Unreadable     Kind = "cannot be read"
	StoppedEarly   Kind = "a column was left unfinished"
)

// String words a kind for a reader. JSON and saved files have the kind itself.
func (k Kind) String() string {
	switch k {
	case WrongColumn:
		return "wrong end"
	case StoppedEarly:
		return "finished too early"
	}
	return string(k)
}

// Mistake is what is wrong with a move, in terms of the student's own chart.
type Mistake struct {
	Kind Kind
	Why  string
}

func (m Mistake) String() string { return m.Kind.String() + ": " + m.Why }

func mistake(kind Kind, format string, args ...any) *Mistake {
	return &Mistake{kind, fmt.Sprintf(format, args...)}
}

// judge returns nil if an operation on a source adds an item to a chart.
func (t *Task) judge(c *chart, source Item, operation Operation, item Item) *Mistake {
	if m := t.misapplied(source, operation); m != nil {
		return m
	}
	if t.Strategy.Upward() && operation == Start {
		if !t.begins(item) {
			return mistake(DotTooFar, "%s starts a rule with its dot %s", t.Strategy, map[bool]string{true: "at the front", false: "after the first symbol"}[t.Strategy == trace.BottomUp])
		}
		return t.judgeAlone(c, item)
	}
	made := t.yields(c, source, operation)
	if slices.Contains(made, item) {
		return t.alreadyThere(c, item)
	}
	// What the student meant is most likely the nearest of those that the chart still lacks.
	var meant Item
	nearest := math.MaxInt
	for _, other := range made {
		if d := 2*differences(item, other) + boolToInt(c.has[other]); other.Rule == item.Rule && d < nearest {
			meant, nearest = other, d
		}
	}
	_, derivable := t.derive(c, item)
	switch next, active := Next(t.Grammar, source); {
	case nearest < math.MaxInt && (!derivable || c.has[item] || !c.has[meant]):
		return t.contrast(c, item, meant)
	case operation == Scan && len(made) == 0:
		return t.mismatch(next, source.To)
	case operation == Complete && !active && (!derivable || c.has[item]):
		return t.notWaiting(source, item)
	case operation == Complete && active && len(made) == 0:
		return mistake(NotFound, "%s waits for %s at %d, and your chart has no complete %[2]s that begins there", t.Text(source), t.Grammar.Label(next), source.To)
	case derivable && !c.has[item]:
		return mistake(WrongOperation, "%s does follow from your chart, but not by that operation on that item", t.Text(item))
	}
	return t.judgeAlone(c, item)
}

// judgeAlone returns nil if any operation adds an item to a chart.
func (t *Task) judgeAlone(c *chart, item Item) *Mistake {
	if _, ok := t.derive(c, item); ok || c.has[item] {
		return t.alreadyThere(c, item)
	}
	if t.truth.has[item] {
		return mistake(NotYet, "%s will be in the chart, but %s", t.Text(item), t.lack(c, item).Why)
	}
	return t.diagnose(c, item)
}

func (t *Task) alreadyThere(c *chart, item Item) *Mistake {
	if !c.has[item] {
		return nil
	}
	return mistake(AlreadyThere, "your chart has %s, and an item goes in only once", t.Text(item))
}

// misapplied says why an operation makes no sense on an item, if it makes none.
func (t *Task) misapplied(source Item, operation Operation) *Mistake {
	next, active := Next(t.Grammar, source)
	name := spell.Symbol(t.Grammar, next)
	switch {
	case operation == Start:
	case operation == Predict && t.Strategy.Upward():
		return mistake(WrongOperation, "%s never predicts: a word or a complete item starts the rules that begin with it", t.Strategy)
	case !active && operation != Complete:
		return mistake(WrongOperation, "%s is complete, so there is nothing after its dot to %s", t.Text(source), operation)
	case !active:
	case next.IsWord() && operation != Scan:
		return mistake(WrongOperation, "after the dot of %s stands a word, and a word is scanned", t.Text(source))
	case operation == Predict && t.neverPredicted(next):
		return mistake(WrongOperation, "%s is a part of speech, and in this convention those are scanned, never predicted", name)
	case operation == Scan && !next.IsWord() && !t.neverPredicted(next):
		return mistake(WrongOperation, "after the dot of %s stands the category %s, which is predicted, not scanned", t.Text(source), name)
	case operation == Complete && source == dummy:
		return mistake(WrongOperation, "the dummy start is never completed")
	}
	return nil
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

func differences(a, b Item) int {
	return boolToInt(a.Dot != b.Dot) + boolToInt(a.From != b.From) + boolToInt(a.To != b.To)
}

// diagnose explains an item that is not in the true chart.
func (t *Task) diagnose(c *chart, item Item) *Mistake {
	lack := t.lack(c, item)
	if t.Strategy == trace.CKY || t.begins(item) || lack.Kind == WordMismatch && t.truth.has[moved(item, -1, item.To-1)] {
		return lack
	}
	var meant Item
	best := 0
	for _, other := range t.byRule[item.Rule] {
		if differences(item, other) != 1 {
			continue
		}
		// The likeliest is one that the chart lacks and could have, and that is only a symbol away.
		_, derivable := t.derive(c, other)
		if score := 1 + boolToInt(max(other.Dot-item.Dot, item.Dot-other.Dot) == 1); score > best && derivable && !c.has[other] && !t.begins(other) {
			meant, best = other, score
		}
	}
	if best > 0 {
		return t.contrast(c, item, meant)
	}
	return lack
}

// contrast names the first way in which an item differs from the one that was meant.
func (t *Task) contrast(c *chart, item, meant Item) *Mistake {
	way, _ := t.derive(c, meant)
	if meant.Dot == 0 {
		switch {
		case item.Dot != 0:
			return mistake(DotTooFar, "a rule that has just been predicted has matched nothing, so its dot is at the front")
		case item.To != meant.To:
			return mistake(WrongColumn, "a prediction goes at the position where its category is wanted, and begins and ends there")
		}
		return mistake(WrongOrigin, "a predicted rule has matched nothing, so it begins where it is predicted, at %d, and not at %d", meant.To, item.From)
	}
	last := spell.Symbol(t.Grammar, Symbols(t.Grammar, meant)[meant.Dot-1])
	from := meant.To - 1
	if way.Operation == Complete {
		from = way.Sources[1].From
	}
	switch {
	case item.Dot < meant.Dot:
		return mistake(DotNotMoved, "%s has been matched from %d to %d, so the dot goes over it", last, from, meant.To)
	case item.Dot > meant.Dot:
		return mistake(DotTooFar, "only %s has been matched, from %d to %d, and the dot goes over one symbol at a time", last, from, meant.To)
	case item.From != meant.From:
		return mistake(WrongOrigin, "moving the dot over %s keeps the position where the rule began, which is %d and not %d", last, meant.From, item.From)
	}
	return mistake(WrongColumn, "an item ends where its last matched symbol does, and %s ends at %d, not at %d", last, meant.To, item.To)
}

func (t *Task) mismatch(wanted grammars.Symbol, position int) *Mistake {
	name := text.WithArticle(t.Grammar.Label(wanted)) + " of this grammar"
	if wanted.IsWord() {
		name = text.Quote(t.Grammar.Name(wanted))
	}
	if position < 0 {
		return mistake(WrongColumn, "it has matched %s, so it cannot end at 0", name)
	}
	if position >= len(t.Words) {
		return mistake(WordMismatch, "it needs %s, and the sentence ends at %d", name, len(t.Words))
	}
	return mistake(WordMismatch, "the word from %d to %d is %s, which is not %s", position, position+1, text.Quote(t.Words[position]), name)
}

func (t *Task) notWaiting(found, item Item) *Mistake {
	if item.Rule == spell.Dummy {
		return t.misapplied(dummy, Complete)
	}
	name := t.Grammar.Label(categoryOf(t.Grammar, found))
	return mistake(NothingWaits, "this %s begins at %d, and no item of %s at position %[2]d of your chart has %[1]s after its dot", name, found.From, spell.Plain(t.Grammar, item.Rule, -1))
}

// lack says which premise of an item a chart does not have.
func (t *Task) lack(c *chart, item Item) *Mistake {
	g := t.Grammar
	switch {
	case t.Strategy == trace.CKY:
		return t.uncombined(c, item)
	case item.From > item.To:
		return mistake(WrongColumn, "it cannot begin at %d and end at %d: a span runs forward", item.From, item.To)
	case item.To > len(t.Words):
		return mistake(WrongColumn, "a span runs forward, within 0 to %d", len(t.Words))
	case t.begins(item):
		_, fault := t.started(c, item)
		return cmp.Or(fault, mistake(NothingStarts, "it rests on nothing but itself"))
	case item.Dot == 0 && item.From != item.To:
		return mistake(WrongOrigin, "with its dot at the front it has matched nothing, so it must begin where it ends")
	case item.Rule == spell.Dummy && !t.lenient && t.Convention != trace.JM:
		return mistake(WrongOperation, "this convention has no dummy start: it begins with the rules of %s", g.Label(g.Start()))
	case item.Rule == spell.Dummy && item.From != 0:
		return mistake(WrongOrigin, "the dummy start begins at 0")
	case item.Rule == spell.Dummy && !t.lenient:
		return t.misapplied(dummy, Complete)
	case item.Dot == 0 && t.neverPredicted(categoryOf(g, item)):
		return mistake(WrongOperation, "%s is a part of speech, and in this convention those are scanned, never predicted", g.Label(categoryOf(g, item)))
	case item.Dot == 0:
		return mistake(NothingWaits, "no item at position %d of your chart has %s after its dot", item.To, g.Label(categoryOf(g, item)))
	}
	last := Symbols(g, item)[item.Dot-1]
	switch before := moved(item, -1, item.To-1); {
	case last.IsWord() && !t.matches(last, before.To):
		return t.mismatch(last, before.To)
	case last.IsWord() && item.Dot == 1 && item.From != before.To:
		return mistake(WrongOrigin, "it has matched one word, so it spans one word")
	case last.IsWord() && item.Dot == 1 && !t.Strategy.Upward() && len(c.waiting[spot{categoryOf(g, item), item.From}]) == 0:
		return mistake(NothingWaits, "no item at position %d of your chart has %s after its dot", item.From, g.Label(categoryOf(g, item)))
	case last.IsWord():
		return mistake(NothingWaits, "your chart has no %s to scan that word", t.Text(before))
	}
	for position := item.To; position >= item.From; position-- {
		if before := moved(item, -1, position); c.has[before] || before == dummy {
			return mistake(NotFound, "%s waits for %s at %d, and your chart has no complete %[2]s from %[3]d to %[4]d", t.Text(before), g.Label(last), position, item.To)
		}
	}
	return mistake(NothingWaits, "your chart has no %s that begins at %d, to wait for that %s", spell.Plain(g, item.Rule, item.Dot-1), item.From, g.Label(last))
}
