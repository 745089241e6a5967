package cli

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

type jsonComparison struct {
	Strategy trace.Strategy `json:"strategy"`
	Verdict  string         `json:"verdict"`
	Steps    int            `json:"steps"`
	Calls    int            `json:"calls"`
	Repeated int            `json:"repeated"`
	Entries  int            `json:"entries"`
	Results  int            `json:"results"`
	Depth    int            `json:"depth"`
	Items    int            `json:"items"`
}

func (a *app) compareCommand() *cobra.Command {
	var named []string
	c := &cobra.Command{
		Use:   "compare GRAMMAR SENTENCE...",
		Short: "Run the paper's five strategies, or any others, on one sentence",
		Example: `  chartwalk compare left-recursion Kim professor knows every student
  chartwalk compare exponential a a a a a a a a a a a a
  chartwalk compare --strategies earley,bottom-up,cky garden-path`,
		Args: takes(1, -1),
		RunE: func(c *cobra.Command, args []string) error {
			j, err := a.readJob(args)
			if err != nil {
				return err
			}
			strategies, err := strategiesNamed(named)
			if err != nil {
				return err
			}
			runs, errs := record.Compare(c.Context(), j.grammar, j.sentence.Words, strategies, cmp.Or(a.maxSteps, record.CompareSteps))
			a.printComparison(runs)
			a.status = exitNoVerdict
			for i, run := range runs {
				switch run.Outcome() {
				case trace.Accepted:
					a.status = exitAccepted
				case trace.Rejected:
					a.status = exitRejected
				case trace.Stopped:
					a.note("%s %s", run.Method(), strings.TrimPrefix(explain.Limit(errs[i]), run.Method().String()+" "))
				}
			}
			return nil
		},
	}
	a.sentenceFlags(c)
	a.jsonFlag(c, nil)
	c.Flags().StringSliceVar(&named, "strategies", nil, "a `list` of strategies, or all")
	complete(c, "strategies", append(strategyNames(), "all"))
	return c
}

func strategiesNamed(names []string) (strategies []trace.Strategy, err error) {
	for _, name := range text.Map(names, strings.TrimSpace) {
		switch {
		case name == "all":
			strategies = append(strategies, trace.AllStrategies()...)
		case !slices.Contains(strategyNames(), name):
			return nil, text.NoSuch("strategy", name, append(strategyNames(), "all"))
		default:
			strategies = append(strategies, trace.Strategy(name))
		}
	}
	if strategies == nil {
		return trace.Strategies(), nil
	}
	return strategies, nil
}

func (a *app) printComparison(runs []*trace.Timeline) {
	if !a.json {
		table := screen.New(80, len(runs)+1, a.ascii)
		render.DrawComparison(table, runs, 0)
		a.printf("%s\n\n%s\n", table.Render(nil), strings.Join(table.Wrap(render.ComparisonKey), "\n"))
		return
	}
	for _, run := range runs {
		verdict, _ := render.Verdict(run.Outcome())
		if run.Len() == 0 {
			verdict = "cannot"
		}
		cost := run.Cost(run.Len())
		a.writeJSON(jsonComparison{run.Method().Strategy, verdict, run.Len(), cost.Calls, cost.Repeated, cost.Entries, cost.Results, cost.Depth, cost.Items})
	}
}
