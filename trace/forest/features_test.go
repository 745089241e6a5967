package forest_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace/forest"
)

// noValue is what a test expects where Feature reports false.
const noValue = "(none)"

func bestTree(t *testing.T, rules, sentence string) *forest.Tree {
	t.Helper()
	tree, err := parse(t, testkit.Grammar(t, rules), strings.Fields(sentence)).Best()
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

// checkPath checks the value and the names at a path. The path and the names have spaces between them.
func checkPath(t *testing.T, tree *forest.Tree, path, value, names string) {
	t.Helper()
	wantValue, wantOK := value, true
	if value == noValue {
		wantValue, wantOK = "", false
	}
	if got, ok := tree.Feature(strings.Fields(path)...); got != wantValue || ok != wantOK {
		t.Errorf("%s at %q: got %q, %v; want %q", tree, path, got, ok, value)
	}
	got := tree.FeatureNames(strings.Fields(path)...)
	if !slices.Equal(got, strings.Fields(names)) || names == "" && got != nil {
		t.Errorf("%s at %q: got the names %#v, want %q", tree, path, got, names)
	}
}

func TestAPathLeadsToAValueAndItsNames(t *testing.T) {
	const (
		phrase = "% start VP/NP\n" + `VP[AGR=[NUM=sg, PER=3], FORM='a b', +AUX, CASE=?c, SEM=<\x.sing(x)>]/NP -> 'w'`
		shared = `S[A=(1)[N=?n], B->(1), C=[N=?n]] -> X[N=?n]` + "\nX[N=pl] -> 'w'"
		open   = `S[A=[X=?a], B=[X=?b], C=<f(?b)>, D=(?a + ?b)] -> 'w'`
		prolog = `s(f(a, X), [b, c], X, 'New York') --> [w].`
	)
	for _, test := range []struct{ rules, path, value, names string }{
		{phrase, "", `[AGR=[NUM=sg, PER=3], +AUX, CASE=?v1, FORM='a b', SEM=<\x.sing(x)>]/NP`, "*slash* AGR AUX CASE FORM SEM"},
		{phrase, "AGR", "[NUM=sg, PER=3]", "NUM PER"},
		{phrase, "AGR NUM", "sg", ""},
		{phrase, "AGR PER", "3", ""},
		{phrase, "FORM", "a b", ""},
		{phrase, "AUX", "True", ""},
		{phrase, "SEM", `\x.sing(x)`, ""},
		{phrase, "*slash*", "NP[]", "*type*"},
		{phrase, "*slash* *type*", "NP", ""},
		{phrase, "*type*", noValue, ""},
		{phrase, "CASE", noValue, ""},
		{phrase, "CASE X", noValue, ""},
		{phrase, "NUM", noValue, ""},
		{phrase, "agr", noValue, ""},
		{phrase, "AGR NUM sg", noValue, ""},

		{shared, "", "[A=(1)[N=pl], B->(1), C=[N=pl]]", "A B C"},
		{shared, "B", "[N=pl]", "N"},
		{shared, "B N", "pl", ""},
		{shared, "C N", "pl", ""},

		{open, "A", "[X=?v1]", "X"},
		{open, "B", "[X=?v2]", "X"},
		{open, "B X", noValue, ""},
		{open, "C", "f(?v2)", ""},
		{open, "C *type*", noValue, ""},
		{open, "D", "(?v1 + ?v2)", ""},

		{prolog, "", "(f(a, ?v1), [b, c], ?v1, 'New York')", "1 2 3 4"},
		{prolog, "1", "f(a, ?v1)", "*type* 1 2"},
		{prolog, "1 1", "a", ""},
		{prolog, "2", "[b, c]", "*type* 1 2"},
		{prolog, "3", noValue, ""},
		{prolog, "4", "New York", ""},

		{"S[A=''] -> 'w'", "A", "", ""},
		{"S[A='?v1'] -> 'w'", "A", "?v1", ""},
		{"S[-A] -> 'w'", "A", "False", ""},
		{"S[A=None] -> 'w'", "A", "None", ""},
		{"S[A=[]] -> 'w'", "A", "[]", ""},
		{"S[A=(a, 'b c')] -> 'w'", "A", "(a, 'b c')", ""},
		{"S[A=(a, b)] -> 'w'", "A *type*", noValue, ""},
		{"S[10=j, 9=i, A=z] -> 'w'", "", "[9=i, 10=j, A=z]", "9 10 A"},
	} {
		checkPath(t, bestTree(t, test.rules, "w"), test.path, test.value, test.names)
	}
}

func TestATreeWithoutFeaturesHasNoValues(t *testing.T) {
	plain := bestTree(t, "S -> 'w'", "w")
	bare := bestTree(t, "S -> X[SEM=<al>]\nX[SEM=<al>] -> 'w'", "w")
	word := bare.Children[0].Children[0]
	for _, tree := range []*forest.Tree{plain, plain.Children[0], bare, word, {}} {
		checkPath(t, tree, "", noValue, "")
		checkPath(t, tree, "SEM", noValue, "")
		if meaning, ok := tree.Meaning(); meaning != "" || ok {
			t.Errorf("%s means %q", tree, meaning)
		}
	}
}

func TestFeaturesFlowOnlyUpward(t *testing.T) {
	tree := bestTree(t, "S[N=?n] -> A[N=?n] B[N=?n]\nA[N=sg] -> 'a'\nB[N=?n] -> 'b'", "a b")
	checkPath(t, tree, "N", "sg", "")
	checkPath(t, tree.Children[1], "N", noValue, "")
}

func TestEachTreeHasItsOwnMeaning(t *testing.T) {
	g := testkit.Grammar(t, `
		S[SEM=<?f(kim)>] -> V[SEM=?f]
		V[SEM=<\x.dive(x)>] -> 'ducks'
		V[SEM=<\x.exists y.(duck(y) & own(x,y))>] -> 'ducks'`)
	var got []string
	for tree, err := range parse(t, g, []string{"ducks"}).Trees() {
		if err != nil {
			t.Fatal(err)
		}
		meaning, _ := tree.Meaning()
		got = append(got, meaning)
	}
	slices.Sort(got)
	if want := []string{"dive(kim)", "exists y.(duck(y) & own(kim,y))"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNoTreeHasAValueThatContainsItself(t *testing.T) {
	g := testkit.Grammar(t, "S[A=?x] -> X[A=?x, B=[C=?x]]\nX[A=?y, B=?y] -> 'w'")
	if _, err := cpsparse.Optimize(g).Parse(t.Context(), []string{"w"}); !errors.Is(err, feature.ErrCyclic) {
		t.Errorf("got %v", err)
	}
}

func TestBriefFeaturesAreWholeOrEndInAnEllipsisInAnyScript(t *testing.T) {
	for _, character := range []string{"a", "é", "猫", "𝑥"} {
		g := testkit.Grammar(t, "S[F='"+strings.Repeat(character, 22)+"', G=b] -> 'a'")
		features := testkit.Trees(t, cpsparse.Optimize(g), []string{"a"})[0].Features
		for length := 5; length < 40; length++ {
			if got, want := features.Brief(length), text.Shorten(features.String(), length); got != want {
				t.Errorf("%d characters: got %s, want %s", length, got, want)
			}
		}
	}
}
