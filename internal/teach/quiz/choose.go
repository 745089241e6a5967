package quiz

import (
	"math/rand/v2"
	"slices"
	"strings"

	"chartwalk/trace"
)

// A quiz has this many questions, if its runs have as many. The last few are on CKY.
const length, onCKY = 10, 2

// considered is how many of a run's first questions are chosen among.
const considered = 400

// Choose makes a quiz of a run and of CKY's run on the same sentence. Either may be nil. Another seed gives another quiz.
func Choose(run, cky *trace.Timeline, seed uint64) []Question {
	random := rand.New(rand.NewPCG(seed, length))
	first, last := mixed(run, random), mixed(cky, random)
	first = first[:min(len(first), length-min(len(last), onCKY))]
	last = last[:min(len(last), length-len(first))]
	return slices.Concat(first, last)
}

// mixed returns a run's questions with the kinds taking turns, and no point made twice.
func mixed(t *trace.Timeline, random *rand.Rand) (questions []Question) {
	if t == nil {
		return nil
	}
	var all []Question
	for q, ok := Next(t, 0); ok && len(all) < considered; q, ok = Next(t, q.Step) {
		all = append(all, q)
	}
	var byKind [kinds][]Question
	made, longest := map[string]bool{}, 0
	for _, i := range random.Perm(len(all)) {
		if q := all[i]; !made[q.point()] {
			made[q.point()] = true
			byKind[q.Kind] = append(byKind[q.Kind], q)
			longest = max(longest, len(byKind[q.Kind]))
		}
	}
	for round := range longest {
		for _, ofKind := range byKind {
			if round < len(ofKind) {
				questions = append(questions, ofKind[round])
			}
		}
	}
	return questions
}

// point is the same for two questions that teach the same. Some kinds have the same choices wherever they are asked.
func (q Question) point() string {
	if q.Kind == AboutCall || q.Kind == AboutReason {
		return q.Right().Text
	}
	if q.Kind == AboutItem { // One is put as a fact and another as a supposition.
		return strings.TrimPrefix(q.Text, "Suppose that ")
	}
	return q.Text
}

// Right returns the right choice.
func (q Question) Right() Choice {
	return q.Choices[slices.IndexFunc(q.Choices, func(c Choice) bool { return c.Right })]
}
