package render

import (
	"math"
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
	const left = 20
	measures := []struct {
		name string
		role screen.Role
		of   func(trace.Cost) int
	}{
		{"calls", screen.Call, func(c trace.Cost) int { return c.Calls }},
		{"repeated", screen.Bad, func(c trace.Cost) int { return c.Repeated }},
		{"table", screen.Result, func(c trace.Cost) int { return c.Entries + c.Results }},
		{"depth", screen.Replay, func(c trace.Cost) int { return c.Depth }},
	}
	a.Put(0, 0, screen.Strong, "strategy  verdict")
	for y, run := range runs[first:] {
		a.Put(0, y+1, screen.Plain, string(run.Method().Strategy))
		verdict, role := Verdict(run.Outcome())
		a.Put(10, y+1, role, verdict)
	}
	width := (a.W - left) / len(measures)
	for i, measure := range measures {
		cell := a.Sub(left+i*width, 0, width-1, a.H)
		cell.Put(0, 0, screen.Strong, measure.name)
		most := 1
		for _, run := range runs {
			most = max(most, measure.of(run.Cost(run.Len())))
		}
		digits := len(text.Number(most))
		for y, run := range runs[first:] {
			value := measure.of(run.Cost(run.Len()))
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
