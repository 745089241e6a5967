package input

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
)

// Line is a field of one line.
type Line struct{ field textinput.Model }

// NewLine returns a field with the cursor after its text.
func NewLine(text string) *Line {
	l := &Line{textinput.New()}
	l.field.Cursor.SetMode(cursor.CursorStatic)
	l.field.KeyMap.Paste.SetEnabled(false) // The terminal pastes; this would run a clipboard program.
	l.field.Focus()
	l.Set(text)
	return l
}

// Set replaces the text, and puts the cursor after it.
func (l *Line) Set(text string) {
	l.field.SetValue(text)
	l.field.CursorEnd()
}

// Text returns what has been typed.
func (l *Line) Text() string { return l.field.Value() }

// Column returns how many runes stand before the cursor.
func (l *Line) Column() int { return l.field.Position() }

// Key edits the text.
func (l *Line) Key(msg tea.KeyMsg) { l.field, _ = l.field.Update(msg) }
