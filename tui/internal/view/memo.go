package view

// The Memo view: the table as the paper has it, category by position.

import (
	"cmp"
	"fmt"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

const narrowestCell = 9

// Memo shows the table's entries.
type Memo struct{ selection }

// Traits describes the view.
func (*Memo) Traits() Traits { return Traits{Name: "Memo"} }

// memoRow returns which row holds the current entry. A category gets its row when it is first called.
func memoRow(s Scene, rows trace.Steps) int {
	current := s.Entry().Category
	for i := range rows.Len() {
		if category, _ := s.Run.Subject(rows.At(i)); category == current {
			return i
		}
	}
	return 0
}

// Draw draws the view.
func (*Memo) Draw(box screen.Area, s Scene) {
	a, words := box.Sub(0, 2, box.W, box.H-3), s.Run.Words()
	rows, current := s.Run.FirstCalls(s.Step), s.Entry()
	left := 3
	for _, name := range s.Grammar.Categories()[:min(len(s.Grammar.Categories()), 200)] {
		left = min(max(left, a.Width(name)+1), 18)
	}
	across := max(1, min(len(words)+1, (a.W-left)/narrowestCell))
	width := min((a.W-left)/across, 20)
	firstColumn := firstPosition(current.From, len(words)+1, across)
	firstRow := FirstShown(memoRow(s, rows), rows.Len(), a.H)
	xs, spare := []int{left}, a.W-left-across*width
	for i := range across {
		label := spell.Position(s.Grammar, words, firstColumn+i)
		_, word, _ := strings.Cut(label, " after ")
		extra := min(spare, max(0, a.Width(word)+1-width))
		xs, spare = append(xs, xs[i]+width+extra), spare-extra
		heading := box.Sub(xs[i]+1, 0, width+extra-1, 2)
		heading.Put(0, 0, screen.Accent, strings.TrimSuffix(label, " "+word))
		heading.Put(0, 1, screen.Accent, word)
	}
	for y := range min(a.H, rows.Len()-firstRow) {
		category, _ := s.Run.Subject(rows.At(firstRow + y))
		a.Sub(0, y, left, 1).Put(0, 0, screen.Strong, s.Grammar.Label(category))
		for i := range across {
			e := s.Run.Entry(category, firstColumn+i, s.Step)
			drawCell(a.Sub(xs[i], y, width, 1), s, e, category == current.Category && e.From == current.From)
		}
	}
	key := "{results: where it can end}  …how many wait"
	if s.Method.Strategy.Direct() || s.Method.Strategy == trace.CKY {
		key = "{results: where it can end}"
	}
	if !s.Method.HasTable() {
		key = "no table: how often each ran"
	}
	if rows.Len() > a.H {
		key = fmt.Sprintf("rows %d-%d of %d  %s", firstRow+1, firstRow+a.H, rows.Len(), key)
	}
	box.Put(0, min(box.H-1, len(s.Grammar.Categories())+3), screen.Faint, key)
	drawOffScreen(s.Margin, firstColumn, firstColumn+across-1, len(words))
}

// firstStep returns the step that stands for an entry, or 0. From the words up, one may have results and no call.
func firstStep(e trace.Entry) int {
	if e.Calls.Len() > 0 {
		return e.Calls.At(0)
	} else if e.Results.Len() > 0 {
		return e.Results.At(0)
	}
	return 0
}

func drawCell(a screen.Area, s Scene, e trace.Entry, current bool) {
	if firstStep(e) == 0 {
		a.Put(1, 0, screen.Faint, "·")
		return
	}
	if current && s.Selected != 0 {
		a.Put(0, 0, screen.Plain, "›")
		defer a.Reverse()
	} else if current && s.Run.Kind(s.Step) != trace.Done {
		a.Put(0, 0, roleOf(s.Run.Kind(s.Step)), "▶")
	}
	OnClick(a, Select(firstStep(e)))
	switch waiting := fmt.Sprint(" …", e.Waiting.Len()); {
	case e.Stored && e.Waiting.Len() == 0:
		a.Put(1, 0, resultsRole(e), endsText(s.Run.Timeline, e, a.W-1))
	case e.Stored:
		a.Put(a.Put(1, 0, resultsRole(e), endsText(s.Run.Timeline, e, a.W-1-a.Width(waiting))), 0, screen.Replay, waiting)
	case s.Method.Memoizes(s.Grammar.Name(e.Category)):
		a.Put(1, 0, screen.Call, "not yet")
	case e.Calls.Len() > 1:
		a.Put(1, 0, screen.Bad, "ran "+text.Number(e.Calls.Len())+"×")
	default:
		a.Put(1, 0, screen.Plain, "ran 1×")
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

// Move moves the selection.
func (v *Memo) Move(s Scene, across, down int) bool {
	rows, e := s.Run.FirstCalls(s.Step), s.Entry()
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
