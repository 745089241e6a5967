//go:build unix

package desk

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/trace"
)

const (
	original = "S -> 'a'\n"
	changed  = "S -> 'b'\n"
	broken   = "S -> 'b\n"
)

// useEditor makes $EDITOR a shell script, and returns its path. Temporary files go to a folder of their own.
func useEditor(t *testing.T, script string) (path string) {
	path = filepath.Join(t.TempDir(), "my editor")
	must(t, os.WriteFile(path, []byte("#!/bin/sh\n"+script+"\n"), 0o755))
	t.Setenv("EDITOR", path)
	t.Setenv("VISUAL", "")
	t.Setenv("TMPDIR", t.TempDir())
	return path
}

// writes returns a script that saves some text.
func writes(text string) string { return `printf %s "` + text + `" > "$1"` }

func copies(t *testing.T) []string {
	paths, err := filepath.Glob(filepath.Join(os.TempDir(), "*"))
	must(t, err)
	return paths
}

// errand is a program that runs one command, and ends with the request that comes of it.
type errand struct {
	command tea.Cmd
	answer  Request
}

func (e *errand) Init() tea.Cmd { return e.command }

func (e *errand) View() string { return "" }

func (e *errand) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if answer, ok := msg.(Request); ok {
		e.answer = answer
		return e, tea.Quit
	}
	return e, nil
}

// goToEditor goes to the editor and back. Only Bubble Tea can run the command that starts it.
func (d *driver) goToEditor() {
	d.waiting = nil
	d.send(EditOutside())
	if len(d.waiting) != 1 {
		d.t.Fatalf("there are %d commands, and the notice is %q", len(d.waiting), d.Notice.Text)
	}
	expect(d.t, "being outside", d.AtRisk().Outside, true)
	e := &errand{command: d.waiting[0]}
	_, err := tea.NewProgram(e, tea.WithInput(strings.NewReader("")), tea.WithOutput(io.Discard),
		tea.WithoutRenderer(), tea.WithoutSignalHandler()).Run()
	must(d.t, err)
	d.send(e.answer)
	expect(d.t, "being outside afterwards", d.AtRisk().Outside, false)
}

var (
	reloaded = Notice{Text: "Reloaded g.cfg."}
	inUse    = Notice{Text: "Your edits are in use, but not saved. Press Ctrl-S to save them."}
	failed   = Notice{"The editor failed (exit status 3). Set $VISUAL or $EDITOR, or press e to edit here.", Bad}
)

// The sentence is "b", which only the changed grammar accepts.
var roundTrips = []struct {
	name, script          string
	text                  string
	withFile, withoutFile Notice
}{
	{"a change", writes(changed), changed, reloaded, inUse},
	{"a change saved by renaming", `echo "S -> 'b'" > "$1~"; mv "$1~" "$1"`, changed, reloaded, inUse},
	{"no change", "exit 0", original, Notice{}, Notice{}},
	{"the same text saved again", writes(original), original, Notice{}, Notice{}},
	{"a failure", "exit 3", original, failed, failed},
	{"a broken grammar", writes(broken), broken, Notice{}, inUse},
}

func (d *driver) expectText(text string) {
	d.t.Helper()
	expect(d.t, "the text", d.Document.Text, text)
	expect(d.t, "having a problem", d.Document.Problem != nil, text == broken)
	expect(d.t, "being accepted", d.Run.Outcome() == trace.Accepted, text == changed)
	expect(d.t, "the number of copies left", len(copies(d.t)), 0)
}

func TestAnOutsideEditorWorksOnTheFileItself(t *testing.T) {
	for _, test := range roundTrips {
		t.Run(test.name, func(t *testing.T) {
			d := openFile(t, original)
			useEditor(t, test.script)
			d.goToEditor()
			d.expectText(test.text)
			expect(t, "the notice", d.Notice, test.withFile)
			expect(t, "the file", readFile(t, "g.cfg"), test.text)
			expect(t, "being unsaved", d.Document.Unsaved(), false)
		})
	}
}

