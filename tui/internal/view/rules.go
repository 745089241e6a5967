package view

// The grammar pane lists all the rules of a small grammar, and those of
// the running category of a large one. ▶ marks the rule that is running.
//
//	grammar ──────────
//	S → NP VP
//	NP → PN |▶NP N
//	  | Det N

import (
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
)

const (
	// maxRulesListed is the size of the largest grammar that is listed whole.
	maxRulesListed = 60
	// ruleIndent is the indent of a category's later lines.
	ruleIndent = 2
	// noRule stands in place of the index of a rule.
	noRule = -1
)

// ruleLayout is the pane's text, cut into pieces that each have a place.
type ruleLayout struct {
	pieces         []rulePiece
	lines          int
	requestedLines int // how many lines the pane asks for; unlike the number that it has, it is the same at every step
	running        int // the rule to mark, or noRule
}

// rulePiece is the right side of a rule, with what leads up to it.
type rulePiece struct {
	x, y int
	lead string // such as "NP →" or "|"
	rule int    // noRule if the piece is only its lead
}

// rightSide writes what follows a rule's arrow, with the rule's weight if the grammar has weights.
func rightSide(g *grammars.Grammar, rule int) string {
	symbols := spell.RightSide(g, rule, spell.NoDot, spell.Symbol)
	if g.Weighted() {
		return fmt.Sprintf("%s [%.3g]", symbols, g.Rules()[rule].Weight)
	}
	return symbols
}

// widestRule returns the width that would let any one of the first rules fit on a line.
func widestRule(a screen.Area, g *grammars.Grammar) int {
	widest := 0
	for i, rule := range atMost(maxRulesListed, g.Rules()) {
		lead := ruleIndent + len("| ")
		if isFirst := g.RulesOf(rule.Category)[0] == i; isFirst {
			lead = a.Width(g.Label(rule.Category) + " → ")
		}
		widest = max(widest, lead+a.Width(rightSide(g, i)))
	}
	return widest
}

// layOutRules lays the pane out for the width of an area. Of a large grammar it takes
// the category of the running rule or, if running is noRule, the given category.
func layOutRules(a screen.Area, s Scene, current grammars.Symbol, running int) ruleLayout {
	g := s.Grammar
	l := ruleLayout{running: running}
	if len(g.Rules()) <= maxRulesListed {
		for category := range grammars.Symbol(len(g.Categories())) {
			l.add(a, g, category, g.RulesOf(category))
		}
		l.requestedLines = l.lines
		return l
	}

	if running != noRule {
		current = g.Rules()[running].Category
	}
	// Even one category may have too many rules, so we take only the batch that has the running rule.
	rules := g.RulesOf(current)
	i, _ := slices.BinarySearch(rules, running)
	first := roundDown(i, maxRulesListed)
	l.add(a, g, current, atMost(maxRulesListed, rules[first:]))
	l.requestedLines = s.usualHeight(a) * 2 / 3
	return l
}

// add lays out some rules of a category, from a new line on, with as many to a line as fit.
func (l *ruleLayout) add(a screen.Area, g *grammars.Grammar, category grammars.Symbol, rules []int) {
	const shortLead = 4 // such as "NP →", which is never worth a line to itself
	x := 0
	for i, rule := range rules {
		lead := "|"
		if i == 0 {
			lead = g.Label(category) + " →"
			l.lines++
		}
		bodyWidth := 1 + a.Width(rightSide(g, rule)) // with the space before it
		overflows := x+a.Width(lead)+bodyWidth > a.W
		switch {
		case overflows && i > 0:
			x = ruleIndent
			l.lines++
		case overflows && a.Width(lead) > shortLead:
			// The category keeps this line to itself, and its arrow goes on the next.
			l.pieces = append(l.pieces, rulePiece{y: l.lines - 1, lead: g.Label(category), rule: noRule})
			lead = "→"
			x = ruleIndent
			l.lines++
		}
		l.pieces = append(l.pieces, rulePiece{x: x, y: l.lines - 1, lead: lead, rule: rule})
		x += a.Width(lead) + bodyWidth + 1
	}
}

// runningLine returns the line that has the running rule, or 0 if there is none.
func (l ruleLayout) runningLine() int {
	for _, p := range l.pieces {
		if p.rule != noRule && p.rule == l.running {
			return p.y
		}
	}
	return 0
}

// draw draws the lines around the running rule, and highlights that rule in a role's colour.
func (l ruleLayout) draw(pane screen.Area, s Scene, role screen.Role) {
	room := pane.H - headingHeight
	aside := ""
	if l.lines > room || len(s.Grammar.Rules()) > maxRulesListed {
		aside = wholeGrammarHint
	}
	a := pane.Heading("grammar", aside)
	first := FirstShown(l.runningLine(), l.lines, room)
	for _, p := range l.pieces {
		y := p.y - first
		x := a.Put(p.x, y, screen.Plain, p.lead)
		if p.rule == noRule {
			continue
		}
		bodyRole := screen.Plain
		if p.rule == l.running {
			a.Clip(x, y, role, "▶")
			bodyRole = role | screen.Reversed
		}
		a.Put(x+1, y, bodyRole, rightSide(s.Grammar, p.rule))
	}
}
