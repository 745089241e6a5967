//go:build unix

package input

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"testing"
)

func TestAReadHandsOverWholeKeysAndNoBytes(t *testing.T) {
	// The buffer of a read ends in the middle of this arrow.
	cut := pasteBegins + string(make([]byte, 4096-len(pasteBegins+pasteEnds)-1)) + pasteEnds + "\x1b[A"
	for sent, want := range map[string]string{"q": "q", "\x1b": "esc", cut: "up"} {
		terminal, keyboard, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		if _, err := keyboard.WriteString(sent); err != nil {
			t.Fatal(err)
		}
		var got Burst
		reader := &decoding{File: terminal, send: func(burst Burst) { got = append(got, burst...) }}
		n, err := reader.Read(make([]byte, 256))
		if n != 0 || err != nil || !slices.Contains(names(got), want) {
			t.Errorf("%s: read %d bytes and %d keys, with the error %v", want, n, len(got), err)
		}
		terminal.Close()
		keyboard.Close()
	}
}

func TestAReadEndsWithTheTerminal(t *testing.T) {
	terminal, err := os.Open(os.DevNull)
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	reader := &decoding{File: terminal, send: func(Burst) {}}
	reader.decoder.Feed([]byte("\x1b["))
	if _, err := reader.Read(nil); !errors.Is(err, io.EOF) {
		t.Errorf("got %v", err)
	}
}

// The test runs itself as a child process, which is started as a shell would start it, or is not.
func TestOnlyAShellsJobCanBeSuspended(t *testing.T) {
	const variable = "CHARTWALK_TEST_CHILD"
	if role := os.Getenv(variable); role != "" {
		if role == "job that ignores Ctrl-Z" {
			signal.Ignore(syscall.SIGTSTP)
		}
		fmt.Println(CanSuspend())
		return
	}
	for _, test := range []struct {
		role    string
		process syscall.SysProcAttr
		want    string
	}{
		{"job", syscall.SysProcAttr{Setpgid: true}, "true"},
		{"job that ignores Ctrl-Z", syscall.SysProcAttr{Setpgid: true}, "false"},
		{"leader of a session", syscall.SysProcAttr{Setsid: true}, "false"},
	} {
		child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), variable+"="+test.role, "GORACE=atexit_sleep_ms=0")
		child.SysProcAttr = &test.process
		output, err := child.Output()
		if err != nil || !strings.HasPrefix(string(output), test.want) {
			t.Errorf("a %s says %q, with the error %v", test.role, output, err)
		}
	}
}
