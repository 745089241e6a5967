package cpsparse_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/internal/base/logic"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

func TestFeatureGrammarsAgreeWithNLTK(t *testing.T) {
	for _, line := range testkit.Lines(t, testkit.Corpus(t, "features.tsv"))[1:] {
		fields := append(strings.Split(line, "\t"), "")
		g, words := testkit.Grammar(t, testkit.Corpus(t, fields[0])), strings.Fields(fields[2])
		f, err := cpsparse.Optimize(g).Parse(t.Context(), words)
		if err != nil {
			t.Fatal(err)
		}
		if count, _ := f.Count(); count.String() != fields[1] {
			t.Errorf("%s: got %v trees", line, count)
		}
		for _, strategy := range []trace.Strategy{trace.CPSMemo, trace.Earley} {
			if got := testkit.Record(t, g, words, trace.Method{Strategy: strategy}, 0).Outcome(); (got == trace.Accepted) == f.Empty() {
				t.Errorf("%s: %s says %v", line, strategy, got)
			}
		}
		if fields[3] == "" {
			continue
		}
		tree, _ := f.Best()
		var root struct{ SEM any }
		if data, err := json.Marshal(tree.Features); err != nil || json.Unmarshal(data, &root) != nil {
			t.Fatal(err)
		}
		got, _ := logic.Parse(fmt.Sprint(root.SEM))
		want, _ := logic.Parse(fields[3])
		if tuple, is := root.SEM.([]any); is && strings.Join(strings.Fields(fmt.Sprintln(tuple...)), " ") != fields[3] || !is && !logic.Equal(got, want) {
			t.Errorf("%s: got %v", line, root.SEM)
		}
	}
}

func TestAlveyCounts(t *testing.T) {
	g, sentences, counts := testkit.Counted(t, "nltk/alvey.fcfg", "nltk/alvey_short.txt")
	fast := cpsparse.Optimize(g)
	for i, words := range sentences {
		f, err := fast.Parse(t.Context(), words)
		if err != nil {
			t.Fatal(err)
		}
		if count, _ := f.Count(); count.String() != fmt.Sprint(counts[i]) {
			t.Errorf("%v: got %v, want %d", words, count, counts[i])
		}
	}
	if len(sentences) != 129 {
		t.Errorf("%d sentences", len(sentences))
	}
}

func BenchmarkAlvey(b *testing.B) {
	g, sentences, _ := testkit.Counted(b, "nltk/alvey.fcfg", "nltk/alvey_short.txt")
	for b.Loop() {
		fast := cpsparse.Optimize(g)
		for _, words := range sentences {
			if _, err := fast.Parse(b.Context(), words); err != nil {
				b.Fatal(err)
			}
		}
	}
}

// A flat category has the features F and G. Each is an atom, a variable of its rule, or absent.
type flat struct {
	name   string
	values [2]string
}

func (c flat) String() string {
	var features []string
	for i, value := range c.values {
		if value != "" {
			features = append(features, "FG"[i:i+1]+"="+value)
		}
	}
	if c.name[0] == '\'' {
		return c.name
	}
	return c.name + "[" + strings.Join(features, ",") + "]"
}

// randomFlatRules has no empty rule, and a rule of one category leads only to a later one, so trees are finite.
func randomFlatRules(t *rapid.T) (rules [][]flat, text string) {
	names, value := []string{"S", "A", "B", "'a'", "'b'", "'a'"}, rapid.SampledFrom([]string{"", "", "x", "y", "?p", "?p", "?q"})
	for head, name := range names[:3] {
		for range rapid.IntRange(1, 4).Draw(t, "rules") {
			rule, length := []flat{{name: name}}, rapid.IntRange(1, 2).Draw(t, "length")
			for range length {
				rule = append(rule, flat{name: rapid.SampledFrom(names[(2-length)*(head+1):]).Draw(t, "symbol")})
			}
			for i := range rule {
				if rule[i].name[0] != '\'' {
					rule[i].values = [2]string{value.Draw(t, "F"), value.Draw(t, "G")}
				}
			}
			rules, text = append(rules, rule), text+fmt.Sprint(rule[0])+" -> "+strings.Trim(strings.TrimPrefix(fmt.Sprint(rule[1:]), "["), " ")
			text = strings.TrimSuffix(text, "]") + "\n"
		}
	}
	return rules, text
}

// flatTrees lists every tree of a category by its text, with its root. It shares nothing with the unifier.
func flatTrees(rules [][]flat, name string, words []string) map[string]flat {
	trees := map[string]flat{}
	if name[0] == '\'' {
		if len(words) == 1 && name == "'"+words[0]+"'" {
			trees[name] = flat{name: name}
		}
		return trees
	}
	for _, rule := range rules {
		for middle := 1; middle <= len(words) && rule[0].name == name; middle++ {
			if (len(rule) == 2) != (middle == len(words)) {
				continue
			}
			seconds := map[string]flat{"": {}}
			if len(rule) == 3 {
				seconds = flatTrees(rules, rule[2].name, words[middle:])
			}
			for left, first := range flatTrees(rules, rule[1].name, words[:middle]) {
				for right, second := range seconds {
					if bound, ok := bindFlat(rule, first, second); ok {
						trees[fmt.Sprint("(", bound, left, right, ")")] = bound[0]
					}
				}
			}
		}
	}
	return trees
}

