package textfile

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func TestAFileIsWrittenBackAsItWasSaved(t *testing.T) {
	for name, test := range map[string]struct{ data, text string }{
		"UTF-8":                      {"é\n", "é\n"},
		"UTF-8 with a mark":          {"\ufeffé\n", "é\n"},
		"a replacement character":    {"\ufffd", "\ufffd"},
		"Windows line ends":          {"\r\na\r\n", "\na\n"},
		"old Macintosh line ends":    {"a\rb\r", "a\nb\n"},
		"UTF-16, low byte first":     {"a\x00\xe9\x00", "aé"},
		"UTF-16, high byte first":    {"\x00a\x00\xe9", "aé"},
		"UTF-16 with a mark":         {"\xff\xfe\x2b\x73", "猫"},
		"the same, high byte first":  {"\xfe\xff\x73\x2b", "猫"},
		"UTF-32, low byte first":     {"\xff\xfe\x00\x00a\x00\x00\x00", "a"},
		"UTF-32, high byte first":    {"\x00\x00\xfe\xff\x00\x00\x00a", "a"},
		"UTF-16 with a stray zero":   {strings.Repeat("a\x00", 9) + "\x00\x4e", "aaaaaaaaa一"},
		"UTF-16 with little English": {strings.Repeat("\x2b\x73", 6) + "a\x00", "猫猫猫猫猫猫a"},
	} {
		text, format, err := Decode([]byte(test.data))
		if text != test.text || err != nil || format.Guess() != "" {
			t.Errorf("%s: got %q, %v %s", name, text, err, format.Guess())
		}
		if data, err := format.Encode(text); string(data) != test.data || err != nil {
			t.Errorf("%s: written back as %q, %v", name, data, err)
		}
	}
}

func TestZeroBytesThatAreNoUTF16MakeAFileBinary(t *testing.T) {
	for _, data := range []string{
		"\x00\x00\x00\x00",
		"\x00 and a long text after it",
		"fifteen letters\x00",
		strings.Repeat("a\x00", 8) + "\x00a",
	} {
		if text, _, err := Decode([]byte(data)); !errors.Is(err, ErrBinary) {
			t.Errorf("%q: got %q, %v", data, text, err)
		}
	}
}

func TestANamedEncodingYieldsOnlyToAMark(t *testing.T) {
	for data, want := range map[string]string{"é": "Ã©", "\ufeffé\ufffd": "é\ufffd", "\xff\xfe\xe9\x00": "é"} {
		if got, _, err := (Hints{Encoding: "latin-1"}).Decode([]byte(data)); got != want || err != nil {
			t.Errorf("%q: got %q, %v", data, got, err)
		}
	}
	for data, want := range map[string]string{"\xff": "line 1 is not utf-8", "a\n\xff": "line 2 is not utf-8"} {
		if _, _, err := (Hints{Encoding: "utf-8"}).Decode([]byte(data)); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v", data, err)
		}
	}
	if _, err := Named("iso-2022-kr"); err == nil {
		t.Error("an encoding that turns every file into one replacement character is offered")
	}
}

func TestACharacterThatTheEncodingLacksIsNeverDropped(t *testing.T) {
	_, format, _ := Decode([]byte("caf\xe9\r\n"))
	const want = "the file is Windows-1252, which has no '猫'"
	if data, err := format.Encode("café 猫\n"); data != nil || fmt.Sprint(err) != want {
		t.Errorf("got %q, %v", data, err)
	}
	if data, err := format.AsUTF8().Encode("café 猫\n"); string(data) != "café 猫\r\n" || err != nil {
		t.Errorf("as UTF-8: got %q, %v", data, err)
	}
}

func TestAStrayByteDoesNotSpoilUTF8(t *testing.T) {
	for data, want := range map[string]string{
		"S → a | caf\xe9":                    "S → a | café",
		"N -> 猫 | 犬\nV -> \x93a\x94":         "N -> 猫 | 犬\nV -> “a”",
		"N -> кот | caf\xe9":                 "N -> кот | café",
		"P -> が | を # caf\xe9":               "P -> が | を # café",
		"N -> 책 # \x93a\x94 \x93b\x94":       "N -> 책 # “a” “b”",
		"N -> niño | caf\xe9":                "N -> niño | café",
		"\ufeff\xea\xee\xf2\xe5\xed\xee\xea": "êîòåíîê",
	} {
		if got, format, err := Decode([]byte(data)); got != want || err != nil || format.Guess() == "" {
			t.Errorf("got %q, %v; want %q, and a note", got, err, want)
		}
	}
}

// readLines lists what Lines yields and tells, in order.
func readLines(hints Hints, r io.Reader) (got []string) {
	tell := func(guess string) {
		_, name, _ := strings.Cut(guess, "read as ")
		name, _, _ = strings.Cut(name, ";")
		got = append(got, "guessed "+name)
	}
	for line, err := range hints.Lines(r, tell) {
		if err != nil {
			line = "error: " + err.Error()
		}
		got = append(got, line)
	}
	return got
}

func TestLinesAreReadAsTheyCome(t *testing.T) {
	failing := iotest.ErrReader(errors.New("unplugged"))
	for name, test := range map[string]struct {
		hints  Hints
		stream io.Reader
		want   []string
	}{
		"nothing": {stream: strings.NewReader("")},
		"blank lines": {
			stream: strings.NewReader("\ra\n\nb"),
			want:   []string{"", "a", "", "b"},
		},
		"a line end that comes in two reads": {
			stream: iotest.OneByteReader(strings.NewReader("a\r\nb\r\n")),
			want:   []string{"a", "b"},
		},
		"the end mark of DOS": {
			stream: strings.NewReader("a\x1a"),
			want:   []string{"a"},
		},
		"each new guess is told once": {
			stream: strings.NewReader("caf\xe9\nplain\ncaf\xe9\n\xea\xee\xf2"),
			want:   []string{"guessed Windows-1252", "café", "plain", "café", "guessed Windows-1251", "кот"},
		},
		"a named encoding is only for lines that need it": {
			hints:  Hints{Encoding: "windows-1251"},
			stream: strings.NewReader("é\n\xe9"),
			want:   []string{"é", "й"},
		},
		"binary data": {
			stream: strings.NewReader("a long line of text\n\x00a\nb"),
			want:   []string{"a long line of text", "error: " + ErrBinary.Error()},
		},
		"a failure at once": {stream: failing, want: []string{"error: unplugged"}},
		"a failure later": {
			stream: io.MultiReader(strings.NewReader("a\n"), failing),
			want:   []string{"a", "error: unplugged"},
		},
	} {
		if got := readLines(test.hints, test.stream); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}
