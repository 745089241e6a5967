package tui

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/internal/teach/lesson"
)

func TestTheFirstScreenStatesTheProblemAndNamesTheViews(t *testing.T) {
	open(t, Options{}).shows(
		"A parser finds out", "NP begins with NP, in NP → NP N", "1 Chart, 2 Table, 3 Calls, 4 Arcs, 5 Trees,",
		"6 Compare, 7 Grammar",
	)
	open(t, Options{Grammar: "arithmetic"}).shows("E begins with E, in E → E '+' T")
	open(t, Options{Grammar: "fragment"}).shows("A rule such as A → A B")
	open(t, Options{}).resize(120, 36).hides("the code").keys("right").shows("the code")
	open(t, Options{}).resize(60, 16).shows("t has lessons")
	open(t, Options{Grammar: "agreement"}).shows("Det[NUM=sg] → 'this'")
}

func TestTheFooterAlwaysOffersTheLessons(t *testing.T) {
	for _, width := range []int{60, 80} {
		for _, keys := range []string{"", "G", "G up", "space", "5", "6", "7", "t 2", "p", "left"} {
			lines := strings.Split(open(t, Options{}).resize(width, 24).keys(keys).screen(), "\n")
			if footer := lines[len(lines)-1]; !strings.Contains(footer, "t lessons") {
				t.Errorf("after %q at a width of %d the footer is %q", keys, width, footer)
			}
		}
	}
}

func TestTheHelpOpensOnTenKeysAndGoesOnToAllOfThem(t *testing.T) {
	open(t, Options{}).keys("?").shows("CKY, Earley and other parsers", "7 Grammar", "→ Move through a run").hides("breakpoints")
	for _, size := range [][2]int{{60, 16}, {80, 24}, {160, 45}} {
		d, read := open(t, Options{}).resize(size[0], size[1]).keys("?"), ""
		for range 20 {
			read += d.screen()
			d.keys("right")
		}
		for _, group := range commandGroups {
			for _, c := range group.commands {
				if !strings.Contains(read, c.Help().Desc) {
					t.Errorf("at %v no page has %q", size, c.Help().Desc)
				}
			}
		}
		d.shows("Earley: scan").keys(strings.Repeat("left ", 20)).shows("Start here")
	}
}

func TestATypedSentenceOpensAtItsVerdict(t *testing.T) {
	d := open(t, Options{}).keys("s").write("Sandy likes Kim").keys("enter").shows("ACCEPTED", "← step back", "g start over")
	d.keys("left").hides("ACCEPTED").keys("g").shows("step 1 ")
	d.keys("s").write("Sandy likes cats").keys("enter").shows("REJECTED", `"cats"`)
	d.keys("s").write("Sandy likes Kim.").keys("enter").shows("ACCEPTED", "full stop")
}

func TestLessonsAreNumberedAsOnTheCommandLine(t *testing.T) {
	for i, builtin := range lesson.Builtins() {
		number := fmt.Sprint(i + 1)
		d := open(t, Options{}).keys("t").shows(number + " " + builtin.Title).keys(number)
		if number == "1" {
			d.keys("enter")
		}
		if named := open(t, Options{Lesson: number}).desk.Tour.Title; d.desk.Tour.Title != builtin.Title || named != builtin.Title {
			t.Errorf("%s begins %q in the menu, and %q on the command line", number, d.desk.Tour.Title, named)
		}
	}
	open(t, Options{}).keys("t 1 7").shows("Ambiguity")
	open(t, Options{Lesson: "features"}).shows("Agreement")
}

func TestALessonComparesOnlyWhatItHasTaught(t *testing.T) {
	d := open(t, Options{Lesson: "memoization"}).
		keys("right right right right right").shows("backtrack accepted", "memo accepted").hides("cps").hides("cky")
	d.keys("down down esc").shows("cps-memo", "cky")
}

func TestTheLessonOnCKYHasItsGrammarInSightAndNoWeights(t *testing.T) {
	d := open(t, Options{Lesson: "cky"})
	for range len(d.desk.Tour.Pages) - 1 {
		d.shows("[0,5]", "[4,5]", "PP →", "V →").hides("0.").keys("right")
	}
}
