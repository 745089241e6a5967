package explain

import (
	"slices"

	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// Reductions returns the steps by which a run gave a tree's phrase its meaning, each as a form and the next.
func Reductions(t *trace.Timeline, phrase *forest.Tree) (steps [][2]string) {
	if t.Grammar().Features() == nil {
		return nil
	}
	completed, ok := completion(t, phrase)
	if !ok {
		return nil
	}
	for step := completed + 1; step <= t.Len() && t.Kind(step) == trace.Reduce; step++ {
		before, after := t.Reduction(step)
		steps = append(steps, [2]string{before, after})
	}
	return steps
}

// completion returns the step that completed a phrase's rule with the phrase's features. Of
// several it prefers one from the same parts, for other parts may reduce to the same meaning.
func completion(t *trace.Timeline, phrase *forest.Tree) (found int, ok bool) {
	for step := range t.Column(phrase.To, t.Len()).All() {
		item, _ := t.Item(step)
		isSameRule := item.Rule == phrase.Rule && item.From == phrase.From && item.Complete(t.Grammar())
		if !isSameRule || t.ItemFeatures(item).String() != phrase.Features.String() {
			continue
		}
		if hasParts(t, item, phrase.Children) {
			return step, true
		}
		found, ok = step, true
	}
	return found, ok
}

// hasParts reports whether an item's dot has moved over phrases with the features of some children.
func hasParts(t *trace.Timeline, item trace.Item, children []*forest.Tree) bool {
	if len(children) != item.Dot {
		return false
	}
	for _, child := range slices.Backward(children) {
		if !child.IsWord() && t.Features(item.Step).String() != child.Features.String() {
			return false
		}
		item = t.Premises(item.Step)[0]
	}
	return true
}
