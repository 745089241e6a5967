// Peers times chartwalk beside Marpa::R2 and NLTK, on the same grammars and
// sentences in one run, and checks that all accept the same number of them.
// docs/performance.md says how to run it.
package main

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
)

var (
	//go:embed marpa.pl
	marpaScript string
	//go:embed nltk_chart.py
	nltkScript string
)

// job is what a peer reads. Categories are named c0, c1, … and words w0, w1, …,
// and a rule is its category followed by its symbols. The peers are thus spared reading the grammar's file.
type job struct {
	Start     string     `json:"start"`
	Rules     [][]string `json:"rules"`
	Sentences [][]string `json:"sentences"`
}

// timing is what a peer writes, in seconds.
type timing struct {
	Load, Recognize float64
	Accepted        int
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func main() {
	log.SetFlags(0)
	corpus := os.Getenv("CHARTWALK_CORPUS")
	if corpus == "" || len(os.Args) != 2 {
		log.Fatal("usage: CHARTWALK_CORPUS=FOLDER go run ./internal/dev/peers PATH-TO-CHARTWALK")
	}
	atisPath := filepath.Join(corpus, "nltk", "atis.cfg")
	atis := must(grammars.Load(atisPath, grammars.Options{}))
	var sentences [][]string
	for line, err := range (textfile.Hints{}).Lines(must(os.Open(filepath.Join(corpus, "nltk", "atis_sentences.txt"))), func(string) {}) {
		if fields := strings.Fields(must(line, err)); len(fields) > 2 && fields[1] == ":" {
			sentences = append(sentences, fields[2:])
		}
	}
	ours := median(9, func() timing { return recognize(atis, sentences) })
	whole := median(9, func() timing { return parseCommand(os.Args[1], atisPath, sentences) })
	marpa := median(5, peer(atis, sentences, "perl", "-e", marpaScript))
	nltk := median(3, peer(atis, sentences, cmp.Or(os.Getenv("PYTHON"), "/usr/bin/python3"), "-c", nltkScript))
	report("ATIS, recognition", ours, "Marpa::R2", marpa)
	report("ATIS, the whole parse command", whole, "Marpa::R2", marpa)
	report("ATIS, the whole parse command", whole, "NLTK", nltk)

	ambiguous, words := must(grammars.Load("ambiguous", grammars.Options{})), [][]string{slices.Repeat([]string{"a"}, 100)}
	report("S -> S S S | S S | 'a', 100 words", median(25, func() timing { return recognize(ambiguous, words) }),
		"Marpa::R2", median(5, peer(ambiguous, words, "perl", "-e", marpaScript)))
}

func report(work string, ours timing, name string, theirs timing) {
	if ours.Accepted != theirs.Accepted {
		log.Fatalf("%s: chartwalk accepts %d sentences and %s accepts %d", work, ours.Accepted, name, theirs.Accepted)
	}
	fmt.Printf("%-36s %7.1f ms   %-9s %8.1f ms (after %.0f ms to load)   %.0f times\n",
		work, 1000*ours.Recognize, name, 1000*theirs.Recognize, 1000*theirs.Load, theirs.Recognize/ours.Recognize)
}

func median(runs int, run func() timing) timing {
	var timings []timing
	for range runs {
		timings = append(timings, run())
	}
	slices.SortFunc(timings, func(a, b timing) int { return cmp.Compare(a.Recognize, b.Recognize) })
	return timings[runs/2]
}

// recognize includes compiling the grammar, which the peers' figures leave out.
func recognize(g *grammars.Grammar, sentences [][]string) (t timing) {
	unindexed, began := *g, time.Now()
	fast := cpsparse.Optimize(&unindexed)
	for _, words := range sentences {
		if must(fast.Recognize(context.Background(), words)) {
			t.Accepted++
		}
	}
	t.Recognize = time.Since(began).Seconds()
	return t
}

func parseCommand(binary, grammar string, sentences [][]string) timing {
	command := exec.Command(binary, "parse", grammar)
	command.Stdin = strings.NewReader(strings.Join(text.Map(sentences, func(words []string) string { return strings.Join(words, " ") }), "\n"))
	began := time.Now()
	output, _ := command.Output() // It exits 1 because some are rejected; report checks the count.
	return timing{Recognize: time.Since(began).Seconds(), Accepted: bytes.Count(output, []byte("accepted, "))}
}

func peer(g *grammars.Grammar, sentences [][]string, program string, args ...string) func() timing {
	name := func(s grammars.Symbol) string {
		if s.IsWord() {
			return fmt.Sprint("w", int(^s))
		}
		return fmt.Sprint("c", int(s))
	}
	j := job{Start: name(g.Start())}
	for _, rule := range g.Rules() {
		j.Rules = append(j.Rules, append([]string{name(rule.Category)}, text.Map(rule.RHS, name)...))
	}
	for _, words := range sentences {
		j.Sentences = append(j.Sentences, text.Map(words, func(word string) string {
			if s, known := g.Word(word); known {
				return name(s)
			}
			return "wunknown"
		}))
	}
	return func() (t timing) {
		command := exec.Command(program, args...)
		command.Stdin, command.Stderr = bytes.NewReader(must(json.Marshal(j))), os.Stderr
		if err := json.Unmarshal(must(command.Output()), &t); err != nil {
			log.Fatal(err)
		}
		return t
	}
}
