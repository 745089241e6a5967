package cli

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

// notesShown keeps a large grammar's warnings from burying the answer.
const notesShown = 8

// wordsHinted is how many of a grammar's words help to tell the encoding of its sentences.
const wordsHinted = 2000

// standardInput is the name in messages of the file that "-" stands for.
const standardInput = "standard input"

var errInputTaken = usageError{errors.New("standard input holds the grammar, so the sentences must come from elsewhere")}

// source is a grammar as an argument names it, and its bytes.
type source struct {
	name    string
	data    []byte
	builtin bool
	*grammars.Grammar
}

func (a *app) read(arg string, sentence ...string) (source, error) {
	s, err := fetch(arg)
	if err == nil {
		s.Grammar, err = a.readGrammar(s.name, s.data, sentence)
	}
	return s, err
}

func fetch(arg string) (s source, err error) {
	if s.name = arg; arg == "-" {
		s.name = standardInput
		s.data, err = textfile.ReadAll(s.name, os.Stdin)
	} else {
		s.data, s.builtin, err = grammars.Source(arg)
	}
	return s, err
}

func (a *app) readGrammar(name string, data []byte, sentence []string) (*grammars.Grammar, error) {
	defer a.progress.Begin("reading the grammar").End()
	defer collectOften(len(data))()
	a.reading.Sentence = strings.Join(sentence, " ")
	return grammars.Read(name, data, a.reading)
}

func (a *app) load(arg string, sentence ...string) (*grammars.Grammar, error) {
	s, err := fetch(arg)
	if data := s.data; err == nil {
		s.data = nil // Once decoded, the bytes of a large file can go.
		s.Grammar, err = a.readGrammar(s.name, data, sentence)
	}
	if err == nil {
		a.showNotes(s.Grammar)
	}
	return s.Grammar, err
}

func (a *app) showNotes(g *grammars.Grammar) {
	for i, note := range g.Notes() {
		if i == notesShown {
			a.note("%d more notes; 'chartwalk check' lists them all", len(g.Notes())-i)
			break
		}
		a.note("%s", note)
	}
}

func (a *app) readSentence(g *grammars.Grammar, typed string) (grammars.Sentence, error) {
	sentence, err := g.ReadSentence(typed, a.words)
	a.noteReading(sentence)
	return sentence, err
}

func (a *app) noteReading(sentence grammars.Sentence) {
	for _, note := range sentence.Notes {
		a.note("note: %s; --exact turns this off", note)
	}
}

// job is a grammar, a sentence and a method, as the arguments name them.
type job struct {
	grammar  *grammars.Grammar
	sentence grammars.Sentence
	method   trace.Method
}

func (a *app) readJob(args []string) (job, error) {
	g, err := a.load(args[0], args[1:]...)
	if err != nil {
		return job{}, err
	}
	return a.jobOn(g, args[1:])
}

// jobOn takes the grammar's sample if there are no words.
func (a *app) jobOn(g *grammars.Grammar, words []string) (j job, err error) {
	if j.method, err = a.method(g); err != nil {
		return j, err
	}
	if len(words) == 0 && len(g.Samples()) == 0 {
		return j, usageError{errors.New(`give a sentence after the grammar; "" is the empty one`)}
	}
	if len(words) == 0 {
		words = g.Samples()[:1]
	}
	j.grammar = g
	j.sentence, err = a.readSentence(g, strings.Join(words, " "))
	for _, line := range explain.UnknownWords(g, j.sentence) {
		a.note("%s", line)
	}
	return j, err
}

func (a *app) warnOfMissingParts(method trace.Method) {
	if len(method.Without) > 0 {
		a.note("note: this is %s, so the verdict may be wrong", method)
	}
}

// record runs a job and sets the exit status from its outcome.
func (a *app) record(c *cobra.Command, j job, each func(*trace.Timeline) error) *trace.Timeline {
	a.warnOfMissingParts(j.method)
	timeline, err := record.Run(c.Context(), j.grammar, j.sentence.Words, j.method, a.maxSteps, each)
	if timeline.Grammar() != j.grammar {
		a.note("note: cky runs on the grammar in Chomsky normal form; 'chartwalk rewrite --to cnf' prints that")
	}
	switch outcome := timeline.Outcome(); {
	case a.broken != nil:
	case outcome == trace.Looped:
		a.noVerdict(errors.New(timeline.Narrate(timeline.Len()).Text))
	case outcome == trace.Stopped:
		a.noVerdict(err)
	default:
		a.verdict(outcome == trace.Accepted)
	}
	return timeline
}

// numberedLine is a line of a sentence file.
type numberedLine struct {
	number int
	text   string
	notes  []string // on how it was decoded
}

// sentenceLines yields the lines that are neither blank nor comments.
func (a *app) sentenceLines(g *grammars.Grammar, name string, r io.Reader) iter.Seq2[numberedLine, error] {
	return func(yield func(numberedLine, error) bool) {
		for line, err := range a.quietSentenceLines(g, name, r) {
			if a.noteAll(line.notes); !yield(line, err) {
				return
			}
		}
	}
}

func (a *app) noteAll(notes []string) {
	for _, note := range notes {
		a.note("%s", note)
	}
}

// quietSentenceLines leaves the notes for the caller to print.
func (a *app) quietSentenceLines(g *grammars.Grammar, name string, r io.Reader) iter.Seq2[numberedLine, error] {
	return func(yield func(numberedLine, error) bool) {
		var notes []string
		number := 0
		hints := textfile.Hints{Encoding: a.reading.Encoding, Words: strings.Join(g.Words()[:min(len(g.Words()), wordsHinted)], "")}
		for line, err := range hints.Lines(r, func(guess string) { notes = append(notes, fmt.Sprintf("%s:%d: note: %s", name, number+1, guess)) }) {
			number++
			if err != nil {
				yield(numberedLine{}, textfile.Explain(fmt.Sprint(name, ":", number), err))
				return
			}
			if line = strings.TrimSpace(strings.Trim(line, "\ufeff\u200b")); line != "" && line[0] != '#' {
				if !yield(numberedLine{number, line, notes}, nil) {
					return
				}
				notes = nil
			}
		}
	}
}

// pipedSentence returns the first sentence on standard input, if that is a pipe or a file that has one.
func (a *app) pipedSentence(g *grammars.Grammar) ([]string, error) {
	if info, err := os.Stdin.Stat(); err != nil || info.Mode()&os.ModeCharDevice != 0 {
		return nil, nil
	}
	var sentence []string
	read := make(chan error, 1)
	go func() {
		for line, err := range a.sentenceLines(g, standardInput, os.Stdin) {
			sentence = []string{line.text}
			read <- err
			return
		}
		close(read)
	}()
	// A script may have left a pipe open that nobody will write to.
	var patience <-chan time.Time
	if !isTerminal(os.Stdout) {
		patience = time.After(2 * time.Second)
	}
	select {
	case err := <-read:
		return sentence, err
	case <-patience:
		a.note("note: no sentence came on standard input")
		return nil, nil
	}
}
