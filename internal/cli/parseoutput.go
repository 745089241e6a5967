package cli

// Each writer here returns the error, if any, that kept it from being complete.

import (
	"cmp"
	"iter"
	"math"
	"math/big"
	"os"
	"strings"

	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace/forest"
)

// listing is the first trees of a sentence, and how listing them went.
type listing struct {
	listed int
	err    error
}

func (p *parser) list(r parsed, most int, l *listing) iter.Seq[*forest.Tree] {
	return func(yield func(*forest.Tree) bool) {
		if l.err = r.err; r.forest == nil || most == 0 {
			return
		}
		for tree, err := range r.forest.Trees() {
			if l.err = err; err != nil {
				return
			}
			if l.listed++; !yield(tree) || l.listed == most || p.broken != nil {
				return
			}
		}
	}
}

func (r parsed) verdictLine() string {
	switch sentence := render.Sentence(r.Words); {
	case r.forest != nil:
		return "accepted, " + explain.Trees(r.forest, r.count) + ": " + sentence
	case r.accepted:
		return "accepted: " + sentence
	case r.decided:
		return "rejected: " + sentence
	default:
		return "no verdict: " + sentence
	}
}

// reasons works out why a sentence was rejected, if it was.
func (r parsed) reasons() []string {
	if r.why == nil {
		return nil
	}
	return r.why()
}

// printWhy lets the verdict out before it begins.
func (p *parser) printWhy(r parsed) {
	if r.why != nil {
		p.flush()
	}
	for _, reason := range r.reasons() {
		p.print("  " + reason + "\n")
	}
}

func (r parsed) leftOut(listed int) string {
	const hint = " left out; --trees N prints more"
	if r.forest == nil || listed == 0 {
		return ""
	}
	if r.count == nil {
		return "infinitely many more trees" + hint
	}
	rest := new(big.Int).Sub(r.count, big.NewInt(int64(listed)))
	if rest.Sign() == 0 {
		return ""
	}
	return strings.Replace(explain.Trees(r.forest, rest), " ", " more ", 1) + hint
}

func (p *parser) printParse(r parsed) error {
	p.print(r.verdictLine() + "\n")
	p.printWhy(r)
	var l listing
	for tree := range p.list(r, p.trees, &l) {
		if p.format == "text" {
			p.drawTree(tree, r.Words)
		} else {
			p.write(tree.String() + "\n")
		}
		if p.grammar.Features() != nil && p.format == "text" {
			p.print(tree.Label + cmp.Or(tree.Features.String(), " has no features") + "\n")
		}
		if p.grammar.Weighted() {
			p.print(explain.Probability(tree.Bits(p.grammar)) + "\n")
		}
	}
	if rest := r.leftOut(l.listed); rest != "" && l.err == nil {
		p.print(rest + "\n")
	}
	if p.format == "text" && l.listed > 0 {
		p.print("\n")
	}
	return l.err
}

// drawTree writes an outline instead, if the drawing would not fit the terminal that it goes to.
func (p *parser) drawTree(tree *forest.Tree, words []string) {
	const narrowestOutline = 40
	layout := render.NewLayout(tree, p.ascii)
	if width := terminalWidth(os.Stdout); width > 0 && !layout.FitsIn(width) {
		p.write("\n")
		p.broken = render.NewOutline(layout, words).Write(p.out, max(width, narrowestOutline), p.ascii)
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

func (p *parser) writeDocument(r parsed) error {
	p.note("%s", r.verdictLine())
	for _, reason := range r.reasons() {
		p.note("  %s", reason)
	}
	if r.forest == nil {
		return r.err
	}
	if p.packed {
		p.broken = render.ForestDOT(p.out, p.grammar, r.Words, r.forest)
		return nil
	}
	most := p.trees
	if p.format == "svg" && most > render.MaxSVGTrees {
		most = render.MaxSVGTrees
		p.note("note: one picture holds at most %d trees", most)
	}
	var l listing
	p.broken = render.Trees(p.out, p.format, p.list(r, most, &l), explain.Caption(p.grammar))
	if rest := r.leftOut(l.listed); rest != "" && p.broken == nil {
		p.note("%s", rest)
	}
	return l.err
}

type jsonParse struct {
	Words    []string  `json:"words"`
	Accepted *bool     `json:"accepted"` // null without a verdict
	Count    *string   `json:"count"`    // null if the trees were not counted
	Cycle    []string  `json:"cycle,omitempty"`
	Best     *jsonBest `json:"best,omitempty"`
	Unknown  []string  `json:"unknown,omitempty"`
	Why      []string  `json:"why,omitempty"`
	Error    string    `json:"error,omitempty"`
}

type jsonBest struct {
	Tree string   `json:"tree"`
	Bits *float64 `json:"bits"` // null for a probability of 0
}

func (r parsed) countText() string {
	switch {
	case r.forest == nil:
		return "0"
	case r.count == nil:
		return "infinite"
	}
	return r.count.String()
}

// writeParseJSON writes the trees last and one at a time, because there may be a billion.
func (p *parser) writeParseJSON(r parsed) error {
	j, count := jsonParse{Words: r.Words, Unknown: r.Unknown, Why: r.reasons()}, r.countText()
	if r.decided {
		j.Accepted = &r.accepted
	}
	if r.err == nil {
		j.Count = &count
	}
	if r.forest != nil {
		cycle, _ := r.forest.Cycle()
		j.Cycle = cycle.Path
	}
	if r.forest != nil && p.grammar.Weighted() {
		var best *forest.Tree
		if best, r.err = r.forest.Best(); r.err == nil {
			j.Best = &jsonBest{Tree: best.String()}
			if bits := best.Bits(p.grammar); !math.IsInf(bits, 0) {
				j.Best.Bits = &bits
			}
		}
	}
	if r.err != nil {
		j.Error = r.err.Error()
	}
	p.write(strings.TrimSuffix(toJSON(j), "}") + `,"trees":[`)
	var l listing
	for tree := range p.list(r, p.trees, &l) {
		if l.listed > 1 {
			p.write(",")
		}
		p.write(toJSON(tree.String()))
	}
	if p.grammar.Features() != nil {
		p.write(`],"features":[`)
		separator := ""
		for tree := range p.list(r, l.listed, new(listing)) {
			p.write(separator + toJSON(tree.Features))
			separator = ","
		}
	}
	p.write("]}\n")
	if len(r.Unknown) > 0 {
		p.note("%s", strings.Join(explain.UnknownWords(p.grammar, r.Sentence), "\n"))
	}
	return cmp.Or(r.err, l.err)
}
