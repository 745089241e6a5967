package render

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

// AllBlanks asks for an empty chart.
const AllBlanks = math.MaxInt

// instructions tell a student how the chart of a convention is written.
func instructions(method trace.Method, empty bool) string {
	const anyOrder = " Any order within a position is right; the key shows one."
	if method.Strategy == trace.CKY {
		return "Fill in the blank cells of the CKY table. The cell [i,j] holds each category that spans the words from i to j; write - if none does. The rules are in Chomsky normal form."
	}
	switch method.Convention {
	case trace.Classic:
		return "Fill in the empty rows of the Earley chart: the item, its span, the operation that adds it, and the numbers of the items that it is made from. " +
			"Begin with the rules of the start category, and list every item." + anyOrder
	case trace.JM:
		return "Fill in the empty rows of the Earley chart: the item, its span, the operation that adds it, and the numbers of the items that it is made from. " +
			"Begin with a dummy start, which is never completed. A part of speech is scanned, never predicted." + anyOrder
	}
	hint := " Beside each blank is the operation that adds it."
	if empty {
		hint = ""
	}
	name := "Earley"
	if method.Strategy.Upward() {
		name = string(method.Strategy)
	}
	return "Fill in the numbered blanks of the " + name + " chart. Each column lists the items that end at its position. An item is a dotted rule and, " +
		"in parentheses, the position where it began." + hint + " Dead ends, which cannot match the next word, are only counted." + anyOrder
}

// Worksheet writes a finished chart with blanks, or with their answers if key is
// set. The seed chooses the blanks; blanks is how many, or 0 for a third of the items.
func Worksheet(t *trace.Timeline, format string, seed uint64, blanks int, key bool) string {
	chart := NewChart(t, t.Len(), false)
	chart.blankOut(seed, blanks, key)
	title, verdict := "Chart parsing worksheet", "Is the sentence accepted? Which item shows it?"
	if chart.cells != nil {
		verdict = "Is the sentence accepted? Which cell shows it?"
	}
	if key {
		title, verdict = title+": key", "The sentence is "+t.Outcome().String()+"."
	}
	title = fmt.Sprintf("%s (sheet %d)", title, seed)
	rules := RuleLines(t.Grammar(), chart.cells != nil)
	start := "Start category: " + t.Grammar().Label(t.Grammar().Start()) + ". Sentence: " + Sentence(t.Words())

	var b strings.Builder
	if format == "latex" {
		fmt.Fprintf(&b, "%s\\section*{%s}\n%s\n\\begin{quote}\n", latexBegin(chart.packages()), title, instructions(t.Method(), blanks == AllBlanks))
		for _, rule := range rules {
			b.WriteString(latex(rule) + "\\par\\vspace{-\\parskip}\n")
		}
		fmt.Fprintf(&b, "\\end{quote}\n%s\n%s\n%s\n%s", latex(start), chart.latexTables(), verdict, latexEnd)
		return b.String()
	}
	fmt.Fprintf(&b, "# %s\n\n%s\n\n", title, instructions(t.Method(), blanks == AllBlanks))
	for _, rule := range rules {
		// A rule is quoted as code, so that a name such as "-" or "1." begins no list.
		b.WriteString("    " + text.Visible(rule) + "\n")
	}
	fmt.Fprintf(&b, "\n%s\n%s\n%s\n", markdown(start), chart.markdownTables(), verdict)
	return b.String()
}

func (c Chart) blankOut(seed uint64, count int, key bool) {
	if c.cells != nil {
		c.cells.blankOut(seed, count, key)
	}
	var items []*row
	for _, col := range c.columns {
		for i := range col.rows {
			if col.rows[i].strong = false; col.rows[i].origin != "" {
				items = append(items, &col.rows[i])
			}
		}
	}
	if count == 0 {
		count = (len(items) + 2) / 3
	}
	chosen := rand.New(rand.NewPCG(seed, seed)).Perm(len(items))[:min(count, len(items))]
	slices.Sort(chosen)
	for i, index := range chosen {
		r := items[index]
		if r.blank, r.strong = i+1, true; !key {
			r.text = ""
		}
		if count == AllBlanks && !key {
			r.how = ""
		}
	}
}

// RuleLines writes each category's rules on one line.
func RuleLines(g *grammars.Grammar, weights bool) (lines []string) {
	for category := range grammars.Symbol(len(g.Categories())) {
		if rules := g.RulesOf(category); len(rules) > 0 {
			lines = append(lines, g.Label(category)+" → "+strings.Join(text.Map(rules, func(rule int) string {
				if g.Weighted() && weights {
					return fmt.Sprintf("%s [%.3g]", spell.RightSide(g, rule, -1, (*grammars.Grammar).Label), g.Rules()[rule].Weight)
				}
				return spell.RightSide(g, rule, -1, (*grammars.Grammar).Label)
			}), " | "))
		}
	}
	return lines
}
