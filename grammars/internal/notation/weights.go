package notation

// A number in a rule may be its weight, the rule's number in a textbook's margin, or a word. This file decides which,
// and then turns the weights into probabilities. A file keeps its weights in one place: before the rule, in its
// comment, or first or last in each alternative. Wherever they are, they are moved to the end and judged there.
//
// It works on the drafts: the rules as written, each a head and a body of tokens. The scanner has already given the
// kind weight to each final number in brackets, and the kind bare (a word or a category) to one without.

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/scan"
	"chartwalk/internal/base/text"
)

// ruleNumber matches a textbook's (2) or (4.7): a whole number from 1 up, or a decimal above 1.
var ruleNumber = regexp.MustCompile(`^\((?:[1-9]\d*|[2-9]\.\d+|[1-9]\d+\.\d+|1\.\d*[1-9]\d*)\)$`)

// weightSeparators may stand before a weight that has no brackets, with spaces or without: "VP:0.5", "VP ; 0.5".
const weightSeparators = ":;,@="

// finalNumbers classifies the numbers that end alternatives.
type finalNumbers struct {
	alternatives  int      // how many alternatives there are, with a number or without
	hasSureWeight bool     // some number is like [0.5]
	labels        []*token // like (4.7), which may number its rule
	doubtful      []*token // like the [0] of a[0], which may be a word
	bare          []*token // like 0.5, 3 or VP:0.5, with no brackets
	decimals      int      // how many of those have a point or a minus, and follow some symbol
	separator     string   // the one of weightSeparators that stands before all of those, or ""
}

func (r *reader) finalNumbers() finalNumbers {
	var f finalNumbers
	for _, alternative := range r.alternatives() {
		f.alternatives++
		if len(alternative) == 0 {
			continue
		}
		last := &alternative[len(alternative)-1]
		followsSymbol := len(alternative) > 1
		switch {
		case last.kind == weight && followsSymbol && ruleNumber.MatchString(last.text):
			f.labels = append(f.labels, last)
		case last.kind == weight && r.isSureWeight(*last):
			f.hasSureWeight = true
		case last.kind == weight:
			f.doubtful = append(f.doubtful, last)
		case last.kind == bare:
			f.addIfNumber(alternative)
		}
	}
	return f
}

// addIfNumber records the number that an alternative's last token is, or ends in.
func (f *finalNumbers) addIfNumber(alternative []token) {
	last := &alternative[len(alternative)-1]
	before, digits := cutNumber(last.text)
	if digits == "" {
		return
	}
	followsSymbol := len(alternative) > 1 || len(before) > 1
	if followsSymbol && isLikeWeight(digits) {
		f.decimals++
	}
	if previous := tokenAt(alternative, len(alternative)-2); before == "" && previous.kind == bare {
		before = previous.text
	}
	separator := strings.TrimPrefix(before, withoutSeparator(before))
	if len(f.bare) > 0 && separator != f.separator {
		separator = ""
	}
	f.separator = separator
	f.bare = append(f.bare, last)
}

// cutNumber cuts "VP:0.5" into "VP:" and "0.5", and "0.5" into "" and "0.5". The digits are "" if s ends in no
// number, or is all one number, as 0,5 and 10:30 are.
func cutNumber(s string) (before, digits string) {
	if s == "" || scan.IsLetter(s[len(s)-1]) { // Most symbols are ruled out without the slower tests.
		return s, ""
	}
	i := strings.LastIndexAny(s, weightSeparators) + 1
	before, digits = s[:i], s[i:]
	if !isNumber(digits) || (isNumber(withoutSeparator(before)) && !strings.Contains(digits, ".")) {
		return s, ""
	}
	return before, digits
}

// withoutSeparator removes one of weightSeparators from the end of s, if it has one.
func withoutSeparator(s string) string {
	if strings.ContainsRune(weightSeparators, text.LastRune(s)) {
		return s[:len(s)-1]
	}
	return s
}

// isSureWeight reports whether a number in brackets is surely a weight: (0.5) and [2] are, but (2) may be three
// words, and the [0] of a[0] may be an index.
func (r *reader) isSureWeight(t token) bool {
	mayBeIndex := t.touchesPrevious && !r.wordsAreQuoted
	return strings.ContainsAny(t.text, ".eE") || (t.text[0] == '[' && !mayBeIndex)
}

