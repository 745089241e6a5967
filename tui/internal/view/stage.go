package view

import "chartwalk/internal/draw/screen"

// UsualPanelHeight is the rows that the text under a view is given, however short it is.
func UsualPanelHeight(body screen.Area) int {
	if body.W < 80 {
		return 4
	}
	return 3
}

// WholeStage returns the room above a panel of text.
func WholeStage(body screen.Area, s Scene, panelHeight int) screen.Area {
	return body.Sub(1, 0, body.W-2, body.H-panelHeight-s.Air)
}

// SplitStage shares that room between a view and the panes beside it. Where no gap parts them, it draws a line.
func SplitStage(body screen.Area, s Scene, panelHeight int) (main, side screen.Area) {
	stage := body.Sub(1, 0, body.W-1, body.H-panelHeight)
	x := stage.W - sideWidth(stage, s)
	if s.Air == 0 {
		stage.Divide(x - 1)
	}
	return stage.Sub(0, 0, x-1-s.Air, stage.H-s.Air), stage.Sub(x, 0, stage.W-x, stage.H)
}
