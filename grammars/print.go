package grammars

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"chartwalk/grammars/internal/format"
	"chartwalk/grammars/internal/notation"
	"chartwalk/internal/base/text"
)

// Label returns a symbol as a rule shows it: a word in quotes, a category or a pattern's name bare.
func (g *Grammar) Label(s Symbol) string {
	if g.tokenOf[s] != nil {
		return g.Name(s)
	}
	return notation.Label(g.Name(s), s.IsWord())
}

// String returns the grammar as a file that reads back as the same grammar: in
// NLTK's notation, or in BNF if some name needs its brackets.
func (g *Grammar) String() string {
	if g.features != nil {
		return g.withFeatures()
	}
	bracketed := false
	for category, name := range g.Categories() {
		bracketed = bracketed || !notation.IsPlainName(name) || len(g.rulesOf[category]) == 0
	}
	spell := func(s Symbol) string {
		if bracketed && !s.IsWord() {
			return notation.Angled(g.Name(s), len(g.rulesOf[s]) > 0)
		}
		if t := g.tokenOf[s]; t != nil && inline(t) {
			return "/" + t.Source + "/"
		} else if _, isCategory := g.Category(g.Name(s)); t != nil && !isCategory && !bracketed && len(t.Name) > 1 && t.Name == strings.ToUpper(t.Name) && notation.IsPlainName(t.Name) && !strings.ContainsAny(t.Name, "'-") {
			return t.Name
		}
		return notation.Label(g.Name(s), s.IsWord())
	}
	var b strings.Builder
	for _, t := range g.tokens {
		if !inline(&t) {
			fmt.Fprintf(&b, "%s %s /%s/\n", map[bool]string{true: "%token", false: "%pattern"}[t.Exclusive], spell(t.Symbol), t.Source)
		}
	}
	if g.start != g.rules[0].Category {
		b.WriteString("%start " + spell(g.start) + "\n")
	}
	for i, rule := range g.rules {
		if i == 0 || g.rules[i-1].Category != rule.Category {
			b.WriteString(spell(rule.Category) + " ->")
		}
		for _, s := range rule.RHS {
			b.WriteString(" " + spell(s))
		}
		if len(rule.RHS) == 0 {
			b.WriteString(" ''")
		}
		if g.weighted {
			b.WriteString(" [" + strconv.FormatFloat(rule.Weight, 'g', -1, 64) + "]")
		}
		if i+1 < len(g.rules) && g.rules[i+1].Category == rule.Category {
			b.WriteString(" |")
		} else {
			b.WriteString("\n")
		}
	}
	return b.String()
}

func inline(t *token) bool {
	return !t.Exclusive && t.Name == t.Pattern.Name() && notation.Inline(t.Source)
}

// RuleText returns one of Rules in full, as in "NP -> Det N".
func (g *Grammar) RuleText(rule int) string {
	if g.features != nil {
		return g.featureRule(rule, false)
	}
	rhs := strings.Join(text.Map(g.rules[rule].RHS, g.Label), " ")
	return g.Label(g.rules[rule].Category) + " -> " + cmp.Or(rhs, "''")
}

// withFeatures writes NLTK's .fcfg. What that cannot spell goes in backquotes, with Go's escapes.
func (g *Grammar) withFeatures() string {
	var b strings.Builder
	b.WriteString("%start " + g.spellForFeatures(g.start) + g.features.Text(g.features.Start, 1, true) + "\n")
	for rule := range g.rules {
		b.WriteString(g.featureRule(rule, true) + "\n")
	}
	if format.Recognizes(b.String(), "fcfg") {
		return b.String()
	}
	return "%features\n" + b.String()
}

func (g *Grammar) featureRule(rule int, literal bool) string {
	var parts []string
	for i, s := range slices.Concat([]Symbol{g.rules[rule].Category}, g.rules[rule].RHS) {
		name := g.Label(s)
		if literal {
			name = g.spellForFeatures(s)
		}
		parts = append(parts, name+g.features.Text(g.features.Rules[rule], i, literal))
	}
	return parts[0] + " -> " + cmp.Or(strings.Join(parts[1:], " "), "''")
}

var featureCategory = regexp.MustCompile(`^[\pL\pN_](?:[\pL\pN_-]*[\pL\pN_])?$`)

func (g *Grammar) spellForFeatures(s Symbol) string {
	name := g.Name(s)
	quoted := strconv.QuoteToASCII(name)
	escaped := "`" + strings.ReplaceAll(quoted[1:len(quoted)-1], "`", "\\`") + "`"
	switch plain := text.Visible(name) == name && text.Normalize(" "+name) == " "+name; {
	case !s.IsWord() && featureCategory.MatchString(name) && !strings.HasPrefix(name, "ε") && plain:
		return name
	case !s.IsWord():
		return escaped
	case plain && !strings.Contains(name, "'"):
		return "'" + name + "'"
	case plain && !strings.Contains(name, `"`):
		return `"` + name + `"`
	}
	return "w" + escaped
}
