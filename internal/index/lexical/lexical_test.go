package lexical_test

import (
	"testing"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/index/lexical"
)

func TestOnlyARuleThatIsJustTheNextWordIsFound(t *testing.T) {
	g := testkit.Grammar(t, "S -> 'a' 'b' | 'b' | ε")
	words := []string{"a", "b", "c"}
	for position, want := range []bool{false, true, false, false} {
		rule, ok := lexical.RuleFor(g, g.Start(), words, position)
		if ok != want || ok && rule != 1 {
			t.Errorf("at %d: got rule %d, %v", position, rule, ok)
		}
	}
}
