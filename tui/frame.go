package tui

// This file lays out the window. From the top it has:
//
//	the header     what is running, the views, the timeline
//	the sentence   and above it, if the grammar has weights, the surprisal of its words
//	the body       the stage (the view and its side panes), and a panel of text under that; or a dialog
//	the footer     the keys that apply
//
// The parts are areas of one canvas, and not strings joined by Lip Gloss, because dialogs are drawn over
// the view, clicks must find what they hit, and no part may grow past its room.
// Each part is drawn from a view.Scene, which is a copy of the program's state.

import (
	"fmt"

	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/dialog"
	"chartwalk/tui/internal/view"
)

const (
	minWidth, minHeight = 60, 16
	// From this size up the pseudocode joins the side panes.
	wideWidth, wideHeight = 120, 36
	// From this height up a blank row separates the stage from the sentence and from the panel.
	minHeightForGaps = 30
	// From this height up a row can be spared for the surprisal.
	minHeightForSurprisal = 24
)

// View returns the text of the whole window. Bubble Tea calls such a text a frame.
//
// Some keys start background work, such as parsing a new sentence. For the first moment of that work View repeats the
// last frame: the work usually ends at once, and a frame drawn halfway through would only flicker.
func (m *model) View() string {
	knowsSize := m.width != 0 // Bubble Tea sends the window's size shortly after the start.
	isExitingWithError := m.desk.Fatal != nil
	if !knowsSize || isExitingWithError {
		return ""
	}
	if !m.keysMustWait() {
		m.frame = m.draw().Render(m.theme.Paint)
	}
	return m.frame
}

// hasRoomForCode reports whether the window is large enough to show the parser's pseudocode too.
func (m *model) hasRoomForCode() bool { return m.width >= wideWidth && m.height >= wideHeight }

// barHeight returns the height of the header, and of the footer. Focus mode hides them, unless a dialog is open.
func (m *model) barHeight() int {
	if m.focusMode && m.dialog == nil {
		return 0
	}
	return 1
}

// gapHeight returns the height of the gaps above and below the stage.
func (m *model) gapHeight() int {
	if m.height < minHeightForGaps {
		return 0
	}
	return 1
}

// surprisalHeight returns the height of the surprisal's row. That is kept free
// while the surprisal is worked out, so that nothing moves when it arrives.
func (m *model) surprisalHeight() int {
	hasRoom := m.height >= minHeightForSurprisal || m.desk.Tour.Active() // A lesson may speak of the row.
	if !hasRoom || !m.run.Grammar().Weighted() {
		return 0
	}
	return 1
}

// bodyRows returns the first row of the body, and the one after its last.
func (m *model) bodyRows() (top, bottom int) {
	top = m.barHeight() + m.surprisalHeight() + view.SentenceHeight(m.run.Words()) + m.gapHeight()
	bottom = m.height - m.barHeight()
	return top, bottom
}

// draw returns a canvas with the whole window on it.
func (m *model) draw() screen.Area {
	window := screen.New(m.width, m.height, m.ascii)
	if window.W < minWidth || window.H < minHeight {
		const tooSmall = "chartwalk needs %dx%d, and this window is %dx%d. Enlarge it, or press Ctrl-C to quit."
		window.Paragraph(0, screen.Plain, screen.Plain, fmt.Sprintf(tooSmall, minWidth, minHeight, window.W, window.H))
		return window
	}
	s := m.scene()
	traits := m.lowestDialogTraits(s)

	span := view.CurrentSpan(s) // the words to bracket under the sentence
	if traits.Span != nil {
		span = *traits.Span
	}
	surprisal := window.Sub(0, m.barHeight(), window.W, m.surprisalHeight()).Inset(1)
	sentence := window.Sub(0, m.barHeight()+surprisal.H, window.W, view.SentenceHeight(m.run.Words())).Inset(1)
	view.DrawSentence(sentence, surprisal, s, span)
	s.Margin = sentence.Row(sentence.H - 1) // The view may note here what lies off screen.

	if m.barHeight() > 0 {
		m.drawHeader(window.Row(0).Inset(1), s, traits.Banner)
		if showsStatus := m.drawFooter(window.Row(window.H-1).Inset(1), s); showsStatus {
			s.Notice = desk.Notice{} // The status is the desk's notice. The body need not show it too.
		}
	}

	top, bottom := m.bodyRows()
	body := window.Sub(0, top, window.W, bottom-top)
	if m.dialog != nil {
		m.drawDialog(m.dialog, body, s)
	} else {
		m.drawStage(body, s, m.caption(body, s))
	}
	return window
}

// lowestDialogTraits returns the traits of the dialog that lies beneath any others, or zero traits if none is open.
// That dialog decides what the header and the sentence show, so a prompt over an exercise leaves those as they are.
func (m *model) lowestDialogTraits(s view.Scene) dialog.Traits {
	var traits dialog.Traits
	for d := m.dialog; d != nil; d = traits.Beneath {
		traits = d.Traits(s)
	}
	return traits
}

// caption returns the usual panel: the narration of the step, and the view's explanation of any symbol that is new.
func (m *model) caption(body screen.Area, s view.Scene) view.Panel {
	gloss := ""
	if v, ok := m.view().(view.Glosser); ok {
		gloss = v.Gloss(s)
	}
	return view.Caption(body, s, gloss)
}

// drawDialog fills the body with a dialog, and with whatever stays in sight behind it. Only the dialog can be clicked.
func (m *model) drawDialog(d dialog.Dialog, body screen.Area, s view.Scene) {
	draw := func(a screen.Area) {
		a.ForgetClicks()
		d.Draw(a, s)
	}
	traits := d.Traits(s)
	switch traits.Place {
	case dialog.Whole: // instead of the stage and the panel
		draw(body)
	case dialog.Under: // instead of the panel
		s.Asking = traits.HidesEntry // A dialog hides the entry pane while it awaits the answer to a question.
		panel := view.Panel{Height: traits.Height, Usual: traits.Height, HidesEntry: traits.HidesEntry, Draw: draw}
		m.drawStage(body, s, panel)
	case dialog.Over: // in a box, on top of what would be there without it
		caption := m.caption(body, s)
		if traits.Beneath != nil {
			m.drawDialog(traits.Beneath, body, s)
		} else {
			m.drawStage(body, s, caption)
		}
		height := min(max(traits.Height, caption.Height), body.H) // The box covers the whole caption.
		box := body.Sub(0, body.H-height, body.W, height)
		box.Clear()
		draw(box)
	}
}

// drawStage fills the body with the view, the panes beside it, and a panel of text under them.
func (m *model) drawStage(body screen.Area, s view.Scene, panel view.Panel) {
	s.Covered = panel.Height - panel.Usual // A panel that is taller than usual covers the view's last rows.
	if needsWholeWidth(m.view(), s) {
		m.view().Draw(view.WholeStage(body, s, panel.Height), s)
	} else {
		main, side := view.SplitStage(body, s, panel.Height)
		m.view().Draw(main, s)
		showsEntry := !panel.HidesEntry && !m.focusMode
		view.DrawSide(side, s, showsEntry)
	}
	panel.Draw(body.Sub(0, body.H-panel.Height, body.W, panel.Height).Inset(1))
}

// needsWholeWidth reports whether a view takes the room of the side panes.
func needsWholeWidth(v view.View, s view.Scene) bool {
	if v.Traits().Wide {
		return true
	}
	widener, ok := v.(view.Widener)
	return ok && widener.NeedsWidth(s)
}
