package view_test

// Each case in testdata is a script, with a command on each line. Its answer is what the commands print.

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/bubbles/key"

	"chartwalk/internal/base/limit"
	"chartwalk/internal/base/text"
	"chartwalk/internal/dev/golden"
	"chartwalk/internal/teach/eventpattern"
	"chartwalk/internal/teach/lesson"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

func TestChart(t *testing.T)    { runScripts(t, "chart", "chart") }
func TestLayout(t *testing.T)   { runScripts(t, "layout", "chart") }
func TestCells(t *testing.T)    { runScripts(t, "cells", "chart") }
func TestSets(t *testing.T)     { runScripts(t, "sets", "sets") }
func TestTable(t *testing.T)    { runScripts(t, "table", "table") }
func TestCalls(t *testing.T)    { runScripts(t, "calls", "calls") }
func TestArcs(t *testing.T)     { runScripts(t, "arcs", "arcs") }
func TestTrees(t *testing.T)    { runScripts(t, "trees", "trees") }
func TestCompare(t *testing.T)  { runScripts(t, "compare", "compare") }
func TestGrammar(t *testing.T)  { runScripts(t, "grammar", "grammar") }
func TestSide(t *testing.T)     { runScripts(t, "side", "side") }
func TestFeatures(t *testing.T) { runScripts(t, "features", "side") }
func TestSentence(t *testing.T) { runScripts(t, "sentence", "sentence") }
func TestCaption(t *testing.T)  { runScripts(t, "caption", "caption") }
func TestWeights(t *testing.T)  { runScripts(t, "weights", "chart") }

func runScripts(t *testing.T, file, shown string) {
	golden.Cases(t, filepath.Join("testdata", file+".txtar"), func(t *testing.T, script string) string {
		b := newBench(t)
		b.show(shown)
		b.run(script)
		return b.out.String()
	})
}

func (b *bench) run(script string) {
	for line := range strings.Lines(script) {
		name, argument, _ := strings.Cut(strings.TrimSpace(line), ":")
		argument = strings.TrimSpace(argument)
		if !b.chooseRun(name, argument) && !b.arrange(name, argument) && !b.look(name, argument) {
			b.t.Fatalf("no such command: %s", line)
		}
	}
}

// chooseRun carries out the commands after which a new run begins.
func (b *bench) chooseRun(name, argument string) bool {
	switch name {
	case "grammar": // a built-in one
		b.rules = argument
	case "rule":
		b.rules += repeated(argument) + "\n"
	case "sentence":
		b.sentence = repeated(argument)
	case "strategy":
		b.method = trace.Method{Strategy: trace.Strategy(argument)}
	case "convention":
		b.method = trace.Method{Convention: trace.Convention(argument)}
	case "memoize":
		b.method.Memo = strings.Fields(argument)
	case "without":
		b.method.Without = trace.PartsNamed(argument)
	case "limit":
		b.limit = b.number(argument)
	default:
		return false
	}
	b.desk = nil
	return true
}

// repetition matches such text as "3×{w# }".
var repetition = regexp.MustCompile(`(?P<times>\d+)×\{(?P<body>.*?)\}`)

// repeated writes out "3×{w# }" as "w1 w2 w3 ". Within the braces, a semicolon ends a line.
func repeated(s string) string {
	return repetition.ReplaceAllStringFunc(s, func(match string) string {
		parts := repetition.FindStringSubmatch(match)
		times, _ := strconv.Atoi(parts[repetition.SubexpIndex("times")])
		body := parts[repetition.SubexpIndex("body")]
		var b strings.Builder
		for i := range times {
			b.WriteString(strings.ReplaceAll(body, "#", strconv.Itoa(i+1)))
		}
		return strings.ReplaceAll(b.String(), ";", "\n")
	})
}

