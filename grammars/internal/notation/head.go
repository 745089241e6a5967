package notation

import (
	"regexp"
	"strings"

	"chartwalk/internal/base/text"
)

// Longer arrows come before their prefixes. The last of the strong ones are what
// slides written in the Symbol and Wingdings fonts paste as.
var (
	strongArrows = []string{"->", "-->", "--->", "→", "⟶", "::=", "==>", "=>", "⇒", "⟹", "–>", "—>", "−>", "➔", "➝", "➞", "↦", "⩴", "：：＝", "::＝", "：：=", "∷=", "－＞", "－>", "-＞", `\rightarrow`, `\to `, "\uf0ae", "\uf0e0"}
	weakArrows   = []string{":=", "=", ":"} // these also occur in titles, and as words

	curlyPrime = regexp.MustCompile(`[\p{Lu}\d]'*[’′]+|\pL[’′]+$`)

	// listMark is a bullet, a rule's number, or a weight written first.
	listMark = regexp.MustCompile(`^(?:[-*•·▪◦][ \t]|\(\d+\)|\[\d+\]|(\d*\.\d+)[ \t]|\d+[.):]|\d+[ \t])[ \t]*`)
)

// head is the beginning of a rule, up to and including its arrow.
type head struct {
	name   token // its offset counts from the start of the text given to readHead
	arrow  string
	strong bool
	weight string // written before the name
	length int
}

func arrowAt(s string) (arrow string, strong bool) {
	if s == "" || s[0] < 0x80 && s[0] != '-' && s[0] != '=' && s[0] != ':' && s[0] != '\\' {
		return "", false
	}
	for _, arrow := range strongArrows {
		if strings.HasPrefix(s, arrow) {
			return arrow, true
		}
	}
	for _, arrow := range weakArrows {
		if strings.HasPrefix(s, arrow) {
			return arrow, false
		}
	}
	return "", false
}

// indexStrongArrow returns where the first unmistakable arrow in s is, or -1.
func indexStrongArrow(s string) int {
	for i := range s {
		if _, strong := arrowAt(s[i:]); strong {
			return i
		}
	}
	return -1
}

// readHead reads: [list mark] name arrow.
func readHead(s string) (head, bool) {
	i := skipBlanks(s, 0)
	if i < len(s) && !isLetterByte(s[i]) && s[i] != '<' {
		if mark := listMark.FindStringSubmatch(s[i:min(len(s), i+40)]); mark != nil {
			if h, ok := readNameAndArrow(s, i+len(mark[0])); ok {
				h.weight = mark[1]
				return h, true
			}
		}
	}
	return readNameAndArrow(s, i)
}

func readNameAndArrow(s string, i int) (h head, ok bool) {
	h.name.at = i
	if name, length := readAngled(s[i:]); length > 0 {
		h.name.text, h.name.kind = name, angled
		i += length
	} else {
		for i < len(s) && !isSpaceByte(s[i]) && s[i] != '|' && s[i] != '"' {
			if arrow, _ := arrowAt(s[i:]); arrow != "" {
				break
			}
			i++
		}
		h.name.text = straightenPrimes(s[h.name.at:i])
	}
	i = skipBlanks(s, i)
	if strings.HasPrefix(s[i:], "\n") { // yacc puts the arrow on the next line
		i = skipBlanks(s, i+1)
	}
	h.arrow, h.strong = arrowAt(s[i:])
	h.length = i + len(h.arrow)
	return h, h.arrow != "" && h.name.text != "" && (h.name.kind == angled || canBeginName(h.name.text))
}

// straightenPrimes undoes a word processor's curling of S', so that all its spellings are one name.
func straightenPrimes(name string) string {
	if text.IsASCII(name) {
		return name
	}
	return curlyPrime.ReplaceAllStringFunc(name, strings.NewReplacer("’", "'", "′", "'").Replace)
}

func canBeginName(name string) bool {
	return !strings.ContainsRune(singleQuotes+doubleQuotes+"#%{([;", text.FirstRune(name)) &&
		!strings.HasPrefix(name, "//") && !strings.HasPrefix(name, "/*") && strings.Trim(name, "-*_") != ""
}

func skipBlanks(s string, i int) int {
	for i < len(s) && (s[i] == ' ' || s[i] == '\t') {
		i++
	}
	return i
}

func isSpaceByte(b byte) bool  { return b == ' ' || b == '\t' || b == '\n' }
func isLetterByte(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
