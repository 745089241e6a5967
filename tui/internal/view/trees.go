package view

// The Trees view: the parses one at a time, or before the end, the current item's tree so far.

import (
	"fmt"
	"math/big"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// currentParse returns what the view shows, or nil if there is no tree yet.
func (m *model) currentParse() *parse {
	if m.showsParses() {
		return m.run.trees.shown
	}
	item, ok := m.run.Item(m.subject())
	if e := m.run.Event(m.subject()); !ok && e.Kind == trace.Replay {
		item, ok = m.run.Premises(e.Step)[0], true
	}
	if !ok {
		return nil
	}
	return &parse{layout: render.NewLayout(treeSoFar(m.run.Timeline, item), m.options.ASCII), differs: -1}
}

func (m *model) drawTrees(box screen.Area) {
	p, title := m.currentParse(), "the tree so far"
	if p == nil || p.err != nil {
		box.Box("").Inset(1).Paragraph(0, screen.Faint, screen.Faint, m.whyNoTree(p))
		return
	}
	caption := "? is still to be found · G shows the parses"
	if outcome := m.run.Outcome(); outcome != trace.Accepted && outcome != trace.Running {
		caption = "? is still to be found · this run ends without a parse"
	}
	if a := m.run.answer; p.index != nil {
		title, caption = "tree "+shortNumber(new(big.Int).Add(p.index, big.NewInt(1)))+" of ", p.caption
		if a.count == nil {
			title += strings.Replace(a.trees, " trees", "", 1)
		} else {
			title += shortNumber(a.count)
		}
		if p.differs >= 0 && caption == "" {
			caption = "▶ differs from the previous tree"
		}
	}
	a := box.Box(title).Inset(1)
	box.Caption(caption)
	m.drawLayout(box, a, p)
}

func shortNumber(n *big.Int) string {
	if digits := n.String(); len(digits) > 27 {
		return fmt.Sprintf("%s…%s (%d digits)", digits[:3], digits[len(digits)-4:], len(digits))
	} else if len(digits) > 15 {
		return digits
	}
	return text.Digits(n.String())
}

func (m *model) whyNoTree(p *parse) string {
	switch a := m.run.answer; {
	case p != nil:
		return sentenceCase(explain.Limit(p.err))
	case !m.finished():
		return "No rule is under way at this step. Step on to see a tree grow, or press G for the finished trees."
	case m.run.Outcome() != trace.Accepted:
		return "The sentence was not accepted, so it has no tree. Select an item in the chart to see how far that got."
	case a != nil && a.err != nil:
		return sentenceCase(explain.Limit(a.err))
	}
	return "Building the trees…"
}

func (m *model) drawLayout(box, a screen.Area, p *parse) {
	l, selected := p.layout, m.run.trees.node-1
	pitch := 2
	if 2*l.Levels-1 > a.H {
		pitch = 1
	}
	focus := l.Nodes[max(p.differs, 0)]
	if selected >= 0 && selected < len(l.Nodes) {
		focus = l.Nodes[selected]
	}
	height := (l.Levels-1)*pitch + 1
	x, y := (a.W-l.Width)/2, min(max((a.H-height)/2, 0), 1)
	if l.Width > a.W {
		x = -min(max(focus.Center-a.W/2, 0), l.Width-a.W)
	}
	y -= firstShown(min(focus.Level*pitch+pitch, height-1), height, a.H)
	l.Draw(a, x, y, pitch, func(i, x, y int) {
		node, role := l.Nodes[i], screen.Strong
		switch {
		case node.Tree == nil || node.Tree.IsWord() && node.Tree.From == node.Tree.To:
			role = screen.Faint
		case node.Tree.IsWord():
			role = screen.Scan
		case i == p.differs:
			role = screen.Replay
			a.Clip(x-1, y, role, "▶")
		}
		if i == selected {
			role |= screen.Reversed
		}
		if a.Clip(x, y, role, node.Label); y >= 0 {
			m.onClick(a.Sub(x, y, node.Width, 1), func() { m.run.trees.node = i + 1 })
		}
	})
	for _, edge := range []struct {
		more   bool
		x, y   int
		symbol string
	}{{x < 0, 0, box.H / 2, "◂"}, {x+l.Width > a.W, box.W - 1, box.H / 2, "▸"}, {y < 0, box.W - 4, 0, "↑"}, {y+height > a.H, 2, box.H - 1, " ↓ more "}} {
		if edge.more {
			box.Clip(edge.x, edge.y, screen.Accent, edge.symbol)
		}
	}
}

func (m *model) moveInTree(across, down int) {
	c := &m.run.trees
	if across != 0 && m.showsParses() {
		m.turnTree(across, true)
	} else if p := m.currentParse(); p != nil && p.err == nil {
		c.node = min(max(c.node+across+down, 1), len(p.layout.Nodes))
	}
}

// visitTreeNode goes to the step that found the selected node's category over its span.
func (m *model) visitTreeNode() {
	p := m.currentParse()
	if p == nil || p.err != nil || m.run.trees.node == 0 {
		m.say("Select a node first, with ↑ ↓ or the mouse. Enter then goes to the step that found it.")
		return
	}
	node := p.layout.Nodes[min(m.run.trees.node, len(p.layout.Nodes))-1]
	if node.Tree == nil || node.Tree.IsWord() {
		node = p.layout.Nodes[node.Parent]
	}
	if step, ok := m.run.Found(m.grammar.Rules()[node.Tree.Rule].Category, node.Tree.From, node.Tree.To); ok && step <= m.step {
		m.visit(step)
	} else {
		m.say("That node is not complete yet.")
	}
}
