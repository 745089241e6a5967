package unifying

// Which clash is to blame for a rejection. A large grammar has thousands at every word, and nearly all are
// between readings that nobody meant. The one that is named stopped an attempt that got as far as any, in a
// rule that could have been part of a sentence. Of those it is the nearest miss, and then the longest.

import (
	"cmp"
	"slices"

	"chartwalk/internal/base/feature"
)

// Clash is what package cpsparse exports by that name.
type Clash struct {
	feature.Conflict
	Rule int
}

// refusal is a phrase that a rule does not take.
type refusal struct {
	active
	waiter   int32 // its item, or none if the phrase would have been its first daughter
	result   feature.Result
	refused  *feature.Derivation
	distance int
}

// reading is a phrase, and how it was made.
type reading struct {
	phrase
	derivation *feature.Derivation
}

// clashAtWord returns the clash that keeps the word after a position from fitting, or nil.
func (s *search) clashAtWord(position int) *Clash {
	var readings []reading
	visited := map[phrase]bool{}
	for queue := s.readers(position); len(queue) > 0 && s.Err == nil; queue = queue[1:] {
		a := queue[0]
		if p := s.suppose(a); !visited[p] {
			visited[p] = true
			readings = append(readings, reading{p, s.attemptDerivation(a, position+1)})
			queue = append(queue, s.mothers(a)...)
		}
	}
	if c := s.blame(s.refusalsByItems(readings)); c != nil {
		return c
	}
	return s.blame(s.refusalsByRules(readings))
}

// clashAtEnd returns the clash that keeps the words from being a sentence as they stand, or nil.
// Any unfinished sentence has clashes, so it names only one between two words that keeps a rule from finishing,
// where the earlier has no other reading; or else one with the features that the grammar's start asks for.
func (s *search) clashAtEnd() *Clash {
	var readings []reading
	for i, f := range s.found {
		if int(f.to) == len(s.words) {
			readings = append(readings, reading{phrase{f.category, f.result, f.from}, s.foundDerivation(int32(i))})
		}
	}
	lastDaughters := slices.DeleteFunc(s.refusalsByItems(readings), func(r refusal) bool {
		_, needsMore := s.next(s.Skip(r.state))
		return needsMore || s.hasAmbiguousDaughter(r.waiter)
	})
	if c := s.blame(lastDaughters); c != nil && c.wordsNamed() == len(c.Words) {
		return c
	}
	var refusals []refusal
	for _, r := range readings {
		refusals = s.appendRefusalAsSentence(refusals, r)
	}
	// A sentence that stops early can also be read as one with a gap, but that is not what went wrong.
	if c := s.blame(refusals); c != nil && c.Feature != feature.Gap {
		return c
	}
	return nil
}

// refusalsByItems tries some phrases on the items that wait for them.
func (s *search) refusalsByItems(readings []reading) (refusals []refusal) {
	for _, r := range readings {
		for _, waiter := range s.entry(r.category, r.from).waiting {
			refusals = s.appendRefusal(refusals, r, active{s.items[waiter].state, s.items[waiter].from}, waiter)
		}
	}
	return refusals
}

// refusalsByRules tries some phrases as the first daughters of rules, and as whole sentences.
func (s *search) refusalsByRules(readings []reading) (refusals []refusal) {
	for _, r := range slices.Backward(readings) { // The last are those that the word got furthest up to.
		refusals = s.appendRefusalAsSentence(refusals, r)
		for _, rule := range s.corners.Starting(r.category) {
			if s.isWanted(rule, r.from) {
				refusals = s.appendRefusal(refusals, r, active{s.Begin(rule), r.from}, none)
			}
		}
	}
	return refusals
}

// appendRefusalAsSentence tries a phrase on the features that the grammar's start asks for.
func (s *search) appendRefusalAsSentence(refusals []refusal, r reading) []refusal {
	if !s.isRoot(r.phrase) {
		return refusals
	}
	return s.appendRefusal(refusals, r, active{s.Begin(feature.Whole), 0}, none)
}

func (s *search) appendRefusal(refusals []refusal, r reading, taker active, waiter int32) []refusal {
	if _, taken := s.unify(taker.state, r.result); taken || s.Err != nil {
		return refusals
	}
	s.Spend(costOfItem)
	return append(refusals, refusal{taker, waiter, r.result, r.derivation, s.Distance(taker.state, r.result)})
}

// blame picks the nearest miss. Among equals it prefers values that came from words, and then the longest attempt.
func (s *search) blame(refusals []refusal) (worst *Clash) {
	const mostWeighed = 100
	slices.SortStableFunc(refusals, func(a, b refusal) int { return cmp.Or(a.distance-b.distance, int(a.from-b.from)) })
	weighed, nearest := 0, 0
	for _, r := range refusals {
		if s.Err != nil || weighed == mostWeighed || worst != nil && r.distance > nearest {
			break
		}
		rule, _ := s.Place(r.state)
		if rule != feature.Whole && !s.isViable(r.state, r.from) {
			continue
		}
		weighed++
		c := &Clash{s.Conflict(s.itemDerivation(r.waiter, r.state, r.from), r.refused, r.result, s.words), rule}
		s.pay()
		if worst == nil || c.wordsNamed() > worst.wordsNamed() {
			worst, nearest = c, r.distance
		}
	}
	return worst
}

// wordsNamed counts the values that came from words.
func (c *Clash) wordsNamed() (count int) {
	for _, words := range c.Words {
		if words != "" {
			count++
		}
	}
	return count
}
