// Package differential has only tests. They put grammars to chartwalk and to a peer, SWI-Prolog for a DCG and NLTK
// for features or weights, and fail if the two answer differently. They skip if the peer is missing.
//
// A peer is started once. It reads a question on a line of JSON, and replies on another.
package differential

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// The share of sentences that are accepted must lie between these, or agreement would show little.
const (
	minAccepted = 0.3
	maxAccepted = 0.85
)

// A question is a grammar, and the sentences to try with it.
type question struct {
	Grammar   string     `json:"grammar"`
	Sentences [][]string `json:"sentences"`
}

// A reply has an answer for each sentence, or none if they cost too much. Only Prolog gives the other two fields.
type reply struct {
	Answers       []answer
	Clashes       []int // the lines on which operators clash, as in a = b = c; with any, there are no answers
	HasCyclicGoal bool  // the goals of some rule make a term that contains itself, as in {X = f(X)}
}

// allowsRefusal reports whether chartwalk may refuse the grammar. It solves goals as it reads, and has no cyclic terms.
func (r reply) allowsRefusal() bool { return len(r.Clashes) > 0 || r.HasCyclicGoal }

// warnsOf reports whether a line has a warning. Prolog skips a clause whose operators clash, and chartwalk warns of it.
func warnsOf(g *grammars.Grammar, line int) bool {
	return slices.ContainsFunc(g.Notes(), func(p grammars.Problem) bool { return p.Line == line && p.Severity == grammars.Warning })
}

// An answer is what a peer makes of one sentence.
type answer struct {
	Parses     []string // sorted, and without those in which a structure contains itself
	MeetsCycle bool     // no other parse wins, and some unification on these words would make such a structure
	CycleWins  bool     // and the peer, which allows those structures, accepts the sentence with one
}

// allows reports whether a run may end with an error, or with none. Chartwalk drops an alternative in which a structure
// would contain itself. If nothing else wins, it may give no verdict, and it must not reject what the peer accepts.
func (a answer) allows(err error) bool {
	if errors.Is(err, feature.ErrCyclic) {
		return a.MeetsCycle
	}
	return err == nil && !a.CycleWins
}

// maxWait ends a peer that has gone into a loop. A reply takes milliseconds.
const maxWait = time.Minute

type peer struct {
	t         *testing.T // fails at once if the peer does, for then no case can be shrunk
	process   *os.Process
	questions *json.Encoder
	replies   *json.Decoder
}

// pythonWithNLTK returns the Python to run, or skips the test.
func pythonWithNLTK(t *testing.T) string {
	python := cmp.Or(os.Getenv("PYTHON"), "/usr/bin/python3")
	if exec.Command(python, "-c", "import importlib.util as u; assert u.find_spec('nltk')").Run() != nil {
		t.Skip("NLTK is not installed")
	}
	return python
}

// startPeer runs a program until the test ends.
func startPeer(t *testing.T, program, script string) peer {
	command := exec.CommandContext(t.Context(), program, script)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	command.Stderr = os.Stderr
	input, inputErr := command.StdinPipe()
	output, outputErr := command.StdoutPipe()
	if err := errors.Join(inputErr, outputErr, command.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = command.Wait() }) // The context has killed it, which is no failure.
	return peer{t, command.Process, json.NewEncoder(input), json.NewDecoder(output)}
}

func (p peer) ask(question, reply any) {
	deadline := time.AfterFunc(maxWait, func() { _ = p.process.Kill() })
	defer deadline.Stop()
	if err := p.questions.Encode(question); err != nil {
		p.t.Fatalf("asking %v: %v", question, err)
	}
	if err := p.replies.Decode(reply); err != nil {
		p.t.Fatalf("asking %v: %v", question, err)
	}
}

// A comparison holds chartwalk to a peer on one kind of grammar.
type comparison struct {
	peer     peer
	file     string // its extension tells chartwalk the notation
	draw     func(*rapid.T) question
	describe func([]*forest.Tree) []string // writes trees as the peer writes its parses
}

func (c comparison) run(t *testing.T, cases int) {
	sentences, accepted := 0, 0
	testkit.CheckSome(t, cases, func(t *rapid.T) {
		for _, theirs := range c.check(t, c.draw(t)) {
			sentences++
			if len(theirs.Parses) > 0 {
				accepted++
			}
		}
	})
	t.Logf("%d of %d sentences are accepted", accepted, sentences)
	if share := float64(accepted) / float64(max(sentences, 1)); share < minAccepted || share > maxAccepted {
		t.Error("too few sentences are accepted, or too few rejected")
	}
}

// check fails unless chartwalk agrees with the peer. It returns the answers that were compared.
func (c comparison) check(t *rapid.T, q question) []answer {
	var theirs reply
	c.peer.ask(q, &theirs)
	g, err := grammars.Read(c.file, []byte(q.Grammar), grammars.Options{})
	if err != nil {
		if !theirs.allowsRefusal() {
			t.Fatalf("only chartwalk refuses the grammar\n%s\n%v", q.Grammar, err)
		}
		return nil
	}
	for _, line := range theirs.Clashes {
		if !warnsOf(g, line) {
			t.Fatalf("only the peer finds fault with line %d\n%s", line, q.Grammar)
		}
	}
	for i, want := range theirs.Answers {
		if ours := c.difference(t, g, q.Sentences[i], want); ours != "" {
			t.Fatalf("the answers differ\n%s\nsentence: %q\nchartwalk, %s\nthe peer: %+v", q.Grammar, q.Sentences[i], ours, want)
		}
	}
	return theirs.Answers
}

// difference returns the answer of the first engine that disagrees with the peer, or nothing.
func (c comparison) difference(t *rapid.T, g *grammars.Grammar, words []string, want answer) string {
	trees, err := parse(t, g, words)
	if got := c.describe(trees); !want.allows(err) || !slices.Equal(got, want.Parses) {
		return fmt.Sprintf("optimized: %v, error %v", got, err)
	}
	for _, strategy := range []trace.Strategy{trace.CPSMemo, trace.Earley} {
		result, err := recognize(t, g, words, strategy)
		if !want.allows(err) || result.Accepted != (len(want.Parses) > 0) {
			return fmt.Sprintf("%s: accepted %t, error %v", strategy, result.Accepted, err)
		}
	}
	return ""
}

func parse(t *rapid.T, g *grammars.Grammar, words []string) (trees []*forest.Tree, err error) {
	f, err := cpsparse.Optimize(g).Parse(t.Context(), words)
	if err != nil {
		return nil, err
	}
	for tree, err := range f.Trees() {
		if err != nil {
			return nil, err
		}
		trees = append(trees, tree)
	}
	return trees, nil
}

// recognize takes the events of a run, since a run that sends none may use another engine.
func recognize(t *rapid.T, g *grammars.Grammar, words []string, strategy trace.Strategy) (cpsparse.Result, error) {
	method := trace.Method{Strategy: strategy}
	recognizer, err := cpsparse.Compile(g, method)
	if err != nil {
		return cpsparse.Result{}, err
	}
	events := make(chan trace.Event)
	defer close(events)
	go trace.NewTimeline(g, words, method).Record(events)
	return recognizer.Run(t.Context(), words, events)
}
