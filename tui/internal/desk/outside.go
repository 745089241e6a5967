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

// editOutside hands the grammar to the user's editor. Text that is not in a file
// of its own goes by way of a copy, and comes back as unsaved edits.
func (m *model) editOutside() {
	path, copied := m.doc.path, m.doc.path == "" || m.doc.disk == nil || m.doc.unsaved()
	if copied {
		var err error
		if path, err = m.doc.writeCopy(); err != nil {
			m.complain(err)
			return
		}
	}
	m.player.pause()
	m.do(tea.ExecProcess(editorCommand(path), func(err error) tea.Msg {
		return news(func(m *model) {
			m.do(tea.EnableMouseCellMotion)
			if copied {
				m.takeCopy(path)
			} else {
				m.reload()
			}
			if err != nil {
				m.warn(fmt.Sprintf("The editor failed (%v). Set $VISUAL or $EDITOR, or press e to edit here.", err))
			}
		})
	}))
}

func (m *model) takeCopy(path string) {
	data, err := textfile.Read(path)
	content := ""
	if err == nil {
		content, _, err = textfile.Decode(data)
	}
	if err != nil {
		m.warn(fmt.Sprintf("Your edits could not be read back (%v). They are in %s.", err, path))
		return
	}
	_ = os.Remove(path) // A leftover copy does no harm.
	if content != m.doc.text {
		m.setText(content)
		m.say("Your edits are in use, but not saved. Press Ctrl-S to save them.")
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
