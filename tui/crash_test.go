package tui

import (
	"runtime/debug"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/internal/dev/testkit"
)

func TestAPanicInTheRecognizerEndsTheProgramInOrder(t *testing.T) {
	d := open(t, Options{})
	d.record(cpsparse.New(cpsparse.Memo("S", func() cpsparse.Parser { panic("broken") })))
	if d.send(nil); !d.hasQuit() || d.fatal == nil || !strings.Contains(d.fatal.Error(), "broken") {
		t.Errorf("quit is %v, and the error %v", d.hasQuit(), d.fatal)
	}
}

// TestMain checks that none of these runs leaves a goroutine behind.
func TestChangingTheSentenceEndsTheRun(t *testing.T) {
	sentence := strings.Repeat("a ", 500)
	m, err := newModel(Options{Grammar: "ambiguous", Sentence: &sentence})
	if err != nil {
		t.Fatal(err)
	}
	defer m.close()
	old := m.run
	if err := m.useSentence("a"); err != nil {
		t.Fatal(err)
	}
	m.workers.Wait() // The first run cannot finish, because nobody takes its events.
	driver{m, t}.resize(80, 24).keys("G").shows("ACCEPTED", "0 a 1")
	if old.ctx.Err() == nil || old.Len() > 1024 {
		t.Errorf("the old run went on to step %d", old.Len())
	}
}

func TestDeepRunsDrawInEveryView(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(2 << 20))
	const n = 20_000
	for rules, sentence := range map[string]string{"S -> 'a' S | 'b'": strings.Repeat("a ", n) + "b", testkit.Chain(n, "'a'"): "a"} {
		d := openRules(t, rules, sentence).resize(120, 36)
		for _, view := range []string{"1", "2", "3", "4", "5", "7"} {
			d.keys(view + " :50000 enter down tab w esc G down").fits()
		}
		d.keys("esc 5").shows("tree 1 of 1")
	}
}
