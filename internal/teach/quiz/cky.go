package quiz

// Questions on CKY. Each says all that is needed to answer it, for the grammar in normal form may be out of sight.

import (
	"fmt"
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
)

func (a asker) aboutCKY() Question {
	switch a.event.Kind {
	case trace.Combine:
		return a.whichRule()
	case trace.Read:
		return a.whyNormalForm()
	case trace.Split:
		return []func() Question{a.whichParts, a.whichParts, a.whichCell, a.whyOrder}[a.IntN(4)]()
	}
	return Question{}
}

func (a asker) cell(from, to int) string {
	return strategy.ConventionNamed(a.t.Method().Convention).Numbering.Cell(from, to)
}

// otherThan picks a number from first to last that is none of some, if there is one.
func (a asker) otherThan(first, last int, taken ...int) (int, bool) {
	var near []int
	for n := max(first, taken[0]-2); n <= min(last, taken[0]+2); n++ {
		if !slices.Contains(taken, n) {
			near = append(near, n)
		}
	}
	if len(near) == 0 {
		return 0, false
	}
	return near[a.IntN(len(near))], true
}

// whichRule offers the two categories of a rule in each order, and each of them twice.
func (a asker) whichRule() Question {
	g, split := a.t.Grammar(), a.t.Event(a.event.Cause)
	parts := g.Rules()[a.item.Rule].RHS
	has := func(from, to int, category grammars.Symbol) bool {
		return slices.ContainsFunc(a.t.Cell(from, to, split.Step), func(c trace.Constituent) bool { return c.Category == category })
	}
	if has(split.From, split.Middle, parts[1]) || has(split.Middle, split.To, parts[0]) { // A second choice would be right.
		return Question{}
	}
	left, right := a.cell(split.From, split.Middle), a.cell(split.Middle, split.To)
	q := Question{Kind: AboutRule, Text: fmt.Sprintf("CKY has a cell for each stretch of words. The cell %s has %s, and %s has %s. Which rule would then give %s a category?",
		left, g.Label(parts[0]), right, g.Label(parts[1]), a.cell(split.From, split.To))}
	feedback := fmt.Sprintf("A rule's first category must be in the cell of the earlier words, %s, and its second in that of the later ones, %s.", left, right)
	for _, first := range parts {
		for _, second := range parts {
			rule := fmt.Sprintf("%s → %s %s", a.name, g.Label(first), g.Label(second))
			q.Choices = append(q.Choices, Choice{rule, first == parts[0] && second == parts[1], feedback})
		}
	}
	return q
}

// whichParts offers a wrong end for the first part and a wrong beginning for the second, each with and without the other.
func (a asker) whichParts() Question {
	e := a.event
	wrongEnd, hasEnd := a.otherThan(e.From+1, e.To, e.Middle)
	wrongStart, hasStart := a.otherThan(e.From, e.To-1, e.Middle, wrongEnd)
	if !hasEnd || !hasStart || e.To-e.From < 3 {
		return Question{}
	}
	q := Question{Kind: AboutParts, Text: fmt.Sprintf("CKY has a cell for each stretch of words: %s is for %s. To fill it, which two cells does CKY try together?",
		a.cell(e.From, e.To), spell.Phrase(a.t.Words()[e.From:e.To]))}
	const feedback = "The two parts must cover the cell's words exactly, with no word in both and none left out."
	for _, end := range []int{e.Middle, wrongEnd} {
		for _, start := range []int{e.Middle, wrongStart} {
			q.Choices = append(q.Choices, Choice{a.cell(e.From, end) + " and " + a.cell(start, e.To), end == start, feedback})
		}
	}
	return q
}

// whichCell offers a wrong beginning and a wrong end, each with and without the other.
func (a asker) whichCell() Question {
	const mostWords = 4
	e, words := a.event, a.t.Words()
	wrongFrom, hasFrom := a.otherThan(0, e.To-1, e.From)
	wrongTo, hasTo := a.otherThan(max(e.From, wrongFrom)+1, len(words), e.To)
	if !hasFrom || !hasTo || e.To-e.From > mostWords {
		return Question{}
	}
	phrase := spell.Phrase(words[e.From:e.To])
	q := Question{Kind: AboutCell, Text: "CKY has a cell for each stretch of words. Which is the cell for " + phrase + "?"}
	for _, from := range []int{e.From, wrongFrom} {
		for _, to := range []int{e.To, wrongTo} {
			isRight, covered := from == e.From && to == e.To, spell.Phrase(words[from:to])
			if !isRight && covered == phrase { // The sentence has those words twice.
				return Question{}
			}
			q.Choices = append(q.Choices, Choice{a.cell(from, to), isRight, fmt.Sprintf("The cell %s is for %s.", a.cell(from, to), covered)})
		}
	}
	return q
}

func (a asker) whyOrder() Question {
	e := a.event
	question := fmt.Sprintf("CKY fills the cell %s before %s. Why?", a.cell(e.Middle, e.To), a.cell(e.From, e.To))
	return a.reasons(question, "The longer one is built from shorter ones.",
		"A cell gets its categories from two cells within it, so those must be finished first.",
		[2]string{"It is sure to be in the tree.", "It was predicted first."},
		[2]string{"Otherwise a left-recursive rule would loop for ever.", "A cell that is empty lets all longer ones be skipped."})
}

func (a asker) whyNormalForm() Question {
	question := "CKY is about to read " + text.Quote(a.event.Word) + ". Why must each of its rules be one word, or two categories?"
	return a.reasons(question, "So that each phrase has just two parts.",
		"A longer cell is only ever split in two, so a rule must join exactly two cells. Any grammar can be rewritten in that form.",
		[2]string{"To remove left recursion.", "To leave only one tree."},
		[2]string{"So that no cell ever holds more than two categories.", "So that the next word decides which rule to try."})
}
