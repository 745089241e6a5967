package desk

import (
	"context"
	"math/big"
	"strings"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// answerSteps bounds the work on an answer. Counting cannot be cancelled, so it must be brief.
const answerSteps = 30_000_000

// answer is the truth about a sentence, whatever the method on screen makes of it.
type answer struct {
	forest *forest.Forest
	count  *big.Int // nil if the trees are endless
	first  *forest.Tree
	trees  string   // how many, in words
	why    []string // it was rejected
	err    error
}

func findAnswer(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, sentence grammars.Sentence) *answer {
	a := &answer{}
	if a.forest, a.err = fast.Parse(ctx, sentence.Words); a.err != nil {
		return a
	}
	if a.forest.Empty() {
		a.why = explain.Rejection(ctx, g, fast, sentence)
	} else if a.count, a.err = a.forest.Count(); a.err == nil {
		a.first, a.err = a.forest.Best()
		a.trees = explain.Trees(a.forest, a.count)
		a.forest.Uses(0, 0, 0, 0) // builds its index here, off the keyboard's time
	}
	return a
}

func (a *answer) hasTrees() bool { return a != nil && a.first != nil }

// verdict is the narration of a run's last step, with all that is known about the sentence.
func (m *model) verdict() (trace.Narration, screen.Role) {
	r, a := m.run, m.run.answer
	n := r.Narrate(r.Len())
	plain := n.Text
	n.Text = strings.TrimSpace(n.Text + " " + n.Doubt)
	switch outcome := r.Outcome(); {
	case outcome == trace.Stopped:
		n = trace.Narration{Title: "NO VERDICT", Text: "The run " + explain.Limit(r.err) + ". What was recorded can still be browsed."}
		if r.Method().Lacks(trace.Duplicates) {
			n.Text += " Without the duplicate check, a cycle hands the same result round for ever."
		}
	case outcome == trace.Looped || a == nil:
	case outcome == trace.Accepted && a.hasTrees():
		if n.Text += " It has " + text.Shorten(a.trees, 90) + "."; m.view != treesView && m.dialog == nil {
			n.Text += " Press 5 to look."
		}
	case outcome == trace.Rejected && a.hasTrees():
		n.Text = "This verdict is wrong: with all of the memo turned on, the sentence is accepted. " + plain
	case outcome == trace.Rejected && len(a.why) > 0:
		n.Text = strings.Join(a.why, " ")
	}
	if r.Outcome() == trace.Accepted {
		return n, screen.Result
	}
	return n, screen.Bad
}
