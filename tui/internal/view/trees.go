package view

// The Trees view draws one tree. At the end of an accepted run that is a parse of the
// sentence (parses.go). Before then it is the tree so far of the current item (treesofar.go).
//
//	tree 1 of 2 ─────        the tree so far ─
//	      S                        S
//	    ╭─┴──╮                   ╭─┴──╮
//	    NP   VP                  NP  VP?

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
)

// A node is known by its index in the tree's layout, where the root is first.
const (
	rootNode = 0
	noNode   = -1
)

// Trees shows one tree, of which one node may be selected.
type Trees struct {
	selection // the item whose tree so far is shown

	nodeNumber int // the selected node, counted from 1 so that a new view has none
	treeStep   int // the step whose tree was on screen when that node was selected

	parseIndex big.Int // of the parse that is asked for, from 0
	shown      *parse  // the parse that was last laid out
	busy       bool    // a parse is being fetched in the background
}

// Traits describes the view.
func (*Trees) Traits() Traits {
	return Traits{
		Name:  treesView,
		About: "the trees of the sentence, or the one that is growing",
		Wide:  true,
		Items: true,
		Hints: []key.Binding{
			input.Relabel(input.Keys.Down, "↑/↓", "phrase"),
			input.Describe(input.Keys.Visit, "its step"),
		},
	}
}

// selectedIndex returns the index of the selected node, or noNode.
func (v *Trees) selectedIndex() int { return v.nodeNumber - 1 }

// selectIndex selects the node at an index, which may be noNode.
func (v *Trees) selectIndex(node int) { v.nodeNumber = node + 1 }

// DeselectNode deselects the selected node, and reports whether there was one.
func (v *Trees) DeselectNode() (had bool) {
	had = v.selectedIndex() != noNode
	v.selectIndex(noNode)
	return had
}

// current returns what the view shows, or nil if there is no tree yet.
func (v *Trees) current(s Scene) *parse {
	if showsParses(s) {
		return v.shown
	}
	step := s.SelectedOrCurrent()
	item, ok := s.Run.Item(step)
	if !ok {
		if s.Run.Kind(step) != trace.Replay {
			return nil
		}
		// A result is handed to the first caller, which has no item. We show the complete item that found the result.
		item = s.Run.Premises(step)[0]
	}
	return newParse(treeSoFar(s.Run.Timeline, item), s)
}

// OnScreen returns the tree that the view shows, or nil.
func (v *Trees) OnScreen(s Scene) *forest.Tree {
	if p := v.current(s); p.hasTree() {
		return p.layout.Nodes[rootNode].Tree
	}
	return nil
}

// SelectedNode returns the selected phrase of the tree on screen, or nil if there is no tree.
// A selected word stands for the phrase above it, and no selection stands for the root.
func (v *Trees) SelectedNode(s Scene) *forest.Tree {
	p := v.current(s)
	if !p.hasTree() {
		return nil
	}
	nodes := p.layout.Nodes
	node := nodes[clampIndex(v.selectedIndex(), len(nodes))]
	if node.Tree == nil || node.Tree.IsWord() { // The node of an ε has no Tree.
		node = nodes[node.Parent]
	}
	return node.Tree
}

// nodeInFocus returns the node to keep in sight: the selected one, or else the one marked as different, or the root.
func (v *Trees) nodeInFocus(p *parse) int {
	switch {
	case v.selectedIndex() != noNode:
		return v.selectedIndex()
	case p.differingNode != noNode:
		return p.differingNode
	}
	return rootNode
}

// Draw draws the tree, or says why there is none.
func (v *Trees) Draw(box screen.Area, s Scene) {
	p := v.current(s)
	if !p.hasTree() {
		box.Paragraph(1, screen.Faint, screen.Faint, whyNoTree(s, p))
		return
	}
	a := box.Heading(treeTitle(s, p), v.aside(s, p))
	a = v.drawReductions(a, s)
	if p.needsOutline(s) {
		v.drawOutline(a, p)
	} else {
		v.drawTree(a, p)
	}
}

// treeTitle returns a title such as "tree 1 of 2". The partial tree of an item has no index, and so no number.
func treeTitle(s Scene, p *parse) string {
	if p.index == nil {
		return "the tree so far"
	}
	number := shortNumber(new(big.Int).Add(p.index, bigOne))
	count := "infinitely many"
	if s.Run.Answer.Count != nil {
		count = shortNumber(s.Run.Answer.Count)
	}
	return "tree " + number + " of " + count
}

// aside returns what the heading says about a tree besides its title, if anything.
func (v *Trees) aside(s Scene, p *parse) string {
	isPartial := p.index == nil
	outcome := s.Run.Outcome()
	switch {
	case isPartial && (outcome == trace.Accepted || outcome == trace.Running):
		return "? is still to be found · G shows the parses"
	case isPartial:
		return "? is still to be found · this run ends without a parse"
	case s.Run.WrittenGrammar.Weighted():
		return p.describeProbability(s)
	case p.differingNode != noNode:
		return "▶ differs from the previous tree"
	case v.selectedIndex() == noNode && len(explain.Reductions(s.Run.Timeline, v.OnScreen(s))) > 0:
		return "select a phrase with ↓ to see its reductions"
	}
	return ""
}

