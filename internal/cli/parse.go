package cli

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/batch"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/strategy"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// parser answers one sentence after another.
type parser struct {
	*app
	ctx      context.Context
	grammar  *grammars.Grammar
	fast     *cpsparse.Fast
	faithful *cpsparse.Recognizer // gives the verdict instead, if a method was asked for
	trees    int
	format   string
	packed   bool
}

// parsed is the answer for one sentence.
type parsed struct {
	grammars.Sentence
	line              numberedLine
	refusal           error // the line is no sentence
	decided, accepted bool
	forest            *forest.Forest  // nil unless the trees were counted
	count             *big.Int        // nil if they are endless
	why               func() []string // nil unless it was rejected; the verdict does not wait for it
	err               error
}

func (a *app) parseCommand() *cobra.Command {
	p := &parser{app: a, trees: 1}
	c := &cobra.Command{
		Use:   "parse GRAMMAR [SENTENCE...]",
		Short: "Print the verdict and the trees",
		Long:  "Print the verdict and the trees.\nWith no sentence, it reads one a line from standard input.",
		Example: `  chartwalk parse pp-attachment I saw stars with telescopes --trees 2
  chartwalk parse --json my.cfg < sentences.txt
  chartwalk parse --format latex arithmetic '8 - 3 - 2' > tree.tex
  chartwalk parse --forest ambiguous a a a | dot -Tpng > forest.png`,
		Args: takes(1, -1),
		RunE: func(c *cobra.Command, args []string) error {
			if err := p.prepare(c, args); err != nil {
				return err
			}
			if len(args) > 1 {
				return p.answer(p.parseLine(p.ctx, numberedLine{text: strings.Join(args[1:], " ")}))
			}
			return p.answerStandardInput()
		},
	}
	a.methodFlags(c)
	a.jsonFlag(c, &p.format, slices.Concat([]string{"text", "brackets"}, render.TreeFormats)...)
	numberFlag(c, &p.trees, "trees", 0, "how many trees to print")
	c.Flags().BoolVar(&p.packed, "forest", false, "print the packed forest of all the trees, as dot")
	return c
}

// document reports whether the output is one file of another program's, which has no room for a verdict.
func (p *parser) document() bool { return p.packed || slices.Contains(render.TreeFormats, p.format) }

func (p *parser) prepare(c *cobra.Command, args []string) (err error) {
	switch {
	case p.json && p.document():
		return errJSONAndFormat
	case p.packed && p.format != "dot" && c.Flags().Changed("format"):
		return usageError{errors.New("the packed forest is drawn only as dot")}
	case len(args) == 1 && args[0] == "-":
		return errInputTaken
	case p.document() && len(args) == 1:
		return usageError{errors.New("this format holds the trees of one sentence: give it after the grammar")}
	}
	if p.grammar, err = p.load(args[0], args[1:]...); err != nil {
		return err
	}
	method, err := p.method(p.grammar)
	if err != nil {
		return err
	}
	p.ctx, p.fast = c.Context(), cpsparse.Optimize(p.grammar)
	p.fast.MaxSteps = p.maxSteps
	if p.strategy != "" || p.memo != nil || p.without != nil {
		if p.faithful, err = cpsparse.Compile(p.grammar, method); err == nil {
			p.faithful.MaxSteps = p.maxSteps
		}
		p.warnOfMissingParts(method)
	}
	return err
}

func (p *parser) answerStandardInput() error {
	typed := isTerminal(os.Stdin)
	if typed {
		p.note("Type a sentence a line; Ctrl-D ends.")
	}
	done, refused := 0, false
	var unreadable error
	lines := func(yield func(numberedLine) bool) {
		for line, err := range p.quietSentenceLines(p.grammar, standardInput, os.Stdin) {
			if unreadable = err; err != nil || !yield(line) {
				return
			}
		}
	}
	for r := range batch.Map(p.ctx, lines, p.parseLine) {
		p.noteAll(r.line.notes)
		if err := p.answer(r); err != nil {
			p.note("chartwalk: standard input:%d: %v", r.line.number, err)
			refused = true
		}
		if p.flush(); p.broken != nil {
			return nil
		}
		done++
		if !typed {
			p.progress.count(text.Count(done, "sentence") + " done")
		}
	}
	if refused {
		p.status = exitBadInput
	}
	return unreadable
}

func (p *parser) answer(r parsed) error {
	if p.noteReading(r.Sentence); r.refusal != nil {
		return r.refusal
	}
	defer p.progress.Begin("writing the answer").End()
	switch {
	case p.json:
		r.err = p.writeParseJSON(r)
	case p.document():
		r.err = p.writeDocument(r)
	default:
		r.err = p.printParse(r)
	}
	if p.verdict(r.accepted); r.err != nil && r.decided {
		p.note("%s", explain.Limit(r.err))
		p.status = exitNoVerdict
	} else if r.err != nil {
		p.noVerdict(p.mendLoop(r.err))
	}
	return nil
}

func (p *parser) mendLoop(err error) error {
	switch {
	case !errors.Is(err, trace.ErrLoop):
		return err
	case strategy.Named(p.strategy).Table == strategy.OnCall:
		return fmt.Errorf("%w; to mend it, add a category of this cycle to --memo", err)
	}
	return fmt.Errorf("%w; to mend it, use --strategy cps-memo, which stores the entry before the call", err)
}

// parseLine prints nothing, so that several may run at once.
func (p *parser) parseLine(ctx context.Context, line numberedLine) parsed {
	sentence, err := p.grammar.ReadSentence(line.text, p.words)
	r := parsed{Sentence: sentence, refusal: err}
	if err == nil {
		r = p.parse(ctx, sentence)
	}
	r.line = line
	return r
}

// parse is one request: the verdict, the trees and the explanation all draw on one budget.
func (p *parser) parse(ctx context.Context, sentence grammars.Sentence) parsed {
	defer p.progress.Begin("parsing").End()
	ctx, _ = limit.Request(ctx, p.maxSteps)
	r := parsed{Sentence: sentence}
	if p.faithful != nil {
		var result cpsparse.Result
		if result, r.err = p.faithful.Run(ctx, r.Words, nil); r.err != nil {
			return r
		}
		r.decided, r.accepted = true, result.Accepted
	}
	f, err := p.fast.Parse(ctx, r.Words)
	switch {
	case err != nil: // A forest is read only for a sentence that was accepted.
		if r.err = err; !r.decided && errors.Is(err, forest.ErrLimit) {
			r.decided, r.accepted = true, true
		}
	case f.Empty():
		r.decided = true
		later := context.WithoutCancel(ctx) // A batch cancels ctx once it has the verdict.
		r.why = func() []string { return explain.Rejection(later, p.grammar, p.fast, sentence).Lines }
	case r.decided && !r.accepted:
		r.why = func() []string {
			return []string{"This verdict is wrong: with all of memoization turned on, the sentence is accepted."}
		}
	default:
		r.decided, r.accepted = true, true
		if r.count, r.err = f.CountContext(ctx); r.err == nil {
			r.forest = f
		}
	}
	return r
}
