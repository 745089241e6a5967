package trace

import (
	"chartwalk/grammars"
	"chartwalk/internal/index/lexical"
	"chartwalk/internal/index/lookahead"
)

// Detail says which steps are worth stopping at.
type Detail uint8

// The levels of detail.
const (
	ResultsOnly Detail = iota
	Usual              // all but dead ends, and steps that the next one retells
	Every
)

func (d Detail) String() string { return [...]string{"results only", "usual", "every event"}[d] }

// Next returns the nearest step after this one (by 1) or before it (by -1) that
// the level of detail shows. At either end it returns the first or the last step.
func (t *Timeline) Next(step, by int, detail Detail) int {
	next := step + by
	if detail != Every {
		shown := Steps{t.shown[detail]}
		i, found := shown.Index(step)
		if found || by < 0 {
			i += by
		}
		if next = t.length; i < 0 {
			next = 1
		} else if i < shown.Len() {
			next = shown.At(i)
		}
	}
	return min(max(next, 1), t.length)
}

// detailOf returns the least detail that shows an event.
func (t *Timeline) detailOf(r *record) Detail {
	flag, again := r.flags&flagged != 0, r.flags&repeated != 0
	usual := true
	if t.method.Convention.Numbered() && r.kind != Done && (r.kind != Result || flag) { // A textbook's steps are its items.
		if r.cause == 0 || r.movesDot() && !again && !t.unpredicted(r) {
			return Usual
		}
		return Every
	}
	switch r.kind {
	case Replay: // One that fails is told by its Clash.
		usual = r.flags&clashed == 0
	case Clash:
		usual = !t.deadEnds.large
	case Begin:
		next, active := t.next(r.dotted)
		usual = !active || !t.deadEnds.folds(next, int(r.position), false)
	case Split: // One that some rule fits is shown by that rule.
		usual = !flag && len(t.cells.of[[2]int32{r.link, r.owner}]) > 0 && len(t.cells.of[[2]int32{r.owner, r.position}]) > 0
	case Result:
		if usual = t.cells == nil; !flag {
			return ResultsOnly
		}
	case Loop, Done:
		return ResultsOnly
	case Call: // A call that runs rules is shown by its Predict.
		usual = (!t.upward || r.cause == 0 || t.method.Strategy == LeftCorner && !again) && t.entries.Get(int(r.category), int(r.position)).made != 0 && !t.deadEnds.skips(r.category, int(r.position))
	case Predict, Store:
		usual = r.owner == 0 || !t.deadEnds.skips(r.category, int(r.position)) && (again || r.kind == Store || !t.deadEnds.lexical[r.category])
	case Expand:
		first, ok := t.next(r.dotted)
		usual = !ok || !first.IsWord() && !t.deadEnds.skips(first, int(r.position))
	case Scan:
		usual = flag || t.at(int(r.cause)).kind != Expand && !t.deadEnds.large
	}
	if usual {
		return Usual
	}
	return Every
}

// largeGrammar is the number of rules past which any hopeless item is a dead
// end. Below it only those in the lexicon are, so that a class sees the rest fail.
const largeGrammar = 100

// deadEnds knows which symbols cannot match at a position.
type deadEnds struct {
	grammar *grammars.Grammar
	words   []string
	large   bool
	lexical []bool // by category: each of its rules is one word
	table   *lookahead.Table
}

func newDeadEnds(g *grammars.Grammar, words []string) *deadEnds {
	return &deadEnds{grammar: g, words: words, large: len(g.Rules()) > largeGrammar, lexical: lexical.For(g), table: lookahead.For(g)}
}

func (d *deadEnds) hopeless(s grammars.Symbol, position int) bool {
	if s.IsWord() {
		return position == len(d.words) || !d.grammar.Matches(s, d.words[position])
	}
	return !d.grammar.Nullable(s) && !d.table.At(d.grammar, d.words, position).Begins(s)
}

// skips reports whether the usual detail passes over a category's call.
func (d *deadEnds) skips(category grammars.Symbol, position int) bool {
	return (d.large || d.lexical[category]) && d.hopeless(category, position)
}

// folds reports whether the chart hides an item that needs next.
func (d *deadEnds) folds(next grammars.Symbol, position int, atStart bool) bool {
	return (d.large || atStart && next.IsWord()) && d.hopeless(next, position)
}
