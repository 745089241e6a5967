package notation

import (
	"regexp"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

// What stands around the rules: titles, headings, lists of symbols, a four-tuple, and broken rules.

var (
	setBraces  = regexp.MustCompile(`^(?:\S+\s*[=:]\s*)?\{`)
	nltkHeader = regexp.MustCompile(`^Grammar with .*\(start state = (\S+)\)`)
	// heading is the top of a handout, or a label such as "Lexicon:".
	heading     = regexp.MustCompile(`^(?:(?:Name|Author|Title|Date|Course|Student|Grammar|Homework|Exercise):|\pL[\pL\d ]*:$)`)
	brokenArrow = regexp.MustCompile(`^\S+?\s*(?:- +>|<-+|\s-+\s|\s>\s|::\s)`)
	capitals    = regexp.MustCompile(`^\p{Lu}{1,2}$`)
	labelled    = regexp.MustCompile(`^([\pL\pN_ \[\]()-]{1,40}?)\s*(?::=|[=:：])\s*(.*)`)
	tuple       = regexp.MustCompile(`^[(<{⟨].*[,;].*[,;].*[,;]\s*(<.*>|[^\s,;]+?)\s*[)>}⟩][.,;:]?$`)
)

func symbolsIn(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(" \t,，;:{}<>", r) })
}

// readsAsDeclaration takes "V = {S, A}", "Axiom = S", "G = (V, T, P, S)", and lists of symbols above the rules.
func (s *scanner) readsAsDeclaration(line string, at int) bool {
	if len(s.ruled) == 0 || s.isArrowed(s.text[at:min(len(s.text), at+len(line)+40)]) || barAt(line) > 0 || len(s.drafts) > 0 && (s.continues() || !strings.ContainsAny(line, "=:：")) {
		return false
	}
	label, value := "", line
	if parts := labelled.FindStringSubmatch(line); parts != nil {
		label, value = parts[1], parts[2]
	}
	symbols, categories := symbolsIn(value), map[string]bool{}
	for _, symbol := range symbols {
		if s.ruled[symbol] {
			categories[symbol] = true
		}
	}
	above, isSet := len(s.drafts) == 0, strings.HasPrefix(value, "{") && strings.HasSuffix(strings.TrimRight(value, ",;. "), "}")
	switch parts := tuple.FindStringSubmatch(value); {
	case label != "" && s.used[label] && (!above || !isSet && label != value):
		return false // It is a rule with another arrow.
	case parts != nil && s.mentionedInRules(strings.Trim(parts[1], "<>")) && !isSet && (s.ruled[strings.Trim(parts[1], "<>")] || capitals.MatchString(parts[1])):
		s.takeStart(strings.Trim(parts[1], "<>"), at)
	case len(symbols) == 1 && len(categories) == 1 && !isSet && (label != "S" || !s.ruled["S"] || value == "S"):
		s.takeStart(symbols[0], at)
	case len(symbols) > 0 && (label != "" && isSet || above && s.isList(symbols, len(categories), label, line)):
		for _, symbol := range strings.Fields(line) {
			s.listed[symbol] = true
		}
		s.report(Note, at, "skipped %s as a list of symbols", text.Quote(line))
	default:
		return false
	}
	return true
}

// isList tells a list of symbols from a rule that lacks its arrow, which would be short or mix categories with words.
func (s *scanner) isList(symbols []string, categories int, label, line string) bool {
	switch {
	case categories == 0:
		return s.listsWords(symbols, line)
	case categories == len(s.ruled):
		return label != "" || 4*categories >= 3*len(symbols)
	}
	return categories == len(symbols) && categories >= 4 || categories >= 8 && 4*categories >= 3*len(symbols)
}

func (r *reader) takeStart(name string, at int) {
	r.start = token{text: name, at: at}
	r.report(Note, at, "read %s as the start category; --start chooses another", name)
}

// listsWords reports whether most of some symbols occur again, in the rules.
func (s *scanner) listsWords(symbols []string, line string) bool {
	again := 0
	for _, symbol := range symbols[:min(len(symbols), 200)] {
		if strings.Count(s.text[:min(len(s.text), 1<<16)], strings.Trim(symbol, `'"`)) > strings.Count(line, strings.Trim(symbol, `'"`)) {
			again++
		}
	}
	return 2*again > min(len(symbols), 200) && !strings.Contains(line, "|") && !brokenArrow.MatchString(line) && !capitals.MatchString(symbols[0])
}

