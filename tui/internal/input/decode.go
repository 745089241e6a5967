package input

// Bubble Tea takes the end of each read for the end of a key, so a mouse report
// that is cut in two becomes text. A Decoder keeps the unfinished part instead.

import (
	"bytes"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

const (
	escape                 = 0x1b
	pasteBegins, pasteEnds = "\x1b[200~", "\x1b[201~"
	// longestSequence is far more than any key, mouse report or list of a terminal's abilities takes.
	longestSequence = 256
)

// Burst is the keys and mouse reports of one read, in order.
type Burst []tea.Msg

// Decoder turns a terminal's bytes into messages. Its zero value is ready to use.
type Decoder struct {
	pending     []byte
	searched    int  // how much of a paste or a reply is known not to hold its end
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
	case d.pending[0] == escape && len(bytes.TrimLeft(d.pending, "\x1b")) <= 1: // This may be a key or two of its own.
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
	case b[1] == escape:
		return afterEscape(b, final)
	case beginsSequence(b) && (len(b) > 2 || !final):
		return sequence(b, final)
	}
	if length, isReply := d.reply(b, final); isReply {
		return nil, length
	}
	msg, length := character(b[1:], final)
	if key, ok := msg.(tea.KeyMsg); ok {
		key.Alt = true
		return key, 1 + length
	}
	return tea.KeyMsg{Type: tea.KeyEsc}, min(length, 1)
}

// afterEscape reads what begins with two of them. Some terminals send Alt with an arrow so.
func afterEscape(b []byte, final bool) (tea.Msg, int) {
	alone, rest := tea.KeyMsg{Type: tea.KeyEsc}, b[1:]
	if len(rest) == 1 && !final {
		return nil, 0
	}
	if len(rest) == 1 || !beginsSequence(rest) {
		return alone, 1
	}
	msg, length := sequence(rest, final)
	if length == 0 {
		return nil, 0
	}
	key, isKey := msg.(tea.KeyMsg)
	// A key that spells out its modifiers would have spelt out Alt too.
	if !isKey || bytes.ContainsAny(rest[:length], ";u") {
		return alone, 1
	}
	key.Alt = true
	return key, 1 + length
}

// replyBegins matches the start of a string that a terminal answers a question with: an OSC, a DCS or an APC.
// Its third byte tells it from Alt with ], P or _.
var replyBegins = regexp.MustCompile(`^\x1b(?:\][0-9lL]|P[0-9>!$+=]|_G)`)

const (
	bell             = "\a"
	stringTerminator = "\x1b\\"
)

// reply returns the length of such a string, which is 0 if it is unfinished. What never ends as one was typed after all.
func (d *Decoder) reply(b []byte, final bool) (length int, isReply bool) {
	if len(b) == 2 {
		return 0, !final && bytes.ContainsAny(b[1:], "]P_")
	}
	if !replyBegins.Match(b[:3]) {
		return 0, false
	}
	end := max(d.searched, 2)
	for end < len(b) && b[end] >= ' ' {
		end++
	}
	d.searched = end
	for _, terminator := range []string{bell, stringTerminator} {
		if bytes.HasPrefix(b[end:], []byte(terminator)) {
			return end + len(terminator), true
		}
	}
	return 0, !final && strings.HasPrefix(stringTerminator, string(b[end:]))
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
