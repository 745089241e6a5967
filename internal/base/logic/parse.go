package logic

import (
	"regexp"
	"strings"
)

// SyntaxError is a fault at an offset of the text.
type SyntaxError struct {
	At      int
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }

var (
	lexeme = regexp.MustCompile(`^(?:<->|<=>|->|=>|==|!=|[\\λ.(),&^|=!¬∧∨→↔∀∃-]|[^\s\\λ.(),&^|=!¬∧∨→↔∀∃<>-]+|\S)`)
	// spellings give each operator its one name.
	spellings = map[string]string{
		"λ": lambda, "!": not, "not": not, "¬": not, "^": "&", "and": "&", "∧": "&", "or": "|", "∨": "|", "=>": "->", "implies": "->", "→": "->",
		"<=>": "<->", "iff": "<->", "↔": "<->", "==": "=", "forall": "all", "∀": "all", "some": "exists", "exist": "exists", "∃": "exists",
	}
	// reach is NLTK's: an operator takes in only those of a lower number. So \x.P(x) & Q is (\x.P(x)) & Q.
	reach = map[string]int{lambda: 1, not: 2, apply: 3, "=": 4, "!=": 4, "all": 5, "exists": 5, "iota": 5, "&": 6, "|": 7, "->": 8, "<->": 9}
)

const widest = 10

type parser struct {
	text, token string
	at, next    int // where the token begins and ends
	depth       int
	err         *SyntaxError
}

// Parse reads a term.
func Parse(written string) (*Term, *SyntaxError) {
	p := &parser{text: written}
	p.advance()
	t := p.term(widest)
	if p.token != "" {
		p.fail("expected an operator such as &, or the end of the meaning")
	}
	return t, p.err
}

func (p *parser) advance() {
	rest := strings.TrimLeft(p.text[p.next:], " \t\n")
	p.at, p.token = len(p.text)-len(rest), lexeme.FindString(rest[:min(len(rest), 256)])
	if p.next = p.at + len(p.token); spellings[p.token] != "" {
		p.token = spellings[p.token]
	}
}

// fail ends the text, so that every caller returns.
func (p *parser) fail(message string) *Term {
	if p.err == nil {
		p.err = &SyntaxError{p.at, message}
	}
	p.token, p.next = "", len(p.text)
	return Named("")
}

func (p *parser) take(token string) bool {
	taken := p.token == token
	if taken {
		p.advance()
	}
	return taken
}

func (p *parser) seesName() bool {
	return p.token != "" && reach[p.token] == 0 && !strings.ContainsAny(p.token, ".),<>")
}

func (p *parser) term(within int) *Term {
	if p.depth++; p.depth > maxSize {
		return p.fail("the meaning is nested too deeply")
	}
	t := p.operand()
	for op := p.token; reach[op] > 0 && reach[op] < within; op = p.token {
		switch op {
		case apply:
			t = p.arguments(t)
		case lambda, not, "all", "exists", "iota":
			return t
		case "!=":
			p.advance()
			t = term(not, "", term("=", "", t, p.term(reach[op])), nil)
		default:
			p.advance()
			t = term(op, "", t, p.term(reach[op]))
		}
	}
	p.depth--
	return t
}

func (p *parser) arguments(t *Term) *Term {
	for more := p.take("("); more; more = p.take(",") {
		t = term(apply, "", t, p.term(widest))
	}
	if !p.take(")") {
		return p.fail("expected , or ) after an argument")
	}
	return t
}

func (p *parser) operand() *Term {
	switch op := p.token; {
	case op == "DRS" || op == "PRO" || strings.HasPrefix(op, "["):
		return p.fail("DRT boxes are not supported")
	case op == "bo" || strings.HasPrefix(op, "@"):
		return p.fail("binding operators, as in bo(…, @x), are not supported")
	case p.take("("):
		t := p.term(widest)
		if !p.take(")") {
			return p.fail("expected )")
		}
		return t
	case p.take(not):
		return term(not, "", p.term(reach[not]), nil)
	case op == lambda || reach[op] == reach["all"]:
		p.advance()
		return p.binder(op)
	case !p.seesName():
		return p.fail(`expected a name, (, \ or a quantifier`)
	}
	t := Named(p.token)
	if p.advance(); p.token == "(" {
		return p.arguments(t)
	}
	return t
}

func (p *parser) binder(op string) *Term {
	var names []string
	for ; p.seesName() && p.token[0] != '?'; p.advance() {
		names = append(names, p.token)
	}
	if len(names) == 0 || !p.take(".") {
		return p.fail(`expected variables and a full stop, as in \x.dog(x)`)
	}
	t := p.term(reach[op])
	for i := len(names) - 1; i >= 0; i-- {
		t = term(op, names[i], t, nil)
	}
	return t
}
