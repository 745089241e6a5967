package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/index/spell"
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
	a.conventionFlag(c)
	a.jsonFlag(c, &f.format, render.ChartFormats...)
	numberFlag(c, &f.step, "step", 1, "show the chart as it was at this step")
	c.Flags().BoolVar(&f.all, "all", false, "list the dead ends too")
	c.Flags().StringVar(&f.why, "why", "", "instead, say why an `item`, such as 'NP [2,4]' or 'S -> NP . VP [0,1]', is missing")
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
	defer a.progress.Begin("writing the chart").End()
	switch {
	case f.why != "":
		answer, step, err := explain.Missing(t, f.why)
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

	Features feature.Structure `json:"features,omitzero"` // of its category, as far as they are known

	// A numbered convention adds these.
	Number    *int   `json:"number,omitempty"`
	Operation string `json:"operation,omitempty"`
	Pointers  []int  `json:"pointers,omitzero"`
}

func itemJSON(g *grammars.Grammar, item trace.Item) jsonItem {
	j := jsonItem{Category: "γ", RHS: []string{g.Name(g.Start())}, Dot: item.Dot, From: item.From, To: item.To, Step: item.Step}
	if item.Rule != spell.Dummy {
		j.Category, j.RHS = g.Name(g.Rules()[item.Rule].Category), text.Map(g.Rules()[item.Rule].RHS, g.Name)
	}
	return j
}

// writeChartJSON writes an item at a time, because there may be millions.
func (a *app) writeChartJSON(t *trace.Timeline, step int) {
	g := t.Grammar()
	accepted := map[trace.Outcome]any{trace.Accepted: true, trace.Rejected: false}[t.Outcome()]
	a.write(strings.TrimSuffix(toJSON(map[string]any{"words": t.Words(), "accepted": accepted, "step": step, "steps": t.Len()}), "}") + `,"items":[`)
	separator := ""
	write := func(j jsonItem) {
		a.write(separator + toJSON(j))
		separator = ","
	}
	if t.Method().Convention.Numbered() {
		for _, row := range render.Rows(t, step) {
			j := itemJSON(g, row.Item)
			j.Number, j.Operation, j.Pointers = &row.Number, row.Operation, append([]int{}, slices.Concat(row.Ways...)...)
			write(j)
		}
	} else {
		for position := 0; position <= len(t.Words()) && a.broken == nil; position++ {
			for made := range t.Column(position, step).All() {
				item, _ := t.Item(made)
				j := itemJSON(g, item)
				j.Features = t.ItemFeatures(item)
				write(j)
			}
		}
	}
	if t.Method().Strategy == trace.CKY {
		a.write(`],"cells":[`)
		a.writeCellsJSON(t, step)
	}
	a.write("]}\n")
}

type jsonCell struct {
	From       int       `json:"from"`
	To         int       `json:"to"`
	Categories []string  `json:"categories"`
	Best       []jsonWay `json:"best,omitempty"` // under a weighted grammar, one for each category
}

type jsonWay struct {
	Bits   *float64 `json:"bits"`
	Rule   string   `json:"rule"`
	Middle int      `json:"middle,omitempty"`
}

func (a *app) writeCellsJSON(t *trace.Timeline, step int) {
	g, last := t.Grammar(), len(t.Words())
	if t.Outcome() == trace.Stopped {
		last = t.Position(t.Len())
	}
	for to := 1; to <= last && a.broken == nil; to++ {
		for from := to - 1; from >= 0; from-- {
			cell := jsonCell{From: from, To: to, Categories: []string{}}
			for _, c := range t.Cell(from, to, step) {
				if cell.Categories = append(cell.Categories, g.Name(c.Category)); g.Weighted() {
					item, _ := t.Item(c.Step)
					cell.Best = append(cell.Best, jsonWay{map[bool]*float64{false: &c.Bits}[math.IsInf(c.Bits, 0)], g.RuleText(item.Rule), t.Event(t.Event(c.Step).Cause).Middle})
				}
			}
			a.write(map[bool]string{true: ","}[to > 1] + toJSON(cell))
		}
	}
}
