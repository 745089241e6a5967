package differ

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/grammars"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/naive"
	"chartwalk/internal/dev/testkit"
)

// bruteLength is how far the brute force goes, and bruteSteps lets a search of small grammars go about as far.
const (
	bruteLength = 5
	bruteSteps  = 12_000
)

// language returns the sentences of up to bruteLength words, by applying every rule until nothing
// changes. Each word must be one character, and a sentence is those characters.
func language(g *grammars.Grammar) map[string]bool {
	phrases := map[grammars.Symbol]map[string]bool{}
	for i, word := range g.Words() {
		phrases[^grammars.Symbol(i)] = map[string]bool{word: true}
	}
	for category := range grammars.Symbol(len(g.Categories())) {
		phrases[category] = map[string]bool{}
	}
	for changed := true; changed; {
		changed = false
		for _, rule := range g.Rules() {
			made := map[string]bool{"": true}
			for _, s := range rule.RHS {
				made = joinAll(made, phrases[s])
			}
			before := len(phrases[rule.Category])
			maps.Copy(phrases[rule.Category], made)
			changed = changed || len(phrases[rule.Category]) > before
		}
	}
	return phrases[g.Start()]
}

func joinAll(firsts, seconds map[string]bool) map[string]bool {
	joined := map[string]bool{}
	list := slices.Collect(maps.Keys(seconds))
	for first := range firsts {
		for _, second := range list {
			if len(first)+len(second) <= bruteLength {
				joined[first+second] = true
			}
		}
	}
	return joined
}

// checkAgainst checks all that a result claims, given the two languages up to a length.
func checkAgainst(t *rapid.T, r Result, languages [2]map[string]bool, known int) {
	for i, found := range [2][]string{mine: r.Extra, model: r.Missing} {
		has, lacks := languages[i], languages[opposite(i)]
		noneUpTo := r.Length
		switch {
		case found != nil:
			noneUpTo = len(found) - 1
		case r.Exhaustive:
			noneUpTo = known
		}
		for sentence := range has {
			if !lacks[sentence] && len(sentence) <= noneUpTo {
				t.Fatalf("%+v overlooks %q", r, sentence)
			}
			if r.Exhaustive && len(sentence) > r.Length {
				t.Fatalf("%+v, but there is %q", r, sentence)
			}
		}
		sentence := strings.Join(found, "")
		if found != nil && len(found) <= known && (!has[sentence] || lacks[sentence]) {
			t.Fatalf("%+v, but %q is not that kind of difference", r, sentence)
		}
	}
	if errors.Is(r.Err, errUnconfirmed) {
		t.Fatal(r.Err)
	}
}

// mutant returns a grammar with one symbol changed or dropped, or with a word in one rule doubled as c.
func mutant(t *rapid.T, g *grammars.Grammar) *grammars.Grammar {
	var lines []string
	for rule := range g.Rules() {
		lines = append(lines, g.RuleText(rule))
	}
	i := rapid.IntRange(0, len(lines)-1).Draw(t, "rule")
	fields := strings.Fields(lines[i])
	place := rapid.IntRange(2, len(fields)-1).Draw(t, "place")
	fields[place] = rapid.SampledFrom([]string{"'a'", "'b'", "'c'", "S", "''", "'a' 'b'"}).Draw(t, "symbol")
	if rapid.Bool().Draw(t, "keeps the rule") {
		lines = append(lines, lines[i])
	}
	lines[i] = strings.Join(fields, " ")
	return testkit.Grammar(t, strings.Join(lines, "\n"))
}

func TestDifferencesAreTheShortest(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g := testkit.RandomGrammar(t, false)
		other := mutant(t, g)
		if rapid.Bool().Draw(t, "unrelated") {
			other = testkit.RandomGrammar(t, true)
		}
		steps := rapid.SampledFrom([]int{bruteSteps, bruteSteps, 1000, 100}).Draw(t, "steps")
		checkAgainst(t, Search(t.Context(), g, other, steps), [2]map[string]bool{language(g), language(other)}, bruteLength)
	})
}

