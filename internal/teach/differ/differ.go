// Package differ looks for a shortest sentence that one of two grammars accepts and the other does not.
//
// Whether there is one cannot be decided, so the search goes through the lengths 0, 1, 2 and so on while its budget
// lasts. For each it works out the set of each grammar's sentences (table.go), in a form in which even a huge set
// is small and two are compared at once (sets.go). Words that the grammars treat alike count as one (alphabet.go).
// The sets ignore features, so if a grammar has any, the sentences in them are parsed one by one (features.go).
package differ

import (
	"context"
	"errors"
	"fmt"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/index/length"
)

// MaxLength is the most words in a sentence that is compared. A longer one could take too long to parse.
const MaxLength = 1000

// furtherShare says how long the search goes on after its first difference, to look
// for one of the other kind: the whole budget divided by this.
const furtherShare = 4

// leastFairLength is how far grammars whose rules differ must agree, however short their sentences can be.
const leastFairLength = 4

var (
	// errTooLong ends a search that has reached MaxLength.
	errTooLong = fmt.Errorf("stopped at the limit of %s words", text.Number(MaxLength))
	// errUnconfirmed ends a search whose difference was too much for the parser, or is no difference to it.
	errUnconfirmed = errors.New("the parser could not confirm the difference that was found")
)

// Result is what a search has found, and how far it went.
type Result struct {
	// Missing is a shortest sentence that only the model accepts, and Extra one that only the other grammar does.
	// Each is nil if there is none of up to Length words. The empty sentence is not nil.
	Missing, Extra []string

	// Length says that all sentences of up to so many words were compared. It is -1 if not even the empty one was.
	Length int
	// Exhaustive says that neither grammar has a longer sentence.
	Exhaustive bool
	// Sampled says that patterns were tried on only some of the words that could matter, so the above hold for those.
	Sampled bool
	// Needed is the least Length at which finding no difference means much. It is 0 if one was found.
	Needed int
	// Err is what stopped the search. It is nil if that was exhaustive, or found both kinds of difference.
	Err error
}

// Differs reports whether a difference was found.
func (r Result) Differs() bool { return r.Missing != nil || r.Extra != nil }

// StoppedAtLimit reports whether the search went on until its steps ran out, or up to MaxLength.
func (r Result) StoppedAtLimit() bool {
	return limit.IsOutOfSteps(r.Err) || errors.Is(r.Err, errTooLong)
}

// IsInconclusive reports whether the search found no difference, but that means
// little: it ended too soon, or at a sentence on which the parser has no verdict.
func (r Result) IsInconclusive() bool {
	if r.Differs() || r.Exhaustive {
		return false
	}
	return r.Length < r.Needed || !r.StoppedAtLimit()
}

// The places of the two grammars in a pair.
const (
	mine  = 0
	model = 1
)

// side is one of the two grammars.
type side struct {
	grammar *grammars.Grammar
	parser  *cpsparse.Fast
	lengths length.Measures
	around  []int // by category, the fewest words that a sentence has around it
	useful  []int // the rules that some sentence uses, features aside

	table   *table
	onlyOwn []string // a shortest sentence that this grammar alone accepts; nil until one is found
}

func newSide(g *grammars.Grammar) *side {
	s := &side{grammar: g, parser: cpsparse.Optimize(g), lengths: length.Measure(g)}
	s.around = s.lengths.Around(g)
	for i, rule := range g.Rules() {
		if s.around[rule.Category] != length.Never && s.lengths.OfRule(i) != length.Never {
			s.useful = append(s.useful, i)
		}
	}
	return s
}

// search is the state of one comparison.
type search struct {
	sides    [2]*side
	alphabet []string // by letter, its word
	sets     *store
	result   Result
}

// Search compares a grammar with a model. It takes at most maxSteps or, if that is 0, limit.Differing,
// beside work that grows only with the size of the grammars, and parsing what it has found.
func Search(ctx context.Context, g, modelGrammar *grammars.Grammar, maxSteps int) Result {
	s := &search{sides: [2]*side{mine: newSide(g), model: newSide(modelGrammar)}}
	words, complete := candidateWords(s.sides)
	s.alphabet = chooseWords(words, s.sides)
	s.result = Result{Length: -1, Sampled: !complete}
	s.result.Err = s.run(ctx, limit.Or(maxSteps, limit.Differing))

	ctx, _ = limit.Request(ctx, max(maxSteps, limit.MaxWork))
	s.result.Missing = s.confirmed(ctx, model)
	s.result.Extra = s.confirmed(ctx, mine)
	if !s.result.Differs() {
		s.result.Needed = s.neededLength()
	}
	return s.result
}

