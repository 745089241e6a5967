package trace

import (
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
)

// upward narrates a step of a strategy that begins with the words.
func (s scene) upward(n Narration) Narration {
	switch words := len(s.t.words); {
	case s.Step == 1:
		n.Title, n.Text = "START", s.question()
	case s.t.hasTopCell():
		n = s.byLength(n)
	case s.Kind == Done && s.Accepted:
		n.Title, n.Text = "ACCEPTED", s.say("{A} has been found from 0 to %d: the whole sentence. Nothing is left to try.", words)
	case s.Kind == Done:
		n.Title, n.Text = "REJECTED", s.say("Nothing is left to try, and no {A} spans 0 to %d.", words)
	case s.t.cells != nil:
		n.Text = s.inTable()
	default:
		n.Text = s.inChart()
	}
	return n
}

func (s scene) question() string {
	switch s.t.method.Strategy {
	case BottomUp:
		return s.say("Is the sentence a phrase of the category {A}? Bottom-up does not look for one. It builds every phrase that the words allow, and sees at the end whether {A} spans them all.")
	case LeftCorner:
		return s.say("Is the sentence a phrase of the category {A}? So {A} is wanted at 0, and with it whatever {A} can begin with. Phrases are built from the words up, but only those that are wanted.")
	}
	rules := "Each rule is two categories or one word, as CKY needs."
	if s.t.cells.converted {
		rules = "CKY needs each rule to be two categories or one word, so the grammar has been converted to that normal form."
	}
	span := "i to j"
	if s.t.method.Convention == Hopcroft {
		span = "the words i to j"
	}
	return s.say("%s The cell [i,j] will hold each category that spans %s. Will %s get {A}?", rules, span, s.t.cellName(0, len(s.t.words)))
}

// byLength narrates a step under Hopcroft's convention, which has cells and no positions.
func (s scene) byLength(n Narration) Narration {
	top := s.t.cellName(0, len(s.t.words))
	switch {
	case s.Kind == Done && s.Accepted:
		n.Title, n.Text = "ACCEPTED", s.say("The top cell, %s, spans the whole sentence, and it has {A}.", top)
	case s.Kind == Done:
		n.Title, n.Text = "REJECTED", s.say("The top cell, %s, spans the whole sentence, and it has no {A}.", top)
	case s.Kind == Read:
		n.Text = s.say("Word {to} is {words}, and its cell is %s. The table is filled row by row from the bottom, so the shorter spans that a cell needs are always ready.", s.t.cellName(s.From, s.To))
	case s.Kind == Result:
		n.Text = s.say("{A} spans {words}, %s, by {item}. %s", s.t.cellName(s.From, s.To), s.novelty())
	default:
		n.Text = s.inTable()
	}
	return n
}

// novelty says whether a result adds to its cell.
func (s scene) novelty() string {
	if s.Duplicate {
		return "The cell has it already."
	}
	return "It is new in its cell."
}

// splitPoint says where a span is cut. A position is also the number, from 1, of the word before it.
func (s scene) splitPoint(middle int) string {
	if s.t.method.Convention == Hopcroft {
		return fmt.Sprint("after word ", middle)
	}
	return fmt.Sprint("at ", middle)
}

func (s scene) inChart() string {
	filtered := s.t.method.Strategy == LeftCorner
	switch s.Kind {
	case Read:
		return s.say("The next word is {words}. It moves any dot that waits for it, and starts each %srule that begins with it.", map[bool]string{true: "wanted "}[filtered])
	case Begin:
		return s.begin(filtered)
	case Call:
		if filtered && !s.t.Repeats(s.Step) {
			return s.say("{item} needs {A} at {from}, and waits. So {A} is now wanted there, and so is whatever it can begin with. No rule is added yet.")
		}
		return s.say("{item} needs {A} at {from}, and waits for one to be found. It asks for nothing: only the words start rules.")
	case Scan:
		return s.scan()
	case Result:
		if s.Duplicate {
			return s.say("{item} is complete, but {A} from {from} to {to} is known already, so nothing follows twice.")
		}
		return s.say("{item} is complete: {A} spans {from} to {to}, {words}. It moves any dot that waits for it there, and starts the %srules that begin with {A}.", map[bool]string{true: "wanted "}[filtered])
	}
	return s.say("The fundamental rule: %s waits for {A} at {from}, and {A} spans {from} to {to}. Together they make {item}, from %d to {to}.%s", s.itemAt(s.Caller), s.item.From, s.again())
}

