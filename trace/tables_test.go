package trace_test

// Each case in testdata is a grammar's rules, or its name, and some lines that begin with @:
//
//	@words a b      the sentence
//	@strategy, @convention, @memo, @without    the method, as the flags have it
//	@rules 101      unused rules are added until the grammar has this many
//	@show call      only steps of these kinds are listed

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"chartwalk/grammars"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

type example struct {
	grammar *grammars.Grammar
	words   []string
	method  trace.Method
	shown   []string
}

func readExample(t *testing.T, input string) example {
	settings := map[string]string{"memo": "all"}
	rules := ""
	for line := range strings.Lines(input) {
		setting, isSetting := strings.CutPrefix(strings.TrimSpace(line), "@")
		if !isSetting {
			rules += line
			continue
		}
		name, value, _ := strings.Cut(setting, " ")
		settings[name] = value
	}
	rules = strings.TrimSpace(rules)
	size, _ := strconv.Atoi(settings["rules"])
	for i := len(testkit.Grammar(t, rules).Rules()); i < size; i++ {
		rules += fmt.Sprintf("\nUnused -> 'w%d'", i)
	}
	g := testkit.Grammar(t, rules)
	return example{
		grammar: g,
		words:   strings.Fields(settings["words"]),
		shown:   strings.Fields(settings["show"]),
		method: trace.Method{
			Strategy:   trace.Strategy(settings["strategy"]),
			Convention: trace.Convention(settings["convention"]),
			Memo:       trace.MemoNamed(g, settings["memo"]),
			Without:    trace.PartsNamed(settings["without"]),
		},
	}
}

func (e example) record(t *testing.T) *trace.Timeline {
	const enough = 1000
	return testkit.Record(t, e.grammar, e.words, e.method, enough)
}

// checkSteps answers each case with a line for each step.
func checkSteps(t *testing.T, path string, describe func(run *trace.Timeline, step int) string) {
	golden.Cases(t, path, func(t *testing.T, input string) string {
		e := readExample(t, input)
		run := e.record(t)
		var b strings.Builder
		for step := 1; step <= run.Len(); step++ {
			if len(e.shown) == 0 || slices.Contains(e.shown, run.Kind(step).String()) {
				fmt.Fprintf(&b, "%2d %s\n", step, describe(run, step))
			}
		}
		return b.String()
	})
}

func TestStepsAreSummarized(t *testing.T) {
	checkSteps(t, "testdata/steps.txtar", func(run *trace.Timeline, step int) string {
		marks := []byte("--")
		if run.Next(step-1, 1, trace.Usual) == step {
			marks[0] = 'u'
		}
		if run.Next(step-1, 1, trace.ResultsOnly) == step {
			marks[1] = 'r'
		}
		line := fmt.Sprintf("%s %-8s %s", marks, run.Label(step), run.Summary(step))
		var premises []int
		for _, item := range run.Premises(step) {
			premises = append(premises, item.Step)
		}
		if len(premises) > 0 {
			line += fmt.Sprint("  ⇐ ", premises)
		}
		return line
	})
}

func TestStepsAreNarrated(t *testing.T) {
	checkSteps(t, "testdata/narration.txtar", func(run *trace.Timeline, step int) string {
		n := run.Narrate(step)
		title := n.Title
		if n.Earley != "" {
			title += " (" + n.Earley + ")"
		}
		return strings.TrimSpace(title + " " + n.Text + " " + n.Doubt)
	})
}

func TestStepsOverCalls(t *testing.T) {
	checkSteps(t, "testdata/over.txtar", func(run *trace.Timeline, step int) string {
		back, on := run.Over(step, -1), run.Over(step, 1)
		return fmt.Sprintf("back to %2d, on to %2d  %s %s", back, on, run.Label(step), run.Summary(step))
	})
}

func TestTheFinishedChart(t *testing.T) {
	golden.Cases(t, "testdata/chart.txtar", func(t *testing.T, input string) string {
		run := readExample(t, input).record(t)
		var b strings.Builder
		for position := range len(run.Words()) + 1 {
			for step := range run.Column(position, run.Len()).All() {
				item, _ := run.Item(step)
				if run.Method().Convention.Numbered() {
					fmt.Fprintf(&b, "%d ", run.Number(item))
				}
				fmt.Fprintf(&b, "[%d,%d] %s", item.From, item.To, run.ItemText(item))
				if _, alive := run.Alive(position, run.Len()).Index(step); !alive {
					b.WriteString(" ✗")
				}
				b.WriteString("\n")
			}
		}
		fmt.Fprintf(&b, "%s: %+v", run.Outcome(), run.Cost(run.Len()))
		return b.String()
	})
}

func TestMethodsAreNamedAndChecked(t *testing.T) {
	golden.Cases(t, "testdata/methods.txtar", func(t *testing.T, input string) string {
		e := readExample(t, input)
		if err := e.method.Check(e.grammar); err != nil {
			return "error: " + err.Error()
		}
		var memoized []string
		for _, category := range e.grammar.Categories() {
			if e.method.Memoizes(category) {
				memoized = append(memoized, category)
			}
		}
		return fmt.Sprintf("%s; memoizes %v", e.method, memoized)
	})
}