// run compares one length after another. It returns the error that stops it, if any does.
func (s *search) run(ctx context.Context, steps int) error {
	ctx, budget := limit.Within(ctx, steps)
	s.sets = newStore(budget)
	for _, side := range s.sides {
		side.table = newTable(side, lettersOf(side.grammar, s.alphabet), s.sets)
	}
	for n := range MaxLength + 1 {
		hadDifference := s.found() > 0
		if err := s.compare(ctx, n); err != nil {
			return err
		}
		s.result.Length = n
		if s.found() == len(s.sides) {
			return nil
		}
		if s.sides[mine].table.hasEnded(n) && s.sides[model].table.hasEnded(n) {
			s.result.Exhaustive = true
			s.result.Length = max(s.sides[mine].table.longestSentence(), s.sides[model].table.longestSentence())
			return nil
		}
		if s.found() > 0 && !hadDifference {
			ctx, s.sets.budget = limit.Within(ctx, steps/furtherShare)
		}
	}
	return errTooLong
}

// found counts the kinds of difference that have been found.
func (s *search) found() (kinds int) {
	for _, side := range s.sides {
		if side.onlyOwn != nil {
			kinds++
		}
	}
	return kinds
}

// compare looks among the sentences of n words for each kind of difference that has not been found yet.
func (s *search) compare(ctx context.Context, n int) error {
	var sentences [2]set
	for i, side := range s.sides {
		sentences[i] = side.table.sentences(n)
	}
	if s.sets.err != nil {
		return s.sets.err
	}
	if s.sides[mine].grammar.Features() != nil || s.sides[model].grammar.Features() != nil {
		return s.parseEach(ctx, nil, sentences)
	}
	for i, side := range s.sides {
		if side.onlyOwn != nil {
			continue
		}
		onlyOwn := s.sets.without(sentences[i], sentences[opposite(i)])
		if s.sets.err != nil {
			return s.sets.err
		}
		if onlyOwn != noPhrases {
			side.onlyOwn = s.spell(s.sets.firstPhrase(onlyOwn))
		}
	}
	return nil
}

// opposite returns the place of the other grammar in a pair.
func opposite(place int) int { return 1 - place }

// spell returns the words that some letters stand for. The result is never nil.
func (s *search) spell(letters []letter) []string {
	words := make([]string, len(letters))
	for i, l := range letters {
		words[i] = s.alphabet[l]
	}
	return words
}

// confirmed returns the sentence that only one grammar accepts, once both parsers have said so too.
// If they do not, the search counts as having stopped short of that sentence.
func (s *search) confirmed(ctx context.Context, owner int) []string {
	words := s.sides[owner].onlyOwn
	if words == nil {
		return nil
	}
	for i, side := range s.sides {
		accepted, err := side.parser.Recognize(ctx, words)
		if err != nil || accepted != (i == owner) {
			s.result.Err = errUnconfirmed
			s.result.Exhaustive = false
			s.result.Length = min(s.result.Length, len(words)-1)
			return nil
		}
	}
	return words
}

// neededLength returns the length by which a search has gone past each grammar's shortest sentence, and
// has met a sentence for each rule that only one of them has. Those rules are where a slip would be.
func (s *search) neededLength() (needed int) {
	for i, side := range s.sides {
		other := s.sides[opposite(i)]
		isShared := map[string]bool{}
		for _, rule := range other.useful {
			isShared[other.grammar.RuleText(rule)] = true
		}
		g := side.grammar
		needed = max(needed, side.lengths.Of(g.Start())+1)
		for _, rule := range side.useful {
			if !isShared[g.RuleText(rule)] {
				shortestUse := side.around[g.Rules()[rule].Category] + side.lengths.OfRule(rule)
				needed = max(needed, shortestUse, leastFairLength)
			}
		}
	}
	return needed
}
