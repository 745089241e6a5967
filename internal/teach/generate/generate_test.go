package generate_test

import (
	"errors"
	"iter"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/teach/generate"
)

func take(sentences iter.Seq2[[]string, error], n int) (taken []string, err error) {
	for words, err := range sentences {
		if err != nil || len(taken) == n {
			return taken, err
		}
		taken = append(taken, strings.Join(words, " "))
	}
	return taken, nil
}

func TestShortestListsExactlyTheLanguageInOrderOfLength(t *testing.T) {
	var all [][]string // every string of up to four words
	for queue := [][]string{{}}; len(queue[0]) <= 4; queue = queue[1:] {
		all = append(all, queue[0])
		queue = append(queue, append(slices.Clone(queue[0]), "a"), append(slices.Clone(queue[0]), "b"))
	}
	testkit.Check(t, func(rt *rapid.T) {
		g := testkit.RandomGrammar(rt, false)
		fast := cpsparse.Optimize(g)
		listed, err := take(generate.Shortest(t.Context(), g), len(all)+3)
		if err != nil || !slices.IsSortedFunc(listed, func(a, b string) int { return len(a) - len(b) }) {
			rt.Fatalf("listed %q, %v", listed, err)
		}
		if len(slices.Compact(slices.Sorted(slices.Values(listed)))) != len(listed) {
			rt.Fatalf("listed a sentence twice: %q", listed)
		}
		for _, words := range all {
			if accepted, _ := fast.Recognize(t.Context(), words); accepted != slices.Contains(listed, strings.Join(words, " ")) {
				rt.Fatalf("%q: accepted is %v, but listed %q", words, accepted, listed)
			}
		}
		random, _ := take(generate.Random(t.Context(), g, 7), 5)
		if (len(random) == 0) != (len(listed) == 0) {
			rt.Fatalf("random %q, shortest %q", random, listed)
		}
		for _, sentence := range append(random, listed...) {
			if accepted, _ := fast.Recognize(t.Context(), strings.Fields(sentence)); !accepted {
				rt.Fatalf("generated %q, which is rejected", sentence)
			}
		}
	})
}

func TestASentenceOfAstronomicalLengthIsRefused(t *testing.T) {
	g := testkit.Grammar(t, testkit.Doubling(80, "'a'"))
	for _, sentences := range []iter.Seq2[[]string, error]{generate.Shortest(t.Context(), g), generate.Random(t.Context(), g, 1)} {
		if _, err := take(sentences, 1); !errors.Is(err, generate.ErrTooLong) {
			t.Errorf("got %v, want ErrTooLong", err)
		}
	}
}

func TestAllTheSentencesTriedShareOneBudget(t *testing.T) {
	g := testkit.Grammar(t, "S -> A[F=1]\nA[F=2] -> A[F=2] 'a' | 'a'")
	const steps = 50_000
	ctx, budget := limit.Within(t.Context(), steps)
	if words := generate.Example(ctx, g); words != nil || budget.Spent() < steps || budget.Spent() > steps+1000 {
		t.Errorf("got %q after %d steps", words, budget.Spent())
	}
	if _, err := take(generate.Shortest(ctx, g), 1); !errors.Is(err, generate.ErrNoneAgree) {
		t.Errorf("got %v", err)
	}
}
