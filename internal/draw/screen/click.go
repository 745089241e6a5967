package screen

// button is a place to click, and what that means.
type button struct {
	area  Area
	click func(x int) any
}

// OnClick makes the area a button. The x of a click counts from its left edge.
func (a Area) OnClick(click func(x int) any) { a.buttons = append(a.buttons, button{a, click}) }

// ForgetClicks makes all that has been drawn on the canvas so far a mere background.
func (a Area) ForgetClicks() { a.buttons = nil }

// Click presses the first button at a cell of the whole canvas, and returns its answer.
func (a Area) Click(x, y int) (answer any, hit bool) {
	for _, b := range a.buttons {
		if x >= b.area.X && x < b.area.X+b.area.W && y >= b.area.Y && y < b.area.Y+b.area.H {
			return b.click(x - b.area.X), true
		}
	}
	return nil, false
}
