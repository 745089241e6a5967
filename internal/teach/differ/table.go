package differ

// This file works out the set of a grammar's sentences of each length, without regard to features. It is CKY with
// sets of phrases in the cells: those of n words are made by joining shorter ones, at every split.
//
// The rules are first cut into joints of two parts. S → A B C | A D says that S is A and then the tail "B C | D",
// that this tail is B and then the tail "C" or else is D and then the empty tail, and so on. If one part of a joint
// can be empty, the whole includes the other's phrases of the same length, and such inclusions may form a cycle.
//
// A part is worked out no further than the sentences need. If every sentence has at least five words around
// it, then sentences of eight words need its phrases of up to three.

import (
	"slices"

	"chartwalk/grammars"
	"chartwalk/internal/base/graph"
	"chartwalk/internal/index/length"
)

// costOfPart is the steps that a part counts for at each length, beside one step for each split that is tried.
const costOfPart = 2

// part is a category, a word, or the tail of some rules.
type part struct {
	joints   []joint
	nullable bool
	around   int   // the fewest words that a sentence has around it
	phrases  []set // by length, as far as they are known
	longest  int   // the greatest length so far at which it has a phrase
}

// joint is one way to make a part: a symbol and then a tail. Both are indexes into the table's parts.
type joint struct{ first, tail int32 }

// at returns the part's phrases of one length.
func (p *part) at(words int) set {
	if words >= len(p.phrases) {
		return noPhrases
	}
	return p.phrases[words]
}

// table holds the phrases of all the parts of one grammar.
type table struct {
	sets     *store
	parts    []part      // the categories, by their symbols; then the words; then the tails
	start    int32       // the start category's part
	includes graph.Graph // by part, those whose phrases it takes over as they are
	groups   [][]int32   // the parts that include one another, each group after all that it needs
	scratch  []set       // room for the sets of one union

	longest    int // the greatest length of any part's phrase so far
	mostAround int // the greatest around of any part
}

// newTable returns a grammar's table, with no phrases but those of its words.
func newTable(s *side, letters [][]letter, sets *store) *table {
	g := s.grammar
	t := &table{sets: sets, start: int32(g.Start()), longest: 1}
	for category := range grammars.Symbol(len(g.Categories())) {
		t.parts = append(t.parts, part{nullable: g.Nullable(category), around: s.around[category]})
	}
	for _, matching := range letters {
		t.parts = append(t.parts, part{phrases: []set{noPhrases, sets.oneOf(matching)}, longest: 1})
	}

	// A rule with a word that has no letter is left out. Another rule has, in that place, the word that stands for it.
	hasNoLetter := func(symbol grammars.Symbol) bool { return symbol.IsWord() && len(letters[^symbol]) == 0 }
	tails := map[[2]int32]int32{}
	for _, i := range s.useful {
		if rule := g.Rules()[i]; !slices.ContainsFunc(rule.RHS, hasNoLetter) {
			t.addRule(s, rule, tails)
		}
	}
	t.findGroups(len(g.Categories()), len(g.Words()))
	return t
}

// addRule cuts a rule into joints. Rules that begin alike share them: tails maps a whole and a first part to the tail.
func (t *table) addRule(s *side, rule grammars.Rule, tails map[[2]int32]int32) {
	lastSolid := -1 // the place of the last symbol that cannot be empty
	for i, symbol := range rule.RHS {
		if !s.grammar.Nullable(symbol) {
			lastSolid = i
		}
	}
	whole := int32(rule.Category)
	for i, symbol := range rule.RHS {
		first := int32(symbol)
		if symbol.IsWord() {
			first = int32(len(s.grammar.Categories())) + int32(^symbol)
		}
		tail, known := tails[[2]int32{whole, first}]
		if !known {
			tail = int32(len(t.parts))
			tails[[2]int32{whole, first}] = tail
			around := min(t.parts[whole].around+s.lengths.Of(symbol), length.TooLong)
			t.parts = append(t.parts, part{around: around})
			t.parts[whole].joints = append(t.parts[whole].joints, joint{first: first, tail: tail})
		}
		if i >= lastSolid {
			t.parts[tail].nullable = true
		}
		whole = tail
	}
}

// findGroups settles the order in which the parts are worked out. For one length of sentence, a part with
// more words around it has shorter phrases to make, and so goes first. Otherwise it follows those that it includes.
func (t *table) findGroups(categories, words int) {
	t.includes = make(graph.Graph, len(t.parts))
	for whole, p := range t.parts {
		for _, j := range p.joints {
			if t.parts[j.tail].nullable {
				t.includes.Add(whole, int(j.first))
			}
			if t.parts[j.first].nullable {
				t.includes.Add(whole, int(j.tail))
			}
		}
	}
	for group := range graph.AllComponents(len(t.parts), func(p int32) []int32 { return t.includes[p] }) {
		member := int(group[0]) // All the members have the same words around them.
		isWord := categories <= member && member < categories+words
		if around := t.parts[member].around; !isWord && around != length.Never {
			t.groups = append(t.groups, slices.Clone(group))
			t.mostAround = max(t.mostAround, around)
		}
	}
	slices.SortStableFunc(t.groups, func(a, b []int32) int { return t.parts[b[0]].around - t.parts[a[0]].around })
}

// sentences returns the sentences of n words. It must be called for 0, 1, 2 and so on, in turn.
func (t *table) sentences(n int) set {
	if n > 0 { // The empty sentence is compared however small the budget is.
		t.sets.spend(len(t.groups))
	}
	for _, group := range t.groups {
		words := n - t.parts[group[0]].around
		if words < 0 {
			continue
		}
		phrases := t.phrasesOf(group, words)
		for _, member := range group {
			p := &t.parts[member]
			p.phrases = append(p.phrases, phrases)
			if phrases != noPhrases {
				p.longest = words
				t.longest = max(t.longest, words)
			}
		}
	}
	return t.parts[t.start].at(n)
}

// phrasesOf works out the phrases of one length that the members of a group have. They all have the same.
func (t *table) phrasesOf(group []int32, words int) set {
	if words == 0 {
		if t.parts[group[0]].nullable {
			return emptyPhrase
		}
		return noPhrases
	}
	t.scratch = t.scratch[:0]
	for _, member := range group {
		joints := t.parts[member].joints
		t.sets.spend(costOfPart + len(joints))
		for _, included := range t.includes[member] {
			t.collect(t.parts[included].at(words)) // One of this group has none of this length yet, and adds none.
		}
		for _, j := range joints {
			t.collectSplits(&t.parts[j.first], &t.parts[j.tail], words)
		}
	}
	return t.sets.unionOfAll(t.scratch)
}

// collectSplits collects the phrases of one length in which two parts have at least one word each.
func (t *table) collectSplits(first, tail *part, words int) {
	from, to := max(1, words-tail.longest), min(words-1, first.longest)
	for split := from; split <= to && t.sets.err == nil; split++ {
		t.sets.spend(1)
		t.collect(t.sets.concatenate(first.at(split), tail.at(words-split)))
	}
}

// collect adds a set to those of the union under way.
func (t *table) collect(phrases set) {
	if phrases != noPhrases {
		t.scratch = append(t.scratch, phrases)
	}
}

// hasEnded reports whether the table, once it has the sentences of n words, has all that there are. A phrase
// longer than any so far would be two of them joined, so it is enough to have looked twice as far in every part.
func (t *table) hasEnded(n int) bool { return n-t.mostAround >= 2*t.longest }

// longestSentence returns the length of the longest sentence so far, or 0 if there is none.
func (t *table) longestSentence() int { return t.parts[t.start].longest }
