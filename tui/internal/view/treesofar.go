package view

import (
	"slices"

	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// nodesSoFar bounds a partial tree, which is built anew at each step.
const nodesSoFar = 1500

// treeSoFar follows an item's premises back to the words. What the item still needs,
// and what there is no room for, become leaves that span nothing.
func treeSoFar(t *trace.Timeline, item trace.Item) *forest.Tree {
	g := t.Grammar()
	type task struct {
		tree *forest.Tree
		item trace.Item
	}
	node := func(item trace.Item) *forest.Tree {
		return &forest.Tree{Label: g.Name(g.Rules()[item.Rule].Category), Rule: item.Rule, From: item.From, To: item.To}
	}
	gap := func(label string) *forest.Tree { return &forest.Tree{Label: label, Rule: -1} }
	root, size := node(item), 0
	for queue := []task{{root, item}}; len(queue) > 0; queue = queue[1:] {
		tree, item := queue[0].tree, queue[0].item
		rest := g.Rules()[item.Rule].RHS[item.Dot:]
		for ; item.Dot > 0 && size < nodesSoFar; size++ {
			premises := t.Premises(item.Step)
			child := &forest.Tree{Rule: -1, From: item.To - 1, To: item.To}
			if len(premises) == 1 {
				child.Label = t.Words()[child.From]
			} else {
				child = node(premises[1])
				queue = append(queue, task{child, premises[1]})
			}
			tree.Children, item = append(tree.Children, child), premises[0]
		}
		if item.Dot > 0 {
			tree.Children = append(tree.Children, gap("…"))
		}
		slices.Reverse(tree.Children)
		for _, s := range rest[:min(len(rest), 20)] {
			tree.Children = append(tree.Children, gap(g.Label(s)+"?"))
		}
	}
	return root
}
