package view

// The Memo view: the table as the paper has it, category by position.

import (
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

const narrowestCell = 12

// memoRow returns which row holds the current entry. A category gets its row when it is first called.
func (m *model) memoRow(rows trace.Steps) int {
	current := m.currentEntry().Category
	for i := range rows.Len() {
		if category, _ := m.run.Subject(rows.At(i)); category == current {
			return i
		}
	}
	return 0
}

func (m *model) drawMemo(box screen.Area) {
	a, words := box.Box("").Inset(1), m.run.Words()
	rows, current := m.run.FirstCalls(m.step), m.currentEntry()
	left := 3
	for _, name := range m.grammar.Categories()[:min(len(m.grammar.Categories()), 200)] {
		left = min(max(left, a.Width(name)+1), 18)
	}
	across := min(len(words)+1, (a.W-left)/narrowestCell)
	width := min((a.W-left)/across, 26)
	firstColumn := firstPosition(current.From, len(words)+1, across)
	firstRow := firstShown(m.memoRow(rows), rows.Len(), a.H)
	for i := range across {
		// An entry looks at the words after its position, so that is the word to show.
		heading := fmt.Sprint(firstColumn + i)
		if firstColumn+i < len(words) {
			heading += " " + render.Word(words[firstColumn+i])
		}
		box.Inset(1).Clip(2+left+i*width, 0, screen.Strong, " "+text.Shorten(heading, width-1)+" ")
	}
	for y := range min(a.H, rows.Len()-firstRow) {
		category, _ := m.run.Subject(rows.At(firstRow + y))
		a.Sub(0, y, left, 1).Put(0, 0, screen.Strong, m.grammar.Label(category))
		for i := range across {
			e := m.run.Entry(category, firstColumn+i, m.step)
			m.drawCell(a.Sub(left+i*width, y, width, 1), e, category == current.Category && e.From == current.From)
		}
	}
	key := "{results} …waiting"
	if m.method.Strategy.Direct() {
		key = "{results}"
	}
	if !m.method.HasTable() {
		key = "no table: how often each ran"
	}
	if rows.Len() > a.H {
		key += fmt.Sprintf(" · rows %d-%d of %d", firstRow+1, firstRow+a.H, rows.Len())
	}
	box.Put((box.W-a.Width(key))/2, box.H-1, screen.Faint, " "+key+" ")
	drawOffScreen(box, firstColumn, firstColumn+across-1, len(words))
}

func (m *model) drawCell(a screen.Area, e trace.Entry, current bool) {
	if e.Calls.Len() == 0 {
		a.Put(2, 0, screen.Faint, "·")
		return
	}
	if current && m.selected != 0 {
		a.Put(0, 0, screen.Plain, "›")
		defer a.Reverse()
	} else if current && m.run.Kind(m.step) != trace.Done {
		a.Put(0, 0, roleOf(m.run.Kind(m.step)), "▶")
	}
	m.onClick(a, func() { m.selected = e.Calls.At(0) })
	switch waiting := fmt.Sprint(" …", e.Waiting.Len()); {
	case e.Stored && e.Waiting.Len() == 0:
		a.Put(2, 0, resultsRole(e), endsText(m.run.Timeline, e, a.W-2))
	case e.Stored:
		a.Put(a.Put(2, 0, resultsRole(e), endsText(m.run.Timeline, e, a.W-2-a.Width(waiting))), 0, screen.Replay, waiting)
	case m.method.Memoizes(m.grammar.Name(e.Category)):
		a.Put(2, 0, screen.Call, "not yet")
	case e.Calls.Len() > 1:
		a.Put(2, 0, screen.Bad, "ran "+text.Number(e.Calls.Len())+"×")
	default:
		a.Put(2, 0, screen.Plain, "ran 1×")
	}
}

func resultsRole(e trace.Entry) screen.Role {
	if e.Results.Len() == 0 {
		return screen.Plain
	}
	return screen.Result
}

// endsText writes an entry's results as a set, with runs as ranges, or counts them if that does not fit.
func endsText(t *trace.Timeline, e trace.Entry, room int) string {
	const mostSorted = 500
	if e.Results.Len() <= mostSorted {
		var parts []string
		for ends := t.EndsOf(e); len(ends) > 0; {
			run := 1
			for run < len(ends) && ends[run] == ends[0]+run {
				run++
			}
			if run < 3 {
				parts, ends = append(parts, fmt.Sprint(ends[0])), ends[1:]
			} else {
				parts, ends = append(parts, fmt.Sprint(ends[0], "-", ends[run-1])), ends[run:]
			}
		}
		if set := "{" + strings.Join(parts, " ") + "}"; len(set) <= room || len(parts) == 1 {
			return set
		}
	}
	return fmt.Sprint(e.Results.Len(), " ends")
}

func (m *model) moveInMemo(across, down int) {
	rows, e := m.run.FirstCalls(m.step), m.currentEntry()
	row, position, positions := m.memoRow(rows), e.From, len(m.run.Words())+1
	pick := func(row, position int) bool {
		category, _ := m.run.Subject(rows.At(row))
		calls := m.run.Entry(category, position, m.step).Calls
		if calls.Len() > 0 {
			m.selected = calls.At(0)
		}
		return calls.Len() > 0
	}
	if m.selected == 0 {
		pick(row, position)
		return
	}
	for row += down; down != 0 && row >= 0 && row < rows.Len(); row += down {
		if pick(row, position) {
			return
		}
	}
	// The nearest column that has any entry is close by, unless the run never got there.
	for tried := 1; across != 0 && tried <= min(positions, 100); tried++ {
		for i := range rows.Len() {
			if pick((row+i)%rows.Len(), (position+across*tried+100*positions)%positions) {
				return
			}
		}
	}
}
