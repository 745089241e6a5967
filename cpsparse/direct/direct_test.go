package direct_test

import (
	"slices"
	"testing"

	"chartwalk/cpsparse/direct"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
)

func TestEventsComeAsCallsReturn(t *testing.T) {
	golden.Cases(t, "testdata/events.txtar", testkit.Events)
}

func TestEachEndIsReturnedOnceHoweverManyThereAre(t *testing.T) {
	g := testkit.Grammar(t, "S -> A | A\nA -> 'a' A | ''")
	for n := range 40 {
		var want []int
		for end := range n + 1 {
			want = append(want, end)
		}
		got, err := direct.Run(t.Context(), g, testkit.Repeat("a", n), direct.Options{})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%d words: got %v, %v", n, got, err)
		}
	}
}

func TestFeaturesAreRefused(t *testing.T) {
	if ends, err := direct.Run(t.Context(), testkit.Grammar(t, "agreement"), nil, direct.Options{}); err == nil {
		t.Errorf("got the ends %v", ends)
	}
}
