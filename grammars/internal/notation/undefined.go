package notation

// A bare symbol without a rule is a word. This file guesses when its author
// meant a category, and either forgot the rule or misspelt the name.

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"chartwalk/internal/base/text"
)

// maxComparisons bounds the search for near names in a large grammar.
const maxComparisons = 200_000

var (
	characterRange = regexp.MustCompile(`^(?:\.\.\.?|…|(?:\w-\w)+)$`)
	halfAngled     = regexp.MustCompile(`^(?:<\pL[\w-]*|\pL[\w-]*>)$`)
	// usualCategories give a forgotten category away in a file that has no capitals to do it.
	usualCategories = []string{"np", "vp", "pp", "ap", "det", "adj", "adv", "noun", "verb", "expr", "expression", "term", "factor", "stmt", "statement"}
)

// usage records where each symbol is first used without quotes.
type usage struct {
	first             []use
	categories, words []bool // those that are among them
}

type use struct {
	symbol Symbol
	at     int
	head   string
}

func (u *usage) note(s Symbol, t, head token) Symbol {
	seen, i := &u.categories, int(s)
	if s.IsWord() {
		seen, i = &u.words, int(^s)
	}
	for len(*seen) <= i {
		*seen = append(*seen, false)
	}
	if t.kind != quoted && !(*seen)[i] {
		(*seen)[i] = true
		u.first = append(u.first, use{s, t.at, head.text})
	}
	return s
}

// conventions describe how a file names its categories.
type conventions struct {
	defined    []string
	capitals   bool            // categories begin with a capital
	shouting   bool            // some category of two or more letters is all capitals
	mixed      bool            // some category has a small letter
	lexical    map[string]bool // the categories that are mostly lists of words
	small      bool            // some bare category of two or more letters has no capital
	endings    map[string]bool // of names in several parts, such as _phrase
	comparable int             // how many more names may be compared
}

func (b *builder) conventions() *conventions {
	c := &conventions{lexical: map[string]bool{}, endings: map[string]bool{}, comparable: maxComparisons}
	for category, name := range b.g.Categories.List {
		if b.heads[name] == (spelling{}) {
			continue
		}
		c.defined = append(c.defined, name)
		c.capitals = c.capitals || unicode.IsUpper(text.FirstRune(name)) && b.heads[name].bare
		c.shouting = c.shouting || isShouted(name)
		c.mixed = c.mixed || strings.ContainsFunc(name, unicode.IsLower)
		c.small = c.small || len(name) > 1 && b.heads[name].bare && name == strings.ToLower(name)
		c.endings[ending(name)] = ending(name) != ""
		words := 0
		for _, rule := range b.g.RulesOf[category] {
			if rhs := b.g.Rules[rule].RHS; len(rhs) == 1 && rhs[0].IsWord() {
				words++
			}
		}
		c.lexical[name] = 2*words > len(b.g.RulesOf[category])
	}
	return c
}

func ending(name string) string {
	if i := strings.LastIndexAny(name, "_-"); i > 0 {
		return name[i:]
	}
	return ""
}

func isShouted(name string) bool {
	return len(strings.TrimRight(name, primes+"0123456789")) > 1 && !strings.ContainsFunc(name, unicode.IsLower) && unicode.IsUpper(text.FirstRune(name))
}

func (c *conventions) nearest(name string) (string, int) {
	if c.comparable -= len(c.defined); c.comparable < 0 {
		return "", len(name)
	}
	return text.Nearest(name, c.defined)
}

func (b *builder) warnOfUndefined() {
	c := b.conventions()
	for _, u := range b.uses.first {
		name := b.g.name(u.symbol)
		if mistake := b.mistakeIn(name); u.symbol.IsWord() && mistake != "" {
			b.report(Warning, u.at, "%s is read as a word; %s", text.Quote(name), mistake)
			continue
		}
		undefined := !u.symbol.IsWord() && len(b.g.RulesOf[u.symbol]) == 0
		if !undefined && (!u.symbol.IsWord() || !b.looksLikeCategory(c, name, u.head)) {
			continue
		}
		hint := ""
		if near, edits := c.nearest(name); near != "" && edits <= min(len(name)/2, 2) {
			if !b.heads[near].bare {
				near = "<" + near + ">"
			}
			hint = "; did you mean " + near + "?"
		}
		if undefined {
			if !b.notation.specified || b.notation.characters {
				name = "<" + name + ">"
			}
			b.report(Warning, u.at, "%s is undefined: it has no rule, so it matches nothing%s", name, hint)
			continue
		}
		b.g.Suspects = append(b.g.Suspects, u.symbol)
		b.report(Warning, u.at, "%s is undefined: it has no rule, so it is read as a word%s", name, hint)
	}
}

// mistakeIn says what a bare word was probably meant to be, if not a word or a category.
func (b *builder) mistakeIn(word string) string {
	switch {
	case b.notation.literal || b.notation.specified || len(word) < 2 || isLetterByte(word[0]) && isLetterByte(word[len(word)-1]) && len(word) != 3 && !strings.ContainsAny(word, "([,"):
	case strayWeight.MatchString(word):
		return "a weight is a decimal such as [0.5], at the end of its alternative"
	case characterRange.MatchString(word) && (b.quoting || word[0] == '.'):
		return "a range is written [a-z] or 'a'..'z'"
	case b.notation.name == "bnf" && halfAngled.MatchString(word):
		return "one of its angle brackets is missing"
	case strings.ContainsAny(word, "()[]{},") && strings.ContainsFunc(word, unicode.IsLetter):
		return "put spaces between its symbols, or quote it if it is one word"
	}
	return ""
}

func (b *builder) looksLikeCategory(c *conventions, name, head string) bool {
	switch first := text.FirstRune(name); {
	case b.quoting:
		return true
	case !unicode.IsLetter(first), b.notation.literal && c.lexical[head]:
		return false
	case b.heads[name].angled:
		category := Symbol(b.g.Categories.Index[name])
		return name != head && (int(category) >= len(b.uses.categories) || !b.uses.categories[category]) && category != 0
	case c.capitals && unicode.IsUpper(first) && (!c.lexical[head] || head == c.defined[0] && len(c.defined) > 1):
		isTokenName := isShouted(name) && c.mixed && !c.shouting
		isProperName := b.notation.literal && capitalized.MatchString(name)
		if !isTokenName && !isProperName {
			return true
		}
	}
	if c.small && !c.lexical[head] && (slices.Contains(usualCategories, name) || c.endings[ending(name)]) {
		return true
	}
	if len(name) < 4 || c.capitals && !unicode.IsUpper(text.FirstRune(name)) {
		return false
	}
	near, edits := c.nearest(name)
	return edits == 1 && near != head
}
