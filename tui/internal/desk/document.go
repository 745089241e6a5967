package desk

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
)

// errChangedOnDisk is returned by a save that would overwrite something that this program has not seen.
var errChangedOnDisk = errors.New("the file has changed on disk")

// document is a grammar's text, and the file that it belongs to.
type document struct {
	name    string
	path    string // empty if there is no file to save to, as for a built-in grammar
	options grammars.Options

	text, saved string
	disk        []byte // the file as last read or written; nil if it does not exist
	format      textfile.Format
	problem     error // why the text is no grammar
}

// openDocument reads a file or a built-in grammar, unless its bytes are given.
func openDocument(name string, data []byte, options grammars.Options) (*document, error) {
	if data == nil {
		var err error
		if data, _, err = grammars.Source(name); err != nil {
			return nil, err
		}
	}
	d := &document{name: name, options: options}
	if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() {
		d.path = name
	}
	return d, d.load(data)
}

func (d *document) load(data []byte) error {
	text, format, err := textfile.Decode(data)
	if err != nil {
		return textfile.Explain(d.name, err)
	}
	d.text, d.saved, d.format, d.disk = text, text, format, append([]byte{}, data...)
	return nil
}

func (d *document) title() string { return filepath.Base(d.name) }

func (d *document) unsaved() bool { return d != nil && d.text != d.saved }

func (d *document) read() (g *grammars.Grammar, err error) {
	g, d.problem = grammars.Read(d.title(), []byte(d.text), d.options)
	return g, d.problem
}

// survivesSaving reports whether writing the text back would give the file's own bytes.
func (d *document) survivesSaving() bool {
	data, err := d.format.Encode(d.saved)
	return d.disk == nil || err == nil && bytes.Equal(data, d.disk)
}

// save writes the text to a path. Unless forced, it overwrites only the bytes that it last saw.
func (d *document) save(path string, force bool) error {
	data, err := d.format.Encode(d.text)
	if err != nil {
		return err
	}
	if current, err := textfile.Read(path); !force && !errors.Is(err, fs.ErrNotExist) {
		if err != nil {
			return err
		}
		if path != d.path || d.disk == nil || !bytes.Equal(current, d.disk) {
			return errChangedOnDisk
		}
	}
	if err := textfile.Write(path, data); err != nil {
		return err
	}
	d.name, d.path, d.saved, d.disk = path, path, d.text, data
	return nil
}

// writeCopy puts the text in a new temporary file, as UTF-8.
func (d *document) writeCopy() (path string, err error) {
	file, err := os.CreateTemp("", "chartwalk-*.cfg")
	if err != nil {
		return "", err
	}
	_, err = file.WriteString(d.text)
	return file.Name(), errors.Join(err, file.Close())
}