// In these grammars c is a copy of a in most places, so that the two are alike or very nearly so.
func TestWordsCountAsOneOnlyIfTheyAreAlike(t *testing.T) {
	testkit.CheckSome(t, 150, func(t *rapid.T) {
		g := testkit.RandomGrammar(t, false)
		var pair [2]*grammars.Grammar
		for i := range pair {
			file := g.String()
			for rule := range g.Rules() {
				line := g.RuleText(rule) + "\n"
				if rapid.IntRange(0, 9).Draw(t, "copied") < 9 {
					file += strings.Replace(line, "'a'", "'c'", 1) + strings.ReplaceAll(line, "'a'", "'c'")
				}
			}
			pair[i] = testkit.Grammar(t, file)
		}
		r := Search(t.Context(), pair[mine], pair[model], bruteSteps)
		checkAgainst(t, r, [2]map[string]bool{language(pair[mine]), language(pair[model])}, bruteLength)
	})
}

func TestNoRewritingDiffers(t *testing.T) {
	testkit.CheckSome(t, 100, func(t *rapid.T) {
		g := testkit.RandomGrammar(t, false)
		for _, form := range grammars.Forms() {
			stages, _ := g.Rewrite(form) // An empty language has no form without useless rules.
			if len(stages) == 0 {
				continue
			}
			rewritten := stages[len(stages)-1].Grammar
			r := Search(t.Context(), rewritten, g, bruteSteps+20*len(rewritten.String())) // A rewriting can be huge.
			if r.Differs() || (!r.Exhaustive && (!r.StoppedAtLimit() || r.Length < 3)) {
				t.Fatalf("%s\nas %s: %+v", g, form, r)
			}
		}
	})
}

func TestFeaturesAreCompared(t *testing.T) {
	const known = 3
	testkit.CheckSome(t, 60, func(t *rapid.T) {
		var pair [2]*grammars.Grammar
		var languages [2]map[string]bool
		for i := range pair {
			drawn := naive.RandomFeatureGrammar(t)
			pair[i] = testkit.Grammar(t, drawn.String())
			languages[i] = map[string]bool{}
			for queue := []string{""}; len(queue[0]) <= known; queue = append(queue[1:], queue[0]+"a", queue[0]+"b") {
				if len(drawn.Sentences(strings.Split(queue[0], ""))) > 0 {
					languages[i][queue[0]] = true
				}
			}
		}
		checkAgainst(t, Search(t.Context(), pair[mine], pair[model], 4*bruteSteps), languages, known)
	})
}

// Every word of up to three characters is tried, and must be matched by the same patterns as some candidate is.
func TestEveryCombinationOfPatternsHasAWord(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", "b", "[ab]", "[^a]", "a*", "[bc]+", "(ab|c)", "b?", "(?i:a)", "."})
	testkit.CheckSome(t, 100, func(t *rapid.T) {
		var sides [2]*side
		for i := range sides {
			pattern := func() string { return strings.Join(rapid.SliceOfN(piece, 1, 3).Draw(t, "pattern"), "") + "[a-c]?" }
			literal := rapid.SampledFrom([]string{"a", "b", "ab", "c", "aa"}).Draw(t, "literal")
			file := fmt.Sprintf("%%token ONE /%s/\n%%pattern TWO /%s/\nS -> ONE | TWO | '%s'", pattern(), pattern(), literal)
			sides[i] = newSide(testkit.Grammar(t, file))
		}
		matching := func(word string) string {
			return fmt.Sprint(sides[mine].grammar.Matching(word), sides[model].grammar.Matching(word))
		}
		words, complete := candidateWords(sides)
		covered := map[string]bool{matching(""): true}
		for _, word := range words {
			covered[matching(word)] = true
		}
		for queue := []string{""}; len(queue[0]) < 3; queue = queue[1:] {
			for _, c := range "abcAz" {
				word := queue[0] + string(c)
				if !complete || !covered[matching(word)] {
					t.Fatalf("%q is like none of %q; complete is %v", word, words, complete)
				}
				queue = append(queue, word)
			}
		}
	})
}

