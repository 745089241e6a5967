package exercise

import (
	"iter"
	"slices"
	"sort"

	"chartwalk/internal/base/text"
)

// Practice is a chart that a student is filling. It holds only items that are right.
type Practice struct {
	*Task
	Columns  []Column
	Finished int // how many stages the student has rightly called finished
	Mistakes Tally
	Hints    int

	chart   *chart
	history []progress
	changes int  // how many there have ever been
	current int  // which of them made the chart as it is, or 0
	hinted  Hint // the last, since the chart last changed
	counted map[attempt]bool
}

// attempt is a mistake, and the item that it was made with.
type attempt struct {
	Mistake
	item Item
}

// progress is what Undo goes back to.
type progress struct{ items, finished, change int }

// NewPractice begins with an empty chart.
func NewPractice(t *Task) *Practice {
	return &Practice{Task: t, Columns: newColumns(t), Mistakes: Tally{}, chart: newChart(t.Grammar), counted: map[attempt]bool{}}
}

// Items returns the student's items, in the order added.
func (p *Practice) Items() []Item { return p.chart.items }

// Has reports whether the student's chart has an item.
func (p *Practice) Has(item Item) bool { return p.chart.has[item] }

// Done reports whether every stage has been finished.
func (p *Practice) Done() bool { return p.Finished > len(p.Words) }

func (p *Practice) change() {
	p.history = append(p.history, progress{len(p.chart.items), p.Finished, p.current})
	p.changes++
	p.current, p.hinted = p.changes, Hint{}
}

// count tallies a mistake, unless it has been made before.
func (p *Practice) count(m *Mistake, item Item) *Mistake {
	if m != nil && !p.counted[attempt{*m, item}] {
		p.counted[attempt{*m, item}] = true
		p.Mistakes[m.Kind]++
	}
	return m
}

// Choose returns what is wrong with trying an operation on an item at all, if anything.
func (p *Practice) Choose(source Item, operation Operation) *Mistake {
	return p.count(p.misapplied(source, operation), source)
}

// Move adds the item that an operation on a source makes. A wrong move adds nothing.
func (p *Practice) Move(source Item, operation Operation, item Item) *Mistake {
	return p.add(item, p.judge(p.chart, source, operation, item))
}

// Add is Move by whatever operation makes the item, which it returns.
func (p *Practice) Add(item Item) (Way, *Mistake) {
	way, _ := p.derive(p.chart, item)
	return way, p.add(item, p.judgeAlone(p.chart, item))
}

func (p *Practice) add(item Item, m *Mistake) *Mistake {
	if p.count(m, item) == nil {
		p.change()
		p.put(item)
	}
	return m
}

// Undo takes back the last change, if there is one.
func (p *Practice) Undo() bool {
	last := len(p.history) - 1
	if last < 0 {
		return false
	}
	before := p.history[last]
	p.history = p.history[:last]
	p.cutTo(before.items)
	p.Finished, p.current, p.hinted = before.finished, before.change, Hint{}
	return true
}

// owed yields the items that the chart must have and lacks, from the open stage up to some last one.
func (p *Practice) owed(last int) iter.Seq[Item] {
	all := p.truth.items
	first := sort.Search(len(all), func(i int) bool { return p.stage(all[i]) >= p.Finished })
	return func(yield func(Item) bool) {
		for _, item := range all[first:] {
			if p.stage(item) > last {
				return
			}
			if p.Wants(item) && !yield(item) {
				return
			}
		}
	}
}

func (p *Practice) owesUpTo(last int) bool {
	for range p.owed(last) {
		return true
	}
	return false
}

// Owes reports whether the open stage lacks anything.
func (p *Practice) Owes() bool { return p.owesUpTo(p.Finished) }

// due yields those of the owed items that can be made now.
func (p *Practice) due(last int) iter.Seq2[Item, Way] {
	return func(yield func(Item, Way) bool) {
		for item := range p.owed(last) {
			if way, ok := p.derive(p.chart, item); ok && !yield(item, way) {
				return
			}
		}
	}
}

// Finish closes the open stage, or says what kind of thing it lacks. If the whole chart is there, it closes them all.
func (p *Practice) Finish() *Mistake {
	counts := map[Operation]int{}
	for _, way := range p.due(p.Finished) {
		counts[way.Operation]++
	}
	if len(counts) == 0 {
		p.change()
		p.Finished++
		if !p.owesUpTo(len(p.Words)) {
			p.Finished = len(p.Words) + 1
		}
		return nil
	}
	var lacks []string
	for _, kind := range []struct {
		Operation
		noun string
	}{{Start, "start item"}, {Scan, "scan"}, {Combine, "combination"}, {Complete, "completion"}, {Predict, "prediction"}} {
		if n := counts[kind.Operation]; n > 0 {
			lacks = append(lacks, text.Count(n, kind.noun))
		}
	}
	return p.count(mistake(StoppedEarly, "%s still lacks %s, and whatever follows from that", p.Stage(p.Finished), text.List(lacks, "and", len(lacks))), Item{})
}

// FillStage does the rest of the open stage, and returns how many items that took.
func (p *Practice) FillStage() int {
	owed := slices.Collect(p.owed(p.Finished))
	p.change()
	p.put(owed...)
	p.Finished++
	return len(owed)
}

// Wants reports whether the chart lacks an item that is more than a dead end.
func (p *Practice) Wants(item Item) bool { return !p.chart.has[item] && !p.deadEnds[item] }

// IsAccepting reports whether an item is the start category, complete over all the words.
func (t *Task) IsAccepting(item Item) bool {
	_, active := Next(t.Grammar, item)
	spansAll := item.From == 0 && item.To == len(t.Words)
	return spansAll && !active && categoryOf(t.Grammar, item) == t.Grammar.Start()
}

// Accepting returns the first such item of the student's chart.
func (p *Practice) Accepting() (Item, bool) {
	last := p.Columns[len(p.Words)].Items
	if i := slices.IndexFunc(last, p.IsAccepting); i >= 0 {
		return last[i], true
	}
	return Item{}, false
}
