package differ

// This file lists the words that may tell two grammars apart: those that they spell out, and some for their patterns.

import (
	"slices"
	"strings"
	"unicode"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// candidateWords returns those words, the model's first. It also reports whether they are
// complete: whether every other word behaves, in both grammars, as one of them does.
//
// A sentence may have a pattern's name, such as NUM, in place of 42. That is only a convenience, and
// what the grammars call their patterns is no difference between them, so the names are left out.
func candidateWords(sides [2]*side) (words []string, complete bool) {
	var sources, examples, names []string
	for _, s := range slices.Backward(sides[:]) {
		g := s.grammar
		for i, word := range g.Words() {
			terminal := ^grammars.Symbol(i)
			if g.Pattern(terminal) == "" {
				words = append(words, word)
				continue
			}
			sources = append(sources, g.Pattern(terminal))
			examples = append(examples, example(g, terminal))
			names = append(names, word)
		}
	}
	if len(sources) == 0 {
		return distinct(words), true
	}

	witnesses, complete := findWitnesses(distinct(sources), slices.Concat(words, names))
	words = slices.Concat(words, examples, witnesses)
	for _, s := range sides {
		if s.hasWordVariables() {
			words = append(words, s.valuesForVariables()...)
			complete = false
		}
	}
	return distinct(words), complete
}

// example returns the plainest word that a pattern matches. A token for line breaks matches no
// other word than its own name, which the other grammar may not share, and so it gets a line break.
func example(g *grammars.Grammar, pattern grammars.Symbol) string {
	const plainest = 0
	word := g.Example(pattern, plainest)
	if word == g.Name(pattern) && g.Matches(pattern, "\n") {
		return "\n"
	}
	return word
}

// hasWordVariables reports whether a variable stands as a word in some rule, as in the DCG name(W) --> [W].
// In a grammar with features, those are the only patterns.
func (s *side) hasWordVariables() bool {
	g := s.grammar
	if g.Features() == nil {
		return false
	}
	for i := range g.Words() {
		if g.Pattern(^grammars.Symbol(i)) != "" {
			return true
		}
	}
	return false
}

// valuesForVariables returns more words for a variable to take: two to tell whether
// a rule wants the same word twice, and the atoms in the rules, which it may have to equal.
func (s *side) valuesForVariables() []string {
	g := s.grammar
	values := []string{"this", "that"}
	endsName := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '?' }
	for _, i := range s.useful {
		for part := range len(g.Rules()[i].RHS) + 1 {
			const forDisplay = false
			names := strings.FieldsFunc(g.Features().Text(g.Features().Rules[i], part, forDisplay), endsName)
			isVariable := func(name string) bool { return text.FirstRune(name) == '?' }
			values = append(values, slices.DeleteFunc(names, isVariable)...)
		}
	}
	return values
}

// distinct keeps the first of each string in a list, which it overwrites.
func distinct(list []string) []string {
	seen := map[string]bool{}
	kept := list[:0]
	for _, s := range list {
		if !seen[s] {
			seen[s] = true
			kept = append(kept, s)
		}
	}
	return kept
}
