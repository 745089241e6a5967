package desk

import (
	"context"

	"chartwalk/grammars"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/surprisal"
)

// Surprisal tells how unexpected each word of the sentence is, under a grammar with weights.
type Surprisal struct {
	Profile *surprisal.Profile // nil if the words have no surprisal, or a limit was met
	Lack    string             // why Profile is nil
	Warning string             // what is wrong with the weights, in a few words; "" if nothing is
}

func findSurprisal(ctx context.Context, g *grammars.Grammar, words []string) *Surprisal {
	model, err := surprisal.NewModel(ctx, g)
	if err != nil {
		return &Surprisal{Lack: explain.Limit(err)}
	}
	unsound := explain.Unsound(g, model)
	if !model.IsDefined() {
		return &Surprisal{Lack: unsound.Full, Warning: unsound.Brief}
	}
	profile, err := model.Measure(ctx, words)
	if err != nil {
		return &Surprisal{Lack: explain.Limit(err), Warning: unsound.Brief}
	}
	return &Surprisal{Profile: profile, Warning: unsound.Brief}
}