// arrange carries out the commands that change what the view is given.
func (b *bench) arrange(name, argument string) bool {
	switch name {
	case "show":
		b.show(argument)
	case "window":
		width, height, _ := strings.Cut(argument, "x")
		b.width, b.height = b.number(width), b.number(height)
	case "covered": // rows that a long narration has taken from the window
		b.covered = b.number(argument)
	case "with": // options, in place of the earlier ones
		b.options = strings.Fields(argument)
	case "step":
		b.state().Step = b.step(argument)
		b.view().Select(0)
	case "select":
		b.view().Select(b.step(argument))
	case "every event":
		b.state().Detail = trace.Every
	case "dim":
		b.state().Dim = true
	case "notice":
		b.state().Notice = desk.Notice{Text: argument, Tone: desk.Good}
	case "answer pending":
		b.state().Run.Answer = nil
	case "reason pending":
		b.state().Run.Answer.Why = nil
	case "answer failed":
		b.state().Run.Answer = &desk.Answer{Err: errors.New(argument)}
	case "probabilities pending":
		b.state().Run.Inside = nil
	case "probabilities failed":
		b.state().Run.Inside, b.state().Run.InsideErr = nil, limit.OutOfSteps(b.number(argument))
	case "sums failed":
		b.state().Run.Inside.SumErr = limit.OutOfSteps(b.number(argument))
	case "still recording":
		b.rewind()
	case "page":
		b.addPage(argument)
	case "page compares":
		pages := b.state().Tour.Pages
		for name := range strings.FieldsSeq(argument) {
			pages[len(pages)-1].Compare = append(pages[len(pages)-1].Compare, trace.Strategy(name))
		}
	case "turn to page":
		b.state().Tour.At = b.number(argument) - 1
	case "ask for tree":
		b.view().(*view.Trees).ShowTree(b.number(argument))
	default:
		return false
	}
	return true
}

// look carries out the commands that print.
func (b *bench) look(name, argument string) bool {
	switch name {
	case "draw": // in the last window, or in a new one
		if argument != "" {
			b.arrange("window", argument)
		}
		p := b.draw()
		b.say("[%dx%d, step %d]\n%s", p.W, p.H, b.state().Step, p)
		if reversed := p.reversed(); reversed != "" {
			b.say("reversed: %s", reversed)
		}
	case "roles":
		b.say("%s", strings.Join(b.draw().roles(), "\n"))
	case "lines with":
		b.sayLinesWith(argument)
	case "widths with":
		b.sweep(name, argument, &b.width, 16, 110)
	case "heights with":
		b.sweep(name, argument, &b.height, 3, 32)
	case "steps with":
		b.sweep(name, argument, &b.state().Step, 1, b.state().Run.Len())
	case "keys":
		for key := range strings.FieldsSeq(argument) {
			b.press(key)
		}
	case "click":
		b.clickOn(argument)
	case "hints":
		var hints []key.Help
		for _, hint := range b.view().(view.Pager).PageHints(b.scene()) {
			hints = append(hints, hint.Help())
		}
		b.say("hints: %v", hints)
	case "matrix":
		b.sayMatrix()
	default:
		return false
	}
	return true
}

func (b *bench) number(s string) int {
	n, err := strconv.Atoi(s)
	if err != nil {
		b.t.Fatal(err)
	}
	return n
}

// step reads a number, or a description of an event as in a lesson.
func (b *bench) step(description string) int {
	run := b.state().Run
	if n, err := strconv.Atoi(description); err == nil {
		return n
	}
	p, err := eventpattern.Parse(run.Grammar(), description)
	if err != nil {
		b.t.Fatal(err)
	}
	step, _ := p.Find(run.Timeline, 0)
	if step == 0 {
		b.t.Fatalf("there is no %s", description)
	}
	return step
}

// rewind forgets the events after the step, as though they had not arrived yet.
func (b *bench) rewind() {
	s := b.state()
	partial := trace.NewTimeline(s.Run.WrittenGrammar, s.Run.Words(), b.method)
	for step := range s.Step {
		partial.Add(s.Run.Event(step + 1))
	}
	s.Run.Timeline = partial
}

