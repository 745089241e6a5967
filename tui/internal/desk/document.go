package desk

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
)

// ErrChangedOnDisk is returned by a save that would overwrite something that this program has not seen.
var ErrChangedOnDisk = errors.New("the file has changed on disk")

// EncodingError is returned by a save of text that the file's encoding cannot hold.
type EncodingError struct{ error }

// Document is a grammar's text, and the file that it belongs to.
type Document struct {
	Path    string // empty if there is no file to save to, as for a built-in grammar
	Text    string
	Problem error // why the text is no grammar
	Serial  int   // tells it from those that were open before

	name    string
	options grammars.Options
	saved   string
	disk    []byte // the file as last read or written; nil if it does not exist
	format  textfile.Format
}

// NewDocument holds the bytes of a grammar. If they are those of a file, path is where it is.
func NewDocument(name, path string, data []byte, options grammars.Options) (Document, error) {
	d := Document{name: name, Path: path, options: options}
	err := d.load(data)
	return d, err
}

// Draft is a document that no file holds yet. Without a path, saving it asks for one.
func Draft(path, text string) Document {
	return Document{name: cmp.Or(path, "grammar"), Path: path, Text: text, saved: text}
}

func (d *Document) load(data []byte) error {
	text, format, err := textfile.Hints{Encoding: d.options.Encoding, Words: d.options.Sentence}.Decode(data)
	if err != nil {
		return textfile.Explain(d.name, err)
	}
	d.Text, d.saved, d.format, d.disk = text, text, format, append([]byte{}, data...)
	return nil
}

// Title is the document's name without its folder.
func (d *Document) Title() string { return filepath.Base(d.name) }

// Unsaved reports whether there are edits to lose.
func (d *Document) Unsaved() bool { return d.Text != d.saved }

// Read reads the text as a grammar.
func (d *Document) Read() (*grammars.Grammar, error) {
	data, options := d.disk, d.options
	if d.Unsaved() || d.disk == nil || d.format.Guess() == "" { // Only the file's own bytes get the note on their encoding.
		data, options.Encoding = []byte(d.Text), ""
	}
	return grammars.Read(d.Title(), data, options)
}

// SurvivesSaving reports whether writing the text back would give the file's own bytes.
func (d *Document) SurvivesSaving() bool {
	data, err := d.format.Encode(d.saved)
	return d.disk == nil || err == nil && bytes.Equal(data, d.disk)
}

// save writes the text to a path. Unless forced, it overwrites only the bytes that it last saw.
func (d *Document) save(path string, force bool) error {
	data, err := d.format.Encode(d.Text)
	if err != nil {
		return EncodingError{err}
	}
	if current, err := textfile.Read(path); !force && !errors.Is(err, fs.ErrNotExist) {
		if err != nil {
			return err
		}
		if path != d.Path || d.disk == nil || !bytes.Equal(current, d.disk) {
			return ErrChangedOnDisk
		}
	}
	if err := textfile.Write(path, data); err != nil {
		return err
	}
	d.name, d.Path, d.saved, d.disk = path, path, d.Text, data
	return nil
}
