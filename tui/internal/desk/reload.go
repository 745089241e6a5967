package desk

// The ways in which a text reaches the desk, and leaves it for the disk.

import (
	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
	"chartwalk/trace"
)

// Begin opens the first document, which has been read as g. A nil sentence is the grammar's sample.
func Begin(doc Document, g *grammars.Grammar, method trace.Method, sentence *string, step int) Request {
	return request(func(d *Desk) {
		d.setDocument(doc)
		if sentence != nil {
			d.Typed, d.Source = *sentence, Chosen
		}
		d.start(g, method, step)
	})
}

// Open replaces the document. The sender has dealt with unsaved edits.
func Open(doc Document) Request {
	return request(func(d *Desk) {
		d.Tour.Left = true
		d.setDocument(doc)
		if g, err := d.Document.Read(); err == nil {
			d.History, d.Source, d.Stops = append(d.History, d.Typed), Sample, Stops{}
			d.start(g, trace.Method{Strategy: d.Run.Method().Strategy, Convention: d.Run.Method().Convention}, 0)
		}
	})
}

func (d *Desk) setDocument(doc Document) {
	doc.Serial = d.Document.Serial + 1
	d.Document = doc
	d.watch()
}

// SetText edits the document.
func SetText(text string) Request { return request(func(d *Desk) { d.setText(text) }) }

// Discard goes back to the text as it was last saved.
func Discard() Request { return request(func(d *Desk) { d.setText(d.Document.saved) }) }

// setText runs the text if it is a grammar. If not, the last good run stays.
func (d *Desk) setText(text string) {
	d.Document.Text = text
	d.noteRisk() // before the reading, which may be slow
	if g, err := d.Document.Read(); err == nil {
		d.Tour.Left = true
		d.start(g, d.Run.Method(), atEnd)
	}
}

// reload takes in what is on disk, unless that would lose edits.
func (d *Desk) reload() {
	doc := &d.Document
	if d.practising { // The exercise stays as it was set, until it is over.
		return
	}
	data, err := textfile.Read(doc.Path)
	if err != nil || string(data) == string(doc.disk) {
		return // An editor that saves by renaming leaves no file for a moment.
	}
	if doc.Unsaved() {
		d.warn(doc.Title() + " has changed on disk. Your edits here are kept, and saving will ask which to keep.")
		return
	}
	if err := doc.load(data); err != nil {
		d.complain(err)
		return
	}
	d.Notice = Notice{}
	if d.setText(doc.Text); doc.Problem == nil {
		d.say("Reloaded " + doc.Title() + ".")
	}
}

// Save writes the document to a path, and goes on with what then makes of the outcome.
func Save(path string, force bool, then func(error) tea.Msg) Request {
	return Request{func(d *Desk) tea.Msg {
		err := d.Document.save(path, force)
		if err == nil {
			d.watch()
			d.say("Saved " + path + ".")
		}
		return then(err)
	}}
}

// UseUTF8 changes the encoding that the document is saved in.
func UseUTF8() Request {
	return request(func(d *Desk) { d.Document.format, d.Document.options.Encoding = d.Document.format.AsUTF8(), "" })
}