// addPage reads "its text", or "its text | its sentence".
func (b *bench) addPage(argument string) {
	tour := &b.state().Tour
	if tour.Lesson == nil {
		tour.Lesson = &lesson.Lesson{}
	}
	page, sentence, _ := strings.Cut(argument, " | ")
	tour.Pages = append(tour.Pages, lesson.Page{Scene: &lesson.Scene{Sentence: sentence}, Text: repeated(page)})
}

func (b *bench) sayLinesWith(wanted string) {
	drawn := b.draw().String()
	if !strings.Contains(drawn, wanted) {
		b.say("no line has ‹%s›", wanted)
	}
	for line := range strings.SplitSeq(drawn, "\n") {
		if strings.Contains(line, wanted) {
			b.say("%s", line)
		}
	}
}

// sweep says for which values of a setting, from least to most, some text is in the picture.
// In that text, ⏎ is the end of a line.
func (b *bench) sweep(name, wanted string, setting *int, least, most int) {
	old := *setting
	var ranges []string
	first := 0
	for *setting = least; *setting <= most+1; *setting++ {
		shows := *setting <= most && strings.Contains(b.draw().String()+"\n", strings.ReplaceAll(wanted, "⏎", "\n"))
		if shows && first == 0 {
			first = *setting
		}
		if !shows && first != 0 {
			ranges = append(ranges, describeRange(first, *setting-1))
			first = 0
		}
	}
	*setting = old
	b.say("%s ‹%s›: %v", name, wanted, ranges)
}

func describeRange(first, last int) string {
	if first == last {
		return strconv.Itoa(first)
	}
	return fmt.Sprint(first, "-", last)
}

var moves = map[string]struct{ across, down int }{"up": {0, -1}, "down": {0, 1}, "tab": {1, 0}, "shift-tab": {-1, 0}}

// press says what a key has selected, or that it has done nothing.
func (b *bench) press(key string) {
	b.prepare()
	s, moved := b.scene(), false
	switch key {
	case "enter":
		b.desk.Notice = desk.Notice{}
		b.send(b.view().Enter(s))
		if notice := b.desk.Notice.Text; notice != "" {
			b.say("says: %s", notice)
		}
		return
	case "esc":
		moved = b.view().(*view.Trees).DeselectNode()
	case "right":
		moved = b.view().(view.Pager).Turn(s, 1)
	case "left":
		moved = b.view().(view.Pager).Turn(s, -1)
	default:
		moved = b.view().Move(s, moves[key].across, moves[key].down)
	}
	if moved {
		b.saySelection(key)
	} else {
		b.say("%s: no move", key)
	}
}

// saySelection quotes what is reversed or, failing that, the line with the cursor, or else the first.
func (b *bench) saySelection(cause string) {
	p := b.draw()
	selection := p.reversed()
	if selection == "" {
		lines := strings.Split(p.String(), "\n")
		selection = lines[0]
		for _, line := range lines {
			if strings.HasPrefix(line, "›") {
				selection = line
			}
		}
		selection = strings.Join(strings.Fields(strings.ReplaceAll(selection, "─", "")), " ")
	}
	if step := b.view().Selected(); step != 0 {
		selection += fmt.Sprintf("  (step %d)", step)
	}
	b.say("%s: %s", cause, selection)
}

// clickOn clicks on the beginning of some text, where it first shows.
func (b *bench) clickOn(wanted string) {
	p := b.draw()
	for y, line := range strings.Split(p.String(), "\n") {
		before, _, found := strings.Cut(line, wanted)
		if !found {
			continue
		}
		if b.click(p, text.Width(before), y) {
			b.saySelection("click on ‹" + wanted + "›")
		} else {
			b.say("‹%s› is no button", wanted)
		}
		return
	}
	b.t.Fatalf("%s is not in\n%s", wanted, p)
}

// sayMatrix prints what the key F shows.
func (b *bench) sayMatrix() {
	b.prepare()
	s := b.scene()
	title, lines := view.Matrix(s, nil, b.width)
	if trees, ok := b.view().(*view.Trees); ok {
		title, lines = view.Matrix(s, trees.SelectedNode(s), b.width)
	}
	b.say("[matrix: %s]\n%s", title, strings.Join(lines, "\n"))
}
