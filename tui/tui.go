// Package tui is the visualizer: a Bubble Tea model that steps through a
// recognizer's events while they arrive, and draws its table as a chart.
//
// The screen is a function of the run and the step. This package only routes
// messages (model.go), holds the table of keys (keys.go) and lays out the frame
// (frame.go). The desk, the views and the dialogs are in its internal folder,
// and all slow work is a task of the desk's.
package tui

import (
	"context"
	"slices"

	"chartwalk/grammars"
	_ "chartwalk/internal/base/background" // must be initialized before Bubble Tea
	"chartwalk/internal/draw/viewname"
	"chartwalk/trace"
	"chartwalk/tui/internal/theme"
)

// Options say what the visualizer opens on.
type Options struct {
	Grammar string // a file or a built-in name
	Source  []byte // its bytes, if they have been read already
	Reading grammars.Options
	Read    *grammars.Grammar // what those bytes say, if that is known already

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

	Practice string // "chart" or "memo": open on that exercise
	Resume   string // a chart file for it to go on from
}

// Views returns the names of the views, in the order of their keys. The table's is "memo", and "table" does as well.
func Views() []string {
	names := slices.Clone(viewname.All)
	names[slices.Index(names, viewname.Table)] = viewname.OldTable
	return names
}

// Themes returns the names of the themes.
func Themes() []string { return theme.Names() }

// Run shows the visualizer until the user quits, the context ends or a signal
// arrives. It always restores the terminal, and saves a copy of any unsaved edits.
func Run(ctx context.Context, options Options) error {
	m, err := newModel(options)
	if err != nil {
		return err
	}
	return m.runProgram(ctx)
}
