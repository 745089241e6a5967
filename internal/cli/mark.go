package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
	"chartwalk/internal/teach/exercise"
)

// The text report lists this many things of a kind, and the class's this many commonest mistakes.
const marksListed, commonestListed = 40, 5

type jsonReport struct {
	File    string        `json:"file"`
	Right   int           `json:"right"`
	Wrong   []jsonWrong   `json:"wrong"`
	Missing []jsonMissing `json:"missing"`
	Error   string        `json:"error,omitempty"` // why the file could not be marked
}

type jsonWrong struct {
	Line    int           `json:"line"`
	Text    string        `json:"text"`
	Why     string        `json:"why"`
	Kind    exercise.Kind `json:"kind"`
	Follows int           `json:"follows,omitempty"`
}

type jsonMissing struct {
	Text     string   `json:"text"`
	Category string   `json:"category"`
	RHS      []string `json:"rhs"`
	Dot      int      `json:"dot"`
	From     int      `json:"from"`
	To       int      `json:"to"`
	Why      string   `json:"why"`
	Follows  bool     `json:"follows"`
}

// marking is the work on a class's files.
type marking struct {
	*app
	*exercise.Marker
	marked, perfect int
	kinds, items    exercise.Tally // of first mistakes, counted once a file
}

func (a *app) markCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "mark GRAMMAR SENTENCE FILE...",
		Short: "Mark charts that were filled in by hand, or by a student's parser",
		Long: `Mark charts that were filled in by hand, or by a student's parser.

The sentence is one argument. Items may be written in any usual way and in any
order. It exits 0 if every chart is right and complete, and 1 if not.`,
		Example: `  chartwalk mark fragment 'Kim knows Sandy' mine.txt
  chartwalk mark --json homework.cfg 'book that flight' submissions/*
  python3 earley.py | chartwalk mark fragment 'Kim knows Sandy' -`,
		Args: func(c *cobra.Command, args []string) error {
			if len(args) == 1 || len(args) == 2 {
				return usageError{errors.New("give a grammar, the sentence as one argument, and the files to mark")}
			}
			return takes(1, -1)(c, args)
		},
		RunE: func(c *cobra.Command, args []string) error {
			if args[0] == "-" && slices.Contains(args[2:], "-") {
				return errInputTaken
			}
			j, err := a.readJob(args[:2])
			if err != nil {
				return err
			}
			if j.grammar.Features() != nil {
				return exercise.ErrFeatures
			}
			m := &marking{app: a, kinds: exercise.Tally{}, items: exercise.Tally{}}
			if m.Marker, err = exercise.NewMarker(c.Context(), j.grammar, j.sentence.Words, j.method.Strategy, a.maxSteps); err != nil {
				a.noVerdict(err)
				return nil
			}
			paths := args[2:]
			for i, path := range paths {
				m.markFile(path)
				a.progress.count(fmt.Sprintf("%s of %s marked", text.Number(i+1), text.Count(len(paths), "file")))
			}
			if m.marked > 1 && !a.json {
				m.printClass()
			}
			return nil
		},
	}
	a.exerciseFlags(c)
	a.jsonFlag(c, nil)
	return c
}

// readText reads a file, or standard input for "-", in whatever encoding.
func readText(path string) (string, error) {
	if path != "-" {
		return textfile.ReadText(path)
	}
	data, err := textfile.ReadAll(standardInput, os.Stdin)
	if err != nil {
		return "", err
	}
	content, _, err := textfile.Decode(data)
	return content, textfile.Explain(standardInput, err)
}

func (m *marking) markFile(path string) {
	content, err := readText(path)
	if err != nil { // The rest of the class is marked all the same.
		if _, isWord := m.Grammar.Word(path); isWord {
			err = fmt.Errorf("%w; put the sentence in quotes, as one argument", err)
		}
		if m.note("chartwalk: %v", err); m.json {
			m.writeJSON(jsonReport{File: path, Wrong: []jsonWrong{}, Missing: []jsonMissing{}, Error: err.Error()})
		}
		m.status = exitBadInput
		return
	}
	defer m.progress.Begin("marking").End()
	r := m.Mark(content)
	m.count(r)
	if m.json {
		m.writeJSON(m.reportJSON(path, r))
	} else {
		m.printReport(text.Visible(path), r)
	}
}

