package tui

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"chartwalk/internal/dev/golden"
)

func TestGoldenScreensWithProbabilities(t *testing.T) {
	for _, size := range [][2]int{{60, 16}, {80, 24}, {120, 36}} {
		d := open(t, Options{Grammar: "weighted"}).resize(size[0], size[1]).keys("G down down down down down")
		d.fits()
		golden.File(t, filepath.Join("testdata", fmt.Sprintf("probability-%dx%d.txt", size[0], size[1])), d.screen()+"\n")
	}
}

func TestOnlyAGrammarWithWeightsHasHelpOnProbabilities(t *testing.T) {
	for grammar, want := range map[string]bool{"weighted": true, "fragment": false} {
		d := open(t, Options{Grammar: grammar}).keys("?")
		pages := ""
		for range 12 {
			pages += d.screen()
			d.keys("right")
		}
		if strings.Contains(pages, "p=0.018") != want {
			t.Errorf("%s: want the topic to be there: %v", grammar, want)
		}
	}
}

func TestPracticeShowsNoProbabilities(t *testing.T) {
	open(t, Options{Grammar: "weighted"}).keys("G").shows("p=").keys("p").shows("practice").hides("p=")
}
