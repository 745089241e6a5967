package notation

import (
	"slices"
	"strings"

	"chartwalk/grammars/internal/format"
	"chartwalk/internal/base/feature"
)

// Symbol is a category, counted up from 0, or a word, counted down from -1.
type Symbol int32

// IsWord reports whether s is a word and not a category.
func (s Symbol) IsWord() bool { return s < 0 }

// Rule is one alternative, with no operator left in it.
type Rule struct {
	Category Symbol
	RHS      []Symbol
	Weight   float64
	Line     int
}

// Names numbers strings in the order that they first appear.
type Names struct {
	List  []string
	Index map[string]int
}

func roomFor(n int) Names { return Names{make([]string, 0, n), make(map[string]int, n)} }

// Add returns the number of a name, which may be new.
func (n *Names) Add(name string) int {
	i, ok := n.Index[name]
	if !ok {
		i, name = len(n.List), strings.Clone(name) // Copies lie close together, and let the file's text go.
		n.Index[name] = i
		n.List = append(n.List, name)
	}
	return i
}

// Category finds a name, with or without BNF's angle brackets.
func (n *Names) Category(name string) (int, bool) {
	i, ok := n.Index[name]
	if !ok && strings.HasPrefix(name, "<") {
		i, ok = n.Index[strings.TrimSuffix(name[1:], ">")]
	}
	return i, ok
}

// Reading is what a file says, whatever its notation.
type Reading struct {
	Categories, Words Names
	Rules             []Rule
	RulesOf           [][]int // by category, as indexes into Rules
	Start             Symbol
	Weighted          bool

	Notation   string
	Characters bool // sentences split into characters
	Samples    []string
	Notes      []Problem
	Tokens     []format.Token    // in order of priority
	Features   *feature.Grammar  // nil if there are none
	Aliases    map[string]string // other ways to type a word
	Suspects   []Symbol          // bare words that look like forgotten categories
}

func (r *Reading) name(s Symbol) string {
	if s.IsWord() {
		return r.Words.List[^s]
	}
	return r.Categories.List[s]
}

func (r *Reading) label(s Symbol) string {
	return Label(r.name(s), s.IsWord() && !slices.ContainsFunc(r.Tokens, func(t format.Token) bool { return t.Name == r.name(s) }))
}
