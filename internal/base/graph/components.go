package graph

// A strongly connected component is a largest group of nodes that all lead to one another. They are found
// as in Robert Tarjan, "Depth-First Search and Linear Graph Algorithms" (1972), with an explicit stack.
//
// The search numbers nodes as it meets them, and a node stays open until its component is known. A node's
// low link is the least number of an open node that the search has reached from it. If that is still its
// own number when the search leaves it, then it and the open nodes met after it are one component.

import (
	"iter"
	"math"
)

// What stands in for a node's number.
const (
	notMet = 0
	closed = math.MaxInt32 // so large that it lowers no low link
)

// visit is a node on the path of the search.
type visit struct {
	node, lowLink int32
	firstOpen     int     // the node's place among the open nodes
	successors    []int32 // those not yet tried
}

// AllComponents is Components with every node as a root.
func AllComponents(size int, successors func(int32) []int32) iter.Seq[[]int32] {
	all := make([]int32, size)
	for i := range all {
		all[i] = int32(i)
	}
	return Components(size, all, successors)
}

// Components yields the strongly connected components that the roots lead to, each after all that it
// leads to. The nodes are 0 to size-1, and a negative successor is skipped. The yielded slice is reused.
func Components(size int, roots []int32, successors func(int32) []int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		number := make([]int32, size)
		var lastNumber int32
		var open []int32
		path := []visit{{successors: roots}} // It begins with a made-up node that leads to the roots.
		for len(path) > 1 || len(path[0].successors) > 0 {
			top := &path[len(path)-1]
			if len(top.successors) > 0 {
				next := top.successors[0]
				top.successors = top.successors[1:]
				if next < 0 {
					continue
				}
				if number[next] != notMet {
					top.lowLink = min(top.lowLink, number[next])
					continue
				}
				lastNumber++
				number[next] = lastNumber
				path = append(path, visit{
					node:       next,
					lowLink:    lastNumber,
					firstOpen:  len(open),
					successors: successors(next),
				})
				open = append(open, next)
				continue
			}

			// Every successor has been tried, so the search leaves the node.
			path = path[:len(path)-1]
			if top.lowLink < number[top.node] { // It leads back to an earlier open node, and so stays open.
				parent := &path[len(path)-1]
				parent.lowLink = min(parent.lowLink, top.lowLink)
				continue
			}
			component := open[top.firstOpen:]
			for _, node := range component {
				number[node] = closed
			}
			if !yield(component) {
				return
			}
			open = open[:top.firstOpen]
		}
	}
}
