package cli

import (
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"chartwalk/internal/dev/golden"
)

// TestMain puts this binary on the PATH as chartwalk, for the tests that need a process.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"chartwalk": func() { os.Exit(Main()) }})
}

type outcome struct {
	stdout, stderr string
	status         int
}

// process guards the arguments, the streams and the working folder, which a run takes over.
var process sync.Mutex

// run calls Main in a folder, at a fraction of the cost of starting a process.
// The arguments may end with "< FILE" for standard input.
func run(t tester, folder string, args ...string) outcome {
	process.Lock()
	defer process.Unlock()
	home, err := os.Getwd()
	must(t, err)
	must(t, os.Chdir(folder))
	defer func() { must(t, os.Chdir(home)) }()

	input := os.DevNull
	if n := len(args); n >= 2 && args[n-2] == "<" {
		input, args = args[n-1], args[:n-2]
	}
	stdin, err := os.Open(input)
	must(t, err)
	defer stdin.Close()
	defer replace(&os.Stdin, stdin)()
	defer replace(&os.Args, append([]string{"chartwalk"}, args...))()

	var o outcome
	o.stdout = capture(t, &os.Stdout, func() {
		o.stderr = capture(t, &os.Stderr, func() { o.status = Main() })
	})
	return o
}

func replace[T any](variable *T, value T) (undo func()) {
	old := *variable
	*variable = value
	return func() { *variable = old }
}

// capture returns what some work writes to a stream.
func capture(t tester, stream **os.File, work func()) string {
	reader, writer, err := os.Pipe()
	must(t, err)
	defer reader.Close()
	defer replace(stream, writer)()
	written := make(chan string, 1)
	go func() {
		data, _ := io.ReadAll(reader) // What is lost shows in the answer.
		written <- string(data)
	}()
	work()
	must(t, writer.Close())
	return <-written
}

// tester is a test, or a script.
type tester interface{ Fatal(args ...any) }

func must(t tester, err error) {
	if err != nil {
		t.Fatal(err)
	}
}

// TestScripts runs the scripts in testdata. In them, "exits N ARGS..." runs chartwalk and checks its status.
func TestScripts(t *testing.T) {
	scripts, err := filepath.Abs("testdata")
	must(t, err)
	testscript.Run(t, testscript.Params{
		Dir: scripts,
		Setup: func(env *testscript.Env) error {
			env.Setenv("ESC", "\x1b")
			env.Values["tester"] = env.T()
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				o := run(ts.Value("tester").(tester), ts.MkAbs("."), args[1:]...)
				fmt.Fprint(ts.Stdout(), o.stdout)
				fmt.Fprint(ts.Stderr(), o.stderr)
				if strconv.Itoa(o.status) != args[0] {
					ts.Fatalf("exit status %d, want %s", o.status, args[0])
				}
			},
		},
	})
}

// TestTranscripts compares all that a command prints. A case is the command's arguments, and then
// any files, each under a line "> NAME". In its answer, lines on standard error begin with "!".
func TestTranscripts(t *testing.T) { golden.Tables(t, "testdata/transcripts", transcribe) }

func transcribe(t *testing.T, input string) string {
	folder := t.TempDir()
	parts := strings.Split(input, "\n> ")
	for _, file := range parts[1:] {
		name, content, _ := strings.Cut(file, "\n")
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644))
	}
	command := csv.NewReader(strings.NewReader(parts[0]))
	command.Comma = ' '
	args, err := command.Read()
	must(t, err)

	o := run(t, folder, args...)
	answer := o.stdout
	for line := range strings.Lines(o.stderr) {
		answer += "! " + line
	}
	return fmt.Sprint(answer, "exit status ", o.status)
}
