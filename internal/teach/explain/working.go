package explain

// This file shows the working behind the probability of a complete item: the product that gives its best tree,
// and the sum over all its trees. A daughter is a phrase that a symbol of the item's rule has matched.
// Probabilities come as bits, their negative logarithms to base 2, so fewer bits are better.

import (
	"fmt"
	"math"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// noBreak is a space that keeps a number on the same line as the start of its note.
const noBreak = "\u00a0"

// Working puts into words the probabilities that the items of a run have at some step.
type Working struct {
	Run    *trace.Timeline
	Inside *inside.Chart
	Step   int
}

// OfItem says what a complete item is, and how its best tree and the sum over its trees come about.
// It reports false for an item that has no probability.
func (w Working) OfItem(item trace.Item) (string, bool) {
	best, ok := w.Inside.BestProduct(item, w.Step)
	if !ok {
		return "", false
	}
	g := w.Run.Grammar()
	noun := text.Capital(spell.Noun(g, g.Rules()[item.Rule].Category))
	what := fmt.Sprintf("%s from %d to %d.", noun, item.From, item.To)
	product := w.product(best, w.nameAndWords)
	if w.Inside.SumErr != nil {
		return fmt.Sprintf("%s %s: %s. The sum over its trees takes more than %v.",
			what, w.bestTree(), product, w.Inside.SumErr), true
	}
	sum := w.Inside.Sum(item)
	if sum.HasOneTree {
		return fmt.Sprintf("%s %s: %s.", what, w.onlyTree(), product), true
	}
	return fmt.Sprintf("%s %s: %s. %s %s.", what, w.bestTree(), product, w.allTrees(), w.sum(sum)), true
}

func (w Working) isAtEnd() bool { return w.Step == w.Run.Len() }

// findsEveryTree reports whether the run gets to its verdict, with no part of memoization turned off.
func (w Working) findsEveryTree() bool {
	hasVerdict := w.Run.Outcome() == trace.Accepted || w.Run.Outcome() == trace.Rejected
	return hasVerdict && len(w.Run.Method().Without) == 0
}

func (w Working) bestTree() string {
	if w.isAtEnd() && w.findsEveryTree() {
		return "Its best tree"
	}
	return "Its best tree so far"
}

func (w Working) onlyTree() string {
	if w.findsEveryTree() {
		return "Its only tree"
	}
	return "Its only tree in this run"
}

// allTrees begins a sentence about a sum, which is over all the trees that the run finds, whatever the step.
func (w Working) allTrees() string {
	switch {
	case !w.findsEveryTree():
		return "The sum over its trees in this run"
	case !w.isAtEnd():
		return "By the run's end, the sum over its trees"
	}
	return "The sum over its trees"
}

// sum ends that sentence. The terms are the ways to split the item's words among its daughters.
func (w Working) sum(s inside.Sum) string {
	switch {
	case math.IsInf(s.Bits, -1):
		return "diverges, because a cycle of rules weighs too much"
	case len(s.Terms) == 0:
		return "is " + spell.Probability(s.Bits)
	case len(s.Terms) == 1:
		sumOf := func(d inside.Daughter) string { return "sum of " + w.name(d) }
		return "is " + w.product(s.Terms[0], sumOf)
	}
	terms := text.Map(s.Terms, func(term inside.Product) string { return spell.Probability(term.Bits) })
	addition := strings.Join(terms, " + ") + " = " + spell.Probability(s.Bits)
	return "is " + addition + ", a term for each split of its words"
}

// product writes a product with a note on each factor, as in "0.4 (rule) × 0.3 (Det) × 0.15 (N) = 0.018".
func (w Working) product(p inside.Product, note func(inside.Daughter) string) string {
	const maxDaughters = 6 // More would not leave room for the result.
	weight := spell.Probability(p.WeightBits)
	if len(p.Daughters) == 0 {
		return weight + ", the weight of its rule"
	}
	factors := []string{weight + noBreak + "(rule)"}
	for _, d := range p.Daughters[:min(len(p.Daughters), maxDaughters)] {
		factors = append(factors, spell.Probability(d.Bits)+noBreak+"("+note(d)+")")
	}
	if len(p.Daughters) > maxDaughters {
		factors = append(factors, "…")
	}
	return strings.Join(factors, " × ") + " = " + spell.Probability(p.Bits)
}

func (w Working) name(d inside.Daughter) string {
	const maxNameLength = 20
	return text.Shorten(w.Run.Grammar().Label(d.Category), maxNameLength)
}

// nameAndWords names a daughter as in `N "arrow"`, or by its first and last word if it has more than a few.
func (w Working) nameAndWords(d inside.Daughter) string {
	const maxWords = 2
	words := w.Run.Words()[d.From:d.To]
	if len(words) == 0 {
		return "empty " + w.name(d)
	}
	if len(words) > maxWords {
		words = []string{words[0], "…", words[len(words)-1]}
	}
	return w.name(d) + noBreak + spell.Phrase(words)
}

// OfStep gives the product behind the complete item that the step makes, and says which other
// items have got a better tree since an earlier step. It returns "" if there is nothing to say.
func (w Working) OfStep(since int) string {
	var sentences []string
	if item, p, ok := w.Inside.ProductOfStep(w.Step); ok {
		sentences = append(sentences, "Probability "+w.product(p, w.nameInStep)+w.comparison(item)+".")
	}
	if rises := w.risesOfOthers(since); len(rises) > 0 {
		sentences = append(sentences, w.firstRise(rises))
	}
	return strings.Join(sentences, " ")
}

// nameInStep names a daughter in the product of a step. The step may work from a complete item that
// is not the best of that phrase, and so has another number than the factor. Then the name says so.
func (w Working) nameInStep(d inside.Daughter) string {
	for _, premise := range w.Run.Premises(w.Step) {
		bits, isComplete := w.Inside.Best(premise, w.Step)
		hasSameSpan := premise.From == d.From && premise.To == d.To
		isDaughter := isComplete && hasSameSpan && w.Run.Grammar().Rules()[premise.Rule].Category == d.Category
		if isDaughter && spell.Probability(bits) != spell.Probability(d.Bits) {
			return "another, better " + w.name(d)
		}
	}
	return w.name(d)
}

// risesOfOthers returns the rises that the step causes in items besides its own or,
// if there are none, those of the steps that were skipped since an earlier one.
func (w Working) risesOfOthers(since int) []inside.Rise {
	own, _ := w.Run.Item(w.Step)
	own.Step = 0 // as in a Rise
	rises := w.Inside.Rises(w.Step, w.Step)
	if len(rises) > 0 && rises[0].Item == own { // An item rises before those that are made from it.
		rises = rises[1:]
	}
	if len(rises) > 0 {
		return rises
	}
	return w.Inside.Rises(min(since+1, w.Step), w.Step-1)
}

// comparison says whether the step's tree for an item beats one that the item had.
func (w Working) comparison(item trace.Item) string {
	before, hadTree := w.Inside.Best(item, w.Step-1)
	if !hadTree {
		return ""
	}
	if after, _ := w.Inside.Best(item, w.Step); after < before {
		return ", which beats its " + spell.Probability(before)
	}
	return ", no better than its " + spell.Probability(before)
}

// firstRise names the first of some items that have got a better tree.
func (w Working) firstRise(rises []inside.Rise) string {
	first := rises[0]
	before, _ := w.Inside.Best(first.Item, first.Step-1)
	after, _ := w.Inside.Best(first.Item, w.Step)
	sentence := fmt.Sprintf("A better way raises [%s] from %s to %s",
		w.Run.ItemText(first.Item), spell.Probability(before), spell.Probability(after))
	if last := rises[len(rises)-1]; last.Item != first.Item {
		return sentence + ", and others too."
	}
	return sentence + "."
}
