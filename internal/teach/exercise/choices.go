package exercise

// What a student picks the rule of a new item from. The list must not give the answer away.

import (
	"slices"

	"chartwalk/internal/index/corner"
	"chartwalk/trace"
)

// mostRulesOffered is the size of the largest grammar whose rules are all on offer.
const mostRulesOffered = 60

// GivenRule returns the rule of what an operation makes, if there is nothing to choose.
func (p *Practice) GivenRule(source Item, operation Operation) (rule int, given bool) {
	next, active := Next(p.Grammar, source)
	switch operation {
	case Start:
		return dummy.Rule, p.Convention == trace.JM
	case Scan:
		return source.Rule, next.IsWord()
	case Complete:
		return source.Rule, active
	}
	return 0, false
}

// Choices returns an item for each rule on offer. For a completion they are the items that wait where the source begins.
func (p *Practice) Choices(source Item, operation Operation) (choices []Item) {
	if operation == Complete {
		for _, item := range p.Columns[source.From].Items {
			if _, waits := Next(p.Grammar, item); waits && item != dummy {
				choices = append(choices, item)
			}
		}
		return choices
	}
	for _, rule := range p.rulesOnOffer(source, operation) {
		choices = append(choices, Item{Rule: rule})
	}
	return choices
}

// rulesOnOffer are all those of a small grammar. Nobody could go through a large one's, so it offers those that may apply.
func (p *Practice) rulesOnOffer(source Item, operation Operation) (rules []int) {
	g := p.Grammar
	if len(g.Rules()) <= mostRulesOffered {
		for rule := range g.Rules() {
			rules = append(rules, rule)
		}
		return rules
	}
	next, active := Next(g, source)
	switch {
	case operation == Predict:
		return g.RulesOf(next)
	case operation == Scan:
		return p.rulesOfWord(source.To)
	case !p.Strategy.Upward():
		return g.RulesOf(g.Start())
	case p.Has(source) && !active:
		rules = append(rules, corner.For(g).Starting(categoryOf(g, source))...)
	}
	return append(rules, p.rulesOfWord(max(p.Finished, 1)-1)...)
}

// rulesOfWord returns the rules that begin with the word after a position.
func (p *Practice) rulesOfWord(position int) []int {
	if position >= len(p.Words) {
		return nil
	}
	return corner.For(p.Grammar).StartingWith(p.Grammar, p.Words[position])
}

// LacksSibling reports whether the chart lacks another rule of a predicted item's category.
func (p *Practice) LacksSibling(item Item) bool {
	if item == dummy || p.Strategy.Upward() {
		return false
	}
	for _, rule := range p.Grammar.RulesOf(categoryOf(p.Grammar, item)) {
		if p.Wants(Item{Rule: rule, From: item.From, To: item.To}) {
			return true
		}
	}
	return false
}

// CompletesMore reports whether the chart lacks something that a completion makes from an item.
func (p *Practice) CompletesMore(source Item) bool {
	return slices.ContainsFunc(p.yields(p.chart, source, Complete), p.Wants)
}
