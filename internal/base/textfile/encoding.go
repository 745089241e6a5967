// Package textfile reads text however it was saved, and writes it back the same way.
package textfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\ufeff"

// ErrBinary is returned for data that is text in no known encoding.
var ErrBinary = errors.New("this is a binary file, not text")

// Format is how a file stores its text. The zero value is UTF-8 with Unix line ends.
type Format struct {
	encoding encoding.Encoding
	name     string
	guessed  bool
	marked   bool
	newline  string
}

// Guess tells which encoding was taken for bytes that are not Unicode. It is empty if there was no guessing.
func (f Format) Guess() string {
	if !f.guessed {
		return ""
	}
	return "some bytes are not UTF-8, so they were read as " + f.name + "; --encoding names another"
}

// Hints settle the encoding of a file that does not mark its own.
type Hints struct {
	Encoding string // its name; otherwise it is worked out
	Words    string // text that it probably shares words with
}

// Decode returns the text of data, with "\n" for every line end.
func Decode(data []byte) (string, Format, error) { return Hints{}.Decode(data) }

// Decode is the function of that name, with hints.
func (h Hints) Decode(data []byte) (text string, f Format, err error) {
	switch f.encoding = sniff(data); {
	case f.encoding != nil:
	case h.Encoding != "" && !bytes.HasPrefix(data, []byte(byteOrderMark)):
		if f.encoding, err = Named(h.Encoding); err != nil {
			return "", f, err
		}
		f.name = h.Encoding
	case !utf8.Valid(data):
		taken := guess(data, h.Words)
		if f.encoding, f.name, f.guessed = taken.Encoding, taken.name, true; f.encoding == nil {
			data, _ = mendUTF8(data)
		}
	}
	if f.encoding != nil {
		if data, err = f.encoding.NewDecoder().Bytes(data); err != nil {
			return "", f, err
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", f, ErrBinary
	}
	if bad := bytes.IndexRune(data, utf8.RuneError); bad >= 0 && h.Encoding != "" && f.name != "" {
		return "", f, fmt.Errorf("line %d is not %s; try without --encoding", 1+bytes.Count(data[:bad], []byte("\n")), f.name)
	}
	text, f.marked = strings.CutPrefix(string(data), byteOrderMark)
	if i := strings.IndexByte(text, '\r'); i >= 0 {
		f.newline = "\r"
		if strings.HasPrefix(text[i:], "\r\n") {
			f.newline = "\r\n"
		}
		text = UnixLines(text)
	}
	return text, f, nil
}

// Named finds an encoding by any name that web pages or Windows give it.
func Named(name string) (encoding.Encoding, error) {
	codePages := map[string]string{"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5", "latin-1": "latin1"}
	e, err := htmlindex.Get(cmp.Or(codePages[strings.ToLower(name)], name))
	if err != nil || e == encoding.Replacement {
		return nil, fmt.Errorf("there is no encoding %q: choose one such as %s", name, strings.Join(Encodings(), ", "))
	}
	return e, nil
}

// UnixLines turns every kind of line end into "\n".
func UnixLines(text string) string {
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
}

// Encode is the inverse of Decode. It fails rather than drop a character.
func (f Format) Encode(text string) ([]byte, error) {
	if f.newline != "" {
		text = strings.ReplaceAll(text, "\n", f.newline)
	}
	if f.marked {
		text = byteOrderMark + text
	}
	if f.encoding == nil {
		return []byte(text), nil
	}
	data, err := f.encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		for _, r := range text {
			if _, err := f.encoding.NewEncoder().String(string(r)); err != nil {
				return nil, fmt.Errorf("the file is %s, which has no %q", f.name, r)
			}
		}
	}
	return data, err
}

// sniff recognizes UTF-16 and UTF-32, by a byte-order mark or by where the zero bytes fall.
func sniff(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 4096)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(head)/16 && zeros[side] > 8*zeros[1-side] }
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0, 0, 0xfe, 0xff}):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// AsUTF8 returns the format with the same line ends, in an encoding that has every character.
func (f Format) AsUTF8() Format { return Format{newline: f.newline} }
