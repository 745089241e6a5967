// Package handwriting reads chart items as people and their programs write them.
package handwriting

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Reader reads the items of one grammar and sentence. Goroutines may share one.
type Reader struct {
	grammar *grammars.Grammar
	words   []string
	listing func() []string
}

// NewReader returns a reader for charts of the words.
func NewReader(g *grammars.Grammar, words []string) *Reader {
	return &Reader{g, words, sync.OnceValue(func() []string { return render.RuleLines(g, false) })}
}

// errNoItem is for text that does not even look like an item.
var errNoItem = errors.New("an item is a dotted rule and its span, such as S -> NP . VP [0,1]")

// Item reads one item. Its Rule is spell.Dummy for a dummy start, and its Step is 0.
func (r *Reader) Item(s string) (trace.Item, error) {
	item, _, err := r.item(text.Normalize(s), unknown)
	return item, err
}

// LooksLikeItem reports whether some text has an arrow.
func LooksLikeItem(s string) bool { return len(arrowsIn(s, arrows)) > 0 }

// arrowsIn returns where the first few arrows begin and end.
func arrowsIn(s string, kinds []string) (places [][2]int) {
	const most = 4
	for i := 0; i < len(s) && len(places) < most; i++ {
		if b := s[i]; b|0x20 >= 'a' && b|0x20 <= 'z' || b == ' ' {
			continue
		}
		if rest, ok := cutAny(s[i:], kinds); ok {
			places, i = append(places, [2]int{i, len(s) - len(rest)}), len(s)-len(rest)-1
		}
	}
	return places
}

var markup = strings.NewReplacer("**", "", "`", "", "$", "", "&lt;", "<", "&gt;", ">", "&amp;", "&", `""`, `"`, `\,`, " ", `\;`, " ", `\ `, " ", `\\`, " ", " & ", " ")

// item reads the first item of some text under a column's heading, and returns what follows it.
func (r *Reader) item(s string, column int) (item trace.Item, rest string, err error) {
	if item, rest, err = r.dotted(s, column, matcher{grammar: r.grammar}); err == nil {
		return item, rest, nil
	}
	if item, ok := r.tuple(s, column); ok {
		return item, "", nil
	}
	for _, m := range []matcher{{r.grammar, false, true}, {r.grammar, true, true}} {
		for _, variant := range slices.Compact([]string{s, markup.Replace(s)}) {
			if item, rest, err := r.dotted(variant, column, m); err == nil {
				return item, rest, nil
			}
		}
	}
	if _, _, plainer := r.dotted(markup.Replace(s), column, matcher{r.grammar, false, true}); !errors.Is(plainer, errNoItem) {
		err = plainer
	}
	return item, "", err
}

// A fault keeps text that looks like an item from being one. Those that come of reading more of it rank higher.
type fault struct {
	rank    int
	message string
}

const (
	noCategory = iota + 1
	noRule
	noDot
	noNumbers
	noPlace
)

func (f fault) Error() string { return f.message }

func (r *Reader) dotted(s string, column int, m matcher) (trace.Item, string, error) {
	places := arrowsIn(s, arrows)
	strong := len(places) > 0
	if !strong {
		places = append(arrowsIn(s, weakArrows), r.arrowless(s, m)...)
	}
	var worst fault
	for _, at := range places {
		item, rest, f := r.around(s[:at[0]], s[at[1]:], column, m)
		if f.rank == 0 {
			return item, rest, nil
		}
		if f.rank > worst.rank && (strong || f.rank >= noPlace) {
			worst = f
		}
		if strong && f.rank > noCategory {
			break // A later arrow is in a reason that cites some other item.
		}
	}
	if worst.rank > 0 {
		return trace.Item{}, "", worst
	}
	return trace.Item{}, "", errNoItem
}

// arrowless returns the gap after a line's first category, for items written as "0 S NP . VP".
func (r *Reader) arrowless(s string, m matcher) [][2]int {
	start := strings.IndexFunc(s, unicode.IsLetter)
	if length := strings.IndexAny(s[max(start, 0):], " \t"); start >= 0 && length > 0 {
		if _, ok := m.category(s[start : start+length]); ok || strings.Contains(s, ". "+r.grammar.Name(r.grammar.Start())) {
			return [][2]int{{start + length, start + length}}
		}
	}
	return nil
}

