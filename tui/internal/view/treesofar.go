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
		return &forest.Tree{Label: g.Name(g.Rules()[item.Rule].Category), Rule: item.Rule, From: item.From, To: item.To, Features: t.ItemFeatures(item)}
	}
	gap := func(label string) *forest.Tree { return &forest.Tree{Label: label, Rule: -1} }
	root, size := node(item), 0
	for queue := []task{{root, item}}; len(queue) > 0; queue = queue[1:] {
		tree, item := queue[0].tree, queue[0].item
		rest := g.Rules()[item.Rule].RHS[item.Dot:]
		for ; item.Dot > 0 && size < nodesSoFar; size++ {
			// The parts of a rule that was begun or combined are all its premises. Otherwise the first is the item before.
			premises, kind := t.Premises(item.Step), t.Kind(item.Step)
			before := trace.Item{}
			if kind != trace.Begin && kind != trace.Combine {
				before, premises = premises[0], premises[1:]
			}
			if len(premises) == 0 {
				tree.Children = append(tree.Children, &forest.Tree{Label: t.Words()[item.To-1], Rule: -1, From: item.To - 1, To: item.To})
			}
			for _, part := range slices.Backward(premises) {
				tree.Children = append(tree.Children, node(part))
				queue = append(queue, task{tree.Children[len(tree.Children)-1], part})
			}
			item = before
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
