package textfile

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestLinesReadsAnyEncodingAndLineEnd(t *testing.T) {
	for _, data := range []string{"a\né", "\ufeffa\r\né\r\n", "a\r\xe9\r", "\xff\xfea\x00\r\x00\n\x00\xe9\x00", "\x00a\x00\n\x00\xe9"} {
		var got []string
		for line, err := range Lines(strings.NewReader(data)) {
			if got = append(got, line); err != nil {
				t.Fatal(err)
			}
		}
		if !slices.Equal(got, []string{"a", "é"}) {
			t.Errorf("%q: got %q", data, got)
		}
	}
}

func TestWriteKeepsTheLinkAndThePermissions(t *testing.T) {
	folder := t.TempDir()
	target, link := filepath.Join(folder, "target"), filepath.Join(folder, "link")
	if err := errors.Join(os.WriteFile(target, []byte("old"), 0o600), os.Symlink(target, link)); err != nil {
		t.Skip(err)
	}
	if err := Write(link, []byte("new")); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(target)
	if info, _ := os.Stat(target); string(data) != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("got %q with mode %v", data, info.Mode())
	}
}

func TestReadStopsAtTheLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, MaxSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := Read(path); !errors.Is(err, ErrTooBig) {
		t.Errorf("got %v", err)
	}
}
