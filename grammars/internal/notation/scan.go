package notation

// This file decides what each line is: the start of a rule, more of one, a
// comment, a directive or a title. tokenize.go reads what follows an arrow.

import (
	"regexp"
	"strings"

	"chartwalk/internal/base/text"
)

var (
	startDirective = regexp.MustCompile(`^(?:%\s*start\b\s*[:=]?|(?i:start(?:ing)?(?: (?:symbol|variable|category))?)\s*[:=])\s*(<.*?>|[^\s#;]*)`)
	sampleComment  = regexp.MustCompile(`^#\s*(?i:sample|sentence):(.*)`)
	setBraces      = regexp.MustCompile(`^(?:\S+\s*[=:]\s*)?\{`)
	nltkHeader     = regexp.MustCompile(`^Grammar with .*\(start state = (\S+)\)`)
	// heading is the top of a handout, or a label such as "Lexicon:".
	heading     = regexp.MustCompile(`^(?:(?:Name|Author|Title|Date|Course|Student|Grammar|Homework|Exercise):|\pL[\pL\d ]*:$)`)
	brokenArrow = regexp.MustCompile(`^\S+?\s*(?:- +>|<-+|\s-+\s|\s>\s|::\s)`)
)

// remarks are what the scanner saw that is right or wrong depending on the notation.
type remarks struct {
	runOn    []int   // lines that continue a rule without a mark
	unclosed []token // tokens that begin with a quote that nothing closes
}

type scanner struct {
	*reader
	remarks
	known     map[string]bool // the names that seem to have rules
	strong    bool            // the file has unmistakable arrows
	angles    bool            // the file writes categories in angle brackets
	mentioned map[string]int  // how often each name occurs; made on demand

	tokens    []token // of all rules, end to end
	bodyStart int
	ruleArrow string
	indent    int  // of the current rule's first line
	joined    bool // the last line ended in a backslash
	broken    bool // the current rule's first line had an error
	unclosing bool // some block comment never ends, so none is looked for again
}

func (r *reader) scan() remarks {
	s := &scanner{reader: r, known: map[string]bool{}, tokens: make([]token, 0, len(r.text)/8)}
	s.survey()
	for at := 0; at < len(s.text); {
		at = s.scanLine(at) + 1
	}
	return s.remarks
}

// survey looks ahead at the rules' heads, which tell how to read everything else.
func (s *scanner) survey() {
	uses := map[string]int{}
	for _, at := range s.lineStarts {
		if h, ok := readHead(s.text[at:]); ok {
			s.known[h.name.text] = true
			s.angles = s.angles || h.name.kind == angled
			uses[h.arrow]++
			// On a tie the later arrow wins, because a title comes first.
			if h.strong && !s.strong || h.strong == s.strong && uses[h.arrow] >= uses[s.arrow] {
				s.arrow, s.strong = h.arrow, h.strong
			}
		}
	}
}

func (s *scanner) lineEnd(at int) int {
	if i := strings.IndexByte(s.text[at:], '\n'); i >= 0 {
		return at + i
	}
	return len(s.text)
}

// scanLine reads the line that begins at start, and returns where it stopped.
func (s *scanner) scanLine(start int) int {
	at := skipBlanks(s.text, start)
	indent := at - start + 3*strings.Count(s.text[start:at], "\t")
	for n := s.blockComment(at, !s.continues()); n > 0; n = s.blockComment(at, true) {
		at = skipBlanks(s.text, at+n)
	}
	end := s.lineEnd(at)
	line := strings.TrimRight(s.text[at:end], " \t")
	if s.joined {
		s.joined = false
		return s.tokenize(at)
	}
	if s.skipsAsComment(line) || s.readsAsDirective(line, at) {
		return end
	}
	if h, ok := readHead(s.text[at:]); ok && s.isRule(h, line, indent) {
		s.indent = indent
		s.beginRule(h, at)
		end = s.tokenize(at + h.length)
		if h.weight != "" {
			s.add(token{text: h.weight, at: at, kind: weight})
		}
		return end
	}
	marked := barAt(line) > 0 || s.continues() || line == ";" || line == "."
	switch {
	case s.broken && (marked || indent > s.indent) && indexStrongArrow(line) < 0:
		return end
	case len(s.drafts) == 0 || s.broken:
	case marked:
		return s.tokenize(at)
	case (indent > s.indent || s.awaitsTerminator(end)) && s.canRunOn(line):
		s.runOn = append(s.runOn, at)
		return s.tokenize(at)
	}
	s.strayLine(line, at)
	return end
}

// continues reports whether the current rule stopped at a bar.
func (s *scanner) continues() bool {
	return len(s.tokens) > s.bodyStart && s.tokens[len(s.tokens)-1].kind == bar
}

