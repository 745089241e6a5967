package cli

import (
	"context"
	"fmt"
	"math/big"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/generate"
)

// Ambiguity cannot be decided, so the search stops after this many sentences, or
// at sentences this long: a grammar with few of each length gets there quickly.
const defaultAmbiguitySentences, longestAmbiguitySentence = 10_000, 100

type ambiguityReport struct {
	Found      bool     `json:"found"`
	Words      []string `json:"words,omitzero"`
	Trees      []string `json:"trees,omitempty"`
	Searched   int      `json:"searched"`
	Length     int      `json:"length"`     // every shorter sentence has one tree
	Exhaustive bool     `json:"exhaustive"` // the grammar has no other sentences
}

func (a *app) searchAmbiguity(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, most int) *ambiguityReport {
	report := &ambiguityReport{Exhaustive: true}
	p := &parser{app: a, grammar: g, fast: fast, trees: 2, format: "text"}
	// One budget serves the whole search. Asking for more sentences, or for more steps, raises it.
	rounds := max(1, most/defaultAmbiguitySentences)
	ctx, _ = limit.Request(ctx, limit.Times(rounds, max(limit.MaxWork, a.maxSteps)))
	stage := a.progress.Begin("searching")
	stoppedBy := ""
	var r parsed
	for words, err := range generate.Shortest(ctx, g) {
		if err == nil {
			report.Length = len(words)
			stoppedBy = searchLimit(report, most)
		}
		if err == nil && stoppedBy == "" {
			r = p.parse(ctx, grammars.Sentence{Words: words})
			err = r.err
		}
		if err != nil {
			stoppedBy = explain.Limit(err)
		} else if stoppedBy == "" {
			report.Searched++
			report.Found = r.count == nil || r.count.Cmp(big.NewInt(1)) > 0
			a.progress.count(fmt.Sprintf("%s of %s done", text.Number(report.Searched), text.Count(most, "sentence")))
		}
		report.Exhaustive = stoppedBy == "" && !report.Found
		if !report.Exhaustive {
			break
		}
	}
	stage.End()
	a.progress.count("")
	switch searched := text.Count(report.Searched, "sentence"); {
	case a.json && report.Found:
		report.Words = r.Words
		for tree := range p.list(r, 2, &listing{}) {
			report.Trees = append(report.Trees, tree.String())
		}
	case a.json:
	case report.Found:
		a.printf("ambiguous: this is a shortest sentence with more than one tree (searched %s, of up to %s)\n", searched, text.Count(report.Length, "word"))
		if err := p.printParse(r); err != nil {
			a.note("%v", err)
		}
	case report.Exhaustive:
		a.printf("unambiguous: searched all of the grammar's %s, and none has two trees\n", searched)
	default:
		a.printf("no ambiguity found: searched %s, including all that are shorter than %s; %s\n", searched, text.Count(report.Length, "word"), stoppedBy)
	}
	return report
}

func searchLimit(report *ambiguityReport, most int) string {
	if report.Searched == most {
		return "--sentences searches further"
	}
	if report.Length > longestAmbiguitySentence && report.Searched > 0 && most == defaultAmbiguitySentences {
		return fmt.Sprintf("--sentences searches past %d words", longestAmbiguitySentence)
	}
	return ""
}
