package feature

import (
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

// Structure is the features of a phrase. It never changes. The zero Structure is that of a word,
// and of every phrase in a grammar without features.
type Structure struct {
	grammar *Grammar
	frozen  string     // its nodes, encoded as bytes by freeze
	own     *Structure // what it was before a WholeParse added to it, or nil
}

func (s Structure) isZero() bool { return s.frozen == "" }

// thaw decodes the structure into nodes, in a heap of its own, so that goroutines may share it. It returns
// the root, and a printer for that heap which gives up after about maxBytes.
func (s Structure) thaw(maxBytes int) (*printer, Node) {
	h := &heap{Grammar: s.grammar}
	root := h.thaw(s.frozen, nil)
	return h.newPrinter(maxBytes), root
}

// String writes the structure as it follows a category's name: [NUM=sg], /NP, (sg), or nothing.
func (s Structure) String() string { return s.print(maxSize) }

// Brief is String, cut to at most length characters.
func (s Structure) Brief(length int) string {
	maxBytes := utf8.UTFMax * length
	return text.Shorten(s.print(maxBytes), length)
}

// print is String, giving up after about maxBytes.
func (s Structure) print(maxBytes int) string {
	if s.isZero() {
		return ""
	}
	p, root := s.thaw(maxBytes)
	return p.printAfterCategory(root)
}

// Text writes the features of one of a rule's symbols, as they follow its name. Part 0 is the left side.
// If literal is set, the text can be read back as NLTK's notation, even if it came from a DCG.
func (g *Grammar) Text(r *Rule, part int, literal bool) string {
	const maxBytes = 16 * maxSize // Text is much longer than the frozen form, and a rule must not be cut.
	if r.isWord(part) {
		return ""
	}
	h := &heap{Grammar: g}
	variables := h.newVariables(r)
	p := h.newPrinter(maxBytes)
	p.nameVariables(variables, r.variables)
	p.nltkOnly = literal
	return p.printAfterCategory(h.thaw(r.parts[part], variables))
}

// StartText is Text for the features that a whole sentence must have.
func (g *Grammar) StartText(literal bool) string {
	const onlyDaughter = 1
	return g.Text(g.Start, onlyDaughter, literal)
}

// printAfterCategory prints a structure without its brackets if they are empty, so that S[]/NP is S/NP.
func (p *printer) printAfterCategory(root Node) string {
	return strings.TrimPrefix(p.print(root), "[]")
}
