package exercise

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

// The paper's recognizer runs by itself, and at each call and each result the student keeps its table.

// The kinds of mistake in playing the memo.
const (
	NoEntry       Kind = "no entry was made"
	RanAgain      Kind = "the rules ran again"
	NeverRan      Kind = "the rules never ran"
	NotWaiting    Kind = "the caller did not wait"
	NoReplay      Kind = "stored results were not replayed"
	NothingStored Kind = "there was nothing to replay"
	KeptDuplicate Kind = "a duplicate went on"
	LostResult    Kind = "a new result was lost"
	NotResumed    Kind = "a waiting caller was not resumed"
	WrongResumed  Kind = "a caller of something else was resumed"
)

// Turn is a step at which the table must act.
type Turn struct {
	Step    int
	Shown   int // the step to show while it is asked
	Text    string
	Holds   string // what the entry holds and who waits there, if that decides whom to resume
	Actions []Action
}

// Action is something that the table could do.
type Action struct {
	Text   string
	Wanted bool
	fault  *Mistake // of leaving it out if it is wanted, and otherwise of doing it
}

// MemoGame is a run of cps-memo with the student as its table.
type MemoGame struct {
	Mistakes Tally
	Hints    int
	At       int // the turn, from 0

	run     *trace.Timeline
	turns   []moment
	end     int // the number that a finished game is saved with
	hinted  int
	counted map[string]bool // the mistakes of this turn
}

// NewMemoGame takes a finished run, and goes on from a saved game if that is one.
func NewMemoGame(run *trace.Timeline, saved Saved) *MemoGame {
	game := &MemoGame{run: run, Mistakes: Tally{}, Hints: saved.hints}
	maps.Copy(game.Mistakes, saved.mistakes)
	game.turns, game.end = chooseTurns(run, saved.Memo)
	at := slices.IndexFunc(game.turns, func(turn moment) bool { return turn.number == max(saved.Memo, 1) })
	if at < 0 {
		at = len(game.turns)
	}
	game.GoTo(at)
	return game
}

// Turns returns how many turns the game has.
func (m *MemoGame) Turns() int { return len(m.turns) }

// Done reports whether all have been played.
func (m *MemoGame) Done() bool { return m.At == len(m.turns) }

// shown returns the step before the turn, or the last.
func (m *MemoGame) shown() int {
	if m.Done() || m.turns[m.At].again {
		return m.run.Len()
	}
	return m.turns[m.At].step - 1
}

// Turn returns the turn to play, unless the game is Done.
func (m *MemoGame) Turn() Turn {
	at := m.turns[m.At]
	turn := Turn{Step: at.step, Shown: m.shown()}
	category, from := m.run.Subject(at.step)
	e, name := m.run.Entry(category, from, turn.Shown), m.run.Grammar().Label(category)
	entry, caller := fmt.Sprintf("%s@%d", name, from), explain.Caller(m.run, at.step)
	if m.run.Kind(at.step) == trace.Call {
		turn.Text = fmt.Sprintf("%s calls %s at %d.", text.Capital(caller), name, from)
		turn.Actions = callActions(e, name, entry)
		return turn
	}
	to := m.run.Position(at.step)
	found := fmt.Sprintf("%s from %d to %d, %s", name, from, to, spell.Phrase(m.run.Words()[from:to]))
	turn.Text = caller + " has found " + found + "."
	if at.again {
		turn.Text = "Suppose that another rule now finds " + found + "."
	}
	isNew := !at.again && !m.run.Event(at.step).Duplicate
	turn.Holds = explain.ReadEntry(m.run, e)
	turn.Actions = m.resultActions(at.step, e, entry, isNew)
	return turn
}

func callActions(e trace.Entry, name, entry string) []Action {
	create := mistake(NoEntry, "the table has no %s, and without one a later call could not find this one", entry)
	run := mistake(NeverRan, "this is the first call of %s, so nobody else will ever find its results", entry)
	replay := mistake(NothingStored, "%s has no result yet", entry)
	if e.Stored {
		create = mistake(RanAgain, "the table has %s already, and a new entry would lose all that it holds", entry)
		run = mistake(RanAgain, "the rules of %s have been started already. Starting them again is how left recursion loops", entry)
	}
	if e.Results.Len() > 0 {
		replay = mistake(NoReplay, "%s has results from before this caller came, and it would never hear of them", entry)
	}
	return []Action{
		{"make the entry " + entry, !e.Stored, create},
		{"run the rules of " + name, !e.Stored, run},
		{"let the caller wait in it", true, mistake(NotWaiting, "more results may come to %s, and only those who wait there are told", entry)},
		{"replay its stored results", e.Results.Len() > 0, replay},
	}
}

