package explain

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"chartwalk/trace/forest"
)

// Trees writes the count of a forest's trees, as in "2 trees". If there are infinitely many, it shows the
// cycle to blame: "infinitely many trees, as S can be just S from 0 to 1".
func Trees(f *forest.Forest, count *big.Int) string {
	cycle, endless := f.Cycle()
	switch {
	case endless:
		path := strings.Join(shortenCycle(cycle.Path), " can be just ")
		return fmt.Sprintf("infinitely many trees, as %s from %d to %d", path, cycle.From, cycle.To)
	case count.IsInt64() && count.Int64() == 1:
		return "1 tree"
	}
	return count.String() + " trees"
}

// shortenCycle cuts a long path from a category back to itself: A B C D E F G H A becomes A B C D E F … A.
func shortenCycle(path []string) []string {
	const maxLength = 8
	if len(path) <= maxLength {
		return path
	}
	ending := []string{"…", path[0]}
	return slices.Concat(path[:maxLength-len(ending)], ending)
}