// around reads what stands on the two sides of an arrow. Of the rules that fit, the longest wins.
func (r *Reader) around(left, right string, column int, m matcher) (item trace.Item, rest string, f fault) {
	g := r.grammar
	before, name, category, known := m.lastName(left)
	f = fault{noCategory, "the grammar has no category " + text.Quote(name)}
	if name == "" {
		f.message = "no category stands before its arrow"
	}
	unread := len(right) + 1
	try := func(rule int, rhs []grammars.Symbol) {
		m.rightSide(right, rhs, func(found reading) {
			if len(found.rest) >= unread {
				return
			}
			if rule == spell.Dummy {
				found.rest = strings.TrimPrefix(skipSpace(found.rest), "$")
			}
			place, ok := readSpan(before, found.rest, column)
			if found.dot == 0 && (place.from == unknown || place.to == unknown) { // A prediction has only one position.
				place.from, place.to = max(place.from, place.to), max(place.from, place.to)
			}
			next := fault{}
			switch {
			case !ok:
				return
			case found.dot < 0 && place.from == unknown:
				next = fault{noNumbers, "it has no dot and no span"}
			case found.dot < 0:
				next = fault{noDot, "it has no dot, to show how much of the rule is matched"}
			case place.from == unknown:
				next = fault{noPlace, "it does not say where it begins: add its span, such as [0,1]"}
			case place.to == unknown:
				next = fault{noPlace, "it does not say where it ends: add its span, such as [0,1], or put it under a heading such as Chart[1]"}
			default:
				item, rest, unread = trace.Item{Rule: rule, Dot: found.dot, From: place.from, To: place.to}, place.rest, len(found.rest)
			}
			if next.rank == 0 || f.rank != 0 && next.rank > f.rank {
				f = next
			}
		})
	}
	if known {
		f = fault{noRule, ""}
		for _, rule := range g.RulesOf(category) {
			try(rule, g.Rules()[rule].RHS)
		}
	} else if name != "" {
		try(spell.Dummy, []grammars.Symbol{g.Start()})
	}
	if f.rank == noRule {
		rules := text.Map(g.RulesOf(category)[:min(len(g.RulesOf(category)), 9)], func(rule int) string { return spell.RightSide(g, rule, -1, spell.Symbol) })
		f.message = fmt.Sprintf("it is no rule of the grammar with one dot in it: %s has %s", name, cmp.Or(text.List(rules, "and", 8), "none"))
	}
	return item, rest, f
}

// pythonTuple is how a program often keeps an item: a category, its symbols, the dot, and one or two positions.
var pythonTuple = regexp.MustCompile(`^[^'"]*['"]([^'"]+)['"][^'"(\[]*[(\[](.*)[)\]]\D*?,\D*` + number + `\D+` + number + `(?:\D+` + number + `)?\D*$`)

var quotedSymbol = regexp.MustCompile(`'([^']+)'|"([^"]+)"`)

func (r *Reader) tuple(s string, column int) (trace.Item, bool) {
	match := pythonTuple.FindStringSubmatch(s)
	if match == nil {
		return trace.Item{}, false
	}
	var rhs []string
	for _, symbol := range quotedSymbol.FindAllStringSubmatch(match[2], -1) {
		rhs = append(rhs, symbol[1]+symbol[2])
	}
	if match[5] != "" {
		column = atoi(match[5])
	}
	item, err := r.fromParts(match[1], rhs, atoi(match[3]), atoi(match[4]), column)
	return item, err == nil
}

// fromParts reads an item whose fields are apart already.
func (r *Reader) fromParts(name string, rhs []string, dot, from, to int) (trace.Item, error) {
	if dot < 0 || dot > len(rhs) || from < 0 || to < 0 {
		return trace.Item{}, errors.New("its dot is outside its rule, or it has no span")
	}
	g := r.grammar
	rules, item := []int{spell.Dummy}, trace.Item{Dot: dot, From: from, To: to}
	if category, known := g.Category(name); known {
		rules = g.RulesOf(category)
	}
	for _, item.Rule = range rules {
		symbols := []grammars.Symbol{g.Start()}
		if item.Rule != spell.Dummy {
			symbols = g.Rules()[item.Rule].RHS
		}
		if slices.EqualFunc(symbols, rhs, func(s grammars.Symbol, written string) bool { return g.Name(s) == written || g.Label(s) == written }) {
			return item, nil
		}
	}
	return item, errors.New("it is no rule of the grammar")
}

// Edge reads a category and its span, such as "NP from 2 to 4", "[2:4] NP" or "(NP, 2, 4)".
func (r *Reader) Edge(s string) (category grammars.Symbol, from, to int, err error) {
	const longest = 300
	s = strings.TrimSuffix(strings.TrimSpace(text.Normalize(text.Shorten(s, longest))), "?")
	for end := len(s); end > 0; end-- {
		if inName(text.LastRune(s[:end])) && inName(text.FirstRune(s[end:])) || s[end-1] == ' ' {
			continue
		}
		before, name, category, known := matcher{grammar: r.grammar}.lastName(s[:end])
		place, ok := readSpan(before, s[end:], unknown)
		if ok = ok && place.from != unknown && place.to != unknown; ok && known {
			return category, place.from, place.to, nil
		}
		if ok && unicode.IsLetter(text.FirstRune(name)) && name != "from" && name != "to" {
			err = fmt.Errorf("no category is called %s: choose %s", text.Quote(name), text.Visible(text.List(r.grammar.Categories(), "or", 12)))
		}
	}
	return 0, 0, 0, cmp.Or(err, errors.New(`name a category or an item, and a span: "NP from 2 to 4", or "S -> NP . VP [0,1]"`))
}
