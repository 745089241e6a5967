package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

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
}

func (a *app) compareCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "compare GRAMMAR SENTENCE...",
		Short: "Run all five strategies on one sentence",
		Example: `  chartwalk compare left-recursion Kim professor knows every student
  chartwalk compare exponential a a a a a a a a a a a a`,
		Args: takes(1, -1),
		RunE: func(c *cobra.Command, args []string) error {
			j, err := a.readJob(args)
			if err != nil {
				return err
			}
			runs, errs := record.Compare(c.Context(), j.grammar, j.sentence.Words, cmp.Or(a.maxSteps, record.CompareSteps))
			a.printComparison(runs)
			a.status = exitNoVerdict
			for i, run := range runs {
				switch run.Outcome() {
				case trace.Accepted:
					a.status = exitAccepted
				case trace.Rejected:
					a.status = exitRejected
				case trace.Stopped:
					a.note("%s %s", run.Method(), explain.Limit(errs[i]))
				}
			}
			return nil
		},
	}
	a.sentenceFlags(c)
	a.jsonFlag(c, nil)
	return c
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
		cost := run.Cost(run.Len())
		a.writeJSON(jsonComparison{run.Method().Strategy, verdict, run.Len(), cost.Calls, cost.Repeated, cost.Entries, cost.Results, cost.Depth})
	}
}