// bindFlat returns a rule under the bindings that its daughters give, with its open variables named in order.
func bindFlat(rule []flat, daughters ...flat) (bound []flat, ok bool) {
	bindings := map[string]string{}
	find := func(value string) string {
		for bindings[value] != "" {
			value = bindings[value]
		}
		return value
	}
	for i, wanted := range rule[1:] {
		for j, value := range daughters[i].values {
			if strings.HasPrefix(value, "?") {
				value += fmt.Sprint("of", i)
			}
			switch a, b := find(wanted.values[j]), find(value); {
			case a == "" || b == "" || a == b:
			case a[0] == '?':
				bindings[a] = b
			case b[0] == '?':
				bindings[b] = a
			default:
				return nil, false
			}
		}
	}
	names := map[string]string{}
	for _, part := range rule {
		for j, value := range part.values {
			if part.values[j] = find(value); strings.HasPrefix(find(value), "?") {
				if names[find(value)] == "" {
					names[find(value)] = fmt.Sprint("?", len(names))
				}
				part.values[j] = names[find(value)]
			}
		}
		bound = append(bound, part)
	}
	return bound, true
}

func TestFeatureCountsEqualABruteForceCount(t *testing.T) {
	accepted := 0
	testkit.Check(t, func(t *rapid.T) {
		rules, text := randomFlatRules(t)
		g := testkit.Grammar(t, "%features\n"+text)
		for sentence := range 6 {
			words := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "a", "b"}), 1, 4).Draw(t, "words")
			f, err := cpsparse.Optimize(g).Parse(t.Context(), words)
			if err != nil {
				t.Fatal(err)
			}
			want := len(flatTrees(rules, "S", words))
			if count, _ := f.Count(); count.Int64() != int64(want) {
				t.Fatalf("got %v trees, want %d, in\n%s", count, want, text)
			}
			if accepted += min(want, 1); sentence >= 2 { // Narrating a whole run is slow.
				continue
			}
			var charts [2]map[string]bool
			for i, strategy := range []trace.Strategy{trace.CPSMemo, trace.Earley} {
				recognizer, _ := cpsparse.Compile(g, trace.Method{Strategy: strategy})
				run := trace.NewTimeline(g, words, trace.Method{Strategy: strategy})
				charts[i] = map[string]bool{}
				for e := range recognizer.Stream(t.Context(), words) {
					if run.Add(e); !reflect.DeepEqual(run.Event(e.Step), e) || strings.Contains(run.Narrate(e.Step).Text+run.Summary(e.Step), "%!") {
						t.Fatalf("%+v comes back as %+v: %s", e, run.Event(e.Step), run.Narrate(e.Step).Text)
					}
					if item, ok := run.Item(e.Step); ok {
						charts[i][fmt.Sprint(item.Rule, item.From, item.To, run.ItemText(item))] = true
					}
				}
				if (run.Outcome() == trace.Accepted) != (want > 0) {
					t.Fatalf("%s says %v of %d trees", strategy, run.Outcome(), want)
				}
			}
			if !maps.Equal(charts[0], charts[1]) {
				t.Fatalf("cps-memo has %v, and earley %v", charts[0], charts[1])
			}
		}
	})
	if accepted < 50 {
		t.Errorf("only %d sentences had trees", accepted)
	}
}

func TestStructuresThatGoWrongEndTheRunWithTheirCause(t *testing.T) {
	for rules, want := range map[string]string{
		"S -> A[F=?x, G=[H=?x]]\nA[F=?y, G=?y] -> 'a'":                                   "would contain itself, on unifying [F=?v1, G=[H=?v1]] with",
		"S[N=[M=?x]] -> S[N=?x]\nS[N=z] -> 'a'":                                          "grow without end: S[N=z], S[N=[M=z]], S[N=[M=[M=z]]]",
		"S[N=[L=?x]] -> S[N=?x]\nS[N=[R=?x]] -> S[N=?x]\nS[N=z] -> 'a'":                  "grow without end",
		"S[T=(?x + ?x)] -> S[T=?x]\nS[T=(t)] -> 'a'":                                     "grow without end",
		"S[SEM=<?f(?f)>] -> A[SEM=?f]\nA[SEM=<\\P.P(P)>] -> 'a'":                         `no normal form within reach: (\P.P(P))(\P.P(P)) reduces to`,
		"s(X) --> e(X), [a].\ne(f(X, Y)) --> e(X), e(Y).\ne(z) --> [].":                  "grow without end",
		"S[SEM=<?f(?f)>] -> A[SEM=?f]\nA[SEM=<\\P.(P(P) & P(P))>] -> 'a'\nA[X=1] -> 'b'": "no normal form",
	} {
		g := testkit.Grammar(t, rules+"\n")
		_, err := cpsparse.Optimize(g).Parse(t.Context(), []string{"a"})
		errs := []error{err}
		for _, strategy := range []trace.Strategy{trace.CPSMemo, trace.Earley} {
			recognizer, _ := cpsparse.Compile(g, trace.Method{Strategy: strategy})
			_, err := recognizer.Run(t.Context(), []string{"a"}, nil)
			errs = append(errs, err)
		}
		for i, err := range errs {
			if !errors.Is(err, trace.ErrLimit) || !strings.Contains(err.Error(), want) {
				t.Errorf("%s\n%d: got %v, want %s", rules, i, err, want)
			}
		}
	}
}
