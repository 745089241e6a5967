package input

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
	maxLines, maxBytes = 9000, 500_000
	// tabMark stands for a tab, which the textarea would turn into spaces.
	tabMark = "⇥"
	maxUndo = 500
)

// ErrFull is returned for a key that would make a Page too big.
var ErrFull = fmt.Errorf("that would pass this editor's limit of %s lines or %s bytes", text.Number(maxLines), text.Number(maxBytes))

// Page is a field of many lines, with undo.
type Page struct {
	area       textarea.Model
	undo, redo []snapshot
	inWord     bool // the last key typed a letter, which the next joins for undo
}

type snapshot struct {
	text        string
	row, column int
}

// Fits says why a Page would not give some text back unchanged, if it would not.
func Fits(content string) error {
	if len(content) > maxBytes || strings.Count(content, "\n") >= maxLines {
		return errors.New("is too big for this editor")
	}
	if strings.Contains(content, tabMark) || strings.ContainsFunc(content, func(r rune) bool {
		return r == unicode.ReplacementChar || unicode.IsControl(r) && r != '\n' && r != '\t'
	}) {
		return errors.New("has characters that this editor would drop")
	}
	return nil
}

// NewPage returns a field for some text that Fits.
func NewPage(content string) *Page {
	p := &Page{area: textarea.New()}
	p.area.MaxHeight, p.area.MaxWidth, p.area.CharLimit = maxLines+1, 0, 0
	p.area.SetWidth(maxBytes) // so that it never wraps
	p.area.Cursor.SetMode(cursor.CursorStatic)
	p.area.KeyMap.Paste.SetEnabled(false)
	p.area.Focus()
	p.restore(snapshot{text: content})
	return p
}

// Text returns the whole text.
func (p *Page) Text() string { return strings.ReplaceAll(p.area.Value(), tabMark, "\t") }

// Lines returns the text as it is shown.
func (p *Page) Lines() []string { return strings.Split(p.area.Value(), "\n") }

// Cursor returns the cursor's line, and how many runes of it stand before the cursor.
func (p *Page) Cursor() (row, column int) {
	info := p.area.LineInfo()
	return p.area.Line(), info.StartColumn + info.ColumnOffset
}

// MoveTo puts the cursor as near to a place as it can go.
func (p *Page) MoveTo(row, column int) {
	row = min(max(row, 0), p.area.LineCount()-1)
	for p.area.Line() > row {
		p.area.CursorUp()
	}
	for range row - p.area.Line() {
		p.area.CursorDown()
	}
	p.area.SetCursor(column)
}

// Replace changes the whole text in a way that can be undone.
func (p *Page) Replace(content string) {
	before := p.snapshot()
	p.remember(before)
	p.restore(snapshot{content, before.row, before.column})
}

// Key edits the text or moves the cursor.
func (p *Page) Key(msg tea.KeyMsg) error {
	const page = 10
	inWord := p.inWord
	switch p.inWord = false; msg.Type {
	case tea.KeyCtrlZ:
		p.travel(&p.undo, &p.redo)
	case tea.KeyCtrlY:
		p.travel(&p.redo, &p.undo)
	case tea.KeyPgUp:
		p.MoveTo(p.area.Line()-page, 0)
	case tea.KeyPgDown:
		p.MoveTo(p.area.Line()+page, 0)
	default:
		return p.edit(msg, inWord)
	}
	return nil
}

// EndWord makes the next letter begin a new step of undo.
func (p *Page) EndWord() { p.inWord = false }

func (p *Page) snapshot() snapshot {
	row, column := p.Cursor()
	return snapshot{p.Text(), row, column}
}

func (p *Page) restore(s snapshot) {
	p.area.SetValue(strings.ReplaceAll(s.text, "\t", tabMark))
	p.MoveTo(s.row, s.column)
}

func (p *Page) remember(s snapshot) {
	p.undo, p.redo = append(p.undo[max(0, len(p.undo)-maxUndo):], s), nil
}

// travel moves one snapshot along the history.
func (p *Page) travel(from, to *[]snapshot) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, p.snapshot())
		p.restore((*from)[last])
		*from = (*from)[:last]
	}
}

func (p *Page) edit(msg tea.KeyMsg, inWord bool) error {
	before := p.snapshot()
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
	if len(before.text)+len(added) > maxBytes || p.area.LineCount()+strings.Count(added, "\n") > maxLines {
		return ErrFull
	}
	if p.area, _ = p.area.Update(msg); p.Text() == before.text {
		return nil
	}
	if p.inWord = len(msg.Runes) == 1 && msg.Runes[0] != ' '; !inWord || !p.inWord {
		p.remember(before)
	}
	return nil
}
