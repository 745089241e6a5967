package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// Lines yields each line of a stream as soon as it arrives. A line that is not Unicode
// is decoded by the hints, and guessed is told of each new guess.
func (h Hints) Lines(r io.Reader, guessed func(string)) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		buffered := bufio.NewReader(r)
		// This waits for the first bytes. A terminal tells of its end only once, so that is not asked again.
		if _, err := buffered.Peek(1); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			yield("", err)
			return
		}
		head, _ := buffered.Peek(buffered.Buffered())
		r = buffered
		if wide := sniff(head); wide != nil {
			r = transform.NewReader(buffered, wide.NewDecoder())
		}
		scanner := bufio.NewScanner(r)
		scanner.Buffer(nil, MaxSize)
		scanner.Split(splitLines)
		told := ""
		for scanner.Scan() {
			if bytes.IndexByte(scanner.Bytes(), 0) >= 0 {
				yield("", ErrBinary)
				return
			}
			hints := h
			if utf8.Valid(scanner.Bytes()) {
				hints.Encoding = ""
			}
			line, format, err := hints.Decode(scanner.Bytes())
			if guess := format.Guess(); guess != "" && guess != told {
				told = guess
				guessed(guess)
			}
			if !yield(strings.TrimSuffix(line, "\x1a"), err) {
				return
			}
		}
		if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield("", ErrTooBig)
		} else if err != nil {
			yield("", err)
		}
	}
}

// splitLines is bufio.ScanLines that also ends a line at a lone carriage return.
func splitLines(data []byte, atEOF bool) (int, []byte, error) {
	i := bytes.IndexAny(data, "\r\n")
	if i >= 0 && data[i] == '\r' && i+1 < len(data) && data[i+1] != '\n' {
		return i + 1, data[:i], nil
	}
	return bufio.ScanLines(data, atEOF)
}
