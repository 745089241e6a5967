package tui

// Bubble Tea hands over a key only when Update has returned, so a model that is stuck, say on a
// dead network drive, would never see Ctrl-C. The model therefore has a goroutine of its own,
// and Bubble Tea is given a relay that always answers. This works alike on every system.

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/tui/internal/input"
)

// relay passes messages to a model, and its frames and commands back.
type relay struct {
	model    *model
	giveUp   func() // ends the program without the model
	patience time.Duration

	mutex   sync.Mutex
	inbox   []tea.Msg
	arrived chan struct{} // has a value if the inbox may not be empty
	handled atomic.Int64  // messages

	shown string
}

// reply is what has come of some messages.
type reply struct {
	frame   string
	command tea.Cmd
}

// crash is a panic in the model, which Bubble Tea must raise itself to restore the terminal.
type crash string

func newRelay(m *model, giveUp func()) *relay {
	return &relay{model: m, giveUp: giveUp, patience: 2 * stuckAfter, arrived: make(chan struct{}, 1)}
}

func (r *relay) Init() tea.Cmd { return nil }

func (r *relay) View() string { return r.shown }

func (r *relay) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case reply:
		r.shown = msg.frame
		return r, msg.command
	case crash:
		panic(msg)
	}
	if burst, _ := msg.(input.Burst); isInterrupt(msg) || slices.ContainsFunc(burst, isInterrupt) {
		r.watch()
	}
	r.post(msg)
	return r, nil
}

// watch gives up on the model unless it gets through another message soon. Ctrl-C in an outside editor is meant for that.
func (r *relay) watch() {
	before := r.handled.Load()
	time.AfterFunc(r.patience, func() {
		if r.handled.Load() == before && !r.model.desk.AtRisk().Outside {
			r.giveUp()
		}
	})
}

func (r *relay) post(msg tea.Msg) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.inbox = append(r.inbox, msg)
	select {
	case r.arrived <- struct{}{}:
	default:
	}
}

func (r *relay) collect() []tea.Msg {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	messages := r.inbox
	r.inbox = nil
	return messages
}

// serve runs the model until the context ends. It draws one frame for all the messages that have piled up.
func (r *relay) serve(ctx context.Context, send func(tea.Msg)) {
	defer func() {
		if cause := recover(); cause != nil {
			send(crash(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
		}
	}()
	commands := []tea.Cmd{r.model.Init()}
	for {
		send(reply{r.model.View(), tea.Batch(commands...)})
		select {
		case <-r.arrived:
		case <-ctx.Done():
			return
		}
		commands = nil
		for _, msg := range r.collect() {
			_, command := r.model.Update(msg)
			commands = append(commands, command)
			r.handled.Add(1)
		}
	}
}
