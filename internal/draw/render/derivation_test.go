package render_test

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

func derivationLines(t testkit.T, d render.Derivation, tree *forest.Tree) []string {
	var b strings.Builder
	if err := d.Write(&b, tree); err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(b.String(), "\n"), "\n")
}

// splitStep returns the form and the rule of a line, and the column where the rule begins.
func splitStep(line string) (form, rule string, column int) {
	form, rule, _ = strings.Cut(strings.TrimPrefix(line, "⇒ "), "    ")
	rule = strings.TrimSpace(rule)
	return form, rule, text.Width(line) - text.Width(rule)
}

// symbolsIn reads a form, or the right side of a rule.
func symbolsIn(s string) []string { return strings.Fields(strings.TrimPrefix(s, "ε")) }

// replay checks each step of a printed derivation against the grammar alone, and returns the last form.
func replay(t *rapid.T, g *grammars.Grammar, format string, lines []string) []string {
	var rules []string
	for _, r := range g.Rules() {
		rules = append(rules, g.Name(r.Category)+" → "+cmp.Or(strings.Join(text.Map(r.RHS, g.Name), " "), "ε"))
	}
	form := []string{g.Name(g.Start())}
	if lines[0] != form[0] {
		t.Fatalf("it begins with %q", lines[0])
	}
	for _, line := range lines[1:] {
		var categories []int
		for i, symbol := range form {
			if slices.Contains(g.Categories(), symbol) {
				categories = append(categories, i)
			}
		}
		at := categories[0]
		if format == "rightmost" {
			at = categories[len(categories)-1]
		}
		next, rule, _ := splitStep(line)
		left, right, _ := strings.Cut(rule, " → ")
		want := slices.Concat(form[:at], symbolsIn(right), form[at+1:])
		if !slices.Contains(rules, rule) || left != form[at] || !slices.Equal(symbolsIn(next), want) {
			t.Fatalf("%q does not follow from %q", line, form)
		}
		form = want
	}
	return form
}

func TestEachFormFollowsFromTheLastByItsRule(t *testing.T) {
	const maxTrees = 4
	checked := 0
	testkit.Check(t, func(t *rapid.T) {
		g, words := testkit.RandomGrammar(t, false), testkit.RandomWords(t)
		fast := cpsparse.Optimize(g)
		for length := range len(words) + 1 { // Few random sentences are accepted, so each prefix is tried too.
			trees, err := fast.Parse(t.Context(), words[:length])
			if err != nil {
				t.Fatal(err)
			}
			listed := 0
			for tree, err := range trees.Trees() {
				if err != nil {
					t.Fatal(err)
				}
				for _, format := range render.DerivationFormats {
					lines := derivationLines(t, render.Derivation{Grammar: g, Format: format}, tree)
					if last := replay(t, g, format, lines); !slices.Equal(last, words[:length]) {
						t.Fatalf("it ends with %q", last)
					}
				}
				checked++
				listed++
				if listed == maxTrees {
					break
				}
			}
		}
	})
	if checked == 0 {
		t.Error("no sentence had a tree")
	}
}

func TestRulesAreInLineUntilAFormIsTooWide(t *testing.T) {
	for _, word := range []string{"ab", "猫", "q\u0301t", "אב"} {
		g := testkit.Grammar(t, "S -> S '"+word+"' | '"+word+"'")
		tree := example{t: t, grammar: g, words: testkit.Repeat(word, 50)}.trees()[0]
		for _, line := range derivationLines(t, render.Derivation{Grammar: g, Format: "leftmost"}, tree)[1:] {
			form, _, column := splitStep(line)
			widestThatFits := 1 + 32*3 // S and 32 words
			if want := len("> ") + max(widestThatFits, text.Width(form)) + len("    "); column != want {
				t.Fatalf("the rule is in column %d, want %d: %q", column, want, line)
			}
		}
	}
}

// shortPipe fails after some writes, and counts them all.
type shortPipe struct{ room, writes int }

func (p *shortPipe) Write(data []byte) (int, error) {
	p.writes++
	if p.writes > p.room {
		return 0, io.ErrClosedPipe
	}
	return len(data), nil
}

func TestADerivationStopsWhenItsOutputFails(t *testing.T) {
	g := testkit.Grammar(t, "S -> S 'a' | 'a'")
	tree := example{t: t, grammar: g, words: testkit.Repeat("a", 20_000)}.trees()[0]
	for _, room := range []int{0, 3} {
		pipe := &shortPipe{room: room}
		err := render.Derivation{Grammar: g, Format: "rightmost"}.Write(pipe, tree)
		if !errors.Is(err, io.ErrClosedPipe) || pipe.writes != room+1 {
			t.Errorf("with room for %d lines: %d writes, and %v", room, pipe.writes, err)
		}
	}
}

func TestAFormHasFeaturesWholeOrNotAtAll(t *testing.T) {
	fits := strings.Repeat("猫", 21)
	for value, want := range map[string]string{
		fits:                     "A[F=" + fits + ", G=b]",
		fits + "猫":               "A[…]",
		strings.Repeat("猫", 500): "A[…]",
	} {
		g := testkit.Grammar(t, "S -> A[F='"+value+"', G=b]\nA -> 'a'")
		tree := example{t: t, grammar: g, words: []string{"a"}}.trees()[0]
		explain.FillInFeatures(g, tree)
		lines := derivationLines(t, render.Derivation{Grammar: g, Format: "leftmost"}, tree)
		if form, _, _ := splitStep(lines[1]); form != want {
			t.Errorf("got %s, want %s", form, want)
		}
	}
}
