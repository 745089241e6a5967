package format

import (
	"regexp"
	"regexp/syntax"
	"sync"
	"unicode/utf8"
)

// lexeme is a regular expression for what stands at the cursor. It is compiled when first needed.
type lexeme struct {
	source   string
	compiled func() (*regexp.Regexp, *[256]bool)
}

func token(source string) lexeme {
	return lexeme{`(?:` + source + `)`, sync.OnceValues(func() (*regexp.Regexp, *[256]bool) {
		return regexp.MustCompile(`^(?:` + source + `)`), firstBytes(source)
	})}
}

// find returns the lexeme that s begins with, or "". Most tries end at the first byte.
func (l lexeme) find(s string) string {
	if re, first := l.compiled(); s != "" && first[s[0]] {
		return re.FindString(s)
	}
	return ""
}

func (l lexeme) begins(s string) bool { return l.find(s) != "" }

// firstBytes tells which bytes a match may begin with.
func firstBytes(source string) (first *[256]bool) {
	tree, _ := syntax.Parse(source, syntax.Perl) // MustCompile has read it.
	program, _ := syntax.Compile(tree.Simplify())
	first, seen := new([256]bool), map[uint32]bool{}
	for next := []uint32{uint32(program.Start)}; len(next) > 0; next = next[1:] {
		switch instruction := program.Inst[next[0]]; {
		case seen[next[0]] || instruction.Op == syntax.InstMatch || instruction.Op == syntax.InstFail:
		case instruction.Op == syntax.InstAlt || instruction.Op == syntax.InstAltMatch:
			next = append(next, instruction.Out, instruction.Arg)
		case instruction.Op < syntax.InstRune:
			next = append(next, instruction.Out)
		default:
			for b := range first {
				first[b] = first[b] || b >= utf8.RuneSelf || instruction.MatchRune(rune(b))
			}
		}
		seen[next[0]] = true
	}
	return first
}
