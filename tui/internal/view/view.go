package view

import (
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

// view is one way to look at a run.
type view struct {
	name    string
	draw    func(m *model, box screen.Area)
	move    func(m *model, across, down int) // the selection
	enter   func(m *model)                   // if nil, Enter goes to the step that made the selection
	prepare func(m *model)                   // starts any background work that the view needs
	wide    bool                             // it takes the room of the side panes
	hints   []hint
}

const (
	chartView = iota
	memoView
	callsView
	arcsView
	treesView
	compareView
	grammarView
)

var views []view

// The table is filled here because the views' own functions refer to it.
func init() {
	views = []view{
		chartView: {name: "Chart", draw: (*model).drawChart, move: (*model).moveInChart},
		memoView:  {name: "Memo", draw: (*model).drawMemo, move: (*model).moveInMemo},
		callsView: {name: "Calls", draw: (*model).drawCalls, move: (*model).moveInCalls, hints: hints("]/[", "over")},
		arcsView:  {name: "Arcs", draw: (*model).drawArcs, move: (*model).moveInArcs, wide: true},
		treesView: {
			name: "Trees", draw: (*model).drawTrees, move: (*model).moveInTree, enter: (*model).visitTreeNode, prepare: (*model).prepareTree,
			wide: true, hints: hints("↑/↓", "node", "Enter", "its step"),
		},
		compareView: {
			name: "Compare", draw: (*model).drawCompare, move: (*model).moveInCompare, enter: (*model).adoptRival, prepare: (*model).prepareComparison,
			wide: true, hints: hints("↑/↓", "strategy", "Enter", "run it"),
		},
		grammarView: {
			name: "Grammar", draw: (*model).drawGrammar, move: (*model).moveInGrammar, enter: (*model).editCategory, prepare: (*model).prepareStudy,
			wide: true, hints: hints("↑/↓", "category", "Enter", "edit it"),
		},
	}
}

// roleOf gives each kind of event its one colour.
func roleOf(kind trace.Kind) screen.Role {
	switch kind {
	case trace.Call:
		return screen.Call
	case trace.Predict, trace.Expand:
		return screen.Predict
	case trace.Scan:
		return screen.Scan
	case trace.Replay:
		return screen.Replay
	case trace.Loop:
		return screen.Bad
	}
	return screen.Result
}

// firstShown returns where a window onto a list begins, so that it holds the
// focus. It moves half a window at a time, and depends on nothing but its
// arguments, so a step always looks the same however it was reached.
func firstShown(focus, length, room int) int {
	if length <= room || focus < room {
		return 0
	}
	stride := max(1, room/2)
	return min(((focus-room)/stride+1)*stride, length-room)
}

// firstPosition is firstShown for positions. Pages overlap by one, so that a word's two sides show together.
func firstPosition(focus, positions, room int) int {
	if room < 2 {
		return focus
	}
	return max(0, min(max(0, focus-1)/(room-1)*(room-1), positions-room))
}

// focusPosition is the position that the views keep on screen.
func (m *model) focusPosition() int {
	step := m.subject()
	if m.run.Kind(step) != trace.Done {
		return m.run.Position(step)
	}
	furthest := len(m.run.Words())
	for furthest > 0 && m.run.Column(furthest, step).Len() == 0 {
		furthest--
	}
	return furthest
}

// marks are the items that the current step made, and made it from.
type marks struct {
	made    int
	sources []int
	role    screen.Role
	failed  bool // the step is a scan that failed
}

func (m *model) marks() marks {
	k := marks{role: roleOf(m.run.Kind(m.step))}
	if item, _ := m.run.Item(m.step); m.run.Makes(m.step) {
		k.made = item.Step
	}
	for _, premise := range m.run.Premises(m.step) {
		k.sources = append(k.sources, premise.Step)
	}
	if whole, found := m.run.Found(m.grammar.Start(), 0, len(m.run.Words())); found && m.run.Kind(m.step) == trace.Done {
		item, _ := m.run.Item(whole)
		k.sources = []int{item.Step}
	}
	k.failed = m.run.Kind(m.step) == trace.Scan && k.made == 0
	return k
}

// of returns the mark and the role for an item, if the step has to do with it.
func (k marks) of(item int) (string, screen.Role, bool) {
	if item == k.made {
		return "▶", k.role, true
	}
	for _, source := range k.sources {
		if source == item && k.failed {
			return "✗", screen.Bad, true
		} else if source == item {
			return "◆", screen.Strong, true
		}
	}
	return "", screen.Plain, false
}
