package graph

import (
	"iter"
	"math"
)

// Components yields the strongly connected components that the roots lead to,
// each after all that it leads to (Tarjan's algorithm). A negative successor is
// skipped. The yielded slice is reused.
func Components(size int, roots []int32, successors func(int32) []int32) iter.Seq[[]int32] {
	type visit struct {
		node, low int32
		height    int
		rest      []int32
	}
	const finished = math.MaxInt32
	return func(yield func([]int32) bool) {
		order := make([]int32, size)
		var open []int32
		var count int32
		path := []visit{{rest: roots}}
		for len(path) > 1 || len(path[0].rest) > 0 {
			top := &path[len(path)-1]
			if len(top.rest) > 0 {
				next := top.rest[0]
				top.rest = top.rest[1:]
				switch {
				case next < 0:
				case order[next] != 0:
					top.low = min(top.low, order[next])
				default:
					count++
					order[next] = count
					path = append(path, visit{next, count, len(open), successors(next)})
					open = append(open, next)
				}
				continue
			}
			path = path[:len(path)-1]
			if top.low < order[top.node] {
				path[len(path)-1].low = min(path[len(path)-1].low, top.low)
				continue
			}
			for _, node := range open[top.height:] {
				order[node] = finished
			}
			if !yield(open[top.height:]) {
				return
			}
			open = open[:top.height]
		}
	}
}
