package view

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
)

// The grammar pane: all of a small grammar, or the running category of a large one.

// mostRulesListed is the size of the largest grammar that is listed whole.
const mostRulesListed = 60

// ruleLines is the pane's text, cut into pieces that each have a place.
type ruleLines struct {
	pieces  []rulePiece
	height  int // that the pane would like
	lines   int
	running int // the rule, or -1
}

type rulePiece struct {
	x, y int
	lead string // the category and arrow, or a bar
	rule int
}

func widestRule(a screen.Area, g *grammars.Grammar) (width int) {
	for rule := range min(len(g.Rules()), mostRulesListed) {
		lead := len("  | ")
		if category := g.Rules()[rule].Category; g.RulesOf(category)[0] == rule {
			lead = a.Width(g.Label(category) + " → ")
		}
		width = max(width, lead+a.Width(spell.RightSide(g, rule, -1, spell.Symbol)))
	}
	return width
}

func layOutRules(a screen.Area, s Scene, current grammars.Symbol, running int) (l ruleLines) {
	g := s.Grammar
	if l.running = running; running >= 0 {
		current = g.Rules()[running].Category
	}
	if len(g.Rules()) > mostRulesListed {
		rules := g.RulesOf(current)
		at, _ := slices.BinarySearch(rules, l.running)
		first := max(0, at/mostRulesListed*mostRulesListed)
		l.add(a, g, current, rules[first:min(len(rules), first+mostRulesListed)])
		l.height = (a.H + s.Covered) * 2 / 3
		return l
	}
	for category := range grammars.Symbol(len(g.Categories())) {
		l.add(a, g, category, g.RulesOf(category))
	}
	l.height = l.lines
	return l
}

// add lays out a category's alternatives, as many to a line as fit.
func (l *ruleLines) add(a screen.Area, g *grammars.Grammar, category grammars.Symbol, rules []int) {
	x := 0
	for i, rule := range rules {
		lead, width := "|", 1+a.Width(rightSide(g, rule))
		if i == 0 {
			lead = g.Label(category) + " →"
			l.lines++
		}
		switch {
		case i == 0 && a.Width(lead)+width > a.W && a.Width(lead) > 4: // A long name has a line to itself.
			l.pieces = append(l.pieces, rulePiece{0, l.lines - 1, g.Label(category), -1})
			x, lead = 2, "→"
			l.lines++
		case i > 0 && x+1+width > a.W:
			x = 2
			l.lines++
		}
		l.pieces = append(l.pieces, rulePiece{x, l.lines - 1, lead, rule})
		x += a.Width(lead) + width + 1
	}
}

func (l ruleLines) draw(pane screen.Area, s Scene, role screen.Role) {
	focus, aside := 0, ""
	for _, p := range l.pieces {
		if p.rule == l.running && p.rule >= 0 {
			focus = p.y
		}
	}
	first := FirstShown(focus, l.lines, pane.H-1)
	if l.lines > pane.H-1 || len(s.Grammar.Rules()) > mostRulesListed {
		aside = "7: all"
	}
	a := pane.Heading("grammar", aside)
	for _, p := range l.pieces {
		x := a.Put(p.x, p.y-first, screen.Plain, p.lead)
		switch {
		case p.rule < 0:
		case p.rule == l.running:
			a.Clip(x, p.y-first, role, "▶")
			a.Put(x+1, p.y-first, role|screen.Reversed, rightSide(s.Grammar, p.rule))
		default:
			a.Put(x+1, p.y-first, screen.Plain, rightSide(s.Grammar, p.rule))
		}
	}
}
