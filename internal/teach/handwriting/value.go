package handwriting

// A probability may be a number, a fraction, or a product with its working shown.

import (
	"math"
	"strconv"
	"strings"
)

// Value is a number, to the precision that it is written to.
type Value struct {
	Text   string
	Number float64
	Slack  float64 // half a unit of its last digit, or 0 if it is exact
	Whole  bool
}

// NewValue reads a number that stands alone.
func NewValue(digits string) Value {
	number, _ := strconv.ParseFloat(digits, 64) // What is out of range is 0 or infinite.
	mantissa, exponent, _ := strings.Cut(strings.ToLower(digits), "e")
	_, decimals, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent) // None is 0.
	return Value{digits, number, math.Pow10(power-len(decimals)) / 2, mantissa == digits && decimals == ""}
}

func isTimes(t token) bool { return t.isMark("*×·⋅∙") || t.kind == wordToken && t.text == "x" }

func isOperator(t token) bool { return isTimes(t) || t.isMark("+/") }

// standing is how surely a number among some notes is the entry's value.
type standing int

const (
	noValue standing = iota
	inParentheses
	resultInParentheses
	outside
	result // outside, after an equals sign
)

func standingOf(ts tokens, i int, value Value, depth int) standing {
	before := ts.at(i - 1)
	isResult := before.isMark("=≈")
	isAnnounced := isResult || before.isMark(":") || followsLabel(ts, i, valueLabels)
	couldBeAnything := value.Whole && !isAnnounced
	switch {
	case couldBeAnything || followsLabel(ts, i, splitLabels):
		return noValue
	case depth > 0 && isResult:
		return resultInParentheses
	case depth > 0 || before.isMark("<>"): // A value that it is compared with is an aside too.
		return inParentheses
	case isResult:
		return result
	}
	return outside
}

// takeValue returns the value that some notes give, and the notes without their arithmetic.
// That is the last of the numbers that stand best, unless the working is left unfinished.
func takeValue(ts tokens) (best *Value, rest tokens) {
	depth, bestStanding, unfinished := 0, noValue, false
	for i := 0; i < len(ts); {
		value, end, ok := expressionAt(ts, i)
		if stands := standingOf(ts, i, value, depth); ok && stands != noValue {
			if stands >= bestStanding {
				best, bestStanding = &value, stands
			}
			i = end
			continue
		}
		depth = ts[i].nest(depth)
		multipliesOn := best != nil && isTimes(ts[i])
		if multipliesOn || ts[i].is("max") || ts[i].is("min") {
			unfinished = true
		}
		rest = append(rest, ts[i])
		i++
	}
	if unfinished && bestStanding != result && bestStanding != resultInParentheses {
		return nil, rest
	}
	return best, rest
}

// expressionAt reads a sum of products, and returns the index after it.
func expressionAt(ts tokens, start int) (value Value, end int, ok bool) {
	const mostFactors = 200
	value, end, ok = factorAt(ts, start)
	sum := 0.0
	for factors := 1; ok && isOperator(ts.at(end)) && factors < mostFactors; factors++ {
		factor, next, isFactor := factorAt(ts, end+1)
		if !isFactor {
			break
		}
		isPowerOfTen := ts[end+1].text == "10" && ts.at(end+2).isMark("^")
		switch {
		case ts[end].isMark("+"):
			sum += value.Number
			value = Value{Number: factor.Number}
		case ts[end].isMark("/"):
			value = Value{Number: value.Number / factor.Number}
		case isPowerOfTen:
			value = Value{Number: value.Number * factor.Number, Slack: value.Slack * factor.Number}
		default:
			value = Value{Number: value.Number * factor.Number}
		}
		end = next
	}
	if ok {
		value.Number += sum
		value.Text = strings.TrimSpace(ts[start:end].String())
	}
	return value, end, ok
}

// factorAt reads -1.5, 2^-3, 12% or 0,25.
func factorAt(ts tokens, i int) (value Value, end int, ok bool) {
	value, end, ok = signedAt(ts, i)
	if !ok {
		return value, end, false
	}
	next, after := ts.at(end), ts.at(end+1)
	units := ts[end-1].text
	isProbability := units == "0" || units == "1" && strings.Trim(after.text, "0") == ""
	hasDecimalComma := ts.isCommaBetweenDigits(end) && isProbability
	switch {
	case hasDecimalComma && !ts.at(i-1).isMark(openers): // In brackets they are two back-pointers.
		return NewValue(units + "." + after.text), end + 2, true
	case next.isMark("%"):
		return Value{Number: value.Number / 100, Slack: value.Slack / 100}, end + 1, true
	case next.isMark("^"):
		if power, powerEnd, isPower := powerAt(ts, end+1); isPower {
			return Value{Number: math.Pow(value.Number, power.Number)}, powerEnd, true
		}
	}
	return value, end, true
}

// powerAt reads -3, {-3} or (-3).
func powerAt(ts tokens, i int) (power Value, end int, ok bool) {
	if !ts.at(i).isMark("{(") {
		return signedAt(ts, i)
	}
	power, end, ok = signedAt(ts, i+1)
	return power, end + 1, ok && ts.at(end).isMark("})")
}

func signedAt(ts tokens, i int) (value Value, end int, ok bool) {
	isHyphen := ts.at(i).gap == touching && ts.at(i-1).kind != markToken // as in 0-2
	negative := ts.at(i).isMark("-") && ts.at(i+1).gap == touching && !isHyphen
	if negative {
		i++
	}
	if ts.at(i).kind != numberToken {
		return Value{}, 0, false
	}
	value = NewValue(ts[i].text)
	if negative {
		value.Number, value.Whole = -value.Number, false
	}
	return value, i + 1, true
}
