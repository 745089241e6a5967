package generate_test

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/teach/generate"
)

// What a seed gives must not change by accident, for a teacher may have set those sentences.
func TestWhatAGrammarGives(t *testing.T) {
	golden.Cases(t, "testdata/listings.txtar", func(t *testing.T, input string) string {
		g := testkit.Grammar(t, strings.TrimSpace(input))
		shortest, err := take(generate.Shortest(t.Context(), g), 8)
		random, randomErr := take(generate.Random(t.Context(), g, 1), 4)
		if err := cmp.Or(err, randomErr); err != nil {
			t.Fatal(err)
		}
		example := strings.Join(generate.Example(t.Context(), g), " ")
		return fmt.Sprintf("shortest: %q\nrandom: %q\nexample: %q", shortest, random, example)
	})
}

func TestASentenceMayBeAsLongAsTheLimit(t *testing.T) {
	// The limit is 2 to the 6 times 5 to the 5.
	const fives = "B -> C C C C C\nC -> D D D D D\nD -> E E E E E\nE -> F F F F F\nF -> 'a' 'a' 'a' 'a' 'a'"
	g := testkit.Grammar(t, testkit.Doubling(6, "B")+fives)
	sentences, err := take(generate.Shortest(t.Context(), g), 2)
	if err != nil || len(sentences) != 1 || strings.Count(sentences[0], "a") != grammars.MaxWords {
		t.Errorf("got %d sentences, %v", len(sentences), err)
	}
}

func TestARandomSentenceKeepsItsWordsAfterTooManyChoices(t *testing.T) {
	g := testkit.Grammar(t, "S -> A0 B\nB -> 'b'\n"+testkit.Doubling(60, "ε"))
	if got, err := take(generate.Random(t.Context(), g, 1), 1); err != nil || !slices.Equal(got, []string{"b"}) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestARandomSentenceHasAtMostFourteenWordsMoreThanTheShortest(t *testing.T) {
	g := testkit.Grammar(t, "S -> 'a' S [0.999] | 'a' [0.001]")
	sentences, err := take(generate.Random(t.Context(), g, 1), 5)
	if err != nil || strings.Count(slices.Max(sentences), "a") != 15 {
		t.Errorf("got %q, %v", sentences, err)
	}
}

// The end of a sentence counts as a word, or else empty ones could be refused for ever.
func TestTheWordsThatFeaturesRefusedAreCounted(t *testing.T) {
	g := testkit.Grammar(t, "S -> A[F=1]\nA[F=2] -> 'a' 'a' 'a'")
	ctx, _ := limit.Within(t.Context(), 1)
	_, err := take(generate.Random(ctx, g, 1), 1)
	if !errors.Is(err, generate.ErrNoneAgree) || !strings.HasSuffix(err.Error(), ": 4 words in all") {
		t.Errorf("got %v", err)
	}
}