func TestAGrammarWithoutAFileComesBackFromAnOutsideEditorAsUnsavedEdits(t *testing.T) {
	for _, test := range roundTrips {
		t.Run(test.name, func(t *testing.T) {
			d := openRules(t, original, "b")
			useEditor(t, test.script)
			d.goToEditor()
			d.expectText(test.text)
			expect(t, "the notice", d.Notice, test.withoutFile)
			expect(t, "being unsaved", d.Document.Unsaved(), test.text != original)
		})
	}
}

func TestUnsavedEditsGoToAnOutsideEditorAndTheFileStaysAsItIs(t *testing.T) {
	d := openFile(t, original)
	d.send(SetText(changed))
	useEditor(t, `echo "# more" >> "$1"`)
	d.goToEditor()
	expect(t, "the text", d.Document.Text, changed+"# more\n")
	expect(t, "the file", readFile(t, "g.cfg"), original)
}

func TestANewGrammarIsNotWrittenToItsFileForAnOutsideEditor(t *testing.T) {
	d := openFile(t, original)
	d.send(Open(Draft("new.cfg", original)))
	useEditor(t, `echo "# more" >> "$1"`)
	d.goToEditor()
	expect(t, "the text", d.Document.Text, original+"# more\n")
	_, err := os.Stat("new.cfg")
	expect(t, "new.cfg being absent", os.IsNotExist(err), true)
}

func TestWhatAnEditorSavedBeforeItFailedIsKept(t *testing.T) {
	d := openRules(t, original, "b")
	useEditor(t, writes(changed)+"; exit 3")
	d.goToEditor()
	d.expectText(changed)
	expect(t, "the notice", d.Notice, failed)
}

func TestACopyThatCannotBeReadBackIsLeftAndNamed(t *testing.T) {
	d := openRules(t, original, "b")
	useEditor(t, `printf '\0\1\2\0' > "$1"`)
	d.goToEditor()
	left := copies(t)
	if len(left) != 1 || !strings.HasSuffix(d.Notice.Text, "They are in "+left[0]+".") {
		t.Errorf("the copies are %q, and the notice is %q", left, d.Notice.Text)
	}
	expect(t, "the text", d.Document.Text, original)
}

func TestNoEditorIsStartedIfTheCopyCannotBeWritten(t *testing.T) {
	d := openRules(t, original, "b")
	t.Setenv("TMPDIR", filepath.Join(t.TempDir(), "missing"))
	d.send(EditOutside())
	expect(t, "the number of commands", len(d.waiting), 0)
	expect(t, "the tone", d.Notice.Tone, Bad)
	expect(t, "being outside", d.AtRisk().Outside, false)
}

func TestTheEditorIsNamedByTheEnvironment(t *testing.T) {
	for _, test := range []struct{ name, visual, editor, arguments string }{
		{"a path with a space", "", "PROGRAM", ""},
		{"arguments and quotes", "", `'PROGRAM' --wait "two words"`, "--wait\ntwo words\n"},
		{"VISUAL before EDITOR", "vi -visual", "vi -editor", "-visual\n"},
		{"a blank VISUAL", " ", "vi -editor", "-editor\n"},
		{"vi if neither is set", "", "", ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			const name = "-my $grammar's.cfg" // which is neither a flag nor something for the shell
			d := openFile(t, original)
			d.send(Save(name, false, func(error) tea.Msg { return nil }))
			program := useEditor(t, `printf '%s\n' "$@" > arguments`)
			folder := filepath.Dir(program)
			must(t, os.Symlink(program, filepath.Join(folder, "vi")))
			t.Setenv("PATH", folder+":"+os.Getenv("PATH"))
			t.Setenv("VISUAL", test.visual)
			t.Setenv("EDITOR", strings.Replace(test.editor, "PROGRAM", program, 1))
			d.goToEditor()
			path, err := filepath.Abs(name)
			must(t, err)
			expect(t, "the list of arguments", readFile(t, "arguments"), test.arguments+path+"\n")
		})
	}
}

func TestAnOutsideEditorReadsFromTheTerminal(t *testing.T) {
	d := openFile(t, original)
	writeFile(t, "typed", changed)
	terminal, err := os.Open("typed")
	must(t, err)
	defer terminal.Close()
	d.Terminal = terminal
	useEditor(t, `cat > "$1"`)
	d.goToEditor()
	d.expectText(changed)
}
