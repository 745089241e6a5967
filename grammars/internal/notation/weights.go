package notation

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/text"
)

var (
	// equationNumber is a textbook's (4.7) or (2) in the margin. No probability looks like it.
	equationNumber = regexp.MustCompile(`^\((?:[1-9]\d*|[2-9]\.\d+|[1-9]\d+\.\d+|1\.\d*[1-9]\d*)\)$`)
	strayWeight    = regexp.MustCompile(`^[\[(](?:\d*[.,]\d+|[\d.]+%)[\])]$`)
)

// settleWeights decides which numbers are weights: a[0] is not, nor is a rule's
// number in the margin, and bare numbers are only if every alternative ends in one.
func (r *reader) settleWeights() {
	var doubtful, labels, numbers []*token
	r.takeWeightsFromComments()
	firm, alternatives, decimals := r.firmWeights, 0, 0
	for _, alternative := range r.alternatives() {
		if alternatives++; len(alternative) == 0 {
			continue
		}
		switch last := &alternative[len(alternative)-1]; {
		case last.kind == weight && len(alternative) > 1 && equationNumber.MatchString(last.text):
			labels = append(labels, last)
		case last.kind == weight && (strings.ContainsAny(last.text, ".eE") || last.text[0] == '[' && (!last.glued || r.quoting)):
			firm = true
		case last.kind == weight:
			doubtful = append(doubtful, last)
		case last.kind == bare && isNumber(strings.TrimLeft(last.text, ";:")):
			if numbers = append(numbers, last); len(alternative) > 1 && strings.Contains(last.text, ".") {
				decimals++
			}
		}
	}
	if firm = firm || !countUp(labels); !firm {
		for _, t := range doubtful {
			t.kind, t.text = bare, strings.Join(strings.Fields(t.text), "")
		}
		r.dropLabels(labels)
	}
	switch {
	case decimals > 0 && len(numbers) == alternatives:
		r.report(Note, wholeFile, "read the number that ends each alternative as its weight; quote a number to make it a word")
		for _, t := range numbers {
			t.kind, t.text = weight, strings.TrimLeft(t.text, ";:")
		}
		r.dropMarksBeforeWeights()
	case 2*decimals >= alternatives && decimals > 0:
		r.report(Warning, numbers[0].at, "%s is read as a word, because not every alternative ends in a number; write [%[2]s] for a weight", text.Quote(numbers[0].text), numbers[0].text)
	}
}

// takeWeightsFromComments reads "S -> A B # 0.1", if every rule ends so.
func (r *reader) takeWeightsFromComments() {
	decimals := false
	for _, d := range r.drafts {
		if d.note == nil || slices.ContainsFunc(d.body, func(t token) bool { return t.kind == bar || t.kind == weight }) {
			return
		}
		decimals = decimals || strings.ContainsAny(d.note.text, ".-")
	}
	if r.firmWeights = r.firmWeights || decimals; decimals {
		r.report(Note, r.drafts[0].note.at, "read the number after each rule's # as its weight")
		for i, d := range r.drafts {
			r.drafts[i].body = append(slices.Clip(d.body), *d.note)
		}
	}
}

// dropMarksBeforeWeights drops the colon of "S -> A B : 0.5", if every alternative has the same mark.
func (r *reader) dropMarksBeforeWeights() {
	var marks []*token
	for _, alternative := range r.alternatives() {
		if len(alternative) < 2 {
			return
		}
		mark := &alternative[len(alternative)-2]
		if marks = append(marks, mark); mark.kind != bare || mark.text != marks[0].text || !slices.Contains([]string{":", ";", ",", "@", "="}, mark.text) {
			return
		}
	}
	r.drop(marks)
}

// countUp reports whether the last parts of some numbers go up by one, as those of rules do.
func countUp(numbers []*token) bool {
	last := func(t *token) int {
		digits := weightDigits(t.text)
		n, _ := strconv.Atoi(digits[strings.IndexByte(digits, '.')+1:])
		return n
	}
	for i := 1; i < len(numbers); i++ {
		if last(numbers[i]) != last(numbers[i-1])+1 {
			return false
		}
	}
	return true
}

func (r *reader) dropLabels(labels []*token) {
	if len(labels) == 0 {
		return
	}
	r.report(Note, labels[0].at, "skipped %s as a rule's number; a weight above 1 goes in square brackets", labels[0].text)
	r.drop(labels)
}

func (r *reader) drop(tokens []*token) {
	for _, t := range tokens {
		t.kind = dropped
	}
	for i, d := range r.drafts {
		r.drafts[i].body = slices.DeleteFunc(d.body, func(t token) bool { return t.kind == dropped })
	}
}

// weightsAreLogarithms reports whether every alternative has a weight, some below 0 and none above.
func (r *reader) weightsAreLogarithms() (negative bool) {
	for _, alternative := range r.alternatives() {
		if len(withoutWeight(alternative)) == len(alternative) {
			return false
		}
		value, err := strconv.ParseFloat(weightDigits(alternative[len(alternative)-1].text), 64)
		if negative = negative || value < 0; value > 0 || err != nil {
			return false
		}
	}
	return negative
}

// undoLogarithms takes the base under which each category's weights come nearest to adding up to 1.
func (b *builder) undoLogarithms() {
	best, least := 0.0, math.Inf(1)
	for _, base := range []float64{math.E, 2, 10} {
		totals, miss := make([]float64, len(b.g.Categories.List)), 0.0
		for _, rule := range b.g.Rules {
			totals[rule.Category] += math.Pow(base, rule.Weight)
		}
		for _, total := range totals {
			miss += math.Abs(total - 1)
		}
		if miss < least {
			best, least = base, miss
		}
	}
	b.report(Note, wholeFile, "no weight is above 0, so they were read as logarithms to the base %s", map[float64]string{math.E: "e", 2: "2", 10: "10"}[best])
	for i, rule := range b.g.Rules {
		b.g.Rules[i].Weight = math.Pow(best, rule.Weight)
	}
}

// normalizeWeights turns logarithms into probabilities, or counts if any weight is too big to be one.
func (b *builder) normalizeWeights() {
	if b.logarithms {
		b.undoLogarithms()
	}
	rules := b.g.Rules
	if !slices.ContainsFunc(rules, func(rule Rule) bool { return rule.Weight > 1 }) {
		return
	}
	b.report(Note, wholeFile, "a weight is above 1, so each category's weights were scaled to add up to 1")
	totals := make([]float64, len(b.g.Categories.List))
	for _, rule := range rules {
		totals[rule.Category] += rule.Weight
	}
	for i, rule := range rules {
		if rule.Weight > 0 {
			rules[i].Weight /= totals[rule.Category]
		}
	}
}
