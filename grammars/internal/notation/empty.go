package notation

import (
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

var (
	epsilons = []string{"ε", "ϵ", "𝜀", "𝜖", "ɛ", "<empty>", "%empty", `\epsilon`, `\varepsilon`}
	// namedEmpties are words when they stand among other symbols, as in the lambda calculus.
	namedEmpties = []string{"λ", "Λ", "𝜆", "epsilon", "eps", "lambda", "Epsilon", "EPSILON", "EPS", "Lambda", "LAMBDA"}
	// doubtfulEmpties are empty in some files and words in others.
	doubtfulEmpties = append([]string{"e", "$", "&", "?", "#"}, slices.Concat(rareEmpties, foreignEmpties)...)
	// rareEmpties are seen on slides. Those that are common words need more evidence.
	rareEmpties = []string{"∈", "Є", "є", "^", "∅", "null", "empty"}
	// foreignEmpties are other languages' words for it, and what stands in for ε on their keyboards. They count only where they end a recursion.
	foreignEmpties = []string{"rien", "vide", "vacío", "vacio", "vazio", "vuoto", "leer", "пусто", "空", "€", "£", "ξ", "Ɛ", "ℇ", "Ø", "ø"}
)

func isEmptyMark(s string) bool {
	return slices.Contains(epsilons, s) || slices.Contains(namedEmpties, s)
}

// markEmpties finds the tokens that stand for no words.
func (r *reader) markEmpties() {
	explicit := false
	var doubtful []string
	for _, alternative := range r.alternatives() {
		symbols := withoutWeight(alternative)
		explicit = explicit || len(symbols) == 0
		for i, t := range symbols {
			switch {
			case r.isEmpty(t, len(symbols) == 1):
				if symbols[i].kind, explicit = nothing, true; i == 0 && len(symbols) > 1 && t.kind == bare && symbols[1].kind == bare && !r.isCategory(symbols[1]) {
					r.report(Warning, t.at, "%s is followed by words, so this alternative is not empty; a comment begins with #", t.text)
				}
			case t.kind != bare || len(symbols) > 1 || r.options.Empty != "":
			case slices.Contains(doubtfulEmpties, t.text) && !r.isCategory(t) && !slices.Contains(doubtful, t.text):
				doubtful = append(doubtful, t.text)
			}
		}
	}
	for _, mark := range doubtful {
		if r.notation.name != "grammophone" { // which has no mark for empty
			r.settleDoubtful(mark, explicit)
		}
	}
}

func withoutWeight(alternative []token) []token {
	if n := len(alternative); n > 0 && alternative[n-1].kind == weight {
		return alternative[:n-1]
	}
	return alternative
}

func (r *reader) isEmpty(t token, alone bool) bool {
	switch {
	case t.kind == quoted:
		return t.text == ""
	case t.kind == angled:
		return !t.firm && r.heads[t.text] == spelling{} && (strings.EqualFold(t.text, "empty") || isEmptyMark(t.text))
	case t.kind != bare:
		return false
	case t.text == r.options.Empty && t.text != "none":
		return true
	}
	named := alone && r.options.Empty != "none" && slices.Contains(namedEmpties, t.text)
	return (named || slices.Contains(epsilons, t.text)) && !r.isCategory(t)
}

// settleDoubtful takes a mark for empty if the file has no other way to say so,
// uses it only alone, and offers it beside a real phrase rather than in a list of words.
func (r *reader) settleDoubtful(mark string, isWord bool) {
	type siblings struct{ marks, phrases, recursions, names, signs int }
	of := map[string]siblings{}
	var uses []*token
	for head, alternative := range r.alternatives() {
		symbols, s := withoutWeight(alternative), of[head.text]
		for i, t := range symbols {
			isMark := t.kind == bare && t.text == mark
			isWord = isWord || isMark && len(symbols) > 1
			if t.text == head.text && len(symbols) > 1 {
				s.recursions++
			}
			if isMark {
				uses = append(uses, &symbols[i])
			}
		}
		switch {
		case len(symbols) != 1 || r.isCategory(symbols[0]):
			s.phrases++
		case symbols[0].text == mark:
			s.marks++
		case isAlphanumeric(text.FirstRune(symbols[0].text)):
			s.names++
		default:
			s.signs++
		}
		of[head.text] = s
	}
	likely := false
	for _, s := range of {
		switch {
		case slices.Contains(foreignEmpties, mark):
			likely = likely || s.marks > 0 && s.recursions > 0
		case slices.Contains(rareEmpties, mark) && text.IsASCII(mark):
			likely = likely || s.marks > 0 && s.phrases > 0 && s.names+s.signs == 0
		default:
			likely = likely || s.marks > 0 && (s.phrases > 0 || s.names == 1 && s.signs == 0)
		}
	}
	if isWord || !likely {
		r.report(Note, uses[0].at, "read the lone %s as a word; --empty '%s' makes it mean empty", text.Quote(mark), mark)
		return
	}
	r.report(Note, uses[0].at, "read the lone %s as empty; --empty none makes it a word", text.Quote(mark))
	for _, t := range uses {
		t.kind = nothing
	}
}
