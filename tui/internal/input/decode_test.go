package input

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"pgregory.net/rapid"

	"chartwalk/internal/dev/testkit"
)

var spellings = map[string]string{
	"q": "q", "é": "é", "猫": "猫", " ": " ", "\r": "enter", "\x7f": "backspace", "\x13": "ctrl+s", "\x1bb": "alt+b", "\x1b]": "alt+]",
	"\x1b[A": "up", "\x1bOB": "down", "\x1b[1;3C": "alt+right", "\x1b\x1b[D": "alt+left", "\x1b[1;5D": "ctrl+left", "\x1bOd": "ctrl+left", "\x1b[Z": "shift+tab",
	"\x1b[1~": "home", "\x1b[8~": "end", "\x1b[7^": "ctrl+home", "\x1b[3~": "delete", "\x1b[6~": "pgdown", "\x1bOP": "f1", "\x1b[[A": "f1", "\x1b[15~": "f5",
	"\x1b[27;5;115~": "ctrl+s", "\x1b[115;5u": "ctrl+s", "\x1b[200~a\x1b[27;5;106~\x1b[A\x1b[201~": "[a\n\x1b[A]",
	"\x1b[<0;3;2M": "left press at 2,1", "\x1b[<65;120;30M": "wheel down at 119,29", "\x1b[M #\"": "left press at 2,1",
	"\x1b[<0;3;2m": "", "\x1b[I": "", "\x1b[?62;4c": "", "\xff": "",
}

func names(burst Burst) (list []string) {
	for _, msg := range burst {
		if m, ok := msg.(tea.MouseMsg); ok {
			list = append(list, fmt.Sprintf("%s at %d,%d", m, m.X, m.Y))
		} else {
			list = append(list, fmt.Sprint(msg))
		}
	}
	return list
}

func TestBytesMeanTheSameWhereverTheyAreCut(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		var sent string
		var want []string
		for _, spelling := range rapid.SliceOfN(rapid.SampledFrom(slices.Sorted(maps.Keys(spellings))), 1, 30).Draw(t, "keys") {
			if sent += spelling; spellings[spelling] != "" {
				want = append(want, spellings[spelling])
			}
		}
		var d Decoder
		var got Burst
		for sent != "" {
			n := min(len(sent), rapid.IntRange(1, 9).Draw(t, "read"))
			got, sent = append(got, d.Feed([]byte(sent[:n]))...), sent[n:]
		}
		if !slices.Equal(names(got), want) || d.Patience() != 0 {
			t.Fatalf("got %q, want %q", names(got), want)
		}
	})
}

func TestWhatIsLeftUnfinishedEndsAtAFlush(t *testing.T) {
	for sent, want := range map[string][]string{"\x1b": {"esc"}, "\x1b\x1b": {"esc", "esc"}, "\x1b[": {"alt+["}, "\x1b[<65;2": nil, "\x1b[200~ab": {"[ab]"}} {
		var d Decoder
		if early := d.Feed([]byte(sent)); len(early) > 0 || d.Patience() == 0 {
			t.Errorf("%q: did not wait", sent)
		}
		if got := names(d.Flush()); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", sent, got, want)
		}
	}
}
