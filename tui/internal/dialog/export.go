package dialog

// The export menu, which x opens, writes the chart, a tree, its derivation or the forest to a file, for slides and
// handouts. The user picks what to write and in which format, and is then asked for the file's name.

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/base/text"
	"chartwalk/internal/base/textfile"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

// extensions gives the ending of a file's name for each format.
var extensions = map[string]string{"text": ".txt", "markdown": ".md", "latex": ".tex", "svg": ".svg", "dot": ".dot"}

// maxDerivationBytes bounds an exported derivation, which is prepared in memory and grows with the square of its tree.
const maxDerivationBytes = 16 << 20

// exporter writes the content of an exported file. It is called in the background.
type exporter func(ctx context.Context, w io.Writer) error

// Export returns the export menu. The tree is the one on screen, or nil if none is.
func Export(s view.Scene, tree *forest.Tree) Dialog {
	m := &menu{title: "Export"}
	offer := func(what, format, detail string, write exporter) {
		suggestion := grammarName(s) + "-" + strings.ReplaceAll(what, " ", "-") + extensions[format]
		m.add(option{label: what + " as " + format, detail: detail, msg: askExportName(suggestion, write)})
	}

	for _, format := range render.ChartFormats {
		offer("chart", format, "at this step", chartExporter(s, format))
	}
	answer := s.Run.Answer // the sentence's parse trees, if they are known yet
	if !answer.HasTrees() {
		return m
	}

	which := "the tree on screen"
	if tree == nil {
		tree = answer.First
		which = "the first tree"
	}
	for _, format := range render.TreeFormats {
		offer("tree", format, which, func(_ context.Context, w io.Writer) error {
			return render.Trees(w, format, slices.Values([]*forest.Tree{tree}), explain.Caption(s.Run.WrittenGrammar))
		})
	}
	for _, order := range render.DerivationFormats {
		offer(order+" derivation", "text", which, derivationExporter(s.Run.WrittenGrammar, tree, order))
	}
	offer("forest", "dot", "all the trees, packed", func(_ context.Context, w io.Writer) error {
		return render.ForestDOT(w, s.Run.WrittenGrammar, s.Run.Words(), answer.Forest)
	})
	return m
}

// chartExporter returns an exporter of the chart as it is at the step on screen.
func chartExporter(s view.Scene, format string) exporter {
	snapshot := s.Snapshot() // gives a timeline that is safe to read in the background
	return func(ctx context.Context, w io.Writer) error {
		timeline, err := snapshot(ctx)
		if err != nil {
			return err
		}
		listsDeadEnds := s.Detail == trace.Every
		chart := render.NewChart(timeline, s.Step, listsDeadEnds)
		// Plain text, unlike the other formats, comes with the user's control characters in it.
		lines := strings.Split(chart.Format(format), "\n")
		_, err = io.WriteString(w, strings.Join(text.Map(lines, text.Visible), "\n"))
		return err
	}
}

// derivationExporter returns an exporter of a tree's leftmost or rightmost derivation, and any probability.
func derivationExporter(g *grammars.Grammar, tree *forest.Tree, order string) exporter {
	tooLong := fmt.Errorf("the derivation is over %d MB: use parse --format %s", maxDerivationBytes>>20, order)
	return func(ctx context.Context, w io.Writer) error {
		bounded := &boundedWriter{ctx: ctx, to: w, room: maxDerivationBytes, errFull: tooLong}
		err := render.Derivation{Grammar: g, Format: order}.Write(bounded, tree)
		if err != nil || !g.Weighted() {
			return err
		}
		_, err = fmt.Fprintln(w, explain.Probability(tree.Bits(g)))
		return err
	}
}

// boundedWriter passes data on until its context is cancelled or its room is used up.
type boundedWriter struct {
	ctx     context.Context
	to      io.Writer
	room    int // in bytes
	errFull error
}

func (w *boundedWriter) Write(data []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	if len(data) > w.room {
		return 0, w.errFull
	}
	w.room -= len(data)
	return w.to.Write(data)
}

// askExportName returns the prompt for the name of the file, which asks again before it overwrites one.
func askExportName(suggestion string, write exporter) *prompt {
	submit := func(_ view.Scene, path string) (tea.Msg, error) {
		task := export(path, write)
		if pathExists(path) {
			return askOverwrite(path, askExportName(path, write), task), nil
		}
		return task, nil
	}
	return newPathPrompt("Export to", "The name of the file.", suggestion, submit)
}

// export returns a task (work for the background, which any key cancels) that prepares a file's content in memory. The
// file itself is written by the message that the task ends with, so a cancelled task leaves no file.
func export(path string, write exporter) desk.Task {
	return desk.Awaited("exporting", func(ctx context.Context) tea.Msg {
		var content bytes.Buffer
		if err := write(ctx, &content); err != nil {
			return desk.Complain(err)
		}
		return func(view.Scene) tea.Msg {
			if err := textfile.Write(path, content.Bytes()); err != nil {
				return askExportName(path, write).reopen(fileError{err})
			}
			return desk.Say("Wrote " + path + ".")
		}
	})
}
