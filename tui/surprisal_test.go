package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

// surprisalRow returns the row above the sentence, and the sentence's own, without their margins.
func (d driver) surprisalRow() string {
	rows := strings.Split(d.draw().Render(nil), "\n")
	return strings.TrimRight(rows[1], " ") + "\n" + strings.TrimRight(rows[2], " ")
}

func TestSurprisalStandsAboveEachWord(t *testing.T) {
	const (
		halves = "S -> 'a' S [0.5] | 'b' [0.125] | 'c' [0.375]"
		rare   = "S -> 'a' S [0.5] | 'b' [0.000122] | 'c' [0.499878]"
	)
	for _, test := range []struct{ rules, sentence, bars, title, words string }{
		{halves, "a a b", "▂1.0▂1.0▄3.0", "surprisal, in bits", "0 a 1 a 2 b 3"},
		{rare, "a a b", "▂1.0▂1.0█13", "surprisal, in bits", "0 a 1 a 2 b 3"},
		{halves, "b a a", "▄3.0✗", "surprisal, in bits", "0 b 1 a 2 a 3"},
		{"S -> 'a' [0.2] | 'b' [0.2]", "a", "▂1.0", "surprisal, in bits; the probabilities do not add up to 1", "0 a 1"},
		{"S -> S S [0.6] | 'a' [0.4]", "a", "▁0.0", "surprisal, in bits; derivations may never end", "0 a 1"},
	} {
		gap := strings.Repeat(" ", 76-len([]rune(test.bars))-len(test.title))
		want := "   " + test.bars + gap + test.title + "\n " + test.words
		if got := openRules(t, test.rules, test.sentence).surprisalRow(); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestTheMostSurprisingWordStandsOut(t *testing.T) {
	d := open(t, Options{Grammar: "weighted"})
	if accented := d.painted(screen.Accent); !slices.Contains(accented, "▄3.2") || slices.Contains(accented, "▃2.5") {
		t.Errorf("these stand out: %q", accented)
	}
}

func TestSurprisalFollowsALongSentence(t *testing.T) {
	d := openRules(t, "S -> 'a' S [0.5] | 'b' [0.125] | 'c' [0.375]", strings.Repeat("a ", 40)+"b").hides("▄3.0")
	d.keys("G").shows("▂1.0 ▄3.0", "40 b 41")
}

func TestSurprisalNeedsWeightsAndRoom(t *testing.T) {
	open(t, Options{}).hides("surprisal")
	open(t, Options{Grammar: "weighted"}).shows("surprisal").resize(80, 23).hides("surprisal")
	open(t, Options{Grammar: "weighted", Method: trace.Method{Strategy: trace.CKY}}).shows("▄3.2")
	open(t, Options{Grammar: "weighted", ASCII: true}).shows("|3.2")
	open(t, Options{Lesson: "surprisal"}).resize(60, 16).shows("▇6.0", "bits")
	openRules(t, "S -> S S [1] | 'a' [1]", "a").shows("no surprisal: the probabilities do not add up to 1 for S (2)")
}

func TestTheVerdictHasTheSumAndATreeItsShare(t *testing.T) {
	d := open(t, Options{Grammar: "weighted"}).keys("G").shows("Its probability, the sum over its trees, is 0.000369.")
	d.keys("5").shows("11.59172 bits, probability 0.000324, 87.72% of the sum")
	d.resize(60, 16).shows("probability 0.000324, 87.72% of the sum").hides("11.59172")
	openRules(t, "S -> S [1] | 'a' [1]", "a").keys("G").shows("The sum over its trees diverges")
	openRules(t, "S -> S S [0.6] | 'a' [0.4]", "a").resize(60, 16).keys("G").shows("derivations may never end")
}

func TestTheLessonOnSurprisalQuotesTheTrueFigures(t *testing.T) {
	d := open(t, Options{Lesson: "surprisal"}).shows("▁0.0 ▂1.0")
	d.keys("right right right").shows("S → NP VP • p=0.08", "probability p=0.08", "NP → NP Rel • p=0.0032", "only 0.0032")
	prefixes := d.desk.Run.Answer.Surprisal.Profile.Prefixes
	d.keys("right").shows("▇6.0", "jump of 6", fmt.Sprintf("from %.3g to %.3g", prefixes[6].Float(), prefixes[7].Float()))
	d.keys("right").shows("▃1.6", "just 1.6 bits")
}