func (m *marking) count(r exercise.Report) {
	perfect := len(r.Wrong)+len(r.Missing) == 0
	if m.verdict(perfect); perfect {
		m.perfect++
	}
	m.marked++
	kinds := map[exercise.Kind]bool{}
	for _, w := range r.Wrong {
		if w.Follows == 0 {
			if kinds[w.Kind] = true; w.Err == nil {
				m.items[exercise.Kind("wrote "+m.Text(w.Item))]++
			}
		}
	}
	for _, missing := range r.Missing {
		if !missing.Follows {
			kinds[exercise.Kind("an item left out ("+missing.Way.Operation+")")] = true
			m.items[exercise.Kind("left out "+m.Text(missing.Item))]++
		}
	}
	for kind := range kinds {
		m.kinds[kind]++
	}
}

func (m *marking) reportJSON(path string, r exercise.Report) jsonReport {
	j := jsonReport{File: path, Right: r.Right, Wrong: []jsonWrong{}, Missing: []jsonMissing{}}
	for _, w := range r.Wrong {
		j.Wrong = append(j.Wrong, jsonWrong{w.Line, w.Text, w.String(), w.Kind, w.Follows})
	}
	for _, missing := range r.Missing {
		item := itemJSON(m.Grammar, missing.Item)
		if missing.Dot == exercise.AnyRule {
			item.RHS, item.Dot = []string{}, 0
		}
		j.Missing = append(j.Missing, jsonMissing{m.Text(missing.Item), item.Category, item.RHS, item.Dot, item.From, item.To, m.How(missing.Way), missing.Follows})
	}
	return j
}

func (m *marking) printReport(name string, r exercise.Report) {
	if m.marked > 1 {
		m.print("\n")
	}
	if len(r.Wrong)+len(r.Missing) == 0 {
		m.printf("%s: right and complete (%s)\n", name, text.Count(r.Right, "item"))
	} else {
		m.printf("%s: %d right, %d wrong, %d missing\n", name, r.Right, len(r.Wrong), len(r.Missing))
	}
	var first, later, missing, missingLater, repeated []string
	for _, w := range r.Wrong {
		if line := fmt.Sprintf("line %d: %s", w.Line, text.Shorten(w.Text, 100)); w.Follows == 0 {
			first = append(first, line+"\n      "+w.String())
		} else {
			later = append(later, fmt.Sprintf("%s  (follows from line %d)", line, w.Follows))
		}
	}
	for _, item := range r.Missing {
		if item.Follows {
			missingLater = append(missingLater, m.Text(item.Item))
		} else {
			missing = append(missing, m.Text(item.Item)+"\n      "+m.How(item.Way))
		}
	}
	for _, e := range r.Repeated {
		repeated = append(repeated, fmt.Sprintf("line %d: %s", e.Line, text.Shorten(e.Text, 100)))
	}
	m.printList("Wrong", first)
	m.printList("Wrong only as a result of that", later)
	m.printList("Missing", missing)
	m.printList("Missing only as a result of that", missingLater)
	m.printList("Written more than once, and counted once", repeated)
}

func (m *marking) printList(title string, lines []string) {
	if len(lines) > marksListed {
		lines = append(lines[:marksListed:marksListed], "and "+text.Number(len(lines)-marksListed)+" more; --json lists them all")
	}
	if len(lines) > 0 {
		m.printf("  %s:\n    %s\n", title, strings.Join(lines, "\n    "))
	}
}

func (m *marking) printClass() {
	m.printf("\n%d of %d charts are right and complete.\n", m.perfect, m.marked)
	for _, list := range []struct {
		title string
		exercise.Tally
	}{{"The commonest mistakes", m.kinds}, {"The commonest items at fault", m.items}} {
		kinds := list.Commonest()
		m.printList(list.title, text.Map(kinds[:min(len(kinds), commonestListed)], func(kind exercise.Kind) string {
			return fmt.Sprintf("%s: %s", text.Count(list.Tally[kind], "chart"), kind)
		}))
	}
}
