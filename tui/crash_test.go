package tui

import (
	"runtime/debug"
	"strings"
	"testing"

	"chartwalk/internal/dev/testkit"
)

func TestDeepRunsDrawInEveryView(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(512 << 10))
	const n = 5000
	for rules, sentence := range map[string]string{"S -> 'a' S | 'b'": strings.Repeat("a ", n) + "b", testkit.Chain(n, "'a'"): "a"} {
		d := openRules(t, rules, sentence).resize(120, 36)
		for _, view := range []string{"1", "2", "3", "4", "5", "7"} {
			d.keys(view + " :12500 enter down tab w esc G down").fits()
		}
		d.keys("esc 5").shows("tree 1 of 1")
	}
}
