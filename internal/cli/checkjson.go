package cli

import (
	"fmt"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/teach/explain"
)

// checkReport is the output of "check --json".
type checkReport struct {
	Start         string              `json:"start"`
	Rules         int                 `json:"rules"`
	Notation      string              `json:"notation"`
	Nullable      []string            `json:"nullable"`
	LeftRecursive []string            `json:"left_recursive"`
	Cyclic        []string            `json:"cyclic"`
	Unreachable   []string            `json:"unreachable"`
	Unproductive  []string            `json:"unproductive"`
	Undefined     []string            `json:"undefined"`
	Unnormalized  []string            `json:"unnormalized,omitempty"` // their probabilities do not add up to 1
	Doubts        []string            `json:"doubts,omitempty"`       // likely slips in the features
	LL1           *bool               `json:"ll1"`
	Collisions    []jsonCollision     `json:"collisions,omitempty"`
	First         map[string][]string `json:"first,omitempty"`
	Follow        map[string][]string `json:"follow,omitempty"`
	Endable       []string            `json:"endable,omitempty"` // they can end a sentence
	Tests         *testReport         `json:"tests,omitempty"`
	Ambiguity     *ambiguityReport    `json:"ambiguity,omitempty"`
	Form          *formReport         `json:"form,omitempty"`
	Against       *againstReport      `json:"against,omitempty"`
}

// jsonCollision is two rules of a category between which one word of lookahead cannot choose.
type jsonCollision struct {
	Rules [2]string `json:"rules"`
	Word  *string   `json:"word"` // null for the end of the sentence
}

// newCheckReport fills in a report from the analysis of a grammar. The caller adds what its flags ask for.
func newCheckReport(g *grammars.Grammar, study *explain.Study) checkReport {
	r := checkReport{
		Start:         g.Name(g.Start()),
		Rules:         len(g.Rules()),
		Notation:      g.Notation(),
		Nullable:      text.Map(study.Nullable, g.Name),
		LeftRecursive: text.Map(study.LeftRecursive, g.Name),
		Cyclic:        text.Map(study.Cyclic, g.Name),
		Unreachable:   text.Map(study.Unreachable, g.Name),
		Unproductive:  text.Map(study.Unproductive, g.Name),
		Undefined:     text.Map(study.Undefined, g.Name),
	}
	for category, name := range g.Categories() {
		if _, unnormalized := study.Total(grammars.Symbol(category)); unnormalized {
			r.Unnormalized = append(r.Unnormalized, name)
		}
	}
	for _, finding := range study.Findings() {
		if finding.Tag == "doubtful" {
			r.Doubts = append(r.Doubts, fmt.Sprintf("line %d: %s", finding.Line, finding.Text))
		}
	}
	r.addCollisions(g, study)
	r.addSets(g, study)
	return r
}

// addCollisions says whether the grammar is LL(1), and if not, why. LL1 stays null if it is too large to tell.
func (r *checkReport) addCollisions(g *grammars.Grammar, study *explain.Study) {
	collisions, known := study.Collisions()
	if known {
		r.LL1 = new(len(collisions) == 0)
	}
	for _, collision := range collisions {
		j := jsonCollision{Rules: [2]string{g.RuleText(collision.Rules[0]), g.RuleText(collision.Rules[1])}}
		if collision.Word.IsWord() {
			j.Word = new(g.Name(collision.Word))
		}
		r.Collisions = append(r.Collisions, j)
	}
}

// addSets gives each category's FIRST and FOLLOW sets, unless they could be too large for anyone to read.
func (r *checkReport) addSets(g *grammars.Grammar, study *explain.Study) {
	const maxPairs = 5_000_000 // of a category and a word
	if len(g.Categories())*len(g.Words()) > maxPairs {
		return
	}
	r.First = map[string][]string{}
	r.Follow = map[string][]string{}
	for category, name := range g.Categories() {
		first, follow, canEnd, known := study.Sets(grammars.Symbol(category))
		if !known {
			return
		}
		r.First[name] = first
		r.Follow[name] = follow
		if canEnd {
			r.Endable = append(r.Endable, name)
		}
	}
}
