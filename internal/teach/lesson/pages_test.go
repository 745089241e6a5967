package lesson

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"chartwalk/internal/dev/golden"
)

func describe(l *Lesson) string {
	var b strings.Builder
	fmt.Fprintf(&b, "title %q\n", l.Title)
	for i, page := range l.Pages {
		fmt.Fprintln(&b, page.Text)
		fmt.Fprintf(&b, "    %s, %q, %s: step %d in %s", page.Name, page.Sentence, page.Method, page.Step, page.View)
		if page.Tree != 1 {
			fmt.Fprintf(&b, ", tree %d", page.Tree)
		}
		if page.Compare != nil {
			fmt.Fprintf(&b, ", compares %v", page.Compare)
		}
		if page.Practice != "" {
			fmt.Fprintf(&b, ", then practice of the %s", page.Practice)
		}
		if change := page.Change(l.Pages[max(i-1, 0)]); change != "" {
			b.WriteString("\n    " + change)
		}
		b.WriteString("\n")
	}
	return b.String()
}

func TestThePagesOfALesson(t *testing.T) {
	golden.Cases(t, "testdata/pages.txtar", func(t *testing.T, input string) string {
		l, err := Read(t.Context(), "lesson", []byte(input), "")
		if err != nil {
			return err.Error()
		}
		return describe(l)
	})
}

func TestAPageBreaksAfterASentenceOrElseAWord(t *testing.T) {
	x := func(n int) string { return strings.Repeat("x", n) }
	for _, test := range []struct {
		name, text string
		lengths    []int
	}{
		{"it just fits", x(100) + ". " + x(100) + " " + x(157), []int{360}},
		{"a sentence", x(100) + ". " + x(100) + " " + x(158), []int{101, 259}},
		{"a question", x(100) + "? " + x(300), []int{101, 300}},
		{"a word", x(200) + " " + x(200), []int{200, 200}},
		{"a word, and not a leading full stop", ". " + x(200) + " " + x(200), []int{202, 200}},
		{"one long word", strings.Repeat("é", 400), []int{360, 40}},
		{"a word as long as the page", x(360) + " " + x(400), []int{360, 359, 41}},
	} {
		l, err := Read(t.Context(), "lesson", []byte("grammar: cycle\n"+test.text), "")
		if err != nil {
			t.Fatal(err)
		}
		var lengths []int
		for _, page := range l.Pages {
			lengths = append(lengths, utf8.RuneCountInString(page.Text))
		}
		if !slices.Equal(lengths, test.lengths) {
			t.Errorf("%s: got pages of %v characters, want %v", test.name, lengths, test.lengths)
		}
	}
}

// inFolderWith makes the current folder a new one that has some files.
func inFolderWith(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestALessonIsAFileOrElseABuiltInOne(t *testing.T) {
	inFolderWith(t, map[string]string{"earley": "title: Mine\ngrammar: cycle\nHi.", "cky/notes": ""})
	titles := map[string]string{}
	for _, builtin := range Builtins() {
		titles[builtin.Name] = builtin.Title
	}
	for name, want := range map[string]string{
		"earley": "Mine", "cky": titles["cky"], "2": titles["memoization"], "features": titles["agreement"],
	} {
		if l, err := Load(t.Context(), name, ""); err != nil || l.Title != want {
			t.Errorf("%s: got %+v, %v, want the title %q", name, l, err, want)
		}
	}
	_, err := Load(t.Context(), "0", "")
	if err == nil || !strings.Contains(err.Error(), "choose top-down, memoization") {
		t.Errorf("got %v", err)
	}
}

func TestAGrammarFileIsFoundOnlyBesideALessonFile(t *testing.T) {
	inFolderWith(t, map[string]string{"latin1.cfg": "S -> 'caf\xe9'", "cycle": "S -> 'mine'", "empty/notes": ""})
	for _, test := range []struct{ folder, grammar, word string }{
		{".", "latin1.cfg", "café"},
		{".", "cycle", "mine"},
		{"", "cycle", "a"},
		{".", "empty", "dogs"}, // A folder hides no built-in grammar.
	} {
		l, err := Read(t.Context(), "lesson", []byte("grammar: "+test.grammar+"\nsentence: café\nHi."), test.folder)
		if err != nil {
			t.Fatal(err)
		}
		if page := l.Pages[0]; page.Grammar.Words()[0] != test.word || !utf8.Valid(page.Source) {
			t.Errorf("%+v: got the grammar %q", test, page.Source)
		}
	}
}

func TestTheEncodingOfALessonIsNotForcedOnAGrammarInUTF8(t *testing.T) {
	inFolderWith(t, map[string]string{
		"old.lesson": "grammar: new.cfg\nsentence: caf\xe9\nHi.",
		"new.cfg":    "S -> 'café'",
	})
	l, err := Load(t.Context(), "old.lesson", "latin1")
	if err != nil {
		t.Fatal(err)
	}
	if page := l.Pages[0]; page.Sentence != "café" || page.Grammar.Words()[0] != "café" {
		t.Errorf("got %q for the grammar %q", page.Sentence, page.Source)
	}
}
