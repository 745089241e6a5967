// Package textfile reads text however it was saved, and writes it back the same way.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\ufeff"

// ErrBinary is returned for data that is text in no known encoding.
var ErrBinary = errors.New("this is a binary file, not text")

// Format is how a file stores its text. The zero value is UTF-8 with Unix line ends.
type Format struct {
	encoding encoding.Encoding
	guessed  bool
	marked   bool
	newline  string
}

// Guessed reports whether some bytes were not Unicode, and were taken for Windows-1252.
func (f Format) Guessed() bool { return f.guessed }

// Decode returns the text of data, with "\n" for every line end.
func Decode(data []byte) (string, Format, error) {
	f := Format{encoding: sniff(data)}
	if f.guessed = f.encoding == nil && !utf8.Valid(data); f.guessed {
		if mended, ok := mendUTF8(data); ok {
			data = mended
		} else {
			f.encoding = charmap.Windows1252
		}
	}
	if f.encoding != nil {
		decoded, err := f.encoding.NewDecoder().Bytes(data)
		if err != nil {
			return "", f, err
		}
		data = decoded
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", f, ErrBinary
	}
	var text string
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

// mendUTF8 converts only the stray bytes, if the rest shows that the data is UTF-8.
func mendUTF8(data []byte) (mended []byte, ok bool) {
	sequences, strays := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			sequences++
		} else if r == utf8.RuneError {
			r, strays = charmap.Windows1252.DecodeByte(data[0]), strays+1
		}
		mended, data = utf8.AppendRune(mended, r), data[size:]
	}
	return mended, 4*sequences >= strays || bytes.HasPrefix(mended, []byte(byteOrderMark))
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
	if f.encoding == charmap.Windows1252 {
		for _, r := range text {
			if _, ok := charmap.Windows1252.EncodeRune(r); !ok {
				return nil, fmt.Errorf("the file is Windows-1252, which has no %q", r)
			}
		}
	}
	return f.encoding.NewEncoder().Bytes([]byte(text))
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
