package differ

// A pattern matches endless words, but all that matters about one is which of the two grammars' patterns match it.
// A witness is a word for one such combination: [0-9]+ and [1-9][0-9]* have 1, which both match, and 0, which only
// the first does. This file finds them by running all the patterns side by side on ever longer words, and
// going on only from a word that leaves them in a state that no earlier one has. That is the subset construction.

import (
	"encoding/binary"
	"maps"
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"
)

// maxWitnessWork bounds the instructions that are tried, since the states can be exponentially many.
// It is enough for a pattern of names beside 5,000 keywords.
const maxWitnessWork = 5_000_000

// automaton is all the patterns as one program, whose state is the instructions that wait for the next character.
type automaton struct {
	instructions []syntax.Inst
	start        []uint32
	isExact      bool // no pattern has an assertion, such as \b, or a lazy repeat, which are not followed here
	work         int
}

// findWitnesses returns a witness for each combination of some patterns, and reports whether it is sure to have
// them all. No witness is one of the taken words, which the grammars treat in their own ways.
func findWitnesses(sources, taken []string) (witnesses []string, complete bool) {
	a := newAutomaton(sources)
	beginsTaken := a.beginnings(taken)
	characters := a.characters(beginsTaken)

	type attempt struct {
		word  string
		state []uint32
	}
	queue := []attempt{{state: a.start}}
	seenStates, seenCombinations := map[string]bool{}, map[string]bool{"": true}
	for ; len(queue) > 0 && a.work < maxWitnessWork; queue = queue[1:] {
		for _, c := range characters {
			next := attempt{word: a.extend(queue[0].word, c), state: a.step(queue[0].state, c)}
			isTaken, mayBecomeTaken := beginsTaken[next.word]
			if !mayBecomeTaken { // Only then can it stand for every later word in its state.
				key := stateKey(next.state)
				if len(next.state) == 0 || seenStates[key] {
					continue
				}
				seenStates[key] = true
			}
			queue = append(queue, next)
			if combination := stateKey(a.matched(next.state)); !isTaken && !seenCombinations[combination] {
				seenCombinations[combination] = true
				witnesses = append(witnesses, next.word)
			}
		}
	}
	return witnesses, a.isExact && len(queue) == 0
}

// newAutomaton compiles some patterns, and lays their programs end to end.
func newAutomaton(sources []string) *automaton {
	a := &automaton{isExact: true}
	var starts []uint32
	for _, source := range sources {
		// Neither can fail, since the pattern was compiled when its grammar was read.
		tree, _ := syntax.Parse(source, syntax.Perl)
		program, _ := syntax.Compile(tree.Simplify())
		offset := uint32(len(a.instructions))
		starts = append(starts, offset+uint32(program.Start))
		for _, in := range program.Inst {
			in.Out += offset
			if in.Op == syntax.InstAlt {
				in.Arg += offset
			}
			a.instructions = append(a.instructions, in)
		}
		a.isExact = a.isExact && isPlain(tree)
	}
	a.start = a.closure(starts)
	return a
}

// isPlain reports whether a pattern has no assertion and no lazy repeat. Go's parser limits how deep it can be.
func isPlain(re *syntax.Regexp) bool {
	switch re.Op {
	case syntax.OpBeginLine, syntax.OpEndLine, syntax.OpBeginText, syntax.OpEndText,
		syntax.OpWordBoundary, syntax.OpNoWordBoundary:
		return false
	}
	isLazy := re.Flags&syntax.NonGreedy != 0
	return !isLazy && !slices.ContainsFunc(re.Sub, func(sub *syntax.Regexp) bool { return !isPlain(sub) })
}

// closure returns the state that some instructions lead to without a character. It overwrites the list.
func (a *automaton) closure(stack []uint32) (state []uint32) {
	seen := map[uint32]bool{}
	for len(stack) > 0 {
		i := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		a.work++
		if seen[i] {
			continue
		}
		seen[i] = true
		switch in := &a.instructions[i]; in.Op {
		case syntax.InstAlt:
			stack = append(stack, in.Out, in.Arg)
		case syntax.InstCapture, syntax.InstEmptyWidth, syntax.InstNop:
			stack = append(stack, in.Out)
		default:
			state = append(state, i)
		}
	}
	slices.Sort(state)
	return state
}

// step returns the state after one more character.
func (a *automaton) step(state []uint32, c rune) []uint32 {
	a.work += 1 + len(state)
	var next []uint32
	for _, i := range state {
		if in := &a.instructions[i]; in.MatchRune(c) { // Only an instruction that reads a character has runes.
			next = append(next, in.Out)
		}
	}
	return a.closure(next)
}

// extend adds a character to a word. That copies the word, which counts as work if it is long.
func (a *automaton) extend(word string, c rune) string {
	const bytesPerInstruction = 16
	a.work += len(word) / bytesPerInstruction
	return word + string(c)
}

// matched returns the part of a state that says which patterns have matched.
func (a *automaton) matched(state []uint32) []uint32 {
	isWaiting := func(i uint32) bool { return a.instructions[i].Op != syntax.InstMatch }
	return slices.DeleteFunc(slices.Clone(state), isWaiting)
}

// beginnings maps each beginning of some words, as far as a pattern could match it, to whether it is a whole word.
func (a *automaton) beginnings(words []string) map[string]bool {
	isWhole := map[string]bool{}
	for _, word := range words {
		state, beginning := a.start, ""
		for _, c := range word {
			state = a.step(state, c)
			if len(state) == 0 || a.work > maxWitnessWork {
				break
			}
			beginning = a.extend(beginning, c)
			isWhole[beginning] = isWhole[beginning] || beginning == word
		}
	}
	return isWhole
}

// characters returns enough characters to stand for all that a word can have. The ranges of the patterns, and the
// characters that end the given beginnings, cut Unicode into stretches. Each has its first visible one.
func (a *automaton) characters(beginnings map[string]bool) []rune {
	isCut := map[rune]bool{0: true, '0': true, 'a': true} // The last two make for readable witnesses.
	cutAround := func(first, last rune) {
		isCut[first] = true
		isCut[last+1] = true
	}
	for beginning := range beginnings {
		c, _ := utf8.DecodeLastRuneInString(beginning)
		cutAround(c, c)
	}
	for _, in := range a.instructions {
		if len(in.Rune) != 1 {
			for bounds := range slices.Chunk(in.Rune, 2) {
				cutAround(bounds[0], bounds[1])
			}
			continue
		}
		c := in.Rune[0]
		cutAround(c, c)
		for other := unicode.SimpleFold(c); other != c; other = unicode.SimpleFold(other) { // It may ignore case.
			cutAround(other, other)
		}
	}
	isCut[unicode.MaxRune+1] = true

	var plain, others []rune
	cuts := slices.Sorted(maps.Keys(isCut))
	for i := 1; i < len(cuts); i++ {
		c, found := firstVisible(cuts[i-1], cuts[i])
		switch {
		case found && (unicode.IsLower(c) || unicode.IsDigit(c)) && c <= unicode.MaxASCII:
			plain = append(plain, c)
		case found:
			others = append(others, c)
		}
	}
	return append(plain, others...)
}

// firstVisible returns the first character that can be seen, from one up to but not including another.
func firstVisible(from, to rune) (rune, bool) {
	for c := from; c < to; c++ {
		if unicode.IsPrint(c) && c != ' ' {
			return c, true
		}
	}
	return 0, false
}

// stateKey returns a map key for a state.
func stateKey(state []uint32) string {
	var key []byte
	for _, i := range state {
		key = binary.AppendUvarint(key, uint64(i))
	}
	return string(key)
}
