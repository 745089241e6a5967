package handwriting

// The few English words that reading goes by.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/sift"
)

var (
	startLabels = []string{"from", "origin", "orig", "start", "begin", "span", "i", "at", "pos", "position"}
	endLabels   = []string{"to", "end", "j", "k"}
	// sourceWords lead from an entry to what it is made from.
	sourceWords = []string{"from", "by", "via", "with", "using", "of", "bp", "ptr", "back", "backpointer", "backpointers"}
	// itemWords may come before the number of an item.
	itemWords   = []string{"item", "items", "state", "states", "edge", "edges", "line", "lines", "row", "rows", "no", "and", "or"}
	splitLabels = []string{"k", "split", "mid", "middle", "m", "at"}
	valueLabels = []string{"p", "pr", "prob", "probability", "weight", "wt", "cost", "score", "bits", "logp", "logprob"}
	// fillers name a cell, join or affirm its entries, or say that it is empty.
	fillers    = slices.Concat(emptyWords, []string{"cell", "table", "chart", "span", "set", "and", "or", "max", "min", "best", "x", "true"})
	emptyWords = []string{"empty", "none", "nil", "null", "nan", "na", "ø", "φ"}
	// concludingWords may lead from the working in a cell to its result.
	concludingWords = []string{"so", "therefore", "thus", "hence"}
	// linkWords may stand between a part and its cell.
	linkWords = []string{"in", "over"}
	// proseWords are those of a sentence about the chart.
	proseWords = []string{
		"yes", "no", "not", "is", "are", "was", "would", "has", "have", "contains", "shows", "means", "spans", "lacks", "missing", "without",
		"because", "since", "so", "as", "therefore", "thus", "hence", "rejected", "done", "goal",
	}
)

// The operations that a note can name.
const (
	Start    = "start"
	Predict  = "predict"
	Scan     = "scan"
	Complete = "complete"
)

var operationStems = []struct{ stem, operation string }{
	{"pred", Predict}, {"scan", Scan}, {"shift", Scan}, {"comp", Complete}, {"attach", Complete},
	{"fundamental", Complete}, {"extender", Complete},
	{"start", Start}, {"init", Start}, {"dummy", Start}, {"seed", Start}, {"axiom", Start},
}

// operationOf returns the operation that a word such as "Predictor" names, or nothing.
func operationOf(t token) string {
	for _, o := range operationStems {
		if t.kind == wordToken && len(t.text) >= len(o.stem) && strings.EqualFold(t.text[:len(o.stem)], o.stem) {
			return o.operation
		}
	}
	return ""
}

func isSpanLabel(t token) bool { return t.isAny(startLabels) || t.isAny(endLabels) }

func isNoteWord(t token) bool {
	lists := [][]string{startLabels, endLabels, sourceWords, splitLabels, valueLabels}
	return operationOf(t) != "" || slices.ContainsFunc(lists, t.isAny)
}

// isPlainWord reports whether a token is a word that means nothing to a chart of this sentence.
func (r *Reader) isPlainWord(t token) bool {
	if t.kind != wordToken || utf8.RuneCountInString(t.text) == 1 {
		return false
	}
	isSymbol := r.inSentence(t.text) || r.isCategory(t.text) || r.joinedLetters(t) != nil
	isLabel := isNoteWord(t) || t.isAny(fillers) || t.isAny(columnNames)
	return !isSymbol && !isLabel
}

func (r *Reader) isCategory(name string) bool {
	_, ok := r.grammar.Category(name)
	return ok
}

// isProseWord reports whether a token gives a sentence away.
func (r *Reader) isProseWord(t token) bool {
	if t.isAny(proseWords) {
		return !r.inSentence(t.text) && r.joinedLetters(t) == nil // "AS" may be two categories.
	}
	return t.isMark("∉")
}

// isProse reports whether some tokens read as a sentence.
func (r *Reader) isProse(ts tokens) bool {
	const enough = 3
	return slices.ContainsFunc(ts, r.isProseWord) || sift.Count(ts, r.isPlainWord) >= enough
}
