package desk

import (
	"context"
	"slices"
	"strings"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/teach/generate"
)

// Source says where the sentence came from.
type Source uint8

// The sources. A sentence that the user did not choose follows the grammar as that is edited.
const (
	Sample Source = iota
	MadeUp
	Chosen
	Lacking // none could be made up, so the run is of the empty sentence
)

// withSample gives a plan its grammar's sample, unless the user has chosen a sentence. It reports false if there is neither.
func (p plan) withSample() (plan, bool) {
	if p.source == Chosen {
		return p, true
	}
	for _, sample := range p.grammar.Samples() {
		sentence, _ := p.grammar.ReadSentence(sample, p.Words) // One that is too long has no words, and the run says why.
		distinct := slices.Compact(slices.Sorted(slices.Values(sentence.Words)))
		// A sample that is mostly unknown words was left over from some other grammar.
		if 2*len(sentence.Unknown) <= len(distinct) {
			p.typed, p.source = sample, Sample
			return p, true
		}
	}
	return p, false
}

// withSentence is withSample that makes a sentence up if it must. One made up before stays while the grammar accepts it.
func (p plan) withSentence(ctx context.Context) plan {
	if sampled, ok := p.withSample(); ok {
		return sampled
	}
	ctx, _ = limit.Within(ctx, answerSteps)
	if p.source == MadeUp {
		sentence, _ := p.grammar.ReadSentence(p.typed, p.Words)
		if accepted, _ := p.fast.Recognize(ctx, sentence.Words); accepted {
			return p
		}
	}
	words := generate.Example(ctx, p.grammar)
	p.typed, p.source = strings.Join(words, " "), MadeUp
	if words == nil {
		p.source = Lacking
	}
	return p
}
