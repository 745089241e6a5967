package cli

import (
	"github.com/spf13/cobra"

	"chartwalk/internal/base/feature"
	"chartwalk/trace"
)

func (a *app) traceCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "trace GRAMMAR SENTENCE...",
		Short: "Print the recognizer's events",
		Example: `  chartwalk trace left-recursion Kim professor knows every student
  chartwalk trace --strategy memo left-recursion Kim knows Sandy
  chartwalk trace --json cycle a`,
		Args: takes(1, -1),
		RunE: func(c *cobra.Command, args []string) error {
			j, err := a.readJob(args)
			if err != nil {
				return err
			}
			a.record(c, j, func(t *trace.Timeline) error {
				if step := t.Len(); a.json {
					a.writeJSON(eventJSON(t, step))
				} else {
					a.printf("%5d  %-9s%s\n", step, t.Label(step), t.Summary(step))
				}
				return a.broken
			})
			return nil
		},
	}
	a.methodFlags(c)
	a.conventionFlag(c)
	a.jsonFlag(c, nil)
	return c
}

// jsonEvent has a field only where its kind of event does, even if the value is zero.
type jsonEvent struct {
	Step      int               `json:"step"`
	Kind      string            `json:"kind"`
	Category  string            `json:"category,omitempty"`
	Word      string            `json:"word,omitempty"`
	From      *int              `json:"from,omitempty"`
	To        *int              `json:"to,omitempty"`
	Middle    int               `json:"middle,omitempty"`
	Rule      string            `json:"rule,omitempty"`
	OK        *bool             `json:"ok,omitempty"`
	Duplicate *bool             `json:"duplicate,omitempty"`
	Stored    *bool             `json:"stored,omitempty"`
	Caller    int               `json:"caller,omitempty"`
	Cycle     []string          `json:"cycle,omitempty"`
	Accepted  *bool             `json:"accepted,omitempty"`
	Ends      *[]int            `json:"ends,omitempty"`
	Features  feature.Structure `json:"features,omitzero"`
	Feature   string            `json:"feature,omitempty"`
	Values    []string          `json:"values,omitempty"`
	Words     []string          `json:"words,omitempty"`
	Meaning   string            `json:"meaning,omitempty"`
	Cause     int               `json:"cause"`
}

func eventJSON(t *trace.Timeline, step int) jsonEvent {
	e := t.Event(step)
	j := jsonEvent{Step: step, Kind: e.Kind.String(), Category: e.Category, Word: e.Word, From: &e.From, Caller: e.Caller, Cause: e.Cause}
	switch e.Kind {
	case trace.Expand:
		item, _ := t.Item(step)
		j.Rule = t.Grammar().RuleText(item.Rule)
	case trace.Begin, trace.Combine:
		item, _ := t.Item(step)
		j.Rule, j.To = t.Grammar().RuleText(item.Rule), &e.To
	case trace.Split:
		j.To, j.Middle, j.OK = &e.To, e.Middle, &e.OK
	case trace.Scan:
		j.OK = &e.OK
	case trace.Result:
		j.To, j.Duplicate, j.Features = &e.To, &e.Duplicate, t.Features(step)
	case trace.Clash:
		c, _ := t.Clash(step)
		j.To, j.Feature, j.Values, j.Words = &e.To, c.Feature, c.Values[:], c.Words[:]
	case trace.Reduce:
		j.To = &e.To
		_, j.Meaning = t.Reduction(step)
	case trace.Replay:
		j.To, j.Stored = &e.To, &e.Stored
	case trace.Loop:
		for _, call := range t.Recursion(e.Cause) {
			j.Cycle = append(j.Cycle, t.Event(call).Category)
		}
	case trace.Done:
		j.From, j.Accepted, j.Ends = nil, &e.Accepted, &e.Ends
	}
	return j
}
