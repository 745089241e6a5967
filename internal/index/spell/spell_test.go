package spell_test

import (
	"testing"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/index/spell"
)

func TestAWordIsQuotedOnlyWhereItCouldBeMisread(t *testing.T) {
	g := testkit.Grammar(t, `S -> 'Kim' 'किताब' 'S' '1' '•' '+' 'ε' "'s" 'a1'`)
	if got, want := spell.Item(g, 0, 1), `S → Kim • किताब 'S' '1' '•' '+' 'ε' "'s" a1`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := spell.Position(g, []string{"7"}, 1); got != "1 after '7'" {
		t.Errorf("got %s", got)
	}
}
