package tui

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
	"chartwalk/tui/internal/input"
)

// press is like keys, but leaves the background work undone, as if it were slow.
func (d driver) press(names string) driver {
	for _, key := range keysNamed(names) {
		d.handle(key)
	}
	return d
}

// outlast lets the task under way last until it has a spinner, which under synctest takes no time.
// The work that is queued is returned undone.
func (d driver) outlast() (jobs []tea.Cmd) {
	jobs, commands := d.desk.Take()
	d.handle(commands[len(commands)-1]())
	return jobs
}

func (d driver) finish(jobs []tea.Cmd) driver {
	for _, job := range jobs {
		d.send(job())
	}
	return d.send(nil)
}

func allocations() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.Mallocs
}

// Work is counted in two ways. Every parser's steps reach limit.Total, so none may be taken in Update or View.
// Reading, rewriting and indexing a grammar take no steps, but they allocate something for each rule.
func TestNoKeyDoesWorkThatGrowsWithTheGrammarOrTheSentence(t *testing.T) {
	const nouns, mostAllocations = 600, 500
	var lexicon strings.Builder
	for i := range nouns {
		fmt.Fprintf(&lexicon, "NP -> 'noun%d' | 'the' N%[1]d\nN%[1]d -> 'noun%[1]d'\n", i)
	}
	everywhere := "G s noun1 space tab ctrl+r down enter G W enter " +
		"/ scan enter esc b enter x enter enter 5 7 1 e end space backspace esc " +
		"m pgdown pgdown enter enter 5 "
	practice := "p " + firstRest + "down tab h f " + rest + "u S.NP'hums'00 enter esc esc d p m t right right u esc d "
	for _, test := range []struct {
		rules    string
		sentence *string
		keys     string
	}{
		{"S -> NP 'hums'\n" + lexicon.String(), nil, "esc " + everywhere + practice + "m 8 r 1 right enter o g.cfg enter esc t 5 right"},
		{testkit.Conjoined + lexicon.String(), nil, "esc " + everywhere + "s Ola space hums space and space"},
		{"S -> S 'hums' | 'noun1'", new("noun1" + strings.Repeat(" hums", 600)), "G up i esc 2 3 4 z 1 esc " + practice + "s up enter"},
		{"S -> S 'hums' [0.5] | S [0.2] | 'noun1' [0.3]", new("noun1" + strings.Repeat(" hums", 600)), "G down down left x enter enter"},
	} {
		t.Chdir(t.TempDir())
		writeFile(t, "g.cfg", test.rules)
		d := open(t, Options{Grammar: "g.cfg", Sentence: test.sentence})
		if test.sentence == nil {
			d.shows("made up")
		}
		background := 0
		for i, key := range keysNamed(test.keys) {
			steps, allocated := limit.Total(), allocations()
			d.handle(key) // This does all that Update does, except hand the jobs to Bubble Tea.
			allocated = allocations() - allocated
			_ = d.screen()
			steps = limit.Total() - steps
			if steps > 0 || allocated > mostAllocations {
				t.Fatalf("key %d, %q, took %d steps and allocated %d times:\n%s", i, key, steps, allocated, d.screen())
			}
			steps = limit.Total()
			d.send(nil).hides("does nothing here")
			background += limit.Total() - steps
		}
		if background == 0 {
			t.Error("no steps were counted at all")
		}
	}
}

func TestKeysTypedAheadActOnWhatTheyWereMeantFor(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, keys := range []string{
		"s Kim space kn tab S tab enter G", "t 5 right right", "m 8 G 5", "p enter enter", "r 1 right",
		"o arith enter G", "e end space N esc s Kim enter G", "/ scan enter n",
	} {
		hurried := open(t, Options{})
		var burst input.Burst
		for _, key := range keysNamed(keys) {
			burst = append(burst, key)
		}
		if got, want := hurried.send(burst).screen(), open(t, Options{}).keys(keys).screen(); got != want {
			t.Errorf("%s in one burst:\n%s\none at a time:\n%s", keys, got, want)
		}
	}
}

func TestATaskThatLastsHasASpinnerAndTheNextKeyCancelsIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		t.Chdir(t.TempDir())
		for _, test := range []struct{ before, last, doing string }{
			{"", "p", "setting the exercise"},
			{"t", "5", "reading the lesson"},
			{"r", "1", "rewriting the grammar"},
			{"", "m", "listing the methods"},
			{"m", "8", "starting cky"},
			{"m pgdown pgdown", "enter", "changing the method"},
			{"s Kim", "enter", "starting the run"},
			{"o arith", "enter", "opening arithmetic"},
			{"x enter", "enter", "exporting"},
			{"/ scan", "enter", "searching the run"},
			{"W", "enter", "looking for the item"},
		} {
			d := open(t, Options{})
			untouched, frame := d.screen(), d.keys(test.before).View()
			if d.press(test.last).View() != frame {
				t.Errorf("%s: the screen changed before there was anything to show", test.doing)
			}
			jobs := d.outlast()
			d.shows(test.doing[1:] + "… Any key stops this.")
			d.press("esc").shows("Stopped " + test.doing)
			if got := d.finish(jobs).keys("right left").screen(); got != untouched {
				t.Errorf("%s went on:\n%s", test.doing, got)
			}
		}
		if files, _ := os.ReadDir("."); len(files) > 0 {
			t.Errorf("a cancelled export wrote %v", files)
		}
	})
}

