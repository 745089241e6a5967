package probability_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/probability"
	"chartwalk/internal/dev/testkit"
)

type equations = probability.Equations

func term(factor float64, unknowns ...int32) probability.Term {
	return probability.Term{Factor: probability.Of(factor), Unknowns: unknowns}
}

func solve(t testkit.T, e probability.Equations) (values []float64) {
	t.Helper()
	solution, err := e.Solve(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for _, value := range solution {
		values = append(values, value.Float())
	}
	return values
}

func isNear(got, want float64) bool { return got == want || math.Abs(got/want-1) < 1e-9 }

func TestArithmeticAgreesWithFloats(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		x, y := rapid.Float64Range(1e-100, 1e100).Draw(t, "x"), rapid.Float64Range(1e-100, 1e100).Draw(t, "y")
		a, b := probability.Of(x), probability.Of(y)
		got := []float64{a.Plus(b).Float(), a.Times(b).Float(), a.Over(b).Float(), math.Exp2(-a.Bits())}
		if want := []float64{x + y, x * y, x / y, x}; !slices.EqualFunc(got, want, isNear) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestNumbersDoNotUnderflow(t *testing.T) {
	tiny := probability.Of(0.5)
	for range 100 {
		tiny = tiny.Times(tiny)
	}
	if got, want := tiny.Bits(), math.Exp2(100); got != want || tiny.Float() != 0 {
		t.Errorf("got %v bits and the float %v, want %v and 0", got, tiny.Float(), want)
	}
	if sum := tiny.Plus(probability.One); sum != probability.One || probability.One.Plus(tiny) != sum {
		t.Errorf("1 and next to nothing add up to %v", sum)
	}
}

func TestAnExponentOutOfRangeGivesZeroOrInfinite(t *testing.T) {
	tiny, huge := probability.Of(0.25), probability.Of(4)
	for range 1100 {
		tiny, huge = tiny.Times(tiny), huge.Times(huge)
	}
	if !tiny.IsZero() || !huge.IsInfinite() {
		t.Errorf("got %v and %v", tiny, huge)
	}
}

func TestZeroAndInfinite(t *testing.T) {
	var zero probability.Number
	infinite, eight := probability.Infinite, probability.Of(8)
	got := []float64{
		zero.Times(infinite).Bits(), infinite.Times(zero).Bits(), zero.Over(eight).Bits(), zero.Plus(eight).Bits(),
		infinite.Times(eight).Bits(), infinite.Plus(eight).Bits(), eight.Plus(infinite).Bits(), infinite.Plus(infinite).Bits(),
	}
	inf := math.Inf(1)
	if want := []float64{inf, inf, inf, -3, -inf, -inf, -inf, -inf}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if math.Signbit(probability.One.Bits()) {
		t.Error("1 has -0 bits")
	}
}

func TestKnownSolutions(t *testing.T) {
	inf := math.Inf(1)
	for name, c := range map[string]struct {
		equations probability.Equations
		want      []float64
	}{
		"a loop":                     {equations{{term(0.3, 0), term(0.35)}}, []float64{0.5}},
		"a loop that is seldom left": {equations{{term(1-0x1p-30, 0), term(0x1p-30)}}, []float64{1}},
		"a loop that is never left":  {equations{{term(1, 0)}}, []float64{0}},
		"a loop of 1":                {equations{{term(0.7, 0), term(0.2, 0), term(0.1, 0), term(0.1)}}, []float64{inf}},
		"the least of two":           {equations{{term(0.6, 0, 0), term(0.4)}}, []float64{2.0 / 3}},
		"two that nearly coincide":   {equations{{term(0.5001, 0, 0), term(0.4999)}}, []float64{0.4999 / 0.5001}},
		"two that coincide":          {equations{{term(0.5, 0, 0), term(0.5)}}, []float64{1}},
		"the same, with rounding":    {equations{{term(0.1, 0, 0), term(0.8, 0), term(0.1)}}, []float64{1}},
		"the same, nested":           {equations{{term(0.5, 0, 0), term(0.5, 1)}, {term(0.5, 1, 1), term(0.5)}}, []float64{1, 1}},
		"the same, in a loop of 1":   {equations{{term(1, 0, 1), term(0.1)}, {term(0.5, 1, 1), term(0.5)}}, []float64{inf, 1}},
		"no solution":                {equations{{term(0.5, 0, 0), term(0.500001)}}, []float64{inf}},
		"infinite, times 0":          {equations{{term(1, 1, 2), term(0.5)}, {term(1, 1), term(1)}, {}}, []float64{0.5, inf, 0}},
	} {
		if got := solve(t, c.equations); !slices.EqualFunc(got, c.want, isNear) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

// iterate begins with 0, and works out every right side again and again. A value that passes all bounds is +Inf.
func iterate(e probability.Equations, rounds int) []float64 {
	values := make([]float64, len(e))
	for range rounds {
		for unknown, terms := range e {
			sum := 0.0
			for _, term := range terms {
				product := term.Factor.Float()
				for _, part := range term.Unknowns {
					product *= values[part]
				}
				if !math.IsNaN(product) { // 0 × Inf
					sum += product
				}
			}
			values[unknown] = sum
		}
	}
	return values
}

func TestSolveAgreesWithIteration(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		e := make(probability.Equations, rapid.IntRange(1, 6).Draw(t, "unknowns"))
		unknowns := rapid.SliceOfN(rapid.Int32Range(0, int32(len(e)-1)), 0, 3)
		for i := range e {
			for _, product := range rapid.SliceOfN(unknowns, 0, 4).Draw(t, "terms") {
				e[i] = append(e[i], term(rapid.SampledFrom([]float64{0.31, 0.07, 0.53, 0.83, 0}).Draw(t, "factor"), product...))
			}
		}
		got, sooner, later := solve(t, e), iterate(e, 1000), iterate(e, 2000)
		for i := range got {
			hasSettled := isNear(sooner[i], later[i])
			if (hasSettled && !isNear(got[i], later[i])) || got[i] < sooner[i]*(1-1e-9) {
				t.Fatalf("got %v, want %v", got, later)
			}
		}
	})
}

// ring has n unknowns, each of which is the next, except that the last is half the first and a quarter.
func ring(n int) probability.Equations {
	e := make(probability.Equations, n)
	for i := range n - 1 {
		e[i] = []probability.Term{term(1, int32(i+1))}
	}
	e[n-1] = []probability.Term{term(0.5, 0), term(0.25)}
	return e
}

func TestALongLoopCostsItsLength(t *testing.T) {
	const n = 20_000
	ctx, _ := limit.Within(t.Context(), 30*n)
	values, err := ring(n).Solve(ctx)
	if err != nil || values[0].Float() != 0.5 {
		t.Fatal(err)
	}
}

func TestSolveStops(t *testing.T) {
	for _, steps := range []int{10, 600} { // before the elimination, and in it
		ctx, _ := limit.Within(t.Context(), steps)
		if _, err := ring(100).Solve(ctx); !limit.IsOutOfSteps(err) {
			t.Errorf("with %d steps: got %v", steps, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (equations{{term(1)}}).Solve(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: got %v", err)
	}
}
