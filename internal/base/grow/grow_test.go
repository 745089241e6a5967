package grow

import "testing"

func TestALargeSliceIsCopiedOnlyAsItDoubles(t *testing.T) {
	const length, doublings = 64 << 10, 10
	var s []int
	copies := 0
	for i := range length {
		before := cap(s)
		s = Append(s, i)
		if before > 0 && cap(s) != before {
			copies++
		}
		if s[i] != i || s[i/2] != i/2 {
			t.Fatalf("element %d is lost", i)
		}
	}
	if copies > doublings || cap(s) > 3*length {
		t.Errorf("copied %d times, with room for %d in the end", copies, cap(s))
	}
}
