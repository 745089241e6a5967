package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/cpsparse"
	"chartwalk/internal/base/batch"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/strategy"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

type parseFlags struct {
	trees     int // how many to print
	format    string
	forest    bool // draw one graph that holds all the trees
	surprisal bool
}

// isDocument reports whether the output is a file for another program, such as LaTeX, with no room for a verdict.
func (f parseFlags) isDocument() bool {
	return f.forest || slices.Contains(render.TreeFormats, f.format)
}

// isDerivation reports whether each tree is printed as the steps that derive it.
func (f parseFlags) isDerivation() bool {
	return slices.Contains(render.DerivationFormats, f.format)
}

func (a *app) parseCommand() *cobra.Command {
	f := parseFlags{trees: 1}
	c := &cobra.Command{
		Use:   "parse GRAMMAR [SENTENCE...]",
		Short: "Print the verdict and the trees",
		Long:  "Print the verdict and the trees.\nWith no sentence, it reads one a line from standard input.",
		Example: `  chartwalk parse pp-attachment I saw stars with telescopes --trees 2
  chartwalk parse --json my.cfg < sentences.txt
  chartwalk parse --format leftmost fragment Kim knows Sandy
  chartwalk parse --surprisal weighted time flies like an arrow
  chartwalk parse --format latex arithmetic '8 - 3 - 2' > tree.tex
  chartwalk parse --forest ambiguous a a a | dot -Tpng > forest.png`,
		Args: takesArgs(1, anyNumber),
		RunE: func(c *cobra.Command, args []string) error {
			if err := a.checkParseFlags(c, args, f); err != nil {
				return err
			}
			return a.parseSentences(c.Context(), args, f)
		},
	}
	a.methodFlags(c)
	a.jsonFlag(c)
	formatFlag(c, &f.format, slices.Concat([]string{"text", "brackets"}, render.DerivationFormats, render.TreeFormats))
	numberFlag(c, &f.trees, "trees", 0, "how many trees to print")
	c.Flags().BoolVar(&f.forest, "forest", false, "print the packed forest of all the trees, as dot")
	c.Flags().BoolVar(&f.surprisal, "surprisal", false, "with weights, show how unexpected each word is, in bits")
	return c
}

// checkParseFlags refuses flags and arguments that do not go together.
func (a *app) checkParseFlags(c *cobra.Command, args []string, f parseFlags) error {
	readsStandardInput := len(args) == 1
	switch {
	case a.json && f.isDocument():
		return errJSONAndFormat
	case f.forest && f.format != "dot" && c.Flags().Changed("format"):
		return usageError{errors.New("the packed forest is drawn only as dot")}
	case readsStandardInput && args[0] == "-":
		return errStdinHoldsGrammar
	case readsStandardInput && f.isDocument():
		return usageError{errors.New("this format holds the trees of one sentence: give it after the grammar")}
	}
	return nil
}

// parseSentences answers the sentence in the arguments, or else each one on standard input.
func (a *app) parseSentences(ctx context.Context, args []string, f parseFlags) error {
	g, err := a.loadGrammar(args[0], args[1:]...)
	if err != nil {
		return err
	}
	method, err := a.method(g)
	if err != nil {
		return err
	}
	p := a.newParser(g)
	p.output = f
	flagsChooseMethod := a.strategy != "" || a.memo != nil || a.without != nil
	if flagsChooseMethod {
		p.chosenMethod, err = cpsparse.Compile(g, method)
		a.warnOfMissingParts(method)
		if err != nil {
			return err
		}
		p.chosenMethod.MaxSteps = a.maxSteps
	}
	if f.surprisal {
		if err := p.prepareSurprisal(ctx); err != nil {
			return err
		}
	} else if warning := explain.WeightWarning(g); warning != "" {
		p.note("warning: %s", warning)
	}

	if len(args) == 1 {
		return p.answerStandardInput(ctx)
	}
	line := numberedLine{text: strings.Join(args[1:], " ")}
	return p.report(p.parseLine(ctx, line))
}

// answerStandardInput parses several sentences at a time, and prints their answers in order.
// A line that cannot be read as a sentence is reported, and the rest are answered all the same.
func (p *parser) answerStandardInput(ctx context.Context) error {
	interactive := isTerminal(os.Stdin)
	if interactive {
		p.note("Type a sentence a line; Ctrl-D ends.")
	}
	var readErr error
	lines := func(yield func(numberedLine) bool) {
		for line, err := range p.sentenceLines(p.grammar, standardInput, os.Stdin) {
			readErr = err
			if err != nil || !yield(line) {
				return
			}
		}
	}

	done := 0
	anyRefused := false
	for ans := range batch.Map(ctx, lines, p.parseLine) {
		p.noteAll(ans.line.notes)
		if err := p.report(ans); err != nil {
			p.note("chartwalk: standard input:%d: %v", ans.line.number, err)
			anyRefused = true
		}
		p.flush()
		if p.outputErr != nil {
			return nil
		}
		done++
		if !interactive { // A progress line would get in the way of typing.
			p.progress.setTally(text.Count(done, "sentence") + " done")
		}
	}
	if anyRefused {
		p.status = exitBadInput
	}
	return readErr
}

// report prints an answer in the form that the flags ask for, and counts it towards the exit status.
// It returns an error only for a line that could not be read as a sentence.
func (p *parser) report(ans answer) error {
	p.noteChanges(ans.Sentence)
	if ans.readErr != nil {
		return ans.readErr
	}
	defer p.progress.Begin("writing the answer").End()
	var err error
	switch {
	case p.json:
		err = p.writeAnswerJSON(ans)
	case p.output.isDocument():
		err = p.writeDocument(ans)
	default:
		err = p.printAnswer(ans, p.output.trees)
	}

	p.countVerdict(ans.accepted)
	if sumErr := ans.weighing.sumErr; sumErr != nil {
		p.note("note: the sum is left out: %s", explain.Limit(sumErr))
	}
	err = cmp.Or(err, ans.weighing.profileErr)
	if err == nil {
		return nil
	}
	if ans.decided { // The verdict stands, but the trees met a limit.
		p.note("%s", explain.Limit(err))
		p.status = exitNoVerdict
	} else {
		p.noVerdict(p.withAdviceOnLoop(err))
	}
	return nil
}

// withAdviceOnLoop extends the error of a run that looped with the flag that would stop the loop.
// It returns any other error unchanged.
func (p *parser) withAdviceOnLoop(err error) error {
	if !errors.Is(err, trace.ErrLoop) {
		return err
	}
	// Storing an entry before its rules run stops left recursion, but only in the categories that are memoized.
	if storesEntryFirst := strategy.Named(p.strategy).Table == strategy.OnCall; storesEntryFirst {
		return fmt.Errorf("%w; to mend it, add a category of this cycle to --memo", err)
	}
	return fmt.Errorf("%w; to mend it, use --strategy cps-memo, which stores the entry before the call", err)
}
