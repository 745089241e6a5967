package unifying

// Can some words begin a sentence? Take the phrase that the last word is in, suppose that the rest of
// its rule will come, and hand it to the items that wait for it. Suppose the same of those, and so on up.
// If that reaches the start category, they can. The search only reads the table.
//
// Left recursion makes a cycle here, since VP → VP • PP is supposed complete with no more words. A
// structure could grow at each turn, so from the second turn on it is only roughly sketched. The search
// may thus allow a word that no sentence has there, but it never refuses one that some sentence has.

import (
	"slices"
	"sort"

	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
)

const costOfAttempt = 12

// attempt is a rule that is under way, and is supposed to get finished.
type attempt struct {
	state  feature.State
	from   int32
	before int32    // the item that it was before its dot last moved, or none
	inner  *attempt // that moved the dot; nil for a word
	result feature.Result
}

// phrase is all that an attempt's mothers can tell of it.
type phrase struct {
	category grammars.Symbol
	result   feature.Result
	from     int32
}

// search is a finished run, and what is known so far of the attempts in it.
type search struct {
	*run
	viable map[phrase]bool
}

func newSearch(r *run) *search {
	r.open = true
	r.recognize()
	return &search{run: r, viable: map[phrase]bool{}}
}

// column returns the range of the items that end at a position.
func (s *search) column(position int) (first, end int32) {
	firstAt := func(position int) int32 {
		return int32(sort.Search(len(s.items), func(i int) bool { return int(s.items[i].to) >= position }))
	}
	return firstAt(position), firstAt(position + 1)
}

// next returns the symbol after a state's dot.
func (s *search) next(state feature.State) (symbol grammars.Symbol, ok bool) {
	rule, dot := s.Place(state)
	if rhs := s.rules[rule].RHS; dot < len(rhs) {
		return rhs[dot], true
	}
	return 0, false
}

func (s *search) categoryOf(state feature.State) grammars.Symbol {
	rule, _ := s.Place(state)
	return s.rules[rule].Category
}

// isWanted reports whether a rule's category may begin at a position, features aside.
func (s *search) isWanted(rule int, position int32) bool {
	return s.wanted[position].Has(int(s.rules[rule].Category))
}

// readers returns the attempts that read the word after a position.
func (s *search) readers(position int) (attempts []*attempt) {
	if position > int(s.position) { // The run did not get there.
		return nil
	}
	word := s.words[position]
	symbols := s.grammar.Matching(word)
	first, end := s.column(position)
	for i := first; i < end; i++ {
		if next, ok := s.next(s.items[i].state); ok && slices.Contains(symbols, next) {
			attempts = append(attempts, &attempt{state: s.Skip(s.items[i].state), from: s.items[i].from, before: i})
		}
	}
	for _, rule := range s.corners.StartingWith(s.grammar, word) {
		if s.isWanted(rule, int32(position)) {
			attempts = append(attempts, &attempt{state: s.Skip(s.Begin(rule)), from: int32(position), before: none})
		}
	}
	s.Spend(int(end - first))
	return attempts
}

// suppose works out the phrase that an attempt would be.
func (s *search) suppose(a *attempt) phrase {
	category := s.categoryOf(a.state)
	recursive := false
	for inner := a.inner; inner != nil && inner.from == a.from && !recursive; inner = inner.inner {
		recursive = s.categoryOf(inner.state) == category
		s.Spend(1)
	}
	a.result = s.Sketch(a.state, recursive)
	s.Spend(costOfAttempt)
	s.pay()
	return s.phraseOf(a)
}

func (s *search) phraseOf(a *attempt) phrase { return phrase{s.categoryOf(a.state), a.result, a.from} }

// mothers returns the attempts that take an attempt as their next daughter. Those that reach further back come last.
func (s *search) mothers(a *attempt) (mothers []*attempt) {
	category := s.categoryOf(a.state)
	starts := s.startsOf(category, a.result)
	for i := range starts {
		if start := &starts[i]; s.isWanted(int(start.rule), a.from) && s.begins(start, a.result) {
			mothers = append(mothers, &attempt{state: start.state, from: a.from, before: none, inner: a})
		}
	}
	for _, waiter := range s.entry(category, a.from).waiting {
		if state, ok := s.unify(s.items[waiter].state, a.result); ok {
			mothers = append(mothers, &attempt{state: state, from: s.items[waiter].from, before: waiter, inner: a})
		}
	}
	s.Spend(len(starts)/2 + costOfLink*len(mothers))
	return mothers
}

func (s *search) isRoot(p phrase) bool { return p.category == s.grammar.Start() && p.from == 0 }

// anyViable reports whether one of some attempts leads up to a whole sentence.
func (s *search) anyViable(attempts ...*attempt) bool {
	visited := map[phrase]bool{}
	for stack := attempts; len(stack) > 0 && s.Err == nil; {
		a := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		p := s.suppose(a)
		viable, known := s.viable[p]
		if viable || s.isRoot(p) && s.isSentence(p.result) {
			for ; a != nil; a = a.inner {
				s.viable[s.phraseOf(a)] = true
			}
			return true
		}
		if !known && !visited[p] {
			visited[p] = true
			stack = append(stack, s.mothers(a)...)
		}
	}
	for p := range visited {
		s.viable[p] = false
	}
	return false
}

// isViable reports whether a rule that has begun at a position can be part of a sentence.
func (s *search) isViable(state feature.State, from int32) bool {
	return s.anyViable(&attempt{state: state, from: from, before: none})
}
