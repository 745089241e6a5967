package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
)

type chartFlags struct {
	step        int
	format, why string
	all         bool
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
		Args: takes(1, -1),
		RunE: func(c *cobra.Command, args []string) error {
			if a.json && f.format != "text" {
				return errJSONAndFormat
			}
			j, err := a.readJob(args)
			if err != nil {
				return err
			}
			return a.printChart(c, j, f)
		},
	}
	a.methodFlags(c)
	a.jsonFlag(c, &f.format, render.ChartFormats...)
	numberFlag(c, &f.step, "step", 1, "show the chart as it was at this step")
	c.Flags().BoolVar(&f.all, "all", false, "list the dead ends too")
	c.Flags().StringVar(&f.why, "why", "", "instead, say why an `edge` such as 'NP from 2 to 4' is missing")
	return c
}

func (a *app) printChart(c *cobra.Command, j job, f chartFlags) error {
	t := a.record(c, j, nil)
	if f.step > t.Len() {
		return fmt.Errorf("there is no step %d: this run has %s", f.step, text.Count(t.Len(), "step"))
	}
	if f.step == 0 {
		f.step = t.Len()
	}
	switch {
	case f.why != "":
		answer, step, err := explain.Edge(t, f.why)
		if err != nil {
			return err
		}
		if a.json {
			a.writeJSON(map[string]any{"answer": answer, "step": step})
		} else {
			a.printf("%s\n", answer)
		}
	case a.json:
		a.writeChartJSON(t, f.step)
	case f.format == "text":
		a.print(render.NewChart(t, f.step, f.all).Format(f.format))
		if verdict, _ := render.Verdict(t.Outcome()); f.step == t.Len() && a.status != exitNoVerdict {
			a.printf("\n%s\n", verdict)
		}
	default:
		a.write(render.NewChart(t, f.step, f.all).Format(f.format))
	}
	return nil
}

type jsonItem struct {
	Category string   `json:"category"`
	RHS      []string `json:"rhs"`
	Dot      int      `json:"dot"`
	From     int      `json:"from"`
	To       int      `json:"to"`
	Step     int      `json:"step"`
}

// writeChartJSON writes an item at a time, because there may be millions.
func (a *app) writeChartJSON(t *trace.Timeline, step int) {
	g := t.Grammar()
	accepted := map[trace.Outcome]any{trace.Accepted: true, trace.Rejected: false}[t.Outcome()]
	a.write(strings.TrimSuffix(toJSON(map[string]any{"words": t.Words(), "accepted": accepted, "step": step, "steps": t.Len()}), "}") + `,"items":[`)
	separator := ""
	for position := 0; position <= len(t.Words()) && a.broken == nil; position++ {
		for made := range t.Column(position, step).All() {
			item, _ := t.Item(made)
			rule := g.Rules()[item.Rule]
			a.write(separator + toJSON(jsonItem{g.Name(rule.Category), text.Map(rule.RHS, g.Name), item.Dot, item.From, item.To, made}))
			separator = ","
		}
	}
	a.write("]}\n")
}
