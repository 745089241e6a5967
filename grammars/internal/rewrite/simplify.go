package rewrite

import (
	"slices"

	"chartwalk/internal/base/graph"
)

// DropUnproductive removes what can never finish. That may leave no rule at all.
func (w *Rewriter) DropUnproductive() {
	w.stage("Drop what cannot finish", "A category that can never become words is in no tree, and so neither is any rule that uses it.", func() {
		best := w.best(true)
		for _, r := range w.Rules {
			if !slices.ContainsFunc(r.RHS, func(s Symbol) bool { return !s.IsWord() && best[s] < 0 }) {
				w.add(r)
			}
		}
	})
}

// DropUnreachable removes what the start does not lead to.
func (w *Rewriter) DropUnreachable() {
	w.stage("Drop what cannot be reached", "No rule leads from the start to these categories, so they are in no tree.", func() {
		uses := make(graph.Graph, len(w.Categories))
		for _, r := range w.Rules {
			for _, s := range r.RHS {
				if !s.IsWord() {
					uses.Add(int(r.Category), int(s))
				}
			}
		}
		reached := uses.Reach(int32(w.Start))
		for _, r := range w.Rules {
			if reached.Has(int(r.Category)) {
				w.add(r)
			}
		}
	})
}

// ShieldStart gives the empty sentence a start of its own, if the old one is also used inside rules.
func (w *Rewriter) ShieldStart() {
	if w.Err != nil || w.best(false)[w.Start] < 0 || !slices.ContainsFunc(w.Rules, func(r Rule) bool { return slices.Contains(r.RHS, w.Start) }) {
		return
	}
	w.stage("Add a new start", "The empty sentence needs one empty rule. It will go to a start that no rule uses, where it can empty nothing else.", func() {
		old := w.Start
		w.Start = w.category(w.Categories[old]+"0", w.Categories[old]+"'")
		w.add(Rule{Category: w.Start, RHS: []Symbol{old}, Weight: 1, Line: 1})
		for _, r := range w.Rules {
			w.add(r)
		}
	})
}

// RemoveEmpties must follow ShieldStart.
func (w *Rewriter) RemoveEmpties() {
	w.stage("Remove the empty rules", "Wherever a category could be empty, its rule gets a copy without it. Then only the start may keep an empty rule.", func() {
		empty := w.best(false)
		for _, r := range w.Rules {
			variants := []Rule{{Category: r.Category, Weight: r.Weight, Line: r.Line}}
			for _, s := range r.RHS {
				kept := len(variants)
				if !s.IsWord() && empty[s] >= 0 {
					for _, v := range variants {
						if v.RHS, v.Weight = slices.Clone(v.RHS), v.Weight*empty[s]; !w.spend(len(v.RHS) + 1) {
							return
						}
						variants = append(variants, v)
					}
				}
				for i := range kept {
					variants[i].RHS = append(variants[i].RHS, s)
				}
				if variants = distinct(variants, kept); !w.spend(kept / 4) {
					return
				}
			}
			for _, v := range variants {
				if len(v.RHS) > 0 && (!isUnit(v) || v.RHS[0] != v.Category) || len(v.RHS) == 0 && v.Category == w.Start {
					w.add(v)
				}
			}
		}
	})
}

// distinct merges equal variants if there are more than before, so that A A A A gives five and not sixteen.
func distinct(variants []Rule, before int) (merged []Rule) {
	if len(variants) == before {
		return variants
	}
	index := map[string]int{}
	for _, v := range variants {
		key := Key(v)
		if i, known := index[key]; known {
			merged[i].Weight = max(merged[i].Weight, v.Weight)
		} else {
			index[key], merged = len(merged), append(merged, v)
		}
	}
	return merged
}

func isUnit(r Rule) bool { return len(r.RHS) == 1 && !r.RHS[0].IsWord() }

// RemoveUnits gives each category the other rules of all that it can be by unit rules alone.
func (w *Rewriter) RemoveUnits() {
	w.stage("Remove the unit rules", "A rule A → B only renames. A takes over the other rules of B, and of whatever B renames in turn.", func() {
		rulesOf := w.rulesOf()
		for category, own := range rulesOf {
			reached := map[Symbol]bool{}
			queue := bestFirst()
			for queue.Push(found{Symbol(category), 1}); queue.Len() > 0 && w.spend(1); {
				f := queue.Pop()
				if reached[f.category] {
					continue
				}
				reached[f.category] = true
				for _, r := range rulesOf[f.category] {
					if isUnit(r) {
						queue.Push(found{r.RHS[0], f.weight * r.Weight})
					} else {
						w.add(Rule{Category: Symbol(category), RHS: r.RHS, Weight: f.weight * r.Weight, Line: own[0].Line})
					}
				}
			}
		}
	})
}
