package notation_test

import (
	"slices"
	"testing"

	"chartwalk/grammars/internal/notation"
)

func TestAnyNameReadsBackAsItIsSpelt(t *testing.T) {
	for _, test := range []struct {
		name, word, defined, undefined string
		plain                          bool
	}{
		{"NP", `'NP'`, `<NP>`, `<NP>`, true},
		{"a-1_b''", `"a-1_b''"`, `<a-1_b''>`, `<a-1_b''>`, true},
		{"Empty", `'Empty'`, `<Empty>`, `<\?Empty>`, true},
		{"eps", `'eps'`, `<eps>`, `<\?eps>`, false},
		{"1a", `'1a'`, `<1a>`, `<\?1a>`, false},
		{"a|b", `'a|b'`, `<a|b>`, `<\?a|b>`, false},
		{"''", `"''"`, `<''>`, `<\?''>`, false},
		{`a'"\`, `'a\'"\\'`, `<a'"\\>`, `<a'"\\>`, false},
		{"a<（", `'a<（'`, `<a\<\uff08>`, `<a\<\uff08>`, false},
		{"\u0300\u036f", `'\u0300\u036f'`, `<\u0300\u036f>`, `<\?\u0300\u036f>`, false},
	} {
		got := []string{
			notation.Label(test.name, true), notation.Angled(test.name, true), notation.Angled(test.name, false),
		}
		if want := []string{test.word, test.defined, test.undefined}; !slices.Equal(got, want) {
			t.Errorf("%q is spelt %s, want %s", test.name, got, want)
		}
		if notation.IsPlainName(test.name) != test.plain {
			t.Errorf("%q: want plain to be %v", test.name, test.plain)
		}
		for _, file := range []string{
			"<s> -> " + test.undefined + " " + test.word,
			"<s> -> " + test.defined + "\n" + test.defined + " -> " + test.word,
		} {
			g, faults := notation.Read(file, notation.Options{})
			if faults != nil {
				t.Fatalf("%s: %v", file, faults)
			}
			categories, words := g.Categories.List, g.Words.List
			if !slices.Equal(categories, []string{"s", test.name}) || !slices.Equal(words, []string{test.name}) {
				t.Errorf("%s has the categories %q and the words %q", file, categories, words)
			}
		}
	}
}
