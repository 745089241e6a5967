package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"chartwalk/trace"
)

func practise(t *testing.T, convention trace.Convention) driver {
	t.Chdir(t.TempDir())
	return open(t, Options{Grammar: "fragment", Sentence: new("Kim knows Sandy"), Method: trace.Method{Convention: convention}, Practice: "chart"})
}

func TestAWholeSentenceFromTheKeyboard(t *testing.T) {
	d := practise(t, trace.JM).shows("0 items")
	d.keys("enter enter p enter down p enter enter down s enter").shows("The dot did not move")
	d.keys("right enter").shows("Wrong column", "Kim ends at 1, not at 0")
	d.keys("01 enter down s").shows("SCAN").keys("right 01 enter").shows("The word does not match", `the word from 0 to 1 is "Kim"`)
	d.keys("esc f").shows("✓ Column 0 is finished", "5 items · 3 mistakes")

	d.keys("right c right 01 enter").shows("Nothing waits for it there")
	d.keys("down right 01 enter f").shows("column 1 still lacks 1 completion")
	d.keys("down c right 11 enter").shows("Wrong origin").keys("01 enter down p 11 enter enter down s right 12 enter f")
	d.keys("right c down right 12 enter c down down right 12 enter down p 22 enter enter down p 22 enter down s right 23 enter f")
	d.keys("right c down down right 23 enter down c right 13 enter c").shows("◆ VP → V • NP")
	d.keys("up up right 23 enter down c right 03 enter down p 33 enter enter f")
	d.shows("The chart is finished: 22 items, and the sentence is accepted. 6 mistakes and 0 hints", "wrong origin (1)").fits()
}

func TestItemsCanBeTyped(t *testing.T) {
	d := practise(t, trace.Classic).keys("t")
	add := func(item string) driver { return d.keys("ctrl+u").write(item).keys("enter") }
	add("NP -> . PN 0 0").shows("True, but not yet derivable")
	add("S -> . NP VP [0,0]").shows("✓ S → • NP VP [0,0]: begin with the start category")
	add("(S ::= * NP VP, 0, 0)").shows("It is already there")
	add("S -> . VP 0 0").shows("That cannot be read", "1 item · 2 mistakes")
}

func TestAClickerAloneFillsAChart(t *testing.T) {
	t.Chdir(t.TempDir())
	d := open(t, Options{Grammar: "rules", Source: []byte("S -> A\nA -> 'a'"), Sentence: new("a"), Practice: "chart"})
	click := strings.NewReplacer(">", "pgdown ", "!", "pgup ", " ", "")
	for _, move := range [][2]string{
		{"! !!!!!", "✓ S → • A [0,0]"},
		{"!! !!!!!", "✓ A → • a [0,0]"},
		{"> !>! >!!>!!", "✓ A → a • [0,1]"},
		{"!>>>!", "✓ Column 0 is finished"},
		{"> !>>! !>!!>!!", "✓ S → A • [0,1]"},
		{"!>>>!", "No mistakes"},
	} {
		d.keys(click.Replace(move[0])).shows(move[1])
	}
}

func TestAClickerSeesWhichCommandItIsOn(t *testing.T) {
	practise(t, trace.JM).keys("r pgup pgdown").shows("predict ›scan complete")
}

func TestHintsGoByDegreesAndUndoTakesBack(t *testing.T) {
	d := practise(t, trace.Paper).keys("r").shows("Column 0 is finished for you")
	d.keys("h").shows("Look at PN → • Kim [0,0]").hides("and scan")
	d.keys("h").shows("and scan").hides("Add")
	d.keys("h").shows("Add PN → Kim • [0,1]")
	d.keys("u").shows("0 items").keys("u").shows("nothing to undo")
}

func TestPracticeIsSavedResumedAndNeverLostUnasked(t *testing.T) {
	d := practise(t, trace.JM).keys("r r ctrl+c").shows("Your moves are not saved", "practice: the jm chart", "✓ 1 after Kim")
	if d.hasQuit() {
		t.Fatal("it quit without asking")
	}
	d.keys("c").shows("YOUR MOVE").keys("esc s enter").shows("Saved fragment.chart").hides("practice:")
	d = open(t, Options{Grammar: "fragment", Sentence: new("Kim knows Sandy"), Resume: "fragment.chart"})
	d.shows("the jm chart · 9 items", "column 2 is done").keys("esc").hides("not saved")

	d.keys("s ctrl+u").write("Kim likes Kim").keys("enter p o enter").shows(`is a chart of "Kim knows Sandy"`)
}