// english returns a grammar with so many nouns, and some more rules.
func english(t testkit.T, nouns int, more string) *grammars.Grammar {
	var b strings.Builder
	b.WriteString("S -> NP 'sees' NP\nNP -> 'the' N | NP 'near' NP | NP 'that' S\n" + more + "\n")
	for i := range nouns {
		fmt.Fprintf(&b, "N -> 'n%d'\n", i)
	}
	return testkit.Grammar(t, b.String())
}

func TestALexiconCostsNoLength(t *testing.T) {
	const steps = 100_000
	small := Search(t.Context(), english(t, 10, ""), english(t, 10, ""), steps)
	large := english(t, 5000, "")
	if r := Search(t.Context(), large, large, steps); r.Length != small.Length || r.Length < 20 {
		t.Errorf("5,000 nouns reach %d words, and 10 reach %d", r.Length, small.Length)
	}
	r := Search(t.Context(), english(t, 4999, "NP -> 'n77'"), large, steps)
	if got := fmt.Sprint(r.Missing, r.Extra); got != "[the n0 sees the n4999] [n77 sees n77]" {
		t.Errorf("got %s", got)
	}
}

func TestSentencesTooLongToCompareGiveNoVerdict(t *testing.T) {
	r := Search(t.Context(), testkit.Grammar(t, testkit.Doubling(40, "'a'")), testkit.Grammar(t, testkit.Doubling(11, "'a'")), 0)
	if !r.IsInconclusive() || r.Length != MaxLength {
		t.Errorf("got %+v", r)
	}
}

// readPair reads a case of a table, which is a grammar, the line "against", and the model.
func readPair(t testkit.T, input string) [2]*grammars.Grammar {
	first, second, _ := strings.Cut(input, "against\n")
	var pair [2]*grammars.Grammar
	for i, file := range []string{first, second} {
		g, err := grammars.Read("g", []byte(file), grammars.Options{})
		if err != nil {
			t.Fatal(err)
		}
		pair[i] = g
	}
	return pair
}

// The tables are searched with a hundredth of the usual budget, so that they are quick.
func TestTables(t *testing.T) {
	golden.Tables(t, "testdata", func(t *testing.T, input string) string {
		pair, lines := Align(readPair(t, input), grammars.SentenceOptions{})
		r := Search(t.Context(), pair[mine], pair[model], 160_000)
		if r.Missing != nil {
			lines = append(lines, fmt.Sprintf("missing %q", strings.Join(r.Missing, " ")))
		}
		if r.Extra != nil {
			lines = append(lines, fmt.Sprintf("extra %q", strings.Join(r.Extra, " ")))
		}
		lines = append(lines, fmt.Sprint("compared up to ", r.Length))
		if r.Exhaustive {
			lines = append(lines, "exhaustive")
		}
		if r.Sampled {
			lines = append(lines, "sampled")
		}
		if r.IsInconclusive() {
			lines = append(lines, fmt.Sprintf("inconclusive, needing %d: %v", r.Needed, r.Err))
		}
		return strings.Join(lines, "\n")
	})
}

// BenchmarkHomework gives each pair the whole budget, and reports the length that it reaches.
func BenchmarkHomework(b *testing.B) {
	table, err := golden.Load("testdata/homework.txtar")
	if err != nil {
		b.Fatal(err)
	}
	for _, c := range table.Cases {
		b.Run(c.Name, func(b *testing.B) {
			pair, _ := Align(readPair(b, c.Input), grammars.SentenceOptions{})
			var r Result
			for b.Loop() {
				r = Search(b.Context(), pair[mine], pair[model], 0)
			}
			b.ReportMetric(float64(r.Length), "words")
		})
	}
}