func TestAKeyThatCancelsIsNotLost(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := open(t, Options{}).press("p right").shows("step 1 of")
		jobs := d.outlast()
		d.finish(jobs).shows("step 2 of").hides("practice")

		if !open(t, Options{}).press("p ctrl+c").hasQuit() {
			t.Error("Ctrl-C waited for the task")
		}

		d = open(t, Options{}).keys("s Sandy").press("enter")
		jobs = d.outlast()
		d.press("s").finish(jobs).shows("0 Kim 1", "Sandy earlier")
	})
}

func TestAResultThatArrivesAfterItsCancellingIsDropped(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := open(t, Options{}).press("p")
		result := d.outlast()[0]()
		d.press("right").send(result).hides("practice")
	})
}

func TestMakingUpASentenceCanBeCancelled(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		m, err := newModel(Options{Grammar: "rules", Source: []byte(testkit.Conjoined)})
		if err != nil {
			t.Fatal(err)
		}
		defer m.desk.Close()
		d := driver{m, t}
		d.handle(tea.WindowSizeMsg{Width: 80, Height: 24})
		jobs := d.outlast()
		d.shows("Making up a sentence").press("s").finish(jobs).shows("(the empty sentence)", "Next: Ola")

		jobs = d.press("ctrl+r").outlast()
		d.shows("Making up a sentence").press("O").finish(jobs).shows("› O ", "Could be: Ola")
	})
}

func TestTypingNeverWaitsAndTheRunCatchesUpWithTheLastText(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := openFile(t, "S -> 'a'\n").keys("e end").press("|'c'").shows("'a'|'c'")
		jobs := d.outlast()
		d.shows("Reading the grammar").press("|'b' esc right").finish(jobs).shows("ACCEPTED")

		// The new run does not close a prompt that is being typed in.
		d = openFile(t, "S -> 'a'\n").keys("e end").press("|'b'")
		jobs = d.outlast()
		d.press("esc s a").finish(jobs).shows("› a").keys("esc").shows("ACCEPTED")

		// Another task comes first, and the text is read after it.
		d = openFile(t, "S -> 'a'\n").keys("e end").press("|'b'")
		jobs = d.outlast()
		d.press("esc m 5").finish(jobs).shows("earley", "ACCEPTED")
	})
}

func TestTheOldSuggestionStaysUntilTheNewOneComes(t *testing.T) {
	open(t, Options{}).keys("s").press("K").shows("Next: Kim Sandy").send(nil).shows("Could be: Kim")
}

func TestSuggestionsOnAGrammarWhoseMeaningsGrow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := openRules(t, testkit.Conjoined, "Ola hums").keys("s").write("Ola hums ").shows("This is a sentence. Next: and")
		d.write("and ").shows("Next: hums ").write("hum ").shows("No sentence begins like this")

		jobs := d.press("backspace s").outlast()
		d.shows("Finding the next words…").hides("No sentence").finish(jobs).shows("This is a sentence").hides("Finding")

		openRules(t, "S -> 'a' E 'c'\nE[N=[M=?x]] -> E[N=?x]\nE[N=z] ->", "").keys("s a space").shows("Next, features aside: c")
	})
}

func TestTheRulerAndTheTextAgreeOnWhereASentenceIsStuck(t *testing.T) {
	for _, test := range []struct {
		grammar, sentence string
		strategy          trace.Strategy
		position          int
	}{
		{"agreement", "this dogs bark", trace.CPSMemo, 1},
		{"agreement", "these dogs sees the fox", trace.Earley, 2},
		{"fragment", "Kim Kim knows Sandy", trace.BottomUp, 1},
		{"fragment", "Kim Kim knows Sandy", trace.CKY, 1},
	} {
		d := open(t, Options{Grammar: test.grammar, Sentence: &test.sentence, Method: trace.Method{Strategy: test.strategy}}).keys("G")
		lines := strings.Split(d.shows(fmt.Sprint("as far as position ", test.position)).screen(), "\n")
		if strings.Index(lines[1], fmt.Sprint(test.position)) != strings.Index(lines[2], "↑ stuck") {
			t.Errorf("the ruler is not at %d:\n%s", test.position, d.screen())
		}
	}
}

// These tasks run beside the drawing and the recording, so under the race detector they must find a timeline of their own.
func TestARunIsExaminedWhileItIsDrawnAndRecorded(t *testing.T) {
	for _, options := range []Options{{Grammar: "meaning"}, {Grammar: "ambiguous", Sentence: new(strings.Repeat("a ", 12))}} {
		m, err := newModel(options)
		if err != nil {
			t.Fatal(err)
		}
		d, steps, examined := driver{m, t}, m.run.Len(), make(chan tea.Msg)
		task := m.desk.Examine("", func(run *trace.Timeline) tea.Msg {
			for step := range run.Len() {
				run.Narrate(step + 1)
			}
			return run.Len()
		})
		go func() { examined <- task.Now() }()
		d.resize(80, 24).keys("G").shows("ACCEPTED").keys("up").shows("ITEM")
		if got := <-examined; got != steps {
			t.Errorf("%s: examined %v steps of %d", options.Grammar, got, steps)
		}
		m.desk.Close()
	}
}
