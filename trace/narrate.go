package trace

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
)

// Narration explains one step to someone who has not read the paper.
type Narration struct {
	Title  string // what the step does in one word, or the verdict
	Earley string // the step of Earley's algorithm that it amounts to, if any
	Text   string
	Doubt  string // why a verdict may be wrong, if it may
}

// Narrate explains a step, in two or three lines of a terminal.
func (t *Timeline) Narrate(step int) Narration {
	s := t.scene(step)
	if t.method.Convention.Numbered() && (step == 1 || t.Makes(step) && !t.Repeats(step)) {
		return s.inTextbook()
	}
	n := Narration{Title: strings.ToUpper(t.Action(step))}
	if t.upward {
		return s.upward(n)
	}
	switch s.Kind {
	case Call:
		n.Text = s.call()
	case Predict:
		n.Earley, n.Text = "predict", s.predict()
	case Expand:
		n.Earley, n.Text = "predict", s.expand()
	case Scan:
		n.Earley, n.Text = "scan", s.scan()
	case Result:
		n.Earley, n.Text = "complete", s.result()
	case Replay:
		n.Earley, n.Text = "complete", s.replay()
	case Clash:
		n.Text = s.clash()
	case Reduce:
		n.Text = s.reduction()
	case Store:
		n.Text = s.say("{A} has returned from {from}, and only now is its entry stored, with %s. A later call of {A} there will look it up and run no rules.", s.endsFound())
	case Loop:
		n.Text = s.loop()
	case Done:
		n.Title, n.Text = strings.ToUpper(t.outcome.String()), s.done()
		if len(t.method.Without) > 0 {
			n.Doubt = "Part of memoization is turned off, so this verdict may be wrong."
		}
	}
	return n
}

// scene is an event with what is needed to talk about it.
type scene struct {
	Event
	t        *Timeline
	item     Item
	hasItem  bool
	entry    Entry
	direct   bool
	memoized bool
}

func (t *Timeline) scene(step int) scene {
	category, from := t.Subject(step)
	s := scene{Event: t.Event(step), t: t, entry: t.Entry(category, from, step), direct: t.method.Strategy.Direct(), memoized: t.memoized[category]}
	s.item, s.hasItem = t.Item(step)
	return s
}

// say fills in a sentence. The names go in first and in one pass, so that none is taken for a blank.
func (s scene) say(template string, args ...any) string {
	name := text.Shorten(s.t.grammar.Label(s.entry.Category), 40)
	blanks := []string{
		"{A}", name, "{entry}", fmt.Sprintf("%s@%d", name, s.entry.From), "{from}", fmt.Sprint(s.From), "{to}", fmt.Sprint(s.To),
		"{item}", s.itemAt(s.Step), "{words}", s.t.phrase(s.From, s.To),
	}
	for i := 1; i < len(blanks); i += 2 {
		blanks[i] = strings.ReplaceAll(blanks[i], "%", "%%")
	}
	return fmt.Sprintf(strings.NewReplacer(blanks...).Replace(template), args...)
}

// itemAt writes a step's item in brackets, which set it off from the prose.
func (s scene) itemAt(step int) string {
	item, ok := s.t.Item(step)
	if !ok {
		return "the recognizer"
	}
	return "[" + text.Shorten(s.t.ItemText(item), 48) + "]"
}

func (t *Timeline) phrase(from, to int) string { return spell.Phrase(t.words[from:max(from, to)]) }

func (s scene) noun() string { return spell.Noun(s.t.grammar, s.entry.Category) }

