package dialog

// The words that can come next are read off the chart of what has been typed.

import (
	"context"
	"strings"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
	"chartwalk/tui/internal/desk"
)

// suggestionSteps is the budget for one suggestion, which is worked out after every key.
const suggestionSteps = 30_000_000

// suggestion is what the sentence prompt has to say about some typed text.
type suggestion struct {
	stem        string   // what is typed before the word being completed
	completions []string // that the typed word could become
	help        string
}

func newSuggestion(ctx context.Context, s desk.State, typed string) suggestion {
	ctx, _ = limit.Within(ctx, suggestionSteps)
	stem := typed[:strings.LastIndexByte(typed, ' ')+1]
	next := nextWords(ctx, s, stem)
	partial := text.Fold(typed[len(stem):])
	if partial == "" {
		return next
	}
	var completions []string
	for _, word := range next.completions {
		if strings.HasPrefix(text.Fold(word), partial) {
			completions = append(completions, word)
		}
	}
	finished := len(completions) == 0 || len(completions) == 1 && text.Fold(completions[0]) == partial
	if finished {
		return nextWords(ctx, s, typed+" ")
	}
	return suggestion{stem, completions, "Could be: " + listWords(completions)}
}

// nextWords suggests what can follow some whole words.
func nextWords(ctx context.Context, s desk.State, stem string) suggestion {
	sentence, err := s.Run.Written.ReadSentence(stem, s.Words)
	if err != nil {
		return suggestion{help: text.Sentence(err.Error())}
	}
	frontier, err := s.Run.Fast.Frontier(ctx, sentence.Words)
	if err != nil && !frontier.Plain {
		return suggestion{help: "It would take too long to tell what can come next."}
	}
	if frontier.Read < len(sentence.Words) {
		return suggestion{help: "No sentence begins like this. Enter shows why."}
	}
	next := suggestion{stem: stem, completions: explain.NextWords(s.Run.Written, frontier)}
	label := "Next: "
	switch {
	case frontier.Plain:
		label = "Next, features aside: "
	case frontier.Cut:
		label = "Next, perhaps among others: "
	}
	if frontier.CanEnd && !frontier.Plain {
		next.help = "This is a sentence. "
	}
	if len(next.completions) > 0 {
		next.help += label + listWords(next.completions)
	}
	return next
}

func listWords(words []string) string {
	const listed = 14
	if len(words) > listed {
		return strings.Join(words[:listed], " ") + " (and " + text.Number(len(words)-listed) + " more)"
	}
	return strings.Join(words, " ")
}
