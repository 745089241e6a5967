package notation

import (
	"fmt"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

// Severity says how much a Problem matters.
type Severity string

// The severities, mildest first.
const (
	Note    Severity = "note"
	Warning Severity = "warning"
	Error   Severity = "error"
)

// Problem is a remark about one place in a grammar's text.
type Problem struct {
	Severity     Severity
	Line, Column int // from 1; 0 when the remark is about the whole file
	Message      string
	Excerpt      string // for an error, the line over a caret
}

const (
	// maxProblems of each severity are kept: a file with more is not a grammar with typos.
	maxProblems = 500
	// wholeFile is the offset of a remark that has no one place.
	wholeFile = -1
)

// source is a grammar's text, and the remarks made about it so far.
type source struct {
	text          string
	lineStarts    []int
	errors, notes []Problem
}

func newSource(content string) *source {
	s := &source{text: content, lineStarts: make([]int, 0, strings.Count(content, "\n")+1)}
	at := 0
	for line := range strings.Lines(content) {
		s.lineStarts = append(s.lineStarts, at)
		at += len(line)
	}
	return s
}

func (s *source) line(at int) int { return sort.SearchInts(s.lineStarts, at+1) }

func (s *source) report(severity Severity, at int, format string, args ...any) {
	list := &s.notes
	if severity == Error {
		list = &s.errors
	}
	if len(*list) > maxProblems {
		return
	}
	p := Problem{Severity: severity, Message: text.Visible(fmt.Sprintf(format, args...))}
	if len(*list) == maxProblems {
		p.Message = fmt.Sprintf("more follow; only the first %d are listed", maxProblems)
	}
	if at != wholeFile {
		p.Line = s.line(at)
		before := s.text[s.lineStarts[p.Line-1]:at]
		p.Column = utf8.RuneCountInString(before) + 1
		if severity == Error {
			after, _, _ := strings.Cut(s.text[at:], "\n")
			p.Excerpt = excerpt(before, after)
		}
	}
	*list = append(*list, p)
}

// excerpt shows the text around an error, over a caret.
func excerpt(before, after string) string {
	const context = 50
	if len(before) > context {
		before = "…" + strings.ToValidUTF8(before[len(before)-context:], "")
	}
	show := func(s string) string { return text.Visible(strings.ReplaceAll(s, "\t", " ")) }
	return "\n  " + show(before+text.Shorten(after, context)) + "\n  " + strings.Repeat(" ", text.Width(show(before))) + "^"
}

func inOrder(problems []Problem) []Problem {
	slices.SortStableFunc(problems, func(a, b Problem) int { return a.Line - b.Line })
	return problems
}

func (s *source) lineEnd(at int) int {
	if i := strings.IndexByte(s.text[at:], '\n'); i >= 0 {
		return at + i
	}
	return len(s.text)
}
