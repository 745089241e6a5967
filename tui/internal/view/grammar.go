package view

// The Grammar view: the rules, and what analysis finds in them.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
)

func (m *model) prepareStudy() {
	g := m.grammar
	m.run.study.ask(m, func(ctx context.Context) *explain.Study {
		study := explain.NewStudy(g)
		study.PrepareSets(ctx)
		return study
	})
}

func (m *model) drawGrammar(box screen.Area) {
	g, selected := m.grammar, m.run.category
	a := box.Box(fmt.Sprintf("%s, read as %s", text.Count(len(g.Rules()), "rule"), g.Notation())).Inset(1)
	details := m.categoryDetails(a, selected)
	// The rules get the room that they need, and at least two thirds if the details need more.
	height := min(len(g.Categories()), max(a.H-len(details), a.H*2/3, 1))
	first := firstShown(int(selected), len(g.Categories()), height)
	for y := range height {
		category := grammars.Symbol(first + y)
		m.drawCategory(a.Row(y), category)
		if m.onClick(a.Row(y), func() { m.run.category = category }); category == selected {
			a.Put(0, y, screen.Accent, "›")
		}
	}
	if len(g.Categories()) > height {
		box.Caption(fmt.Sprintf("categories %d-%d of %s", first+1, first+height, text.Number(len(g.Categories()))))
	}
	if height+len(details) < a.H {
		height++
	}
	for y, detail := range details {
		a.Put(0, height+y, detail.role, detail.text)
	}
}

func (m *model) firstLine(category grammars.Symbol) int {
	if rules := m.grammar.RulesOf(category); len(rules) > 0 {
		return m.grammar.Rules()[rules[0]].Line
	}
	return 0
}

func (m *model) drawCategory(a screen.Area, category grammars.Symbol) {
	tags, role := []string{}, screen.Predict
	if study := m.run.study.value; study != nil {
		for _, finding := range study.About(category, false) {
			if tags = append(tags, finding.Tag); finding.Warning {
				role = screen.Bad
			}
		}
	}
	if line := m.firstLine(category); line > 0 {
		a.Sub(1, 0, 4, 1).PutRight(0, screen.Faint, fmt.Sprint(line))
	} else {
		tags, role = []string{"undefined"}, screen.Bad
	}
	m.drawRules(a.Sub(6, 0, a.PutRight(0, role, strings.Join(tags, ", "))-7, 1), category)
}

// drawRules writes a category's alternatives on one line.
func (m *model) drawRules(a screen.Area, category grammars.Symbol) {
	x := a.Put(a.Put(0, 0, screen.Strong, m.grammar.Label(category)), 0, screen.Plain, " →")
	for i, rule := range m.grammar.RulesOf(category) {
		if i > 0 {
			x = a.Put(x+1, 0, screen.Faint, "|")
		}
		if x = a.Put(x+1, 0, screen.Plain, m.rightSide(rule)); x >= a.W {
			a.Clip(a.W-1, 0, screen.Plain, "…")
			break
		}
	}
}

func (m *model) rightSide(rule int) string {
	if m.grammar.Weighted() {
		return fmt.Sprintf("%s [%.3g]", render.RightSide(m.grammar, rule), m.grammar.Rules()[rule].Weight)
	}
	return render.RightSide(m.grammar, rule)
}

// categoryDetails lists, a line each, a category's findings, its two sets, and the notes on the file.
func (m *model) categoryDetails(a screen.Area, category grammars.Symbol) (lines []notice) {
	add := func(role screen.Role, paragraph string) {
		for _, line := range a.Wrap(paragraph) {
			lines = append(lines, notice{line, role})
		}
	}
	if study := m.run.study.value; study != nil {
		for _, finding := range study.About(category, true) {
			add(screen.Predict, finding.Text)
		}
		first, follow := study.SetsText(category, 12)
		name := m.grammar.Label(category)
		lines = append(lines, notice{name + " can begin with (FIRST)  " + first, screen.Plain}, notice{name + " can come before (FOLLOW) " + follow, screen.Plain})
	}
	// The notes on this category's own lines come first.
	notes, from := m.grammar.Notes(), m.firstLine(category)
	at := max(0, slices.IndexFunc(notes, func(p grammars.Problem) bool { return p.Line >= from }))
	if category == 0 {
		at = 0
	}
	for i := range min(len(notes), 6) {
		add(screen.Scan, describeProblem(notes[(at+i)%len(notes)]))
	}
	return lines
}

func (m *model) moveInGrammar(across, down int) {
	const page = 10
	m.run.category = grammars.Symbol(min(max(int(m.run.category)+down+across*page, 0), len(m.grammar.Categories())-1))
}

func (m *model) editCategory() {
	if m.openEditor(); m.editor != nil {
		m.editor.moveTo(m.firstLine(m.run.category)-1, 0)
	}
}
