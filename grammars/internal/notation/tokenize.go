package notation

// The one tokenizer. It cuts only where every notation would, and leaves finer
// cuts to split.go.

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

var features = regexp.MustCompile(`^\[\s*(?:[+-]\pL|\?\pL|\pL+\s*=)`)

// tokenize reads the rest of a line into the current rule, and returns where it stopped.
func (s *scanner) tokenize(at int) int {
	end := s.lineEnd(at)
	glued := false
	for at < end {
		rest := s.text[at:end]
		if isSpaceByte(rest[0]) {
			at, glued = at+1, false
			continue
		}
		if length := s.blockComment(at, false); length > 0 {
			if at, glued = at+length, false; at > end {
				end = s.lineEnd(at)
			}
			continue
		}
		if number := strings.TrimSpace(rest[1:min(len(rest), 40)]); rest[0] == '#' && !glued && len(rest) <= 40 && isNumber(number) {
			s.drafts[len(s.drafts)-1].note = &token{text: number, at: at, kind: weight}
			break
		}
		if s.isLineComment(rest, at, glued) {
			break
		}
		if rest[0] == '\\' && skipBlanks(rest, 1) == len(rest) {
			s.joined = true
			break
		}
		if h, ok := s.nextRuleOnLine(rest); ok {
			s.beginRule(h, at)
			at, glued = at+h.length, false
			continue
		}
		t, length := s.readToken(rest, at)
		t.at, t.glued = at, glued
		s.add(t)
		at, glued = at+length, t.kind != bar
	}
	return end
}

// nextRuleOnLine recognizes a second rule after a semicolon, a comma or a full stop.
func (s *scanner) nextRuleOnLine(rest string) (head, bool) {
	body := s.tokens[s.bodyStart:]
	ending := endingOf(body)
	if ending == "" {
		return head{}, false
	}
	h, ok := readNameAndArrow(rest, 0)
	if !ok || h.arrow != s.ruleArrow || !h.strong && ending == "," {
		return head{}, false
	}
	if ending != "." {
		s.drafts[len(s.drafts)-1].body = withoutEnding(body)
	}
	return h, true
}

func (s *scanner) readToken(rest string, at int) (token, int) {
	if length := barAt(rest); length > 0 {
		if after := strings.TrimSpace(rest[min(2, len(rest)):min(len(rest), 40)]); strings.HasPrefix(rest, "|| ") && s.inAlternative() && after != "" ||
			strings.HasPrefix(rest, "||") && s.continues() && s.text[at-1] == ' ' && (after == "" || after[0] == '|' && rest[2] == ' ') {
			return token{text: "||"}, 2
		}
		return token{text: "|", kind: bar}, length
	}
	if t, length := s.readEnclosed(rest, at); length > 0 {
		s.quoting = s.quoting || t.kind == quoted && !needsQuotesAnywhere(t.text)
		return t, length
	}
	length := s.bareLength(rest, at)
	t := token{text: straightenPrimes(rest[:length]), at: at}
	if isQuote(text.FirstRune(rest)) && !s.plainQuotes {
		s.unclosed = append(s.unclosed, t)
	}
	if i := strings.IndexByte(t.text, '['); i > 0 && isAlphanumeric(text.LastRune(t.text[:i])) && features.MatchString(rest[i:]) {
		s.refuseFeatures(at + i)
	}
	if i := strings.Index(t.text, s.ruleArrow); i >= 0 && s.odd == "" && !slices.Contains(weakArrows, s.ruleArrow) {
		s.report(Error, at+i, "a second arrow in one rule; begin a new line for the next rule, or quote the arrow to make it a word")
	}
	return t, length
}

// needsQuotesAnywhere reports whether even a file of bare words would quote this one.
func needsQuotesAnywhere(word string) bool {
	_, isArrow := arrowAt(word)
	return word == "" || word == "|" || word == "||" || word == "#" || isArrow
}

func (s *scanner) readEnclosed(rest string, at int) (token, int) {
	switch first, size := utf8.DecodeRuneInString(rest); {
	case first == '[' || first == '(':
		if length := readWeight(rest); length > 0 || first == '(' {
			return token{text: rest[:length], kind: weight}, length
		}
		return s.readClass(rest, at, s.known)
	case first == '/':
		return s.readRegexp(rest, at)
	case first == '<' || first == '⟨':
		name, length := readAngled(rest)
		if unmarked, marked := strings.CutPrefix(name, undefinedMark); marked && strings.HasPrefix(rest[size:], undefinedMark) {
			return token{text: unmarked, kind: angled, firm: true}, length
		}
		// Among bare one-letter categories, <S> is an S between two brackets.
		if s.known[name] && (s.angles || len(name) > 1) || s.angles && isAlphanumeric(text.FirstRune(rest[size:])) && !strings.Contains(name, "|") {
			return token{text: name, kind: angled}, length
		}
	case isQuote(first) && !s.plainQuotes:
		word, length := readQuoted(rest)
		if s.quoting || !strings.HasPrefix(word, " ") || strings.TrimSpace(word) == "" {
			return token{text: word, kind: quoted}, length
		}
	}
	return token{}, 0
}

