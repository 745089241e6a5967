package view

// A run's last step is narrated with the help of its answer. That is the truth about the sentence, which a
// fast parser finds in the background. It is nil until then, and the run on screen may disagree with it.

import (
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
)

// Verdict returns the narration of a run's last step, with all that is known about the sentence, and its title's role.
func Verdict(s Scene) (trace.Narration, screen.Role) {
	const maxCountLength = 90
	outcome := s.Run.Outcome()
	answer := s.Run.Answer
	if outcome == trace.Stopped {
		return noVerdict(s.Run), screen.Bad
	}
	n := s.Run.Narrate(s.Run.Len())
	withoutDoubt := n.Text // n.Doubt says why the verdict may be wrong, if it may.
	n.Text = strings.TrimSpace(n.Text + " " + n.Doubt)
	switch {
	case outcome == trace.Accepted && answer.HasTrees():
		n.Text += " It has " + text.Shorten(answer.Trees, maxCountLength) + "." + describeSum(answer.Sum)
		if answer.Surprisal != nil && answer.Surprisal.Warning != "" {
			n.Text += " In this grammar " + answer.Surprisal.Warning + "."
		}
		if s.View != treesView && !s.InDialog {
			n.Text += " Press 5 to look."
		}
	case outcome == trace.Rejected && answer.HasTrees(): // The user has turned off a part of memoization.
		n.Text = "This verdict is wrong: with all of memoization turned on, the sentence is accepted. " + withoutDoubt
	case outcome == trace.Rejected && explainsRejection(answer):
		n.Text = strings.Join(answer.Why.Lines, " ")
	}
	if outcome == trace.Accepted {
		return n, screen.Result
	}
	return n, screen.Bad
}

// describeSum returns a sentence to add to the verdict, or "" if there is no sum over the trees.
func describeSum(sum *explain.Sum) string {
	switch {
	case sum == nil:
		return ""
	case sum.Diverges():
		return " " + text.Sentence(sum.String())
	}
	return " Its probability, the sum over its trees, is " + spell.Probability(sum.Bits) + "."
}

// noVerdict narrates the end of a run that was stopped early, and gives the answer if that is known.
func noVerdict(run desk.Run) trace.Narration {
	message := "The run " + explain.Limit(run.Err) + ". What was recorded can still be browsed."
	if run.Method().Lacks(trace.Duplicates) {
		message += " Without the duplicate check, a cycle hands the same result round for ever."
	}
	if run.Answer.HasTrees() {
		message += " Parsed without recording, the sentence is accepted."
	} else if explainsRejection(run.Answer) {
		message += " Parsed without recording, the sentence is rejected."
	}
	return trace.Narration{Title: "NO VERDICT", Text: message}
}

func explainsRejection(answer *desk.Answer) bool { return answer != nil && answer.Why != nil }