// settleWeights decides which numbers are weights. Those in brackets all are, if
// any surely is. Bare ones are only if every alternative ends in one.
func (r *reader) settleWeights() {
	r.takeWeightsBeforeRules()
	r.takeWeightsBeforeAlternatives()
	r.takeWeightsFromComments()
	f := r.finalNumbers()

	// Labels that do not count up, such as (3) (7) (2), are weights after all.
	weighted := r.isSurelyWeighted || f.hasSureWeight || !countUp(f.labels)
	if !weighted {
		for _, t := range f.doubtful {
			t.kind = bare
			if strings.ContainsAny(t.text, " \t") {
				t.kind = quoted // A quoted ( 0 ) is three words.
			}
		}
		r.dropLabels(f.labels)
	}

	// Whole numbers, and lone ones as in Num -> 0.5, are words unless every category sets them off in the same way.
	setOff := f.separator != "" && len(r.heads) > 1
	switch {
	case len(f.bare) == f.alternatives && (f.decimals > 0 || setOff):
		r.report(Note, wholeFile, "read the number that ends each alternative as its weight; "+
			"quote a number to make it a word")
		for i, d := range r.drafts {
			r.drafts[i].body = cutOffWeights(d.body, f.separator != "")
		}
	case f.decimals > 0 && 2*f.decimals >= f.alternatives:
		_, digits := cutNumber(f.bare[0].text)
		r.report(Warning, f.bare[0].at, "%s is read as a word, because not every alternative ends in a number; "+
			"write [%s] for a weight", text.Quote(f.bare[0].text), digits)
	}
}

// cutOffWeights makes a weight of the number that ends each alternative of a body. It drops a separator that touches
// the number, and any other if allSeparated says that every weight of the file has one.
func cutOffWeights(body []token, allSeparated bool) []token {
	cut := make([]token, 0, len(body))
	for i, t := range body {
		if isBar(t) || !isBar(tokenAt(body, i+1)) {
			cut = append(cut, t)
			continue
		}
		before, _ := cutNumber(t.text)
		if before != "" {
			cut = withoutEnding(append(cut, t.slice(0, len(before))))
		} else if allSeparated {
			cut = withoutEnding(cut)
		}
		cut = append(cut, t.slice(len(before), len(t.text)).as(weight))
	}
	return cut
}

// takeWeightsBeforeRules reads "[0.1] S -> A B" and "0.1 S -> A B".
func (r *reader) takeWeightsBeforeRules() {
	leadsWithWeight := func(d draft) bool { return d.leadingNumber != nil && isLikeWeight(d.leadingNumber.text) }
	if !slices.ContainsFunc(r.drafts, leadsWithWeight) {
		return
	}
	for i, d := range r.drafts {
		if d.leadingNumber == nil {
			continue
		}
		if slices.ContainsFunc(d.body, isBar) {
			r.report(Warning, d.leadingNumber.at, "this number stands before several alternatives, "+
				"and can weigh only the last; write a weight such as [0.5] after each")
		}
		r.isSurelyWeighted = r.isSurelyWeighted || strings.Contains(d.leadingNumber.text, "-") // It is no label.
		r.drafts[i].body = append(slices.Clip(d.body), *d.leadingNumber)
	}
}

// takeWeightsBeforeAlternatives reads "S -> 0.1 A B | 0.9 a", if every alternative begins so.
func (r *reader) takeWeightsBeforeAlternatives() {
	likeWeights := false
	for _, alternative := range r.alternatives() {
		if len(alternative) < 2 || alternative[0].kind != bare || !isNumber(weightDigits(alternative[0].text)) {
			return
		}
		likeWeights = likeWeights || isLikeWeight(alternative[0].text)
	}
	if !likeWeights {
		return
	}
	r.report(Note, wholeFile, "read the number that begins each alternative as its weight; "+
		"quote a number to make it a word")
	for _, alternative := range r.alternatives() {
		first := alternative[0]
		copy(alternative, alternative[1:])
		alternative[len(alternative)-1] = first.as(weight)
	}
}

