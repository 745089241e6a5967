package handwriting_test

import (
	"strings"
	"testing"

	"chartwalk/trace"
)

// padded fills some text up to a length in bytes, at its %.
func padded(s, filler string, length int) string {
	return strings.Replace(s, "%", strings.Repeat(filler, length-len(s)+1), 1)
}

// A huge file must not hold up the class, and one just within a limit is still read.
func TestEachLimitIsKeptToExactly(t *testing.T) {
	for _, c := range []struct {
		name     string
		strategy trace.Strategy
		limit    int
		content  func(size int) string
		want     string // how the answer begins up to the limit, and not beyond it
	}{
		{"bytes of a file that is read in a second markup", trace.Earley, 1 << 20, func(size int) string {
			return padded("End | Item | Origin\n1 | S -> NP . VP | 0\n%", "x", size)
		}, "(a table with bars)"},
		{"bytes of a line", trace.Earley, 100_000, func(size int) string {
			return padded("S -> NP . VP [0,1]%.", " ", size)
		}, "1: S → NP • VP [0,1]"},
		{"bytes of a line that is not doubted", trace.Earley, 100_000, func(size int) string {
			return padded("a%b", " ", size)
		}, "passed over"},
		{"bytes of a heading", trace.Earley, 500, func(size int) string {
			return padded("Chart[1] %", "=", size) + "\nS -> NP . VP (0)"
		}, "2: S → NP • VP [0,1]"},
		{"bytes of a field's name", trace.Earley, 40, func(size int) string {
			return "Item;" + padded("Span%", ".", size) + "\nS -> NP . VP;[0,1]"
		}, "(CSV"},
		{"bytes of a bare grid", trace.CKY, 200_000, func(size int) string {
			const row = 80_000
			return padded("|NP%|\n", " ", row+1) + padded("||V%|\n", " ", row+1) + padded("|||Det%|", " ", size-2*row)
		}, "(a table with bars; rows by"},
		{"signs that are tried as an arrow", trace.Earley, 4, func(size int) string {
			return strings.Repeat("a: ", size-1) + "S = NP . VP [0,1]"
		}, "1: S → NP • VP [0,1]"},
		{"factors of a product", trace.CKY, 200, func(size int) string {
			return "[2,4] NP 0.3" + strings.Repeat("×1", size-1)
		}, "1: NP[2,4] {value 0.3"},
	} {
		t.Run(c.name, func(t *testing.T) {
			k := newTask(t, "weights", c.strategy)
			if got := k.read(c.content(c.limit)); !strings.HasPrefix(got, c.want) {
				t.Errorf("at the limit, want %q to begin:\n%.300s", c.want, got)
			}
			if got := k.read(c.content(c.limit + 1)); strings.HasPrefix(got, c.want) {
				t.Errorf("beyond the limit, want no %q to begin:\n%.300s", c.want, got)
			}
		})
	}
}