// bareLength measures a token that ends at a space, a bar or an enclosed token.
func (s *scanner) bareLength(rest string, at int) int {
	previous := ' '
	for i, r := range rest {
		switch {
		case i == 0 || r < utf8.RuneSelf && isLetterByte(byte(r)):
		case r == ' ' || r == '\t' || barAt(rest[i:]) > 0:
			return i
		case strings.ContainsRune(primes, r) && (isAlphanumeric(previous) || strings.ContainsRune(primes, previous)):
		case r == '(' && isAlphanumeric(previous):
		case previous == '\\': // Searching on from each of many escaped marks would be quadratic.
		case previous == ';' && unicode.IsUpper(r):
			return i
		case r == '/':
			if previous != ':' && strings.HasPrefix(rest[i:], "//") && unicode.IsLetter(text.FirstRune(rest[i+2:])) && !s.known[rest[i+2:i+3]] {
				return i
			}
		case !isAlphanumeric(r):
			if _, length := s.readEnclosed(rest[i:], at+i); length > 0 {
				return i
			}
		}
		previous = r
	}
	return len(rest)
}

func barAt(s string) int {
	for _, mark := range []string{"|", "∣", "｜"} {
		if strings.HasPrefix(s, mark) {
			return len(mark)
		}
	}
	return 0
}

func (s *scanner) inAlternative() bool { return len(s.tokens) > s.bodyStart && !s.continues() }

// blockComment measures a /* */ comment, or a (* *) one where those cannot be words.
func (s *scanner) blockComment(at int, betweenRules bool) int {
	rest, closer := s.text[at:], "*/"
	if strings.HasPrefix(rest, "(*") && (betweenRules || s.quoting) {
		closer = "*)"
	} else if !strings.HasPrefix(rest, "/*") {
		return 0
	}
	if s.unclosing {
		return 0
	}
	end := strings.Index(rest[2:], closer)
	if end < 0 {
		s.unclosing = true
		s.report(Error, at, "this comment never ends; close it with %s, or quote it to make it a word", closer)
		return 0
	}
	return end + 4
}

// isLineComment tells a comment from a # or // that is a symbol.
func (s *scanner) isLineComment(rest string, at int, glued bool) bool {
	if rest[0] != '#' && (!strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "//=") || !strings.HasPrefix(rest, "// ") && !strings.ContainsFunc(rest[:min(len(rest), 200)], unicode.IsLetter)) || glued && !s.quoting && rest[0] == '#' {
		return false
	}
	if field, _ := cutField(rest[:min(len(rest), 200)]); len(field) > 1 && s.listed[strings.TrimRight(field, "|;")] {
		return false
	}
	alternative, _, _ := strings.Cut(strings.TrimLeft(rest[:min(len(rest), 200)], "#/"), "|")
	fields := strings.Fields(alternative)
	categories := 0
	for _, field := range fields {
		if s.known[strings.Trim(field, "<>")] {
			categories++
		}
	}
	switch {
	case rest[0] == '/':
		return s.quoting || len(fields) > 1 || len(fields) == 1 && categories == 0 || len(rest) > 2 && !isSpaceByte(rest[2]) && rest[2] != '|'
	case len(fields) == 0:
		return strings.HasPrefix(rest, "##") || s.inAlternative() && s.quoting
	case s.quoting:
	case !s.inAlternative() && (rest[1] != ' ' || len(fields) == 1 && len(fields[0]) == 1):
		s.report(Warning, at, "%s begins a comment, which leaves this alternative empty; delete it if it is an action, or quote it if it is a word", text.Quote(strings.Fields(rest)[0]))
	case isLetterByte(rest[1]) && (categories > 0 || strings.Contains(rest, "<")) || categories == len(fields):
		s.report(Warning, at, "%s is read as a comment, though it names a category; delete the # or quote it if it is a word", text.Quote(strings.TrimSpace(rest)))
	}
	return true
}

func (r *reader) refuseFeatures(at int) {
	if n := len(r.errors); n == 0 || !strings.HasPrefix(r.errors[n-1].Message, "feature") {
		r.report(Error, at, "features are read only in NLTK's notation, as in N[NUM=sg] -> 'dog', which --notation fcfg asks for; dropping them would accept wrong sentences")
	}
}

// endingOf returns the punctuation that a rule ends with, if it could end rules.
func endingOf(body []token) string {
	if len(body) == 0 {
		return ""
	}
	last := body[len(body)-1]
	if ending := last.text[max(len(last.text)-1, 0):]; last.kind == bare && (ending == "." || ending == ";" || ending == ",") {
		return ending
	}
	return ""
}

func withoutEnding(body []token) []token {
	last := &body[len(body)-1]
	if last.text = last.text[:len(last.text)-1]; last.text == "" {
		return body[:len(body)-1]
	}
	return body
}
