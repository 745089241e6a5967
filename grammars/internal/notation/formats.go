package notation

import (
	"chartwalk/grammars/internal/format"
)

// adopt takes the rules of a format with a specification, as the tokens of EBNF.
func (r *reader) adopt(g *format.Grammar) {
	r.notation, r.quoting, r.tokens, r.aliases = notation{name: g.Format, operators: true, specified: true}, true, g.Tokens, g.Aliases
	r.features, r.startFeatures = g.Features, g.StartFeatures
	r.start = token{text: g.Start.Text, at: g.Start.At}
	for _, remark := range g.Remarks {
		r.report(map[bool]Severity{true: Error, false: Note}[remark.IsError], remark.At, "%s", remark.Message)
	}
	if len(r.errors) > 0 {
		return
	}
	for _, rule := range g.Rules {
		r.heads[rule.Name] = spelling{bare: true}
		r.drafts = append(r.drafts, draft{head: token{text: rule.Name, at: rule.At}, body: r.flatten(nil, rule.Body, true), features: rule.Features})
	}
}

// flatten appends an expression's tokens. Only a whole body needs no brackets around its choice.
func (r *reader) flatten(tokens []token, e format.Expr, whole bool) []token {
	mark := func(text string) token { return token{text: text, at: e.At, kind: operator} }
	switch e.Kind {
	case format.Word:
		if e.Text == "" {
			return tokens
		}
		return append(tokens, token{text: e.Text, at: e.At, kind: quoted})
	case format.Name:
		if r.notation.name == "yacc" { // There a name with no rule is most likely a token that was not declared.
			return append(tokens, token{text: e.Text, at: e.At})
		}
		return append(tokens, token{text: e.Text, at: e.At, kind: angled})
	case format.Repeat:
		return append(r.flatten(append(tokens, mark("(")), e.Parts[0], true), mark(")"), mark(e.Text[:1]))
	case format.Choice:
		if !whole {
			return append(r.flatten(append(tokens, mark("(")), e, true), mark(")"))
		}
	}
	for i, part := range e.Parts {
		if i > 0 && e.Kind == format.Choice {
			tokens = append(tokens, token{text: "|", at: part.At, kind: bar})
		}
		tokens = r.flatten(tokens, part, false)
	}
	return tokens
}
