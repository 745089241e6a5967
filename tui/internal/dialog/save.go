package dialog

// No edit is lost: each way of leaving or overwriting text passes through here.

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
)

// unlessUnsaved goes on, after asking what to do with any unsaved edits.
func (m *model) unlessUnsaved(purpose string, proceed func()) {
	if !m.doc.unsaved() {
		m.dialog = nil
		proceed()
		return
	}
	back := m.wayBack()
	m.dialog = &menu{
		title: purpose + "?", intro: "Your edits to " + m.doc.title() + " are not saved.", guardsEdits: true, cancel: back,
		options: []option{
			{key: "s", label: "Save them first", action: func() { m.save(proceed, back) }},
			{key: "d", label: "Discard them", action: func() {
				m.setText(m.doc.saved)
				proceed()
			}},
			{key: "c", label: "Cancel", action: back},
		},
	}
}

// wayBack returns a function that reopens the editor, if that is where the user is.
func (m *model) wayBack() func() {
	editing := m.editing()
	return func() {
		if m.dialog = nil; editing {
			m.openEditor()
		}
	}
}

func (m *model) save(saved, cancelled func()) {
	if m.doc.path == "" {
		m.saveAs(saved, cancelled)
	} else {
		m.saveTo(m.doc.path, false, saved, cancelled)
	}
}

func (m *model) saveAs(saved, cancelled func()) {
	suggestion := "my-" + m.doc.title()
	if filepath.Ext(suggestion) == "" {
		suggestion += ".cfg"
	}
	p := newPathPrompt("Save as", "The name of a new file.", suggestion, func(path string) error {
		m.saveTo(path, false, saved, cancelled)
		return nil
	})
	p.cancel, m.dialog = cancelled, p
}

func (m *model) saveTo(path string, force bool, saved, cancelled func()) {
	err := m.doc.save(path, force)
	if err == nil {
		m.watch()
		m.say("Saved " + path + ".")
		saved()
		return
	}
	u := &menu{title: "Not saved", intro: sentenceCase(err.Error()) + " Your edits are still here.", guardsEdits: true, cancel: cancelled}
	u.options = []option{{key: "a", label: "Save under another name", action: func() { m.saveAs(saved, cancelled) }}}
	if _, unencodable := m.doc.format.Encode(m.doc.text); unencodable != nil {
		u.options = []option{{key: "u", label: "Save it as UTF-8", action: func() {
			m.doc.format = m.doc.format.AsUTF8()
			m.saveTo(path, force, saved, cancelled)
		}}}
	}
	if errors.Is(err, errChangedOnDisk) {
		if u.intro = path + " has changed on disk since it was read."; path != m.doc.path {
			u.intro = path + " exists already."
		}
		u.options = append(u.options, option{key: "o", label: "Overwrite it", action: func() { m.saveTo(path, true, saved, cancelled) }})
	}
	u.options = append(u.options, option{key: "c", label: "Cancel", action: cancelled})
	m.dialog = u
}

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	return path
}
