package lesson

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestStopsAreFoundByDescription(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "mine.cfg"), []byte("S -> S | 'a'"), 0o644); err != nil {
		t.Fatal(err)
	}
	for stop, want := range map[string]int{
		"start": 1, "end": 11, "the second call of S at 0": 4, "2nd call S@0": 4, "scan of 'a'": 6, "result of S from 0 to 1": 7,
		"duplicate result": 9, "last replay": 10, "next call": 4, "repeated call": 4,
	} {
		l, err := Read(t.Context(), "l", []byte("grammar: mine.cfg\r\nsentence: a\r\nstop: "+stop+"\r\nNote: some\r\ntext."), folder)
		if err != nil || l.Pages[0].Step != want || l.Pages[0].Text != "Note: some text." {
			t.Errorf("%s: got %+v, %v, want step %d", stop, l, err, want)
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		"":                                      "l:1: the lesson has no pages",
		"Hello.":                                "l:1: this page has no grammar",
		"grammar: nowhere\nHi.":                 `l:1: the grammar cannot be read:` + "\n" + `"nowhere" is neither`,
		"title: x\nrule: S -> 'a\nHi.":          "l:2:12: error: this quote is never closed",
		"rule: S -> 'a'\nHi.":                   "l:1: this grammar has no sample",
		"grammar: cycle\nveiw: memo\nHi.":       `l:2: no setting is called "veiw"`,
		"grammar: cycle\nview: map\nHi.":        `l:2: no view is called "map"`,
		"grammar: cycle\nstrategy: lr\nHi.":     `l:2: no strategy is called "lr"`,
		"grammar: cycle\nstop: call of X\nHi.":  `l:2: "X" is no category`,
		"grammar: cycle\nstop: loop\nHi.":       `l:2: the stop "loop" never happens`,
		"grammar: cycle\nHi.\nstop: end\nMore.": `l:3: stop: comes after this page's text`,
	} {
		if _, err := Read(t.Context(), "l", []byte(text), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestLongTextGoesOnOverThePage(t *testing.T) {
	text := strings.TrimSpace(strings.Repeat("This is one sentence of many. ", 30))
	l, _ := Read(t.Context(), "l", []byte("grammar: cycle\n"+text), "")
	var pages []string
	for _, page := range l.Pages {
		pages = append(pages, page.Text)
	}
	if len(pages) != 3 || strings.Join(pages, " ") != text {
		t.Errorf("got %q", pages)
	}
}

func FuzzRead(f *testing.F) {
	for _, builtin := range Builtins() {
		f.Add(builtin.data)
	}
	f.Add([]byte("rule: S -> S 'a' | ε\nsentence: a\nmemo: S\nwithout: replay\nstop: next last failed scan 'a' at 1\ntree: 2\nText."))
	f.Fuzz(func(t *testing.T, data []byte) {
		l, err := Read(t.Context(), "fuzz", data, "")
		if err != nil {
			if strings.ContainsAny(err.Error(), "\x1b\a\r") {
				t.Fatalf("raw control character in %q", err)
			}
			return
		}
		for _, page := range l.Pages {
			if page.Grammar == nil || page.Step < 1 || page.Text == "" || page.Method.Check(page.Grammar) != nil {
				t.Fatalf("a page that cannot be shown: %+v", page)
			}
		}
	})
}
