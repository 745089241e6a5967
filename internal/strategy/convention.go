package strategy

import "chartwalk/internal/index/spell"

// Convention describes one way of writing a chart.
type Convention struct {
	Name, Blurb string
	Strategy    string // the only one that it goes with, if there is one
	Numbering   spell.Numbering
	ByLength    bool   // CKY's table is filled from the shortest spans up, and drawn with the longest on top
	Code        []Line // instead of the strategy's
}

// Conventions lists what --convention takes, the default first.
var Conventions = []Convention{
	{Name: "paper", Blurb: "Johnson's: the memo table, with dead ends hidden"},
	{Name: "classic", Blurb: "Earley's: every item, numbered, oldest first", Strategy: "earley"},
	{Name: "jm", Blurb: "Jurafsky and Martin's: parts of speech are scanned", Strategy: "earley"},
	{
		Name: "hopcroft", Blurb: "CKY as in theory courses: longest span on top", Strategy: "cky",
		Numbering: spell.Words, ByLength: true, Code: hopcroftCode,
	},
}

// ConventionNamed returns a convention's description. Any other name gets that of the default.
func ConventionNamed[S ~string](name S) *Convention {
	for i := range Conventions {
		if Conventions[i].Name == string(name) {
			return &Conventions[i]
		}
	}
	return &Conventions[0]
}