func TestUnsavedMovesAreReadyToBeRescued(t *testing.T) {
	for kind, want := range map[string]string{"chart": "# finished columns: 1", "memo": "# memo turn: 2"} {
		d := open(t, Options{Practice: kind}).keys("r")
		if unsaved := d.desk.AtRisk().Unsaved; len(unsaved) != 1 || !strings.Contains(unsaved[0].Text(), want) {
			t.Errorf("%s: %v is at risk, want a file with %q", kind, unsaved, want)
		}
		if unsaved := d.keys("u").desk.AtRisk().Unsaved; len(unsaved) > 0 {
			t.Errorf("%s: after undoing the only move, this is at risk:\n%s", kind, unsaved[0].Text())
		}
		d.keys("h esc").shows("Your moves are not saved")
	}
}

func TestTheArrowsGoRoundAStudentsItems(t *testing.T) {
	d := practise(t, trace.JM).keys("r r")
	for _, move := range [][2]string{
		{"up", "›γ → • S"}, {"up", "›VP → • V S"}, {"down", "›γ → • S"}, {"left", "›PN → Kim •"},
		{"down", "›NP → PN •"}, {"up up", "›NP → • Det N"}, {"down", "›PN → Kim •"}, {"right", "›γ → • S"},
	} {
		d.keys(move[0]).shows(move[1])
	}
}

func TestResumingAFileWithMistakesNeverWritesOverIt(t *testing.T) {
	d := practise(t, trace.Paper)
	const mine = "S -> . NP VP [0,0]\nS -> NP . VP [0,2]\n"
	if err := os.WriteFile("fragment.chart", []byte(mine), 0o600); err != nil {
		t.Fatal(err)
	}
	d.keys("o enter").shows("Left out 1 line", "1 item").keys("ctrl+s enter").shows("exists already")
}

func TestPlayingTheMemo(t *testing.T) {
	t.Chdir(t.TempDir())
	d := open(t, Options{Practice: "memo"}).shows("turn 1 of", "calls S at 0")
	d.keys("1 enter").shows("The rules never ran", "1 mistake").keys("2 3 enter").shows("turn 2 of")
	d.keys("pgup pgdown pgup pgdown pgup pgdown pgdown pgup").shows("turn 3 of").keys("ctrl+s enter")
	d = open(t, Options{Resume: "left-recursion.chart"}).shows("turn 3 of", "1 mistake")
	for !d.has("FINISHED") {
		d.keys("r").fits()
	}
	d.shows("the whole run. 1 mistake")
}

func TestTheMethodMenuShowsWhatIsChosen(t *testing.T) {
	d := open(t, Options{}).resize(120, 36).keys("m").shows("○ cps ", "● cps-memo", "● paper", "○ jm", "[x] all")
	d.keys("pgdown pgdown enter").shows("cps-memo on S,VP,NP,PN,V,Det", "[ ] all", "[x] Det", "› [ ] N")
	d.keys("enter").shows("[x] all", "› [x] N").hides("cps-memo on")
}

func TestTheMethodMenuAndLessonsSetTheConvention(t *testing.T) {
	open(t, Options{Grammar: "fragment"}).keys("m m").shows("earley (jm)", "0 γ → • S").keys("p").shows("the jm chart").keys("m c").shows("the classic chart")
	open(t, Options{Lesson: "your-turn"}).shows("earley (jm)").keys("right right right right right").shows("YOUR MOVE", "0 Sandy 1 likes")
}

// The second release saved these files, and showed these banners as it did.
func TestPracticesSavedWithAReleaseAreTakenUpWhole(t *testing.T) {
	for name, banner := range map[string]string{
		"jm":        "the jm chart · 9 items · 1 mistake",
		"classic":   "the classic chart · 33 items · 0 mistakes",
		"paper":     "the paper chart · 4 items · 0 mistakes",
		"cky":       "the cky chart · 3 items · 0 mistakes",
		"bottom-up": "the bottom-up chart · 12 items · 0 mistakes",
		"memo":      "the memo · turn 3 of 18 · 1 mistake",
	} {
		const folder = "../internal/cli/testdata/release2/"
		d := open(t, Options{Grammar: folder + "fragment.cfg", Sentence: new("Kim knows Sandy"), Resume: folder + name + ".chart"})
		d.shows(banner).hides("Left out")

		again := filepath.Join(t.TempDir(), "again.chart")
		d.keys("ctrl+s").write(again).keys("enter")
		saved, err := os.ReadFile(folder + name + ".chart")
		if err != nil {
			t.Fatal(err)
		}
		wantFile(t, again, string(saved))
	}
}
