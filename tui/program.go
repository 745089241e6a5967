package tui

// However the program ends, and whatever the screen is doing then, the terminal is restored and the edits are kept.

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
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
	keys := make(chan input.Burst, 1024)
	program := tea.NewProgram(m, tea.WithContext(ctx), tea.WithoutSignalHandler(), tea.WithAltScreen(), tea.WithMouseCellMotion(),
		input.Through(terminal, func(burst input.Burst) { m.forward(ctx, stop, burst, keys) }))
	go deliver(ctx, keys, program)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer signal.Stop(signals)
	go m.stopAtSignal(ctx, stop, signals)

	ended := make(chan error, 1)
	go func() {
		_, err := program.Run()
		if ctx.Err() != nil {
			err = nil
		}
		m.desk.Close()
		ended <- errors.Join(err, m.desk.Fatal)
	}()
	select {
	case err = <-ended:
	case <-ctx.Done():
		select {
		case err = <-ended:
		case <-time.After(stuckAfter):
			if fmt.Print(leaveScreen); cooked != nil {
				err = term.Restore(terminal.Fd(), cooked)
			}
		}
	}
	return errors.Join(err, rescue(m.desk.AtRisk()))
}

// forward queues keys without waiting for the screen, so that Ctrl-C is seen even when that is stuck.
func (m *model) forward(ctx context.Context, stop func(), burst input.Burst, keys chan<- input.Burst) {
	if slices.ContainsFunc(burst, func(msg tea.Msg) bool { key, _ := msg.(tea.KeyMsg); return key.Type == tea.KeyCtrlC }) {
		before := m.updates.Load()
		time.AfterFunc(2*stuckAfter, func() {
			if m.updates.Load() == before && !m.desk.AtRisk().Outside {
				stop()
			}
		})
	}
	if len(burst) > 0 {
		select {
		case keys <- burst:
		case <-ctx.Done():
		}
	}
}

func deliver(ctx context.Context, keys <-chan input.Burst, program *tea.Program) {
	for {
		select {
		case burst := <-keys:
			program.Send(burst)
		case <-ctx.Done():
			return
		}
	}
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
			err = errors.Join(err, fmt.Errorf("could not keep your unsaved %s (%w); here is the text:\n%s", work.What, writeErr, work.Text))
		} else {
			fmt.Fprintf(os.Stderr, "Your unsaved %s are in %s\n", work.What, text.Visible(path))
		}
	}
	return err
}
