package dialog

import (
	"errors"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// Editor edits the document's text. It is kept when it closes, so undo still works after a look at the run.
type Editor struct {
	page   *input.Field
	serial int    // of its document
	text   string // that document's, as last seen
	top    int    // the first line on screen
}

// NewEditor returns an editor, or why the document would not survive one.
func NewEditor(s view.Scene) (*Editor, error) {
	doc := s.Document
	var err error
	if !input.Fits(doc.Text) {
		err = errors.New("is too big for this editor")
	} else if !doc.SurvivesSaving() {
		err = errors.New("mixes line endings or encodings, which this editor would change")
	}
	if err != nil {
		return nil, fmt.Errorf("%s %w. Press E to open it in $EDITOR", doc.Title(), err)
	}
	e := &Editor{page: input.NewPage(doc.Text), serial: doc.Serial, text: doc.Text}
	e.GoToLine(s.Run.Written.Rules()[0].Line)
	return e, nil
}

// GoToLine puts the cursor at the beginning of a line, from 1.
func (e *Editor) GoToLine(line int) { e.page.MoveTo(line-1, 0) }

// Follow takes in a change made elsewhere, in a way that can be undone. It reports
// false if the editor cannot serve the document any longer.
func (e *Editor) Follow(doc desk.Document) bool {
	if doc.Serial != e.serial || doc.Text != e.text && !input.Fits(doc.Text) {
		return false
	}
	if doc.Text != e.text {
		e.page.Set(doc.Text)
		e.text = doc.Text
	}
	return true
}

// Traits describes the dialog.
func (e *Editor) Traits(view.Scene) Traits {
	return Traits{Place: Whole, Typing: true, Lasting: true, Hints: input.Hints("Ctrl-S", "save", "Ctrl-Z", "undo", "Ctrl-Y", "redo", "Ctrl-G", "go to error", "Esc", "back to the run")}
}

// Key edits the text, and sends it to the desk if it has changed.
func (e *Editor) Key(s view.Scene, key tea.KeyMsg) tea.Msg {
	switch key.Type {
	case tea.KeyEsc:
		return Close{}
	case tea.KeyCtrlS:
		return Save(s, view.Edit{}, view.Edit{})
	case tea.KeyCtrlG:
		if problems := problemsOf(s); len(problems) > 0 {
			e.page.MoveTo(problems[0].Line-1, problems[0].Column-1)
			return nil
		}
		return desk.Say("There is no error to go to.")
	}
	if bound, err := e.page.Key(key); !bound {
		return Ignored(key)
	} else if err != nil {
		return desk.Warn(text.Sentence(err.Error()) + " Press Esc and then E to go on in $EDITOR.")
	}
	if e.text = e.page.Text(); e.text == s.Document.Text {
		return nil
	}
	return desk.SetText(e.text)
}
