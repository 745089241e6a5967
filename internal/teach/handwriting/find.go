package handwriting

// Finding the dotted rules in a line.

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/grammars"
	"chartwalk/internal/base/sift"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/spell"
)

// found is a rule in some text, or an attempt at one.
type found struct {
	rule, dot     int
	start, end    int   // an attempt ends with its arrow
	fault         error // why it is only an attempt
	isAlternative bool  // it follows a bar, and shares the category and the span of the rule before
	otherDots     []int // where else its dot may be, if that is written like one of its words
}

func (f found) isDotted() bool { return f.fault == nil && f.dot != noDot }

var errNoCategory = errors.New("no category stands before its arrow")

// findArrow returns where the next arrow begins and ends, or -1.
func findArrow(s string, from int, kinds []string) (start, end int) {
	for i := from; i < len(s); i++ {
		if length := arrowLength(s[i:], kinds); length > 0 {
			return i, i + length
		}
	}
	return -1, -1
}

// arrowLength measures the arrow that some text begins with, if any. Few bytes begin one.
func arrowLength(s string, kinds []string) int {
	switch s[0] {
	case '-', '=', ':', '<', '>', '\\', "→"[0], "－"[0]:
		rest, _ := cutAny(s, kinds)
		return len(s) - len(rest)
	}
	return 0
}

// findRules returns the rules of a line that stands under some column's heading, or under none.
func (r *Reader) findRules(s string, column int) (rules []found) {
	for done := 0; ; {
		start, end := findArrow(s, done, arrows)
		if start < 0 {
			break
		}
		rule := r.ruleAround(s[done:], start-done, end-done, column)
		rule.start += done
		rule.end += done
		rules = append(rules, r.withAlternatives(s, rule, column)...)
		done = rules[len(rules)-1].end
	}
	if len(rules) == 0 {
		return r.findWithoutArrow(s, column)
	}
	// NLTK draws arrows of its own before an item.
	isDrawn := func(rule found) bool { return errors.Is(rule.fault, errNoCategory) }
	if sift.Count(rules, isDrawn) < len(rules) {
		return slices.DeleteFunc(rules, isDrawn)
	}
	return rules
}

// copyNumber tells one copy of a category from another, as in S₂, S_2 or, before an arrow, S2.
var copyNumber = regexp.MustCompile(`(?P<letter>\pL)(?:[₀-₉]+|_\d+|\d+(?P<arrow> ?(?:→|->)))`)

// findRulesOfCopies is findRules for a line that may number the copies of a category. It returns the text that the rules are in.
func (r *Reader) findRulesOfCopies(s string, column int) (string, []found) {
	isAttempt := func(rule found) bool { return rule.fault != nil }
	rules := r.findRules(s, column)
	if !slices.ContainsFunc(rules, isAttempt) || !copyNumber.MatchString(s) {
		return s, rules
	}
	plain := copyNumber.ReplaceAllString(s, "${letter}${arrow}")
	if again := r.findRules(plain, column); !slices.ContainsFunc(again, isAttempt) {
		return plain, again
	}
	return s, rules
}

// withAlternatives returns a dotted rule and any that follow it after bars, as in "E → • E + T | • T".
func (r *Reader) withAlternatives(s string, rule found, column int) []found {
	rules := []found{rule}
	if !rule.isDotted() || rule.rule == spell.Dummy {
		return rules
	}
	siblings := r.grammar.RulesOf(r.grammar.Rules()[rule.rule].Category)
	first := s[rule.start:rule.end]
	isDottedAlike := func(f found) bool { // Or else it is the next cell of a table, as in "| #0 |".
		return f.dot != noDot && shareDot(first, s[f.start:f.end])
	}
	for {
		rest, hasBar := strings.CutPrefix(skipSpace(s[rule.end:]), "|")
		if !hasBar {
			return rules
		}
		start := len(s) - len(rest)
		readings := r.readings(matcher{grammar: r.grammar}, siblings, s, start, start)
		readings = sift.Keep(readings, isDottedAlike)
		if len(readings) == 0 {
			return rules
		}
		rule = r.likeliest(readings, s, column)
		rule.isAlternative = true
		rules = append(rules, rule)
	}
}

func shareDot(a, b string) bool {
	return slices.ContainsFunc(dots, func(dot string) bool { return strings.Contains(a, dot) && strings.Contains(b, dot) })
}

// findWithoutArrow finds "S : NP . VP", "S NP . VP" or a program's tuple. Text that is nearly one is not an attempt.
func (r *Reader) findWithoutArrow(s string, column int) []found {
	const mostGaps = 4
	var gaps [][2]int
	for done := 0; len(gaps) < mostGaps; {
		start, end := findArrow(s, done, weakArrows)
		if start < 0 {
			break
		}
		gaps = append(gaps, [2]int{start, end})
		done = end
	}
	name := max(0, strings.IndexFunc(s, unicode.IsLetter))
	if length := strings.IndexAny(s[name:], " \t"); length > 0 {
		gaps = append(gaps, [2]int{name + length, name + length})
	}
	for _, gap := range gaps {
		if rule := r.ruleAround(s, gap[0], gap[1], column); rule.isDotted() {
			return []found{rule}
		}
	}
	return r.findTuple(s)
}

