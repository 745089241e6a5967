package desk

// The ways in which a text reaches the desk, and leaves it for the disk.

import (
	"context"
	"sync"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
	"chartwalk/trace"
)

// Begin opens the first document, which has been read as g. A nil sentence is the grammar's sample.
func Begin(doc Document, g *grammars.Grammar, method trace.Method, sentence *string, step int) Request {
	return Request{func(d *Desk) tea.Msg {
		d.setDocument(doc)
		p := plan{Settings: d.Settings, method: method, source: Lacking, goal: step}
		if sentence != nil {
			p.typed, p.source = *sentence, Chosen
		}
		p, hasSentence := p.withGrammar(g).withSample()
		d.install(p.prepare(context.Background())) // There is no screen yet to hold up.
		if hasSentence {
			return nil
		}
		return Slowly("making up a sentence", func(ctx context.Context) tea.Msg {
			ready := p.withSentence(ctx).prepare(ctx)
			return request(func(d *Desk) { d.install(ready) })
		})
	}}
}

// Open replaces the document. The sender has dealt with unsaved edits.
func Open(doc Document) Request {
	return Request{func(d *Desk) tea.Msg {
		p := d.plan()
		p.source, p.method = Sample, trace.Method{Strategy: p.method.Strategy, Convention: p.method.Convention}
		return Slowly("opening "+doc.Title(), func(ctx context.Context) tea.Msg {
			ready, problem := p.prepareText(ctx, doc)
			return request(func(d *Desk) {
				d.Tour.Left = true
				d.setDocument(doc)
				d.Document.Problem = problem
				if problem == nil {
					d.History, d.Stops = append(d.History, d.Typed), Stops{}
					d.install(ready)
				}
			})
		})
	}}
}

// oneReading keeps quick changes to a large file from being read all at once, as a reading cannot be cancelled.
var oneReading sync.Mutex

// prepareText prepares the run of a document's grammar, or returns why it has none.
func (p plan) prepareText(ctx context.Context, doc Document) (*prepared, error) {
	oneReading.Lock()
	defer oneReading.Unlock()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	g, err := doc.Read()
	if err != nil {
		return nil, err
	}
	return p.withGrammar(g).withSentence(ctx).prepare(ctx), nil
}

func (d *Desk) setDocument(doc Document) {
	doc.Serial = d.Document.Serial + 1
	d.Document = doc
	d.behind, d.reloaded = false, false
	d.watch()
}

// SetText edits the document.
func SetText(text string) Request { return request(func(d *Desk) { d.setText(text) }) }

// Discard goes back to the text as it was last saved.
func Discard() Request { return request(func(d *Desk) { d.setText(d.Document.saved) }) }

// setText leaves the reading to FollowText.
func (d *Desk) setText(text string) {
	d.Document.Text = text
	d.behind, d.reloaded = true, false
	if d.task != nil && d.task.kind == following {
		d.cancelTask()
	}
}

// FollowText runs a text that has changed, once no other task is under way. If it is no grammar, the last good run stays.
func (d *Desk) FollowText() {
	if !d.behind || d.task != nil || d.practising {
		return
	}
	doc, p := d.Document, d.plan()
	p.goal = atEnd
	d.Undertake(Task{kind: following, doing: "reading the grammar", work: func(ctx context.Context) tea.Msg {
		ready, problem := p.prepareText(ctx, doc)
		return request(func(d *Desk) {
			d.behind, d.Document.Problem = false, problem
			if problem != nil {
				return
			}
			if d.reloaded {
				d.say("Reloaded " + doc.Title() + ".")
			}
			d.Tour.Left = true
			d.install(ready)
		})
	}})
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
	d.setText(doc.Text)
	d.reloaded = true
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
