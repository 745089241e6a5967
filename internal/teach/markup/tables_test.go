package markup_test

// The tables in testdata: a file, and the pages that are offered for it. A row is written after the number of its line,
// with ¦ between its cells and ↵ for a line break within one. A cell that begins on another line has that after an @.

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"chartwalk/internal/dev/golden"
	"chartwalk/internal/teach/markup"
)

func describeRow(row markup.Row) string {
	var cells []string
	for _, cell := range row.Cells {
		s := strings.ReplaceAll(cell.Text, "\n", "↵")
		if s != "" && cell.Line != row.Line {
			s += fmt.Sprint("@", cell.Line)
		}
		cells = append(cells, s)
	}
	return strings.TrimSpace(fmt.Sprintf("%d: %s", row.Line, strings.Join(cells, "¦")))
}

// describePage writes a short page in one line, with ¶ between its rows. It leaves out blank lines.
func describePage(page markup.Page) string {
	const shortLine = 80
	title := page.Markup
	if page.Packed {
		title += ", packed"
	}
	var rows []string
	for _, row := range page.Rows {
		if len(row.Cells) > 0 {
			rows = append(rows, describeRow(row))
		}
	}
	if line := fmt.Sprintf("(%s) %s", title, strings.Join(rows, " ¶ ")); len(line) <= shortLine {
		return line
	}
	return fmt.Sprintf("(%s)\n%s", title, strings.Join(rows, "\n"))
}

func pagesOf(content string) []markup.Page {
	return slices.Collect(markup.Pages(content, markup.Options{Grids: true}))
}

// checkPages answers each case with its pages in one markup, but for those that repeat another.
func checkPages(t *testing.T, table string, markups ...string) {
	golden.Cases(t, "testdata/"+table+".txtar", func(_ *testing.T, content string) string {
		var pages []string
		for _, page := range pagesOf(content) {
			isWanted := slices.Contains(markups, strings.TrimSuffix(page.Markup, " in Markdown"))
			if s := describePage(page); isWanted && !slices.Contains(pages, s) {
				pages = append(pages, s)
			}
		}
		if pages == nil {
			return "no such page"
		}
		return strings.Join(pages, "\n")
	})
}

func TestMarkdown(t *testing.T)       { checkPages(t, "markdown", "lines of text") }
func TestLaTeX(t *testing.T)          { checkPages(t, "latex", "LaTeX") }
func TestHTML(t *testing.T)           { checkPages(t, "html", "HTML") }
func TestJSON(t *testing.T)           { checkPages(t, "json", "JSON") }
func TestAlignedColumns(t *testing.T) { checkPages(t, "aligned", "aligned columns") }
func TestDrawnBoxes(t *testing.T)     { checkPages(t, "boxes", "drawn boxes") }
func TestPrintedLists(t *testing.T)   { checkPages(t, "lists", "printed lists") }

func TestSeparatedCells(t *testing.T) {
	checkPages(t, "separated", "a table with bars", "CSV", "CSV with semicolons", "tab-separated cells")
}

func TestWhichMarkupsAreTried(t *testing.T) {
	golden.Cases(t, "testdata/tried.txtar", func(_ *testing.T, content string) string {
		var markups []string
		for page := range markup.Pages(content, markup.Options{}) {
			markups = append(markups, page.Markup)
		}
		return strings.Join(slices.Compact(markups), "; ")
	})
}

func TestAReaderMayStopAfterAnyPage(t *testing.T) {
	pages := markup.Pages("**a** & b, c \\\\\n", markup.Options{AsTyped: true})
	for wanted := range len(slices.Collect(pages)) {
		offered := 0
		pages(func(markup.Page) bool {
			offered++
			return offered <= wanted
		})
		if offered != wanted+1 {
			t.Errorf("stopped at page %d, and was offered %d", wanted+1, offered)
		}
	}
}

func TestABoxIsQuotedByItsFirstLine(t *testing.T) {
	if got := pagesOf("+---+\n| a |\n| b |\n+---+")[0].Rows[0].Source; got != "| a |" {
		t.Errorf("got %q", got)
	}
}

// A file may end anywhere, as one that was cut short does.
func TestAFileThatIsCutShortKeepsItsText(t *testing.T) {
	for _, whole := range []string{
		`\hline \def\x{y} \textcolor{r\{}{b} \x \\`,
		`**b** $\$x$ \to \u2192 ~~c~~ &lt; \(d\)`,
		`[[a, b], {c}]  d `,
	} {
		for end := range len(whole) {
			content := "kept " + whole[:end]
			for _, page := range pagesOf(content) {
				if !strings.HasPrefix(page.Rows[0].Text(), "kept") {
					t.Errorf("%q gives %s", content, describePage(page))
				}
			}
		}
	}
}
