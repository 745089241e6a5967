// Package tui is the visualizer: a Bubble Tea model that steps through a
// recognizer's events while they arrive, and draws its table as a chart.
//
// The screen is a function of the run and the step. model.go routes messages,
// keys.go is the one table of keys, frame.go lays the screen out, and each view
// and dialog has a file of its own.
package tui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	_ "chartwalk/internal/base/background" // must be initialized before Bubble Tea
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/lesson"
	"chartwalk/trace"
)

// Options say what the visualizer opens on.
type Options struct {
	Grammar string // a file or a built-in name
	Source  []byte // its bytes, if they have been read already
	Reading grammars.Options

	Sentence *string // if nil, the grammar's sample is used, or the user is asked
	Words    grammars.SentenceOptions

	Method   trace.Method
	MaxSteps int

	Step  int    // from 1; 0 is the first
	View  string // one of Views
	Theme string // one of Themes
	ASCII bool

	Lesson  string // a file or a built-in name, played instead
	Lessons bool   // open on the list of lessons
}

// Views returns the names of the views, in the order of their keys.
func Views() []string { return slices.Clone(lesson.Views) }

// Run shows the visualizer until the user quits, the context ends or a signal
// arrives. It always restores the terminal, and saves a copy of any unsaved edits.
func Run(ctx context.Context, options Options) error {
	m, err := newModel(options)
	if err != nil {
		return err
	}
	return m.runProgram(ctx)
}

func (m *model) runProgram(ctx context.Context) error {
	defer m.close()
	ctx, stop := signal.NotifyContext(ctx, syscall.SIGHUP)
	defer stop()
	_, err := tea.NewProgram(m, tea.WithContext(ctx), tea.WithAltScreen(), tea.WithMouseCellMotion()).Run()
	if errors.Is(err, tea.ErrInterrupted) || ctx.Err() != nil {
		err = nil
	}
	return errors.Join(err, m.fatal, m.rescueEdits())
}

// rescueEdits keeps what the user had no chance to save.
func (m *model) rescueEdits() error {
	if !m.doc.unsaved() {
		return nil
	}
	path, err := m.doc.writeCopy()
	if err != nil {
		return fmt.Errorf("could not keep your unsaved edits (%w); here they are:\n%s", err, m.doc.text)
	}
	fmt.Fprintln(os.Stderr, "Your unsaved edits are in", text.Visible(path))
	return nil
}

// choose finds a name in a list, with the first as the default.
func choose(what, name string, names []string) (int, error) {
	if i := slices.Index(names, strings.ToLower(name)); i >= 0 || name == "" {
		return max(i, 0), nil
	}
	return 0, text.NoSuch(what, name, names)
}
