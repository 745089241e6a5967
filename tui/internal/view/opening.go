package view

// The first screen uses the room of a chart that is still empty. It says what the program is for.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
)

// point is a paragraph of the first screen, with what it explains in the margin.
type point struct {
	term, meaning string
	rank          int // a small window drops the highest first
}

func isOpening(s Scene) bool {
	isPapers := !s.Method.Convention.Numbered() && !s.Method.Strategy.Upward()
	return s.View == chartView && s.Step == 1 && isPapers && !s.Tour.Active() && !s.Asking
}

func drawOpening(box screen.Area, s Scene) {
	const termWidth = 12
	a := box.Heading("Watch a parser work", "")
	meanings := a.Sub(termWidth, 0, a.W-termWidth-1, a.H)
	height := func(points []point) (lines int) {
		for _, p := range points {
			lines += len(meanings.Wrap(p.meaning))
		}
		return lines
	}
	points := openingPoints(s, termWidth-1)
	for len(points) > 1 && height(points) > a.H {
		last := slices.MaxFunc(points, func(p, q point) int { return p.rank - q.rank })
		points = slices.DeleteFunc(points, func(p point) bool { return p == last })
	}
	y, gap := 0, 0
	if height(points)+len(points) <= a.H {
		y, gap = 1, 1
	}
	for _, p := range points {
		a.Sub(0, y, termWidth-1, 1).Put(0, 0, screen.Accent, p.term)
		y = meanings.Paragraph(y, screen.Plain, screen.Plain, p.meaning) + gap
	}
}

func openingPoints(s Scene, termWidth int) []point {
	method := strategy.Named(s.Method.Strategy)
	var views []string
	for i, v := range All() {
		views = append(views, fmt.Sprintf("%d\u00a0%s", i+1, v.Traits().Name))
	}
	return []point{
		{"task", "Do the words above make a sentence of the grammar on the right? A parser finds out.", 1},
		{"A → B C", "A rule: a phrase of the kind, or category, A can be a B and then a C. | means \"or\".", 4},
		{"problem", leftRecursionProblem(s.Grammar), 2},
		{method.Name, text.Sentence(method.About), 3},
		{"↑ " + text.Shorten(s.Grammar.Label(s.Grammar.Start()), termWidth-3) + "?", "What it is looking for, and where. The numbers are positions: the gaps between words.", 5},
		{"views", strings.Join(views, ", "), 6},
		{"→  t", "→ takes a step. New to parsing? t has lessons.", 0},
	}
}

// leftRecursionProblem states it with one of the grammar's own first rules, if any will do.
func leftRecursionProblem(g *grammars.Grammar) string {
	const loops = "an ordinary parser looks for %s by looking for %[1]s, for ever."
	for i, rule := range g.Rules()[:min(len(g.Rules()), mostRulesListed)] {
		if len(rule.RHS) > 0 && rule.RHS[0] == rule.Category {
			name := text.Shorten(g.Label(rule.Category), 16)
			example := fmt.Sprintf("%s begins with %[1]s, in %s.", name, text.Shorten(spell.Item(g, i, -1), 24))
			return example + " That is left recursion: " + fmt.Sprintf(loops, text.WithArticle(name))
		}
	}
	return "A rule such as A → A B is left recursion: " + fmt.Sprintf(loops, "an A")
}
