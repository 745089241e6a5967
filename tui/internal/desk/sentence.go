package desk

import (
	"context"
	"slices"
	"strings"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/teach/generate"
)

// Source says where the sentence came from.
type Source uint8

// The sources. A sentence that the user did not choose follows the grammar as that is edited.
const (
	Sample Source = iota
	MadeUp
	Chosen
)

func (d *Desk) fitSentence(g *grammars.Grammar, fast *cpsparse.Fast) {
	read := func(typed string) grammars.Sentence {
		sentence, _ := g.ReadSentence(typed, d.Words) // One that is too long has no words, and the run says why.
		return sentence
	}
	if d.Source == Chosen {
		return
	}
	// A sample that is mostly unknown words was left over from some other grammar.
	for _, sample := range g.Samples() {
		if sentence := read(sample); 2*len(sentence.Unknown) <= len(slices.Compact(slices.Sorted(slices.Values(sentence.Words)))) {
			d.Typed, d.Source = sample, Sample
			return
		}
	}
	if accepted, _ := fast.Recognize(context.Background(), read(d.Typed).Words); !accepted || d.Source != MadeUp {
		d.Typed, d.Source = strings.Join(generate.Example(context.Background(), g), " "), MadeUp
	}
}
