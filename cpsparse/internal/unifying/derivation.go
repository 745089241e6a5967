package unifying

// How items and attempts were made, so that a value can be traced to its words.

import (
	"slices"

	"chartwalk/internal/base/feature"
)

// oldest returns the first link of a list to have been made, which cannot lead round a cycle.
func (s *search) oldest(latest int32) link {
	for s.links[latest].next != none {
		latest = s.links[latest].next
		s.Spend(1)
	}
	return s.links[latest]
}

// itemDerivation tells how an item was made. If there is none, it is a state's rule with its dot at the front.
func (s *search) itemDerivation(i int32, state feature.State, from int32) *feature.Derivation {
	if i == none {
		rule, _ := s.Place(state)
		return &feature.Derivation{State: s.Begin(rule), From: int(from), To: int(from)}
	}
	item := s.items[i]
	d := &feature.Derivation{State: item.state, From: int(item.from), To: int(item.to)}
	d.Premises = func() (before, daughter *feature.Derivation) {
		way := s.oldest(item.ways)
		if way.daughter != none {
			daughter = s.foundDerivation(way.daughter)
			daughter.Ambiguous = s.isAmbiguous(way.daughter)
		}
		return s.itemDerivation(way.before, item.state, item.from), daughter
	}
	return d
}

func (s *search) foundDerivation(i int32) *feature.Derivation {
	complete := s.oldest(s.found[i].ways).before
	return s.itemDerivation(complete, s.items[complete].state, s.items[complete].from)
}

// isAmbiguous reports whether something else of the same category has been found over the same words.
func (s *search) isAmbiguous(i int32) bool {
	f := s.found[i]
	others := s.entry(f.category, f.from).found
	s.Spend(len(others))
	return slices.ContainsFunc(others, func(other int32) bool { return other != i && s.found[other].to == f.to })
}

func (s *search) hasAmbiguousDaughter(item int32) bool {
	for item != none {
		way := s.oldest(s.items[item].ways)
		if way.daughter != none && s.isAmbiguous(way.daughter) {
			return true
		}
		item = way.before
	}
	return false
}

// attemptDerivation tells how an attempt that has read up to a position was made.
func (s *search) attemptDerivation(a *attempt, to int) *feature.Derivation {
	d := &feature.Derivation{State: a.state, From: int(a.from), To: to}
	d.Premises = func() (before, daughter *feature.Derivation) {
		if a.inner != nil {
			daughter = s.attemptDerivation(a.inner, to)
		}
		return s.itemDerivation(a.before, a.state, a.from), daughter
	}
	return d
}
