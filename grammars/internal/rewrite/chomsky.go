package rewrite

import (
	"slices"
	"strings"
)

// WrapWords gives a category to each word that stands beside another symbol.
func (w *Rewriter) WrapWords() {
	w.stage("Give words their own categories", "In normal form a word stands alone in its rule, so a word beside other symbols gets a category that is just that word.", func() {
		wrappers := map[Symbol]Symbol{}
		var wrapping []Rule
		for _, r := range w.Rules {
			r.RHS = slices.Clone(r.RHS)
			for i, s := range r.RHS {
				if !s.IsWord() || len(r.RHS) == 1 {
					continue
				}
				if _, known := wrappers[s]; !known {
					wrappers[s] = w.category(strings.ToUpper(w.wordName(s)), "T_"+strings.ReplaceAll(w.wordName(s), "-", " "))
					wrapping = append(wrapping, Rule{Category: wrappers[s], RHS: []Symbol{s}, Weight: 1, Line: r.Line})
				}
				r.RHS[i] = wrappers[s]
			}
			w.add(r)
		}
		for _, r := range wrapping {
			w.add(r)
		}
	})
}

// Binarize cuts long rules from the left, and rules that begin alike share the pieces.
func (w *Rewriter) Binarize() {
	w.stage("Cut long rules into pairs", "In normal form a rule has at most two symbols, so the first two of a longer rule get a category of their own, until two are left.", func() {
		pairs := map[[2]Symbol]Symbol{}
		var pairing []Rule
		for _, r := range w.Rules {
			if last := len(r.RHS) - 1; last > 1 {
				front := r.RHS[0]
				for _, s := range r.RHS[1:last] {
					pair := [2]Symbol{front, s}
					if _, known := pairs[pair]; !known {
						pairs[pair] = w.category()
						pairing = append(pairing, Rule{Category: pairs[pair], RHS: pair[:], Weight: 1, Line: r.Line})
					}
					front = pairs[pair]
				}
				r.RHS = []Symbol{front, r.RHS[last]}
			}
			w.add(r)
		}
		for _, r := range pairing {
			w.add(r)
		}
	})
}
