package dialog

import (
	"chartwalk/internal/teach/exercise"
	"chartwalk/trace"
	"chartwalk/tui/internal/input"
)

// rulesOfPlay says what each move of a chart adds, and so what the finished chart must have.
func rulesOfPlay(t *exercise.Task) []input.Hint {
	start := "starts each rule of " + t.Grammar.Label(t.Grammar.Start()) + ", with its dot at the front, from 0 to 0."
	predict := "predicts: a dot before a category adds its rules at that position, even after the last word."
	scan := "scans: a dot before the next word moves over it."
	complete := "completes: a finished phrase moves the dot of every item, old or new, that waits for it where it begins."
	switch {
	case t.Convention == trace.JM:
		start = "starts the dummy item, with its dot at the front, from 0 to 0."
		scan = "scans: a dot before a part of speech, which is never predicted, adds its finished rule for the next word. A dot before that word itself moves over it."
	case t.Strategy == trace.BottomUp:
		start = "starts each rule that begins with a word or a finished phrase, with its dot at the front."
	case t.Strategy == trace.LeftCorner:
		start = "starts each wanted rule that begins with a word or a finished phrase, with its dot after that."
	}
	if t.Strategy.Upward() {
		return input.Hints(startMove.key, start, scanMove.key, scan, completeMove.key, complete)
	}
	return input.Hints(startMove.key, start, predictMove.key, predict, scanMove.key, scan, completeMove.key, complete)
}

// goalOfPlay says which items are asked for.
func goalOfPlay(t *exercise.Task) string {
	if t.Convention.Numbered() {
		return "Add every item that these moves make, in any order."
	}
	return "Add every item that these moves make, in any order. You may leave out a rule that begins with a word other than the next."
}

// briefing is what an empty chart says, and what the help begins with.
func briefing(t *exercise.Task) Topic {
	moves := append(rulesOfPlay(t), input.Hint{Key: "goal", Desc: goalOfPlay(t)})
	return Topic{"An item is a rule with a dot after what it has matched.", moves}
}
