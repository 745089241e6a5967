package exercise

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

var methodsWithItems = []string{"cps-memo", "earley", "classic", "jm", "bottom-up", "left-corner"}

// checkPrintedChart marks a run's printed chart in each format. It must get full marks, with every value checked.
func checkPrintedChart(t testkit.T, g *grammars.Grammar, words []string, method trace.Method) {
	run := testkit.Record(t, g, words, method, 0)
	m, err := NewMarker(t.Context(), g, words, method, 0)
	if err != nil {
		t.Fatal(err)
	}
	chart := render.NewChart(run, run.Len(), false)
	plain := chart.Format("text")
	values := strings.Count(plain, "p=")
	for _, file := range []string{plain, screen.ASCII(plain), chart.Format("markdown"), chart.Format("latex")} {
		r := m.Mark(t.Context(), file)
		checksAll := values == 0 || strings.Contains(r.Reading, fmt.Sprint(values, " value"))
		if r.Unread != nil || len(r.Wrong)+len(r.Missing)+len(r.Repeated) > 0 || !checksAll {
			t.Fatal(fmt.Sprintf("%+v in\n%s", r, file))
		}
	}
	for _, format := range render.WorksheetFormats {
		if key := render.Worksheet(run, format, 1, 0, true); strings.Contains(key, "p=") {
			t.Fatal("a worksheet has probabilities:\n" + key)
		}
	}
}

func TestAPrintedChartWithProbabilitiesGetsFullMarks(t *testing.T) {
	for _, setup := range []string{
		"weighted / time flies like an arrow",
		"S -> A A [1]; A -> 'a' [1] / a a",
		"S -> A [0.9999] | A 'b' [0]; A -> 'a' [0.9999] | [0] / a b",
		"S -> S 'a' [1e-102] | 'a' [0.3] / a a a a a",
		"S -> 'p' S [0.5] | '=' [0.25] | '1' S [0.25] / p 1 =",
	} {
		for _, method := range methodsWithItems {
			g, words, method := testkit.Setup(t, setup+" / "+method)
			checkPrintedChart(t, g, words, method)
		}
	}
	testkit.CheckSome(t, 30, func(t *rapid.T) {
		method := testkit.Method(rapid.SampledFrom(methodsWithItems).Draw(t, "method"))
		checkPrintedChart(t, testkit.RandomGrammar(t, true), testkit.RandomWords(t), method)
	})
}

func TestValuesAreSummedExactlyThroughACycle(t *testing.T) {
	const chart = `S -> . A [0,0]
A -> . A [0,0]
A -> . a [0,0]
A -> a . [0,1] p=0.001
A -> A . [0,1] p=%s
S -> A . [0,1] p=%s`
	for _, test := range []struct{ cycle, ofCycle, ofStart, fault string }{
		{"0.999", "0.9990", "0.5000", ""},
		{"0.999", "0.9990", "0.3162", "value is 0.5, and not 0.3162"},
		{"0.5", "0.0010", "0.0010", ""},
	} {
		g := testkit.OneLineGrammar(t, "S -> A [0.5]; A -> A ["+test.cycle+"] | 'a' [0.001]")
		m, err := NewMarker(t.Context(), g, []string{"a"}, trace.Method{}, 0)
		if err != nil {
			t.Fatal(err)
		}
		r := m.Mark(t.Context(), fmt.Sprintf(chart, test.ofCycle, test.ofStart))
		faults := ""
		for _, wrong := range r.Wrong {
			faults += wrong.Why
		}
		if r.Unread != nil || (faults == "") != (test.fault == "") || !strings.Contains(faults, test.fault) {
			t.Errorf("%+v: got %q, read as %s", test, faults, r.Reading)
		}
	}
}
