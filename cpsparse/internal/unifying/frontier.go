package unifying

// How far some words get, and what could come next from there.

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"chartwalk/cpsparse/internal/probe"
	"chartwalk/grammars"
	"chartwalk/internal/base/feature"
)

// Frontier is what package cpsparse exports by that name.
type Frontier struct {
	Read            int
	CanEnd, Cut     bool
	Wants, Underway []Want
	Clash           *Clash
}

// Want is a rule that needs the symbol at its Dot next.
type Want struct {
	Rule, Dot int
}

// Frontier parses the words at most twice, however many words it tries after them. It stops
// trying once enough of them fit. If the probe has an error, the result holds only if it has some Wants.
func (p *Parser) Frontier(pr *probe.Probe, words []string, enough int) (f Frontier) {
	w := p.take()
	defer p.give(w)
	defer pr.Settle()

	s := newSearch(p.newRun(w, pr, words))
	f.Read = s.longestBeginning()
	if f.Read < len(words) {
		f.Clash = s.clashAtWord(f.Read)
		// The run has dropped every item there that could not take the wrong word.
		s = newSearch(p.newRun(w, pr, words[:f.Read]))
	}
	if pr.Err != nil {
		return Frontier{}
	}
	f.CanEnd = s.roots() != nil
	if f.Read == len(words) && !f.CanEnd {
		f.Clash = s.clashAtEnd()
	}
	f.Wants, f.Underway, f.Cut = s.wants(enough)
	return f
}

// longestBeginning returns how many of the words a sentence can begin with.
func (s *search) longestBeginning() int {
	misfits := func(position int) bool { return !s.anyViable(s.readers(position)...) }
	last := len(s.words) - 1
	if last < 0 || !misfits(last) {
		return len(s.words)
	}
	return sort.Search(last, misfits)
}

// active is a state at the last position, and where its rule began.
type active struct {
	state feature.State
	from  int32
}

// actives returns all that needs more at the last position, the rules that begin with a word included.
func (s *search) actives() map[Want][]active {
	actives := map[Want][]active{}
	add := func(state feature.State, from int32) {
		rule, dot := s.Place(state)
		actives[Want{rule, dot}] = append(actives[Want{rule, dot}], active{state, from})
		s.Spend(costOfLink)
		s.pay()
	}
	first, end := s.column(len(s.words))
	for _, item := range s.items[first:end] {
		if _, needsMore := s.next(item.state); needsMore {
			add(item.state, item.from)
		}
	}
	for i := 0; i < len(s.rules) && s.Err == nil; i++ {
		if rhs := s.rules[i].RHS; len(rhs) > 0 && rhs[0].IsWord() && s.isWanted(i, s.position) {
			add(s.Begin(i), s.position)
		}
	}
	return actives
}

// wants returns the viable rules that need a word next, and those that have matched something.
func (s *search) wants(enough int) (wants, underway []Want, cut bool) {
	actives := s.actives()
	inOrder := func(a, b Want) int { return cmp.Or(a.Rule-b.Rule, a.Dot-b.Dot) }
	fitting := map[grammars.Symbol]bool{}
	for _, want := range slices.SortedFunc(maps.Keys(actives), inOrder) {
		next := s.rules[want.Rule].RHS[want.Dot]
		listed := next.IsWord()
		if listed && !fitting[next] && len(fitting) >= enough {
			listed, cut = false, true
		}
		if !listed && want.Dot == 0 {
			continue
		}
		if !slices.ContainsFunc(actives[want], func(a active) bool { return s.isViable(a.state, a.from) }) {
			continue
		}
		if listed {
			fitting[next] = true
			wants = append(wants, want)
		}
		if want.Dot > 0 {
			underway = append(underway, want)
		}
	}
	return wants, underway, cut
}
