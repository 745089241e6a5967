package grammars_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
)

func countTrees(t *testing.T, g *grammars.Grammar, typed string) (string, grammars.Sentence) {
	t.Helper()
	sentence, err := g.ReadSentence(typed, grammars.SentenceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	f, err := cpsparse.Optimize(g).Parse(t.Context(), sentence.Words)
	if err != nil {
		t.Fatal(err)
	}
	count, _ := f.Count()
	return count.String(), sentence
}

// Each file has one kind of fault that readers of grammars are prone to.
func TestFilesThatAreHardToRead(t *testing.T) {
	for _, line := range testkit.Lines(t, "testdata/reading/cases.tsv")[1:] {
		fields := append(strings.Split(line, "\t"), "")
		file, sentence, want, message := fields[0], fields[1], fields[2], fields[3]
		g, err := grammars.Load(filepath.Join("testdata/reading", file), grammars.Options{})
		if err != nil {
			if message == "" || !strings.Contains(err.Error(), message) {
				t.Errorf("%s: %v", file, err)
			}
			continue
		}
		if got, _ := countTrees(t, g, sentence); got != want || strings.Contains(fmt.Sprint(g.Notes()), "warning") {
			t.Errorf("%s: %s has %s trees, want %s; notes %v; read as\n%s", file, sentence, got, want, g.Notes(), g)
		}
		checkPrintsBack(t, g)
	}
}
