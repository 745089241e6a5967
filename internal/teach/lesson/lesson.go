// Package lesson reads guided tours: plain text files whose pages each stop a real
// run at some event. docs/teaching.md describes the format.
package lesson

import (
	"bytes"
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
	"chartwalk/trace"
)

// Lesson is a tour whose every stop is known to happen.
type Lesson struct {
	Note  string // on how its file was read
	Title string
	Pages []Page
}

// Page is one screen of a lesson.
type Page struct {
	*Scene
	Step     int
	View     string
	Tree     int              // which tree the Trees view shows, from 1
	Compare  []trace.Strategy // the only ones that the Compare view shows; nil for all
	Text     string
	Practice string // one of Practices, if the page hands over to the student
}

// Practices are what a student can do for themselves.
var Practices = []string{"chart", "memo"}

// Change announces a grammar or a sentence that the page before did not have.
func (p Page) Change(before Page) string {
	switch {
	case !bytes.Equal(p.Source, before.Source):
		return "Another grammar, on " + text.Quote(p.Sentence) + "."
	case p.Sentence != before.Sentence:
		return "Another sentence: " + text.Quote(p.Sentence) + "."
	}
	return ""
}

// Scene is one run, shared by the pages that stop in it.
type Scene struct {
	Name     string // of the grammar
	Source   []byte
	Grammar  *grammars.Grammar
	Sentence string
	Method   trace.Method
}

//go:embed builtin/*.lesson
var builtinFiles embed.FS

// Builtin names a lesson that comes with the program.
type Builtin struct {
	Name, Title string
	data        []byte
}

// Builtins returns the lessons that come with the program, in the order of the course.
func Builtins() (list []Builtin) {
	paths, _ := fs.Glob(builtinFiles, "builtin/*.lesson") // The pattern is well formed.
	for _, path := range paths {
		data, _ := builtinFiles.ReadFile(path)
		_, name, _ := strings.Cut(strings.TrimSuffix(path, ".lesson"), "-")
		first, _, _ := strings.Cut(string(data), "\n")
		list = append(list, Builtin{name, strings.TrimSpace(strings.TrimPrefix(first, "title:")), data})
	}
	return list
}

// Open reads the built-in lesson.
func (b Builtin) Open(ctx context.Context) (*Lesson, error) {
	return Read(ctx, b.Name, b.data, "")
}

// formerNames are those that a release gave its lessons.
var formerNames = map[string]string{"features": "agreement"}

// Load reads a lesson file or, if there is none, the built-in lesson of that name or number.
func Load(ctx context.Context, name, encoding string) (*Lesson, error) {
	builtins := Builtins()
	if info, err := os.Stat(name); err != nil || info.IsDir() {
		for i, builtin := range builtins {
			if cmp.Or(formerNames[name], name) == builtin.Name || name == fmt.Sprint(i+1) {
				return builtin.Open(ctx)
			}
		}
	}
	data, err := textfile.Read(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w, and no built-in lesson of that name: choose %s", err, text.List(text.Map(builtins, func(b Builtin) string { return b.Name }), "or", len(builtins)))
	}
	if err != nil {
		return nil, err
	}
	return read(ctx, name, data, encoding, filepath.Dir(name))
}
