package unifying_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/logic"
	"chartwalk/internal/base/text"
	"chartwalk/internal/dev/naive"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace/forest"
)

var shortSentences = []string{"", "a", "b", "a a", "a b", "b a", "a a a", "a a b", "a b a", "b a a"}

func TestTreesAreThoseOfANaiveParser(t *testing.T) {
	drawn, accepted, cyclic := 0, 0, 0
	testkit.Check(t, func(t *rapid.T) {
		drawn++
		oracle := naive.RandomFeatureGrammar(t)
		t.Log(oracle)
		g := testkit.Grammar(t, oracle.String())
		fast := cpsparse.Optimize(g) // One for all the sentences, since it remembers its unifications.
		for _, sentence := range shortSentences {
			words := strings.Fields(sentence)
			if _, err := fast.Recognize(t.Context(), words); errors.Is(err, feature.ErrCyclic) {
				cyclic++
				return
			}
			trees, phrases := testkit.Trees(t, fast, words), oracle.Sentences(words)
			got := text.Map(trees, func(tree *forest.Tree) string { return written(t, tree) })
			want := text.Map(phrases, naive.Phrase.Text)
			slices.Sort(got)
			slices.Sort(want)
			if !slices.Equal(got, want) {
				t.Fatalf("%q:\ngot  %v\nwant %v", sentence, got, want)
			}
			if len(trees) == 0 {
				continue
			}
			accepted++
			checkEachWordIsOffered(t, g, fast, words)
			if oracle.Builds {
				checkWhatIsBuilt(t, trees[len(trees)-1], phrases)
			}
		}
	})
	if accepted < drawn || cyclic > drawn/10 {
		t.Errorf("%d grammars show too little: %d sentences had trees, and %d made a cycle", drawn, accepted, cyclic)
	}
}

func featuresOf(t *rapid.T, tree *forest.Tree) (features map[string]any) {
	data, err := tree.Features.MarshalJSON()
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data, &features); err != nil {
		t.Fatal(err)
	}
	return features
}

// written is the tree as naive.Phrase.Text would have it.
func written(t *rapid.T, tree *forest.Tree) string {
	if tree.IsWord() {
		return tree.Label
	}
	features := featuresOf(t, tree)
	delete(features, "T")
	delete(features, "M")
	data, err := json.Marshal(features)
	if err != nil {
		t.Fatal(err)
	}
	parts := []string{tree.Label + string(data)}
	for _, child := range tree.Children {
		parts = append(parts, written(t, child))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

// checkWhatIsBuilt looks for the oracle's tree that has the same tuple, and compares their meanings.
func checkWhatIsBuilt(t *rapid.T, tree *forest.Tree, phrases []naive.Phrase) {
	features := featuresOf(t, tree)
	i := slices.IndexFunc(phrases, func(p naive.Phrase) bool { return fmt.Sprint(p.Tuple()) == fmt.Sprint(features["T"]) })
	if i < 0 {
		t.Fatalf("no tree should have the tuple %v", features["T"])
	}
	got, fault := logic.Parse(fmt.Sprint(features["M"]))
	want, _ := logic.Parse(phrases[i].Meaning())
	if fault != nil || !logic.Equal(got, want) {
		t.Fatalf("got the meaning %v, want %v", features["M"], want)
	}
}

// checkEachWordIsOffered holds the frontier to its promise: it never refuses what some sentence has.
func checkEachWordIsOffered(t *rapid.T, g *grammars.Grammar, fast *cpsparse.Fast, sentence []string) {
	for read := range len(sentence) + 1 {
		frontier, err := fast.Frontier(t.Context(), sentence[:read])
		if errors.Is(err, feature.ErrCyclic) {
			return
		}
		goesOn := frontier.CanEnd
		if read < len(sentence) {
			goesOn = slices.ContainsFunc(frontier.Wants, func(want cpsparse.Want) bool {
				return g.Name(g.Rules()[want.Rule].RHS[want.Dot]) == sentence[read]
			})
		}
		if err != nil || frontier.Read != read || !goesOn {
			t.Fatalf("after %d words of %q: got %+v, %v", read, sentence, frontier, err)
		}
	}
}
