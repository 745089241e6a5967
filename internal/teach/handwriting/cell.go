package handwriting

// What one cell of CKY's table holds: categories, each perhaps with its rule, its parts or its probability.

import (
	"errors"
	"slices"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// AnyRule is the Dot of an item that stands for a category in a cell. Its Rule is the category's first.
const AnyRule = -1

// cellEntry is a name in a cell, which the grammar may lack, and the tokens that are about it.
type cellEntry struct {
	name   token
	notes  tokens
	remark tokens // what is said after its notes
	label  string // the number of its line, if it has that to itself

	isUnsure bool // it may instead be part of some working, or of a remark
}

// listedInRemark returns the categories that may go on with the cell's list, as V does in "N noun, V verb".
func (c cellEntry) listedInRemark() (categories []grammars.Symbol) {
	for i, t := range c.remark {
		if t.kind == categoryToken && c.remark.at(i-1).isMark(",;") {
			categories = append(categories, t.symbol)
		}
	}
	return categories
}

func (c cellEntry) isKnown() bool { return c.name.kind == categoryToken }

// entry returns it as an Entry that has no span yet.
func (r *Reader) entry(c cellEntry, line int) Entry {
	e := Entry{Line: line, Text: c.name.text, IsUnsure: c.isUnsure}
	if c.isKnown() && len(r.grammar.RulesOf(c.name.symbol)) > 0 {
		e.Item = trace.Item{Rule: r.grammar.RulesOf(c.name.symbol)[0], Dot: AnyRule}
	} else {
		e.Err = errors.New("the grammar in normal form has no category " + text.Quote(c.name.text))
	}
	return e
}

// cellReader goes through the tokens of a cell.
type cellReader struct {
	*Reader
	ts      tokens
	entries []cellEntry
	inTuple bool // the last entry stood in parentheses with its notes

	hasWords   bool // some of the tokens are plain words
	mayBeAside bool // what comes from here on may be working, or a remark
}

// entriesIn returns the entries of a cell. A remark after them is left out.
func (r *Reader) entriesIn(ts tokens) []cellEntry {
	c := &cellReader{Reader: r, ts: r.withoutWorking(ts)}
	c.hasWords = slices.ContainsFunc(c.ts, r.isPlainWord)
	for i := 0; i < len(c.ts); {
		if c.mayBeginAside(i) {
			c.mayBeAside = true
		}
		i = c.readAt(i)
	}
	return c.entries
}

// mayBeginAside reports whether a token may lead to names that are no entries, as in "try A", "{S} A B" or "S; A is its head".
func (c *cellReader) mayBeginAside(i int) bool {
	t := c.ts[i]
	if len(c.entries) == 0 {
		return c.isPlainWord(t)
	}
	return t.isMark("}") || c.hasWords && t.isMark(".;:-–—")
}

// readAt reads what begins at some token, and returns the index after it.
func (c *cellReader) readAt(i int) (next int) {
	t := c.ts[i]
	hasEntry := len(c.entries) > 0
	isSubscript := t.isMark("[") && t.gap == touching && c.ts.at(i-1).kind == categoryToken
	switch {
	case c.isProbabilityOf(i):
		return c.readCategory(c.ts[i+2], i+4)
	case t.kind == categoryToken:
		return c.readCategory(t, i+1)
	case c.isUnknownAt(i):
		return c.readUnknown(i)
	case t.isMark("(") && (!hasEntry || c.inTuple):
		return c.readTuple(i)
	case !hasEntry:
		return i + 1
	case t.isMark("(") || isSubscript:
		next = c.ts.closing(i) + 1
	case c.ts.opensClause(i):
		next = c.clauseEnd(i + 1)
	case c.isPlainWord(t): // The rest of the line is a remark.
		next = c.ts.skip(i, func(t token) bool { return !t.isMark("\n") })
		c.entries[len(c.entries)-1].remark = c.ts[i:next]
		return next
	default:
		next = i + 1
	}
	last := &c.entries[len(c.entries)-1]
	last.notes = append(last.notes, c.ts[i:next]...)
	return next
}

// readCategory begins an entry, unless the tokens from some index on deny it.
func (c *cellReader) readCategory(name token, i int) (next int) {
	isQuote := func(t token) bool { return t.isMark(`'"`) }
	after := c.ts[c.ts.skip(i, isQuote):]
	if isDenied(after) {
		return c.ts.skip(i, func(t token) bool { return !endsValue(t) })
	}
	c.begin(name)
	if mayBeDenied(after) {
		c.entries[len(c.entries)-1].isUnsure = true
	}
	return i
}

func (c *cellReader) begin(name token) {
	c.entries = append(c.entries, cellEntry{name: name, isUnsure: c.mayBeAside})
	c.inTuple = false
}

// isProbabilityOf reports whether an entry is written as "P(NP) =". In a product, that is only a factor.
func (c *cellReader) isProbabilityOf(i int) bool {
	if !strings.EqualFold(c.ts[i].text, "p") || isOperator(c.ts.at(i-1)) {
		return false
	}
	namesOne := c.ts.at(i+1).isMark("(") && c.ts.at(i+2).kind == categoryToken && c.ts.at(i+3).isMark(")")
	return namesOne && c.ts.at(i+4).isMark("=")
}

// wholeName returns a word with any number that ends it, and the index after that.
func (ts tokens) wholeName(i int) (name token, next int) {
	next = i + 1
	for ts.at(next).gap == touching && (ts[next].isWhole() || ts[next].isMark("_")) {
		next++
	}
	name = ts[i]
	name.text += ts[i+1 : next].String()
	return name, next
}

// isUnknownAt reports whether a name that the grammar lacks begins at some token.
// Its number may make it one: X crosses a cell out, but X13 is a name.
func (c *cellReader) isUnknownAt(i int) bool {
	name := c.ts[i]
	if name.isAny(fillers) {
		name, _ = c.ts.wholeName(i)
	}
	return c.looksLikeCategory(name)
}

func (c *cellReader) readUnknown(i int) (next int) {
	name, next := c.ts.wholeName(i)
	c.begin(name)
	return next
}

// readTuple reads "(S, 1, NP, VP)" as an entry with its notes. Parentheses around a mere list are stepped into.
func (c *cellReader) readTuple(i int) (next int) {
	end := c.ts.closing(i)
	name := c.ts.skip(i+1, func(t token) bool { return t.isMark(`'"`) })
	if c.ts.at(name).kind != categoryToken {
		return end + 1
	}
	notes := c.ts[min(name+1, end):end]
	isNote := func(t token) bool { return t.kind == numberToken || t.kind == arrowToken || t.isMark("(") }
	if !slices.ContainsFunc(notes, isNote) {
		c.inTuple = false
		return i + 1
	}
	c.entries = append(c.entries, cellEntry{name: c.ts[name], notes: slices.Concat(c.ts[i:i+1], notes, c.ts[end:end+1])})
	c.inTuple = true
	return end + 1
}

// closing returns the index of the bracket that closes one, or of the last token.
func (ts tokens) closing(open int) int {
	depth := 0
	for i := open; i < len(ts); i++ {
		if ts[i].isMark("([") {
			depth++
		} else if ts[i].isMark(")]") {
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return len(ts) - 1
}

// opensClause reports whether a token leads from an entry to its parts, as in "S → A B", "S from A, B" or "S: A B".
func (ts tokens) opensClause(i int) bool {
	if ts[i].isMark(":=") {
		return ts.at(i+1).kind == categoryToken
	}
	if isTimes(ts[i]) || ts[i].isMark("+") { // as in "S = 0.5 × A × B"
		return ts.at(i-1).kind == numberToken && ts.at(i+1).kind == categoryToken && ts.at(i+2).kind != numberToken
	}
	return ts[i].kind == arrowToken || ts[i].isAny(sourceWords)
}

// clauseEnd returns where the right side of a rule ends, or the parts that follow "from".
// In normal form that is after two categories or one word, unless a bar or an "or" offers more.
func (c *cellReader) clauseEnd(start int) int {
	const full = 2
	isRule := c.ts[start-1].kind == arrowToken
	parts := 0
	for i := start; i < len(c.ts); i++ {
		t := c.ts[i]
		isName := t.kind == categoryToken || c.isUnknownAt(i)
		isBareWord := parts == 0 && t.kind == wordToken && !isName && !isNoteWord(t)
		commaJoinsParts := parts == 1 && !isRule // as in "from A, B"
		switch {
		case t.isMark("("):
			i = c.ts.closing(i)
		case t.isMark("|") || t.is("or"):
			parts = 0
		case t.kind == quotedToken || isBareWord:
			parts = full
		case c.ts.isCommaBetweenDigits(i): // It is within a part's span, or a value.
		case t.isMark(";}\n"), t.isMark(",") && !commaJoinsParts:
			return i
		case i == start && !isRule && c.beginsOwnRule(i): // as in "S via S → A B"
		case isName:
			beginsNextRule := c.ts.at(i+1).kind == arrowToken
			if parts == full || beginsNextRule {
				return i
			}
			parts++
		}
	}
	return len(c.ts)
}

// beginsOwnRule reports whether a token is the left side of a rule for the last entry.
func (c *cellReader) beginsOwnRule(i int) bool {
	last := c.entries[len(c.entries)-1].name
	return c.ts[i].text == last.text && c.ts.at(i+1).kind == arrowToken
}
