package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
	"chartwalk/internal/teach/explain"
)

type testReport struct {
	Passed   int           `json:"passed"`
	Failed   int           `json:"failed"`
	Failures []testFailure `json:"failures"`
}

type testFailure struct {
	Line     int      `json:"line"`
	Words    []string `json:"words"`
	Expected string   `json:"expected"` // a count, "infinite" or "accepted"
	Got      string   `json:"got"`      // a count, "infinite" or "no verdict"
}

var countedTest = regexp.MustCompile(`^(\d+|\d{1,3}(?:,\d{3})+|(?i:infinite))[\s\x{a0}]*:(.*)$`)

// readTest splits a line into what it expects and its sentence. A mark that touches
// the sentence, as in "*dog" or "3:4", belongs to it if the grammar has such a word.
func readTest(g *grammars.Grammar, line string) (expected, sentence string) {
	apart := func(mark, rest string) bool {
		_, isWord := g.Word(mark)
		return !isWord || rest == "" || rest != strings.TrimSpace(rest)
	}
	if match := countedTest.FindStringSubmatch(line); match != nil && apart(":", match[2]) {
		digits := strings.TrimLeft(strings.ReplaceAll(strings.ToLower(match[1]), ",", ""), "0")
		return cmp.Or(digits, "0"), match[2]
	}
	if rest, starred := strings.CutPrefix(line, "*"); starred && apart("*", rest) {
		return "0", rest
	}
	return "accepted", line
}

func (a *app) runTests(ctx context.Context, g *grammars.Grammar, fast *cpsparse.Fast, path string) (*testReport, error) {
	file := os.Stdin
	if path != "-" {
		var err error
		if file, err = os.Open(path); err != nil {
			return nil, textfile.Explain(path, err)
		}
		defer file.Close()
	}
	report := &testReport{Failures: []testFailure{}}
	p := &parser{app: a, ctx: ctx, grammar: g, fast: fast}
	defer a.progress.count("")
	typed := isTerminal(file)
	for line, err := range a.sentenceLines(g, path, file) {
		if err != nil {
			return nil, err
		}
		if err := p.runTest(report, path, line); err != nil {
			return nil, textfile.Explain(fmt.Sprint(path, ":", line.number), err)
		}
		if !typed {
			a.progress.count(text.Count(report.Passed+report.Failed, "test") + " done")
		}
	}
	if report.Passed+report.Failed == 0 {
		return nil, textfile.Explain(path, errors.New("the file has no test sentences"))
	}
	if !a.json {
		a.printf("%d passed, %d failed\n", report.Passed, report.Failed)
	}
	return report, nil
}

func (p *parser) runTest(report *testReport, path string, line numberedLine) error {
	expected, typed := readTest(p.grammar, line.text)
	sentence, err := p.readSentence(p.grammar, typed)
	if err != nil {
		return err
	}
	r := p.parse(p.ctx, sentence)
	got := r.countText()
	if r.err != nil {
		got = "no verdict"
	}
	if got == expected || expected == "accepted" && r.accepted {
		for _, unknown := range explain.UnknownWords(p.grammar, sentence) {
			p.note("%s:%d: note: this is rejected because of its words. %s", text.Visible(path), line.number, unknown)
		}
		report.Passed++
		return nil
	}
	report.Failed++
	report.Failures = append(report.Failures, testFailure{line.number, r.Words, expected, got})
	if p.verdict(false); !p.json {
		wanted := map[string]string{"accepted": "it to be accepted", "0": "it to be rejected", "1": "1 tree"}[expected]
		p.printf("%s:%d: expected %s, but the answer is %s\n", text.Visible(path), line.number, cmp.Or(wanted, expected+" trees"), r.verdictLine())
		p.printWhy(r)
		p.flush()
	}
	if r.err != nil {
		p.noVerdict(r.err)
	}
	return nil
}
