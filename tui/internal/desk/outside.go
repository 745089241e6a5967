package desk

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/textfile"
)

// EditOutside hands the grammar to the user's editor. Text that is not in a file
// of its own goes by way of a copy, and comes back as unsaved edits.
func EditOutside() Request { return request((*Desk).editOutside) }

func (d *Desk) editOutside() {
	path, copied := d.Document.Path, d.Document.Path == "" || d.Document.disk == nil || d.Document.Unsaved()
	if copied {
		var err error
		if path, err = d.Document.work().WriteCopy(); err != nil {
			d.complain(err)
			return
		}
	}
	d.pause()
	editor := editorCommand(path)
	editor.Stdin, d.outside = d.Terminal, true
	d.command(tea.ExecProcess(editor, func(err error) tea.Msg {
		return request(func(d *Desk) {
			d.outside = false
			d.command(tea.EnableMouseCellMotion)
			if copied {
				d.takeCopy(path)
			} else {
				d.reload()
			}
			if err != nil {
				d.warn(fmt.Sprintf("The editor failed (%v). Set $VISUAL or $EDITOR, or press e to edit here.", err))
			}
		})
	}))
}

func (d *Desk) takeCopy(path string) {
	data, err := textfile.Read(path)
	content := ""
	if err == nil {
		content, _, err = textfile.Decode(data)
	}
	if err != nil {
		d.warn(fmt.Sprintf("Your edits could not be read back (%v). They are in %s.", err, path))
		return
	}
	_ = os.Remove(path) // A leftover copy does no harm.
	if content != d.Document.Text {
		d.setText(content)
		d.say("Your edits are in use, but not saved. Press Ctrl-S to save them.")
	}
}

// editorCommand lets the shell read $VISUAL or $EDITOR, which may hold arguments and quotes.
func editorCommand(path string) *exec.Cmd {
	editor := cmp.Or(strings.TrimSpace(os.Getenv("VISUAL")), strings.TrimSpace(os.Getenv("EDITOR")))
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute // which cannot be taken for a flag
	}
	if _, err := exec.LookPath(editor); err == nil {
		return exec.Command(editor, path)
	}
	if runtime.GOOS == "windows" {
		words := strings.Fields(cmp.Or(editor, "notepad"))
		return exec.Command(words[0], append(words[1:], path)...)
	}
	return exec.Command("sh", "-c", cmp.Or(editor, "vi")+` "$1"`, "sh", path)
}
