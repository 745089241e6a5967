//go:build linux

package textfile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
	"testing"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func holds(t *testing.T, want string, paths ...string) {
	t.Helper()
	for _, path := range paths {
		if got, err := os.ReadFile(path); string(got) != want {
			t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
		}
	}
}

func TestWriteKeepsHardAndDanglingLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("one", []byte("old and long"), 0o644), os.Link("one", "two"), Write("one", []byte("new")))
	holds(t, "new", "one", "two")
	must(t, os.Mkdir("in", 0o755), os.Symlink("../later", "in/link"), Write("in/link", []byte("made")))
	holds(t, "made", "later", "in/link")
	if must(t, os.Symlink("round", "round")); Write("round", nil) == nil {
		t.Error("a link to itself was replaced")
	}
}

func TestWriteRespectsOwners(t *testing.T) {
	const user, other = 61001, 61002
	folder := t.TempDir()
	t.Chdir(folder)
	must(t, os.Chmod(folder, 0o777), os.WriteFile("theirs", []byte("old"), 0o644), os.WriteFile("shared", []byte("old"), 0o644), os.Chmod("shared", 0o666))
	if err := errors.Join(os.Chown("theirs", other, other), os.Chown("shared", other, other)); err != nil {
		t.Skip("only the superuser can set this up")
	}
	must(t, Write("theirs", []byte("root's")), syscall.Seteuid(user))
	refused, allowed := Write("theirs", []byte("mine")), Write("shared", []byte("mine"))
	if must(t, syscall.Seteuid(0), allowed); !errors.Is(refused, fs.ErrPermission) {
		t.Errorf("got %v", refused)
	}
	holds(t, "root's", "theirs")
	holds(t, "mine", "shared")
	for _, path := range []string{"theirs", "shared"} {
		if info, _ := os.Stat(path); info.Sys().(*syscall.Stat_t).Uid != other || info.Sys().(*syscall.Stat_t).Gid != other {
			t.Errorf("%s has changed hands", path)
		}
	}
}

func TestAWriteThatRunsOutOfRoomKeepsTheOldText(t *testing.T) {
	const room = 1 << 20
	t.Chdir(t.TempDir())
	var usual syscall.Rlimit
	must(t, os.WriteFile("alone", []byte("old"), 0o644), os.WriteFile("linked", []byte("old"), 0o644), os.Link("linked", "link"), syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: room, Max: usual.Max}))
	defer func() { must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual)) }()
	for _, path := range []string{"alone", "linked"} {
		if err := Write(path, make([]byte, 2*room)); !errors.Is(err, syscall.EFBIG) {
			t.Errorf("%s: got %v", path, err)
		}
		holds(t, "old", path)
	}
	if left, _ := os.ReadDir("."); len(left) != 3 {
		t.Errorf("left behind: %v", left)
	}
}
