package handwriting

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
)

// categoryTable finds a category however its name is written in a cell: X1, X_1, <X1> or x1.
type categoryTable struct {
	exact, lower map[string]grammars.Symbol
	longest      int
}

func newCategoryTable(g *grammars.Grammar) categoryTable {
	const longestSought = 200
	table := categoryTable{exact: map[string]grammars.Symbol{}, lower: map[string]grammars.Symbol{}}
	add := func(name string, category int) {
		table.exact[name] = grammars.Symbol(category)
		table.longest = max(table.longest, min(len(name), longestSought))
		if utf8.RuneCountInString(name) > 1 { // One letter in the other case is more likely a word, or a label.
			table.lower[strings.ToLower(name)] = grammars.Symbol(category)
		}
	}
	for category, name := range g.Categories() {
		name = plainCharacters(name)
		if letters := strings.TrimRight(name, "0123456789"); letters != name && letters != "" {
			stem := strings.TrimSuffix(letters, "_")
			add(stem+name[len(letters):], category)
			add(stem+"_"+name[len(letters):], category)
		}
		add(plainCharacters(g.Label(grammars.Symbol(category))), category)
	}
	for category, name := range g.Categories() { // A category's own name comes before another's other spelling.
		add(plainCharacters(name), category)
	}
	return table
}

// firstCategory returns the longest category that some text begins with. A number may follow it, but no more of a name.
func (r *Reader) firstCategory(s string, inQuotes bool, table *categoryTable) (token, bool) {
	word := wordLength(s, inQuotes)
	for end := min(len(s), table.longest); end >= max(word, 1); end-- {
		last, next := text.LastRune(s[:end]), text.FirstRune(s[end:])
		numberFollows := unicode.IsDigit(next) && !unicode.IsDigit(last)
		cutsName := inName(last) && inName(next) && !numberFollows
		if last == ' ' || cutsName {
			continue
		}
		category, ok := table.exact[s[:end]]
		if !ok && word > 0 && !r.inSentence(s[:end]) {
			category, ok = table.lower[strings.ToLower(s[:end])]
		}
		if ok {
			return token{kind: categoryToken, symbol: category, text: s[:end]}, true
		}
	}
	return token{}, false
}

// joinedLetters reads "AB" as two categories, in a grammar whose start is a letter.
func (r *Reader) joinedLetters(t token) (parts tokens) {
	hasLetters := utf8.RuneCountInString(r.grammar.Name(r.grammar.Start())) == 1
	isWord := r.inSentence(t.text) && !isUpper(t.text)
	if t.kind != wordToken || !hasLetters || isWord {
		return nil
	}
	for _, letter := range t.text {
		category, ok := r.grammar.Category(string(letter))
		if !ok {
			return nil
		}
		parts = append(parts, token{kind: categoryToken, gap: narrow, symbol: category, text: string(letter)})
	}
	return parts
}

func isUpper(s string) bool { return s == strings.ToUpper(s) }

// looksLikeCategory tells a category that the grammar lacks from a word of some remark.
// It is short or in capitals, and begins in the same case as the start category.
func (r *Reader) looksLikeCategory(t token) bool {
	const shortName = 4
	if t.kind != wordToken || r.inSentence(t.text) {
		return false
	}
	if t.isAny(fillers) || t.isAny(proseWords) || isNoteWord(t) {
		return false
	}
	start := r.grammar.Name(r.grammar.Start())
	if beginsInLowerCase(t.text) != beginsInLowerCase(start) {
		return false
	}
	return utf8.RuneCountInString(t.text) <= shortName || isUpper(t.text)
}

func beginsInLowerCase(s string) bool { return unicode.IsLower(text.FirstRune(s)) }
