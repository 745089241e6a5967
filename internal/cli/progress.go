package cli

// A command that takes long keeps a line on standard error up to date, if that is a terminal.

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"chartwalk/internal/base/progress"
)

const (
	redrawEvery = 100 * time.Millisecond
	// quietTicks pass before the line first shows, so that a quick command never has one.
	quietTicks = 5
	eraseLine  = "\r\x1b[K"
)

// progressLine shows the stage of the work, and a tally of what is done.
type progressLine struct {
	progress.Board

	mutex    sync.Mutex
	terminal io.Writer // nil if there is nowhere to show it
	width    func() int
	tally    string
	tallied  bool // since the last tick
	busy     int  // for how many ticks in a row
	shown    bool
	midLine  bool // other output has left the cursor in the middle of a line
}

// start keeps the line up to date until stop is called.
func (p *progressLine) start(terminal *os.File) {
	p.terminal = terminal
	p.width = func() int {
		const usual = 80
		width := terminalWidth(terminal)
		return cmp.Or(width, usual)
	}
	go func() {
		for p.tick() {
			time.Sleep(redrawEvery)
		}
	}()
}

func (p *progressLine) stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	p.terminal = nil
}

// count says how much of a batch is done. With "" the batch is over.
func (p *progressLine) count(tally string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.tally, p.tallied = tally, tally != ""
}

// tick redraws the line, and reports whether to go on. Waiting for input is not work, and has no line.
func (p *progressLine) tick() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.terminal == nil {
		return false
	}
	stage, working := p.Look()
	if !working && !p.tallied {
		p.busy = 0
		p.erase()
		return true
	}
	p.tallied = false
	p.busy++
	line := strings.Trim(p.tally+"; "+stage, "; ")
	if p.busy > quietTicks && !p.midLine && line != "" {
		// The line must not wrap. The cursor goes back, so that whatever a pipeline prints covers it.
		fmt.Fprintf(p.terminal, "%s%.*s\r", eraseLine, p.width()-1, line)
		p.shown = true
	}
	return true
}

func (p *progressLine) erase() {
	if p.shown {
		fmt.Fprint(p.terminal, eraseLine)
		p.shown = false
	}
}

// around returns a writer to a file that never mixes its output with the line.
func (p *progressLine) around(file *os.File) io.Writer {
	return takingTurns{line: p, Writer: file, onTerminal: isTerminal(file)}
}

type takingTurns struct {
	io.Writer
	line       *progressLine
	onTerminal bool
}

// Write holds the line still even for a pipe, as a pager that has stopped reading has the terminal.
func (w takingTurns) Write(data []byte) (int, error) {
	w.line.mutex.Lock()
	defer w.line.mutex.Unlock()
	if w.onTerminal && len(data) > 0 {
		w.line.erase()
		w.line.midLine = data[len(data)-1] != '\n'
	}
	return w.Writer.Write(data)
}
