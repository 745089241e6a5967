package dialog

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textarea"
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
)

const (
	// The textarea drops lines past 10,000, and slows down well before a megabyte.
	maxEditorLines, maxEditorBytes = 9000, 500_000
	// tabMark stands for a tab, which the textarea would turn into spaces.
	tabMark = "⇥"
	maxUndo = 500
)

// editor edits the document's text. It outlives its dialog, so undo still works after a look at the run.
type editor struct {
	area       textarea.Model
	undo, redo []snapshot
	inWord     bool // the last key typed a letter, which the next joins for undo
	top        int  // the first line on screen
}

type snapshot struct {
	text        string
	row, column int
}

// fitsEditor says why the textarea would not give some text back unchanged, if it would not.
func fitsEditor(content string) error {
	if len(content) > maxEditorBytes || strings.Count(content, "\n") >= maxEditorLines {
		return errors.New("is too big for this editor")
	}
	if strings.Contains(content, tabMark) || strings.ContainsFunc(content, func(r rune) bool {
		return r == unicode.ReplacementChar || unicode.IsControl(r) && r != '\n' && r != '\t'
	}) {
		return errors.New("has characters that this editor would drop")
	}
	return nil
}

func (m *model) openEditor() {
	if m.editor == nil {
		err := fitsEditor(m.doc.text)
		if err == nil && !m.doc.survivesSaving() {
			err = errors.New("mixes line endings or encodings, which this editor would change")
		}
		if err != nil {
			m.warn(fmt.Sprintf("%s %v. Press E to open it in $EDITOR.", m.doc.title(), err))
			return
		}
		m.editor = newEditor(m.doc.text)
		m.editor.moveTo(m.grammar.Rules()[0].Line-1, 0)
	}
	m.tour.leave()
	m.player.pause()
	m.goToEnd()
	m.dialog = m.editor
}

func (m *model) editing() bool { return m.editor != nil && m.dialog == dialog(m.editor) }

func newEditor(content string) *editor {
	e := &editor{area: textarea.New()}
	e.area.MaxHeight, e.area.MaxWidth, e.area.CharLimit = maxEditorLines+1, 0, 0
	e.area.SetWidth(maxEditorBytes) // so that it never wraps
	e.area.Cursor.SetMode(cursor.CursorStatic)
	e.area.KeyMap.Paste.SetEnabled(false)
	e.area.Focus()
	e.restore(snapshot{text: content})
	return e
}

func (e *editor) text() string { return strings.ReplaceAll(e.area.Value(), tabMark, "\t") }

func (e *editor) column() int {
	info := e.area.LineInfo()
	return info.StartColumn + info.ColumnOffset
}

func (e *editor) snapshot() snapshot { return snapshot{e.text(), e.area.Line(), e.column()} }

func (e *editor) restore(s snapshot) {
	e.area.SetValue(strings.ReplaceAll(s.text, "\t", tabMark))
	e.moveTo(s.row, s.column)
}

func (e *editor) moveTo(row, column int) {
	row = min(max(row, 0), e.area.LineCount()-1)
	for e.area.Line() > row {
		e.area.CursorUp()
	}
	for range row - e.area.Line() {
		e.area.CursorDown()
	}
	e.area.SetCursor(column)
}

func (e *editor) remember(s snapshot) {
	e.undo, e.redo = append(e.undo[max(0, len(e.undo)-maxUndo):], s), nil
}

func (e *editor) replace(content string) {
	before := e.snapshot()
	e.remember(before)
	e.restore(snapshot{content, before.row, before.column})
}

func (e *editor) hints() []hint {
	return hints("Ctrl-S", "save", "Ctrl-Z", "undo", "Ctrl-Y", "redo", "Ctrl-G", "go to error", "Esc", "back to the run")
}

func (e *editor) key(m *model, msg tea.KeyMsg) {
	const page = 10
	inWord := e.inWord
	switch e.inWord = false; msg.Type {
	case tea.KeyEsc:
		m.dialog = nil
	case tea.KeyCtrlS:
		m.save(m.wayBack(), m.wayBack())
	case tea.KeyCtrlZ:
		e.travel(&e.undo, &e.redo)
	case tea.KeyCtrlY:
		e.travel(&e.redo, &e.undo)
	case tea.KeyCtrlG:
		if problems := m.problems(); len(problems) > 0 {
			e.moveTo(problems[0].Line-1, problems[0].Column-1)
		}
	case tea.KeyPgUp:
		e.moveTo(e.area.Line()-page, 0)
	case tea.KeyPgDown:
		e.moveTo(e.area.Line()+page, 0)
	default:
		e.edit(m, msg, inWord)
	}
	if content := e.text(); content != m.doc.text {
		m.doc.text = content
		m.reread()
	}
}

// travel moves one snapshot along the history.
func (e *editor) travel(from, to *[]snapshot) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, e.snapshot())
		e.restore((*from)[last])
		*from = (*from)[:last]
	}
}

func (e *editor) edit(m *model, msg tea.KeyMsg, inWord bool) {
	before := e.snapshot()
	if msg.Type == tea.KeyTab {
		msg = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'\t'}}
	}
	added := textfile.UnixLines(string(msg.Runes))
	switch msg.Type {
	case tea.KeyEnter:
		added = "\n"
	case tea.KeyRunes:
		msg.Runes = []rune(strings.ReplaceAll(added, "\t", tabMark))
	}
	if len(before.text)+len(added) > maxEditorBytes || e.area.LineCount()+strings.Count(added, "\n") > maxEditorLines {
		m.warn(fmt.Sprintf("That would pass this editor's limit of %s lines or %s bytes. Press Esc and then E to go on in $EDITOR.", text.Number(maxEditorLines), text.Number(maxEditorBytes)))
		return
	}
	if e.area, _ = e.area.Update(msg); e.text() == before.text {
		return
	}
	if e.inWord = len(msg.Runes) == 1 && msg.Runes[0] != ' '; !inWord || !e.inWord {
		e.remember(before)
	}
}
