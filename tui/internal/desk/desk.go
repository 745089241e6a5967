// Package desk is what the visualizer has open: a document, the run of its
// grammar on a sentence, and a step of that run. It draws nothing.
//
// Everyone else sees a copy of its State, and changes it by sending a Request.
package desk

import (
	"context"
	"os"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/trace"
)

// Settings are fixed on the command line.
type Settings struct {
	MaxSteps int
	Words    grammars.SentenceOptions
}

// State is all that can be seen of a desk.
type State struct {
	Settings
	Document Document
	Typed    string   // the sentence
	Source   Source   // of that sentence
	History  []string // of earlier sentences
	Run      Run

	Step    int
	Moves   int // how often the user has gone to a step
	Detail  trace.Detail
	Dim     bool // items that no tree uses are faint
	Playing bool
	Stops   Stops
	Tour    Tour
	Notice  Notice // until the next key
	Busy    string // what a task that has lasted is doing
}

// Finished reports whether the step is the last of a run that has ended.
func (s State) Finished() bool { return s.Run.Outcome() != trace.Running && s.Step == s.Run.Len() }

// Desk is a State, and the work that goes on behind it.
type Desk struct {
	State
	Held     bool     // a dialog is open, so play must pause
	Terminal *os.File // for an outside editor to read from
	Fatal    error    // why the program has to end

	goal       int     // a step to go to once it is recorded, or 0
	seeker     *seeker // a place to go to once it is found, or nil
	player     player
	ctx        context.Context // of the run
	cancel     context.CancelFunc
	watcher    *watcher
	task       *running
	behind     bool // the document has been changed since it was last read
	reloaded   bool // by a change on disk, which is to be announced
	practising bool
	moves      func() string // writes those of the practice, if they are unsaved
	outside    bool
	risk       atomic.Pointer[Risk]

	commands []tea.Cmd
	jobs     []tea.Cmd
}

// New returns a desk with nothing open. The first request must be Begin or BeginLesson.
func New(settings Settings) *Desk {
	return &Desk{State: State{Settings: settings, Detail: trace.Usual}, player: player{speed: defaultSpeed}}
}

// Request is a message that changes the desk. Only this package can make one.
type Request struct{ do func(d *Desk) tea.Msg }

// request makes a Request that nothing follows from.
func request(do func(d *Desk)) Request {
	return Request{func(d *Desk) tea.Msg {
		do(d)
		return nil
	}}
}

// All is several messages, handled in order.
type All []tea.Msg

// Do carries out a request, and returns the message that follows from it, if any.
func (d *Desk) Do(r Request) tea.Msg {
	next := r.do(d)
	d.noteRisk()
	if d.seeker != nil {
		d.seek()
	}
	if d.goal > 0 {
		if d.Step = min(d.goal, d.Run.Len()); d.Step == d.goal || d.Run.Outcome() != trace.Running {
			d.goal = 0
		}
	}
	return next
}

// Take hands over what the desk wants run: jobs that only compute, and commands that wait for the world.
func (d *Desk) Take() (jobs, commands []tea.Cmd) {
	jobs, commands, d.jobs, d.commands = d.jobs, d.commands, nil, nil
	return jobs, commands
}

// Close ends all that the desk started.
func (d *Desk) Close() {
	if d.cancel != nil {
		d.cancel()
	}
	d.watcher.close()
	d.watcher = nil
	d.cancelTask()
}

func (d *Desk) command(c tea.Cmd) { d.commands = append(d.commands, c) }

func (d *Desk) fail(err error) {
	d.Fatal = err
	d.command(tea.Quit)
}
