package grammars_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
)

func TestAFileComesBeforeTheBuiltinOfItsNameButAFolderDoesNot(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.WriteFile("cycle", []byte("S -> a"), 0o600), os.Mkdir("empty", 0o700)); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]bool{"cycle": false, "empty": true, "fragment": true} {
		if data, builtin, err := grammars.Source(name); err != nil || builtin != want || len(data) == 0 {
			t.Errorf("%s: got %q, built in %v, and %v", name, data, builtin, err)
		}
	}
}

func TestAMissingGrammarGetsASuggestion(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("mine.cfg", []byte("S -> a"), 0o600); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"mien.cfg": `did you mean "mine.cfg"?`,
		"fragmnet": `no built-in grammar of that name; the nearest is "fragment"`,
		"zzz":      "no built-in grammar of that name (chartwalk grammars lists them)",
	} {
		if _, err := grammars.Load(name, grammars.Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}

func TestAnUnknownNotationIsRefused(t *testing.T) {
	_, err := read("S -> a", grammars.Options{Notation: "abnf"})
	if !strings.Contains(fmt.Sprint(err), `no notation is called "abnf"`) {
		t.Errorf("got %v", err)
	}
}

func TestTheLimitOnAFilesSize(t *testing.T) {
	// The unknown encoding spares reading the bytes once their size has passed.
	data, options := make([]byte, textfile.MaxSize+1), grammars.Options{Encoding: "none"}
	if _, err := grammars.Read("g", data, options); !errors.Is(err, textfile.ErrTooBig) {
		t.Errorf("past the limit: got %v", err)
	}
	if _, err := grammars.Read("g", data[1:], options); err == nil || errors.Is(err, textfile.ErrTooBig) {
		t.Errorf("at the limit: got %v", err)
	}
}

func TestAGuessedEncodingIsNamedWhereItMatters(t *testing.T) {
	for data, want := range map[string]bool{
		"S -> 'caf\xe9'":      true,
		"S -> 'caf\xe9":       true, // in the error
		"S \xa1\xfa 'a'":      true, // the arrow of GBK
		"S -> 'a' # caf\xe9 ": false,
		"S → 'café'":          false,
		"S → 'café":           false,
	} {
		g, err := read(data, grammars.Options{})
		said := fmt.Sprint(err)
		if err == nil {
			said = fmt.Sprint(g.Notes())
		}
		named := strings.Contains(said, "--encoding")
		if named != want || strings.Contains(said, "()") || !want && err == nil && len(g.Notes()) > 0 {
			t.Errorf("%q: got %s", data, said)
		}
	}
}
