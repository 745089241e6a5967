package rewrite

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/graph"
	"chartwalk/internal/base/text"
)

// RemoveLeftRecursion is Paull's algorithm, within each group of categories that begin with one
// another. Recursion that hides behind an empty symbol, or goes round a cycle, may outlast it.
func (w *Rewriter) RemoveLeftRecursion() {
	if w.Err != nil {
		return
	}
	const mostStages = 20
	corners, all := make(graph.Graph, len(w.Categories)), []int32{}
	for _, r := range w.Rules {
		if all = append(all, int32(r.Category)); len(r.RHS) > 0 && !r.RHS[0].IsWord() {
			corners.Add(int(r.Category), int(r.RHS[0]))
		}
	}
	var order []Symbol
	group := make([]int32, len(corners))
	for members := range graph.Components(len(corners), all, func(n int32) []int32 { return corners[n] }) {
		for _, member := range members {
			if group[member] = members[0]; len(members) > 1 || slices.Contains(corners[member], member) {
				order = append(order, Symbol(member))
			}
		}
	}
	slices.Sort(order)
	rulesOf, primes := w.rulesOf(), map[Symbol][]Rule{}
	show := func(title, reason string) {
		size := w.size
		w.stage(title, reason, func() {
			for category, rules := range rulesOf {
				for _, r := range slices.Concat(rules, primes[Symbol(category)]) {
					w.add(r)
				}
			}
		})
		w.size = size
	}
	w.size = 0
	for _, a := range order {
		name := w.Categories[a]
		rulesOf[a] = w.substitute(rulesOf[a], rulesOf, func(b Symbol) bool { return b >= 0 && b < a && group[b] == group[a] })
		if len(order) <= mostStages {
			show("Bring the recursion of "+name+" into the open", name+" begins with a category that leads back to it. Each rule of that category takes its place, so that the recursion is direct.")
		}
		before := rulesOf[a]
		rulesOf[a], primes[a] = w.turnRound(before)
		if len(order) <= mostStages {
			show("Turn the recursion of "+name+" round", turningRound+" "+w.nameParts(a, before))
		}
	}
	show("Turn the left recursion round", "Each category takes in the rules of those before it that it begins with, and is then turned round. "+turningRound+
		" Here A is each left-recursive category in turn, x is what follows it in its recursive rules, and y is each of its other rules.")
}

const turningRound = "A → A x | y means a y and then any number of x. So does A → y A', where A' is x A' or is empty. " +
	"That reads a word before it recurses, but the trees now lean right."

// nameParts says what the letters of turningRound stand for in a category's rules.
func (w *Rewriter) nameParts(category Symbol, rules []Rule) string {
	const listed = 4
	var xs, ys []string
	for _, r := range rules {
		if len(r.RHS) == 0 || r.RHS[0] != category {
			ys = append(ys, w.spell(r.RHS))
		} else if len(r.RHS) > 1 {
			xs = append(xs, w.spell(r.RHS[1:]))
		}
	}
	return fmt.Sprintf("Here A is %s; x is %s; and y is %s.", w.Categories[category], text.List(xs, "or", listed), text.List(ys, "or", listed))
}

// spell writes some symbols for a reason, with words in quotes.
func (w *Rewriter) spell(symbols []Symbol) string {
	const most, longest = 20, 40
	if len(symbols) == 0 {
		return "empty"
	}
	names := text.Map(symbols[:min(len(symbols), most)], func(s Symbol) string {
		if s.IsWord() {
			return "'" + w.wordName(s) + "'"
		}
		return w.Categories[s]
	})
	return text.Visible(text.Shorten(strings.Join(names, " "), longest))
}

// substitute replaces a first symbol by each of its rules, for as long as it is one of those done.
func (w *Rewriter) substitute(rules []Rule, rulesOf [][]Rule, done func(Symbol) bool) (result []Rule) {
	stack := slices.Clone(rules)
	for slices.Reverse(stack); len(stack) > 0 && w.Err == nil; {
		r := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; len(r.RHS) == 0 || !done(r.RHS[0]) {
			result = append(result, r)
			continue
		}
		for _, first := range slices.Backward(rulesOf[r.RHS[0]]) {
			if w.spend(len(first.RHS) + len(r.RHS)) {
				stack = append(stack, Rule{Category: r.Category, RHS: slices.Concat(first.RHS, r.RHS[1:]), Weight: r.Weight * first.Weight, Line: r.Line})
			}
		}
	}
	return result
}

func (w *Rewriter) turnRound(rules []Rule) (own, primed []Rule) {
	recurses := func(r Rule) bool { return len(r.RHS) > 0 && r.RHS[0] == r.Category }
	if !slices.ContainsFunc(rules, recurses) {
		return rules, nil
	}
	tail := w.primed(rules[0].Category)
	for _, r := range rules {
		if r.RHS = append(slices.Clip(r.RHS), tail); !recurses(r) {
			own = append(own, r)
		} else if len(r.RHS) > 2 {
			r.Category, r.RHS = tail, r.RHS[1:]
			primed = append(primed, r)
		}
	}
	return own, append(primed, Rule{Category: tail, Weight: 1, Line: rules[0].Line})
}

// LeftFactor leaves no two rules of a category that begin with the same symbol.
func (w *Rewriter) LeftFactor() {
	w.stage("Factor out what rules begin with", "Rules that begin alike become one, which ends in a new category for their different rests. The choice is put off until the words can make it.", func() {
		stack := w.rulesOf()
		for slices.Reverse(stack); len(stack) > 0 && w.Err == nil; {
			rules, alike := stack[len(stack)-1], map[Symbol][]Rule{}
			stack = stack[:len(stack)-1]
			for _, r := range rules {
				if len(r.RHS) > 0 {
					alike[r.RHS[0]] = append(alike[r.RHS[0]], r)
				}
			}
			for _, r := range rules {
				if len(r.RHS) == 0 || len(alike[r.RHS[0]]) == 1 {
					w.add(r)
				} else if rests := alike[r.RHS[0]]; rests != nil {
					alike[r.RHS[0]], stack = nil, append(stack, w.factor(rests))
				}
			}
		}
	})
}

// factor adds the rule for what some rules share, and returns their rests.
func (w *Rewriter) factor(rules []Rule) []Rule {
	first, shared := rules[0], 1
	for shared < len(first.RHS) && !slices.ContainsFunc(rules, func(r Rule) bool { return len(r.RHS) <= shared || r.RHS[shared] != first.RHS[shared] }) {
		shared++
	}
	rest := w.primed(first.Category)
	w.add(Rule{Category: first.Category, RHS: append(slices.Clone(first.RHS[:shared]), rest), Weight: 1, Line: first.Line})
	for i := range rules {
		rules[i].Category, rules[i].RHS = rest, rules[i].RHS[shared:]
	}
	return rules
}
