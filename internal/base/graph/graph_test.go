package graph

import (
	"reflect"
	"slices"
	"testing"
)

func TestCompactKeepsTheFirstOfRepeatedEdges(t *testing.T) {
	g := Graph{{2, 1, 2}, {2, 2}, {2, 0}}
	g.Compact()
	if want := (Graph{{2, 1}, {2}, {2, 0}}); !reflect.DeepEqual(g, want) {
		t.Errorf("got %v, want %v", g, want)
	}
}

func TestCycleTakesTheShortestWayThatIsAllowed(t *testing.T) {
	g := Graph{{1, 3}, {2}, {0}, {0}}
	successors := func(node int32) []int32 { return g[node] }
	for _, test := range []struct{ allowed, want []int32 }{
		{allowed: []int32{1, 2, 3}, want: []int32{0, 3}},
		{allowed: []int32{1, 2}, want: []int32{0, 1, 2}},
		{allowed: []int32{1}},
	} {
		inside := func(node int32) bool { return slices.Contains(test.allowed, node) }
		if got := Cycle(0, successors, inside); !slices.Equal(got, test.want) {
			t.Errorf("through %v: got %v, want %v", test.allowed, got, test.want)
		}
	}
}
