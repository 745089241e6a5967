package render

// A worksheet is a finished chart in which some items or cells are blanks, for a student
// to fill in. Its key is the same page with the answers in bold. The same seed gives both the same blanks.

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// WorksheetFormats are what Worksheet accepts.
var WorksheetFormats = []string{"markdown", "latex"}

// AllBlanks is the number of blanks that asks for an empty chart.
const AllBlanks = math.MaxInt

// Fixed phrases of a printed chart or worksheet. "chartwalk mark" looks for them, to recognize such a file.
const (
	ChartTitle      = "Chart for "
	SheetTitle      = "Chart parsing worksheet"
	KeyTitle        = SheetTitle + ": key"
	StartLine       = "Start category: "
	OperationsGiven = "Beside each blank is the operation that adds it."
	SomeRowsGiven   = "Fill in the empty rows"
	Question        = "Is the sentence accepted?"
)

// Worksheet writes a finished chart with blanks, or with their answers if key is
// set. The seed chooses the blanks; count is how many, or 0 for a third of the chart.
func Worksheet(t *trace.Timeline, format string, seed uint64, count int, key bool) string {
	const listDeadEnds = false
	chart := newChartBody(t, t.Len(), listDeadEnds, nil) // A sheet does not ask for the probabilities of items.
	chart.blankOut(blanks{seed: seed, count: count, showAnswers: key})

	title := SheetTitle
	closing := question(t)
	if key {
		title = KeyTitle
		closing += " " + answer(t)
	}
	g := t.Grammar()
	usesWeights := t.Method().Strategy == trace.CKY // Only its chart has probabilities to fill in.
	p := page{
		title:        fmt.Sprintf("%s (sheet %d)", title, seed),
		asksForName:  !key,
		instructions: instructions(t, count == AllBlanks),
		rules:        RuleLines(g, usesWeights),
		task:         StartLine + g.Label(g.Start()) + ". Sentence: " + Sentence(t.Words()),
		tables:       chart.tables(),
		closing:      closing,
	}
	if format == "latex" {
		return p.latex()
	}
	return p.markdown()
}

// blanks says which parts of a chart become blanks.
type blanks struct {
	seed        uint64
	count       int  // how many: 0 for a third, or AllBlanks
	showAnswers bool // the page is a key, which shows what goes into them
}

// choose picks the blanks at random from the indexes 0 to candidates-1, and returns them in ascending order.
func (b blanks) choose(candidates int) []int {
	count := min(b.count, candidates)
	if b.count == 0 {
		count = (candidates + 2) / 3 // a third, rounded up
	}
	random := rand.New(rand.NewPCG(b.seed, b.seed))
	chosen := random.Perm(candidates)[:count]
	slices.Sort(chosen)
	return chosen
}

// page is the parts of a worksheet or a key, from the top down.
// The title and the instructions have none of a user's text, and are not escaped.
type page struct {
	title        string
	asksForName  bool
	instructions string
	rules        []string
	task         string // the start category and the sentence
	tables       []table
	closing      string
}

func (p page) markdown() string {
	var b strings.Builder
	b.WriteString("# " + p.title + "\n\n")
	if p.asksForName {
		b.WriteString("Name: " + strings.Repeat(".", 40) + "\n\n")
	}
	b.WriteString(p.instructions + "\n\n")
	for _, rule := range p.rules {
		// A rule is indented as code, so that a name such as "-" or "1." does not begin a Markdown list.
		b.WriteString("    " + text.Visible(rule) + "\n")
	}
	b.WriteString("\n" + escapeMarkdown(p.task) + "\n")
	b.WriteString(writeEach(p.tables, markdownTable))
	b.WriteString("\n" + escapeMarkdown(p.closing) + "\n")
	return b.String()
}

func (p page) latex() string {
	var b strings.Builder
	b.WriteString(latexBegin(latexPackage(p.tables[0])))
	b.WriteString(`\section*{` + p.title + "}\n")
	if p.asksForName {
		b.WriteString(`\medskip Name: \makebox[8cm]{\dotfill}` + "\n\n")
	}
	b.WriteString(p.instructions + "\n")
	b.WriteString("\\begin{quote}\n")
	for _, rule := range p.rules {
		b.WriteString(escapeLaTeX(rule) + `\par\vspace{-\parskip}` + "\n")
	}
	b.WriteString("\\end{quote}\n")
	b.WriteString(escapeLaTeX(p.task) + "\n")
	b.WriteString(writeEach(p.tables, latexTable))
	b.WriteString("\n" + escapeLaTeX(p.closing) + "\n")
	b.WriteString(latexEnd)
	return b.String()
}

// RuleLines writes each category's rules on one line, as in "NP → Det N | 'Kim'".
// If weights is set and the grammar has them, each rule is followed by its own, as in "[0.4]".
func RuleLines(g *grammars.Grammar, weights bool) []string {
	rightSide := func(rule int) string {
		symbols := spell.RightSide(g, rule, spell.NoDot, (*grammars.Grammar).Label)
		if weights && g.Weighted() {
			return fmt.Sprintf("%s [%.6g]", symbols, g.Rules()[rule].Weight)
		}
		return symbols
	}
	var lines []string
	for category := range grammars.Symbol(len(g.Categories())) {
		if rules := g.RulesOf(category); len(rules) > 0 {
			lines = append(lines, g.Label(category)+" → "+strings.Join(text.Map(rules, rightSide), " | "))
		}
	}
	return lines
}
