package handwriting

// A table of values may have a place for every category, and say of some that they are not there.

import (
	"slices"
	"strings"
)

// denials are the values of a category that is not there, as a truth, a cost or a logarithm.
var denials = []string{"false", "inf", "-inf", "∞", "-∞", "infinity", "-infinity"}

// isDenied reports whether what follows a category says that the cell lacks it, as in "V: false".
func isDenied(after tokens) bool {
	value, hasSign := valueAfterSign(after)
	return hasSign && slices.Contains(denials, value)
}

// mayBeDenied reports whether a category has the value 0, or none. That may also be a cost, or the back-pointer of a word.
func mayBeDenied(after tokens) bool {
	value, hasSign := valueAfterSign(after)
	isEmpty := value == "" || saysEmpty(value) || slices.Contains(emptyWords, value)
	isZero := strings.HasPrefix(value, "0") && strings.Trim(value, "0.") == ""
	return isZero || hasSign && isEmpty
}

// valueAfterSign returns, in lower case, what follows any = or colon, up to the next entry.
func valueAfterSign(after tokens) (value string, hasSign bool) {
	hasSign = after.at(0).isMark("=:")
	if hasSign {
		after = after[1:]
	}
	const longest = 4 // More tokens are neither a denial nor a zero.
	after = after[:min(len(after), longest)]
	end := after.skip(0, func(t token) bool { return !endsValue(t) })
	if after.isCommaBetweenDigits(end) {
		end += 2
	}
	return strings.ToLower(strings.TrimSpace(after[:end].String())), hasSign
}

func endsValue(t token) bool { return t.isMark(",;}\n") }
