package differential

// Random feature grammars, against NLTK's FeatureChartParser. A parse is a tree's shape and the features of its root.
//
// Each feature has values of one sort. NLTK raises an exception if anything but a meaning is put into a meaning,
// or if a list meets a structure or a variable.
//
//	F, G   constants and structures   ?x, ?y
//	L      lists of those
//	T      tuples                     ?t, ?u
//	SEM    predicates                 ?p, ?q
//	VAR    individuals                ?i, ?j

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/internal/dev/testkit"
	"chartwalk/trace/forest"
)

func TestFeatureGrammarsAgreeWithNLTK(t *testing.T) {
	nltk := startPeer(t, pythonWithNLTK(t), "answers.py")
	comparison{peer: nltk, file: "random.fcfg", draw: drawFeatureGrammar, describe: nltk.respell}.run(t, 100)
}

// respell has the peer write chartwalk's trees as it writes its own, since that takes a reader of meanings.
func (p peer) respell(trees []*forest.Tree) (lines []string) {
	parses := [][]any{}
	for _, tree := range trees {
		parses = append(parses, []any{testkit.Shape(tree), tree.Features})
	}
	p.ask(map[string]any{"respell": parses}, &lines)
	return lines
}

// computed has the values that a mother may make from those of its daughters. A daughter asks only for a variable
// or a constant, since NLTK would compare a computed value as it is written, before it fills in the variables.
var computed = map[string][]string{
	"T":   {"(?t + ?u)", "(?t + b)", "(a)", "?t", "(a, b)", "()", "(a + ?u + ?t)", "(?t + (?u, b))"},
	"VAR": {"?i", "<e1>", "<x>", "<kim>", "<y2>"},
	// Each abstracts over x. Whether NLTK counts \x.hum(x) and \y.hum(y) as two trees depends on where they stand:
	// its hash heeds the name, and its == does not.
	"SEM": {
		`<\x.(?p(x) & ?q(x))>`, `<\x.see(x,?i)>`, `<\x.(at(x,e1) | -?p(x))>`, `<\x.hum(x)>`, "?p", `<\x (hum(x))>`, "<hum>",
		`<\x.exists y.(?p(y) & see(x,y))>`, `<\x all y (?q(y) -> (x = y))>`, `<\x.(?p(?i) <-> see(?j,x))>`, `<\x -?p(x)>`,
		`<(\P x.P(x))(?p)>`, `<\x exists y z (see(y,z) & ?q(x))>`, `<\x.see(y,x)>`,
	},
}

// An fcfgWriter draws the parts of one feature grammar. It keeps to a few features and constants, so that they meet.
type fcfgWriter struct {
	*rapid.T
	features, constants []string
	hasGaps             bool
}

func drawFeatureGrammar(t *rapid.T) question {
	o := drawOutline(t)
	w := fcfgWriter{
		T:         t,
		features:  strings.Fields(pick(t, "F G", "SEM VAR", "F T", "F L", "F SEM", "F G L T SEM VAR")),
		constants: strings.Fields(pick(t, `a b 'a' "b"`, "+ - 1 0 True False", "1 '1' 01 -1 None 'None' +")),
		hasGaps:   sometimes(t),
	}
	text, mother := "", ""
	if rapid.Bool().Draw(t, "has a start") {
		text = pick(t, "%start ", "% start ") + pick(t, "S", w.category("s", w.asked))
	}
	for i, r := range o {
		daughters := w.daughters(r)
		if i > 0 && o[i-1].mother == r.mother && isClosed(mother, daughters) && sometimes(t) {
			text += " |" + daughters
			continue
		}
		mother = w.category(r.mother, func(feature string) string { return w.given(feature, daughters) })
		text += "\n" + mother + " ->" + daughters
	}
	return question{text + "\n", o.sentences(t)}
}

func (w fcfgWriter) daughters(r rule) (text string) {
	for _, daughter := range r.daughters {
		if isWord(daughter) {
			text += " '" + daughter + "'"
		} else {
			text += " " + w.category(daughter, w.asked)
		}
	}
	return text
}

// isClosed reports whether the daughters bind each variable that the mother's tuples and meanings use. NLTK compares
// such values letter for letter, so that one with an unbound variable equals nothing. Chartwalk unifies inside them.
func isClosed(mother, daughters string) bool {
	isUnbound := func(variable string) bool {
		return strings.Contains(mother, variable) && !strings.Contains(daughters, variable)
	}
	return !slices.ContainsFunc([]string{"?t", "?u", "?p", "?q", "?i", "?j"}, isUnbound)
}

// category writes a name with features, whose values come from given or asked.
func (w fcfgWriter) category(name string, value func(feature string) string) string {
	text := strings.ToUpper(name) + w.structure(w.features, value)
	if w.hasGaps && sometimes(w.T) {
		text += pick(w.T, "/NP", "/?g", "/N", "/NP[F=?x]", "/NP[F=a]")
	}
	return strings.TrimSuffix(text, "[]")
}

// structure may leave out any feature but a computed one, which must bind the variable that it meets.
func (w fcfgWriter) structure(features []string, value func(feature string) string) string {
	var pairs []string
	isTagged := false
	for _, feature := range features {
		if computed[feature] == nil && sometimes(w.T) {
			continue
		}
		switch v := value(feature); {
		case feature == "G" && isTagged:
			pairs = append(pairs, "G->(1)")
		case feature == "F" && v[0] == '[' && sometimes(w.T):
			pairs = append(pairs, "F=(1)"+v)
			isTagged = true
		case v == "+" || v == "-":
			pairs = append(pairs, v+feature)
		default:
			pairs = append(pairs, feature+"="+v)
		}
	}
	return "[" + strings.Join(pairs, ", ") + "]"
}

// given draws the value of a mother's feature.
func (w fcfgWriter) given(feature, daughters string) string {
	if computed[feature] == nil {
		return w.value(feature)
	}
	isOpen := func(value string) bool { return !isClosed(value, daughters) }
	return pick(w.T, slices.DeleteFunc(slices.Clone(computed[feature]), isOpen)...)
}

// asked draws the value of a daughter's feature.
func (w fcfgWriter) asked(feature string) string {
	switch feature {
	case "T":
		return pick(w.T, "?t", "?u", "?t", "?u", "(a)", "(a, b)")
	case "SEM":
		return pick(w.T, "?p", "?q", "?p", "?q", `<\x.hum(x)>`)
	case "VAR":
		return pick(w.T, "?i", "?j", "?i", "?j", "<kim>", "<e1>")
	case "L":
		return w.value(feature)
	}
	return pick(w.T, "?x", w.value(feature))
}

// value draws a value of F, G or L, or of H and K inside a structure. Two variables are few enough to make cycles.
func (w fcfgWriter) value(feature string) string {
	isNested := feature == "H" || feature == "K"
	switch kind := upTo(w.T, 2); {
	case feature == "L":
		return pick(w.T, "[?x, ?y]", "[a, ?x]", "[?y, b]", "[?x, ?x]", "[[H=?x], a]", "[?x]")
	case kind == 0:
		return pick(w.T, "?x", "?y")
	case kind == 1 || (isNested && !sometimes(w.T)):
		return pick(w.T, w.constants...)
	default:
		return w.structure([]string{"H", "K"}, w.value)
	}
}
