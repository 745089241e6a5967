// Package golden compares text with the answers that are kept in testdata.
// With -update it rewrites those answers instead, to be read in the diff.
//
// It imports nothing of the product, so that the tests of every floor can use it.
package golden

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

var update = flag.Bool("update", false, "rewrite the answers in testdata")

// arrow is the line that stands between a case's input and its answer.
const arrow = "==>\n"

// File checks that a file holds exactly got.
func File(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		write(t, path, []byte(got))
		return
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if got != string(want) {
		t.Errorf("%s differs; if that is meant, run the test with -update. Got:\n%s", path, got)
	}
}

// Cases runs each case of a txtar file as a subtest. A case is written:
//
//	-- what it shows --
//	the input, which answer is given with its last newline
//	==>
//	what answer must return, but for newlines at its end
func Cases(t *testing.T, path string, answer func(t *testing.T, input string) string) {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if len(archive.Files) == 0 {
		t.Fatalf("%s has no cases", path)
	}
	for i, file := range archive.Files {
		t.Run(file.Name, func(t *testing.T) {
			input, want := split(string(file.Data))
			got := strings.TrimRight(answer(t, input), "\n")
			if *update {
				archive.Files[i].Data = []byte(input + arrow + got + "\n\n")
				return
			}
			if got != want {
				t.Errorf("%s\n%s\ngot:\n%s\n\nwant:\n%s", path, input, got, want)
			}
		})
	}
	if *update {
		write(t, path, txtar.Format(archive))
	}
}

// split cuts a case at its arrow. A new case has none until -update adds it.
func split(body string) (input, want string) {
	input, want, found := strings.Cut("\n"+body, "\n"+arrow)
	if !found {
		input = strings.TrimRight(input, "\n")
	}
	return strings.TrimPrefix(input+"\n", "\n"), strings.TrimRight(want, "\n")
}

func write(t *testing.T, path string, data []byte) {
	t.Helper()
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
}
