package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/term"

	"chartwalk/internal/base/text"
)

// harmless spells out control characters, so that no path to the terminal can forget
// to. The spelling is JSON's own, so JSON passes through with its meaning unchanged.
type harmless struct{ io.Writer }

func isHarmful(r rune) bool { return r != '\n' && r != '\t' && text.IsControl(r) }

func (h harmless) Write(data []byte) (int, error) {
	var safe []byte
	rest := data
	for i := bytes.IndexFunc(rest, isHarmful); i >= 0; i = bytes.IndexFunc(rest, isHarmful) {
		r, size := utf8.DecodeRune(rest[i:])
		safe, rest = fmt.Appendf(append(safe, rest[:i]...), `\u%04x`, r), rest[i+size:]
	}
	if safe != nil {
		rest = append(safe, rest...)
	}
	_, err := h.Writer.Write(rest)
	return len(data), err
}

// toJSON encodes one of this package's plain values, which cannot fail.
func toJSON(value any) string {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err)
	}
	return strings.TrimSuffix(b.String(), "\n")
}

func (a *app) writeJSON(value any) { a.write(toJSON(value) + "\n") }

func isTerminal(file *os.File) bool { return term.IsTerminal(file.Fd()) }

// terminalWidth returns 0 for a file that is no terminal, or a terminal that does not say.
func terminalWidth(file *os.File) int {
	width, _, _ := term.GetSize(file.Fd())
	return width
}
