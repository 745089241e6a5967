package desk

import (
	"os"
	"testing"
	"testing/synctest"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/trace"
)

// driver stands in for package tui: it routes a desk's messages, and runs its jobs and commands.
type driver struct {
	*Desk
	t       *testing.T
	jobs    []tea.Cmd
	waiting []tea.Cmd    // commands that have not been started
	inbox   chan tea.Msg // from those that have
}

func newDriver(t *testing.T) *driver {
	d := &driver{Desk: New(Settings{}), t: t, inbox: make(chan tea.Msg)}
	t.Cleanup(d.Close)
	return d
}

// openRules opens a grammar that has no file.
func openRules(t *testing.T, rules, sentence string) *driver {
	d := newDriver(t)
	d.open(d.document("", rules), &sentence)
	return d
}

// openFile opens g.cfg, in a temporary folder, on the sentence "b".
func openFile(t *testing.T, content string) *driver {
	t.Chdir(t.TempDir())
	writeFile(t, "g.cfg", content)
	d := newDriver(t)
	d.open(d.document("g.cfg", content), new("b"))
	return d
}

func (d *driver) document(path, content string) Document {
	doc, err := NewDocument("g.cfg", path, []byte(content), grammars.Options{})
	must(d.t, err)
	return doc
}

func (d *driver) open(doc Document, sentence *string) {
	g, err := doc.Read()
	must(d.t, err)
	d.send(Begin(doc, g, trace.Method{}, sentence, 0))
}

// send delivers each message, and does all the work that it leads to.
func (d *driver) send(messages ...tea.Msg) {
	for _, msg := range messages {
		d.post(msg)
		for len(d.jobs) > 0 {
			d.work()
		}
	}
}

// post leaves that work undone, as if it were slow.
func (d *driver) post(msg tea.Msg) {
	d.route(msg)
	d.FollowText()
	jobs, commands := d.Take()
	d.jobs = append(d.jobs, jobs...)
	d.waiting = append(d.waiting, commands...)
}

// work does the oldest job.
func (d *driver) work() {
	job := d.jobs[0]
	d.jobs = d.jobs[1:]
	d.post(job())
}

func (d *driver) route(msg tea.Msg) (waiting bool) {
	switch msg := msg.(type) {
	case All:
		for i, each := range msg {
			if d.route(each) {
				d.Afterwards(msg[i+1:])
				return true
			}
		}
	case Request:
		return d.route(d.Do(msg))
	case Task:
		if d.Run.Timeline == nil {
			return d.route(msg.Now())
		}
		return d.Undertake(msg)
	}
	return false
}

// withClock runs a test in which time passes at once, but only when the test waits.
func withClock(t *testing.T, test func(t *testing.T)) {
	synctest.Test(t, func(t *testing.T) {
		t.Cleanup(func() { time.Sleep(time.Minute) }) // for the last timers to run out
		test(t)
	})
}

// wait lets some time pass, and posts what the commands answer meanwhile. It needs withClock.
func (d *driver) wait(duration time.Duration) {
	over := time.After(duration)
	for {
		for _, command := range d.waiting {
			go d.run(command)
		}
		d.waiting = nil
		select {
		case msg := <-d.inbox:
			d.post(msg)
		case <-over:
			return
		}
	}
}

func (d *driver) run(command tea.Cmd) {
	select {
	case d.inbox <- command():
	case <-d.t.Context().Done():
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %#v, want %#v", what, got, want)
	}
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	must(t, os.WriteFile(path, []byte(content), 0o644))
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}
