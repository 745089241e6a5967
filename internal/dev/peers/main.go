// Peers times chartwalk beside Marpa::R2, NLTK and SWI-Prolog, on the same grammars and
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
	"regexp"
	"runtime"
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
	//go:embed features.py
	featuresScript string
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
	compareATIS(os.Args[1], filepath.Join(corpus, "nltk"))
	compareAlvey(os.Args[1], filepath.Join(corpus, "nltk"))
	compareOnAs("S -> S S S | S S | 'a'", 100)
	compareOnAs("S -> A 'a'\nA -> 'a' A | 'a'", 10_000)
	compareOnAs("S -> A 'a'\nA -> 'a' A | 'a'", 200_000)
}

func python() string { return cmp.Or(os.Getenv("PYTHON"), "/usr/bin/python3") }

// readSentences reads the lines that are a count, a colon and some words.
func readSentences(path string) (sentences [][]string) {
	counted := regexp.MustCompile(`^\d+ ?:`)
	for line, err := range (textfile.Hints{}).Lines(must(os.Open(path)), func(string) {}) {
		if count := counted.FindString(must(line, err)); count != "" {
			sentences = append(sentences, strings.Fields(line[len(count):]))
		}
	}
	return sentences
}

func compareATIS(binary, folder string) {
	path, sentences := filepath.Join(folder, "atis.cfg"), readSentences(filepath.Join(folder, "atis_sentences.txt"))
	atis := must(grammars.Load(path, grammars.Options{}))
	marpa := median(5, peer(atis, sentences, "perl", "-e", marpaScript))
	nltk := median(1, peer(atis, sentences, python(), "-c", nltkScript))
	report("ATIS, recognition, 1 core", median(15, func() timing { return recognize(atis, sentences) }), "Marpa::R2", marpa)
	for cores := 1; cores <= 2; cores++ {
		work, whole := fmt.Sprint("ATIS, the whole command, cores: ", cores), median(15, parseCommand(binary, path, sentences, cores))
		report(work, whole, "Marpa::R2", marpa)
		report(work, whole, "NLTK", nltk)
	}
}

func compareAlvey(binary, folder string) {
	path, sentences := filepath.Join(folder, "alvey.fcfg"), readSentences(filepath.Join(folder, "alvey_short.txt"))
	run := func(peer string, sentences [][]string) func() timing {
		return timed([]byte(lines(sentences)), python(), "-c", featuresScript, peer, path)
	}
	// NLTK takes minutes over them all, so it gets every eighth sentence, and its time is scaled up.
	var sample [][]string
	for i := 4; i < len(sentences); i += 8 {
		sample = append(sample, sentences[i])
	}
	prolog, nltk := median(3, run("prolog", sentences)), run("nltk", sample)()
	mustAgree("Alvey's sample", parseCommand(binary, path, sample, 1)(), "NLTK", nltk)
	for cores := 1; cores <= 2; cores++ {
		work, whole := fmt.Sprint("Alvey, the whole command, cores: ", cores), median(9, parseCommand(binary, path, sentences, cores))
		report(work, whole, "SWI-Prolog", prolog)
		report(work, whole, "NLTK", timing{Recognize: nltk.Recognize * float64(len(sentences)) / float64(len(sample)), Accepted: whole.Accepted})
	}
}

func compareOnAs(rules string, length int) {
	g, words := must(grammars.Read("rules", []byte(rules), grammars.Options{})), [][]string{slices.Repeat([]string{"a"}, length)}
	report(fmt.Sprintf("%.22q, %d words", rules, length), median(25, func() timing { return recognize(g, words) }),
		"Marpa::R2", median(5, peer(g, words, "perl", "-e", marpaScript)))
}

func mustAgree(work string, ours timing, name string, theirs timing) {
	if ours.Accepted != theirs.Accepted {
		log.Fatalf("%s: chartwalk accepts %d sentences and %s accepts %d", work, ours.Accepted, name, theirs.Accepted)
	}
}

func report(work string, ours timing, name string, theirs timing) {
	mustAgree(work, ours, name, theirs)
	fmt.Printf("%-40s %7.1f ms   %-10s %9.1f ms (after %.0f ms to load)   %.1f times\n",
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

// recognize has one core, and includes compiling the grammar, which the peers' figures leave out.
func recognize(g *grammars.Grammar, sentences [][]string) (t timing) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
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

func lines(sentences [][]string) string {
	return strings.Join(text.Map(sentences, func(words []string) string { return strings.Join(words, " ") }), "\n")
}

func parseCommand(binary, grammar string, sentences [][]string, cores int) func() timing {
	return func() timing {
		command := exec.Command("taskset", "-c", fmt.Sprint("0-", cores-1), binary, "parse", grammar)
		command.Stdin = strings.NewReader(lines(sentences))
		began := time.Now()
		output, _ := command.Output() // It exits 1 because some are rejected; report checks the count.
		return timing{Recognize: time.Since(began).Seconds(), Accepted: bytes.Count(output, []byte("accepted, "))}
	}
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
	return timed(must(json.Marshal(j)), program, args...)
}

// timed runs a program that times itself.
func timed(input []byte, program string, args ...string) func() timing {
	return func() (t timing) {
		command := exec.Command(program, args...)
		command.Stdin, command.Stderr = bytes.NewReader(input), os.Stderr
		if err := json.Unmarshal(must(command.Output()), &t); err != nil {
			log.Fatal(err)
		}
		return t
	}
}
