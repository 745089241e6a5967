package forest

import (
	"fmt"
	"iter"
	"math"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
	"chartwalk/internal/base/text"
)

// maxTreeSize bounds the nodes of a tree. Empty rules can make one word's only tree astronomical.
const maxTreeSize = 5_000_000

var errTreeTooBig = fmt.Errorf("%w of %s nodes in one tree", ErrLimit, text.Number(maxTreeSize))

// Tree is a category and what it consists of, or a word. Nothing here recurses,
// so a tree may be as deep as memory allows.
type Tree struct {
	Label    string // the category's name, or the word
	Rule     int    // an index into the grammar's Rules; -1 for a word
	From, To int
	Children []*Tree // none for a word, or for an empty rule

	// Features prints as it follows the Label, and marshals to JSON. It is empty in a plain grammar.
	Features feature.Structure
}

// IsWord reports whether the tree is a leaf that holds a word.
func (t *Tree) IsWord() bool { return t.Rule < 0 }

// build makes the tree that choose picks, asking about each node from left to right.
func (f *Forest) build(choose func(node int32) (way int32)) (*Tree, error) {
	type task struct {
		node  int32
		trees []*Tree // to fill: one for a category, the symbols so far for part of a rule
	}
	root := make([]*Tree, 1)
	tasks := []task{{f.root, root}}
	for size := 0; len(tasks) > 0; size++ {
		if size > maxTreeSize {
			return nil, errTreeTooBig
		}
		t := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		n, way := &f.nodes[t.node], choose(t.node)
		left, right, last := n.Parts[way], n.Parts[way+1], len(t.trees)-1
		before := t.trees[:last]
		switch {
		case n.Category != partOfRule:
			before = make([]*Tree, len(f.grammar.Rules()[^right].RHS))
			t.trees[0] = &Tree{Label: f.grammar.Name(n.Category), Rule: int(^right), From: int(n.From), To: int(n.To), Children: before}
			if f.features != nil {
				t.trees[0].Features = f.features(t.node, int(way/2))
			}
		case right == none:
			t.trees[last] = &Tree{Label: f.words[n.To-1], Rule: -1, From: int(n.To - 1), To: int(n.To)}
		default:
			tasks = append(tasks, task{right, t.trees[last:]})
		}
		if left != none {
			tasks = append(tasks, task{left, before})
		}
	}
	return root[0], nil
}

func (f *Forest) buildFrom(ways []int32) (*Tree, error) {
	next := -1
	return f.build(func(int32) int32 {
		next++
		return ways[next]
	})
}

// Walk yields each node twice, from left to right: with true before its children, and with false after.
func (t *Tree) Walk() iter.Seq2[*Tree, bool] {
	type visit struct {
		tree *Tree
		next int
	}
	return func(yield func(*Tree, bool) bool) {
		for path := []visit{{tree: t}}; len(path) > 0; {
			top := &path[len(path)-1]
			if top.next == 0 && !yield(top.tree, true) {
				return
			}
			if top.next++; top.next <= len(top.tree.Children) {
				path = append(path, visit{tree: top.tree.Children[top.next-1]})
			} else if path = path[:len(path)-1]; !yield(top.tree, false) {
				return
			}
		}
	}
}

// Fold computes a value for each node from the values of its children, and returns the root's.
func Fold[V any](t *Tree, value func(node *Tree, children []V) V) V {
	var values []V
	for node, entering := range t.Walk() {
		if !entering {
			first := len(values) - len(node.Children)
			v := value(node, append([]V(nil), values[first:]...))
			values = append(values[:first], v)
		}
	}
	return values[0]
}

// Bits returns -log2 of the tree's probability under the grammar that it came from.
func (t *Tree) Bits(g *grammars.Grammar) (bits float64) {
	for node, entering := range t.Walk() {
		if entering && !node.IsWord() {
			bits -= math.Log2(g.Rules()[node.Rule].Weight)
		}
	}
	return bits
}

var (
	bracketedWord     = strings.NewReplacer("(", "-LRB-", ")", "-RRB-")
	bracketedLabel    = strings.NewReplacer("(", "[", ")", "]", " ", "_")
	bracketedFeatures = strings.NewReplacer("(", "{", ")", "}", ", ", ",", " ", "_")
)

// String returns the tree in brackets, as NLTK's Tree.fromstring reads it. A
// parenthesis in a word is written as the Penn Treebank writes it: -LRB- or -RRB-.
func (t *Tree) String() string {
	var b strings.Builder
	for node, entering := range t.Walk() {
		if entering && node != t {
			b.WriteByte(' ')
		}
		switch {
		case node.IsWord() && entering:
			b.WriteString(bracketedWord.Replace(node.Label))
		case node.IsWord():
		case entering:
			b.WriteByte('(')
			b.WriteString(bracketedLabel.Replace(node.Label))
			b.WriteString(bracketedFeatures.Replace(node.Features.String()))
		case strings.HasSuffix(b.String(), `\`): // NLTK would take "\)" for an escaped bracket.
			b.WriteString(" )")
		default:
			b.WriteByte(')')
		}
	}
	return b.String()
}
