package input

// Bubble Tea takes the end of each read for the end of a key, so a mouse report
// that is cut in two becomes text. A Decoder keeps the unfinished part instead.

import (
	"bytes"
	"regexp"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

const (
	escape                 = 0x1b
	pasteBegins, pasteEnds = "\x1b[200~", "\x1b[201~"
	// longestSequence is far more than any key or mouse report takes.
	longestSequence = 64
)

// Burst is the keys and mouse reports of one read, in order.
type Burst []tea.Msg

// Decoder turns a terminal's bytes into messages. Its zero value is ready to use.
type Decoder struct {
	pending     []byte
	searched    int  // how much of a paste is known not to hold its end
	afterReturn bool // a line feed now would be the second half of one Enter
}

// Feed returns the messages that some more bytes complete.
func (d *Decoder) Feed(data []byte) Burst {
	d.pending = append(d.pending, data...)
	return d.drain(false)
}

// Patience returns how long to wait for more bytes before calling Flush, or 0 if none are expected.
func (d *Decoder) Patience() time.Duration {
	switch {
	case len(d.pending) == 0:
		return 0
	case len(d.pending) <= 2 && d.pending[0] == escape: // This may be a key of its own.
		return 50 * time.Millisecond
	}
	return 2 * time.Second
}

// Flush returns what is pending, now that nothing more has come.
func (d *Decoder) Flush() Burst { return d.drain(true) }

func (d *Decoder) drain(final bool) (burst Burst) {
	for len(d.pending) > 0 {
		msg, length := d.next(d.pending, final)
		if length == 0 {
			break
		}
		key, _ := msg.(tea.KeyMsg)
		if msg != nil && (key.Type != tea.KeyCtrlJ || !d.afterReturn) {
			burst = append(burst, msg)
		}
		d.pending, d.searched, d.afterReturn = d.pending[length:], 0, key.Type == tea.KeyEnter
	}
	return burst
}

// next returns the first message and its length, which is 0 if it is unfinished. What means nothing here is nil.
func (d *Decoder) next(b []byte, final bool) (tea.Msg, int) {
	switch {
	case b[0] != escape:
		return character(b, final)
	case len(b) == 1 && !final:
		return nil, 0
	case len(b) == 1:
		return tea.KeyMsg{Type: tea.KeyEsc}, 1
	case bytes.HasPrefix(b, []byte(pasteBegins)):
		return d.paste(b, final)
	case b[1] == escape: // Some terminals send Alt and an arrow so.
		if rest := string(b[2:min(len(b), 4)]); rest == "[C" || rest == "[D" {
			return tea.KeyMsg{Type: cursorKeys[rest[1]], Alt: true}, 4
		} else if !final && (rest == "" || rest == "[") {
			return nil, 0
		}
		return tea.KeyMsg{Type: tea.KeyEsc}, 1
	case (b[1] == '[' || b[1] == 'O') && (len(b) > 2 || !final):
		return sequence(b, final)
	}
	msg, length := character(b[1:], final)
	if key, ok := msg.(tea.KeyMsg); ok {
		key.Alt = true
		return key, 1 + length
	}
	return tea.KeyMsg{Type: tea.KeyEsc}, min(length, 1)
}

func character(b []byte, final bool) (tea.Msg, int) {
	switch r, size := utf8.DecodeRune(b); {
	case !final && !utf8.FullRune(b):
		return nil, 0
	case r == utf8.RuneError && size == 1:
		return nil, 1
	default:
		return keyOf(r), size
	}
}

func keyOf(r rune) tea.KeyMsg {
	switch {
	case r < ' ' || r == 0x7f:
		return tea.KeyMsg{Type: tea.KeyType(r)} // Bubble Tea numbers these keys by their codes.
	case r == ' ':
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
}

// spelledKey is how xterm and tmux spell out a modified key, even inside a paste.
var spelledKey = regexp.MustCompile(`\x1b\[(?:27;\d+;\d+~|\d+;\d+u)`)

func (d *Decoder) paste(b []byte, final bool) (tea.Msg, int) {
	end, length := len(b), len(b)
	if i := bytes.Index(b[d.searched:], []byte(pasteEnds)); i >= 0 {
		end, length = d.searched+i, d.searched+i+len(pasteEnds)
	} else if d.searched = len(b) - len(pasteEnds); !final {
		return nil, 0
	}
	pasted := spelledKey.ReplaceAllFunc(b[len(pasteBegins):end], func(spelling []byte) []byte {
		msg, _ := sequence(spelling, true)
		key, _ := msg.(tea.KeyMsg)
		if key.Type > 0 {
			return []byte{byte(key.Type)}
		}
		return []byte(string(key.Runes))
	})
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: bytes.Runes(bytes.ToValidUTF8(pasted, nil)), Paste: true}, length
}
