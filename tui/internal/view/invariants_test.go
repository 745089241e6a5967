package view_test

// What holds of every view, whatever the run and the window.

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/internal/draw/viewname"
	"chartwalk/tui/internal/view"
)

// pets has left recursion, an empty rule, a dead end and two trees.
const pets = `rule: S -> NP 'nap' End
rule: NP -> NP NP | 'cats' | 'dogs'
rule: End ->
sentence: cats dogs cats nap
`

// eachSetting runs a check under several methods, in the least room that a view gets and in a usual one.
func eachSetting(t *testing.T, methods []string, shown string, check func(t *testing.T, b *bench)) {
	for _, method := range methods {
		for _, window := range []string{"40x4", "76x14"} {
			t.Run(fmt.Sprint(shown, ", ", method, ", ", window), func(t *testing.T) {
				b := newBench(t)
				b.run(fmt.Sprintf("%s%s\nshow: %s\nwindow: %s", pets, method, shown, window))
				check(t, b)
			})
		}
	}
}

func TestTheItemOfEachStepIsInSight(t *testing.T) {
	methods := []string{"strategy: cps-memo", "convention: jm", "strategy: left-corner"}
	eachSetting(t, methods, "chart", func(t *testing.T, b *bench) {
		s := b.state()
		for s.Step = 2; s.Step <= s.Run.Len(); s.Step++ {
			if !s.Run.Makes(s.Step) {
				continue
			}
			if p := b.draw(); strings.Count(p.String(), "▶ ") != 1 {
				t.Fatalf("step %d does not mark one item:\n%s", s.Step, p)
			}
		}
	})
}

// explore returns all that the keys can select, and checks that each is in sight.
func explore(t *testing.T, b *bench) map[int]bool {
	reached := map[int]bool{}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, key := range moves {
			b.view().Select(queue[0])
			b.view().Move(b.scene(), key.across, key.down)
			selected := b.view().Selected()
			if reached[selected] {
				continue
			}
			reached[selected] = true
			queue = append(queue, selected)
			if p := b.draw(); p.reversed() == "" {
				t.Fatalf("the selection, step %d, is out of sight:\n%s", selected, p)
			}
		}
	}
	return reached
}

func TestTheKeysReachEveryItem(t *testing.T) {
	eachSetting(t, []string{"strategy: cps-memo", "convention: classic"}, "chart", func(t *testing.T, b *bench) {
		b.run("every event")
		reached, run := explore(t, b), b.state().Run
		for step := 1; step <= run.Len(); step++ {
			isNew := run.Makes(step) && !run.Repeats(step)
			if isNew != reached[step] {
				t.Errorf("step %d makes a new item: %t, but is reached: %t", step, isNew, reached[step])
			}
		}
	})
}

func TestTheKeysReachEveryCall(t *testing.T) {
	eachSetting(t, []string{"strategy: cps-memo"}, "calls", func(t *testing.T, b *bench) {
		if got, want := len(explore(t, b)), b.state().Run.Calls(b.state().Step).Len(); got != want {
			t.Errorf("reached %d of %d calls", got, want)
		}
	})
}

func TestTheKeysReachEveryEntry(t *testing.T) {
	eachSetting(t, []string{"strategy: cps-memo"}, "table", func(t *testing.T, b *bench) {
		if got, want := len(explore(t, b)), b.state().Run.Cost(b.state().Step).Entries; got != want {
			t.Errorf("reached %d of %d entries", got, want)
		}
	})
}

func TestAClickSelectsWhatIsUnderIt(t *testing.T) {
	for _, shown := range []string{"chart", "table", "calls", "arcs", "trees", "compare"} {
		b := newBench(t)
		b.run(pets + "window: 110x24\nshow: " + shown)
		if shown == "chart" {
			b.run("strategy: bottom-up") // which has no table under it
		}
		before, buttons := b.draw(), 0
		for _, s := range before.stretches() {
			if strings.TrimSpace(s.text) == "" || !b.click(before, s.x, s.y) {
				continue
			}
			buttons++
			if after := b.draw(); !after.isReversedAt(s.x, s.y) {
				t.Fatalf("%s: a click at %d,%d has selected ‹%s› in\n%s", shown, s.x, s.y, after.reversed(), after)
			}
		}
		if buttons == 0 {
			t.Errorf("%s has nothing to click", shown)
		}
	}
}

func TestAStepLooksTheSameHoweverItWasReached(t *testing.T) {
	eachSetting(t, []string{"strategy: cps-memo", "strategy: cky"}, "chart", func(t *testing.T, b *bench) {
		s, seen := b.state(), map[int]string{}
		for s.Step = 1; s.Step <= s.Run.Len(); s.Step += 3 {
			seen[s.Step] = b.draw().String()
		}
		for s.Step -= 3; s.Step >= 1; s.Step -= 3 {
			if got := b.draw().String(); got != seen[s.Step] {
				t.Fatalf("step %d was\n%s\nand on the way back is\n%s", s.Step, seen[s.Step], got)
			}
		}
	})
}

func TestASentenceEndsInAnEllipsisJustIfItsWordsAreCut(t *testing.T) {
	for _, method := range []string{"strategy: earley", "convention: hopcroft"} {
		b := newBench(t)
		b.run("rule: S -> S W | W\nrule: W -> 'ab' | 'yz'\nsentence: 9×{ab } yz")
		b.run(method + "\nstep: 2\nshow: sentence")
		for b.width = 36; b.width <= 56; b.width++ {
			line, _, _ := strings.Cut(b.draw().String(), "\n")
			if !strings.Contains(line, "yz") && !strings.HasSuffix(line, "…") {
				t.Errorf("%q seems to be the whole sentence", line)
			}
			if strings.HasSuffix(line, "yz…") {
				t.Errorf("%q seems to go on", line)
			}
		}
	}
}

func TestTheViewsAreInTheOrderOfTheirNames(t *testing.T) {
	for i, v := range view.All() {
		if name := v.Traits().Name; viewname.Current(name) != viewname.All[i] {
			t.Errorf("view %d is %s, but is named %s", i+1, name, viewname.All[i])
		}
	}
	if got := viewname.Current("Memo"); got != viewname.Table {
		t.Errorf("the table's older name gives %q", got)
	}
}