// ruleAround reads what stands on the two sides of an arrow: exactly, or else ever more loosely.
func (r *Reader) ruleAround(s string, arrowStart, arrowEnd, column int) found {
	g, left := r.grammar, strings.TrimRight(s[:arrowStart], " \t")
	for _, m := range []matcher{{grammar: g}, {grammar: g, glued: true}, {grammar: g, glued: true, fold: true}} {
		start, category, known := m.lastName(left)
		var rules []int
		if known {
			rules = g.RulesOf(category)
		} else if start < len(left) {
			rules = []int{spell.Dummy}
		}
		if readings := r.readings(m, rules, s, start, arrowEnd); len(readings) > 0 {
			return withOtherDots(r.likeliest(readings, s, column), readings)
		}
	}
	start, category, known := matcher{grammar: g}.lastName(left)
	attempt := found{dot: noDot, start: start, end: arrowEnd}
	switch name := left[start:]; {
	case known:
		attempt.fault = r.errNoSuchRule(name, category)
	case strings.ContainsFunc(name, inName):
		attempt.fault = errors.New("the grammar has no category " + text.Quote(name))
	default:
		attempt.fault = errNoCategory
	}
	return attempt
}

// errNoSuchRule lists the first few rules that a category does have.
func (r *Reader) errNoSuchRule(name string, category grammars.Symbol) error {
	const mostListed = 8
	rules := r.grammar.RulesOf(category)
	sides := text.Map(rules[:min(len(rules), mostListed+1)], func(rule int) string {
		return spell.RightSide(r.grammar, rule, noDot, spell.Symbol)
	})
	list := cmp.Or(text.List(sides, "and", mostListed), "none")
	return fmt.Errorf("it is no rule of the grammar with one dot in it: %s has %s", name, list)
}

func (r *Reader) rightSideOf(rule int) []grammars.Symbol {
	if rule == spell.Dummy {
		return []grammars.Symbol{r.grammar.Start()}
	}
	return r.grammar.Rules()[rule].RHS
}

// readings returns each way in which some rule's right side follows an arrow.
func (r *Reader) readings(m matcher, rules []int, s string, start, arrowEnd int) (readings []found) {
	for _, rule := range rules {
		m.rightSide(s[arrowEnd:], r.rightSideOf(rule), func(dot int, rest string) {
			if after, marked := cutAny(skipSpace(rest), endMarkers); marked && rule == spell.Dummy {
				rest = after
			}
			end := len(s) - len(rest)
			cutsName := unicode.IsLetter(text.LastRune(s[:end])) && unicode.IsLetter(text.FirstRune(rest))
			if !cutsName && r.endsRule(rest) {
				readings = append(readings, found{rule: rule, dot: dot, start: start, end: end})
			}
		})
	}
	return readings
}

// nearby is how much of the text beside a rule is looked at, to tell where the rule ends.
const nearby = 60

// endsRule reports whether some text can follow a rule. If not, it is more of some other rule.
func (r *Reader) endsRule(rest string) bool {
	next := skipSpace(rest)
	space := rest[:len(rest)-len(next)]
	if next == "" || strings.Contains(space, "\t") || digitsAt(next, 0) > 0 || next[0] == '[' {
		return true
	}
	next = next[:min(len(next), nearby)]
	ts := r.lex(next)
	first, second := ts.at(0), ts.at(1)
	_, isWord := r.grammar.Word(first.text)
	switch first.kind {
	case markToken:
		goesOn := isWord && r.isCategory(second.text) && !LooksLikeItem(next)
		return !goesOn && (first.isMark(openers+closers+`,;:|/"'@#`) || strings.HasPrefix(next, "--"))
	case arrowToken:
		return !LooksLikeItem(first.text)
	case wordToken:
		isSymbol := isWord || r.isCategory(first.text)
		leadsToNumber := first.isAny(startLabels) && (second.kind == numberToken || second.isMark("=:"))
		isApart := len(space) > 1
		beginsRemark := !isSymbol && (isApart || isNoteWord(first) || first.isAny(proseWords))
		beginsNextRule := isApart && second.kind == arrowToken
		return leadsToNumber || beginsRemark || beginsNextRule
	}
	return first.kind == numberToken
}

// likeliest returns the longest of some readings that leaves the item a span, or failing that the longest.
func (r *Reader) likeliest(readings []found, s string, column int) found {
	if len(readings) == 1 {
		return readings[0]
	}
	slices.SortStableFunc(readings, func(a, b found) int { return b.end - a.end })
	for _, rule := range readings {
		before, after := s[max(0, rule.start-nearby):rule.start], s[rule.end:min(len(s), rule.end+nearby)]
		if _, _, err := (surroundings{rule, r.lex(before), r.lex(after), column}).place(placings); err == nil {
			return rule
		}
	}
	return readings[0]
}

func withOtherDots(rule found, readings []found) found {
	for _, other := range readings {
		isSameText := other.rule == rule.rule && other.end == rule.end
		if isSameText && other.dot != rule.dot && other.dot != noDot {
			rule.otherDots = append(rule.otherDots, other.dot)
		}
	}
	return rule
}
