package view

// With features, the side panes show the running rule in full, and structures as attribute-value matrices.

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

func drawFeatures(a screen.Area, s Scene, withEntry bool) {
	step, y := s.Subject(), 0
	item, running := s.Run.Item(step)
	if s.Run.Kind(step) == trace.Done {
		item = subjectItem(s)
		running = item.Step != 0
	}
	switch {
	case running:
		y = drawFeatureRule(a.Sub(0, 0, a.W, a.H/3+1), s, item)
	case withEntry && step > 1:
		y = drawFeatureRules(a.Sub(0, 0, a.W, a.H-shortestEntry-1), s.Grammar)
	default:
		y = drawFeatureRules(a, s.Grammar)
	}
	rest, name := a.Sub(0, y, a.W, a.H), func(s grammars.Symbol, g *grammars.Grammar) string { return text.Shorten(g.Label(s), 12) }
	switch category, _ := s.Run.Subject(step); {
	case s.Run.Kind(step) == trace.Clash:
		caller := s.Run.Event(s.Run.Event(step).Cause).Caller
		y += drawMatrix(rest.Sub(0, 0, a.W, rest.H/2), "it asks for "+name(category, s.Grammar), s.Run.Features(caller))
		y += drawMatrix(a.Sub(0, y, a.W, a.H), "and is handed", s.Run.Features(step))
	case s.Run.Kind(step) == trace.Reduce:
		before, after := s.Run.Reduction(step)
		y += drawMeaning(rest.Sub(0, 0, a.W, rest.H/2), "the meaning", screen.Plain, before)
		y += drawMeaning(a.Sub(0, y, a.W, a.H), "reduces to", roleOf(trace.Reduce), after)
	case running:
		y += drawMatrix(rest, fmt.Sprintf("%s from %d to %d", name(s.Grammar.Rules()[item.Rule].Category, s.Grammar), item.From, item.To), s.Run.ItemFeatures(item))
	}
	if rest = a.Sub(0, y, a.W, tallestEntry); withEntry && rest.H >= shortestEntry {
		drawEntry(rest, s)
	}
}

// drawFeatureRules writes the grammar's first rules in full, and returns the rows that it took.
func drawFeatureRules(box screen.Area, g *grammars.Grammar) int {
	const indent = 2
	a, y := box.Heading("grammar", "7: all"), 0
	for rule := 0; rule < len(g.Rules()) && y < a.H; rule++ {
		written := strings.Replace(g.RuleText(rule), " -> ", " → ", 1)
		for i, line := range a.Sub(indent, 0, a.W, 1).Wrap(text.Shorten(written, a.W*a.H)) {
			a.Put(min(i, 1)*indent, y, screen.Plain, line)
			y++
		}
	}
	return 1 + min(y, a.H)
}

// drawFeatureRule gives each symbol a line, and returns the rows that it took.
func drawFeatureRule(box screen.Area, s Scene, item trace.Item) int {
	g, rule := s.Grammar, s.Grammar.Rules()[item.Rule]
	a := box.Heading(fmt.Sprint("rule, line ", rule.Line), "7: all")
	first := FirstShown(min(item.Dot+1, len(rule.RHS)), len(rule.RHS)+1, a.H)
	for i := first; i <= min(len(rule.RHS), first+a.H-1); i++ {
		symbol, lead, role := rule.Category, "", screen.Plain
		if i > 0 {
			symbol, lead = rule.RHS[i-1], map[bool]string{true: "→ ", false: "  "}[i == 1]
		}
		if i == item.Dot+1 {
			lead, role = "• ", roleOf(s.Run.Kind(s.Subject()))
		}
		a.Put(0, i-first, role, lead+g.Label(symbol)+g.Features().Text(g.Features().Rules[item.Rule], i, false))
	}
	return 1 + min(a.H, len(rule.RHS)+1)
}

// matrixLines breaks the lines of a matrix to a width.
func matrixLines(a screen.Area, structure feature.Structure, width int) (lines []string) {
	for _, line := range structure.Matrix() {
		for runes := []rune(line); len(runes) > 0; {
			n := min(len(runes), max(width, 4))
			for n > 3 && a.Width(string(runes[:n])) > width {
				n--
			}
			if lines = append(lines, string(runes[:n])); n == len(runes) {
				break
			}
			runes = slices.Concat([]rune("  "), runes[n:])
		}
	}
	return lines
}

func drawMatrix(box screen.Area, title string, structure feature.Structure) int {
	lines, aside := matrixLines(box, structure, box.W), ""
	if len(lines) >= box.H {
		aside = "F: all"
	}
	a := box.Heading(title, aside)
	for y, line := range lines[:min(len(lines), a.H)] {
		a.Put(0, y, screen.Plain, line)
	}
	return 1 + min(len(lines), a.H)
}

func drawMeaning(box screen.Area, title string, role screen.Role, meaning string) int {
	a := box.Heading(title, "")
	lines := a.Wrap(text.Shorten(meaning, max(1, a.W*a.H)))
	for y, line := range lines {
		a.Put(0, y, role, line)
	}
	return 1 + min(len(lines), a.H)
}

// Matrix returns a title and the lines of the whole structure that the selection or the step
// is about. A tree's phrase also has the reductions of its meaning.
func Matrix(s Scene, node *forest.Tree, width int) (title string, lines []string) {
	a := screen.New(width, 0, s.ASCII)
	if node != nil {
		lines = matrixLines(a, node.Features, width)
		if reductions := reductionLines(a, s, node); reductions != nil {
			lines = slices.Concat(lines, []string{"", "How it gets its meaning:"}, reductions)
		}
		return fmt.Sprintf("%s from %d to %d", node.Label, node.From, node.To), lines
	}
	item := subjectItem(s)
	if item.Step == 0 {
		return "", nil
	}
	return fmt.Sprintf("%s from %d to %d", s.Grammar.Label(s.Grammar.Rules()[item.Rule].Category), item.From, item.To), matrixLines(a, s.Run.ItemFeatures(item), width)
}
