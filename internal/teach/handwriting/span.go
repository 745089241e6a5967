package handwriting

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The numbers around a dotted rule: its span or its origin, among state numbers and back-pointers.

const (
	number    = `(\d{1,9})`
	fromLabel = `(?:(?:from|origin|orig|start|begin|span|i)\s*[=:]?\s*)?`
	between   = `(?:\s*(?:[,;:–—-]|\.\.\.?|…|\s)\s*"?\s*(?:(?:to|end|j|k)\s*[=:]?\s*)?)`
	lead      = `^[\s,;:|/"'@\])>⟩}]*` + fromLabel + `[\[(<⟨{@]?\s*` + fromLabel
)

var (
	spanAfter   = regexp.MustCompile(`(?i)` + lead + number + `"?` + between + number + `\b`)
	originAfter = regexp.MustCompile(`(?i)` + lead + `(?:S[(\[])?` + number + `\b`)
	// spanAfterReason is for "predictor [0,0]".
	spanAfterReason = regexp.MustCompile(`(?i)^[\s,;:|(]*(?:pred|scan|comp|start|dummy|init|attach|seed)[\pL\s,;:|)]*\[\s*` + number + between + number + `\s*\]`)
	spanBefore      = regexp.MustCompile(`(?i)(?:([\[(<⟨{])\s*|^|[^\pL\d])` + number + `"?` + between + number + `\s*([\])>⟩}])?[\s,;:|"'(\[]*$`)
	numberBefore    = regexp.MustCompile(`(?:([\[(<⟨{])\s*|^|[^\pL\d])` + number + `(\s*,)?[\s.):|\]"(\[]*$`)
	// ending is what may follow a rule whose numbers stand elsewhere: punctuation, or a reason.
	ending = regexp.MustCompile(`(?i)^[\s,;:|"'\])>⟩}]*(?:$|#|//|--|<-|←|\(|\[|\{|by\b|via\b|from\b|pred|scan|comp|start|dummy|init|attach|seed|accept)`)
)

// unknown is a position that the text does not give.
const unknown = -1

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits) // Nine digits always fit.
	return n
}

// span is what the numbers around a rule say, and the text after them.
type span struct {
	from, to int
	rest     string
}

// readSpan reports false if the text after a rule is neither numbers nor an ending, and so is more of some other rule.
func readSpan(before, after string, column int) (span, bool) {
	var ahead []string
	if strings.ContainsAny(before, "0123456789") {
		ahead = spanBefore.FindStringSubmatch(before)
	}
	pair := spanAfter.FindStringSubmatch(after)
	if pair == nil {
		pair = spanAfterReason.FindStringSubmatch(after)
	}
	var one []string
	if pair == nil {
		if one = originAfter.FindStringSubmatch(after); one == nil && !ending.MatchString(after) {
			return span{}, false
		}
	}
	switch {
	case ahead != nil && ahead[1] != "" && ahead[4] != "": // A span in brackets makes any later numbers back-pointers.
		return span{atoi(ahead[2]), atoi(ahead[3]), after}, true
	case pair != nil && (ahead == nil || !strings.ContainsAny(pair[0], "(")):
		// Under a heading, an origin may be followed by a back-pointer.
		if to := atoi(pair[2]); column != unknown && to != column && strings.Contains(strings.TrimLeft(pair[0], " \t,"), "  ") && !strings.ContainsAny(pair[0], "[(") {
			return span{atoi(pair[1]), column, after[len(pair[0]):]}, true
		}
		return span{atoi(pair[1]), atoi(pair[2]), after[len(pair[0]):]}, true
	case ahead != nil && (column == unknown || one == nil && atoi(ahead[3]) == column || pair != nil):
		return span{atoi(ahead[2]), atoi(ahead[3]), after}, true
	}
	first := numberBefore.FindStringSubmatch(before)
	switch {
	case one != nil && first != nil && (column == unknown || first[1] != "" && first[3] != ""):
		a, b := atoi(first[2]), atoi(one[1])
		return span{min(a, b), max(a, b), after[len(one[0]):]}, true
	case one != nil:
		return span{atoi(one[1]), column, after[len(one[0]):]}, true
	case first != nil && !strings.HasSuffix(strings.TrimSpace(before), "."):
		return span{atoi(first[2]), column, after}, true
	}
	return span{unknown, column, after}, true
}

var (
	headingLine = regexp.MustCompile(`^[\s#=*_|"'\[<-]*((?:\pL+[ _-]?){0,3}?)\s*[\[({=#]?\s*(\d{1,9})\s*[\])}]?(\D.*)?$`)
	// headingLead is a heading on the line of its first item.
	headingLead = regexp.MustCompile(`(?i)^[\s|*"]*(?:(?:chart|column|col|set)\s*[\[(]?\s*|S[\[(])(\d{1,9})[\])]?`)
	headingName = regexp.MustCompile(`(?i)^(?:[siecqkjt]|(?:earley |item |state |chart )?(?:chart|col|column|set|state|position|pos|index|list|table|entry|word|bin))$`)
	subscripts  = strings.NewReplacer("₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")
)

// heading reads text such as "Chart[2]", "S(2): a b • c" or "2 after dog". A name
// that is not known here must go with the column that comes next.
func (r *Reader) heading(s string, current int) (column int, ok bool) {
	match := headingLine.FindStringSubmatch(subscripts.Replace(s))
	if match == nil {
		return 0, false
	}
	name, column := strings.Trim(match[1], " _-"), atoi(match[2])
	rest := strings.Trim(match[3], " \t#=*_|\"',;:>]-─")
	switch word, _, _ := strings.Cut(strings.Trim(rest, "()‘’“”'\" "), " "); {
	case headingName.MatchString(name):
		return column, true
	case name != "":
		return column, column == current+1 && (rest == "" || strings.ContainsAny(match[3][:1], ":") || strings.HasPrefix(match[3], " ("))
	case rest == "" || rest == "." && column == current+1 || word == "after" || strings.HasPrefix(match[3], ":"):
		return column, true
	default:
		return column, slices.Contains(r.words[min(max(column-1, 0), len(r.words)):min(column+1, len(r.words))], word)
	}
}
