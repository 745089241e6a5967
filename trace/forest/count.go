package forest

// A node has as many trees as its ways add up to, and a way as many as its two
// parts multiply to. The same arithmetic, run backward, finds the k-th tree.

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"chartwalk/internal/base/progress"
)

const (
	// overflowed stands for a count that is kept in bigCounts instead.
	overflowed = math.MaxUint64
	// The memory and the multiplications that counting may take, in machine words.
	maxCountWords = 100_000_000
	maxCountWork  = 16_000_000_000
)

// ErrNoTree is returned for a tree past the last.
var ErrNoTree = errors.New("there is no such tree")

// Count returns the exact number of trees, or nil if a Cycle makes them endless.
func (f *Forest) Count() (*big.Int, error) { return f.CountContext(context.Background()) }

// CountContext is Count, and stops if ctx is cancelled.
func (f *Forest) CountContext(ctx context.Context) (*big.Int, error) {
	switch {
	case f.Empty():
		return new(big.Int), nil
	case len(f.components) > 0:
		return nil, nil
	}
	if err := f.countNodes(ctx); err != nil {
		return nil, err
	}
	return new(big.Int).Set(f.bigCount(f.root, new(big.Int))), nil
}

func (f *Forest) countNodes(ctx context.Context) error {
	if f.counts != nil {
		return nil
	}
	f.counts, f.bigCounts = make([]uint64, len(f.nodes)), map[int32]*big.Int{}
	var left, right, product big.Int
	words, work := 0, int64(0)
	stage := progress.Begin(ctx, "counting the trees")
	defer stage.End()
	waysDone, ways := 0, 0
	for _, n := range f.order {
		ways += len(f.nodes[n].Parts) / 2
	}
	for _, n := range f.order {
		parts := f.nodes[n].Parts
		waysDone += len(parts) / 2
		if f.counts[n] = f.smallSum(parts); f.counts[n] != overflowed {
			continue
		}
		if len(parts) == 2 && f.smallCount(parts[1]) == 1 {
			f.bigCounts[n] = f.bigCounts[parts[0]]
			continue
		}
		stage.Advance(waysDone, ways)
		sum := new(big.Int)
		for i := 0; i < len(parts); i += 2 {
			a, b := f.bigCount(parts[i], &left), f.bigCount(parts[i+1], &right)
			if work += int64(len(a.Bits()))*int64(len(b.Bits())) + 50; work > maxCountWork || words > maxCountWords {
				f.counts = nil
				return fmt.Errorf("%w for counting: the number of trees has more than %d digits", ErrLimit, (max(a.BitLen(), b.BitLen())-1)*3/10)
			}
			if err := ctx.Err(); err != nil {
				f.counts = nil
				return err
			}
			sum.Add(sum, product.Mul(a, b))
		}
		f.bigCounts[n], words = sum, words+cap(sum.Bits())
	}
	return nil
}

func (f *Forest) smallSum(parts []int32) (sum uint64) {
	for i := 0; i < len(parts); i += 2 {
		high, low := bits.Mul64(f.smallCount(parts[i]), f.smallCount(parts[i+1]))
		var carry uint64
		if sum, carry = bits.Add64(sum, low, 0); high|carry != 0 {
			return overflowed
		}
	}
	return sum
}

func (f *Forest) smallCount(n int32) uint64 {
	if n < 0 {
		return 1
	}
	return f.counts[n]
}

func (f *Forest) bigCount(n int32, scratch *big.Int) *big.Int {
	if count := f.smallCount(n); count != overflowed {
		return scratch.SetUint64(count)
	}
	return f.bigCounts[n]
}

// Tree returns the k-th tree, from 0, without building those before it. The order
// follows the rules as written, and is that of Trees unless the forest is Ranked.
// An endless forest has only the order of Trees, which is searched for the k-th.
func (f *Forest) Tree(k *big.Int) (*Tree, error) {
	count, err := f.Count()
	switch {
	case err != nil:
		return nil, err
	case k.Sign() < 0 || count != nil && k.Cmp(count) >= 0:
		return nil, ErrNoTree
	case count == nil:
		return f.rankedTree(k)
	}
	indexes := []*big.Int{new(big.Int).Set(k)} // of the nodes that build will ask about, next last
	var left, right, trees big.Int
	return f.build(func(n int32) int32 {
		index, parts := indexes[len(indexes)-1], f.nodes[n].Parts
		indexes = indexes[:len(indexes)-1]
		way := 0
		for ; index.Cmp(trees.Mul(f.bigCount(parts[way], &left), f.bigCount(parts[way+1], &right))) >= 0; way += 2 {
			index.Sub(index, &trees)
		}
		_, remainder := index.QuoRem(index, f.bigCount(parts[way+1], &right), new(big.Int))
		if parts[way+1] >= 0 {
			indexes = append(indexes, remainder)
		}
		if parts[way] >= 0 {
			indexes = append(indexes, index)
		}
		return int32(way)
	})
}

func (f *Forest) rankedTree(k *big.Int) (*Tree, error) {
	skipped, one := new(big.Int), big.NewInt(1)
	for ways, err := range f.derivations() {
		if err != nil {
			return nil, err
		}
		if skipped.Cmp(k) == 0 {
			return f.buildFrom(ways)
		}
		skipped.Add(skipped, one)
	}
	return nil, ErrNoTree
}
