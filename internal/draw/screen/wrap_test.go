package screen_test

import (
	"strings"
	"testing"

	"chartwalk/internal/draw/screen"
)

func TestTextWrapsAtSpaces(t *testing.T) {
	for _, test := range []struct {
		name       string
		width, x   int
		text, want string
	}{
		{"a line may be filled exactly", 7, 0, "one two three", "one two/three"},
		{"a word that is one too many", 6, 0, "one two", "one/two"},
		{"newlines are kept, and spare spaces are not", 9, 0, " one  two\n\nthree", "one two//three"},
		{"only the first line is indented", 7, 4, "one two six\nten one", "one/two six/ten one"},
		{"the first word may not fit after the indent", 7, 5, "one", "/one"},
		{"a word as wide as the line is whole", 5, 0, "a three", "a/three"},
		{"a wider word is cut", 4, 0, "a seventeen", "a/seve/ntee/n"},
		{"a wide character is never cut", 3, 0, "猫猫a", "猫/猫a"},
		{"a line of one cell cuts nothing", 1, 0, "ab c", "ab/c"},
		{"a dotted rule stays whole", 22, 0, "the item is now [S → a • b], so", "the item is now/[S → a • b], so"},
		{"but not a long one", 21, 0, "the item is now [S → a • b], so", "the item is now [S →/a • b], so"},
		{"the text after one wraps", 22, 0, "so [S → a • b] is the item", "so [S → a • b] is the/item"},
		{"other brackets may be broken", 22, 0, "the features are [a b c]", "the features are [a b/c]"},
		{"and so may an unclosed one", 22, 0, "the item is now [S → a b", "the item is now [S → a/b"},
	} {
		lines := screen.New(test.width, 1, false).WrapFrom(test.x, test.text)
		if got := strings.Join(lines, "/"); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestAPrefixHasAtLeastOneCharacter(t *testing.T) {
	for width, want := range []string{"猫", "猫", "猫", "猫a", "猫ab", "猫ab"} {
		if got := screen.New(9, 1, false).Prefix("猫ab", width); got != want {
			t.Errorf("in %d cells: got %q, want %q", width, got, want)
		}
	}
}

func TestAParagraphEndsInAnEllipsisIfItIsCut(t *testing.T) {
	const wrapped = 3 // lines
	for height, want := range []string{"", "one two s…", "one two\nseventy t…", "one two\nseventy\nthree"} {
		a := screen.New(10, height, false)
		next := a.Paragraph(0, screen.Plain, screen.Strong, "one two seventy three")
		if got := a.Render(nil); got != want || next != wrapped {
			t.Errorf("in %d rows: got %q and the next row %d, want %q", height, got, next, want)
		}
	}
}

func TestAParagraphEmphasizesItsDottedRules(t *testing.T) {
	a := screen.New(26, 2, false)
	a.ParagraphFrom(2, 0, screen.Faint, screen.Strong, "[S → • a],[A → b] is [0,1] ([B → c])")
	const want = "0{  }3{[S → • a]}1{,}3{[A → b]}1{ is}0{    }\n1{[0,1] (}3{[B → c]}1{)}0{           }"
	if got := a.Render(named); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
