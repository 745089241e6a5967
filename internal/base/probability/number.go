// Package probability adds up the probabilities of trees, even where there are infinitely many.
//
// A Number is a probability that cannot underflow. A Closure sums over every path through a graph with loops, and
// Equations do the same for trees, which may loop in several branches at once. Both give the limit of the sum
// itself, and not the first so many terms, and both give Infinite where there is no limit.
package probability

import "math"

// Number is a number that is not negative, of almost any size. The probability of a long sentence is far below
// the smallest float64, so the exponent is kept apart. The zero Number is 0.
type Number struct {
	fraction float64 // at least 0.5 and less than 1; or else 0 or +Inf
	exponent float64 // the power of 2 that multiplies it; a whole number, which may be too large for an int
}

// One is 1, and Infinite is the value of a sum that diverges.
var (
	One      = Of(1)
	Infinite = Number{fraction: math.Inf(1)}
)

// Of returns the Number for x, which must not be negative.
func Of(x float64) Number { return scaled(x, 0) }

// scaled returns the Number for x × 2^exponent.
func scaled(x, exponent float64) Number {
	if x == 0 || math.IsInf(exponent, -1) {
		return Number{}
	}
	if math.IsInf(x, 1) || math.IsInf(exponent, 1) {
		return Infinite
	}
	fraction, shift := math.Frexp(x)
	return Number{fraction: fraction, exponent: exponent + float64(shift)}
}

// IsZero reports whether a is 0.
func (a Number) IsZero() bool { return a.fraction == 0 }

// IsInfinite reports whether a is Infinite.
func (a Number) IsInfinite() bool { return math.IsInf(a.fraction, 1) }

// Bits returns -log2 of x: 3 for 1/8, and +Inf for 0.
func Bits(x float64) float64 { return 0 - math.Log2(x) } // A bare minus would give -0 for 1.

// Bits returns -log2 of a. That is +Inf for 0, and -Inf for Infinite.
func (a Number) Bits() float64 { return Bits(a.fraction) - a.exponent }

// Float returns a as a float64, which is 0 or +Inf if a is out of that type's range.
func (a Number) Float() float64 {
	const outOfRange = 2000
	exponent := min(max(a.exponent, -outOfRange), outOfRange)
	return math.Ldexp(a.fraction, int(exponent))
}

// Times returns a × b. Infinitely many trees of probability 0 add up to 0, so 0 × Infinite is 0.
func (a Number) Times(b Number) Number {
	if a.IsZero() || b.IsZero() {
		return Number{}
	}
	return scaled(a.fraction*b.fraction, a.exponent+b.exponent)
}

// Over returns a / b. The divisor must be neither 0 nor Infinite.
func (a Number) Over(b Number) Number { return scaled(a.fraction/b.fraction, a.exponent-b.exponent) }

// Plus returns a + b.
func (a Number) Plus(b Number) Number {
	switch {
	case a.IsZero():
		return b
	case b.IsZero():
		return a
	case a.exponent < b.exponent:
		a, b = b, a
	}
	b.exponent -= a.exponent // Now b is in units of a's power of 2.
	return scaled(a.fraction+b.Float(), a.exponent)
}

// star returns 1 + a + a² + …, which is the sum over every number of turns round a loop of probability a.
func (a Number) star() Number {
	// Weights such as 0.1, 0.2 and 0.7 add up to 1, though their float64s fall just short of it.
	const roundingError = 1e-13
	leaving := 1 - a.Float()
	if leaving < roundingError {
		return Infinite
	}
	return Of(1 / leaving)
}

// rounded returns a with only so many binary digits.
func (a Number) rounded(digits int) Number {
	return scaled(math.Round(math.Ldexp(a.fraction, digits)), a.exponent-float64(digits))
}