// shortNumber writes a number for a heading. A long one loses its commas, and a very long one its middle digits.
func shortNumber(n *big.Int) string {
	const (
		maxDigitsWithCommas, maxDigitsInFull = 15, 27
		leading, trailing                    = 3, 4
	)
	digits := n.String()
	switch {
	case len(digits) <= maxDigitsWithCommas:
		return text.Digits(digits)
	case len(digits) <= maxDigitsInFull:
		return digits
	}
	return fmt.Sprintf("%s…%s (%d digits)", digits[:leading], digits[len(digits)-trailing:], len(digits))
}

// whyNoTree explains an empty view. Either p is nil, or it is a parse that could not be fetched.
func whyNoTree(s Scene, p *parse) string {
	answer := s.Run.Answer
	switch {
	case p != nil:
		return text.Sentence(explain.Limit(p.err))
	case !s.Finished():
		return "No rule is under way at this step. Step on to see a tree grow, or press G for the finished trees."
	case s.Run.Outcome() != trace.Accepted:
		return "The sentence was not accepted, so it has no tree. Select an item in the chart to see how far that got."
	case answer != nil && answer.Err != nil:
		return text.Sentence(explain.Limit(answer.Err))
	}
	return "Building the trees…"
}

// drawTree draws a tree from the top down, centred, and scrolled so that the node in focus is in sight.
func (v *Trees) drawTree(a screen.Area, p *parse) {
	l := p.layout
	// The pitch is the rows from one level to the next. The branches have a row of their own, if that fits.
	heightAt := func(pitch int) int { return (l.Levels-1)*pitch + 1 }
	pitch := 2
	if heightAt(pitch) > a.H {
		pitch = 1
	}
	height := heightAt(pitch)

	focus := v.nodeInFocus(p)
	if focus >= len(l.Nodes) { // The selection is left over from a larger tree.
		focus = max(p.differingNode, rootNode)
	}
	childrenRow := min((l.Nodes[focus].Level+1)*pitch, height-1)
	top := -FirstShown(childrenRow, height, a.H)
	if a.H-height >= 2 {
		top++ // for a blank row above the tree, as there is one below
	}
	left := (a.W - l.Width) / 2
	l.Draw(a, left, top, pitch, func(node, x, y int) { v.drawNode(a, p, node, x, y) })

	if top < 0 {
		a.Clip(0, 0, screen.Accent, "↑ more ")
	}
	if top+height > a.H {
		a.Clip(0, a.H-1, screen.Accent, "↓ more ")
	}
}

// drawNode writes the label of the node at an index. Its place may be just outside the area.
func (v *Trees) drawNode(a screen.Area, p *parse, index, x, y int) {
	node := p.layout.Nodes[index]
	role := screen.Strong
	switch {
	case isPlaceholder(node):
		role = screen.Faint
	case node.Tree.IsWord():
		role = screen.Scan
	case index == p.differingNode:
		role = screen.Replay
		a.Clip(x-1, y, role, "▶")
	}
	if index == v.selectedIndex() {
		role |= screen.Reversed
	}
	a.Clip(x, y, role, node.Label)
	if y >= 0 {
		callOnClick(a.Sub(x, y, node.Width, 1), func() { v.selectIndex(index) })
	}
}

// isPlaceholder reports whether a node is a leaf that is no word: an ε, or a part still to be found, such as "VP?".
func isPlaceholder(node render.Placed) bool {
	return node.Tree == nil || (node.Tree.IsWord() && node.Tree.From == node.Tree.To)
}

// Move goes across to another parse, or else selects another node. If none is selected, it selects the root.
func (v *Trees) Move(s Scene, across, down int) bool {
	if across != 0 && showsParses(s) {
		const wrap = true // from the last parse to the first
		return v.turn(s.Run.Answer, across, wrap)
	}
	p := v.current(s)
	if !p.hasTree() {
		return false
	}
	old := v.selectedIndex()
	by := across + down
	switch {
	case old == noNode:
		v.selectIndex(rootNode)
	case p.needsOutline(s): // Not every node has a row.
		rows := p.outline.Rows
		row, _ := slices.BinarySearch(rows, old)
		v.selectIndex(rows[clampIndex(row+by, len(rows))])
	default:
		v.selectIndex(clampIndex(old+by, len(p.layout.Nodes)))
	}
	return v.selectedIndex() != old
}

// Enter goes to the step that found the selected phrase.
func (v *Trees) Enter(s Scene) tea.Msg {
	phrase := v.SelectedNode(s)
	if phrase == nil || v.selectedIndex() == noNode {
		return desk.Say("Select a phrase first, with ↑ ↓ or the mouse. Enter then goes to the step that found it.")
	}
	category, known := s.Grammar.Category(phrase.Label)
	step, found := s.Run.Found(category, phrase.From, phrase.To)
	if !known || !found || step > s.Step {
		return desk.Say("That phrase is not complete yet.")
	}
	return Visit(step)
}
