package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/width"
)

// FirstCell returns what a terminal draws as the first character of s, and its width
// as a whole and at most. Terminals disagree: some measure a cluster as a
// whole, and some, such as tmux, add up its code points.
func FirstCell(s string) (character string, whole, most int) {
	if s[0] < utf8.RuneSelf && (len(s) == 1 || s[1] < utf8.RuneSelf) {
		return s[:1], 1, 1
	}
	character, _ = ansi.FirstGraphemeCluster(s, ansi.GraphemeWidth)
	whole = ansi.StringWidth(character) // as Bubble Tea measures it
	for _, r := range character {
		switch kind := width.LookupRune(r).Kind(); {
		case r >= 0x300 && unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			most += 2
		default:
			most++
		}
	}
	return character, whole, max(whole, most)
}

// Width returns the most cells that some text, made Visible, takes on a terminal.
func Width(s string) (cells int) {
	for s = Visible(s); s != ""; {
		character, _, most := FirstCell(s)
		cells, s = cells+most, s[len(character):]
	}
	return cells
}

const leftToRightMark = "\u200e"

func isRightToLeft(r rune) bool {
	if r < 0x590 || r >= 0x2000 && r < 0xfb00 {
		return false
	}
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL || properties.Class() == bidi.AN
}

// KeepOrder fences each Hebrew or Arabic word with invisible marks. A terminal that
// reorders text then turns each word round where it stands, and leaves the rest alone.
func KeepOrder(s string) string {
	inWord := func(r rune) bool {
		return isRightToLeft(r) || unicode.IsMark(r) || r == '\u200c' || r == '\u200d' || strings.ContainsRune(`-'"_`, r)
	}
	var b strings.Builder
	for start := strings.IndexFunc(s, isRightToLeft); start >= 0; start = strings.IndexFunc(s, isRightToLeft) {
		word := strings.TrimRight(s[start:len(s)-len(strings.TrimLeftFunc(s[start:], inWord))], `-'"_`)
		b.WriteString(s[:start] + leftToRightMark + word + leftToRightMark)
		s = s[start+len(word):]
	}
	if b.Len() == 0 {
		return s
	}
	return b.String() + s
}
