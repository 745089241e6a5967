package exercise

import (
	"strings"
	"testing"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/render"
	"chartwalk/trace"
)

func TestRemarksAndWorkingInACellAreNotItsEntries(t *testing.T) {
	const words = "V[1,1] = {A} ¶ V[2,2] = {B} ¶ V[3,3] = {B} ¶ V[1,2] = {S} ¶ "
	const top = " ¶ V[1,3] = {C}"
	const unsure = "in line 5, an entry cannot be told from working or a remark"
	checkSamples(t, markerFor(t, "S -> A B | A C\nC -> S B\nA -> 'a'\nB -> 'b'", "a b b", trace.Method{Convention: trace.Hopcroft}), []sample{
		{words + "V[1,3] = C  -- S is its first part", "right", "1 note with a remark not checked"},
		{words + "V[1,3] = {C}  % S from V[1,2], B from V[3,3]", "right", "1 back-pointer checked"},
		{words + "V[1,3] = {C}  # S from V[1,1], B from V[2,3]", "wrong back-pointer in line 5", ""},
		{words + "V[1,3] = {C, A}  // S, then B", "wrong A [1,3]", ""},
		{words + "V[2,3] = {} since nothing derives BB" + top, "right", ""},
		{words + "V[2,3]: none, for no rule has B B" + top, "right", ""},
		{words + "V[2,3]: k=2 gives BB (no rule), so ∅" + top, "right", ""},
		{words + "V[2,3]: BB -> none ¶ V[1,3]: SB -> C", "right", ""},
		{words + "V[1,3] = {C} S B", "unread", unsure},
		{words + "V[1,3] = C; S is its first part", "unread", unsure},
		{words + "V[2,3]: tried BB" + top, "unread", unsure},
		{words + "V[1,3] = C; S", "wrong S [1,3]", ""},
		{words + "V[1,3] = C, S because both fit", "wrong S [1,3]", ""},
		{"Cell,Tried,Result ¶ 1-1,,A ¶ 2-2,,B ¶ 3-3,,B ¶ 1-2,AB,S ¶ 2-3,BB,∅ ¶ 1-3,SB,C", "right", ""},
		{"Cell,Words,Tried,Gives ¶ 1-1,a,,A ¶ 2-2,b,,B ¶ 3-3,b,,B ¶ 1-2,ab,AB,S ¶ 2-3,bb,,∅ ¶ 1-3,abb,,C", "unread", unsure},
	})
}

func TestWorkingMayNameTheCellsOfItsFactors(t *testing.T) {
	const words = "NP[0,1] = 0.4 ¶ VP[1,2] = 0.3 ¶ V[1,2] = 1 ¶ Det[2,3] = 1 ¶ N[3,4] = 1 ¶ S[0,2] = 0.12 ¶ NP[2,4] = 0.6 ¶ S[0,4] = 0.168 ¶ "
	checkSamples(t, markerFor(t, "weighted.cfg", "otters nibble the kelp", trace.Method{Strategy: trace.CKY}), []sample{
		{words + "VP[1,4] = 0.7 * V[1,2] * NP[2,4] = 0.42", "right", "1 back-pointer checked; 9 values checked"},
		{words + "VP[1,4] = 0.7 * V[1,2] * NP[2,4] = 0.24", "wrong probability in line 9", ""},
	})
}

func TestAValueThatIsTrueOfOneTreeIsNotBlamedForAWrongPart(t *testing.T) {
	const parts = "[0,1] S 0.6 ¶ [1,2] S 0.6 ¶ [2,3] S 0.6 ¶ [0,2] A 0.36 ¶ [1,3] A 0.36 ¶ "
	checkSamples(t, markerFor(t, "S -> S S [0.3] | A S [0.1] | 'a' [0.6]\nA -> S S [1]", "a a a", trace.Method{Strategy: trace.CKY}), []sample{
		{parts + "[0,2] S 0.5 ¶ [1,3] S 0.5 ¶ [0,3] S₁ 0.0216, S₂ 0.0194, A 0.0648", "wrong probability in line 6; wrong probability in line 7", ""},
	})
}

func TestAWrongLogarithmIsCorrectedWithItsOwnSign(t *testing.T) {
	m := markerFor(t, "S -> A A [0.5]\nA -> 'a' [0.25]", "a a", trace.Method{Strategy: trace.CKY})
	for sign, want := range map[string]string{"": "its negative logarithm is 5, and not 4.5", "-": "its logarithm is -5, and not -4.5"} {
		r := m.Mark(t.Context(), strings.ReplaceAll("[0,1] A ±2.0\n[1,2] A ±2.0\n[0,2] S ±4.5", "±", sign))
		if len(r.Wrong) != 1 || !strings.HasSuffix(r.Wrong[0].Why, want) {
			t.Errorf("got %+v, want %s", r.Wrong, want)
		}
	}
}

func TestAnOperationInASentenceIsNotChecked(t *testing.T) {
	checkSamples(t, markerFor(t, "S -> NP VP\nNP -> 'we'\nVP -> V\nV -> 'fish'", "we fish", trace.Method{}), []sample{
		{withNotes("/ # nothing is matched, so scan it next///////"), "right", "1 note with a remark not checked"},
		{withNotes("/ # added by completer///////"), "wrong operation in line 2", ""},
	})
}

func TestADotMayBeWrittenLikeAWord(t *testing.T) {
	checkSamples(t, markerFor(t, "S -> 'a' '*' 'a'", "a * a", trace.Method{}), []sample{
		{"S -> * a * a [0,0] ¶ S -> a * * a [0,1] ¶ S -> a * * a [0,2] ¶ S -> a * a * [0,3]", "right", ""},
		{"S -> * a * a [0,0] ¶ S -> a * * a [0,1] ¶ S -> a * a * [0,3]", "missing S → a '*' • a [0,2]", ""},
	})
}

func TestAnswersMayBeListedBelowTheirWorksheet(t *testing.T) {
	const rules = "S -> 'a' 'b'"
	run := testkit.Record(t, testkit.Grammar(t, rules), []string{"a", "b"}, trace.Method{Strategy: trace.Earley}, 0)
	sheet := render.Worksheet(run, "markdown", 1, render.AllBlanks, false) + "\nAnswers: ¶ 1. S -> . a b (0) ¶ "
	checkSamples(t, markerFor(t, rules, "a b", trace.Method{}), []sample{
		{sheet + "2. S -> a . b (0) ¶ 3. S -> a b . (0)", "right", ""},
		{sheet + "3. S -> a . b (0) ¶ Yes.", "wrong S → a • b [0,2]; missing S → a • b [0,1]; missing S → a b • [0,2]", ""},
	})
}
