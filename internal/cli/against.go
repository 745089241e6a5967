package cli

// This file reports on "check --against": a shortest sentence on which a grammar and a model differ.
// A sentence is missing if only the model accepts it, and extra if only the grammar does.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/differ"
	"chartwalk/internal/teach/explain"
)

// againstReport is the outcome of --against, as --json prints it. The fields are those of differ.Result.
type againstReport struct {
	Missing    []string `json:"missing"`
	Extra      []string `json:"extra"`
	Length     int      `json:"length"`
	Exhaustive bool     `json:"exhaustive"`
	Sampled    bool     `json:"sampled,omitempty"`
	Error      string   `json:"error,omitempty"` // why there is no verdict
}

// readModel reads the grammar that --against names. The flags on how to read a grammar concern only the one that
// is checked, so that a student's file can be given its start or its notation without changing the model.
func (a *app) readModel(arg string) (grammarFile, error) {
	file, err := fetch(arg)
	if err != nil {
		return file, err
	}
	defer a.progress.Begin("reading the model").End()
	file.grammar, err = grammars.Read(file.name, file.data, grammars.Options{})
	return file, err
}

// comparison is two grammars, and what the search for a difference has found.
type comparison struct {
	*app
	mine, model grammarFile
	differ.Result
}

// compareWithModel looks for sentences on which two grammars differ. Without --json it prints what it finds.
func (a *app) compareWithModel(ctx context.Context, mine, model grammarFile) *againstReport {
	a.showNotes(model.grammar)
	if !a.json {
		a.printSize(model)
	}
	comparing := a.progress.Begin("comparing the grammars")
	pair, notes := differ.Align([2]*grammars.Grammar{mine.grammar, model.grammar}, a.sentenceOptions)
	mine.grammar, model.grammar = pair[0], pair[1]
	c := &comparison{app: a, mine: mine, model: model}
	c.Result = differ.Search(ctx, mine.grammar, model.grammar, a.maxSteps)
	comparing.End()
	for _, note := range notes {
		a.note("note: %s", note)
	}

	report := &againstReport{
		Missing:    c.Missing,
		Extra:      c.Extra,
		Length:     c.Length,
		Exhaustive: c.Exhaustive,
		Sampled:    c.Sampled,
	}
	if !a.json {
		c.printOutcome(ctx)
	}
	a.countVerdict(!c.Differs())
	if c.IsInconclusive() {
		report.Error = c.whyInconclusive()
		a.note("no verdict: %s", report.Error)
		if a.status == exitAccepted { // A grammar that has failed a test or its form has a verdict all the same.
			a.status = exitNoVerdict
		}
	}
	return report
}

// whyInconclusive says why finding no difference has not settled anything.
func (c *comparison) whyInconclusive() string {
	if !c.StoppedAtLimit() {
		return c.Err.Error()
	}
	return "a fair comparison needs sentences of " + text.Count(c.Needed, "word") + ", but " + c.limitReached()
}

// limitReached names the limit at which the search stopped.
func (c *comparison) limitReached() string {
	reached := text.Count(differ.MaxLength, "word")
	if limit.IsOutOfSteps(c.Err) {
		reached = explain.Limit(limit.OutOfSteps(limit.Or(c.maxSteps, limit.Differing)))
	}
	return "the search stopped at the limit of " + reached
}

// printOutcome prints the differences, the shorter first, and how far the search for any other went.
func (c *comparison) printOutcome(ctx context.Context) {
	switch {
	case !c.Differs():
		c.printAgreement()
	case c.Missing == nil || (c.Extra != nil && len(c.Extra) < len(c.Missing)):
		c.printKind(ctx, "extra", c.Extra, c.mine, c.model)
		c.printKind(ctx, "missing", c.Missing, c.model, c.mine)
	default:
		c.printKind(ctx, "missing", c.Missing, c.model, c.mine)
		c.printKind(ctx, "extra", c.Extra, c.mine, c.model)
	}
	if c.Sampled {
		c.print("This holds for the words that were tried: a pattern or a variable matches others too.\n")
	}
}

