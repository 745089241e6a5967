package view

// The memo table, category by position: a view of its own and, where there is room, the lower part of the Chart view.

import (
	"cmp"
	"slices"
	"strings"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/draw/viewname"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
)

const (
	// An entry takes one wide line, or two narrow ones.
	oneLineEntry, twoLineEntry, widestEntry = 19, 9, 34
	// aboveRows is the table's title and one line of positions.
	aboveRows = 2
	// categoriesMeasured is how many decide the width of the rows' labels.
	categoriesMeasured = 200
)

// Memo shows the table's entries.
type Memo struct{ selection }

// Traits describes the view.
func (*Memo) Traits() Traits {
	return Traits{Name: memoView, About: "the memo table: what each call has found, and who waits"}
}

// Draw draws the view.
func (*Memo) Draw(a screen.Area, s Scene) {
	if s.Method.HasTable() {
		drawMemo(a, s, "the memo table", memoKey(s))
	} else {
		drawMemo(a, s, "no table", "how often each category ran")
	}
}

func memoKey(s Scene) string {
	if s.Method.Strategy.Direct() || s.Method.Strategy == trace.CKY {
		return "what has been found"
	}
	return "what each call has found, and who waits"
}

// drawMemoUnder draws the table in the rows below a chart's, if they are enough.
func drawMemoUnder(a screen.Area, s Scene, top int) {
	free := a.H + s.Covered - top
	if !memoFitsIn(free, s) {
		return
	}
	if memoFitsIn(free-1, s) {
		top++
	}
	key := memoKey(s)
	if hasMarks := !s.Method.Convention.Numbered() && !s.Method.Strategy.Direct(); hasMarks {
		key = "found: a ✓ item above · waits: a … item"
	}
	drawMemo(a.Sub(0, top, a.W, a.H), s, "the same, as the memo table", key)
}

// memoFitsIn reports whether the memo table belongs under a chart that leaves some rows free.
func memoFitsIn(rows int, s Scene) bool {
	const fewestRows = 7
	if !s.Method.HasTable() || s.Method.Strategy.Upward() {
		return false
	}
	return rows >= aboveRows+min(memoRows(s).Len(), fewestRows)
}

// memoRows returns a step for each category that the run calls. Each has its row from the start, so none moves.
func memoRows(s Scene) trace.Steps { return s.Run.FirstCalls(s.Run.Len()) }

// memoRow returns which row holds the current entry.
func memoRow(s Scene, rows trace.Steps) int {
	current := s.Entry().Category
	for i := range rows.Len() {
		if category, _ := s.Run.Subject(rows.At(i)); category == current {
			return i
		}
	}
	return 0
}

// memoLayout is where the table's entries lie.
type memoLayout struct {
	left   int   // the width of the rows' labels
	first  int   // the first position in sight
	widths []int // of the columns in sight
	lines  int   // of an entry
}

func layOutMemo(a screen.Area, s Scene) memoLayout {
	const widestLabel = 17
	l := memoLayout{lines: 1}
	categories := s.Grammar.Categories()
	for _, name := range categories[:min(len(categories), categoriesMeasured)] {
		l.left = max(l.left, min(a.Width(name), widestLabel))
	}
	narrowest := oneLineEntry
	if a.H+s.Covered > aboveRows+2*memoRows(s).Len() {
		l.lines, narrowest = 2, twoLineEntry
	}
	positions, room := len(s.Run.Words())+1, a.W-l.left
	across := max(1, min(positions, room/narrowest))
	l.first = firstPosition(s.Entry().From, positions, across)
	l.widths = slices.Repeat([]int{min(room/across, widestEntry)}, across)
	for i := range l.widths { // What is left over goes to the columns of long words.
		if position := l.first + i; position > 0 {
			lacking := 1 + a.Width(s.Run.Words()[position-1]) - l.widths[i]
			l.widths[i] += max(0, min(lacking, room-sum(l.widths)))
		}
	}
	return l
}

// columnAt returns the room of the i-th position in sight.
func (l memoLayout) columnAt(a screen.Area, i int) screen.Area {
	return a.Sub(l.left+sum(l.widths[:i]), 0, l.widths[i], a.H)
}

func drawMemo(box screen.Area, s Scene, title, key string) {
	l, rows := layOutMemo(box, s), memoRows(s)
	a := l.drawPositions(box.Sub(0, 1, box.W, box.H-1), s)
	shown := min(rows.Len(), a.H/l.lines)
	firstRow := FirstShown(memoRow(s, rows), rows.Len(), shown)
	for i := range shown {
		category, _ := s.Run.Subject(rows.At(firstRow + i))
		row := a.Sub(0, i*l.lines, a.W, l.lines)
		row.Sub(0, 0, l.left, 1).Put(0, 0, screen.Strong, s.Grammar.Label(category))
		for column := range l.widths {
			e := s.Run.Entry(category, l.first+column, s.Step)
			cell := l.columnAt(row, column)
			drawMemoEntry(cell, s, e)
			if step := firstStep(e); step != 0 {
				OnClick(cell, desk.All{Show(viewname.Table), Select(step)})
			}
		}
	}
	var offScreen []string
	if shown < rows.Len() {
		offScreen = append(offScreen, hiddenRows(firstRow, rows.Len()-firstRow-shown))
	}
	if words := len(s.Run.Words()); len(l.widths) <= words {
		offScreen = append(offScreen, positionsShown(l.first, l.first+len(l.widths)-1, words))
	}
	box.Heading(title, cmp.Or(strings.Join(offScreen, "  "), key))
}

// drawPositions heads the columns, on two lines if they are narrow, and returns the room below.
func (l memoLayout) drawPositions(a screen.Area, s Scene) screen.Area {
	height := 1
	if l.widths[0] < oneLineEntry {
		height = 2
	}
	for i := range l.widths {
		label := spell.Position(s.Grammar, s.Run.Words(), l.first+i)
		heading := l.columnAt(a, i).Sub(1, 0, a.W, height)
		if number, word, found := strings.Cut(label, " after "); found && height == 2 {
			label = number + " after"
			heading.Put(0, 1, screen.Accent, word)
		}
		heading.Put(0, 0, screen.Accent, label)
	}
	return a.Sub(0, height, a.W, a.H)
}

// firstStep returns the step that stands for an entry, or 0. From the words up, one may have results and no call.
func firstStep(e trace.Entry) int {
	if e.Calls.Len() > 0 {
		return e.Calls.At(0)
	}
	if e.Results.Len() > 0 {
		return e.Results.At(0)
	}
	return 0
}

// Move moves the selection.
func (v *Memo) Move(s Scene, across, down int) bool {
	rows, e := memoRows(s), s.Entry()
	row, position, positions := memoRow(s, rows), e.From, len(s.Run.Words())+1
	pick := func(row, position int) bool {
		category, _ := s.Run.Subject(rows.At(row))
		step := firstStep(s.Run.Entry(category, position, s.Step))
		v.selected = cmp.Or(step, v.selected)
		return step != 0
	}
	if s.Selected == 0 {
		return pick(row, position)
	}
	for row += down; down != 0 && row >= 0 && row < rows.Len(); row += down {
		if pick(row, position) {
			return true
		}
	}
	// The nearest column that has any entry is close by, unless the run never got there.
	for tried := 1; across != 0 && tried <= min(positions, 100); tried++ {
		for i := range rows.Len() {
			if pick((row+i)%rows.Len(), (position+across*tried+100*positions)%positions) {
				return v.selected != s.Selected
			}
		}
	}
	return false
}
