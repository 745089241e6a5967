package render

// This file writes a tree as a derivation. That is a list of "forms" (sentential forms), each a row of categories and
// words. The first is the start category, and each "step" makes the next by rewriting one category with a rule:
//
//	S
//	⇒ NP VP       S → NP VP
//	⇒ Kim VP      NP → Kim
//	⇒ Kim runs    VP → runs
//
// The text grows with the square of the tree's size, so only the current form is kept, and is edited in place.

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/index/spell"
	"chartwalk/trace/forest"
)

// DerivationFormats are the orders in which a Derivation can rewrite its categories.
var DerivationFormats = []string{"leftmost", "rightmost"}

const (
	// maxFormWidth is the widest form that others are padded to, so that a long sentence does not widen every line.
	maxFormWidth = 100
	// maxFormFeatures is the most characters of features that a category has in a form, where it is repeated line
	// after line. That is room for agreement and gaps, but not for most meanings.
	maxFormFeatures = 30
	// ruleGap is the least number of spaces between a form and its rule.
	ruleGap = 4
)

// Derivation is a way to write the trees of a grammar as derivations.
type Derivation struct {
	Grammar *grammars.Grammar
	Format  string // one of DerivationFormats
	ASCII   bool   // use plain characters for the arrows and ε
}

// Write writes the derivation of a tree, with any control characters spelled out. It stops as soon as w fails.
func (d Derivation) Write(w io.Writer, tree *forest.Tree) error {
	// The start category has a line to itself, so there is room for all its features.
	if _, err := fmt.Fprintln(w, d.clean(d.category(tree)+tree.Features.String())); err != nil {
		return err
	}
	arrow := "⇒"
	if d.ASCII {
		arrow = "=>"
	}
	column := d.widestForm(tree)

	form := []byte(d.symbol(tree))
	for s := range d.steps(tree) {
		form = slices.Replace(form, s.from, s.to, []byte(s.replacement)...)
		shown, width := form, s.width
		if len(form) == 0 {
			shown = []byte(d.clean(" ε"))
			width = text.Width(string(shown))
		}
		padding := strings.Repeat(" ", max(0, column-width)+ruleGap)
		if _, err := fmt.Fprintf(w, "%s%s%s%s\n", arrow, shown, padding, d.clean(d.rule(s.phrase))); err != nil {
			return err
		}
	}
	return nil
}

// derivationStep rewrites the category of one phrase as the symbols of its children.
type derivationStep struct {
	phrase      *forest.Tree
	from, to    int // the bytes that the category has in the form
	replacement string
	width       int // of the whole form afterwards
}

// steps yields the steps of a derivation in order, in time linear in the size of the tree.
func (d Derivation) steps(tree *forest.Tree) iter.Seq[derivationStep] {
	isRightmost := d.Format == "rightmost"
	return func(yield func(derivationStep) bool) {
		start := d.symbol(tree)
		length, width := len(start), text.Width(start) // of the form

		// The form has only words at the end from which it is rewritten.
		finished := 0                   // the bytes of those words
		pending := []*forest.Tree{tree} // the rest of the form, with the next symbol on top
		for len(pending) > 0 {
			node := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			symbol := d.symbol(node)
			if node.IsWord() {
				finished += len(symbol)
				continue
			}

			from := finished
			if isRightmost {
				from = length - finished - len(symbol)
			}
			to := from + len(symbol)
			replacement := strings.Join(text.Map(node.Children, d.symbol), "")
			length += len(replacement) - len(symbol)
			width += text.Width(replacement) - text.Width(symbol)
			if !yield(derivationStep{phrase: node, from: from, to: to, replacement: replacement, width: width}) {
				return
			}

			pending = append(pending, node.Children...)
			if !isRightmost {
				slices.Reverse(pending[len(pending)-len(node.Children):])
			}
		}
	}
}

// widestForm returns the width that the forms are padded to. Those past maxFormWidth do not count, and stick out.
func (d Derivation) widestForm(tree *forest.Tree) int {
	widest := text.Width(d.clean(" ε"))
	for s := range d.steps(tree) {
		if s.width <= maxFormWidth {
			widest = max(widest, s.width)
		}
	}
	return widest
}

// symbol writes a node as a form has it, with the space that comes before it.
func (d Derivation) symbol(node *forest.Tree) string {
	if node.IsWord() {
		return " " + d.clean(spell.Word(d.Grammar, node.Label))
	}
	features := node.Features.Brief(maxFormFeatures + 1) // enough to tell if they fit
	isLong := utf8.RuneCountInString(features) > maxFormFeatures
	switch {
	case isLong && strings.HasPrefix(features, "("): // a DCG's arguments
		features = "(…)"
	case isLong:
		features = "[…]"
	}
	return " " + d.clean(d.category(node)+features)
}

func (d Derivation) category(phrase *forest.Tree) string {
	return d.Grammar.Label(d.Grammar.Rules()[phrase.Rule].Category)
}

// rule writes the rule of a phrase. A form has the sentence's own words, so
// the rule says which of them its patterns stand for: "F → NUM, where NUM is '42'".
func (d Derivation) rule(phrase *forest.Tree) string {
	g := d.Grammar
	var symbols, matches []string
	for i, s := range g.Rules()[phrase.Rule].RHS {
		symbols = append(symbols, spell.Symbol(g, s)+d.ruleFeatures(phrase.Rule, i+1))
		if g.Pattern(s) != "" {
			matches = append(matches, g.Label(s)+" is "+spell.Word(g, phrase.Children[i].Label))
		}
	}
	if len(symbols) == 0 {
		symbols = []string{"ε"}
	}
	rule := d.category(phrase) + d.ruleFeatures(phrase.Rule, 0) + " → " + strings.Join(symbols, " ")
	if len(matches) == 0 {
		return rule
	}
	return rule + ", where " + text.List(matches, "and", len(matches))
}

// ruleFeatures writes the features that the grammar gives to one part of a rule. Part 0 is the left side.
func (d Derivation) ruleFeatures(rule, part int) string {
	const forFile = false
	features := d.Grammar.Features()
	if features == nil {
		return ""
	}
	return features.Text(features.Rules[rule], part, forFile)
}

// clean makes text ready to measure and to print.
func (d Derivation) clean(s string) string {
	if d.ASCII {
		s = screen.ASCII(s)
	}
	return text.KeepOrder(text.Visible(s))
}
