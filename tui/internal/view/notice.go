package view

import (
	"errors"
	"fmt"
	"strings"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/desk"
)

// Remark is a piece of text, and how it looks.
type Remark struct {
	Text string
	Role screen.Role
}

// Status returns what the desk last said.
func Status(s Scene) Remark {
	return Remark{s.Notice.Text, [...]screen.Role{desk.Neutral: screen.Accent, desk.Good: screen.Result, desk.Bad: screen.Bad}[s.Notice.Tone]}
}

// Notice returns what stands over the narration, if anything. The first step says how the input was read.
func Notice(s Scene) Remark {
	switch {
	case s.Notice.Text != "":
		return Status(s)
	case s.Document.Problem != nil:
		return Remark{FirstProblem(s.Document.Problem) + " This is the last good run; e edits the grammar.", screen.Bad}
	case s.Step != 1 || s.Selected != 0 || s.Tour.Active() || s.InDialog:
		return Remark{}
	}
	if len(s.Run.Unknown) > 0 {
		return Remark{strings.Join(s.Run.Unknown, " "), screen.Bad}
	}
	remarks := text.Map(s.Run.Sentence.Notes, text.Sentence)
	if s.Source == desk.MadeUp {
		remarks = append(remarks, "This sentence was made up from the grammar; s takes your own.")
	}
	if s.Source == desk.Lacking {
		remarks = append(remarks, "No sentence has been made up from the grammar; s takes your own.")
	}
	if notes := s.Run.Written.Notes(); len(notes) > 0 {
		remarks = append(remarks, DescribeProblem(notes[0]))
		if len(notes) > 1 {
			remarks = append(remarks, fmt.Sprintf("(%d more: press 7)", len(notes)-1))
		}
	}
	return Remark{strings.Join(remarks, " "), screen.Accent}
}

// DescribeProblem words a problem with its place.
func DescribeProblem(p grammars.Problem) string {
	if p.Line == 0 {
		return text.Sentence(p.Message)
	}
	return text.Sentence(fmt.Sprintf("line %d:%d: %s", p.Line, p.Column, p.Message))
}

// FirstProblem words the first of a text's errors, and counts the rest.
func FirstProblem(err error) string {
	var problems grammars.SyntaxError
	if !errors.As(err, &problems) {
		return text.Sentence(err.Error())
	}
	if len(problems) > 1 {
		return DescribeProblem(problems[0]) + " (And " + text.Count(len(problems)-1, "more error") + ".)"
	}
	return DescribeProblem(problems[0])
}