func (s scene) begin(filtered bool) string {
	g := s.t.grammar
	rule := g.Rules()[s.item.Rule]
	if len(rule.RHS) == 0 {
		return s.say("An empty rule needs no word to start it, so {item} is found at {from}, %s.", map[bool]string{true: "where it is wanted", false: "as at every position"}[filtered])
	}
	first := spell.Symbol(g, rule.RHS[0])
	switch {
	case rule.RHS[0] == rule.Category:
		return s.say("{A} has been found at {from}, and starts the left-recursive {item}. That is no trouble: a rule starts only once its first symbol is there, so it never starts itself.%s", s.again())
	case filtered:
		return s.say("%s spans {from} to {to}, and {A} can begin something wanted at {from}. So the rule starts with that symbol matched: {item}.%s", first, s.again())
	}
	return s.say("%s has been found at {from}, so each rule that begins with it starts there, wanted or not: {item}.%s", first, s.again())
}

func (s scene) inTable() string {
	t, cell := s.t, s.t.cellName
	switch s.Kind {
	case Read:
		return s.say("Column {to} is for the spans that end after {words}. It is filled from that word's own cell upward, so the shorter spans that a cell needs are always ready.")
	case Split:
		outcome := map[bool]string{true: "Some rule joins them.", false: "No rule has its first symbol in the one and its second in the other."}[s.OK]
		return fmt.Sprintf("For %s, split %s: %s has %s, and %s has %s. %s", cell(s.From, s.To), s.splitPoint(s.Middle), cell(s.From, s.Middle), s.contents(s.From, s.Middle), cell(s.Middle, s.To), s.contents(s.Middle, s.To), outcome)
	case Result:
		return s.say("{A} spans {from} to {to}, {words}, by {item}. %s", s.novelty())
	case Begin:
		return s.say("The rule {item} matches {words}, so %s gets {A}.%s", cell(s.From, s.To), s.weighing())
	}
	middle, rhs := t.Event(s.Cause).Middle, t.grammar.Rules()[s.item.Rule].RHS
	return s.say("Split %s: %s has %s and %s has %s. By the rule {item}, %s gets {A}.%s", s.splitPoint(middle),
		cell(s.From, middle), t.grammar.Label(rhs[0]), cell(middle, s.To), t.grammar.Label(rhs[1]), cell(s.From, s.To), s.weighing())
}

func (s scene) contents(from, to int) string {
	names := text.Map(s.t.Cell(from, to, s.Step), func(c Constituent) string { return s.t.grammar.Label(c.Category) })
	if len(names) == 0 {
		return "nothing"
	}
	return text.List(names, "and", 4)
}

// weighing says how a way compares with the one that the cell had.
func (s scene) weighing() string {
	t := s.t
	result, found := t.Found(s.entry.Category, s.From, s.To)
	known := found && result < s.Step
	if !t.grammar.Weighted() {
		return map[bool]string{true: " It has one already: this is another tree for it."}[known]
	}
	factors := []string{fmt.Sprintf("%.3g", t.grammar.Rules()[s.item.Rule].Weight)}
	for _, part := range t.beneath(t.at(s.Step)) {
		factors = append(factors, spell.Probability(t.constituent(part, s.Step).Bits))
	}
	sum := " Probability " + strings.Join(factors, " × ")
	if len(factors) > 1 {
		sum += " = " + spell.Probability(t.bitsOf(t.at(s.Step)))
	}
	switch {
	case !known:
		return sum + "."
	case t.constituent(result, s.Step).Step == s.Step:
		return sum + ", which beats " + spell.Probability(t.constituent(result, s.Step-1).Bits) + " and becomes its back-pointer."
	}
	return sum + ", no better than its " + spell.Probability(t.constituent(result, s.Step).Bits) + "."
}
