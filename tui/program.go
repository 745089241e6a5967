package tui

// However the program ends, and whatever the screen is doing then, the terminal is restored and the edits are kept.

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"

	"chartwalk/internal/base/text"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
)

// stuckAfter is how long the screen may fail to answer a signal or Ctrl-C before it is given up on.
const stuckAfter = time.Second

// leaveScreen undoes the modes that Bubble Tea sets.
const leaveScreen = ansi.ResetStyle + ansi.ResetModeBracketedPaste + ansi.ResetModeMouseButtonEvent + ansi.ResetModeMouseExtSgr +
	ansi.ResetModeAltScreenSaveCursor + ansi.ShowCursor

func (m *model) runProgram(ctx context.Context) error {
	terminal, err := input.Terminal()
	if err != nil {
		m.desk.Close()
		return fmt.Errorf("the visualizer needs a terminal for its keys: %w", err)
	}
	if m.desk.Terminal = terminal; terminal != os.Stdin {
		defer terminal.Close()
	}
	cooked, _ := term.GetState(terminal.Fd()) // Without it there is nothing to restore.
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	relay := newRelay(m, stop)
	var program *tea.Program
	program = tea.NewProgram(relay, tea.WithContext(ctx), tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithMouseCellMotion(),
		input.Through(terminal, func(burst input.Burst) { program.Send(burst) }))
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer signal.Stop(signals)
	go m.stopAtSignal(ctx, stop, signals)

	ended := make(chan error, 1)
	go func() {
		var serving sync.WaitGroup
		serving.Go(func() { relay.serve(ctx, program.Send) })
		_, err := program.Run()
		if ctx.Err() != nil {
			err = nil
		}
		stop()
		serving.Wait()
		m.desk.Close()
		ended <- errors.Join(err, m.desk.Fatal)
	}()
	<-ctx.Done()
	select {
	case err = <-ended:
	case <-time.After(stuckAfter):
		fmt.Print(leaveScreen)
		if cooked != nil {
			err = term.Restore(terminal.Fd(), cooked)
		}
	}
	return errors.Join(err, rescue(m.desk.AtRisk()))
}

func (m *model) stopAtSignal(ctx context.Context, stop func(), signals <-chan os.Signal) {
	for {
		select {
		case s := <-signals: // Ctrl-C in an outside editor is meant for that.
			if s != os.Interrupt || !m.desk.AtRisk().Outside {
				stop()
			}
		case <-ctx.Done():
			return
		}
	}
}

// rescue keeps what the user had no chance to save.
func rescue(risk desk.Risk) (err error) {
	for _, work := range risk.Unsaved {
		path, writeErr := work.WriteCopy()
		if writeErr != nil {
			err = errors.Join(err, fmt.Errorf("could not keep your unsaved %s (%w); here is the text:\n%s", work.What, writeErr, work.Text()))
		} else {
			fmt.Fprintf(os.Stderr, "Your unsaved %s are in %s\n", work.What, text.Visible(path))
		}
	}
	return err
}
