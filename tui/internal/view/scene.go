package view

import (
	"cmp"

	"chartwalk/grammars"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
)

// Scene is a copy of what there is to show, so changing it changes nothing.
type Scene struct {
	desk.State
	Grammar *grammars.Grammar // of the run; Run.Written is the last that the document was read as
	Method  trace.Method

	View          string      // the name of the one on screen
	Selected      int         // the step that made its selection, or 0
	Width, Height int         // of the room between the frame's top and bottom
	Covered       int         // rows of the view's usual room that a long narration has taken
	Margin        screen.Area // a spare row beside the sentence, for saying what lies off screen
	Air           int         // the height of the gaps: 1 in a tall window, or else 0
	HasCode       bool        // the pseudocode joins the side panes
	ASCII         bool
	Focus         bool // the header, the keys, the entry and the code are hidden
	Asking        bool // a question is waiting, which the marks of the step before might mislead
	InDialog      bool
}

// Subject is the step that the selection, or else the present, is about.
func (s Scene) Subject() int { return cmp.Or(s.Selected, s.Step) }

// Entry returns the entry that the selection or the step is about.
func (s Scene) Entry() trace.Entry {
	step := s.Subject()
	category, from := s.Run.Subject(step)
	if item, _ := s.Run.Item(step); s.Selected != 0 && s.Run.Makes(step) {
		category, from = s.Grammar.Rules()[item.Rule].Category, item.From
	}
	return s.Run.Entry(category, from, s.Step)
}

// focusPosition is the position that the views keep on screen.
func (s Scene) focusPosition() int {
	step := s.Subject()
	if s.Run.Kind(step) != trace.Done {
		return s.Run.Position(step)
	}
	if position, known := s.Run.Answer.StuckAt(); known {
		return position
	}
	furthest := len(s.Run.Words())
	for furthest > 0 && s.Run.Column(furthest, step).Len() == 0 {
		furthest--
	}
	return furthest
}

// knowsWhereStuck reports whether focusPosition is where a rejected sentence stopped. Items can end
// further on, where their features clash or nothing wants them, so that takes the explanation.
func (s Scene) knowsWhereStuck() bool {
	if s.Run.Answer.HasTrees() { // Part of the memo is off, and only the run is stuck.
		return true
	}
	_, known := s.Run.Answer.StuckAt()
	return known
}
