package desk

// The ways in which a new text reaches the screen.

import (
	"chartwalk/internal/base/textfile"
)

// setDocument replaces the document. The caller has dealt with unsaved edits.
func (m *model) setDocument(d *document) {
	m.doc, m.editor = d, nil
	m.watch()
}

// setText changes the grammar's text from outside the editor, in a way that the editor can undo.
func (m *model) setText(text string) {
	if m.editor != nil && fitsEditor(text) == nil {
		m.editor.replace(text)
	} else if m.editor != nil {
		if m.editing() {
			m.dialog = nil
		}
		m.editor = nil
	}
	m.doc.text = text
	m.reread()
}

// reread runs the document's text if it is a grammar. If not, the last good run stays.
func (m *model) reread() {
	g, err := m.doc.read()
	if err != nil {
		return
	}
	if !m.editing() && !m.guardsEdits() {
		m.dialog = nil // It was about the old run.
	}
	m.tour.leave()
	m.setGrammar(g)
	m.restart(atEnd)
}

// guardsEdits reports whether the open dialog is one that a reload must not close.
func (m *model) guardsEdits() bool {
	u, isMenu := m.dialog.(*menu)
	p, isPrompt := m.dialog.(*prompt)
	return isMenu && u.guardsEdits || isPrompt && p.cancel != nil
}

// reload takes in what is on disk, unless that would lose edits.
func (m *model) reload() {
	data, err := textfile.Read(m.doc.path)
	if err != nil || string(data) == string(m.doc.disk) {
		return // An editor that saves by renaming leaves no file for a moment.
	}
	if m.doc.unsaved() {
		m.warn(m.doc.title() + " has changed on disk. Your edits here are kept, and saving will ask which to keep.")
		return
	}
	if err := m.doc.load(data); err != nil {
		m.complain(err)
		return
	}
	m.status = notice{}
	if m.setText(m.doc.text); m.doc.problem == nil {
		m.say("Reloaded " + m.doc.title() + ".")
	}
}
