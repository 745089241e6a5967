package grammars

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
)

//go:embed builtin/*.cfg
var builtinFiles embed.FS

// builtinOrder is the order in which a course would meet them.
var builtinOrder = []string{
	"fragment", "left-recursion", "indirect", "hidden", "arithmetic", "pp-attachment", "garden-path",
	"empty", "cycle", "palindromes", "dangling-else", "exponential", "ambiguous", "weighted", "agreement", "gap", "meaning",
}

// Builtin is a grammar that comes with the program.
type Builtin struct {
	Name  string
	About string // why it is interesting, in one line
	Text  string
}

// Builtins returns the grammars that come with the program.
func Builtins() []Builtin {
	var list []Builtin
	for _, name := range builtinOrder {
		data, _ := builtinFiles.ReadFile("builtin/" + name + ".cfg") // A test reads each of them.
		about, _, _ := strings.Cut(string(data), "\n")
		list = append(list, Builtin{name, strings.TrimSpace(strings.TrimPrefix(about, "#")), string(data)})
	}
	return list
}

// Load reads the file of that name or, if there is none, the built-in grammar.
func Load(name string, options Options) (*Grammar, error) {
	data, _, err := Source(name)
	if err != nil {
		return nil, err
	}
	return Read(name, data, options)
}

// Source returns the bytes that Load would read, and whether they are built in.
func Source(name string) (data []byte, builtin bool, err error) {
	if info, err := os.Stat(name); err != nil || info.IsDir() {
		if data, err := builtinFiles.ReadFile("builtin/" + name + ".cfg"); err == nil {
			return data, true, nil
		}
	}
	data, err = textfile.Read(name)
	if !errors.Is(err, fs.ErrNotExist) {
		return data, false, err
	}
	if strings.ContainsAny(name, `./\`) {
		nearby, _ := filepath.Glob(filepath.Join(filepath.Dir(name), "*"))
		return nil, false, fmt.Errorf("%w%s", err, text.Suggest(filepath.Base(name), text.Map(nearby, filepath.Base)))
	}
	hint := ""
	if nearest, ok := text.Near(name, builtinOrder); ok {
		hint = "; the nearest is " + text.Quote(nearest)
	}
	return nil, false, fmt.Errorf("%w, and no built-in grammar of that name%s (chartwalk grammars lists them)", err, hint)
}