func opensSetOfRules(line string) bool {
	return setBraces.MatchString(line) && (indexStrongArrow(line) >= 0 || strings.HasSuffix(line, "{"))
}

// strayLine explains a line that is no part of a rule.
func (s *scanner) strayLine(line string, at int) {
	fields := strings.Fields(line)
	arrow := indexStrongArrow(line)
	above := len(s.drafts) == 0 && len(s.known) > 0
	s.broken = true
	switch {
	case opensSetOfRules(line):
		s.report(Error, at+strings.Index(line, "{"), "the rules are inside set braces { }; write one rule a line, without the braces")
	case arrow > 0 && strings.Index(fields[0], "[") > 0:
		s.refuseFeatures(at + strings.Index(line, "["))
	case arrow == 0:
		s.report(Error, at, "this rule has no category before its arrow")
	case arrow > 0 && isQuote(text.FirstRune(line)):
		s.report(Error, at, "a quoted word cannot have a rule; remove the quotes to make it a category")
	case arrow > 0 && (!above || len(strings.Fields(line[:arrow])) < 4):
		s.report(Error, at, "a context-free rule has one category before its arrow; join the name's parts, or put it in <angle brackets>")
	case barAt(line) > 0:
		s.report(Error, at, "this alternative belongs to no rule; begin with a category and an arrow")
	case above && nltkHeader.MatchString(line):
		s.start, s.broken = token{text: nltkHeader.FindStringSubmatch(line)[1], at: at}, false
	case above && !s.looksLikeRule(line, fields), strings.HasSuffix(line, ":") && heading.MatchString(line), len(s.drafts) > 0 && s.isHeading(line, fields):
		s.broken = false
		if len(s.drafts) == 0 || strings.HasSuffix(line, ":") || s.ruleFollows(at) {
			s.report(Note, at, "skipped %s as a title", text.Quote(line))
		} else {
			s.report(Warning, at, "skipped %s, which is no rule; a line that goes on with the rule above begins with |", text.Quote(line))
		}
	case len(s.known) == 0 && len(s.errors) > 0: // One cause is one message.
	case len(s.known) == 0 && len(s.lineStarts) > 2:
		s.report(Error, at, "no line of this file is a rule in a notation that is known here; write a category, an arrow and its symbols, as in S -> NP VP")
	default:
		mend := ""
		if len(s.drafts) > 0 && !brokenArrow.MatchString(line) {
			mend = "; a line that goes on with the rule above begins with |, and a comment with #"
		}
		s.report(Error, at+skipBlanks(line, min(len(fields[0]), len(line))), "expected an arrow such as -> after %s%s", text.Quote(fields[0]), mend)
	}
}

// looksLikeRule keeps a first rule with a bad arrow from being skipped as a title.
func (s *scanner) looksLikeRule(line string, fields []string) bool {
	symbols := 0
	for _, field := range fields[1:] {
		if s.known[strings.Trim(field, "<>")] || field == "|" || isQuote(text.FirstRune(field)) && isQuote(text.LastRune(field)) {
			symbols++
		}
	}
	named := s.known[strings.Trim(fields[0], "<>")] || len(fields[0]) <= 2 && isLetterByte(line[0])
	return symbols > 0 && 2*symbols >= len(fields)-1 || brokenArrow.MatchString(line) && (named || symbols > 0)
}

// isHeading reports whether a line among the rules has nothing of a rule in it.
func (s *scanner) isHeading(line string, fields []string) bool {
	return !s.looksLikeRule(line, fields) && !strings.ContainsAny(line, `|'"<>=`) && !capitals.MatchString(fields[0]) &&
		!slices.ContainsFunc(fields, func(field string) bool { return s.known[field] }) && s.mentions(fields[0]) <= 1
}

func (s *scanner) ruleFollows(at int) bool {
	_, ok := s.readHead(len(s.text) - len(strings.TrimLeft(s.text[s.lineEnd(at):], " \t\n")))
	return ok
}