func (m *MemoGame) resultActions(step int, e trace.Entry, entry string, isNew bool) []Action {
	const named = 3
	either := func(ifNew *Mistake) *Mistake {
		if isNew {
			return ifNew
		}
		return mistake(KeptDuplicate, "%s has this result already, and everyone who waits has been told. Passing it on again is how a cycle loops", entry)
	}
	lost := either(mistake(LostResult, "%s has no result that ends here, and a later caller will need it", entry))
	actions := []Action{{"store it in " + entry, isNew, lost}, {"drop it", !isNew, lost}}
	missed := either(mistake(NotResumed, "each new result goes to everyone who waits in %s, and nobody leaves the list", entry))
	if e.Waiting.Len() > named {
		return append(actions, Action{fmt.Sprintf("resume all %d who wait", e.Waiting.Len()), isNew, missed}, Action{"resume only the latest", false, missed})
	}
	var callers []Action
	for call := range e.Waiting.All() {
		callers = append(callers, Action{"resume " + explain.Caller(m.run, call), isNew, missed})
	}
	for i, calls := 1, m.run.Calls(step); i <= min(calls.Len(), 20); i++ {
		call := calls.At(calls.Len() - i)
		label := "resume " + explain.Caller(m.run, call)
		if category, from := m.run.Subject(call); !slices.ContainsFunc(callers, func(a Action) bool { return a.Text == label }) {
			callers = append(callers, Action{label, false, mistake(WrongResumed, "that one waits in %s@%d, not in %s", m.run.Grammar().Label(category), from, entry)})
			break
		}
	}
	slices.SortFunc(callers, func(a, b Action) int { return cmp.Compare(a.Text, b.Text) })
	return append(actions, callers...)
}

// Play goes on to the next turn if just the wanted actions are chosen.
func (m *MemoGame) Play(chosen map[int]bool) *Mistake {
	for _, wanted := range []bool{false, true} { // What was done wrongly says more than what was left out.
		for i, action := range m.Turn().Actions {
			if action.Wanted == wanted && chosen[i] != wanted {
				m.count(action.fault)
				return action.fault
			}
		}
	}
	m.GoTo(m.At + 1)
	return nil
}

// count tallies a mistake once in a turn.
func (m *MemoGame) count(fault *Mistake) {
	if !m.counted[fault.Why] {
		m.counted[fault.Why] = true
		m.Mistakes[fault.Kind]++
	}
}

// GoTo skips or takes back turns.
func (m *MemoGame) GoTo(turn int) {
	m.At = min(max(turn, 0), len(m.turns))
	m.hinted, m.counted = 0, map[string]bool{}
}

// Hint says where to look, then how many things to do, and then which.
func (m *MemoGame) Hint() string {
	if m.hinted < fullestHint {
		m.Hints++
		m.hinted++
	}
	turn := m.Turn()
	var wanted []string
	for _, action := range turn.Actions {
		if action.Wanted {
			wanted = append(wanted, action.Text)
		}
	}
	category, from := m.run.Subject(turn.Step)
	return [...]string{
		1: fmt.Sprintf("Look in the table: row %s, position %d. Is there an entry, and what does it hold?", m.run.Grammar().Label(category), from),
		2: fmt.Sprintf("It takes %d of these.", len(wanted)),
		3: text.Sentence(text.List(wanted, "and", len(wanted))),
	}[m.hinted]
}

// Snapshot returns the turn that the game is at, with the chart so far.
func (m *MemoGame) Snapshot() Snapshot {
	step, number := m.shown(), m.end
	if !m.Done() {
		number = m.turns[m.At].number
	}
	saved := Saved{Memo: number, hints: m.Hints, mistakes: maps.Clone(m.Mistakes)}
	task := &Task{Grammar: m.run.Grammar(), Words: m.run.Words(), Convention: trace.Paper}
	return Snapshot{
		Version: Version{m.At, m.Hints, m.Mistakes.Total()},
		Text:    func() string { return saved.text(task, liveItems(m.run, step)) },
	}
}

// liveItems returns the chart of a run at a step, without its dead ends.
func liveItems(run *trace.Timeline, step int) (items []Item) {
	for position := range len(run.Words()) + 1 {
		for made := range run.Alive(position, step).All() {
			item, _ := run.Item(made)
			items = append(items, item)
		}
	}
	return items
}
