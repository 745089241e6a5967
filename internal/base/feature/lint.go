package feature

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

// Doubt is something in a rule that looks like a slip.
type Doubt struct {
	Rule    int
	Message string
}

// Doubts finds the variables that are used once, and the features and values that look misspelt.
func (g *Grammar) Doubts() (doubts []Doubt) {
	type use struct{ count, rule int }
	uses := map[string]map[string]use{"": {}} // the features, and under each feature its values
	note := func(under, name string, rule int) {
		if uses[under] == nil {
			uses[under] = map[string]use{}
		}
		uses[under][name] = use{uses[under][name].count + 1, rule}
	}
	h := &heap{Grammar: g}
	for i, r := range g.Rules {
		h.reset()
		variables, seen := h.blank(r), map[Node]int{}
		var visit func(n Node)
		visit = func(n Node) {
			if seen[n]++; seen[n] > 1 {
				return
			}
			for _, a := range h.arcsOf(n) {
				if visit(a.Node); h.nodes[n].kind == structure && a.feature > slashFeature {
					if note("", g.names[a.feature][1:], i); h.nodes[a.Node].kind == atom && g.names[h.nodes[a.Node].name][:1] == isString {
						note(g.names[a.feature][1:], g.names[h.nodes[a.Node].name][1:], i)
					}
				}
			}
		}
		for _, part := range r.parts {
			if part != "" {
				visit(h.thawOne(part, variables))
			}
		}
		for j, name := range r.variables {
			if seen[variables[j]] == 1 && name[0] != '_' {
				doubts = append(doubts, Doubt{i, "the variable ?" + name + " is used only once in its rule, so it makes nothing agree"})
			}
		}
	}
	for _, under := range slices.Sorted(maps.Keys(uses)) {
		names := slices.Sorted(maps.Keys(uses[under]))
		for _, name := range names {
			if uses[under][name].count > 1 || len(names) > 300 || isNumber(name) {
				continue
			}
			i := slices.IndexFunc(names, func(other string) bool { return uses[under][other].count > 1 && alike(name, other) })
			if i >= 0 && under == "" {
				doubts = append(doubts, Doubt{uses[under][name].rule, fmt.Sprintf("the feature %s is used only here; did you mean %s?", name, names[i])})
			} else if i >= 0 {
				doubts = append(doubts, Doubt{uses[under][name].rule, fmt.Sprintf("%s is %s only here; did you mean %s?", under, name, names[i])})
			}
		}
	}
	return doubts
}

func alike(name, other string) bool {
	_, edits := text.Nearest(name, []string{other})
	return edits <= 1 && strings.TrimRight(name, "0123456789") != strings.TrimRight(other, "0123456789") && max(len(name), len(other)) > 1 ||
		len(other) > 1 && len(name) > 1 && (strings.HasPrefix(name, other) || strings.HasPrefix(other, name))
}
