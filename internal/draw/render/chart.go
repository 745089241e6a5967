package render

import (
	"context"
	"fmt"
	"strings"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render/inside"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Chart is the items of a timeline at one step, ready to print.
type Chart struct {
	title string
	body  chartBody

	// ProbabilitiesErr is why the items have no probabilities, although the grammar has weights.
	ProbabilitiesErr error
}

// chartBody is what differs among the kinds of chart: columnChart, numberedChart and ckyChart.
type chartBody interface {
	// tables lays the chart out for a page, as one table or more.
	tables() []table
	// text writes the chart in fixed-width text, under a title.
	text(title string) string
	// svg draws the chart under a title.
	svg(title string) string
	// blankOut turns the chart into a worksheet or its answer key. After that, tables is the only method to call.
	blankOut(blanks)
}

// NewChart collects the chart at a step. Dead ends, the items that cannot match
// the next word, are only counted unless listDeadEnds is set.
// If the grammar has weights, each complete item has the probability of its best tree so far.
func NewChart(t *trace.Timeline, step int, listDeadEnds bool) Chart {
	progress := fmt.Sprintf("step %s of %s", text.Number(step), text.Number(t.Len()))
	probabilities, err := Probabilities(t, step)
	return Chart{
		title:            fmt.Sprintf("%s (%s, %s)", Sentence(t.Words()), t.Method(), progress),
		body:             newChartBody(t, step, listDeadEnds, probabilities),
		ProbabilitiesErr: err,
	}
}

// newChartBody collects the kind of chart that a run fills. If probabilities is nil, its items have none.
func newChartBody(t *trace.Timeline, step int, listDeadEnds bool, probabilities *inside.Chart) chartBody {
	switch {
	case t.Method().Strategy == trace.CKY:
		return newCKYChart(t, step)
	case t.Method().Convention.Numbered(): // A textbook's way of writing Earley's chart.
		return newNumberedChart(t, step, probabilities)
	}
	return newColumnChart(t, step, listDeadEnds, probabilities)
}

// Probabilities returns those that a run's items have at a step, or nil if they have none. Like the rest of printing
// a chart, this is not cancelled: a run that has been interrupted is still printed as far as it got.
func Probabilities(t *trace.Timeline, step int) (*inside.Chart, error) {
	if !inside.Applies(t) {
		return nil, nil
	}
	ctx, _ := limit.Within(context.Background(), limit.MaxWork)
	return inside.AtStep(ctx, t, step)
}

// ProbabilityLabel writes the probability that stands beside an item, given as -log2 of it. Without
// its "p=", a probability of 0 or 1 could be taken for the position where the item begins.
func ProbabilityLabel(bits float64) string { return "p=" + spell.Probability(bits) }

// labelOf returns the probability to write beside an item at a step, or "" if it has none.
func labelOf(probabilities *inside.Chart, item trace.Item, step int) string {
	bits, ok := probabilities.Best(item, step)
	if !ok {
		return ""
	}
	return ProbabilityLabel(bits)
}

// Sentence writes words for a heading, cut short if they are many.
func Sentence(words []string) string {
	const maxLength = 200 // characters; no more words than that can fit, so the rest are not even joined
	if len(words) == 0 {
		return "the empty sentence"
	}
	return text.Shorten(strings.Join(words[:min(len(words), maxLength)], " "), maxLength)
}

// ChartFormats are what Chart.Format accepts.
var ChartFormats = []string{"text", "markdown", "latex", "svg"}

// Format writes the chart in one of ChartFormats.
func (c Chart) Format(format string) string {
	switch format {
	case "markdown":
		return ChartTitle + escapeMarkdown(c.title) + "\n" + writeEach(c.body.tables(), markdownTable)
	case "latex":
		tables := c.body.tables()
		title := ChartTitle + escapeLaTeX(c.title) + "\n"
		return latexBegin(latexPackage(tables[0])) + title + writeEach(tables, latexTable) + latexEnd
	case "svg":
		return c.body.svg(c.title)
	}
	return c.body.text(ChartTitle + c.title)
}

// writeEach writes some tables, one after another, with the writer of a format.
func writeEach(tables []table, write func(table) string) string {
	return strings.Join(text.Map(tables, write), "")
}