// awaitsTerminator reports whether the rules so far end in a mark that the current one still lacks.
func (s *scanner) awaitsTerminator(lineEnd int) bool {
	last := len(s.drafts) - 1
	if endingOf(s.drafts[last].body) != "" {
		return false
	}
	if last > 0 {
		return endingOf(s.drafts[last-1].body) != "" && endingOf(s.drafts[0].body) != ""
	}
	return strings.HasSuffix(strings.TrimSpace(s.text[:lineEnd]), ";")
}

// canRunOn rules out a line that is more likely a rule with a bad arrow.
func (s *scanner) canRunOn(line string) bool {
	return strings.ContainsFunc(line, isQuote) || indexStrongArrow(line) < 0 && !strings.Contains(line, "- >")
}

func (s *scanner) skipsAsComment(line string) bool {
	if line == "" {
		return true
	}
	if line[0] == '#' {
		if sample := sampleComment.FindStringSubmatch(line); sample != nil {
			s.samples = append(s.samples, strings.TrimSpace(sample[1]))
		}
		return line != "#" || !s.continues()
	}
	rule := len(line) >= 3 && strings.Trim(line, "-=_*~ ") == ""
	return rule || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```") ||
		strings.HasPrefix(line, "-- ") || line[0] == ';' && len(strings.Fields(line)) > 1 && !strings.ContainsAny(line, "#/")
}

func (s *scanner) readsAsDirective(line string, at int) bool {
	if line[0] != '%' && (!s.strong || line[0]|0x20 != 's' || indexStrongArrow(line) >= 0) {
		return false
	}
	if match := startDirective.FindStringSubmatch(line); match != nil {
		if match[1] == "" {
			s.report(Error, at, "the start category's name is missing; write %%start S")
		}
		s.start = token{text: match[1], at: at}
		if name, length := readAngled(line[len(match[0])-len(match[1]):]); length > 0 {
			s.start.text = name
		}
		return true
	}
	if line[0] == '%' && len(line) > 1 && isLetterByte(line[1]) {
		s.report(Note, at, "skipped %s: the only directive is %%start", text.Quote(strings.Fields(line)[0]))
	}
	return line[0] == '%'
}

// isRule tells a rule with a stray "=" or ":" from a title, by whether its name is used anywhere else.
func (s *scanner) isRule(h head, line string, indent int) bool {
	switch {
	case h.strong:
		return true
	case opensSetOfRules(line) && (s.strong || !strings.ContainsFunc(line, isQuote) && indexStrongArrow(line) >= 0):
		return false
	case len(s.drafts) == 0 && len(s.known) > 1 && heading.MatchString(line) && !strings.HasSuffix(line, ":") && !strings.ContainsAny(line, `|;'"`):
		return s.mentions(h.name.text) > 1
	case h.arrow == s.arrow:
		return true
	case len(s.drafts) > 0 && (indent > s.indent || s.continues()):
		return false
	}
	if len(s.drafts) > 0 {
		return h.name.kind == angled || s.mentions(h.name.text) > 1 && !strings.HasSuffix(line, ":")
	}
	return h.name.kind == angled || h.name.text == "S"
}

func (s *scanner) mentions(name string) int {
	if s.mentioned == nil {
		s.mentioned = map[string]int{}
		for name := range strings.FieldsFuncSeq(s.text, func(r rune) bool { return !isAlphanumeric(r) }) {
			s.mentioned[name]++
		}
	}
	return s.mentioned[name]
}

func (s *scanner) beginRule(h head, at int) {
	h.name.at += at
	known := s.heads[h.name.text]
	s.heads[h.name.text] = spelling{known.bare || h.name.kind == bare, known.angled || h.name.kind == angled}
	s.drafts = append(s.drafts, draft{head: h.name})
	s.bodyStart, s.ruleArrow, s.broken = len(s.tokens), h.arrow, false
}

func (s *scanner) add(t token) {
	s.tokens = append(s.tokens, t)
	s.drafts[len(s.drafts)-1].body = s.tokens[s.bodyStart:len(s.tokens):len(s.tokens)]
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
	case above && len(fields) == 1 && s.known[strings.Trim(line, "<>")]:
		s.start, s.broken = token{text: line, at: at}, false
		s.report(Note, at, "read %s alone on a line as the start category; --start chooses another", line)
	case above && nltkHeader.MatchString(line):
		s.start, s.broken = token{text: nltkHeader.FindStringSubmatch(line)[1], at: at}, false
	case above && !s.looksLikeRule(line, fields), strings.HasSuffix(line, ":") && heading.MatchString(line):
		s.broken = false
		s.report(Note, at, "skipped %s as a title", text.Quote(line))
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
