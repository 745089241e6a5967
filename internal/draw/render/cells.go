package render

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// cellTable is CKY's table, ready to print.
type cellTable struct {
	words   []string
	entries map[[2]int][]string
	blank   map[[2]int]bool // in a worksheet, or answered in its key
}

// BackPointer writes what a constituent is made of, as in "NP[0,1] VP[1,5]".
func BackPointer(t *trace.Timeline, c trace.Constituent) string {
	g := t.Grammar()
	item, _ := t.Item(c.Step)
	rhs := g.Rules()[item.Rule].RHS
	if len(rhs) < 2 {
		return spell.RightSide(g, item.Rule, -1, spell.Symbol)
	}
	middle := t.Event(t.Event(c.Step).Cause).Middle
	return g.Label(rhs[0]) + CellName(item.From, middle) + " " + g.Label(rhs[1]) + CellName(middle, item.To)
}

func newCellTable(t *trace.Timeline, step int) *cellTable {
	const mostWords = 400 // A run of the default limit gets no further.
	table := &cellTable{words: t.Words()[:min(len(t.Words()), mostWords)], entries: map[[2]int][]string{}}
	for to := range len(table.words) + 1 {
		for from := range to {
			table.entries[[2]int{from, to}] = text.Map(t.Cell(from, to, step), func(c trace.Constituent) string {
				if t.Grammar().Weighted() {
					return fmt.Sprintf("%s %s (%s)", t.Grammar().Label(c.Category), spell.Probability(c.Bits), BackPointer(t, c))
				}
				return t.Grammar().Label(c.Category)
			})
		}
	}
	return table
}

func (c *cellTable) at(from, to int) []string { return c.entries[[2]int{from, to}] }

func (c *cellTable) blankOut(seed uint64, count int, key bool) {
	var cells [][2]int
	for to := range len(c.words) + 1 {
		for from := range to {
			cells = append(cells, [2]int{from, to})
		}
	}
	if c.blank = map[[2]int]bool{}; count == 0 {
		count = (len(cells) + 2) / 3
	}
	for _, i := range rand.New(rand.NewPCG(seed, seed)).Perm(len(cells))[:min(count, len(cells))] {
		if c.blank[cells[i]] = true; !key {
			c.entries[cells[i]] = nil
		} else if len(c.entries[cells[i]]) == 0 {
			c.entries[cells[i]] = []string{"-"}
		}
	}
}

// lines spells a cell, with its name first.
func (c *cellTable) lines(from, to int, escape func(string) string, bold, gap string) []string {
	lines := append([]string{escape(CellName(from, to))}, text.Map(c.at(from, to), escape)...)
	for i := 1; i < len(lines) && c.blank[[2]int{from, to}]; i++ {
		lines[i] = fmt.Sprintf(bold, lines[i])
	}
	if c.blank[[2]int{from, to}] && len(lines) == 1 {
		lines = append(lines, gap)
	}
	return lines
}

const noCells = "\nThe empty sentence has no cells.\n"

func (c *cellTable) text() string {
	if len(c.words) == 0 {
		return noCells
	}
	return "\n" + triangleText(c.words, c.at)
}

func (c *cellTable) markdown() string {
	if len(c.words) == 0 {
		return noCells
	}
	var b strings.Builder
	fmt.Fprintf(&b, "\n| %s |\n|%s\n", strings.Join(text.Map(c.words, markdown), " | "), strings.Repeat("---|", len(c.words)))
	for from := range c.words {
		b.WriteString(strings.Repeat("|  ", from))
		for to := from + 1; to <= len(c.words); to++ {
			b.WriteString("| " + strings.Join(c.lines(from, to, markdown, "**%s**", strings.Repeat(`\_`, 8)), "<br>") + " ")
		}
		b.WriteString("|\n")
	}
	return b.String()
}

func (c *cellTable) latex() string {
	n := len(c.words)
	if n == 0 {
		return noCells
	}
	var b strings.Builder
	fmt.Fprintf(&b, "\n\\begin{adjustbox}{max totalsize={\\linewidth}{0.9\\textheight}}\n\\begin{tabular}{%s}\n%s \\\\ \\hline\n", strings.Repeat("l|", n),
		strings.Join(text.Map(c.words, func(word string) string { return `\multicolumn{1}{c}{\textbf{` + latex(word) + `}}` }), " & "))
	for from := range n {
		b.WriteString(strings.Repeat(`\multicolumn{1}{l}{} & `, from))
		for to := from + 1; to <= n; to++ {
			lines := c.lines(from, to, latex, `\textbf{%s}`, `\rule{2.2cm}{0pt}\rule{0pt}{1.2cm}`)
			cell := `\begin{tabular}[t]{@{}l@{}}{\scriptsize ` + strings.Join(lines, `}\\{`) + `}\end{tabular}`
			if to == from+1 {
				cell = `\multicolumn{1}{|l|}{` + cell + `}`
			}
			b.WriteString(cell + map[bool]string{true: " & "}[to < n])
		}
		fmt.Fprintf(&b, " \\\\ \\cline{%d-%d}\n", from+1, n)
	}
	return b.String() + "\\end{tabular}\n\\end{adjustbox}\n"
}

func (c *cellTable) svg(title string) string {
	var b strings.Builder
	svgText(&b, cellWidth, lineHeight, "", title)
	xs, y := []int{1}, 3
	for to := 1; to <= len(c.words); to++ {
		width := max(len(CellName(to, to)), text.Width(c.words[to-1]))
		for from := range to {
			width = slices.Max(append(widthsOf(c.at(from, to)), width))
		}
		svgText(&b, (xs[to-1]+1)*cellWidth, y*lineHeight-7, ` font-weight="bold"`, c.words[to-1])
		xs = append(xs, xs[to-1]+width+2)
	}
	for from := range c.words {
		height := 2
		for to := from + 1; to <= len(c.words); to++ {
			height = max(height, 1+len(c.at(from, to)))
		}
		for to := from + 1; to <= len(c.words); to++ {
			x := xs[to-1] * cellWidth
			fmt.Fprintf(&b, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#555\"/>\n", x, y*lineHeight, xs[to]*cellWidth-x, height*lineHeight)
			svgText(&b, x+cellWidth, y*lineHeight+17, ` fill="#0072b2"`, CellName(from, to))
			for i, entry := range c.at(from, to) {
				svgText(&b, x+cellWidth, (y+1+i)*lineHeight+17, "", entry)
			}
		}
		y += height
	}
	return svgBegin(max(xs[len(xs)-1], text.Width(title))+2, y+1) + b.String() + "</svg>\n"
}
