package notation

import (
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
	firm, alternatives, decimals := false, 0, 0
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
		case last.kind == bare && isNumber(last.text):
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
			t.kind = weight
		}
	case 2*decimals >= alternatives && decimals > 0:
		r.report(Warning, numbers[0].at, "%s is read as a word, because not every alternative ends in a number; write [%[2]s] for a weight", text.Quote(numbers[0].text), numbers[0].text)
	}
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
	for _, t := range labels {
		t.kind = dropped
	}
	for i, d := range r.drafts {
		r.drafts[i].body = slices.DeleteFunc(d.body, func(t token) bool { return t.kind == dropped })
	}
}

// normalizeWeights turns counts into probabilities, if any weight is too big to be one.
func (b *builder) normalizeWeights() {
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
