package cli

// This file prints the answer for a sentence: as text, as a document for another program, or as JSON.
// Each of the three returns the loop or the limit, if any, that kept the answer from being complete.

import (
	"cmp"
	"math/big"
	"os"
	"strings"

	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

// printAnswer prints the verdict, and then the reasons for a rejection or at most maxTrees trees.
func (p *parser) printAnswer(ans answer, maxTrees int) error {
	p.print(ans.verdictLine() + "\n")
	if sum := ans.weighing.sum; sum != nil {
		p.print(sum.String() + "\n")
	}
	p.printReasons(ans)
	trees := p.listTrees(ans, maxTrees)
	for tree := range trees.toShow(p.grammar) {
		p.printTree(tree, ans)
	}
	if leftOut := ans.leftOut(trees.listed); leftOut != "" && trees.err == nil {
		p.print(leftOut + "\n")
	}
	spacesTreesApart := p.output.format == "text" || p.output.isDerivation()
	if spacesTreesApart && trees.listed > 0 {
		p.print("\n")
	}
	if chart := p.surprisalChart(ans); chart != nil {
		p.print(strings.Join(chart, "\n") + "\n\n")
	}
	return trees.err
}

// verdictLine is the first line of an answer, such as "accepted, 2 trees: a a a".
func (ans *answer) verdictLine() string {
	sentence := render.Sentence(ans.Words)
	switch {
	case ans.forest != nil:
		return "accepted, " + explain.Trees(ans.forest, ans.count) + ": " + sentence
	case ans.accepted:
		return "accepted: " + sentence
	case ans.decided:
		return "rejected: " + sentence
	default:
		return "no verdict: " + sentence
	}
}

// printReasons explains a rejection. That can take a while, so the verdict is flushed out first.
func (p *parser) printReasons(ans answer) {
	if ans.explainRejection == nil {
		return
	}
	p.flush()
	for _, reason := range ans.reasons() {
		p.print("  " + reason + "\n")
	}
}

// leftOut says how many trees remain after some were listed, or returns "" if there is nothing to say.
func (ans *answer) leftOut(listed int) string {
	const hint = " left out; --trees N prints more"
	if ans.forest == nil || listed == 0 {
		return ""
	}
	if isInfinite := ans.count == nil; isInfinite {
		return "infinitely many more trees" + hint
	}
	rest := new(big.Int).Sub(ans.count, big.NewInt(int64(listed)))
	if rest.Sign() == 0 {
		return ""
	}
	number, noun, _ := strings.Cut(explain.Trees(ans.forest, rest), " ") // "3 trees" becomes "3 more trees".
	return number + " more " + noun + hint
}

// printTree prints a tree as a drawing, as a derivation or in brackets, with any features and probability.
func (p *parser) printTree(tree *forest.Tree, ans answer) {
	switch {
	case p.output.format == "text":
		p.drawTree(tree, ans.Words)
		if p.grammar.Features() != nil {
			p.printFeatures(tree)
		}
	case p.output.isDerivation():
		p.write("\n")
		derivation := render.Derivation{Grammar: p.grammar, Format: p.output.format, ASCII: p.ascii}
		p.outputErr = derivation.Write(p.stdout, tree)
	default:
		p.write(tree.String() + "\n")
	}
	if p.grammar.Weighted() {
		bits := tree.Bits(p.grammar)
		p.print(explain.Probability(bits) + ans.weighing.sum.OfTree(bits) + "\n")
	}
}

func (p *parser) printFeatures(tree *forest.Tree) {
	features := tree.Features.String()
	if features == "" {
		features = " has no features"
	}
	p.print(tree.Label + features + "\n")
}

// drawTree draws a tree, or writes it as an indented outline if the drawing would not fit the terminal.
func (p *parser) drawTree(tree *forest.Tree, words []string) {
	const minOutlineWidth = 40
	layout := render.NewLayout(tree, p.ascii)
	if width := terminalWidth(os.Stdout); width > 0 && !layout.FitsIn(width) {
		p.write("\n")
		p.outputErr = render.NewOutline(layout, words).Write(p.stdout, max(width, minOutlineWidth), p.ascii)
		return
	}
	drawing, drawn := layout.Text(p.ascii)
	if !drawn {
		p.note("note: this tree is too large to draw, so it is in brackets")
		p.write(tree.String() + "\n")
		return
	}
	p.write("\n" + drawing)
}

// writeDocument writes the trees or the forest as a file for another program. All else goes to standard error.
func (p *parser) writeDocument(ans answer) error {
	p.note("%s", ans.verdictLine())
	for _, reason := range ans.reasons() {
		p.note("  %s", reason)
	}
	if sum := ans.weighing.sum; sum != nil {
		p.note("%s", sum)
	}
	p.noteAll(p.surprisalChart(ans))
	if ans.forest == nil {
		return ans.err
	}
	if p.output.forest {
		p.outputErr = render.ForestDOT(p.stdout, p.grammar, ans.Words, ans.forest)
		return nil
	}
	maxTrees := p.output.trees
	if p.output.format == "svg" && maxTrees > render.MaxSVGTrees {
		maxTrees = render.MaxSVGTrees
		p.note("note: one picture holds at most %d trees", maxTrees)
	}
	trees := p.listTrees(ans, maxTrees)
	p.outputErr = render.Trees(p.stdout, p.output.format, trees.toShow(p.grammar), explain.Caption(p.grammar))
	if leftOut := ans.leftOut(trees.listed); leftOut != "" && p.outputErr == nil {
		p.note("%s", leftOut)
	}
	return trees.err
}

// jsonParse is all of an answer but its trees and their features.
type jsonParse struct {
	Words    []string  `json:"words"`
	Accepted *bool     `json:"accepted"`          // null without a verdict
	Count    *string   `json:"count"`             // null if the trees were not counted
	Cycle    []string  `json:"cycle,omitempty"`   // the categories that make the trees infinitely many
	Best     *jsonBest `json:"best,omitempty"`    // the most probable tree
	Unknown  []string  `json:"unknown,omitempty"` // the words that the grammar lacks
	Why      []string  `json:"why,omitempty"`     // the reasons for a rejection
	Error    string    `json:"error,omitempty"`

	*jsonSum       // only with weights
	*jsonSurprisal // only with --surprisal
}

type jsonBest struct {
	Tree string   `json:"tree"`
	Bits *float64 `json:"bits"` // -log2 of its probability; null if that is 0
}

// writeAnswerJSON writes the trees last and one at a time, because there may be a billion.
func (p *parser) writeAnswerJSON(ans answer) error {
	j := jsonParse{Words: ans.Words, Unknown: ans.Unknown, Why: ans.reasons()}
	if ans.decided {
		j.Accepted = &ans.accepted
	}
	if ans.err == nil {
		j.Count = new(ans.countText())
	}
	if ans.forest != nil {
		cycle, _ := ans.forest.Cycle() // Without a cycle the path is empty, and is left out.
		j.Cycle = cycle.Path
	}
	if ans.forest != nil && p.grammar.Weighted() {
		j.Best, ans.err = p.bestTreeJSON(ans.forest)
	}
	if p.grammar.Weighted() {
		j.jsonSum = newJSONSum(ans.weighing.sum)
	}
	if p.output.surprisal {
		j.jsonSurprisal = newJSONSurprisal(ans.weighing.profile)
	}
	if err := cmp.Or(ans.err, ans.weighing.profileErr); err != nil {
		j.Error = err.Error()
	}

	p.openJSONObject(j)
	listErr := p.writeTreesJSON(ans)
	p.closeJSONObject()
	if len(ans.Unknown) > 0 {
		p.noteAll(explain.UnknownWords(p.grammar, ans.Sentence))
	}
	return cmp.Or(ans.err, listErr)
}

func (p *parser) bestTreeJSON(trees *forest.Forest) (*jsonBest, error) {
	best, err := trees.Best()
	if err != nil {
		return nil, err
	}
	return &jsonBest{Tree: best.String(), Bits: finiteOrNull(best.Bits(p.grammar))}, nil
}

// writeTreesJSON adds the list "trees" to the open object, and the lists "features" and "shares" where they apply.
// For those the same trees are made again, so that none has to be kept.
func (p *parser) writeTreesJSON(ans answer) error {
	trees := p.listTrees(ans, p.output.trees)
	list := p.openJSONList("trees")
	for tree := range trees.all() {
		list.add(tree.String())
	}
	list.close()

	if p.grammar.Features() != nil {
		list = p.openJSONList("features")
		for tree := range p.listTrees(ans, trees.listed).all() {
			list.add(tree.Features)
		}
		list.close()
	}
	if ans.weighing.sum != nil {
		p.writeSharesJSON(ans, trees.listed)
	}
	return trees.err
}
