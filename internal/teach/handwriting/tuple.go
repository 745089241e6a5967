package handwriting

// Dotted rules as programs print them.

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const quotedList = `(?:'[^']+'|"[^"]+"|[, ])*`

var (
	// tuple is how a program often keeps a dotted rule: ('S', ['NP', 'VP'], 1 or ('S', ['NP'], ['VP'].
	tuple = regexp.MustCompile(`['"](?P<category>[^'"]+)['"][^'"(\[]*` +
		`[(\[](?P<symbols>` + quotedList + `)[)\]], *(?:\w+ ?= ?)?` +
		`(?:(?P<dot>-?\d{1,9})\b|[(\[](?P<rest>` + quotedList + `)[)\]])`)
	tupleSymbol = regexp.MustCompile(`'[^']+'|"[^"]+"`)
)

func (r *Reader) findTuple(s string) (rules []found) {
	if !strings.ContainsAny(s, `'"`) {
		return nil
	}
	for _, match := range tuple.FindAllStringSubmatchIndex(s, -1) {
		group := func(name string) string { return string(tuple.ExpandString(nil, "$"+name, s, match)) }
		symbols := tupleSymbol.FindAllString(group("symbols"), -1)
		dot, err := strconv.Atoi(group("dot"))
		if err != nil { // It has two lists instead.
			dot = len(symbols)
			symbols = append(symbols, tupleSymbol.FindAllString(group("rest"), -1)...)
		}
		rule := r.findRules(dotted(group("category"), symbols, dot), unknown)[0]
		rule.start, rule.end = match[0], match[1]
		rules = append(rules, rule)
	}
	return rules
}

// dotted writes a rule whose parts were apart. A dot outside it is left out.
func dotted(category string, symbols []string, dot int) string {
	if 0 <= dot && dot <= len(symbols) {
		symbols = slices.Insert(symbols, dot, "•")
	}
	return category + " → " + strings.Join(symbols, " ")
}
