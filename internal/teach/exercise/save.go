package exercise

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/teach/handwriting"
	"chartwalk/trace"
)

// Work in progress is an ordinary chart file. Its comments, which marking skips, hold the rest.

// Saved is what a chart file says about the practice that it came from.
type Saved struct {
	trace.Method         // empty if it does not say
	Sentence     *string // nil if it does not say
	Memo         int     // the turn of the memo game, from 1; or 0 if this is a chart
	finished     int
	hints        int
	mistakes     Tally
}

func (s Saved) text(t *Task, items []Item) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\n# sentence: %s\n# convention: %s\n", handwriting.SavedTitle, strings.Join(t.Words, " "), t.Convention)
	if t.Strategy.Upward() {
		fmt.Fprintf(&b, "# strategy: %s\n", t.Strategy)
	}
	fmt.Fprintf(&b, "# finished columns: %d\n# hints: %d\n", s.finished, s.hints)
	if s.Memo > 0 {
		fmt.Fprintf(&b, "# memo turn: %d\n", s.Memo)
	}
	for _, kind := range s.mistakes.Commonest() {
		fmt.Fprintf(&b, "# mistakes, %s: %d\n", string(kind), s.mistakes[kind])
	}
	columns := make([][]Item, len(t.Words)+1)
	for _, item := range items {
		columns[item.To] = append(columns[item.To], item)
	}
	for position, column := range columns {
		if t.Strategy != trace.CKY {
			fmt.Fprintf(&b, "\nChart[%d]\n", position)
		}
		for _, item := range column {
			b.WriteString("  " + t.Text(item) + "\n")
		}
		if t.Convention == trace.Paper && t.Strategy != trace.CKY {
			b.WriteString("  + dead ends\n")
		}
	}
	return b.String()
}

var (
	savedSentence = regexp.MustCompile(`\A` + handwriting.SavedTitle + `\n# sentence: ?(.*)`)
	savedSetting  = regexp.MustCompile(`(?m)^# (convention|strategy|finished columns|hints|memo turn|mistakes, [^:\n]+): ([\w-]{1,11})$`)
)

// ReadSaved reads the comments of a chart file. One that was typed by hand has none.
func ReadSaved(content string) Saved {
	s := Saved{mistakes: Tally{}}
	if match := savedSentence.FindStringSubmatch(content); match != nil {
		s.Sentence = &match[1]
	}
	for _, match := range savedSetting.FindAllStringSubmatch(content, -1) {
		switch n, _ := strconv.Atoi(match[2]); match[1] {
		case "convention":
			s.Convention = trace.Convention(match[2])
		case "strategy":
			s.Strategy = trace.Strategy(match[2])
		case "finished columns":
			s.finished = n
		case "hints":
			s.hints = n
		case "memo turn":
			s.Memo = n
		default:
			s.mistakes[Kind(strings.TrimPrefix(match[1], "mistakes, "))] = n
		}
	}
	return s
}

// Snapshot is an exercise at one moment. It is quick to take, and later moves leave it as it is.
type Snapshot struct {
	Version Version
	// Text writes a file that Mark reads and Resume takes up. Any goroutine may call it.
	Text func() string
}

// Version is the same for two snapshots of an exercise if nothing between them is left to save.
type Version struct{ move, hints, mistakes int }

// Snapshot returns the practice as it is now.
func (p *Practice) Snapshot() Snapshot {
	saved := Saved{finished: p.Finished, hints: p.Hints, mistakes: maps.Clone(p.Mistakes)}
	task, items := p.Task, p.chart.items
	return Snapshot{
		Version: Version{p.current, p.Hints, p.Mistakes.Total()},
		Text:    func() string { return saved.text(task, items) },
	}
}

// Resume takes up any chart file. It keeps the items that follow from one another, and counts the rest.
func Resume(t *Task, content string) (p *Practice, leftOut int) {
	saved, written := ReadSaved(content), newChart(t.Grammar)
	p = NewPractice(t)
	sheet := t.read(handwriting.NewReader(t.Grammar, t.Words), content)
	leftOut = len(sheet.Doubtful)
	for _, e := range sheet.Entries {
		if e.Err == nil {
			written.add(e.Item)
		} else {
			leftOut++
		}
	}
	sound := newChart(t.Grammar)
	t.spread(sound, t.yields(sound, Item{}, Start), written, func(Item) {})
	unsound := func(item Item) bool { return !sound.has[item] }
	p.put(slices.DeleteFunc(slices.Clone(written.items), unsound)...)
	for p.Finished < min(saved.finished, len(t.Words)+1) && !p.Owes() {
		p.Finished++
	}
	p.history, p.Hints, p.Mistakes = nil, saved.hints, saved.mistakes
	return p, leftOut + len(written.items) - len(p.chart.items)
}

// spread adds to a chart those of some items that were written, and all the written ones that follow. It tells of each beforehand.
func (t *Task) spread(c *chart, items []Item, written *chart, adding func(Item)) {
	for size := -1; size != len(c.items); {
		for size = len(c.items); len(items) > 0; items = items[1:] {
			item := items[0]
			if c.has[item] || !written.has[item] {
				continue
			}
			adding(item)
			c.add(item)
			items = append(append(items, t.yields(c, item, Scan)...), t.yields(c, item, Complete)...)
			if next, _ := Next(t.Grammar, item); len(c.waiting[spot{next, item.To}]) == 1 {
				items = append(items, t.yields(c, item, Predict)...)
			}
		}
		for i := 0; i < len(written.items) && t.Strategy.Upward(); i++ { // What the words start has no one source.
			if item := written.items[i]; !c.has[item] {
				if _, ok := t.derive(c, item); ok {
					items, size = append(items, item), -1
				}
			}
		}
	}
}