// takeWeightsFromComments reads "S -> A B # 0.1", if every rule ends so and has no bar and no other weight.
func (r *reader) takeWeightsFromComments() {
	isBarOrWeight := func(t token) bool { return t.kind == bar || t.kind == weight }
	likeWeights := false
	for _, d := range r.drafts {
		if d.commentNumber == nil || slices.ContainsFunc(d.body, isBarOrWeight) {
			return
		}
		likeWeights = likeWeights || isLikeWeight(d.commentNumber.text)
	}
	if !likeWeights {
		return
	}
	r.isSurelyWeighted = true
	r.report(Note, r.drafts[0].commentNumber.at, "read the number after each rule's # as its weight")
	for i, d := range r.drafts {
		r.drafts[i].body = append(slices.Clip(d.body), *d.commentNumber)
	}
}

// countUp reports whether the last parts of some labels go up by one, as in (4.9) (4.10) (4.11).
func countUp(labels []*token) bool {
	lastPart := func(t *token) int {
		digits := weightDigits(t.text)
		n, _ := strconv.Atoi(digits[strings.IndexByte(digits, '.')+1:]) // They are all digits.
		return n
	}
	for i := 1; i < len(labels); i++ {
		if lastPart(labels[i]) != lastPart(labels[i-1])+1 {
			return false
		}
	}
	return true
}

// dropLabels removes the rules' numbers, and says so.
func (r *reader) dropLabels(labels []*token) {
	if len(labels) == 0 {
		return
	}
	first := labels[0]
	r.report(Note, first.at, "skipped %s as a rule's number; a weight above 1 goes in square brackets", first.text)
	r.drop(labels)
}

// drop removes some tokens from the drafts that they point into.
func (r *reader) drop(tokens []*token) {
	for _, t := range tokens {
		t.kind = dropped
	}
	for i, d := range r.drafts {
		r.drafts[i].body = slices.DeleteFunc(d.body, func(t token) bool { return t.kind == dropped })
	}
}

// weightsAreLogarithms reports whether every alternative has a weight, some below 0 and none above.
func (r *reader) weightsAreLogarithms() bool {
	someNegative := false
	for _, alternative := range r.alternatives() {
		n := len(alternative)
		if n == 0 || alternative[n-1].kind != weight {
			return false
		}
		value, ok := weightValue(alternative[n-1].text)
		if !ok || value > 0 {
			return false
		}
		someNegative = someNegative || value < 0
	}
	return someNegative
}

// normalizeWeights converts the weights to probabilities, if they are logarithms, or if one is above 1 and so they
// may be counts.
func (b *builder) normalizeWeights() {
	if b.logarithms {
		b.undoLogarithms()
	}
	rules := b.g.Rules
	if !slices.ContainsFunc(rules, func(rule Rule) bool { return rule.Weight > 1 }) {
		return
	}
	b.report(Note, wholeFile, "a weight is above 1, so each category's weights were scaled to add up to 1")
	totals := b.totalsByCategory(func(weight float64) float64 { return weight })
	for i, rule := range rules {
		if rule.Weight > 0 { // A category's total may be 0.
			rules[i].Weight /= totals[rule.Category]
		}
	}
}

// totalsByCategory adds up some function of the weights of each category's rules.
func (b *builder) totalsByCategory(value func(weight float64) float64) []float64 {
	totals := make([]float64, len(b.g.Categories.List))
	for _, rule := range b.g.Rules {
		totals[rule.Category] += value(rule.Weight)
	}
	return totals
}

// logBase is a base that logarithms may have.
type logBase struct {
	name  string
	value float64
}

var logBases = []logBase{{name: "e", value: math.E}, {name: "2", value: 2}, {name: "10", value: 10}}

// undoLogarithms replaces each weight w with base^w. It chooses the base under which each category's weights add up
// most nearly to 1.
func (b *builder) undoLogarithms() {
	var best logBase
	leastError := math.Inf(1)
	for _, base := range logBases {
		totalError := 0.0
		for _, total := range b.totalsByCategory(func(weight float64) float64 { return math.Pow(base.value, weight) }) {
			totalError += math.Abs(total - 1)
		}
		if totalError < leastError {
			best = base
			leastError = totalError
		}
	}
	b.report(Note, wholeFile, "no weight is above 0, so they were read as logarithms to the base %s", best.name)
	for i, rule := range b.g.Rules {
		b.g.Rules[i].Weight = math.Pow(best.value, rule.Weight)
	}
}
