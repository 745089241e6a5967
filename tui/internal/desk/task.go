package desk

// No key waits for work that grows with the grammar or the sentence. Such work is a Task, which
// runs in the background, one at a time. Most are over within a frame, so the keys that were
// typed ahead are held for a moment. A task that outlasts that gets a spinner, and gives way to them.

import (
	"context"
	"time"

	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
)

// taskMoment is how long a task runs before it gets a spinner, and before a key may cancel it.
const taskMoment = 150 * time.Millisecond

// Task is a message: slow work, and the message that comes of it. The work must touch nothing that the screen changes.
type Task struct {
	doing string
	work  func(ctx context.Context) tea.Msg
	kind  taskKind
}

type taskKind uint8

const (
	awaited   taskKind = iota // the user has asked for it, and what comes after it in an All waits for it
	offered                   // it only adds to the screen, so no key is held for it
	following                 // it brings the run up to date with the document, so no key cancels it
)

// Slowly returns a task that the user waits for. What it is doing is said as in "rewriting the grammar".
func Slowly(doing string, work func(ctx context.Context) tea.Msg) Task {
	return Task{doing, work, awaited}
}

// Meanwhile returns a task that nobody waits for. The next key cancels it without a word.
func Meanwhile(doing string, work func(ctx context.Context) tea.Msg) Task {
	return Task{doing, work, offered}
}

// running is the task under way.
type running struct {
	Task
	cancel context.CancelFunc
	over   chan struct{}
	then   All // to be handled after its result
	ticks  int // of its spinner
}

// Undertake starts a task in place of the one under way, and reports whether it is to be waited for.
func (d *Desk) Undertake(task Task) (wait bool) {
	d.cancelTask()
	ctx, cancel := context.WithCancel(context.Background())
	r := &running{Task: task, cancel: cancel, over: make(chan struct{})}
	d.task = r
	d.jobs = append(d.jobs, func() tea.Msg {
		if ctx.Err() != nil {
			return nil
		}
		result := task.work(ctx)
		return Request{func(d *Desk) tea.Msg {
			if d.task != r {
				return nil
			}
			d.endTask() // Its context lives on, in any run that it has started.
			return append(All{result}, r.then...)
		}}
	})
	d.spin(r, taskMoment)
	return task.kind == awaited
}

// Now does a task's work at once. That is only for the first, before there is a screen to hold up.
func (t Task) Now() tea.Msg { return t.work(context.Background()) }

// Afterwards keeps some messages until the task under way has its result. They are dropped if it is cancelled.
func (d *Desk) Afterwards(messages All) { d.task.then = append(d.task.then, messages...) }

// HoldsKeys reports whether keys should wait, as what they will act on is about to arrive.
func (d *Desk) HoldsKeys() bool { return d.task != nil && d.task.kind != offered && d.task.ticks == 0 }

// GiveWay cancels the task under way for a key, and reports whether the user was waiting for it.
func (d *Desk) GiveWay() (stopped bool) {
	r := d.task
	if r == nil || r.kind == following {
		return false
	}
	d.cancelTask()
	if r.kind == awaited {
		d.say("Stopped " + r.doing + ".")
	}
	return r.kind == awaited
}

func (d *Desk) cancelTask() {
	if d.task != nil {
		d.task.cancel()
		d.endTask()
	}
}

func (d *Desk) endTask() {
	close(d.task.over)
	d.task, d.Busy = nil, ""
}

// spin turns a task's spinner after a pause, and so on until the task is over.
func (d *Desk) spin(r *running, pause time.Duration) {
	turn := request(func(d *Desk) {
		if d.task != r {
			return
		}
		d.Busy = spinner.Line.Frames[r.ticks%len(spinner.Line.Frames)] + " " + text.Capital(r.doing) + "…"
		if r.kind == awaited {
			d.Busy += " Any key stops this."
			d.Notice = Notice{}
		}
		r.ticks++
		d.spin(r, spinner.Line.FPS)
	})
	d.command(func() tea.Msg {
		select {
		case <-r.over:
			return nil
		case <-time.After(pause):
			return turn
		}
	})
}
