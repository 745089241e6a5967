// Package lattice lets a grammar choose where typed tokens split into words. It is
// Earley's recognizer over all the splits at once, keeping the two best for each item.
package lattice

import (
	"slices"
)

// Cut is a word that stands from one byte of a token to another.
type Cut struct {
	From, To int
	Word     string
}

// Token is some typed text between spaces.
type Token struct {
	Words []string // its likeliest split
	Cuts  []Cut    // the pieces of all its splits, from left to right; nil if it has just the one
}

// Fewest returns the split with the fewest words, and of those the one whose early words are longest.
func Fewest(cuts []Cut) (words []string) {
	type step struct {
		Cut
		count int
	}
	best := map[int]step{}
	for _, cut := range slices.Backward(cuts) {
		next := step{cut, best[cut.To].count + 1}
		if known, ok := best[cut.From]; !ok || next.count < known.count || next.count == known.count && cut.To >= known.To {
			best[cut.From] = next
		}
	}
	for s, ok := best[0]; ok; s, ok = best[s.To] {
		words = append(words, s.Word)
	}
	return words
}

// Rule has categories from 0 up, and words below 0.
type Rule struct {
	Category int32
	RHS      []int32
}

// Grammar is what the splits must satisfy.
type Grammar struct {
	Rules   []Rule
	RulesOf [][]int
	Start   int32
	Matches func(word int32, piece string) bool
}

// edge is a word between two nodes of the lattice.
type edge struct {
	to, token int
	word      string
	path      *path
}

// path is a sequence of edges, as a rope.
type path struct {
	cost        int    // how many of them are not in their token's likeliest split
	id          uint64 // the sum of theirs
	edge        *edge
	left, right *path
}

type item struct{ rule, dot, from int }

type column struct {
	edges   []*edge
	best    map[item][]*path
	agenda  []item
	waiting map[int32][]item
	empty   map[int32]bool // the categories that have matched no words here
}

// maxWork is about a tenth of a second.
const maxWork = 1_000_000

type parser struct {
	Grammar
	columns []column
	work    int
}

// Parse returns up to two splits that parse, the likeliest first, each as the words
// of every token. It returns none if the search would take long.
func Parse(g Grammar, tokens []Token) (splits [][][]string) {
	p := &parser{Grammar: g, columns: lay(tokens)}
	p.predict(0, g.Start)
	for at := range p.columns {
		for c := &p.columns[at]; len(c.agenda) > 0; {
			next := c.agenda[0]
			if c.agenda = c.agenda[1:]; p.work > maxWork {
				return nil
			}
			p.process(at, next)
		}
	}
	var whole []*path
	for _, rule := range g.RulesOf[g.Start] {
		for _, found := range p.columns[len(p.columns)-1].best[item{rule, len(g.Rules[rule].RHS), 0}] {
			whole, _ = keep(whole, found)
		}
	}
	for _, found := range whole {
		split := make([][]string, len(tokens))
		for stack := []*path{found}; len(stack) > 0; {
			top := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; top.edge != nil {
				split[top.edge.token] = append(split[top.edge.token], top.edge.word)
			} else if top.left != nil {
				stack = append(stack, top.right, top.left)
			}
		}
		splits = append(splits, split)
	}
	return splits
}

// lay gives each byte of the tokens a node.
func lay(tokens []Token) []column {
	columns, id := make([]column, 1), uint64(0)
	for i, token := range tokens {
		cuts, first, next, at := token.Cuts, len(columns)-1, 0, 0
		for j := 0; token.Cuts == nil && j < len(token.Words); j++ {
			cuts = append(cuts, Cut{j, j + 1, token.Words[j]})
		}
		for _, cut := range cuts {
			id = id*6364136223846793005 + 1442695040888963407
			e := &edge{to: first + cut.To, token: i, word: cut.Word}
			if e.path = (&path{cost: 1, id: id, edge: e}); cut.From == at && next < len(token.Words) && cut.Word == token.Words[next] {
				e.path.cost, next, at = 0, next+1, cut.To
			}
			columns = append(columns, make([]column, max(0, e.to+1-len(columns)))...)
			columns[first+cut.From].edges = append(columns[first+cut.From].edges, e)
		}
	}
	return columns
}

// keep adds a path to the best two, and reports whether it is among them.
func keep(best []*path, p *path) ([]*path, bool) {
	if slices.ContainsFunc(best, func(q *path) bool { return q.id == p.id }) || len(best) == 2 && best[1].cost <= p.cost {
		return best, false
	}
	if len(best) == 0 {
		return []*path{p}, true
	} else if p.cost < best[0].cost {
		return []*path{p, best[0]}, true
	}
	return []*path{best[0], p}, true
}

var nothing = []*path{{}}

func (p *parser) add(at int, it item, lefts, rights []*path) {
	c := &p.columns[at]
	if c.best == nil {
		c.best, c.waiting, c.empty = map[item][]*path{}, map[int32][]item{}, map[int32]bool{}
	}
	best, improved := c.best[it], false
	if rule := p.Rules[it.rule]; best == nil && it.dot < len(rule.RHS) {
		c.waiting[rule.RHS[it.dot]] = append(c.waiting[rule.RHS[it.dot]], it)
	} else if it.dot == len(rule.RHS) && it.from == at {
		c.empty[rule.Category] = true
	}
	for _, left := range lefts {
		for _, right := range rights {
			joined, kept := &path{cost: left.cost + right.cost, id: left.id + right.id, left: left, right: right}, false
			if left.id == 0 {
				joined = right
			} else if right.id == 0 {
				joined = left
			}
			best, kept = keep(best, joined)
			improved = improved || kept
		}
	}
	if p.work++; improved {
		c.best[it], c.agenda = best, append(c.agenda, it)
	}
}

func (p *parser) predict(at int, category int32) {
	if rules := p.RulesOf[category]; len(rules) > 0 && p.columns[at].best[item{rules[0], 0, at}] == nil {
		for _, rule := range rules {
			p.add(at, item{rule, 0, at}, nothing, nothing)
		}
	}
}

func (p *parser) process(at int, it item) {
	c, rule, moved := &p.columns[at], p.Rules[it.rule], item{it.rule, it.dot + 1, it.from}
	switch {
	case it.dot == len(rule.RHS):
		origin := &p.columns[it.from]
		for _, waiter := range origin.waiting[rule.Category] {
			p.add(at, item{waiter.rule, waiter.dot + 1, waiter.from}, origin.best[waiter], c.best[it])
		}
	case rule.RHS[it.dot] < 0:
		for _, e := range c.edges {
			if p.Matches(rule.RHS[it.dot], e.word) {
				p.add(e.to, moved, c.best[it], []*path{e.path})
			}
		}
	default:
		if p.predict(at, rule.RHS[it.dot]); c.empty[rule.RHS[it.dot]] {
			p.add(at, moved, c.best[it], nothing)
		}
	}
}