func (s scene) call() string {
	method := s.t.method
	switch {
	case s.Step == 1 && s.direct:
		return s.say("Is the whole sentence %s? The parser looks for one at position 0, which is to call {A} there. The call will return every position where {A} can end.", s.noun())
	case s.Step == 1:
		return s.say(`Is the whole sentence %s? The parser looks for one at 0, which is to call {A} there. It passes a continuation: a note of what to do with each {A} that is found. This one says "check if it ends at %d".`, s.noun(), len(s.t.words))
	case s.entry.Stored && s.direct:
		return s.say("{item} needs {A} at {from} again. The table has the entry {entry}, so no rule runs: the call returns %s at once.", s.endsFound())
	case s.entry.Stored && method.Lacks(Waiting):
		return s.say("{item} needs {A} at {from}, and the entry {entry} exists. Waiting is turned off, so this caller is forgotten: it will miss any result found from now on.")
	case s.entry.Stored && method.Lacks(Replaying) && s.entry.Results.Len() > 0:
		return s.say("{item} needs {A} at {from}, and waits in the entry {entry}. Replay is off, so it never hears of %s, found before it came.", s.endsFound())
	case s.entry.Stored && s.t.Recursion(s.Step) != nil:
		return s.say("%s before reading a word. But the entry {entry} is in the table, so {A} does not run again: {item} waits there for its results. This is why left recursion stops.", s.recursion(s.Step))
	case s.entry.Stored && s.entry.Results.Len() > 0:
		return s.say("{item} needs {A} at {from}. The entry {entry} exists, so no rule runs: the caller waits there, and will be handed %s.", s.endsFound())
	case s.entry.Stored:
		return s.say("{item} needs {A} at {from}. The entry {entry} exists, so no rule runs. It has no result yet, so the caller just waits.")
	case s.t.Recursion(s.Step) != nil:
		return s.unguardedRecursion(s.Step)
	case s.direct:
		return s.say("{item} needs {A} next, so it calls {A} at {from}, and can do nothing until that call returns all its ends.")
	}
	return s.say(`{item} needs {A} next, so it calls {A} at {from} and passes a continuation: "each time you find one, go on with the rest of my rule".`)
}

// recursion says how a call came to be beneath itself.
func (s scene) recursion(call int) string {
	path := s.t.Recursion(call)
	var through []string
	hidden := false
	for i, step := range path[1:] {
		hidden = hidden || s.t.at(int(s.t.at(step).cause)).kind != Expand
		if i < len(path)-2 {
			through = append(through, s.t.grammar.Label(s.t.at(step).category))
		}
	}
	how := ""
	if len(through) > 0 {
		how = ", through " + text.List(through, "and", 4) + ","
	}
	if hidden {
		how = strings.TrimSuffix(how, ",") + ", after an empty match,"
	}
	return s.say("{A} calls itself at {from}%s", how)
}

func (s scene) unguardedRecursion(call int) string {
	if s.memoized {
		return s.say("%s and looks for the entry {entry}. It is not there yet: this parser stores an entry only when the call returns, and the first call is still running. So {A} starts all over.", s.recursion(call))
	}
	return s.say("%s before reading a word. Nothing remembers that {A} is already running there, so it starts all over, one level deeper.", s.recursion(call))
}

func (s scene) predict() string {
	switch {
	case s.entry.Stored && !s.hasItem:
		return s.say("This is the first call of {A} at 0, so the memo table gets the entry {entry}. An entry is one cell of that table. It keeps the results found (where {A} can end), and the continuations waiting for them.")
	case s.entry.Stored:
		return s.say("{item} is the first to call {A} at {from}. The entry {entry} is made before any rule runs, and the caller waits in it.")
	case s.t.Recursion(s.Cause) != nil:
		return s.unguardedRecursion(s.Cause)
	case s.t.Repeats(s.Step):
		return s.say("{item} calls {A} at {from}: that makes %s there. Nothing was kept from the last time, so all its rules run again. This is repeated work.", text.Count(s.entry.Calls.Len(), "call"))
	case !s.hasItem:
		return s.say("{A} has been called at 0, so its rules will run, one after the other.")
	case s.memoized:
		return s.say("{item} calls {A} at {from}. The table has no entry {entry}, so the rules of {A} run. The entry will be stored only after they have all returned.")
	}
	return s.say("{item} calls {A} at {from}, so the rules of {A} run. No entry is made: nothing will remember this call.")
}

func (s scene) expand() string {
	rhs, rules := s.t.grammar.Rules()[s.item.Rule].RHS, len(s.t.grammar.RulesOf(s.entry.Category))
	which := fmt.Sprintf("rule %d of %d", s.Alternative+1, rules)
	if rules == 1 {
		which = "its only rule"
	}
	if len(rhs) == 0 {
		return s.say("{A} at {from} tries %s, {item}. It is empty (ε), so it is complete without reading a word.", which)
	}
	needed := s.t.grammar.Label(rhs[0])
	if rhs[0].IsWord() {
		needed = "the word " + text.Quote(s.t.grammar.Name(rhs[0]))
	}
	return s.say("{A} at {from} tries %s, {item}. It needs %s first.%s", which, needed, s.again())
}

func (s scene) again() string {
	switch {
	case !s.t.Repeats(s.Step):
		return ""
	case s.t.strategy.LeftToRight:
		return " The chart has that item already, so it goes no further."
	}
	return " The chart has that item already: this is repeated work."
}

