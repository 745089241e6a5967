package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

type chartFlags struct {
	step     int // 0 for the last
	format   string
	why      string // an item to explain, in place of the chart
	deadEnds bool   // list the items that cannot match the next word, too
}

var errJSONAndFormat = usageError{errors.New("--json is a format of its own, so it goes with no other")}

func (a *app) chartCommand() *cobra.Command {
	var f chartFlags
	c := &cobra.Command{
		Use:   "chart GRAMMAR SENTENCE...",
		Short: "Print the chart, finished or at a step",
		Example: `  chartwalk chart left-recursion Kim professor knows every student
  chartwalk chart --step 32 --format svg left-recursion > chart.svg
  chartwalk chart --why 'NP from 1 to 2' left-recursion`,
		Args: takesArgs(1, anyNumber),
		RunE: func(c *cobra.Command, args []string) error {
			if a.json && f.format != "text" {
				return errJSONAndFormat
			}
			j, err := a.readJob(args)
			if err != nil {
				return err
			}
			return a.printChart(c.Context(), j, f)
		},
	}
	a.methodFlags(c)
	a.conventionFlag(c)
	a.jsonFlag(c)
	formatFlag(c, &f.format, render.ChartFormats)
	numberFlag(c, &f.step, "step", 1, "show the chart as it was at this step")
	c.Flags().BoolVar(&f.deadEnds, "all", false, "list the dead ends too")
	c.Flags().StringVar(&f.why, "why", "",
		"instead, say why an `item`, such as 'NP [2,4]' or 'S -> NP . VP [0,1]', is missing")
	return c
}

// printChart runs a job (a grammar, a sentence and a method), and prints what the flags ask of its chart.
func (a *app) printChart(ctx context.Context, j job, f chartFlags) error {
	run := a.runJob(ctx, j, nil)
	if f.step > run.Len() {
		return fmt.Errorf("there is no step %d: this run has %s", f.step, text.Count(run.Len(), "step"))
	}
	if f.step == 0 {
		f.step = run.Len()
	}
	defer a.progress.Begin("writing the chart").End()
	if f.why != "" {
		return a.printWhyMissing(run, f.why)
	}
	if a.json {
		a.writeChartJSON(run, f.step)
		return nil
	}
	collected := render.NewChart(run, f.step, f.deadEnds)
	a.noteMissingProbabilities(collected.ProbabilitiesErr)
	chart := collected.Format(f.format)
	if f.format != "text" {
		a.write(chart)
		return nil
	}
	a.print(chart)
	if isFinished := f.step == run.Len() && a.status != exitNoVerdict; isFinished {
		verdict, _ := render.Verdict(run.Outcome())
		a.printf("\n%s\n", verdict)
	}
	return nil
}

// noteMissingProbabilities says why a chart's items have no probabilities, unless err is nil.
func (a *app) noteMissingProbabilities(err error) {
	if err != nil {
		a.note("note: the items have no probabilities, because those take more than %v to work out", err)
	}
}

// printWhyMissing says why the item that the user has described is not in a run's chart.
func (a *app) printWhyMissing(run *trace.Timeline, item string) error {
	reason, step, err := explain.Missing(run, item)
	if err != nil {
		return err
	}
	if a.json {
		a.writeJSON(map[string]any{"answer": reason, "step": step})
	} else {
		a.printf("%s\n", reason)
	}
	return nil
}
