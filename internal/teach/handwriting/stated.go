package handwriting

// A student may put the grammar into normal form in their own way, and state it above the table.

import (
	"regexp"
	"strconv"
	"strings"

	"chartwalk/internal/teach/markup"
)

// StatedRule is a rule as a file has it.
type StatedRule struct {
	Line     int
	Category string
	Symbols  []string // a word may be in quotes, and names may touch
	Weight   float64  // 0 if none is given
}

var (
	// ruleStart is a bullet or a number, and then one name.
	ruleStart  = regexp.MustCompile(`^(?:[-*•]\s+|\(?\d+[.):]\s*)?(?P<category><[^<>]+>|\S+\|<\S*>|[\pL@][^\s|,;"\[({]*)\s*$`)
	ruleWeight = regexp.MustCompile(`\s+[\[(]?(?P<weight>[01]?\.\d+(?:e-\d+)?)[\])]?$|\s+[\[(](?P<weight>[01])[\])]$`)
	ruleSymbol = regexp.MustCompile(`'[^']+'|"[^"]+"|<[^<>]+>|\S+`)
	// ruleSide ends at a bar, but not at one within a name such as NLTK gives, VP|<NP-PP>.
	ruleSide   = regexp.MustCompile(`(?:[^|>\s]\|<|[^|])+`)
	ruleRemark = regexp.MustCompile(`\s+(?:#|//|\(\pL{3,}).*$`)
)

// withoutRemark drops what is said after a rule, which may quote another.
func withoutRemark(line string) string {
	_, end := findArrow(line, 0, arrows)
	if end < 0 {
		return line
	}
	return line[:end] + ruleRemark.ReplaceAllString(line[end:], "")
}

// readRuleLine reads the rules of a line such as "NP -> Det N | Pip".
func readRuleLine(line string) (rules []StatedRule) {
	line = withoutRemark(line)
	start, end := findArrow(line, 0, arrows)
	if start < 0 || LooksLikeItem(line[end:]) {
		return nil
	}
	match := ruleStart.FindStringSubmatch(strings.TrimSpace(line[:start]))
	if match == nil {
		return nil
	}
	for _, side := range ruleSide.FindAllString(line[end:], -1) {
		rule := StatedRule{Category: plainCharacters(match[ruleStart.SubexpIndex("category")])}
		side = strings.TrimRight(side, " \t")
		if at := ruleWeight.FindStringSubmatchIndex(side); at != nil {
			rule.Weight, _ = strconv.ParseFloat(string(ruleWeight.ExpandString(nil, "$weight", side, at)), 64) // It has matched as a number.
			side = side[:at[0]]
		}
		rule.Symbols = ruleSymbol.FindAllString(plainCharacters(side), -1)
		rules = append(rules, rule)
	}
	return rules
}

// statedRules reports which rows list the grammar. One rule alone may be a cell of a grid, so they come two or more together.
func statedRules(rows []markup.Row) []bool {
	counts := map[int]int{} // of the rules in each row
	for i, row := range rows {
		if !hasEmptyEnd(row) {
			counts[i] = len(readRuleLine(row.Source))
		}
	}
	stated := make([]bool, len(rows))
	for i := range rows {
		together := counts[i-1] + counts[i] + counts[i+1]
		stated[i] = counts[i] > 0 && together > 1
	}
	return stated
}

// hasEmptyEnd reports whether a row begins or ends with an empty cell, as no rule does. A dash at its start may be a bullet.
func hasEmptyEnd(row markup.Row) bool {
	if len(row.Cells) < 2 {
		return false
	}
	first, last := row.Cells[0].Text, row.Cells[len(row.Cells)-1].Text
	return first == "" || last == "" || saysEmpty(last)
}

// StatedRules returns the rules that a file lists before it names any cell.
func (r *Reader) StatedRules(content string) (rules []StatedRule) {
	if !LooksLikeItem(content) && !strings.Contains(content, "</") { // HTML may spell an arrow as &rarr;.
		return nil
	}
	for _, row := range markup.Lines(content) {
		line := strings.TrimRight(row.Text(), ",;") // A spreadsheet pads its rows.
		if r.namesCell(line) {
			break
		}
		for _, statement := range ruleStatements(withoutRemark(line)) {
			for _, rule := range readRuleLine(statement) {
				rule.Line = row.Line
				rules = append(rules, rule)
			}
		}
	}
	return rules
}

// namesCell reports whether a line begins with a span, or has one beside a rule.
func (r *Reader) namesCell(line string) bool {
	ts := withSpans(r.lex(line))
	table, _ := ts.tableName()
	named := withNamedSpans(ts, table)
	first := named.skip(0, isDecoration)
	beginsWithSpan := named.at(first).kind == spanToken && named.at(first+1).kind != arrowToken // X12 → A B is a rule.
	return beginsWithSpan || ts.has(spanToken) && ts.has(arrowToken)
}

// ruleStatements cuts "Rules: S -> A B, A -> a" before the left side of each rule.
func ruleStatements(line string) (statements []string) {
	const mostRules = 200
	done, searched := 0, 0
	for range mostRules {
		start, end := findArrow(line, searched, arrows)
		if start < 0 {
			break
		}
		searched = end
		if cut := strings.LastIndexAny(line[done:start], ",;:"); cut >= 0 {
			statements = append(statements, line[done:done+cut])
			done += cut + 1
		}
	}
	return append(statements, line[done:])
}