func (s scene) scan() string {
	word := text.Quote(s.Word)
	switch {
	case s.OK:
		return s.say("%s needs %s at {from}, and that is the next word. The dot moves over it, to %d: {item}.%s", s.itemAt(s.Cause), word, s.From+1, s.again())
	case s.From == len(s.t.words):
		return s.say("{item} needs the word %s at {from}, but the sentence ends there. This rule goes no further.", word)
	}
	return s.say("{item} needs the word %s at {from}, but the sentence has %s. This rule goes no further.", word, text.Quote(s.t.words[s.From]))
}

func (s scene) result() string {
	const found = "{item} is complete: {A} spans {from} to {to}, {words}. "
	switch {
	case s.Duplicate && s.direct:
		return s.say(found + "The set to be returned has {to} already, so nothing is added.")
	case s.Duplicate:
		return s.say(found + "The entry {entry} has that result already, so nobody is told twice. The same check stops any cycle.")
	case s.direct:
		return s.say(found + "The end {to} joins the set that this call will return, once all its other rules have been tried.")
	case !s.memoized:
		return s.say(found + "There is no entry to keep it in: it goes straight to the caller's continuation.")
	case s.t.Repeats(s.Step):
		return s.say(found + "The entry has that result already, but the duplicate check is turned off, so every caller is woken again.")
	}
	return s.say(found+"{entry} stores this result, for %s waiting there.", text.Count(s.entry.Waiting.Len(), "continuation"))
}

func (s scene) replay() string {
	switch caller := s.itemAt(s.Caller); {
	case s.t.at(s.Step).flags&clashed != 0:
		return s.say("%s is handed {A}%s, {words}, and tries to unify it with what its rule asks for.", caller, s.t.Features(s.Step).Brief(briefFeatures))
	case !s.hasItem && s.To == len(s.t.words):
		return s.say("The very first caller hears that {A} spans 0 to {to}: the whole sentence. It is accepted, though the recognizer goes on until it has nothing left to try.")
	case !s.hasItem:
		return s.say("The very first caller hears that {A} spans 0 to {to}, {words}. That is not the whole sentence, which ends at %d.", len(s.t.words))
	case s.t.features != nil && s.t.Features(s.Step).Brief(1) != "":
		return s.say("%s is handed {A}%s, {words}. That unifies with what its rule asks for, so it moves on to {item}.%s", caller, s.t.Features(s.Step).Brief(briefFeatures), s.again())
	case s.Stored && s.t.Recursion(s.Caller) != nil:
		return s.say("{A} called itself at {from}, and did not run again. The caller is handed the stored result {words} instead, and moves on to {item}. This is why left recursion stops.")
	case s.Stored:
		return s.say("%s came after {A} was found. It gets the stored result, {words}, and moves on to {item} at {to}.%s", caller, s.again())
	case s.direct:
		return s.say("{A} has returned from {from}, and one of its ends is {to}, {words}. The caller goes on from there as {item}.%s", s.again())
	case s.memoized:
		return s.say("%s was waiting in {entry}. It gets the new result, {words}, and moves on to {item} at {to}.%s", caller, s.again())
	default:
		return s.say("The continuation of %s is resumed with {words}, so its dot moves over {A}: {item} at {to}.%s", caller, s.again())
	}
}

func (s scene) loop() string {
	mend := "store the entry before the rules run, as the strategy cps-memo does"
	if s.t.strategy.Table == strategy.OnCall {
		mend = s.say("memoize {A}")
	}
	cycle := text.Map(s.t.Recursion(s.Cause), func(call int) string { return s.t.grammar.Label(s.t.at(call).category) })
	return s.say("At {from}, %s, by the rule {item}. No word is read and no entry stored on the way, so it will never stop. To mend it, %s.",
		text.Shorten(strings.Join(cycle, " calls "), 60), mend)
}

func (s scene) done() string {
	n := len(s.t.words)
	if s.Accepted {
		return s.say("{A} matches the whole sentence: called at 0, it can end at %d, after the last word. Nothing is left to try.", n)
	}
	if slices.Contains(s.t.EndsOf(s.entry), n) {
		return s.say("Nothing is left to try. {A} spans all the words, but its features are not those of a sentence.")
	}
	return s.say("Nothing is left to try. {A} at 0 has %s, but the sentence ends at %d.", s.endsFound(), n)
}

func (s scene) endsFound() string {
	const listed = 5
	results := s.entry.Results
	if results.Len() > listed {
		return text.Count(results.Len(), "result")
	}
	ends := text.Map(s.t.EndsOf(s.entry), strconv.Itoa)
	return [...]string{"no result", "a result ending at ", "results ending at "}[min(len(ends), 2)] + text.List(ends, "and", listed)
}
