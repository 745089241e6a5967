package feature

// Why two structures do not unify: the feature, its two values, and the words that each came from.

import (
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

// Derivation is an item of some parser's chart, and how it was made.
type Derivation struct {
	State    State
	From, To int
	// Ambiguous says that the same words are also a phrase of this category with other features.
	Ambiguous bool
	// Premises returns the item with its dot one symbol back, and the phrase that moved the
	// dot, which is nil for a word. It is not called if the dot is at the front.
	Premises func() (before, daughter *Derivation)
}

// Gap is the Feature of a Conflict over a slash.
const Gap = "the gap"

// Conflict is what package trace exports by that name.
type Conflict struct {
	Feature       string
	Values, Words [2]string
}

// Conflict tells why a waiting item does not take a result, which the item found has made.
func (u *Unifier) Conflict(waiter, found *Derivation, result Result, words []string) Conflict {
	path, wanted, given := u.clash(waiter.State, result)
	_, dot := u.Place(waiter.State)
	return Conflict{
		Feature: u.pathName(path),
		Values:  [2]string{wanted, given},
		Words:   [2]string{u.source(waiter, dot+1, path, words), u.source(found, 0, path, words)},
	}
}

// source follows a value of one of an item's parts down to the phrase whose own rule has it, and
// returns its words. It returns none for a value that the item's own rule asks a daughter for.
func (u *Unifier) source(item *Derivation, part int, path featurePath, words []string) string {
	const mostWords, mostCharacters = 12, 40
	phrase := item
	for u.states[item.State].dot > 0 {
		before, daughter := item.Premises()
		givenByDaughter := daughter != nil && !u.has(before.State, part, path) && u.has(item.State, part, path)
		if !givenByDaughter {
			item = before
			continue
		}
		if part == 0 && daughter.Ambiguous { // Those words alone did not settle the value.
			break
		}
		inner, known := u.route(before.State, part, path)
		item, phrase = daughter, daughter
		part, path = 0, inner
		if !known {
			break
		}
	}
	if part > 0 {
		return ""
	}
	end := min(phrase.To, phrase.From+mostWords)
	return text.Shorten(strings.Join(words[phrase.From:end], " "), mostCharacters)
}

// Distance tells how near a result comes to what a state asks for next, by the values in which they differ.
func (u *Unifier) Distance(s State, found Result) int {
	const deepest = 3
	wanted := u.part(s, u.states[s].dot+1)
	return max(1, u.differences(wanted, u.thawOne(u.results[found].code, nil), deepest))
}

// differences counts the atoms that two nodes have differently, down to some depth.
func (h *heap) differences(a, b Node, depth int) (count int) {
	h.work++
	if h.nodes[a].kind == atom && h.nodes[b].kind == atom && h.nodes[a].name != h.nodes[b].name {
		return 1
	}
	if depth == 0 || h.nodes[a].kind != structure {
		return 0
	}
	for _, arc := range h.arcsOf(a) {
		if other := h.child(b, arc.feature); other != none {
			count += h.differences(h.find(arc.Node), other, depth-1)
		}
	}
	return count
}

// featurePath is some features, from the outermost in.
type featurePath []int32

// clash tells where a state's next daughter and a result fail to unify, and with which two values.
func (u *Unifier) clash(s State, found Result) (path featurePath, wanted, given string) {
	u.unify(u.part(s, u.states[s].dot+1), u.thawOne(u.results[found].code, nil))
	path = slices.Clone(u.path)
	slices.Reverse(path)
	spell := func(n Node) string {
		if len(path) > 0 && path[len(path)-1] == slashFeature && u.nodes[n].kind == atom {
			return "none"
		}
		return u.brief(n)
	}
	return path, spell(u.clashed[0]), spell(u.clashed[1])
}

// pathName writes a path as people say it.
func (g *Grammar) pathName(path featurePath) string {
	var names []string
	for _, feature := range path {
		switch name := g.names[feature][1:]; {
		case feature == slashFeature:
			names = append(names, Gap)
		case isNumber(name):
			names = append(names, "argument "+name)
		case feature != typeFeature || len(path) == 1:
			names = append(names, name)
		}
	}
	return strings.Join(names, " ")
}

// has reports whether one of a state's parts has a value at a path: the mother is 0, and the daughters count from 1.
func (u *Unifier) has(s State, part int, path featurePath) bool {
	n := u.part(s, int32(part))
	for _, feature := range path {
		n = u.child(n, feature)
	}
	return n != none && u.nodes[n].kind != variable
}

// route returns the path by which a state's next daughter would give a value to a path of some part.
func (u *Unifier) route(s State, part int, path featurePath) (featurePath, bool) {
	daughter := u.part(s, u.states[s].dot+1)
	routes := map[Node]featurePath{daughter: {}}
	for queue := []Node{daughter}; len(queue) > 0; queue = queue[1:] {
		for _, a := range u.arcsOf(queue[0]) {
			if n := u.find(a.Node); routes[n] == nil && u.nodes[queue[0]].kind == structure {
				routes[n], queue = append(slices.Clip(routes[queue[0]]), a.feature), append(queue, n)
			}
		}
	}
	n := u.thawOne(u.rule(s).parts[part], u.values)
	for i := 0; n != none; i++ {
		if route, shared := routes[u.find(n)]; shared {
			return slices.Concat(route, path[i:]), true
		} else if i == len(path) {
			break
		}
		n = u.child(n, path[i])
	}
	return nil, false
}
