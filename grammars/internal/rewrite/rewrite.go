// Package rewrite turns a grammar into another with the same sentences, stage by stage.
//
// Every stage keeps the probability of each sentence's best tree: where two ways
// lead to one rule, the rule gets the better weight.
package rewrite

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"chartwalk/grammars/internal/notation"
	"chartwalk/internal/base/graph"
	"chartwalk/internal/base/queue"
	"chartwalk/internal/base/text"
)

type (
	// Symbol is a category from 0 up, or a word below 0.
	Symbol = notation.Symbol
	// Rule is one alternative.
	Rule = notation.Rule
)

// Grammar is the rules at one stage. Its categories include those of the stages before.
type Grammar struct {
	Categories []string
	Rules      []Rule
	Start      Symbol
}

// Stage is a grammar, and what made it from the one before.
type Stage struct {
	Grammar
	Title, Reason string
}

// maxSize is about as many symbols as the largest file that can be read.
const maxSize = 3_000_000

// ErrTooBig is returned for a result past that size.
var ErrTooBig = fmt.Errorf("the result would be larger than the limit of %s symbols", text.Number(maxSize))

// Rewriter holds the stages so far. After an error, each further step does nothing.
type Rewriter struct {
	Grammar
	Stages []Stage
	Err    error

	wordName func(Symbol) string
	taken    map[string]bool
	numbered int

	next  []Rule // the rules of the stage under way
	index map[string]int
	size  int
}

// New begins with a grammar.
func New(g Grammar, wordName func(Symbol) string) *Rewriter {
	w := &Rewriter{Grammar: g, wordName: wordName, taken: map[string]bool{}}
	w.Categories = slices.Clip(w.Categories)
	for _, name := range g.Categories {
		w.taken[name] = true
	}
	return w
}

// Key is the same for two rules that differ only in weight and line.
func Key(r Rule) string {
	key := binary.AppendVarint(make([]byte, 0, 32), int64(r.Category))
	for _, s := range r.RHS {
		key = binary.AppendVarint(key, int64(s))
	}
	return string(key)
}

// stage lets build add the next rules, and keeps them if they differ.
func (w *Rewriter) stage(title, reason string, build func()) {
	if w.Err != nil {
		return
	}
	w.next, w.index, w.size = nil, map[string]int{}, 0
	build()
	same := len(w.next) == len(w.Rules) && !slices.ContainsFunc(w.Rules, func(r Rule) bool {
		_, kept := w.index[Key(r)]
		return !kept
	})
	if w.Err == nil && !same {
		w.Rules = w.next
		w.Stages = append(w.Stages, Stage{w.Grammar, title, reason})
	}
}

// spend counts symbols against the limit, and reports whether there is room.
func (w *Rewriter) spend(symbols int) bool {
	if w.size += symbols; w.size > maxSize && w.Err == nil {
		w.Err = ErrTooBig
	}
	return w.Err == nil
}

func (w *Rewriter) add(r Rule) {
	if !w.spend(len(r.RHS) + 1) {
		return
	}
	key := Key(r)
	if i, known := w.index[key]; known {
		w.next[i].Weight = max(w.next[i].Weight, r.Weight)
		return
	}
	w.index[key], w.next = len(w.next), append(w.next, r)
}

// category makes a new one: by the first free name of some, or else as X1, X2 and so on.
func (w *Rewriter) category(names ...string) Symbol {
	name := ""
	if i := slices.IndexFunc(names, func(name string) bool { return !w.taken[name] && notation.IsPlainName(name) }); i >= 0 {
		name = names[i]
	}
	for name == "" || w.taken[name] {
		w.numbered++
		name = fmt.Sprint("X", w.numbered)
	}
	w.taken[name], w.Categories = true, append(w.Categories, name)
	return Symbol(len(w.Categories) - 1)
}

func (w *Rewriter) primed(category Symbol) Symbol {
	name := strings.TrimRight(w.Categories[category], "'")
	return w.category(name+"'", name+"''", name+"'''")
}

func (w *Rewriter) rulesOf() [][]Rule {
	of := make([][]Rule, len(w.Categories))
	for _, r := range w.Rules {
		of[r.Category] = append(of[r.Category], r)
	}
	return of
}

// best returns the probability of each category's best tree, with words or without any, or -1 if it has none.
func (w *Rewriter) best(withWords bool) []float64 {
	best, usedIn := slices.Repeat([]float64{-1}, len(w.Categories)), make(graph.Graph, len(w.Categories))
	missing, queue := make([]int, len(w.Rules)), bestFirst()
	offer := func(r Rule) {
		f := found{r.Category, r.Weight}
		for _, s := range r.RHS {
			if !s.IsWord() {
				f.weight *= best[s]
			}
		}
		queue.Push(f)
	}
	for i, r := range w.Rules {
		if !withWords && slices.ContainsFunc(r.RHS, Symbol.IsWord) {
			continue
		}
		for _, s := range r.RHS {
			if !s.IsWord() {
				missing[i]++
				usedIn.Add(int(s), i)
			}
		}
		if missing[i] == 0 {
			offer(r)
		}
	}
	for queue.Len() > 0 {
		if f := queue.Pop(); best[f.category] < 0 {
			best[f.category] = f.weight
			for _, i := range usedIn[f.category] {
				if missing[i]--; missing[i] == 0 {
					offer(w.Rules[i])
				}
			}
		}
	}
	return best
}

type found struct {
	category Symbol
	weight   float64
}

func bestFirst() *queue.Queue[found] {
	return queue.New(func(a, b found) bool { return a.weight > b.weight || a.weight == b.weight && a.category < b.category })
}
