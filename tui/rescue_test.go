package tui

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
)

// useTemporaryFolder keeps the rescued files out of the system's own.
func useTemporaryFolder(t *testing.T, folder string) {
	t.Setenv("TMPDIR", folder)
	t.Setenv("TMP", folder) // for Windows
}

// rescued does what the program does as it ends, and returns what that prints.
func (d driver) rescued() (printed string, failure error) {
	file, err := os.Create(filepath.Join(d.tb.TempDir(), "stderr"))
	if err != nil {
		d.tb.Fatal(err)
	}
	defer file.Close()
	usual := os.Stderr
	os.Stderr = file
	failure = rescue(d.desk.AtRisk())
	os.Stderr = usual
	data, err := os.ReadFile(file.Name())
	if err != nil {
		d.tb.Fatal(err)
	}
	return string(data), failure
}

// withUnsavedWork has edited a file that is not UTF-8, and made a move in practice.
func withUnsavedWork(t *testing.T) driver {
	return openFile(t, "S -> '\xe9'\r\n").keys("e end |'b' esc p").write("S -> . b 0 0").keys("enter")
}

func TestUnsavedEditsAndMovesAreRescuedToNewFilesThatAreNamed(t *testing.T) {
	d, folder := withUnsavedWork(t), t.TempDir()
	useTemporaryFolder(t, folder)
	printed, err := d.rescued()
	edits, _ := filepath.Glob(filepath.Join(folder, "chartwalk-*.cfg"))
	moves, _ := filepath.Glob(filepath.Join(folder, "chartwalk-*.chart"))
	if err != nil || len(edits) != 1 || len(moves) != 1 {
		t.Fatalf("the files are %q and %q, and the error is %v", edits, moves, err)
	}
	want := "Your unsaved edits are in " + edits[0] + "\nYour unsaved moves are in " + moves[0] + "\n"
	if printed != want {
		t.Errorf("printed %q, want %q", printed, want)
	}
	wantFile(t, edits[0], "S -> 'é'|'b'\n")
	wantFile(t, "g.cfg", "S -> '\xe9'\r\n")
	open(t, Options{Grammar: edits[0], Sentence: new("b"), Resume: moves[0]}).shows("1 item", "S → • b")

	// A second rescue leaves the first as it is.
	if _, err := openFile(t, "S -> 'a'").keys("e #").rescued(); err != nil {
		t.Fatal(err)
	}
	wantFile(t, edits[0], "S -> 'é'|'b'\n")
}

func TestWorkThatCannotBeRescuedToAFileIsInTheError(t *testing.T) {
	d := withUnsavedWork(t)
	useTemporaryFolder(t, filepath.Join(t.TempDir(), "missing"))
	printed, err := d.rescued()
	for _, want := range []string{"could not keep your unsaved edits", "S -> 'é'|'b'\n", "S → • b [0,0]"} {
		if printed != "" || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("printed %q, and %q is not in: %v", printed, want, err)
		}
	}
}

func TestOnlyWorkThatWasNeitherSavedNorDiscardedIsRescued(t *testing.T) {
	for keys, want := range map[string]int{
		"ctrl+c ctrl+c":         2,
		"q d ctrl+c":            1,
		"q d d":                 0,
		"q s enter s":           0,
		"? ctrl+c d":            1,
		"ctrl+s ctrl+c ctrl+c":  2,
		"esc d ctrl+s ctrl+c":   0,
		"esc d e ctrl+c ctrl+c": 1,
	} {
		d := withUnsavedWork(t).keys(keys)
		useTemporaryFolder(t, t.TempDir())
		printed, err := d.rescued()
		if !d.hasQuit() || err != nil || strings.Count(printed, "Your unsaved") != want {
			t.Errorf("%s: quitting is %v, with %q and the error %v", keys, d.hasQuit(), printed, err)
		}
	}
}

func TestASignalEndsTheProgramUnlessItIsCtrlCInAnOutsideEditor(t *testing.T) {
	for _, test := range []struct {
		keys   string
		signal os.Signal
		ends   bool
	}{
		{"", os.Interrupt, true},
		{"", syscall.SIGTERM, true},
		{"E", os.Interrupt, false},
		{"E", syscall.SIGHUP, true},
	} {
		synctest.Test(t, func(t *testing.T) {
			d := openFile(t, "S -> 'a'").keys(test.keys)
			ctx, stop := context.WithCancel(t.Context())
			defer stop()
			signals := make(chan os.Signal)
			go d.stopAtSignal(ctx, stop, signals)
			signals <- test.signal
			synctest.Wait()
			if ended := ctx.Err() != nil; ended != test.ends {
				t.Errorf("after %q and %v, ending is %v", test.keys, test.signal, ended)
			}
		})
	}
}
