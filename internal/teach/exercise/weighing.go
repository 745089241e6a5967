package exercise

// A value is the number that a student writes beside an entry for its probability. The same probability may be written
// as 0.25, as 2 bits or as -1.386, so values are converted to and from bits, the negative logarithm to base 2.

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"chartwalk/internal/base/probability"
	"chartwalk/internal/index/spell"
	"chartwalk/internal/teach/handwriting"
)

// weighing is one thing that a file may mean by its values. The zero weighing is the usual one: the plain probability
// of an item's best tree.
type weighing struct {
	base            float64 // of the logarithms, or noLogarithm
	sumsTrees       bool    // a value is for all of an item's trees together
	weightComesLast bool    // a rule's weight comes in when the rule is complete, and not when it is begun
}

// noLogarithm is the base of values that are plain probabilities.
const noLogarithm = 0

var logarithmNames = map[float64]string{
	2:      "in bits",
	math.E: "as natural logarithms",
	10:     "as logarithms to base 10",
}

// String says what is unusual about a weighing, as in "in bits summed over all trees".
func (w weighing) String() string {
	name := logarithmNames[w.base]
	if w.sumsTrees {
		name += " summed over all trees"
	}
	return strings.TrimSpace(name)
}

// combine returns the bits of an item from those of its derivations: the best of them, or their sum.
func (w weighing) combine(terms []float64) float64 {
	if len(terms) == 0 {
		return math.Inf(1) // probability 0
	}
	best := slices.Min(terms)
	if !w.sumsTrees || math.IsInf(best, 0) {
		return best
	}
	var multiple probability.Number // of the best term, since a term itself may be too small for a float64
	for _, term := range terms {
		multiple = multiple.Plus(probability.Of(math.Exp2(best - term)))
	}
	return best + multiple.Bits()
}

// toNumber returns the number that is written for some bits: a probability, or a negative logarithm.
func (w weighing) toNumber(bits float64) float64 {
	if w.base == noLogarithm {
		return math.Exp2(-bits)
	}
	return bits / math.Log2(w.base)
}

// toBits undoes toNumber. A logarithm may be written with either sign.
func (w weighing) toBits(number float64) float64 {
	if w.base == noLogarithm {
		return -math.Log2(number)
	}
	return math.Abs(number) * math.Log2(w.base)
}

// agrees reports whether a value stands for some bits, to the precision that it is written to.
func (w weighing) agrees(v handwriting.Value, bits float64) bool {
	if w.base == noLogarithm && v.Text == spell.Probability(bits) {
		return true // A printed chart has this, although it may be 1 for 0.9996, or a whole power of 2.
	}
	const relativeError = 1e-9          // of floating-point arithmetic
	written, slack := v.Number, v.Slack // The slack is half a unit of the last digit: 0.005 for 0.25.
	if w.base != noLogarithm {
		written = math.Abs(written) // A logarithm may have either sign.
	} else if v.Whole {
		slack = 0 // A probability of 0 or 1 is meant exactly.
	}
	return math.Abs(w.toNumber(bits)-written) <= slack+relativeError*written
}

// correction puts the true bits into words for a student who wrote a wrong value, as in "value is 0.125". A logarithm
// is given the sign that the student used.
func (w weighing) correction(bits float64, wrong handwriting.Value) string {
	switch {
	case math.IsInf(bits, -1):
		return "sum over all trees is infinite"
	case w.base == noLogarithm:
		return fmt.Sprintf("value is %.4g", w.toNumber(bits))
	case wrong.Number < 0 && bits > 0:
		return fmt.Sprintf("logarithm is %.4g", -w.toNumber(bits))
	}
	return fmt.Sprintf("negative logarithm is %.4g", w.toNumber(bits))
}

// round returns some bits as they would be once a student had jotted them down: a probability to three significant
// figures, and a logarithm to as many decimal places as the student's value, like, has.
func (w weighing) round(bits float64, like handwriting.Value) float64 {
	const figures = 3
	number := w.toNumber(bits)
	if w.base == noLogarithm {
		jotted := strconv.FormatFloat(number, 'g', figures, 64)
		number, _ = strconv.ParseFloat(jotted, 64) // What FormatFloat wrote can be read.
	} else if lastPlace := 2 * like.Slack; lastPlace > 0 { // 0.01 for a value such as 1.39
		number = math.Round(number/lastPlace) * lastPlace
	}
	return w.toBits(number)
}
