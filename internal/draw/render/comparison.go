package render

import (
	"math"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

// Verdict names an outcome in one word, with the role that it is drawn in.
func Verdict(outcome trace.Outcome) (string, screen.Role) {
	switch outcome {
	case trace.Accepted:
		return outcome.String(), screen.Result
	case trace.Stopped:
		return "limit", screen.Bad
	}
	return outcome.String(), screen.Bad
}

// DrawComparison draws a heading and a row of bars for each run from the first on.
func DrawComparison(a screen.Area, runs []*trace.Timeline, first int) {
	type measure struct {
		name  string
		role  screen.Role
		calls bool // it means nothing for a strategy that makes none
		of    func(trace.Cost) int
	}
	left, measures := 10, []measure{
		{"calls", screen.Call, true, func(c trace.Cost) int { return c.Calls }},
		{"repeated", screen.Bad, true, func(c trace.Cost) int { return c.Repeated }},
		{"table", screen.Result, false, func(c trace.Cost) int { return c.Entries + c.Results }},
		{"depth", screen.Replay, true, func(c trace.Cost) int { return c.Depth }},
	}
	if slices.ContainsFunc(runs, func(run *trace.Timeline) bool { return run.Method().Strategy.Upward() }) {
		left, measures = 13, append(measures, measure{"items", screen.Predict, false, func(c trace.Cost) int { return c.Items }})
	}
	a.Put(0, 0, screen.Strong, "strategy")
	a.Put(left, 0, screen.Strong, "verdict")
	var costs []trace.Cost
	for y, run := range runs {
		if costs = append(costs, run.Cost(run.Len())); y >= first {
			verdict, role := Verdict(run.Outcome())
			if run.Len() == 0 {
				verdict, role = "cannot", screen.Faint
			}
			a.Put(0, y-first+1, screen.Plain, string(run.Method().Strategy))
			a.Put(left, y-first+1, role, verdict)
		}
	}
	left += 10
	width := (a.W - left) / len(measures)
	for i, measure := range measures {
		cell := a.Sub(left+i*width, 0, width-1, a.H)
		cell.Put(0, 0, screen.Strong, measure.name)
		values := make([]int, len(runs))
		for y, run := range runs {
			if values[y] = measure.of(costs[y]); measure.calls && run.Method().Strategy.Upward() {
				values[y] = -1
			}
		}
		most := max(1, slices.Max(values))
		digits := len(text.Number(most))
		for y, value := range values[first:] {
			if value < 0 {
				cell.Put(digits-1, y+1, screen.Faint, "–")
				continue
			}
			cell.Sub(0, 0, digits, a.H).PutRight(y+1, screen.Plain, text.Number(value))
			bar := strings.Repeat("▆", max(0, int(math.Round(float64(value)/float64(most)*float64(cell.W-digits-1)))))
			if bar == "" && value > 0 {
				bar = "▖"
			}
			cell.Clip(digits+1, y+1, measure.role, bar)
		}
	}
}

// ComparisonKey says what the columns of DrawComparison count.
const ComparisonKey = "repeated: calls that ran rules again at the same position. table: entries plus results. A run that loops, or hits the limit, is counted up to there."