// printAgreement says how far the grammars were found to agree.
func (c *comparison) printAgreement() {
	both := text.Visible(c.mine.name) + " and " + text.Visible(c.model.name)
	agreement := fmt.Sprintf("no difference found: %s agree on every sentence of up to %s",
		both, text.Count(c.Length, "word"))
	switch {
	case c.Length < 0: // Nothing was compared.
	case explain.HasNoSentence(c.mine.grammar) && explain.HasNoSentence(c.model.grammar):
		c.printf("no difference found: %s have no sentence at all\n", both)
	case c.Exhaustive:
		c.printf("%s, and neither has a longer one\n", agreement)
	case c.IsInconclusive():
		c.printf("%s\n", agreement)
	default:
		c.printf("%s\nThat is no proof: they may differ on a longer one.\n", agreement)
		c.printf("%s\n", text.Sentence(c.limitReached()))
	}
}

// printKind prints one kind of difference: the sentence, its tree in the
// grammar that has it, and why the other rejects it. If words is nil, it says how far there is none.
func (c *comparison) printKind(ctx context.Context, kind string, words []string, has, lacks grammarFile) {
	hasName, lacksName := text.Visible(has.name), text.Visible(lacks.name)
	if words == nil {
		c.printNone(kind, hasName, lacksName)
		return
	}
	c.printf("\n%s: %s accepts %s, but %s rejects it\n", kind, hasName, quoteSentence(words), lacksName)
	sentence := grammars.Sentence{Words: words}

	accepting := c.newParser(has.grammar)
	accepted := accepting.parse(ctx, sentence)
	trees := accepting.listTrees(accepted, 1)
	for tree := range trees.toShow(has.grammar) {
		c.printf("Its tree in %s:\n", hasName)
		accepting.printTree(tree, accepted)
		c.print("\n")
	}
	if trees.err != nil {
		c.note("note: its tree is not shown: %s", explain.Limit(trees.err))
	}

	sentence.Unknown = unknownWords(lacks.grammar, words)
	rejecting := c.newParser(lacks.grammar)
	rejecting.hasFixedStart = lacks.grammar == c.model.grammar
	rejected := rejecting.parse(ctx, sentence)
	if rejected.err != nil {
		c.note("note: the reason is not shown: %s", explain.Limit(rejected.err))
		return
	}
	c.printf("Why %s rejects it:\n", lacksName)
	rejecting.printReasons(rejected)
	c.noteSpelling(sentence, has, lacks)
}

// printNone says how far there is no difference of one kind.
func (c *comparison) printNone(kind, hasName, lacksName string) {
	switch {
	case c.Exhaustive:
		c.printf("\nnothing %s: %s accepts every sentence of %s\n", kind, lacksName, hasName)
	case c.Length >= 0:
		c.printf("\nnothing %s up to %s: that far, %s accepts every sentence of %s\n",
			kind, text.Count(c.Length, "word"), lacksName, hasName)
	}
}

// noteSpelling tells of a word that a grammar lacks but would split or respell if it were typed, since
// "chartwalk parse" may then accept a sentence that is rejected here.
func (c *comparison) noteSpelling(sentence grammars.Sentence, has, lacks grammarFile) {
	if len(sentence.Unknown) == 0 {
		return
	}
	word := sentence.Unknown[0]
	typed, err := lacks.grammar.ReadSentence(word, grammars.SentenceOptions{})
	isNotSpelledOut := func(word string) bool { return !slices.Contains(lacks.grammar.Words(), word) }
	if err != nil || len(typed.Words) == 0 || slices.ContainsFunc(typed.Words, isNotSpelledOut) {
		return
	}
	advice := ""
	if len(typed.Words) > 1 && slices.Contains(has.grammar.Words(), word) { // --chars does not split a pattern.
		advice = "; --chars compares them character by character"
	}
	c.note("note: words are compared as they are written, so %s is not the %s of %s%s",
		text.Quote(word), quoteSentence(typed.Words), text.Visible(lacks.name), advice)
}

// unknownWords returns the words of a sentence that a grammar lacks, once each.
func unknownWords(g *grammars.Grammar, words []string) (unknown []string) {
	for _, word := range words {
		if g.Matching(word) == nil && !slices.Contains(unknown, word) {
			unknown = append(unknown, word)
		}
	}
	return unknown
}

// quoteSentence writes a sentence whole, for use in prose.
func quoteSentence(words []string) string {
	if len(words) == 0 {
		return render.Sentence(words)
	}
	return `"` + text.Visible(strings.Join(words, " ")) + `"`
}
