package explain

import (
	"slices"

	"chartwalk/grammars"
)

// FormBlurbs say what each form is.
var FormBlurbs = map[grammars.Form]string{
	grammars.CNF:             "Chomsky normal form: two categories, or one word",
	grammars.NoEmpty:         "no empty rule, but perhaps the start's",
	grammars.NoUnit:          "no rule that is just one category",
	grammars.NoUseless:       "only what is in some tree",
	grammars.NoLeftRecursion: "no category begins with itself",
	grammars.LeftFactored:    "no two rules of a category begin alike",
}

// WeightsNote says what a rewriting does to probabilities.
const WeightsNote = "each sentence keeps the probability of its best tree, but not the sum over its trees, so a category's weights may no longer add up to 1"

// EmptyNote is for a grammar of which HasNoSentence holds.
const EmptyNote = "the language is empty: the grammar has no sentence at all"

// HasNoSentence reports whether the start category can never become words.
func HasNoSentence(g *grammars.Grammar) bool {
	return slices.Contains(g.Analyze().Unproductive, g.Start())
}

// Change is a rule of a stage, marked + if it is new and - if it is gone.
type Change struct {
	Mark    byte
	Grammar *grammars.Grammar
	Rule    int
}

// Changes lists a stage's rules, with those that it removed ahead of their category's.
func Changes(before *grammars.Grammar, stage grammars.Stage) (changes []Change) {
	g, removed := stage.Grammar, map[string][]Change{}
	name := func(g *grammars.Grammar, rule int) string { return g.Name(g.Rules()[rule].Category) }
	for _, rule := range stage.Removed {
		removed[name(before, rule)] = append(removed[name(before, rule)], Change{'-', before, rule})
	}
	added := stage.Added
	for rule := range g.Rules() {
		changes = append(append(changes, removed[name(g, rule)]...), Change{' ', g, rule})
		if delete(removed, name(g, rule)); len(added) > 0 && added[0] == rule {
			changes[len(changes)-1].Mark, added = '+', added[1:]
		}
	}
	for _, rule := range stage.Removed {
		if removed[name(before, rule)] != nil {
			changes = append(changes, Change{'-', before, rule})
		}
	}
	return changes
}
