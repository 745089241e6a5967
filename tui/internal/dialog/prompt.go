package dialog

import (
	"errors"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/draw/screen"
)

// prompt is a dialog that asks for a line of text. It stays open while the answer is refused.
type prompt struct {
	title, help string
	input       textinput.Model
	submit      func(typed string) error
	err         error
	cancel      func() // if set, Esc does this instead of only closing
}

func newPrompt(title, help, initial string, submit func(string) error) *prompt {
	p := &prompt{title: title, help: help, input: textinput.New(), submit: submit}
	p.input.Cursor.SetMode(cursor.CursorStatic)
	p.input.KeyMap.Paste.SetEnabled(false) // The terminal pastes; this would run a clipboard program.
	p.input.Focus()
	p.set(initial)
	return p
}

// newPathPrompt asks for the name of a file to write.
func newPathPrompt(title, help, initial string, submit func(path string) error) *prompt {
	return newPrompt(title, help, initial, func(typed string) error {
		path := expandHome(strings.TrimSpace(typed))
		if path == "" {
			return errors.New("type a name for the file")
		}
		return submit(path)
	})
}

func (p *prompt) set(typed string) {
	p.input.SetValue(typed)
	p.input.CursorEnd()
}

func (p *prompt) hints() []hint { return hints("Enter", "go", "Ctrl-U", "clear", "Esc", "cancel") }

func (p *prompt) key(m *model, msg tea.KeyMsg) {
	switch p.err = nil; msg.Type {
	case tea.KeyEsc:
		if m.dialog = nil; p.cancel != nil {
			p.cancel()
		}
	case tea.KeyEnter:
		p.accept(m, p.input.Value())
	default:
		p.input, _ = p.input.Update(msg)
	}
}

func (p *prompt) accept(m *model, typed string) {
	open := m.dialog
	m.dialog = nil
	if p.err = p.submit(typed); p.err != nil {
		m.dialog = open
	}
}

func (p *prompt) draw(m *model, body screen.Area) { p.drawWithRoom(m, body, 0) }

// drawWithRoom returns the box, and the lines left inside it for a list.
func (p *prompt) drawWithRoom(m *model, body screen.Area, lines int) (box, list screen.Area) {
	const helpLines = 2
	box = m.raise(body, 3+helpLines+lines)
	a := box.Box(p.title).Inset(1)
	a.Put(0, 0, screen.Accent, "›")
	drawTyping(a.Sub(2, 0, a.W-2, 1), []rune(p.input.Value()), p.input.Position(), screen.Strong)
	if help := a.Sub(0, 1, a.W, helpLines); p.err != nil {
		help.Paragraph(0, screen.Bad, screen.Bad, sentenceCase(p.err.Error()))
	} else {
		help.Paragraph(0, screen.Faint, screen.Faint, p.help)
	}
	return box, a.Sub(0, 1+helpLines, a.W, a.H-1-helpLines)
}

// drawTyping draws a line with a cursor, scrolled so that the cursor shows. The
// bubbles only hold the text: drawing it here keeps it in the theme, and harmless.
func drawTyping(a screen.Area, line []rune, at int, role screen.Role) {
	at = min(at, len(line))
	first := max(0, at-a.W)
	for first < at && a.Width(string(line[first:at])) > a.W-3 {
		first++
	}
	a.Put(0, 0, role, string(line[first:min(len(line), at+2*a.W)]))
	under := " "
	if at < len(line) {
		under = string(line[at])
	}
	if a.Put(a.Width(string(line[first:at])), 0, role|screen.Reversed, under); first > 0 {
		a.Put(0, 0, screen.Faint, "…")
	}
}
