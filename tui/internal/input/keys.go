// Package input stands between Bubble Tea and the dialogs: keys arrive one at a
// time, and the text fields hold text but do not draw it.
package input

import (
	"slices"
	"strings"

	"chartwalk/internal/base/text"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// Split cuts fast typing, which arrives as one message of several runes, into keys.
func Split(msg tea.KeyMsg) (keys []tea.KeyMsg) {
	if msg.Type != tea.KeyRunes || msg.Paste || len(msg.Runes) < 2 {
		return []tea.KeyMsg{msg}
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}

// Hint names a key and what it does.
type Hint = key.Help

// Hints reads keys and what they do, in turn.
func Hints(pairs ...string) (list []Hint) {
	for pair := range slices.Chunk(pairs, 2) {
		list = append(list, Hint{Key: pair[0], Desc: pair[1]})
	}
	return list
}

// Digit returns which of n things a number key picks, from 0.
func Digit(msg tea.KeyMsg, n int) (int, bool) {
	i := strings.Index("123456789", msg.String())
	return i, len(msg.String()) == 1 && i >= 0 && i < n
}

// Name writes a key for a message.
func Name(key tea.KeyMsg) string {
	switch name := key.String(); {
	case key.Paste:
		return "Pasted text"
	case name == " " || name == "":
		return "That key"
	case key.Type == tea.KeyRunes && !key.Alt:
		return text.Quote(name)
	default:
		return strings.ToUpper(name[:1]) + strings.Replace(name[1:], "+", "-", 1)
	}
}
