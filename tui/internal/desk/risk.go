package desk

import (
	"errors"
	"os"
)

// Risk is what would be lost if the program ended now.
type Risk struct {
	Unsaved []Work
	Outside bool // another editor has the terminal
}

// Work is some text of the user's.
type Work struct {
	What      string        // in the plural
	Text      func() string // which may be slow, so it waits until it is needed
	extension string
}

// WriteCopy puts the text in a new temporary file, as UTF-8.
func (w Work) WriteCopy() (path string, err error) {
	file, err := os.CreateTemp("", "chartwalk-*"+w.extension)
	if err != nil {
		return "", err
	}
	_, err = file.WriteString(w.Text())
	return file.Name(), errors.Join(err, file.Close())
}

func (d *Document) work() Work {
	text := d.Text
	return Work{"edits", func() string { return text }, ".cfg"}
}

// AtRisk may be called from any goroutine, even while a request is under way.
func (d *Desk) AtRisk() Risk {
	if risk := d.risk.Load(); risk != nil {
		return *risk
	}
	return Risk{}
}

func (d *Desk) noteRisk() {
	risk := &Risk{Outside: d.outside}
	if d.Document.Unsaved() {
		risk.Unsaved = append(risk.Unsaved, d.Document.work())
	}
	if d.moves != nil {
		risk.Unsaved = append(risk.Unsaved, Work{"moves", d.moves, ".chart"})
	}
	d.risk.Store(risk)
}

// Practise tells the desk that an exercise is under way, and how to write out its moves, or nil if they are saved.
func Practise(unsaved func() string) Request {
	return request(func(d *Desk) { d.practising, d.moves = true, unsaved })
}

// EndPractice lets go of those moves.
func EndPractice() Request {
	return request(func(d *Desk) {
		d.practising, d.moves = false, nil
		if d.Document.Path != "" {
			d.reload()
		}
	})
}
