package dialog

// No edit is lost: each way of leaving or overwriting text passes through here.

import (
	"errors"
	"path/filepath"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

// UnlessUnsaved goes on, after asking what to do with any unsaved edits. Cancelling sends back.
func UnlessUnsaved(s view.Scene, purpose string, proceed, back tea.Msg) tea.Msg {
	if !s.Document.Unsaved() {
		return closeAnd(proceed)
	}
	return &menu{
		title: purpose + "?", intro: "Your edits to " + s.Document.Title() + " are not saved.", guardsEdits: true, cancel: back,
		options: []option{
			{key: "s", label: "Save them first", msg: Save(s, proceed, back)},
			{key: "d", label: "Discard them", msg: desk.All{desk.Discard(), proceed}},
			{key: "c", label: "Cancel", msg: desk.All{back}},
		},
	}
}

// Save writes the document, asking whatever must be asked, and then sends one of two messages.
func Save(s view.Scene, saved, cancelled tea.Msg) tea.Msg {
	job := saving{s.Document, saved, cancelled}
	if s.Document.Path == "" {
		return job.askName()
	}
	return job.to(s.Document.Path, false)
}

type saving struct {
	doc              desk.Document
	saved, cancelled tea.Msg
}

func (job saving) askName() Dialog {
	suggestion := "my-" + job.doc.Title()
	if filepath.Ext(suggestion) == "" {
		suggestion += ".cfg"
	}
	p := newPathPrompt("Save as", "The name of a new file.", suggestion, func(_ view.Scene, path string) (tea.Msg, error) {
		return job.to(path, false), nil
	})
	p.cancel, p.lasting = job.cancelled, true
	return p
}

func (job saving) to(path string, force bool) tea.Msg {
	return desk.Save(path, force, func(err error) tea.Msg {
		if err == nil {
			return job.saved
		}
		const kept = " Your edits are still here."
		u := &menu{title: "Not saved", guardsEdits: true, cancel: job.cancelled}
		u.intro = errorSentence(fileError{err}) + kept
		u.options = []option{{key: "a", label: "Save under another name", msg: job.askName()}}
		if errors.As(err, new(desk.EncodingError)) {
			u.intro = errorSentence(err) + kept
			u.options = []option{{key: "u", label: "Save it as UTF-8", msg: desk.All{desk.UseUTF8(), job.to(path, force)}}}
		}
		if errors.Is(err, desk.ErrChangedOnDisk) {
			if u.intro = path + " has changed on disk since it was read."; path != job.doc.Path {
				u.intro = path + " exists already."
			}
			u.options = append(u.options, option{key: "o", label: "Overwrite it", msg: job.to(path, true)})
		}
		u.options = append(u.options, option{key: "c", label: "Cancel", msg: desk.All{job.cancelled}})
		return u
	})
}
