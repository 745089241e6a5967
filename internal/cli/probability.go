package cli

// This file adds to the answer for a sentence what a grammar with weights can tell: the sum
// over its trees and, with --surprisal, how unexpected each word is.

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/surprisal"
)

var errNoWeights = errors.New("--surprisal needs a grammar with weights, such as S -> NP VP [0.8] | VP [0.2]")

// prepareSurprisal works out what all the sentences share, and says so if the grammar's weights are unsound.
func (p *parser) prepareSurprisal(ctx context.Context) error {
	if !p.grammar.Weighted() {
		return errNoWeights
	}
	ctx, _ = limit.Request(ctx, p.maxSteps)
	model, err := surprisal.NewModel(ctx, p.grammar)
	if err != nil { // The sentences can still be parsed.
		p.note("%s", explain.Limit(err))
		p.status = exitNoVerdict
		return nil
	}
	unsound := explain.Unsound(p.grammar, model).Full
	if !model.IsDefined() {
		p.note("warning: no surprisal: %s", unsound)
		return nil
	}
	if unsound != "" {
		p.note("warning: %s", unsound)
	}
	p.surprisal = model
	return nil
}

// weighing is what the weights tell about a sentence.
type weighing struct {
	sum    *explain.Sum // nil unless the sentence has trees
	sumErr error        // the limit that the sum met; no flag asked for it, so that does not change the exit status

	profile    *surprisal.Profile // nil without --surprisal
	profileErr error              // the limit that it met
}

// weigh works out the weighing of a sentence that has been parsed.
func (p *parser) weigh(ctx context.Context, ans answer) (w weighing) {
	if !p.grammar.Weighted() || !ans.decided {
		return w
	}
	if ans.forest != nil {
		w.sum, w.sumErr = explain.SumOf(ctx, ans.forest)
	}
	if p.surprisal != nil {
		w.profile, w.profileErr = p.surprisal.Measure(ctx, ans.Words)
	}
	return w
}

// surprisalChart returns the lines of a bar chart, with one for each word and one for the end.
// It stops at a word that leaves probability 0.
func (p *parser) surprisalChart(ans answer) []string {
	const (
		maxWordLength = 24
		maxBarLength  = 30
		cellsPerBit   = 2.0    // unless that would make a bar too long
		shownAsOne    = 0.0005 // a probability that is within this of 1 is written as 1
	)
	profile := ans.weighing.profile
	if profile == nil {
		return nil
	}
	labels := text.Map(ans.Words, func(word string) string {
		return text.KeepOrder(text.Shorten(spell.Word(p.grammar, word), maxWordLength))
	})
	labels = append(labels, "(the end)")
	labelWidth := 0
	for _, label := range labels {
		labelWidth = max(labelWidth, text.Width(label))
	}
	line := func(label, soFar, surprise string) string {
		padding := strings.Repeat(" ", labelWidth-text.Width(label))
		return strings.TrimSpace(fmt.Sprintf("%s%s  %-18s  %s", label, padding, soFar, surprise))
	}

	scale := min(cellsPerBit, maxBarLength/profile.MostBits)
	lines := []string{line("word", "probability so far", "surprisal, in bits")}
	if all := profile.Prefixes[0]; math.Abs(all.Float()-1) > shownAsOne { // The first word is measured from this.
		lines = append(lines, line("(no word)", spell.Probability(all.Bits()), ""))
	}
	for position, label := range labels {
		bits, _ := profile.Bits(position)
		if math.IsInf(bits, 1) {
			return append(lines, line(label, "0", "infinite"))
		}
		soFar := spell.Probability(profile.After(position).Bits())
		bar := strings.Repeat("▆", int(math.Round(bits*scale)))
		lines = append(lines, line(label, soFar, fmt.Sprintf("%5.2f %s", bits, bar)))
	}
	return lines
}

// jsonSum is the sum over a sentence's trees.
type jsonSum struct {
	TotalBits *float64 `json:"total_bits"` // null if the sum is 0, diverges or is not known
	Diverges  bool     `json:"diverges,omitempty"`
}

func newJSONSum(sum *explain.Sum) *jsonSum {
	if sum == nil {
		return &jsonSum{}
	}
	return &jsonSum{TotalBits: finiteOrNull(sum.Bits), Diverges: sum.Diverges()}
}

// jsonSurprisal has null for a word that cannot come where it does, and for all after that one.
type jsonSurprisal struct {
	Words []*float64 `json:"surprisal"` // null if the grammar gives none
	End   *float64   `json:"end_surprisal"`
}

func newJSONSurprisal(profile *surprisal.Profile) *jsonSurprisal {
	if profile == nil {
		return &jsonSurprisal{}
	}
	end := profile.Words()
	all := make([]*float64, end+1)
	for position := range all {
		if bits, ok := profile.Bits(position); ok {
			all[position] = finiteOrNull(bits)
		}
	}
	return &jsonSurprisal{Words: all[:end], End: all[end]}
}

// writeSharesJSON adds the list "shares" to the open object: the part of the sum that each listed tree has.
func (p *parser) writeSharesJSON(ans answer, listed int) {
	list := p.openJSONList("shares")
	for tree := range p.listTrees(ans, listed).all() {
		if share, ok := ans.weighing.sum.Share(tree.Bits(p.grammar)); ok {
			list.add(share)
		} else {
			list.add(nil)
		}
	}
	list.close()
}
